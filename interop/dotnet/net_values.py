"""Turns a script's values into those of .NET, and back."""

from datetime import datetime, timedelta
from functools import cache
from typing import Any

import numpy as np

from dotnet.calls import Constant, Many, Ref
from dotnet.reflection import TYPES, name_of
from dotnet.runtime import System, clr

_NAMES = {"uint8": "Byte", "int16": "Int16", "uint16": "UInt16", "int32": "Int32", "uint32": "UInt32"}
_NAMES |= {"int64": "Int64", "float32": "Single", "float64": "Double"}
PRIMITIVES = {np.dtype(dtype): getattr(System, name) for dtype, name in _NAMES.items()}
DTYPES = {name_of(clr.GetClrType(primitive)): dtype for dtype, primitive in PRIMITIVES.items()}
_YEAR_ONE = datetime(1, 1, 1)
_PLAIN = {bool: "bool", str: "string", datetime: "DateTime", timedelta: "TimeSpan"}

name_of = cache(name_of)


class Held:
    """A .NET object that a script holds."""

    def __init__(self, ref: Ref, raw: Any):
        self.__dict__.update(_ref=ref, _raw=raw)

    _ref: Ref
    _raw: Any


class Values(np.ndarray[Any, Any]):
    """A copy of a returned array, which `Sdk.poke` can trace to the original."""

    held: Held | None = None


class Items(list[Any]):
    """A copy of a returned list or array of objects."""

    held: Held


def _view(array: Any) -> Any:
    return np.asarray(memoryview(array))


def array_values(array: Any) -> Any:
    dtype = DTYPES[name_of(array.GetType().GetElementType())]
    shape = [array.GetLength(i) for i in range(array.Rank)]
    return (
        np.frombuffer(_view(array).tobytes(), dtype).reshape(shape).copy() if array.Length else np.zeros(shape, dtype)
    )


def _distance(net_type: Any, wanted: Any) -> float:
    return 0 if net_type == wanted else 1 / (2 + wanted.GetInterfaces().Length)


def cost(value: Any, wanted: Any) -> float | None:
    """How far a value is from a parameter's type, or None if it does not fit."""
    wanted = wanted.GetElementType() if wanted.IsByRef else wanted
    name = name_of(wanted)
    if value is None:
        return None if wanted.IsValueType else 0
    if isinstance(value, Held):
        fits = wanted.IsInstanceOfType(value._raw)
        return _distance(value._raw.GetType(), wanted) if fits else None
    if isinstance(value, Constant):
        return 0 if name == value.type else None
    if isinstance(value, np.ndarray):
        if name in ("Array", "object"):
            return 2
        if wanted.IsArray and wanted.GetArrayRank() == value.ndim:
            element = name_of(wanted.GetElementType())
            return 1 if element == "T" else 0 if element in DTYPES and DTYPES[element] == value.dtype else None
        return None
    if isinstance(value, list | tuple):
        element = _element(wanted)
        costs = [None] if element is None else [cost(item, element) for item in value]
        return None if None in costs else max((each or 0 for each in costs), default=0)
    if name in ("object", "T"):
        return 3
    if isinstance(value, np.number):
        return 0 if name in DTYPES and DTYPES[name] == value.dtype else cost(value.item(), wanted)
    if type(value) in _PLAIN:
        return 0 if _PLAIN[type(value)] == name else None
    order = ["double", "float"] if isinstance(value, float) else ["int", "double", "float", *DTYPES]
    return 0.1 * (1 + order.index(name)) if name in order else None


def _element(wanted: Any) -> Any:
    if wanted.IsArray:
        return wanted.GetElementType() if wanted.GetArrayRank() == 1 else None
    return wanted.GetGenericArguments()[0] if wanted.IsGenericType else None


def argument(value: Any, wanted: Any) -> tuple[Any, Any]:
    """A value that fits a parameter: as .NET takes it, and as the record holds it."""
    wanted = wanted.GetElementType() if wanted.IsByRef else wanted
    if value is None or isinstance(value, str | bool):
        return value, value
    if isinstance(value, Held):
        return value._raw, value._ref
    if isinstance(value, Constant):
        return System.Enum.ToObject(TYPES[value.type], System.Int32(value.code)), value
    if isinstance(value, datetime):
        return System.DateTime(System.Int64((value - _YEAR_ONE) // timedelta(microseconds=1) * 10)), value
    if isinstance(value, timedelta):
        return System.TimeSpan(System.Int64(value // timedelta(microseconds=1) * 10)), value
    if isinstance(value, np.ndarray):
        array = System.Array[PRIMITIVES[value.dtype]](*value.shape)
        if value.size:
            np.copyto(_view(array), value, casting="unsafe")
        return array, np.array(value)
    if isinstance(value, list | tuple):
        return _collection(value, wanted)
    default = value.dtype if isinstance(value, np.number) else np.dtype("float64" if type(value) is float else "int32")
    number = DTYPES.get(name_of(wanted), default).type(value)
    return PRIMITIVES[number.dtype](number.item()), number


def _collection(values: Any, wanted: Any) -> tuple[Any, Any]:
    element = _element(wanted)
    if wanted.IsArray and name_of(element) in DTYPES:
        return argument(np.array(values, DTYPES[name_of(element)]), wanted)
    pairs = [argument(item, element) for item in values]
    array = System.Array.CreateInstance(element, len(pairs))
    for i, (raw, _) in enumerate(pairs):
        array.SetValue(raw, i)
    recorded = Many(name_of(element) if wanted.IsArray else None, tuple(each for _, each in pairs))
    if wanted.IsInstanceOfType(array):
        return array, recorded
    return System.Activator.CreateInstance(wanted, System.Array[System.Object]([array])), recorded


def constant(type_name: str, code: int) -> Constant:
    net_type = TYPES[type_name]
    return Constant(type_name, System.Enum.GetName(net_type, System.Int32(code)) or "", code)


@cache
def _is_collection(net_type: Any) -> bool:
    return (
        net_type.IsArray
        or (net_type.Namespace or "").startswith("System.")
        and net_type.GetInterface("IEnumerable") is not None
        or net_type.Name == "DfsDateTimeLazyList"
    )


def result(raw: Any, ref: Ref, hold: Any) -> tuple[Any, Any]:
    """A returned value: as the script gets it, and as the record holds it."""
    if raw is None or isinstance(raw, bool | int | float | str):
        return raw, raw
    raw = getattr(raw, "__implementation__", raw)
    if isinstance(raw, System.Type):
        return name_of(raw), name_of(raw)
    net_type = raw.GetType()
    plain: Any
    if net_type.IsEnum:
        plain = constant(name_of(net_type), int(raw))
    elif isinstance(raw, System.DateTime):
        plain = _YEAR_ONE + timedelta(microseconds=raw.Ticks // 10)
    elif isinstance(raw, System.TimeSpan):
        plain = timedelta(microseconds=raw.Ticks // 10)
    elif net_type.IsArray and name_of(net_type.GetElementType()) in DTYPES:
        plain = array_values(raw)
        values = plain.copy().view(Values)
        values.held = Held(ref, raw)
        return values, plain
    elif _is_collection(net_type):
        pairs = [result(item, Ref(ref.step, (*ref.path, i)), hold) for i, item in enumerate(raw)]
        items = Items(item for item, _ in pairs)
        items.held = Held(ref, raw)
        return items, [each for _, each in pairs]
    else:
        return hold(ref, raw), ref
    return plain, plain
