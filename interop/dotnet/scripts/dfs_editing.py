"""The cursor, and files that are opened to edit or to append."""

from datetime import datetime
from typing import Any

import numpy as np

from dotnet.dfs_samples import read_all, series, temporal_axes, values
from dotnet.sdk import Sdk

TIMES = [2, 2.5, 4.25, 8]


def _sample(s: Sdk, kind: int = 0, count: int = 3, statics: int = 2) -> str:
    return series(s, "sample.dfs", temporal_axes(s, s.eumUnit.eumUhour)[kind], TIMES, count, statics)


def _position(file: Any) -> None:
    file.GetNextItemNumber()
    file.GetNextTimeStepIndex()


def cursor(s: Sdk) -> None:
    file = s.DfsFileFactory.DfsGenericOpen(_sample(s, 1))
    _position(file)
    for _ in range(3):
        s.survey(file.ReadStaticItemNext(), 1)
        file.GetNextItemNumber()
    with s.differs("GetNextTimeStepIndex among the first static items"):
        file.GetNextTimeStepIndex()
    moves = [file.ReadItemTimeStepNext, file.ReadStaticItemNext, lambda: file.FindItem(2, 1), file.ReadItemTimeStepNext]
    moves += [lambda: file.FindTimeStep(3), *[file.ReadItemTimeStepNext] * 3, file.Reset, file.ReadItemTimeStepNext]
    for move in [*moves, lambda: file.ReadStaticItem(2), file.ReadItemTimeStepNext]:
        s.survey(move(), 1)
        _position(file)
    empty = [file.CreateEmptyItemData(2), file.CreateEmptyItemData[np.float32](1), *file.CreateEmptyItemDatas()]
    for record in [*empty, file.ItemInfo[1].CreateEmptyItemData(), file.ItemInfo[0].CreateEmptyItemData[np.float32]()]:
        s.survey(record, skip="TimeStepIndex")
        with s.differs("An object that is in no file yet"):
            _ = record.TimeStepIndex
        file.ReadItemTimeStep(record, 2)
        s.survey([record, file.ReadItemTimeStepNext()])
    file.Close()


def out_of_range(s: Sdk) -> None:
    path = _sample(s)
    file = s.DfsFileFactory.DfsGenericOpen(path)
    with s.may_throw():
        file.ReadItemTimeStep(0, 0)
        file.ReadItemTimeStep(3, 0)
        file.ReadItemTimeStep(1, -1)
        file.ReadItemTimeStep(1, 4)
        file.ReadItemTimeStep(file.CreateEmptyItemData(1), 4)
        with s.differs("An argument that means nothing"):
            file.ReadStaticItem(0)
        file.ReadStaticItem(3)
        with s.differs("A call that .NET refuses"):
            file.ReadStaticItem(4)
        file.FindItem(3, 0)
        file.FindTimeStep(-1)
        file.FindTimeStep(4)
        file.FindTimeStep(5)
        file.CreateEmptyItemData(3)
        with s.differs("A call that .NET refuses"):
            file.CreateEmptyItemData[np.float64](1)
        file.WriteItemTimeStep(1, 0, 0, np.zeros(3, np.float32))
        with s.differs("A call that .NET refuses"):
            file.FileInfo.GetEncodeKey()
        with s.differs("A call that .NET refuses"):
            file.Flush()
            file.FlushTimeStep()
        file.FileInfo.FileTitle = "Unsaved"
        file.ItemInfo[0].Name = "Other"
        file.Close()
        s.survey(file, 1)
        file.ReadItemTimeStepNext()
        with s.differs("An argument that means nothing"):
            file.Reset()
        s.DfsFileFactory.DfsGenericOpen(s.path("missing.dfs0"))
        s.DfsFileFactory.DfsGenericOpen(s.write("text.dfs0", "no DFS file"))
        s.DfsFileFactory.Dfs2FileOpen(path)
        s.DfsFileFactory.DfsuFileOpen(path)
        with s.differs("A file opened as another kind"):
            s.Dfs0Util.ReadDfs0DataDouble(s.DfsFileFactory.DfsGenericOpen(path))
    s.same_bytes(path)


