"""Projections, rotated grids and datum shifts. Lengths must agree to 1 mm, and angles to 1e-8 degrees."""

import random
from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any

from dotnet.sdk import Sdk
from project import expected

METRES, DEGREES = 1e-3, 1e-8
EXPANDED = "ProjectionString of a short name"
SHORT_NAMES = [
    "UTM-1",
    "UTM-33",
    "UTM-60",
    "MGA-55",
    "AMG-50",
    "BTM",
    "DKS",
    "GAUSS-BOAGA",
    "GAUSS-KRUGER",
    "HKG",
    "MPA",
    "NZMG",
    "NZTM",
    "OSGB",
    "SBF",
]
GEOGRAPHIC = 'GEOGCS["g",DATUM["d",SPHEROID["s",6378388,297]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]'


def _wkt(method: str, tail: str = 'UNIT["Meter",1]', **parameters: float) -> str:
    given = {"False_Easting": 1000, "False_Northing": 2000, "Central_Meridian": 10, **parameters}
    listed = "".join(f'PARAMETER["{name}",{value}],' for name, value in given.items())
    return f'PROJCS["{method}",{GEOGRAPHIC},PROJECTION["{method}"],{listed}{tail}]'


def _projections(s: Sdk) -> Iterator[str]:
    plain = ("Transverse_Mercator", "Double_Stereographic", "Stereographic")
    cones = ("Lambert_Conformal_Conic", "Albers", "Equidistant_Conic")
    texts = [*SHORT_NAMES, "LONG/LAT", GEOGRAPHIC, s.MapProjection.GoogleMapProjectionString]
    texts += [s.MapProjection.LocalCoordinatesProjectionString, _wkt("Mercator", Standard_Parallel_1=35)]
    texts += [_wkt(method, Latitude_Of_Origin=40, Scale_Factor=0.999) for method in plain]
    texts += [_wkt("Cassini", Latitude_Of_Origin=40, Scale_Factor=1)]
    texts += [_wkt(cone, Latitude_Of_Origin=40, Standard_Parallel_1=35, Standard_Parallel_2=50) for cone in cones]
    texts += [_wkt("Lambert_Azimuthal_Equal_Area", 'UNIT["Foot",0.3048]', Latitude_Of_Origin=-40)]
    real = {entry["projection"][0] for entry in expected("dfs") if entry.get("projection")}
    for text in texts + sorted(real - {"", *texts}):
        s.about(text[:60])
        yield text


def _lengths(s: Sdk, text: str) -> AbstractContextManager[None]:
    return s.within(DEGREES if s.MapProjection.IsGeographical(text) else METRES)


def one_projection(s: Sdk) -> None:
    numbers, static = random.Random(6), s.MapProjection
    for text in _projections(s):
        for question in (
            "IsValid",
            "IsLocal",
            "IsLongLat",
            "IsGeoreferenced",
            "ProjectionShortName",
            "GetCoordSysType",
        ):
            getattr(static, question)(text)
        static.AreIdentical(text, text)
        static.AreIdentical(text, "UTM-33")
        projection = s.MapProjection(text, False) if numbers.random() < 0.5 else s.MapProjection(text)
        _ = projection.Name
        with s.differs(EXPANDED, when="[" not in text and static.HasDatum(text)):
            _ = projection.ProjectionString
        with s.within(DEGREES):
            static.ProjectionOrigin(text)
            static.ProjectionOrigin(text, False)
            lon, lat = (each + numbers.uniform(-2, 2) for each in projection.GetOrigin())
            projection.GetConvergence(lon, lat)
            projection.Geo2ProjRotation(lon, lat, numbers.uniform(-400, 400))
        with _lengths(s, text):
            projection.GetDefaultArea()
            east, north = projection.Geo2Proj(lon, lat)
        with s.within(DEGREES):
            projection.Proj2Geo(east, north)
            projection.Proj2GeoRotation(east, north, numbers.uniform(-400, 400))
        if static.HasDatum(text):
            with s.within(METRES):
                projection.Xyz2Geo(*projection.Geo2Xyz(lon, lat, 120.0))
    for lon in (-180.0, -174.0, -0.1, 0.0, 5.999, 6.0, 179.9, 180.0, 185.0, -187.0, 359.0):
        with s.differs("Longitude2UtmZone beyond the date line", when=not -180 <= lon < 180):
            static.Longitude2UtmZone(lon)


