"""Compares files with DfsDiff."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from dotnet.dfs_samples import series, temporal_axes, values
from dotnet.sdk import Sdk


def _sample(s: Sdk, name: str, kind: int = 0, steps: int = 3, count: int = 4, statics: int = 1) -> str:
    return series(s, name, temporal_axes(s, s.eumUnit.eumUsec)[kind], [2.0, 3, 5, 8][:steps], count, statics)


def _diff(s: Sdk, old: str, new: str) -> Any:
    diff = s.DfsDiff()
    diff.FileRef, diff.FileNew = s.DfsFileFactory.DfsGenericOpen(old), s.DfsFileFactory.DfsGenericOpen(new)
    return diff


def _findings(s: Sdk, diff: Any) -> None:
    with s.within(relative=1e-6):
        s.survey(diff, 2, skip="FileRef FileNew Checks Message Failed")
    _ = [each.Failed for each in diff.DynamicItemDiffs or []]
    diff.FileRef.Close()
    diff.FileNew.Close()


def _edited(s: Sdk, edit: Callable[[Any], object]) -> Any:
    file = s.DfsFileFactory.DfsGenericOpenEdit(path := _sample(s, "new.dfs1"))
    edit(file)
    file.Close()
    return _diff(s, _sample(s, "old.dfs1"), path)


def _change_values(file: Any) -> None:
    file.WriteItemTimeStep(1, 1, 0, file.ReadItemTimeStep(1, 1).Data + np.array([0, 0.25, 0, -3], np.float32))
    file.WriteItemTimeStep(1, 2, 0, np.array([-1e-35, 1, 2, 3], np.float32))
    file.WriteItemTimeStep(2, 0, 0, file.ReadItemTimeStep(2, 0).Data + 0.125)


def _change_static(file: Any) -> None:
    static = file.ReadStaticItem(1)
    file.WriteStaticItemData(static, static.Data + 1)


def settings(s: Sdk) -> None:
    s.survey(diff := s.DfsDiff())
    checks = s.CheckItems()
    for name in "FileDate", "Header", "DynamicItemInfo", "DynamicItemData", "StaticItemInfo", "StaticItemData":
        setattr(checks, name, s.MsgLevels.Info)
    checks.MaxFileAge = timedelta(minutes=5)
    diff.Checks, diff.IgnoreCase, diff.IgnoreDeleteValueDiffs, diff.Tolerance = checks, False, False, 0.5
    message = s.Msgs(s.MsgLevels.Warn, "First")
    s.survey([diff, message])
    message.Level, message.Message = s.MsgLevels.Error, "Second"
    s.survey(message)
    with s.may_throw():
        diff.CheckAll()


def figures(s: Sdk) -> None:
    random = np.random.default_rng(0)
    s.survey(total := s.DfsDiffData())
    for _ in range(8):
        part = s.DfsDiffData()
        part.ItemName, part.Failed = "Part", (failed := bool(random.integers(3)))
        for name in "MaxValue", "MinValue", "MaxDiff", "MaxRelDiff", "RMSDiff":
            setattr(part, name, float(random.uniform(0, 9)))
        for name in "ItemNumber", "FirstDiffTimeStep", "MaxDiffTimeStep", "MaxRelTimeStep", "MaxRMSTimeStep":
            setattr(part, name, int(random.integers(9)))
        for name in "NumberOfDiffTimeSteps", "NumberOfDiffValues", "NumberOfDelValDiffs":
            setattr(part, name, failed * int(random.integers(1, 9)))
        total.Update(part)
        s.survey(total)
        total.NumberOfDiffs(True)
        total.NumberOfDiffs(False)


def arrays(s: Sdk) -> None:
    random = np.random.default_rng(1)
    diff = _diff(s, path := _sample(s, "same.dfs1"), path)
    for ignore, tolerance in (True, 0), (False, 30):
        diff.IgnoreDeleteValueDiffs, diff.Tolerance = ignore, tolerance
        for kind in "Float", "Double", "Byte", "Int":
            s.about(kind)
            old, new = values(random, 9, kind, gap=True), values(random, 9, kind, gap=True)
            with s.within(relative=1e-6):
                s.survey([diff.CheckItemData(old, old), diff.CheckItemData(old, new)])
    s.survey([diff.CheckItemData(np.zeros(0), np.zeros(0)), diff.CheckItemData(np.zeros(2), np.ones(2))])
    with s.differs("DfsDiff of a number and NaN"):
        s.survey(diff.CheckItemData(np.ones(2), np.array([1, np.nan])))
    with s.differs("An array of the wrong length"):
        diff.CheckItemData(np.ones(2), np.ones(3))


def changed_values(s: Sdk) -> None:
    for level in s.MsgLevels:
        for edit in _change_values, _change_static:
            s.about(f"{level.name} {edit.__name__}")
            diff = _edited(s, edit)
            diff.IgnoreDeleteValueDiffs = level.code % 2 == 0
            diff.CheckDynamicItemData(level)
            diff.CheckStaticItems(level, level)
            with s.within(relative=1e-6):
                s.survey(diff.CheckDynamicItemTimestep(1, 1))
                s.survey(diff.CheckStaticItemData(diff.FileRef.ReadStaticItem(1), diff.FileNew.ReadStaticItem(1)))
            _findings(s, diff)


def changed_headers(s: Sdk) -> None:
    def info(file: Any) -> Any:
        return file.FileInfo

    def times(file: Any) -> Any:
        return file.FileInfo.TimeAxis

    def item(file: Any) -> Any:
        return file.ItemInfo[0]

    def axis(file: Any) -> Any:
        return file.ItemInfo[0].SpatialAxis

    def projection(file: Any) -> Any:
        return file.FileInfo.Projection

    edits: dict[Callable[[Any], Any], dict[str, Any]] = {
        info: {"FileTitle": "A TITLE", "ApplicationTitle": "Other software", "ApplicationVersion": 9, "DataType": 9},
        times: {"StartDateTime": datetime(1999, 1, 1), "TimeStep": 9, "StartTimeOffset": 9, "FirstTimeStepIndex": 9},
        item: {"Name": "Other", "ValueType": s.DataValueType.Accumulated},
        axis: {"X0": 9, "Dx": 9, "AxisUnit": s.eumUnit.eumUmeter},
        projection: {"WKTString": "UTM-32", "Longitude": 9, "Latitude": 9, "Orientation": 9},
    }
    edits[info] |= {f"DeleteValue{name}": 9 for name in ("Float", "Double", "Byte", "Int", "UnsignedInt")}
    edits[item]["Quantity"] = s.eumQuantity(s.eumItem.eumIWaterDepth, s.eumUnit.eumUmeter)
    for part, changes in edits.items():
        for name, value in changes.items():
            s.about(name)
            diff = _edited(s, lambda file: setattr(part(file), name, value))  # noqa: B023
            error, old, new = s.MsgLevels.Error, item(diff.FileRef), item(diff.FileNew)
            diff.CheckHeaderInfo(error)
            diff.CheckDynamicItemInfos(error)
            _findings(s, diff)
            for check in "FileDate", "TimeAxis", "Projection", "CustomBlocks", "FileCompression":
                getattr(diff, "Check" + check)(error)
            diff.CheckItemInfo(error, old, new, False)
            diff.CheckItemAxis(error, old, new, False)


def other_shapes(s: Sdk) -> None:
    for change in {"kind": 1}, {"kind": 2}, {"steps": 4}, {"steps": 2}, {"count": 5}, {"statics": 2}, {"statics": 0}:
        s.about(change)
        diff = _diff(s, _sample(s, "old.dfs1"), _sample(s, "new.dfs1", **change))
        diff.Tolerance = 1000
        diff.CheckAll()
        with s.differs("DfsDiff of files that differ in size", when="steps" in change or "count" in change):
            _ = diff.Failed
            _findings(s, diff)


def verdicts(s: Sdk) -> None:
    for tolerance in 0, 0.2, 1000:
        diff = _edited(s, _change_values)
        diff.Tolerance = tolerance
        diff.CheckAll()
        _ = diff.Failed
        _findings(s, diff)
    diff = _edited(s, _change_values)
    diff.CheckDynamicItemData(s.MsgLevels.Error)
    with s.differs("DfsDiff.Failed after a single check"):
        _ = diff.Failed


def real_files(s: Sdk) -> None:
    for old, new in ("OresundHD.dfs2", "OresundHD.dfs2"), ("OresundHD.dfs3", "OresundHD.dfs3"):
        diff = _diff(s, s.copy("sdk-examples/" + old), s.copy("sdk-examples/" + new, "new"))
        diff.CheckAll()
        _findings(s, diff)


def report(s: Sdk) -> None:
    diff = _edited(s, _change_values)
    diff.Checks.MaxFileAge = timedelta(days=-1)
    diff.CheckFileDate(s.MsgLevels.Error)
    diff.CheckAll()
    reporter = s.DfsDiffTextReporter(diff)
    s.survey(reporter)
    reporter.ReportAllItems = True
    with s.differs("The wording of messages"):
        reporter.GetReport()
    with s.differs("The wording of messages"):
        s.survey(diff.Messages)
