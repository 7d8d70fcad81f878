"""Turns recorded values into those of Java, and compares Java's results with recorded ones."""

import re
from datetime import datetime, timedelta
from functools import cache
from typing import Any

import jpype
import numpy as np

from dotnet.calls import Constant, Many, Ref, Terms
from project import ROOT, java

_PRIMITIVES = {"i1": "JByte", "i2": "JShort", "i4": "JInt", "i8": "JLong", "f4": "JFloat", "f8": "JDouble"}
_ELEMENTS = {"string": "java.lang.String", "object": "java.lang.Object", "int[]": "int[]", "double[]": "double[]"}


@cache
def mirror(net_name: str) -> Any:
    """The class of that name in the library modules, or None."""
    name = net_name[0].upper() + net_name[1:]
    for pattern in (f"{name}.class", f"*${name}.class"):
        for module in ("pfs-core", "dfs-eum", "dfs-core", "dfs-projections"):
            classes = ROOT / module / "target" / "classes"
            for file in classes.rglob(pattern):
                found = java(".".join(file.relative_to(classes).with_suffix("").parts))
                if "internal" not in file.relative_to(classes).parts and found.class_.getModifiers() & 1:
                    return found
    return None


def constant_name(net_name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z0-9])|(?<=\dD)(?=[A-Z])|(?<=\d)(?=[A-Z][a-z])", "_", net_name).upper()


def _signed(values: Any) -> Any:
    return values.view(values.dtype.str.replace("u", "i"))


