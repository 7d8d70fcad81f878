"""Makes the Java call that the naming rules of docs/porting.md give for a .NET member."""

import importlib
import importlib.util
from collections.abc import Callable
from functools import cache
from typing import Any

import jpype

from dotnet.calls import Step
from dotnet.java_values import constant_name, mirror
from project import java

Rewrites = dict[str, Callable[..., Any]]
"""By member as docs/porting.md names it. Each function takes the receiver, if there is one, and the arguments."""

_RENAMED = {"Dispose": "close", "GetEnumerator": "iterator"}


class Missing(Exception):
    """The port would not compile."""


@cache
def _rewrites(area: str) -> Rewrites:
    name = f"dotnet.scripts.{area}_rewrites"
    found: Rewrites = importlib.import_module(name).REWRITES if importlib.util.find_spec(name) else {}
    return found


@cache
def _rewrite(members: tuple[Any, ...]) -> Callable[..., Any] | None:
    return next(
        (code for each in members for name, code in _rewrites(each.area).items() if each.is_named_by(name)), None
    )


@cache
def _executables(owner: Any, name: str) -> list[Any]:
    """The public ones of that name, with those that they override."""
    if name == "new":
        return list(owner.getConstructors())
    own = [each for each in owner.getDeclaredMethods() if each.getName() == name and each.getModifiers() & 1]
    supertypes = [each for each in [owner.getSuperclass(), *owner.getInterfaces()] if each is not None]
    return own + [each for supertype in supertypes for each in _executables(supertype, name)]


@cache
def _deprecated(owner: Any, name: str) -> list[Any]:
    return [each for each in _executables(owner, name) if each.isAnnotationPresent(java("java.lang.Deprecated"))]


def _takes(executable: Any, arguments: list[Any]) -> bool:
    types = [jpype.JClass(each) for each in executable.getParameterTypes()]
    fits = (
        each._canConvertToJava(value) in ("exact", "implicit", "derived")
        for each, value in zip(types, arguments, strict=True)
    )
    return len(types) == len(arguments) and all(fits)


def _names(step: Step) -> list[str]:
    member = step.members[0]
    name = member.name.rstrip("=")
    if stand_in := dict(step.terms.java_names).get(name):
        return [stand_in]
    camel = _RENAMED.get(name, name[0].lower() + name[1:])
    if member.kind == "indexer":
        return ["set" if member.name.endswith("=") else "get"]
    if member.kind == "property":
        capital = name[0].upper() + name[1:]
        return ["set" + capital] if member.name.endswith("=") else ["get" + capital, "is" + capital, camel]
    return [camel]


def prepare(step: Step, receiver: Any, arguments: list[Any]) -> tuple[Callable[[], Any], bool]:
    """The call, and whether the compiler warns of it."""
    member = step.members[0]
    rewrite = None if member.name.rstrip("=") in dict(step.terms.java_names) else _rewrite(step.members)
    if rewrite is not None:
        return lambda: rewrite(*([] if receiver is None else [receiver]), *arguments), False
    target = mirror(member.type) if receiver is None else receiver
    if member.kind == "extension" and member.type.endswith("Extensions"):
        first = arguments[0]
        if isinstance(first, jpype.JObject) and _executables(first.getClass(), _names(step)[0]):
            target, arguments = first, arguments[1:]
    if target is None:
        raise Missing(f"there is no class {member.type}")
    owner = target.class_ if isinstance(target, jpype.JClass) else target.getClass()
    if name := next((each for each in _names(step) if _executables(owner, each)), None):
        method = target if name == "new" else getattr(target, name)
        return lambda: method(*arguments), any(_takes(each, arguments) for each in _deprecated(owner, name))
    if member.kind == "property" and member.static and hasattr(target, constant_name(member.name)):
        return lambda: getattr(target, constant_name(member.name)), False
    raise Missing(f"{owner.getSimpleName()} has no {_names(step)[0]}")
