"""What a script is given: the types of the SDK by their names, and the terms of the comparison."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from dotnet import net_values, porting_page
from dotnet.calls import Constant, Ref, file_action
from dotnet.net_values import Held
from dotnet.recorder import Instance, Method, Recorder
from dotnet.reflection import AREAS, TYPES, extensions, inherited
from dotnet.runtime import System, clr
from project import CORPUS, expected


class Static:
    """A type: call it to construct, or to cast a code to an enum. Its attributes are its static members."""

    def __init__(self, recorder: Recorder, name: str):
        self._recorder, self._name, self._type = recorder, name, TYPES[name]

    def __call__(self, *values: Any) -> Any:
        if self._type.IsEnum:
            return net_values.constant(self._name, int(values[0]))
        return self._recorder.call(inherited(self._type)["new"], None, values)

    def __getitem__(self, dtype: Any) -> "Static":
        """The generic type of that name, for one type of values."""
        closed = Static(self._recorder, self._name)
        generic = next(each for each in AREAS if each.Name == self._name + "`1")
        closed._type = generic.MakeGenericType(clr.GetClrType(net_values.PRIMITIVES[np.dtype(dtype)]))
        return closed

    def __getattr__(self, name: str) -> Any:
        if self._type.IsEnum:
            return Constant(self._name, name, int(System.Enum.Parse(self._type, name)))
        candidates = [each for each in inherited(self._type)[name] if each.member.static]
        if candidates[0].member.kind == "property":
            return self._recorder.call(candidates, None, [])
        return Method(self._recorder, candidates, None)

    def __iter__(self) -> Iterator[Constant]:
        return (getattr(self, name) for name in System.Enum.GetNames(self._type))


class Sdk:
    """Every call through `s.TypeName` and the objects that it returns is made on both sides, and compared.

    Pass numbers, strings, dates, lists and NumPy arrays. Leave `out` parameters out: a call with `out` or `ref`
    parameters returns a tuple of its result, if it has one, and their values.
    """

    def __init__(self, recorder: Recorder, folder: Path):
        self._recorder, self._folder = recorder, folder
        self._blocks = 0

    def __getattr__(self, name: str) -> Any:
        return Static(self._recorder, name)

    def corpus(self, kind: str) -> Iterator[str]:
        """The real files of a kind: dfs, mesh or pfs. A report of a difference names the current one."""
        for entry in expected(kind):
            self.about(entry["file"])
            yield str(CORPUS / entry["file"])
        self.about("")

    def about(self, subject: object) -> None:
        """Names the case at hand, such as a seed, in the reports of differences from here on."""
        self._recorder.subject = str(subject)

    def _file(self, action: str, name: str, *arguments: Any) -> str:
        path = str(self._folder / name)
        step = self._recorder.step(action, [path, *arguments])
        step.result = file_action(action, step.arguments)
        return path

    def path(self, name: str) -> str:
        """A place for a new file. Each side has the folder to itself, under the same name."""
        return self._file("path", name)

    def copy(self, source: str | Path, name: str | None = None) -> str:
        """A copy to edit, of a file whose path is absolute or within the corpus."""
        return self._file("copy", name or Path(source).name, str(CORPUS / source))

    def write(self, name: str, content: str | bytes) -> str:
        return self._file("write", name, content.encode() if isinstance(content, str) else content)

    def same_bytes(self, path: str) -> bytes | None:
        """Compares what the two sides have written, and returns the bytes of .NET."""
        self._file("content", path)
        return Path(path).read_bytes() if Path(path).exists() else None

    def stream(self, path: str, write: bool = False) -> Any:
        self._recorder.step("stream", [path, write])
        raw = System.IO.File.Create(path) if write else System.IO.File.OpenRead(path)
        return Held(Ref(len(self._recorder.steps) - 1), raw)

    def close(self, stream: Held) -> None:
        self._recorder.step("close", [], stream)
        stream._raw.Dispose()

    def poke(self, array: Any, index: int, value: Any) -> None:
        """Sets an element of the very array that a call returned."""
        raw, recorded = net_values.argument(value, array.held._raw.GetType().GetElementType())
        self._recorder.step("poke", [index, recorded], array.held)
        array.held._raw.SetValue(raw, index)
        array[index] = value

    def add(self, items: Any, item: Held) -> None:
        """Adds an object to the very list that a call returned."""
        self._recorder.step("add", [item._ref], items.held)
        items.held._raw.Add(item._raw)

    def extension(self, name: str, *values: Any, of: str) -> Any:
        """Calls the extension method of one extended type, where another would be chosen."""
        candidates = [each for each in extensions(name) if each.member.parameters[0].split()[0] == of]
        return self._recorder.call(candidates, None, values)

    def overload(self, type_name: str, name: str, count: int, *values: Any) -> Any:
        """Calls the static method with so many parameters, where overloads differ only in their `out` parameters."""
        candidates = [each for each in inherited(TYPES[type_name])[name] if len(each.parameters) == count]
        return self._recorder.call(candidates, None, values)

    def exactly(self, receiver: Held, signature: str, *values: Any) -> Any:
        """Calls one overload, such as `Add(string, Array)`, where another would be chosen."""
        named = inherited(receiver._raw.GetType())[signature.split("(")[0].split(".")[-1]]
        return self._recorder.call([each for each in named if each.member.id.endswith(signature)], receiver, values)

    def survey(self, value: Any, depth: int = 3, skip: str = "") -> None:
        """Reads every mirrored property of an object or a list, and of what they hold, but for the names in `skip`."""
        if isinstance(value, list | tuple):
            for item in value:
                self.survey(item, depth, skip)
        elif isinstance(value, Instance) and depth > 0:
            for name, candidates in inherited(value._raw.GetType()).items():
                getters = [each.member for each in candidates if each.member.kind == "property"]
                wanted = not name.endswith("=") and name not in skip.split()
                if wanted and any(porting_page.is_mirrored(each) and not each.static for each in getters):
                    self.survey(getattr(value, name), depth - 1, skip)

    @contextmanager
    def _under(self, **terms: Any) -> Iterator[None]:
        before = self._recorder.terms
        self._recorder.terms = replace(before, **terms)
        try:
            yield
        finally:
            self._recorder.terms = before

    def may_throw(self) -> AbstractContextManager[None]:
        """A call that throws gives None, and Java must throw too. Anywhere else it is a fault of the script."""
        return self._under(may_throw=True)

    def differs(self, row: str, when: object = True) -> AbstractContextManager[None]:
        """Each time that the block is entered, a call in it must differ, as that row of docs/porting.md says."""
        self._blocks += 1
        return self._under(difference=(row, self._blocks), may_throw=True) if when else self._under()

    def within(self, absolute: float = 0, relative: float = 0) -> AbstractContextManager[None]:
        """Numbers, and dates in seconds, may be this far apart. Anywhere else they must be equal."""
        return self._under(absolute=absolute, relative=relative)

    def ported_as(self, **java_names: str) -> AbstractContextManager[None]:
        """Java calls other members, such as those that stand in for a deprecated one: `DotNetName="javaName"`."""
        return self._under(java_names=tuple(java_names.items()))