def argument(value: Any, objects: dict[Ref, Any]) -> Any:
    """It is a KeyError if Java has no such object, since an earlier call differed."""
    if isinstance(value, Ref):
        return objects[value]
    if isinstance(value, Constant):
        owner = mirror(value.type)
        return (
            owner.of(value.code) if value.type in ("eumItem", "eumUnit") else getattr(owner, constant_name(value.name))
        )
    if isinstance(value, datetime):
        return java("java.time.LocalDateTime").parse(value.isoformat())
    if isinstance(value, timedelta):
        return java("java.time.Duration").ofSeconds(value // timedelta(seconds=1), value.microseconds * 1000)
    if isinstance(value, np.ndarray | np.number):
        signed = _signed(value)
        primitive = getattr(jpype, _PRIMITIVES[signed.dtype.str[1:]])
        if isinstance(value, np.number):
            return primitive(signed.item())
        return jpype.JArray.of(signed) if signed.size else jpype.JArray(primitive, signed.ndim)(len(signed))
    if isinstance(value, Many):
        items = [argument(item, objects) for item in value.items]
        if value.element is None:
            return java("java.util.ArrayList")([jpype.JObject(item) for item in items])
        element = java(_ELEMENTS[value.element]) if value.element in _ELEMENTS else mirror(value.element)
        return jpype.JArray(element)(items)
    return value


def _parts(ours: Any, count: int) -> list[Any]:
    """The values that stand for out parameters."""
    if isinstance(ours, java("java.lang.Record")):
        parts = [getattr(ours, each.getName())() for each in ours.getClass().getRecordComponents()]
        if count > 1 or len(parts) == 1:
            return parts
    return list(ours) if isinstance(ours, tuple) else [ours]


def _flag_and_values(theirs: tuple[Any, ...], optional: Any) -> tuple[Any, ...]:
    """An optional as .NET's flag and out parameters, which mean nothing when the flag is false."""
    if optional.isEmpty():
        return False, *theirs[1:]
    value = optional.orElseThrow()
    return (True, value.getCode(), value.getDescription()) if len(theirs) == 3 else (True, value)


def _numbers(theirs: Any, ours: Any, terms: Terms) -> str | None:
    if theirs.size == ours.size == 0:
        return None
    if theirs.shape != ours.shape:
        return f"shape {theirs.shape}, ours {ours.shape}"
    if theirs.dtype.kind == "u" and ours.dtype.kind == "i":
        theirs = _signed(theirs)
    if theirs.ndim and theirs.dtype != ours.dtype:
        return f"{theirs.dtype}, ours {ours.dtype}"
    if theirs.tobytes() == ours.tobytes():
        return None
    wrong = np.flatnonzero(~np.isclose(ours, theirs, terms.relative, terms.absolute, equal_nan=True))
    if not wrong.size:
        return None
    place = f" at {wrong[0]} ({wrong.size} of {theirs.size} differ)" if theirs.ndim else ""
    return f"{theirs.flat[wrong[0]].item()!r}, ours {ours.flat[wrong[0]].item()!r}{place}"


def _bytes(theirs: bytes, ours: bytes) -> str | None:
    if theirs == ours:
        return None
    at = next((i for i, (a, b) in enumerate(zip(theirs, ours, strict=False)) if a != b), min(len(theirs), len(ours)))
    near = slice(max(0, at - 12), at + 24)
    return f"{len(theirs)} bytes, ours {len(ours)}; near byte {at} {theirs[near]!r}, ours {ours[near]!r}"


def _is_same(theirs: Any, ours: Any, terms: Terms) -> bool:
    if isinstance(theirs, Constant):
        if theirs.type in ("eumItem", "eumUnit"):
            return isinstance(ours, mirror(theirs.type)) and bool(ours.getCode() == theirs.code)
        return isinstance(ours, java("java.lang.Enum")) and bool(ours.name() == constant_name(theirs.name))
    if isinstance(theirs, datetime | timedelta):
        expected = argument(theirs, {})
        if not isinstance(ours, type(expected)):
            return False
        gap = (
            expected.minus(ours)
            if isinstance(theirs, timedelta)
            else java("java.time.Duration").between(ours, expected)
        )
        return bool(abs(gap.getSeconds() + gap.getNano() / 1e9) <= terms.absolute)
    if isinstance(theirs, bool):
        return isinstance(ours, bool | java("java.lang.Boolean")) and theirs == bool(ours)
    return bool(ours is None if theirs is None else isinstance(ours, str) and theirs == ours)


def difference(theirs: Any, ours: Any, terms: Terms, ref: Ref, objects: dict[Ref, Any]) -> str | None:
    """How two results differ, if they do. Java's objects are kept for the calls that follow."""
    if ours is not None and isinstance(theirs, Ref | np.ndarray | list):
        objects[ref] = ours
    if ours is None:
        return None if theirs is None else f"{theirs!r:.200}, ours null"
    if isinstance(theirs, Ref):
        return f"an object, ours {ours}" if isinstance(ours, str | int | float) else None
    if isinstance(theirs, tuple) and hasattr(ours, "orElseThrow"):
        ours = _flag_and_values(theirs, ours)
    if isinstance(theirs, bytes):
        return _bytes(theirs, ours)
    if isinstance(theirs, np.ndarray) and isinstance(ours, jpype.JArray | np.ndarray):
        return _numbers(
            theirs, np.array(ours) if theirs.ndim == 1 else np.array([np.array(row) for row in ours]), terms
        )
    if isinstance(theirs, tuple) or (isinstance(theirs, list) and hasattr(ours, "__iter__")):
        parts = _parts(ours, len(theirs)) if isinstance(theirs, tuple) else list(ours)
        found = [
            f"at {i}: {each}"
            for i, (a, b) in enumerate(zip(theirs, parts, strict=False))
            if (each := difference(a, b, terms, Ref(ref.step, (*ref.path, i)), objects))
        ]
        if len(parts) != len(theirs):
            return f"{len(theirs)} values, ours {len(parts)}: {theirs!r:.150}, ours {list(map(str, parts))!s:.150}"
        return found[0] if found else None
    if type(theirs) in (int, float) and isinstance(ours, int | float) and not isinstance(ours, bool):
        if isinstance(ours, int) and ours < 0 <= theirs and theirs - ours in (2**8, 2**16, 2**32):
            return None  # The same bits, unsigned.
        return _numbers(np.array(float(theirs)), np.array(float(ours)), terms)
    return None if _is_same(theirs, ours, terms) else f"{theirs!s:.300}, ours {ours!s:.300}"
