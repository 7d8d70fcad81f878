"""The builders, files and helpers of dfs1, dfs2 and dfs3."""

from typing import Any

import numpy as np

from dotnet.dfs_samples import level, read_all, spatial_axes, temporal_axes, values
from dotnet.sdk import Sdk


def _builder(s: Sdk, n: int, new: Any = None) -> tuple[Any, int]:
    new = new or getattr(s, f"Dfs{n}Builder").Create("A title", "An application", 7)
    axis = spatial_axes(s, np.random.default_rng(n))[f"EqD{n}"]
    new.SetDataType(1)
    new.SetGeographicalProjection(s.DfsFactory().CreateProjectionGeoOrigin("UTM-33", 12.5, 55.25, 10))
    new.SetTemporalAxis(temporal_axes(s, s.eumUnit.eumUsec)[n % 2])
    new.SetSpatialAxis(axis)
    for name in "First", "Second":
        new.AddDynamicItem(name, level(s), s.DfsSimpleType.Float, s.DataValueType.Instantaneous)
    return new, axis.SizeOfData


def _fill(file: Any, size: int) -> None:
    for time in range(6):
        file.WriteItemTimeStepNext(time // 2, values(np.random.default_rng(time), size, gap=time == 5))
    file.Close()


def _sample(s: Sdk, n: int) -> tuple[str, int]:
    s.about(f"dfs{n}")
    new, size = _builder(s, n)
    new.AddCustomBlock(s.Dfs2Util.CreateM21MiscCustomBlock(10, 0.2, 9.5))
    new.Validate()
    new.CreateFile(path := s.path(f"sample.dfs{n}"))
    new.AddStaticItem("Bed", level(s), values(np.random.default_rng(0), size))
    new.AddStaticItem("Other", level(s), s.DfsFactory().CreateAxisDummy(7), np.arange(7.0))
    _fill(new.GetFile(), size)
    s.same_bytes(path)
    return path, size


def builders(s: Sdk) -> None:
    for n in 1, 2, 3:
        s.about(f"dfs{n}")
        blank = getattr(s, f"Dfs{n}Builder")()
        s.survey(blank, 1, skip="FileTitle ApplicationTitle")
        with s.differs("An object that is in no file yet"):
            _ = blank.FileTitle
        with s.may_throw():
            with s.differs("The wording of messages"):
                blank.Validate()
            blank.CreateFile(s.path("blank"))
            blank.SetSpatialAxis(s.DfsFactory().CreateAxisEqD0())
        new, size = _builder(s, n, getattr(s.DfsFactory(), f"CreateDfs{n}Builder")("", "", 0))
        new.FileTitle, new.ApplicationTitle, new.ApplicationVersion, new.DataType = "Title", "Program", 3, 4
        new.DeleteValueFloat, new.DeleteValueDouble, new.DeleteValueByte = -1, -2, 3
        new.DeleteValueInt, new.DeleteValueUnsignedInt = -4, 5
        new.Projection = s.DfsFactory().CreateProjection("NON-UTM")
        new.TemporalAxis = temporal_axes(s, s.eumUnit.eumUhour)[1]
        new.SpatialAxis = new.SpatialAxis.Clone()
        new.SetNumberOfTimeSteps(3)
        new.SetTimeInfo(0, 2)
        s.survey(new)
        new.CreateStream(stream := s.stream(path := s.path(f"stream.dfs{n}"), write=True))
        _fill(new.GetFile(), size)
        s.close(stream)
        with s.differs("Statistics in the header"):
            s.same_bytes(path)


def compressed(s: Sdk) -> None:
    new, size = _builder(s, 3)
    new.SetEncodingKeys([0, 1, 1], [1, 0, 1], [0, 1, 1])
    new.CreateFile(path := s.path("compressed.dfs3"))
    new.AddStaticItem("Bed", level(s), values(np.random.default_rng(0), size))
    _fill(new.GetFile(), size)
    s.same_bytes(path)
    read_all(s, path)
    file = s.DfsFileFactory.Dfs3FileOpen(path)
    s.survey([file.ReadStaticItemNext(), file.ReadItemTimeStepNext()])
    file.Close()


def files(s: Sdk) -> None:
    for n in 1, 2, 3:
        path, size = _sample(s, n)
        for mode in "", "Edit", "Append":
            for chosen in [], [s.DfsParameters()]:
                file = getattr(s.DfsFileFactory, f"Dfs{n}FileOpen{mode}")(path, *chosen)
                s.survey(file.ReadItemTimeStep(1, 1))
                file.Dispose()
        file = getattr(s.DfsFileFactory, f"Dfs{n}StreamOpen")(s.stream(path), s.DfsParameters())
        s.survey([file.ReadStaticItemNext(), file.ReadItemTimeStepNext()], 1)
        file.Close()
        file = getattr(s, f"Dfs{n}File")(s.DfsFileFactory.DfsGenericOpenEdit(path))
        s.survey(file)
        s.survey(static := file.ReadStaticItem(1))
        file.WriteStaticItemData(static, static.Data + 1)
        record = file.ReadItemTimeStep(2, 1)
        if n > 1:
            cell = (1, 0, 1)[:n]
            record[cell] = record[cell[::-1]]
            s.survey([file.CreateEmptyItemData(1), file.CreateEmptyItemData[np.float32](2)], skip="TimeStepIndex")
            util = getattr(s, f"Dfs{n}Util")
            s.survey(
                [util.CreateEmptyItemData(file, 1), util.CreateEmptyItemData[np.float32](file, 2)], skip="TimeStepIndex"
            )
        file.WriteItemTimeStep(1, 0, 0, record.Data)
        file.WriteItemTimeStepNext(0, np.ones(size, np.float32))
        file.ReadItemTimeStep(record, 2)
        file.FindItem(2, 0)
        s.survey([record, file.ReadItemTimeStepNext()])
        file.FindTimeStep(1)
        s.survey(file.ReadItemTimeStepNext())
        file.Reset()
        s.survey(file.ReadItemTimeStepNext())
        file.FlushTimeStep()
        file.Flush()
        file.Close()
        s.same_bytes(path)
        file = getattr(s.DfsFileFactory, f"Dfs{n}FileOpenEdit")(path)
        file.SpatialAxis.Dx = 7
        file.Close()
        with s.differs("An edit of the axis of a dfs1", when=n == 1):
            s.same_bytes(path)


def lines(s: Sdk) -> None:
    file = s.DfsFileFactory.Dfs1FileOpen(_sample(s, 1)[0])
    with s.ported_as(ReadFloatDataForItem="readFloatDataByPoint"):
        file.ReadFloatDataForItem(2, [2, 0])
    with s.differs("ReadFloatDataForItem"):
        file.ReadFloatDataForItem(2, [2, 0])
    with s.may_throw():
        file.ReadFloatDataForItem(3, [0])
        file.ReadFloatDataForItem(1, [3])
    file.Close()


def extremes_and_series(s: Sdk) -> None:
    file = s.DfsFileFactory.Dfs2FileOpen(_sample(s, 2)[0])
    file.LandValue()
    file.ReadFloatTimeSeriesByPoint(1, 0)
    s.survey(file.GenerateMaxItemData(2))
    with s.differs("GenerateMinItemData"):
        s.survey(file.GenerateMinItemData(2))
    with s.may_throw():
        file.ReadFloatTimeSeriesByPoint(9, 0)
        file.GenerateMaxItemData(3)
    file.Close()