def odd_projections(s: Sdk) -> None:
    static = s.MapProjection
    for text in ("Mars", "utm-33", "UTM-61"):
        for question in ("IsValid", "IsLocal", "IsLongLat", "ProjectionShortName"):
            getattr(static, question)(text)
        with s.may_throw():
            s.MapProjection(text)
            s.Cartography(text)
            s.Reprojector(text, "UTM-33")
    with s.differs("GetCoordSysType of an invalid string"):
        static.GetCoordSysType("Mars")
    with s.differs("A scale factor that the method lacks"):
        s.MapProjection(_wkt("Cassini", Latitude_Of_Origin=40, Scale_Factor=0.999))
    with s.differs("An EPSG code"):
        s.MapProjection("EPSG:25832")
    for first, second in (("WEST", "SOUTH"), ("NORTH", "EAST"), ("SOUTH", "WEST"), ("EAST", "SOUTH")):
        axes = f'UNIT["Meter",1],AXIS["a",{first}],AXIS["b",{second}]'
        text = _wkt("Transverse_Mercator", axes, Latitude_Of_Origin=40, Scale_Factor=1)
        static.GetCoordSysType(text)
        with s.differs("GetDefaultArea with turned axes, or at a pole"), s.within(METRES):
            s.MapProjection(text).GetDefaultArea()
    with s.differs("GetDefaultArea with turned axes, or at a pole"), s.within(METRES):
        s.MapProjection(_wkt("Stereographic_North_Pole", Standard_Parallel_1=70)).GetDefaultArea()
    s.ProjectionException("text")
    refused = "A conversion that has no meaning"
    with s.differs(refused):
        s.MapProjection("UTM-33").Geo2Proj(15.0, 95.0)
    with s.differs(refused):
        s.MapProjection("LONG/LAT").Geo2Xyz(15.0, 55.0, 0.0)
    with s.differs(refused):
        s.Reprojector("NON-UTM", "UTM-33").Convert(1.0, 2.0)


def _grid(s: Sdk, grid: Any, text: str, numbers: random.Random) -> None:
    reach = 1 if s.MapProjection.IsGeographical(text) else 20_000
    x, y = numbers.uniform(-reach, reach), numbers.uniform(-reach, reach)
    with s.within(DEGREES):
        _ = grid.LonOrigin, grid.LatOrigin, grid.Orientation, grid.OrientationProj, grid.ProjectionNorth
        _ = grid.ProjectionName, grid.Projection.Name, grid.GetTrueNorth(x, y)
        lon, lat = grid.Xy2Geo(x, y)
    with _lengths(s, text):
        _ = grid.EastOrigin, grid.NorthOrigin, grid.Geo2Xy(lon, lat), grid.Geo2Proj(lon, lat)
        east, north = grid.Xy2Proj(x, y)
        grid.Proj2Xy(east, north)
    with s.within(DEGREES):
        grid.Proj2Geo(east, north)


def cartography(s: Sdk) -> None:
    numbers, make = random.Random(7), s.Cartography
    for text in _projections(s):
        with s.within(METRES):
            lon, lat = (each + numbers.uniform(-2, 2) for each in s.MapProjection.ProjectionOrigin(text))
            east, north = s.MapProjection(text).Geo2Proj(lon, lat)
        turn = numbers.uniform(-360, 360)
        grids = [make(text), make(text, lon, lat), make(text, lon, lat, turn, False)]
        grids += [make.CreateGeoOrigin(text, lon, lat, turn), make.CreateGeoOrigin(text, lon, lat, turn, True)]
        grids += [make.CreateProjOrigin(text, east, north, turn), make.CreateProjOrigin(text, east, north, turn, False)]
        for grid in numbers.sample(grids, 3):
            _grid(s, grid, text, numbers)
    _ = make(GEOGRAPHIC).ProjectionString
    with s.differs(EXPANDED):
        _ = make("UTM-33").ProjectionString


def reprojection(s: Sdk) -> None:
    numbers = random.Random(8)
    for seed in range(40):
        source, target = numbers.sample(["UTM-32", "UTM-33", "DKS", "SBF", "GAUSS-KRUGER", GEOGRAPHIC], 2)
        s.about(seed)
        both = s.Reprojector(source, target) if seed % 2 else s.Reprojector(source, target, False)
        side, shift = numbers.choice(list(s.Side)), [numbers.uniform(-200, 200) for _ in range(3)]
        calls: list[tuple[Any, ...]] = [
            ("SetDatumShiftParameters", side, *shift),
            ("SetNoDatumShift", side),
            ("InvertOrder",),
        ]
        calls += [("SetDatumShiftParameters", side, *shift, 1e-6, -2e-6, 3e-6, 4e-6)]
        calls += [("BypassDatumConversions",), ("ResetDoDatumConversions",)]
        both.TypeOfConversion = numbers.choice(list(s.ConversionType))
        for call, *arguments in numbers.sample(calls, 2):
            getattr(both, call)(*arguments)
        _ = both.DoDatumConversions, both.ProjectionStringTarget
        start = s.MapProjection(both.ProjectionStringSource)
        with s.within(METRES):
            point = start.Geo2Proj(12.0, 55.0) if both.TypeOfConversion.name.startswith("Proj") else (12.0, 55.0)
            both.InvDatumShift(*both.DatumShift(3.6e6, 7.6e5, 5.2e6))
        # Relative, since a result may be in metres or in degrees.
        with s.within(relative=5e-9):
            both.InvConvert(*both.Convert(*point))
            both.InvConvert(*both.Convert(*point, 1e6))
