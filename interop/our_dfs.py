"""Reads and writes DFS files with dfs4j, in the same terms as dhi_dfs."""

from pathlib import Path
from typing import Any

import jpype
import numpy as np

from dfs_model import TYPES, Axis, Dfs, Item, Time
from project import java

AXES = {"EQ_D0": "EqD0", "EQ_D1": "EqD1", "EQ_D2": "EqD2", "EQ_D3": "EqD3"}
AXES |= {"NEQ_D1": "NeqD1", "NEQ_D2": "NeqD2", "NEQ_D3": "NeqD3"}
AXES |= {"CURVE_LINEAR_D2": "CurveLinearD2", "CURVE_LINEAR_D3": "CurveLinearD3"}
DELETE_VALUES = ["Float", "Double", "Byte", "Int", "UnsignedInt"]


def model(name: str) -> Any:
    return java("io.dfs4j.dfs.model." + name)


def files() -> Any:
    return java("io.dfs4j.dfs.DfsFileFactory")


def factory() -> Any:
    return java("io.dfs4j.dfs.DfsFactory")()


def unit(code: int) -> Any:
    return java("io.dfs4j.eum.EumUnit").of(code)


def quantity(item: Item) -> Any:
    return java("io.dfs4j.eum.EumQuantity")(java("io.dfs4j.eum.EumItem").of(item.eum_type), unit(item.eum_unit))


def date(text: str) -> Any:
    return java("java.time.LocalDateTime").parse(text.replace(" ", "T"))


def array(dtype: str, raw: bytes) -> Any:
    """A Java array with these bits; Java has no unsigned types."""
    return jpype.JArray.of(np.frombuffer(raw, dtype.removeprefix("u")))


def _bytes(values: Any) -> bytes:
    return np.array(values).tobytes()


def _simple_type(dtype: str) -> Any:
    return model("DfsSimpleType").values()[TYPES.index(dtype)]


def _read_axis(axis: Any) -> Axis:
    kind = AXES[axis.getAxisType().name()]
    directions = "XYZ"[: axis.getDimension()]
    if kind.startswith("Eq"):
        origins = [getattr(axis, f"get{d}0")() for d in directions]
        numbers = [origins, [getattr(axis, f"getD{d.lower()}")() for d in directions]]
    elif kind == "NeqD1":
        numbers = [[n for point in axis.getCoordinates() for n in (point.getX(), point.getY(), point.getZ())]]
    else:
        numbers = [list(getattr(axis, f"get{d}Coordinates")()) for d in directions]
    counts = [axis.sizeOfDimension(d + 1) for d in range(len(directions))]
    return Axis(kind, axis.getAxisUnit().getCode(), counts, numbers)


def _read_item(item: Any) -> Item:
    return Item(
        item.getName(),
        item.getQuantity().getItemInt(),
        item.getQuantity().getUnitInt(),
        TYPES[item.getDataType().ordinal()],
        _read_axis(item.getSpatialAxis()),
        reference=[item.getReferenceCoordinateX(), item.getReferenceCoordinateY(), item.getReferenceCoordinateZ()],
        orientation=[item.getOrientationAlpha(), item.getOrientationPhi(), item.getOrientationTheta()],
    )


def _read_time(file: Any) -> Time:
    axis = file.getFileInfo().getTimeAxis()
    start = None
    if axis.isCalendar():
        start = axis.startTime().format(java("java.time.format.DateTimeFormatter").ofPattern("uuuu-MM-dd HH:mm:ss"))
    time = Time(axis.getTimeUnit().getCode(), start, axis.getStartTimeOffset(), None, axis.getFirstTimeStepIndex())
    if axis.isEquidistant():
        time.step = axis.getTimeStep()
    else:
        time.times = list(file.readTimes())
    return time


def content(file: Any) -> Dfs:
    """All that an open file holds."""
    info = file.getFileInfo()
    place, key = info.getProjection(), info.getEncodeKey()
    dfs = Dfs(
        info.getFileTitle(),
        info.getApplicationTitle(),
        info.getApplicationVersion(),
        info.getDataType(),
        info.getStatsType().ordinal(),
        [info.getDeleteValue(_simple_type(dtype)) for dtype in TYPES[:5]],
        None,
        _read_time(file),
        [_read_item(item) for item in file.getItemInfo()],
        custom_blocks=[
            (block.getName(), TYPES[block.getSimpleType().ordinal()], _bytes(block.getValues()))
            for block in info.getCustomBlocks()
        ],
        keys=None if key is None else [list(key.xKey()), list(key.yKey()), list(key.zKey())],
    )
    if place.getType().name() != "UNDEFINED":
        dfs.projection = (place.getWKTString(), place.getLongitude(), place.getLatitude(), place.getOrientation())
    for item, source in zip(dfs.items, file.getItemInfo(), strict=True):
        item.value_type = source.getValueType().ordinal()
        item.associated = list(source.getAssociatedStaticItemNumbers())
    while (static := file.readStaticItem(len(dfs.static_items) + 1)) is not None:
        dfs.static_items.append(_read_item(static))
        dfs.static_items[-1].records.append(_bytes(static.getData()))
    file.reset()
    while (record := file.readItemTimeStepNext()) is not None:
        dfs.items[record.getItemNumber() - 1].records.append(_bytes(record.getData()))
    return dfs


