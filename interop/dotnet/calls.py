"""The record of a script's calls, which passes from the .NET process to the JVM's."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Ref:
    """An object, as the step that returned it and the positions that lead to it within that result."""

    step: int
    path: tuple[int, ...] = ()


@dataclass(frozen=True)
class Constant:
    """A value of an enum. The name is empty if the enum has none for the code."""

    type: str
    name: str
    code: int


@dataclass(frozen=True)
class Many:
    """An argument that is an array of objects, or a list if it has no element type."""

    element: str | None
    items: tuple[Any, ...]


@dataclass(frozen=True)
class Thrown:
    message: str


@dataclass(frozen=True)
class Member:
    """A row of the list of members. The name of a setter ends in "=", and a constructor is named "new"."""

    area: str
    type: str
    kind: str
    name: str = ""
    parameters: tuple[str, ...] = ()
    """Each as its type and name, after "out", "ref" or "optional" if it is one."""
    static: bool = False

    @property
    def id(self) -> str:
        """As docs/porting.md names it."""
        if self.kind == "type":
            return self.type
        types = ", ".join(parameter.split()[-2] for parameter in self.parameters)
        return f"{self.type}.{self.name}" + ("" if self.kind in ("constant", "property") else f"({types})")

    def is_named_by(self, name: str) -> bool:
        """A type names all its members, and a member all its overloads and its setter."""
        return name in (self.id, self.type, f"{self.type}.{self.name}", f"{self.type}.{self.name.rstrip('=')}")


@dataclass(frozen=True)
class Terms:
    """What the enclosing `with` blocks of a script ask of a comparison."""

    difference: tuple[str, int] | None = None
    """The row of docs/porting.md, and a number for each entry into its block."""
    may_throw: bool = False
    absolute: float = 0
    relative: float = 0
    java_names: tuple[tuple[str, str], ...] = ()


@dataclass
class Step:
    """A call of a member, or an action of the harness if it has no member."""

    action: str
    where: str
    terms: Terms
    arguments: list[Any]
    receiver: Ref | None = None
    members: tuple[Member, ...] = ()
    """The member that was called, and then those that it implements or overrides."""
    result: Any = None
    void: bool = False
    """Whether .NET returns nothing, so that Java may return anything."""
    changed: dict[int, Any] = field(default_factory=dict)
    """The arrays among the arguments that the call changed, by position."""


def content(path: Path) -> bytes | None:
    """The bytes of a file, but for the start of a DFS file, which says when and by which call it was written."""
    if not path.exists():
        return None
    data = path.read_bytes()
    return data[data.find(b"\x1a") + 49 :] if data.startswith(b"DHI_DFS_") else data


def file_action(action: str, arguments: list[Any]) -> Any:
    """What both sides do alike."""
    path = Path(arguments[0])
    if action == "content":
        return content(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    if action == "copy":
        path.write_bytes(Path(arguments[1]).read_bytes())
    elif action == "write":
        path.write_bytes(arguments[1])
    return None
