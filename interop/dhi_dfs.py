"""Reads and writes DFS files with DHI's library, through its C functions: its Python wrapper lacks half the axes."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ctypes import CDLL, byref, c_char_p, c_double, c_float, c_int, c_int8, c_uint, c_void_p, string_at
from pathlib import Path
from typing import Any

import mikecore
import numpy as np

from dfs_model import TYPES, Array, Axis, Dfs, Item, Time

LIB = CDLL(os.path.join(mikecore.mikebin, "libufs.so"))
AXES = {1: "EqD0", 2: "EqD1", 3: "NeqD1", 5: "EqD2", 6: "NeqD2", 8: "EqD3", 9: "NeqD3"}
AXES |= {12: "CurveLinearD2", 13: "CurveLinearD3"}
DELETE_VALUES: dict[str, Any] = {
    "Float": c_float,
    "Double": c_double,
    "Byte": c_int8,
    "Int": c_int,
    "UnsignedInt": c_uint,
}


def value(name: str, result: Any, *args: Any) -> Any:
    function = LIB[name]
    function.restype = result
    return function(*args)


def call(name: str, *args: Any) -> None:
    status = value(name, c_int, *args)
    if status != 0:
        raise RuntimeError(f"{name} returned {status}")


def outputs(name: str, handle: c_void_p, *types: Any) -> list[Any]:
    """Calls a function that answers through pointers."""
    cells = [kind() for kind in types]
    call(name, handle, *map(byref, cells))
    return [text(cell.value) if isinstance(cell, c_char_p) else cell.value for cell in cells]


def text(raw: bytes | None) -> str:
    return "".join(bytes([b]).decode("cp1252", "ignore") or chr(b) for b in raw or b"")


def pointer(array: Array) -> c_void_p:
    return c_void_p(array.ctypes.data)


def item_handle(header: c_void_p, number: int) -> c_void_p:
    return c_void_p(value("dfsItemD", c_void_p, header, number))


@contextmanager
def opened(path: Path) -> Iterator[tuple[c_void_p, c_void_p]]:
    header, file = c_void_p(), c_void_p()
    call("dfsFileRead", os.fsencode(path), byref(header), byref(file))
    try:
        LIB.dfsParamModifyTimes(header, 0)
        yield header, file
    finally:
        LIB.dfsFileClose(header, byref(file))
        LIB.dfsHeaderDestroy(byref(header))


def _floats(address: int, count: int, dtype: str) -> list[float]:
    raw = string_at(address, count * np.dtype(dtype).itemsize)
    return [float(number) for number in np.frombuffer(raw, dtype)]


def _read_axis(item: c_void_p) -> Axis:
    kind = AXES[value("dfsGetItemAxisType", c_int, item)]
    n = int(kind[-1])
    rest = [c_float] * 2 * n if kind.startswith("Eq") else [c_void_p] * n
    unit, _, *found = outputs("dfsGetItemAxis" + kind, item, c_int, c_char_p, *[c_int] * n, *rest)
    counts, numbers = found[:n], found[n:]
    if kind.startswith("Eq"):
        return Axis(kind, unit, counts, [numbers[:n], numbers[n:]])
    if kind == "NeqD1":
        return Axis(kind, unit, counts, [_floats(numbers[0], 3 * counts[0], "float32")])
    nodes = [count + 1 for count in counts]
    sizes = nodes if kind.startswith("Neq") else [int(np.prod(nodes))] * n
    return Axis(kind, unit, counts, [_floats(at, size, "float64") for at, size in zip(numbers, sizes, strict=True)])


def _read_item(item: c_void_p) -> Item:
    eum_type, _, name, unit, _, code = outputs(
        "dfsGetItemInfo", item, c_int, c_char_p, c_char_p, c_int, c_char_p, c_int
    )
    return Item(
        name,
        eum_type,
        unit,
        TYPES[code - 1],
        _read_axis(item),
        outputs("dfsGetItemValueType", item, c_int)[0],
        outputs("dfsGetItemRefCoords", item, *[c_float] * 3),
        outputs("dfsGetItemAxisOrientation", item, *[c_float] * 3),
    )


def _time_fields(header: c_void_p) -> tuple[str, list[Any]]:
    kind = ["EqTime", "NeqTime", "EqCalendar", "NeqCalendar"][value("dfsGetTimeAxisType", c_int, header) - 1]
    dates = [c_char_p] * (2 if "Calendar" in kind else 0)
    return kind, outputs(f"dfsGet{kind}Axis", header, *dates, c_int, c_char_p, c_double, c_double, c_int, c_int)


def _read_time(header: c_void_p) -> tuple[Time, int]:
    kind, found = _time_fields(header)
    *start, unit, _, offset, step, count, first = found
    return Time(unit, " ".join(start) or None, offset, step if kind.startswith("Eq") else None, first), count


def _read_static_items(header: c_void_p, file: c_void_p) -> Iterator[Item]:
    LIB.dfsFindBlockStatic(header, file)
    while vector := c_void_p(value("dfsStaticRead", c_void_p, file, byref(c_int()))):
        item = _read_item(c_void_p(value("dfsItemS", c_void_p, vector)))
        data = np.empty(item.axis.size, item.dtype)
        call("dfsStaticGetData", vector, pointer(data))
        item.records.append(data.tobytes())
        LIB.dfsStaticDestroy(byref(vector))
        yield item


def _read_custom_blocks(header: c_void_p) -> Iterator[tuple[str, str, bytes]]:
    block = outputs("dfsGetCustomBlockRef", header, c_void_p)[0]
    while block:
        found = outputs("dfsGetCustomBlock", c_void_p(block), c_int, c_char_p, c_int, c_void_p, c_void_p)
        code, name, count, data, block = found
        yield name, TYPES[code - 1], string_at(data, count * np.dtype(TYPES[code - 1]).itemsize)


def _read_associated(header: c_void_p, number: int) -> list[int]:
    numbers = [c_int() for _ in range(value("dfsGetNoAssocStatic", c_int, header, number))]
    for place, cell in enumerate(numbers, 1):
        call("dfsGetAssocStatic", header, number, place, byref(cell))
    return [cell.value for cell in numbers]


def _read_keys(header: c_void_p) -> list[list[int]] | None:
    if not value("dfsIsFileCompressed", c_int, header):
        return None
    keys = np.empty((3, value("dfsGetEncodeKeySize", c_int, header)), "int32")
    call("dfsGetEncodeKey", header, *map(pointer, keys))
    return [key.tolist() for key in keys]


def read(path: Path, prepare: Callable[[c_void_p], None] | None = None) -> Dfs:
    """All that the file holds. `prepare` gets each dynamic item first, to set a unit conversion."""
    with opened(path) as (header, file):
        items = []
        for number in range(1, value("dfsGetNoOfItems", c_int, header) + 1):
            if prepare:
                prepare(item_handle(header, number))
            items.append(_read_item(item_handle(header, number)))
            items[-1].associated = _read_associated(header, number)
        time, steps = _read_time(header)
        projected = value("dfsGetGeoInfoType", c_int, header)
        dfs = Dfs(
            text(value("dfsGetFileTitle", c_char_p, header)),
            text(value("dfsGetAppTitle", c_char_p, header)),
            value("dfsGetAppVersionNo", c_int, header),
            value("dfsGetDataType", c_int, header),
            value("dfsGetItemStatsType", c_int, header),
            [value("dfsGetDeleteVal" + name, kind, header) for name, kind in DELETE_VALUES.items()],
            tuple(outputs("dfsGetGeoInfoUTMProj", header, c_char_p, *[c_double] * 3)) if projected else None,
            time,
            items,
            list(_read_static_items(header, file)),
            list(_read_custom_blocks(header)),
            _read_keys(header),
        )
        if steps:
            call("dfsFindBlockDynamic", header, file)
        buffers, at = [np.empty(item.axis.size, item.dtype) for item in items], c_double()
        for _ in range(steps):
            for item, buffer in zip(items, buffers, strict=True):
                call("dfsReadItemTimeStep", header, file, byref(at), pointer(buffer))
                item.records.append(buffer.tobytes())
            if time.step is None:
                time.times.append(at.value)
        return dfs


def _describe(header: c_void_p, handle: c_void_p, item: Item) -> None:
    code = TYPES.index(item.dtype) + 1
    call("dfsSetItemInfo", header, handle, item.eum_type, item.name.encode("cp1252"), item.eum_unit, code)
    axis = item.axis
    if axis.kind.startswith("Eq"):
        rest: list[Any] = [c_float(number) for numbers in axis.numbers for number in numbers]
    else:
        arrays = [np.array(numbers, "float32" if axis.kind == "NeqD1" else "float64") for numbers in axis.numbers]
        rest = [*map(pointer, arrays), 1]
    call("dfsSetItemAxis" + axis.kind, handle, axis.unit, *axis.counts, *rest)
    call("dfsSetItemRefCoords", handle, *map(c_float, item.reference))
    call("dfsSetItemAxisOrientation", handle, *map(c_float, item.orientation))


def _create_header(dfs: Dfs) -> c_void_p:
    header, time = c_void_p(), dfs.time
    titles = dfs.title.encode("cp1252"), dfs.application.encode("cp1252")
    file_type = 4 if time.step is None else 1
    call("dfsHeaderCreate", file_type, *titles, dfs.version, len(dfs.items), dfs.statistics, byref(header))
    call("dfsSetDataType", header, dfs.data_type)
    for (name, kind), delete in zip(DELETE_VALUES.items(), dfs.delete_values, strict=True):
        call("dfsSetDeleteVal" + name, header, kind(delete))
    if dfs.projection:
        call("dfsSetGeoInfoUTMProj", header, dfs.projection[0].encode("cp1252"), *map(c_double, dfs.projection[1:]))
    else:
        call("dfsSetGeoInfoUndefined", header)
    name = f"dfsSet{'Neq' if time.step is None else 'Eq'}{'Calendar' if time.start else 'Time'}Axis"
    numbers = [c_double(number) for number in (time.offset, time.step) if number is not None]
    call(name, header, *(time.start or "").encode().split(), time.unit, *numbers, time.first_index)
    if dfs.keys:
        keys = np.array(dfs.keys, "int32")
        call("dfsSetEncodeKey", header, *map(pointer, keys), keys.shape[1])
    for number, item in enumerate(dfs.items, 1):
        _describe(header, item_handle(header, number), item)
        call("dfsSetItemValueType", item_handle(header, number), item.value_type)
        for static_number in item.associated:
            call("dfsSetAssocStatic", header, number, static_number)
    for block, dtype, data in dfs.custom_blocks:
        count = len(data) // np.dtype(dtype).itemsize
        call("dfsAddCustomBlock", header, TYPES.index(dtype) + 1, block.encode("cp1252"), count, data)
    return header


@contextmanager
def created(dfs: Dfs, path: Path) -> Iterator[tuple[c_void_p, c_void_p]]:
    """A new file with its header and static items, ready for its steps."""
    header, file = _create_header(dfs), c_void_p()
    call("dfsFileCreate", os.fsencode(path), header, byref(file))
    for item in dfs.static_items:
        vector = c_void_p()
        call("dfsStaticCreate", byref(vector))
        _describe(header, c_void_p(value("dfsItemS", c_void_p, vector)), item)
        call("dfsStaticWrite", vector, file, item.records[0])
        LIB.dfsStaticDestroy(byref(vector))
    call("dfsWriteStartBlockDynamic", header, file)
    yield header, file
    call("dfsFileClose", header, byref(file))
    LIB.dfsHeaderDestroy(byref(header))


def write(dfs: Dfs, path: Path) -> None:
    with created(dfs, path) as (header, file):
        for step in range(dfs.steps):
            for item in dfs.items:
                time = c_double(dfs.time.times[step] if dfs.time.times else 0)
                call("dfsWriteItemTimeStep", header, file, time, item.records[step])


def statistics(path: Path, prepare: Callable[[c_void_p], None] | None = None) -> list[tuple[float, float, int]]:
    """Min, max and the number of delete values of each dynamic item, as the header has them."""
    found = []
    with opened(path) as (header, _):
        for number in range(1, value("dfsGetNoOfItems", c_int, header) + 1):
            if prepare:
                prepare(item_handle(header, number))
            found.append(
                tuple(outputs("dfsGetItemStatsGlobal", item_handle(header, number), c_double, c_double, c_int))
            )
    return found


def value_statistics(path: Path, number: int, index: int) -> list[float]:
    """Min, max, mean, standard deviation, autocorrelation, and the counts of values, delete values and pairs."""
    cells = [kind() for kind in [c_double] * 5 + [c_int] * 3]
    with opened(path) as (header, _):
        call("dfsGetItemStats", header, number, index, *map(byref, cells))
    return [cell.value for cell in cells]


def time_span(path: Path) -> float:
    """Of a non-equidistant axis."""
    with opened(path) as (header, _):
        return float(_time_fields(header)[1][-3])


def read_table(path: Path) -> Array:
    """A dfs0 in one call: a row for each step, with its time and then its values."""
    with opened(path) as (header, file):
        steps = _read_time(header)[1]
        # With room to spare, since the call reads on past the steps that the header counts.
        table = np.empty((steps + 10, value("dfsGetNoOfItems", c_int, header) + 1))
        call("dfsReadDfs0DataDouble", header, file, pointer(table))
        return table[:steps]