def records(s: Sdk) -> None:
    random = np.random.default_rng(1)
    for kind in range(4):
        s.about(kind)
        path = _sample(s, kind)
        file = s.DfsFileFactory.DfsGenericOpenAppend(path)
        _position(file)
        for time in 9, 11.5:
            file.WriteItemTimeStepNext(time, values(random, 3))
            file.WriteItemTimeStepNext(time, values(random, 3, "Double"))
            file.FlushTimeStep()
        file.Flush()
        s.survey(file.FileInfo.TimeAxis)
        file.Close()
        s.same_bytes(path)
        file = s.DfsFileFactory.DfsGenericOpenEdit(path, s.DfsParameters())
        file.WriteItemTimeStepNext(2, 3 * values(random, 3))
        file.WriteItemTimeStep(1, 2, 5, values(random, 3))
        file.WriteItemTimeStepNext(5, values(random, 3, "Double"))
        file.WriteStaticItemData(file.ReadStaticItem(2), values(random, 4))
        s.survey(file.ReadItemTimeStepNext())
        file.WriteItemTimeStep(1, 6, 12, values(random, 3))
        file.WriteItemTimeStep(2, 6, 12, values(random, 3, "Double"))
        file.Close()
        s.same_bytes(path)
        read_all(s, path)


def header(s: Sdk) -> None:
    path = _sample(s)
    file = s.DfsFileFactory.DfsGenericOpenEdit(path)
    info, item = file.FileInfo, file.ItemInfo[0]
    info.FileTitle, info.ApplicationTitle, info.ApplicationVersion, info.DataType = "Renamed", "Other software", 8, 9
    info.DeleteValueFloat, info.DeleteValueDouble, info.DeleteValueByte = -1, -2, 3
    info.DeleteValueInt, info.DeleteValueUnsignedInt = -4, 5
    info.TimeAxis.StartDateTime = datetime(1980, 1, 1)
    info.TimeAxis.TimeStep = 3
    item.Name = "Depth"
    item.Quantity = s.eumQuantity(s.eumItem.eumIWaterDepth, s.eumUnit.eumUmeter)
    item.ValueType = s.DataValueType.MeanStepBackward
    item.SetReferenceCoordinates(1, 2, 3)
    item.SetOrientation(4, 5, 6)
    item.SpatialAxis.Dx = 12.5
    s.survey(file)
    file.Close()
    s.same_bytes(path)
    read_all(s, path)


def _change_the_array(s: Sdk, path: str) -> None:
    file = s.DfsFileFactory.DfsGenericOpenEdit(path)
    s.poke(file.FileInfo.CustomBlocks[0].ToArray(), 1, 0.5)
    file.Close()
    s.same_bytes(path)


def arrays_of_the_header(s: Sdk) -> None:
    path = s.copy("sdk-examples/OresundHD.dfs2")
    file = s.DfsFileFactory.DfsGenericOpenEdit(path)
    block = file.FileInfo.CustomBlocks[0]
    block[3] = np.float32(25)
    file.Close()
    s.same_bytes(path)
    with s.ported_as(ToArray="copyValues"):
        _change_the_array(s, path)
    with s.differs("IDfsCustomBlock.ToArray"):
        _change_the_array(s, s.copy(path, "other.dfs2"))
    file = s.DfsFileFactory.DfsGenericOpenEdit(path)
    file.FileInfo.Projection.Orientation = 12
    file.Close()
    s.same_bytes(path)
    file = s.DfsFileFactory.DfsGenericOpenEdit(path)
    static = file.ReadStaticItem(1)
    static.Name = static.Name.upper()
    file.WriteStaticItemData(static, static.Data + 1)
    file.Close()
    s.same_bytes(path)


