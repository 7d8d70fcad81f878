"""Spatial and temporal axes, projections and the helpers for arrays and dates."""

from datetime import datetime, timedelta
from typing import Any

import numpy as np

from dotnet.dfs_samples import START, series, spatial_axes, temporal_axes, values
from dotnet.sdk import Sdk

LISTED = ("NeqD2", "NeqD3", "CurveLinearD2", "CurveLinearD3")


def spatial(s: Sdk) -> None:
    axes, others = spatial_axes(s, np.random.default_rng(0)), spatial_axes(s, np.random.default_rng(1))
    for kind, axis in axes.items():
        s.about(kind)
        s.survey(axis)
        for dimension in range(1, 6):
            axis.SizeOfDimension(dimension)
        with s.differs("GeometryItemType of a curvilinear block", when=kind == "CurveLinearD3"):
            axis.GeometryItemType()
        with s.differs("CreateAllCoordinates of a grid that lists its corners", when=kind in LISTED):
            s.survey((axis.CreateAllCoordinates() or [])[::5])
        copy = axis.Clone()
        for other in axis, others[kind], axes["EqD1"], copy:
            axis.AxisEquals(other)
        copy.AxisUnit = s.eumUnit.eumUfeet
        axis.AxisEquals(copy)
        for d in "XYZ"[: axis.Dimension]:
            if kind == "NeqD1":
                copy.Coordinates = list(axis.Coordinates)[::-1]
            elif kind in LISTED:
                setattr(copy, d + "Coordinates", getattr(axis, d + "Coordinates") + 1)
            else:
                setattr(copy, d + "0", -7.25)
                setattr(copy, "D" + d.lower(), 0.125)
        with s.ported_as(Update="updateFrom"), s.may_throw():
            axis.Update(copy)
            s.survey(axis)
            axis.Update(axes["NeqD2"])
            if kind == "CurveLinearD3":
                with s.differs("An argument that means nothing"):
                    axis.Update(others[kind])  # As many corners, in another shape.
                continue
            axis.Update(others[kind])
            s.survey(axis, skip="AxisUnit")
            with s.differs("An Update that is refused", when=kind == "NeqD1" or kind in LISTED):
                _ = axis.AxisUnit
    axes["CurveLinearD2"].XCoordinatesTo2D()
    axes["CurveLinearD2"].YCoordinatesTo2D()
    with s.differs("Update of an axis"):
        axes["EqD1"].Update(axes["EqD2"])


def points(s: Sdk) -> None:
    point = s.Coords(1, 2, 3)
    point.X, point.Y, point.Z = 4.5, -5, 0.1
    for name in "XYZ":
        s.exactly(point, "IDfsCoordinate." + name)


def bad_spatial(s: Sdk) -> None:
    factory, unit = s.DfsFactory(), s.eumUnit.eumUmeter
    with s.may_throw():
        s.survey(factory.CreateAxisEqD1(unit, 0, 0, 1))
        with s.differs("An argument that means nothing"):
            factory.CreateAxisEqD1(unit, -1, 0, 1)
        with s.differs("An argument that means nothing"):
            factory.CreateAxisEqD0().SizeOfDimension(0)
        with s.differs("A call that .NET refuses"):
            factory.CreateAxisEqD4(unit, *[2, 0, 1] * 4)
        s.survey(factory.CreateAxisEqD1(unit, 3, 0, -1))
        s.survey(factory.CreateAxisEqD1(unit, 3, 0, 0))
        s.survey(factory.CreateAxisEqD1(unit, 3, 0.1, 1e-3))
        s.survey(factory.CreateAxisNeqD2(unit, [0.0], [1.0, 0.0]))
        s.survey(factory.CreateAxisCurveLinearD2(unit, 2, 1, [0.0, 1.0], [0.0, 1.0]))


