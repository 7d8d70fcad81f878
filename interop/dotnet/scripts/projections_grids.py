"""Resampling of arrays and of dfs2 files."""

import itertools
import random
from typing import Any

import numpy as np

from dotnet.net_values import Held
from dotnet.reflection import TYPES
from dotnet.runtime import System
from dotnet.sdk import Sdk

DELETE = -9.0
SOURCE = "sdk-examples/OresundHD.dfs2"
KINDS = ((True, True), (True, False), (False, True))
"""Whether values lie in cells, and whether the origin is in the centre of the first one."""


def _info(s: Sdk, kind: tuple[bool, bool], **changes: Any) -> Any:
    info = s.GridInfo()
    s.survey(info, skip="ProjectionString")
    fields = {"ProjectionString": "UTM-33", "LonOrigin": 12.5, "LatOrigin": 55.5, "Orientation": 20.0, "XCount": 7}
    fields |= {"YCount": 5, "X0": 30.0, "Y0": -20.0, "Dx": 100.0, "Dy": 150.0, "ElementCenterValues": kind[0]}
    for name, value in (fields | {"OriginInFirstElementCenter": kind[1]} | changes).items():
        setattr(info, name, value)
    return info


def _values() -> Any:
    values = np.random.default_rng(9).uniform(1, 10, 35).astype("f4")
    values[::8] = DELETE
    return values


def interpolator(s: Sdk) -> None:
    numbers = random.Random(10)
    for kind, smooth, moved in itertools.product(KINDS, (False, True), range(3)):
        s.about((kind, smooth, moved))
        grid, points = s.GridInterpolator(_info(s, kind)), s.Cartography("UTM-33", 12.5, 55.5, 20.0)
        grid.DoInterpolate = smooth
        if moved:
            points = s.Cartography("DKS", 12.501, 55.501, 10.0)
        if moved == 1:
            grid.SetupReprojection(points).SetDatumShiftParameters(s.Side.Target, -87.0, -98.0, -121.0)
        elif moved == 2:
            datum = s.Reprojector("UTM-33", "DKS")
            datum.TypeOfConversion = s.ConversionType.Geo2Geo
            grid.SetupReprojection(datum, points)
        _ = grid.DoInterpolate, grid.Reprojector
        for _ in range(12):
            x, y = numbers.uniform(-100, 750), numbers.uniform(-150, 750)
            with s.within(1e-3):
                projected, geographic = points.Xy2Proj(x, y), points.Xy2Geo(x, y)
            with s.within(1e-5):
                grid.Proj2Jk(*projected)
                grid.Geo2Jk(*geographic)
                _, j, k = grid.Xy2Jk(x, y)
                if grid.IsInside(j, k):
                    grid.Interpolate(_values(), j, k, DELETE)
    grid = s.GridInterpolator(_info(s, KINDS[0]))
    with s.differs("Interpolate on the edge, or outside"):
        grid.Interpolate(_values(), 7.0, 5.0, DELETE)
    with s.differs("Interpolate on the edge, or outside"):
        grid.Interpolate(_values(), 8.5, 1.0, DELETE)


def _convert(s: Sdk, grids: Any) -> int:
    with s.within(1e-8, 1e-6):
        target = grids.TargetGridInfo
        s.survey(target)
        size: int = target.XCount * target.YCount
    with s.within(1e-4):
        grids.Convert(_values(), np.zeros(size, "f4"), DELETE, -1.0)
    return size