def longer_names(s: Sdk) -> None:
    for title in "A longer title", "Short":
        file = s.DfsFileFactory.DfsGenericOpenEdit(path := _sample(s))
        file.FileInfo.FileTitle = title
        file.Close()
        file = s.DfsFileFactory.DfsGenericOpen(path)
        with s.differs("A title or name of another length"):
            s.survey(file.FileInfo, 1)
        file.Close()


def _table(s: Sdk, unit: Any, kind: int, mode: str) -> tuple[str, Any]:
    s.about(f"{unit.name} {kind} {mode}")
    path = series(s, "table.dfs0", temporal_axes(s, unit)[kind], TIMES)
    return path, getattr(s.DfsFileFactory, "DfsGenericOpen" + mode)(path)


def tables_written_back(s: Sdk) -> None:
    for unit in s.eumUnit.eumUsec, s.eumUnit.eumUhour:
        for kind in range(4):
            path, file = _table(s, unit, kind, "Edit")
            rows = s.Dfs0Util.ReadDfs0DataDouble(file)
            with s.differs("WriteDfs0DataDouble", when=kind % 2 and unit.name == "eumUhour"):
                s.Dfs0Util.WriteDfs0DataDouble(file, rows[:, 0].copy(), 2 * rows[:, 1:])
                file.Close()
                s.same_bytes(path)


def tables_from_the_first_step(s: Sdk) -> None:
    for mode in "Edit", "Append":
        for kind in range(4):
            path, file = _table(s, s.eumUnit.eumUhour, kind, mode)
            with s.ported_as(WriteDfs0DataDouble="rewriteDfs0DataInAxisUnit"):
                s.Dfs0Util.WriteDfs0DataDouble(file, [2.0, 2.25], np.array([[1, 7], [3, 0.1]]))
                s.Dfs0Util.ReadDfs0DataDouble(file)
                s.Dfs0Util.WriteDfs0DataDouble(file, 2 + 2 * np.arange(6.0), np.ones((6, 2)))
            file.Close()
            s.same_bytes(path)
    path, file = _table(s, s.eumUnit.eumUsec, 0, "Append")
    with s.differs("WriteDfs0DataDouble"):
        s.Dfs0Util.WriteDfs0DataDouble(file, [20.0], np.ones((1, 2)))
        s.Dfs0Util.ReadDfs0DataDouble(file)
    with s.ported_as(WriteDfs0DataDouble="rewriteDfs0DataInAxisUnit"), s.may_throw():
        s.Dfs0Util.WriteDfs0DataDouble(file, [21.0], np.ones((2, 2)))
        s.Dfs0Util.WriteDfs0DataDouble(file, [22.0], np.ones((1, 3)))
        s.Dfs0Util.WriteDfs0DataDouble(file, [23.0], np.ones((1, 1)))
        s.Dfs0Util.WriteDfs0DataDouble(file, [2.0], np.array([[-1e-255, 1]]))
    with s.differs("The double delete value in a float column"):
        s.survey(file.ReadItemTimeStep(1, 0))
    file.Close()


def a_gap_overwritten(s: Sdk) -> None:
    file = s.DfsFileFactory.DfsGenericOpenEdit(path := _sample(s))
    for _ in range(2):
        file.WriteItemTimeStep(1, 0, 0, np.array([50, -1e-35, 50], np.float32))
    file.Close()
    with s.differs("Statistics in the header"):
        s.same_bytes(path)


def another_projection(s: Sdk) -> None:
    file = s.DfsFileFactory.DfsGenericOpenEdit(_sample(s))
    with s.differs("A call that .NET refuses"):
        file.FileInfo.Projection = s.DfsFactory().CreateProjectionGeoOrigin("UTM-32", 9, 56, 0)


def damaged(s: Sdk) -> None:
    whole = s.same_bytes(_sample(s)) or b""
    file = s.DfsFileFactory.DfsGenericOpen(s.write("cut.dfs", whole[:-40]))
    file.FindTimeStep(3)
    with s.differs("A cut-off file"):
        s.survey(file.ReadItemTimeStepNext())
    file.Close()