def temporal(s: Sdk) -> None:
    for unit in s.eumUnit.eumUsec, s.eumUnit.eumUhour, s.eumUnit.eumUday, s.eumUnit.eumUyear:
        s.DfsExtensions.ToSecondsFactor(unit)
        for kind, blank in enumerate(temporal_axes(s, unit)):
            s.about(f"{unit.name} {kind}")
            s.survey(blank)
            file = s.DfsFileFactory.DfsGenericOpen(series(s, "times.dfs0", blank, [2, 2.5, 4.25, 8]))
            s.survey(axis := file.FileInfo.TimeAxis)
            _seconds(s, axis, kind)
            _dates(s, file, kind)
            record = file.ReadItemTimeStep(2, 2)
            record.TimeInSeconds(axis)
            for time in -1.0, 2.0, 2.25, 2.5, 3.5, 8.0, 99.0:
                file.Search(time)
            with s.may_throw():
                date = record.TimeAsDateTime(axis) or START
                for each in START, date, date + timedelta(milliseconds=100), datetime(2200, 1, 1):
                    file.Search(each)
            file.Close()


def _seconds(s: Sdk, axis: Any, kind: int) -> None:
    axis.IsCalendar()
    axis.IsEquidistant()
    s.DfsExtensions.TimeSpan(axis)
    axis.TimeSpanInSeconds()
    axis.TimeSpanAsTimeSpan()
    axis.StartTimeOffsetInSeconds()
    axis.TimeStepInSeconds()
    s.extension("TimeStepInSeconds", axis, of="IDfsTemporalAxis")
    axis.ToSecondsFactor()
    axis.ToSeconds(1.5)
    s.DfsExtensions.ToSeconds(axis, -1.5)
    axis.ToRelativeTime(90.0)
    s.DfsExtensions.ToRelativeTime(axis, -90.0)
    with s.differs("The times of an uneven axis, asked of the axis", when=kind % 2):
        axis.GetRelativeSeconds()