def read(path: Path) -> Dfs:
    with files().dfsGenericOpen(str(path)) as file:
        return content(file)


def _make_axis(axis: Axis) -> Any:
    create = getattr(factory(), "createAxis" + axis.kind)
    if axis.kind == "EqD0":
        made = create()
        made.setAxisUnit(unit(axis.unit))
        return made
    if axis.kind.startswith("Eq"):
        return create(unit(axis.unit), *(n for row in zip(axis.counts, *axis.numbers, strict=True) for n in row))
    if axis.kind == "NeqD1":
        coords, flat = java("io.dfs4j.dfs.axis.Coords"), axis.numbers[0]
        return create(unit(axis.unit), [coords(*flat[i : i + 3]) for i in range(0, len(flat), 3)])
    return create(unit(axis.unit), *(axis.counts if axis.kind.startswith("Curve") else []), *axis.numbers)


def _describe(builder: Any, item: Item) -> Any:
    builder.set(item.name, quantity(item), _simple_type(item.dtype))
    builder.setAxis(_make_axis(item.axis))
    builder.setReferenceCoordinates(*item.reference)
    builder.setOrientation(*item.orientation)
    return builder


def time_axis(time: Time) -> Any:
    name = f"createTemporal{'NonEq' if time.step is None else 'Eq'}{'Calendar' if time.start else 'Time'}Axis"
    start = [date(time.start)] if time.start else []
    axis = getattr(factory(), name)(unit(time.unit), *start, *([] if time.step is None else [time.offset, time.step]))
    axis.setFirstTimeStepIndex(time.first_index)
    return axis


def projection(dfs: Dfs) -> Any:
    return (
        factory().createProjectionGeoOrigin(*dfs.projection)
        if dfs.projection
        else factory().createProjectionUndefined()
    )


def set_delete_values(target: Any, dfs: Dfs) -> None:
    for name, dtype, value in zip(DELETE_VALUES, TYPES, dfs.delete_values, strict=False):
        getattr(target, "setDeleteValue" + name)(array(dtype, np.array([value], dtype).tobytes())[0])


def write_step(file: Any, dfs: Dfs, step: int) -> None:
    for number, item in enumerate(dfs.items, 1):
        time = dfs.time.times[step] if dfs.time.times else 0
        file.writeItemTimeStep(number, step, time, array(item.dtype, item.records[step]))


def create(dfs: Dfs, path: Path) -> Any:
    """The new file with all its steps, still open."""
    builder = factory().createGenericDfsBuilder(dfs.title, dfs.application, dfs.version)
    builder.setDataType(dfs.data_type)
    builder.setItemStatisticsType(model("StatType").values()[dfs.statistics])
    set_delete_values(builder, dfs)
    builder.setGeographicalProjection(projection(dfs))
    builder.setTemporalAxis(time_axis(dfs.time))
    if dfs.keys:
        builder.setEncodingKey(*dfs.keys)
    for item in dfs.items:
        dynamic = _describe(builder.createDynamicItemBuilder(), item)
        dynamic.setValueType(model("DataValueType").values()[item.value_type])
        for number in item.associated:
            dynamic.setAssociatedStaticItem(number)
        builder.addDynamicItem(dynamic.getDynamicItemInfo())
    for name, dtype, raw in dfs.custom_blocks:
        builder.addCustomBlock(name, _simple_type(dtype), array(dtype, raw))
    builder.createFile(str(path))
    for item in dfs.static_items:
        static = _describe(builder.createStaticItemBuilder(), item)
        static.setData(array(item.dtype, item.records[0]))
        builder.addStaticItem(static.getStaticItem())
    file = builder.getFile()
    for step in range(dfs.steps):
        write_step(file, dfs, step)
    return file


def copy(source: Path, target: Path) -> None:
    """Hands every part of an open file to a DfsBuilder, as it is."""
    with files().dfsGenericOpen(str(source)) as old:
        info = old.getFileInfo()
        builder = factory().createGenericDfsBuilder(
            info.getFileTitle(), info.getApplicationTitle(), info.getApplicationVersion()
        )
        builder.setDataType(info.getDataType())
        builder.setItemStatisticsType(info.getStatsType())
        for name in DELETE_VALUES:
            getattr(builder, "setDeleteValue" + name)(getattr(info, "getDeleteValue" + name)())
        builder.setGeographicalProjection(info.getProjection())
        builder.setTemporalAxis(info.getTimeAxis())
        if (key := info.getEncodeKey()) is not None:
            builder.setEncodingKey(key.xKey(), key.yKey(), key.zKey())
        for item in old.getItemInfo():
            builder.addDynamicItem(item)
        for block in info.getCustomBlocks():
            builder.addCustomBlock(block)
        builder.createFile(str(target))
        while (static := old.readStaticItemNext()) is not None:
            builder.addStaticItem(static)
        with builder.getFile() as new:
            while (record := old.readItemTimeStepNext()) is not None:
                new.writeItemTimeStepNext(record.getTime(), record.getData())
