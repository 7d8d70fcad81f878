"""Small DFS files and their parts, as scripts build them through the SDK."""

from datetime import datetime
from typing import Any

import numpy as np

from dotnet.sdk import Sdk

START = datetime(2020, 2, 28, 22, 30, 15)
DTYPES = {"Float": "float32", "Double": "float64", "Byte": "uint8", "Int": "int32", "UInt": "uint32"}
DTYPES |= {"Short": "int16", "UShort": "uint16"}


def level(s: Sdk) -> Any:
    return s.eumQuantity(s.eumItem.eumIWaterLevel, s.eumUnit.eumUmeter)


def values(random: np.random.Generator, count: int, simple_type: str = "Float", gap: bool = False) -> Any:
    """Small numbers that any type can hold, with a delete value among floats if `gap` asks for one."""
    drawn = random.uniform(1, 100, count).astype(DTYPES[simple_type])
    if gap and count > 2 and simple_type == "Float":
        drawn[random.integers(count)] = -1e-35
    return drawn


def temporal_axes(s: Sdk, unit: Any, offset: float = 2, step: float = 0.5) -> list[Any]:
    """With dates and even, with dates and uneven, relative and even, relative and uneven."""
    factory = s.DfsFactory()
    return [
        factory.CreateTemporalEqCalendarAxis(unit, START, offset, step),
        factory.CreateTemporalNonEqCalendarAxis(unit, START),
        factory.CreateTemporalEqTimeAxis(unit, offset, step),
        factory.CreateTemporalNonEqTimeAxis(unit),
    ]


def spatial_axes(s: Sdk, random: np.random.Generator) -> dict[str, Any]:
    factory, unit = s.DfsFactory(), s.eumUnit.eumUmeter
    x, y, z = (int(count) for count in random.integers(2, 5, 3))

    def line(count: int) -> Any:
        return np.sort(random.uniform(-50, 50, count)).round(2)

    def even(count: int) -> list[Any]:
        return [count, float(random.integers(-9, 9)) / 2, float(random.integers(1, 9)) / 4]

    plane, block = (x + 1) * (y + 1), (x + 1) * (y + 1) * (z + 1)
    return {
        "EqD0": factory.CreateAxisEqD0(),
        "Dummy": factory.CreateAxisDummy(x),
        "EqD1": factory.CreateAxisEqD1(unit, *even(x)),
        "EqD2": factory.CreateAxisEqD2(unit, *even(x), *even(y)),
        "EqD3": factory.CreateAxisEqD3(unit, *even(x), *even(y), *even(z)),
        "NeqD1": factory.CreateAxisNeqD1(unit, [s.Coords(*map(float, line(3))) for _ in range(x)]),
        "NeqD2": factory.CreateAxisNeqD2(unit, line(x + 1), line(y + 1)),
        "NeqD3": factory.CreateAxisNeqD3(unit, line(x + 1), line(y + 1), line(z + 1)),
        "CurveLinearD2": factory.CreateAxisCurveLinearD2(unit, x, y, line(plane), line(plane)),
        "CurveLinearD3": factory.CreateAxisCurveLinearD3(unit, x, y, z, line(block), line(block), line(block)),
    }


def builder(s: Sdk, time_axis: Any) -> Any:
    """A generic builder that lacks only its items."""
    new = s.DfsBuilder.Create("A title", "An application", 7)
    new.SetDataType(0)
    new.SetGeographicalProjection(s.DfsFactory().CreateProjectionGeoOrigin("UTM-33", 12.5, 55.25, 10))
    new.SetTemporalAxis(time_axis)
    return new


def add_item(s: Sdk, to: Any, name: str, axis: Any, simple_type: str = "Float", quantity: Any = None) -> None:
    item = to.CreateDynamicItemBuilder()
    item.Set(name, quantity or level(s), getattr(s.DfsSimpleType, simple_type))
    item.SetValueType(s.DataValueType.Instantaneous)
    item.SetAxis(axis)
    to.AddDynamicItem(item.GetDynamicItemInfo())


def series(s: Sdk, name: str, time_axis: Any, times: list[float], count: int = 1, statics: int = 0) -> str:
    """A file with a float and a double item, in feet and in metres, each of `count` values."""
    factory, random = s.DfsFactory(), np.random.default_rng(len(times))
    new = builder(s, time_axis)
    for title, simple_type, unit in ("First", "Float", s.eumUnit.eumUfeet), ("Second", "Double", s.eumUnit.eumUmeter):
        axis = factory.CreateAxisEqD0() if count == 1 else factory.CreateAxisEqD1(s.eumUnit.eumUfeet, count, 1, 2)
        add_item(s, new, title, axis, simple_type, s.eumQuantity(s.eumItem.eumIWaterLevel, unit))
    new.CreateFile(path := s.path(name))
    for number in range(statics):
        new.AddStaticItem(
            f"Static {number}", s.eumQuantity(s.eumItem.eumIWaterLevel, s.eumUnit.eumUfeet), values(random, 4)
        )
    file = new.GetFile()
    for time in times:
        file.WriteItemTimeStepNext(time, values(random, count))
        file.WriteItemTimeStepNext(time, values(random, count, "Double"))
    file.Close()
    return path


def read_all(s: Sdk, path: str) -> None:
    file = s.DfsFileFactory.DfsGenericOpen(path)
    s.survey(file, 4)
    while (item := file.ReadStaticItemNext()) is not None:
        s.survey(item)
    while (record := file.ReadItemTimeStepNext()) is not None:
        s.survey(record)
    file.Close()