def arrays(s: Sdk) -> None:
    for kind, smooth in itertools.product(KINDS, (False, True)):
        s.about((kind, smooth))
        source = _info(s, kind)
        for target in (("UTM-32", 30.0), ("DKS", -15.0, 11, 13), ("LONG/LAT", 0.0, 9, 8)):
            grids = s.GridReprojector(source) if smooth else s.GridReprojector(source, False)
            _ = grids.TargetGridInfo, grids.DoInterpolate
            grids.DoInterpolate = smooth
            grids.SetTarget(*target)
            grids.Initialize()
            _convert(s, grids)
        datum = s.Reprojector("UTM-33", "DKS")
        datum.TypeOfConversion = s.ConversionType.Geo2Geo
        grids.Reprojector = datum
        grids.SetTarget(_info(s, KINDS[smooth], ProjectionString="DKS", Orientation=5.0, Dx=70.0, XCount=12))
        grids.Reprojector.SetDatumShiftParameters(s.Side.Target, -87.0, -98.0, -121.0)
        grids.Initialize(False)
        size = _convert(s, grids)
        with s.differs("A picture on a grid of nodes", when=not kind[0]):
            grids.ConvertBitmapData(np.arange(140, dtype="u1"), np.zeros(4 * size, "u1"))
    grids = s.GridReprojector(_info(s, KINDS[0]))
    grids.SetTarget("UTM-32", 0.0)
    grids.SetTarget("DKS", 0.0)
    with s.differs("A second target in another projection"):
        _ = grids.Reprojector.ProjectionStringTarget
    grids = s.GridReprojector(_info(s, KINDS[2], X0=0.0, Y0=0.0))
    grids.SetTarget(_info(s, KINDS[2], X0=0.0, Y0=0.0, Dx=100.00001))
    grids.Initialize()
    with s.differs("A node on the edge of the source"):
        grids.Convert(_values(), np.zeros(35, "f4"), DELETE, -1.0)


def lattice(s: Sdk) -> None:
    numbers, exact = random.Random(11), s.Reprojector("UTM-32", "UTM-33")
    conversion = Held(exact._ref, System.Delegate.CreateDelegate(TYPES["Conversion"], exact._raw, "Convert"))
    for call, *arguments in (
        ("SetupGridSize", 4, 7),
        ("SetupGridSpacing", 30e3, 45e3),
        ("SetupGrid", 6e5, 6e6, 25e3, 50e3, 5, 5),
    ):
        s.about(call)
        fast = s.InterpolatingConverter(conversion)
        fast.SetupArea(6e5, 6e6, 7e5, 6.2e6)
        getattr(fast, call)(*arguments)
        fast.Initialize()
        with s.within(1e-3), s.may_throw():
            for _ in range(40):
                fast.Convert(numbers.uniform(5.5e5, 7.8e5), numbers.uniform(5.9e6, 6.3e6))
            fast.Convert(7e5, 6.2e6)
            fast.CalculateErrorEstimate(20e3, 30e3)
        with s.within(relative=0.01):
            for limits in ((1.0, 10.0, 1e6), (1e-9, 500.0, 5e4), (1e9, 10.0, 1e6), (0.1, 10.0, 3e4)):
                fast.CalculateGridSizeFromErrorEstimate(*limits)


def _reprojected(s: Sdk, path: str) -> None:
    file = s.DfsFileFactory.Dfs2FileOpen(path)
    with s.within(1e-8, 1e-6):
        s.survey(file.SpatialAxis)
        s.survey(file.FileInfo.Projection, skip="WKTString")
    with s.within(1e-3):
        _ = file.ReadItemTimeStep(1, 1).Data
    file.Close()


def files(s: Sdk) -> None:
    source = s.DfsFileFactory.Dfs2FileOpen(s.copy(SOURCE))
    placed = ("UTM-32", 12.45, 55.4, 10.0, 21, 0.0, 1700.0, 25, 0.0, 1900.0)
    targets = [("UTM-32", 30.0), ("UTM-32", 0.0, 23, 29), placed, (*placed, True, True)]
    for number, (target, smooth) in enumerate(itertools.product(targets, (False, True))):
        s.about((target, smooth))
        path = s.path(f"{number}.dfs2")
        job = s.Dfs2Reprojector(source, path) if smooth else s.Dfs2Reprojector(source, True, True, path)
        _ = job.Interpolate, job.OutsideValue
        job.Interpolate, job.OutsideValue = smooth, -77.0
        with s.ported_as(**({"SetTarget": "setTargetKeepingCellCounts"} if len(target) == 2 else {})):
            job.SetTarget(*target)
        _ = job.Reprojector.TypeOfConversion
        job.Process()
        _reprojected(s, path)
    for row, target in (
        ("Dfs2Reprojector.SetTarget(projection, orientation)", targets[0]),
        ("A dfs2 target whose origin is a corner", (*placed, True, False)),
    ):
        path = s.path(f"{len(target)}-differs.dfs2")
        job = s.Dfs2Reprojector(source, path)
        with s.differs(row):
            job.SetTarget(*target)
            job.Process()
            _reprojected(s, path)
    source.Close()