def _dates(s: Sdk, file: Any, kind: int) -> None:
    axis = file.FileInfo.TimeAxis
    with s.may_throw():
        axis.StartTime()
        s.DfsExtensions.StartDateTime(axis)
        axis.ToRelativeTime(START + timedelta(days=2))
        axis.ToRelativeSeconds(START - timedelta(milliseconds=250))
        axis.ToDateTime(-1.25)
    file.GetDateTimes(datetime(1999, 1, 1), False)
    for lazy in False, True:
        with s.differs("Dates of an axis that has none", when=kind > 1):
            file.GetDateTimes(lazy)
    with s.differs("The times of an uneven axis, asked of the axis", when=kind == 1):
        if kind < 2:
            s.extension("GetDateTimes", axis, of="IDfsTemporalAxis")
    if kind < 2:
        axis.EndDateTime()
    if kind % 2 == 0:
        axis.GetDateTimes(*[START][: kind // 2])


def table_over_levels(s: Sdk) -> None:
    for axis in temporal_axes(s, s.eumUnit.eumUmeter):
        file = s.DfsFileFactory.DfsGenericOpen(series(s, "levels.dfs0", axis, [2, 2.5]))
        file.Search(2.5)
        s.Dfs0Util.ReadDfs0DataDouble(file)
        with s.differs("Dates of an axis that has none"):
            file.FileInfo.TimeAxis.TimeSpanInSeconds()
        file.Close()


def temporal_edits(s: Sdk) -> None:
    for kind, axis in enumerate(temporal_axes(s, s.eumUnit.eumUminute)):
        s.about(kind)
        axis.FirstTimeStepIndex = 3
        axis.TimeUnit = s.eumUnit.eumUhour
        if kind < 2:
            axis.StartDateTime = datetime(1, 1, 1)
        if kind % 2 == 0:
            axis.StartTimeOffset = -4.5
            axis.TimeStep = 0.0
        s.survey(axis)
        with s.may_throw():
            axis.SetStartDateTime(datetime(9999, 12, 31))
            axis.SetTimeStepInSeconds(90)
        s.survey(axis)


def odd_times(s: Sdk) -> None:
    factory, second = s.DfsFactory(), s.eumUnit.eumUsec
    for step in 0.01, 1 / 3, 59.999999:
        file = s.DfsFileFactory.DfsGenericOpen(series(s, "odd.dfs0", temporal_axes(s, second, 0, step)[0], [0] * 4))
        with s.differs("Times that are not round", when=step == 1 / 3):
            file.GetDateTimes(False)
        file.Search(3 * step)
        file.Close()
    for step in -1, float("nan"):
        with s.differs("An argument that means nothing"):
            factory.CreateTemporalEqTimeAxis(second, 0, step)
    with s.differs("A start date with a fraction of a second"):
        s.survey(factory.CreateTemporalEqCalendarAxis(second, START + timedelta(milliseconds=500), 0, 1))


def projections(s: Sdk) -> None:
    factory = s.DfsFactory()
    for text in "NON-UTM", "LONG/LAT", "DKS", "UTM-33":
        s.about(text)
        with s.within(1e-12):
            s.survey(factory.CreateProjection(text))
        s.survey(projection := factory.CreateProjectionGeoOrigin(text, 12.5, 55.25, -10))
        with s.may_throw(), s.within(1e-8):
            s.survey(
                factory.CreateProjectionProjOrigin(
                    text, *{"LONG/LAT": (12, 55), "DKS": (1e5, 2e5)}.get(text, (354e3, 617e4)), 20
                )
            )
    s.survey(factory.CreateProjectionUndefined())
    projection.WKTString = "UTM-32"
    projection.Longitude, projection.Latitude, projection.Orientation = 9.5, -3, 400
    s.survey(projection)


def dates(s: Sdk) -> None:
    for date in (
        START,
        datetime(2001, 7, 2, 12),
        datetime(1, 1, 1),
        datetime(2000, 12, 31, 23, 59, 59),
        datetime(1900, 2, 28),
    ):
        with s.within(relative=1e-15):
            s.DfsExtensions.TotalYear(date)
            s.DfsExtensions.MonthFraction(date)
    for mode in s.DfsFileMode:
        s.DfsExtensions.IsEditable(mode)


def arrays(s: Sdk) -> None:
    random, helpers = np.random.default_rng(0), s.DfsExtensions
    keys = [np.array(each, np.int32) for each in ([0, 1, 1], [2, 0, 2], [0, 3, 1])]
    for simple_type in "Float", "Double", "Byte", "Int", "Short":
        block = values(random, 24, simple_type)
        helpers.ReShape(block, 4, 6)
        helpers.ReShape(block, 2, 3, 4)
        helpers.dfsDecode(helpers.dfsEncode(block, 2, 3, 4, *keys), 2, 3, 4, *keys, block[0])
        plane, solid = s.DfsItemData2D[block.dtype](block, 4, 6), s.DfsItemData3D[block.dtype](block, 2, 3, 4)
        plane[3, 4] = plane[1, 2]
        solid[1, 2, 3] = solid[0, 1, 2]
        s.survey([plane, solid, s.DfsItemData[block.dtype].Create(plane, values(random, 2))], skip="TimeStepIndex")
        plane.To2DArray()
        solid.To3DArray()
    floats, doubles = values(random, 5), np.array([0.1, -1e-255, 1e300, np.nan, -0.0])
    helpers.ToDoubleArray(floats)
    helpers.ToDoubleArray(floats, np.zeros(5))
    helpers.ToFloatArray(doubles)
    helpers.ToFloatArray(doubles, np.zeros(5, np.float32))
    with s.may_throw():
        helpers.ToDoubleArray(floats, np.zeros(6))
        helpers.ToDoubleArray(floats, np.zeros(4))
        helpers.ReShape(floats, 2, 2)
        helpers.ReShape(floats, 2, 3)
        helpers.dfsEncode(floats, 1, 1, 5, *keys)
        s.DfsItemData2D[np.float32](floats, 2, 2)
        _ = plane[4, 0]
        _ = solid[0, -1, 0]


def exceptions(s: Sdk) -> None:
    s.DfsException("outer", s.DfsException("inner"))
