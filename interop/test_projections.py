"""Projections, rotated grids and datum shifts, held against DHI's library to 1 mm."""

import math
from collections.abc import Iterator
from typing import Any

import pytest
from mikecore.Projections import Cartography, MapProjection, Reprojector, ReprojectorConversionType
from rasterio.crs import CRS
from rasterio.warp import transform

from project import expected, java

MM = 1e-3
METRES_PER_DEGREE = 111_700
ZONES = {"UTM": range(1, 61), "MGA": range(48, 59), "AMG": range(49, 58)}
NATIONAL = {
    "BTM": (90, 24),
    "DKS": (12.8, 55.6),
    "GAUSS-BOAGA": (15, 41),
    "GAUSS-KRUGER": (9, 52),
    "HKG": (114.2, 22.3),
    "MPA": (103.8, 1.3),
    "NZMG": (173, -41),
    "NZTM": (173, -41),
    "OSGB": (-2, 54),
    "SBF": (11, 55.3),
}
# EPSG codes that GDAL turns into WKT as users get it from a GIS.
ESRI_ONLY = [5514, 5513, 2065, 3413, 3031, 32661, 3571, 3575]
BOTH_DIALECTS = [
    *(32632, 32737, 27700, 31467, 3006, 2193, 2236, 27394, 31281, 20790),  # transverse Mercator
    *(2154, 31370, 2263, 24200, 27572, 27561),  # Lambert conic
    *(3035, 3395, 3832, 3001, 3994, 28992, 2953, 5070, 3577, 3083),
    *(3168, 3375, 26931, 3078, 23700, 24500, 3377, 2314, 27200),
    *(4326, 4230, 4807, 4813),  # geographic
]
SPHERE = (
    'GEOGCS["Unused",DATUM["User defined",SPHEROID["Sphere",6371229,0]],'
    'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]'
)
WGS84 = CRS.from_epsg(4326).to_wkt(version="WKT1_ESRI")


def ours(name: str) -> Any:
    return java(f"io.dfs4j.projections.{name}")


def wkt(method: str, base: str = WGS84, **parameters: float) -> str:
    given = {"False_Easting": 1000, "False_Northing": 2000, **parameters}
    listed = "".join(f'PARAMETER["{name}",{value}],' for name, value in given.items())
    return f'PROJCS["{method}",{base},PROJECTION["{method}"],{listed}UNIT["Meter",1]]'


def around(lon: float, lat: float, reach: float = 3) -> list[tuple[float, float]]:
    steps = (-reach, -reach / 7, 0, reach)
    return [(lon + i, lat + j) for i in steps for j in steps]


def area_of_use(code: int) -> list[tuple[float, float]]:
    box = CRS.from_epsg(code).to_dict(projjson=True)["bbox"]
    width = (box["east_longitude"] - box["west_longitude"]) % 360 or 360
    height = box["north_latitude"] - box["south_latitude"]
    shares = (0.05, 0.4, 0.95)
    return [(box["west_longitude"] + i * width, box["south_latitude"] + j * height) for i in shares for j in shares]


def ground(point: Any, lon: float, lat: float) -> float:
    """Metres from one of our geographic points to a position."""
    east = math.remainder(point.lon() - lon, 360) * math.cos(math.radians(lat))
    return METRES_PER_DEGREE * math.hypot(east, point.lat() - lat)


def unit(projection: str) -> float:
    return METRES_PER_DEGREE if MapProjection.IsGeographical(projection) else 1


def worst_error(projection: str, points: list[tuple[float, float]]) -> float:
    """The largest gap to DHI in metres: both ways, and 100 km out along a grid turned by the convergence."""
    mine, theirs = ours("MapProjection")(projection), MapProjection(projection)
    size = unit(projection)
    centre = theirs.GetOrigin()
    errors = [ground(mine.getOrigin(), *centre)]
    for given, lat in points:
        # DHI's convergence does not wrap around the date line.
        lon = centre[0] + math.remainder(given - centre[0], 360)
        east, north = theirs.Geo2Proj(lon, lat)
        point = mine.geo2Proj(lon, lat)
        turn = math.remainder(mine.getConvergence(lon, lat) - theirs.GetConvergence(lon, lat), 360)
        errors.append(size * math.dist((point.east(), point.north()), (east, north)))
        errors.append(ground(mine.proj2Geo(east, north), *theirs.Proj2Geo(east, north)))
        errors.append(abs(math.radians(turn)) * 100_000)
    assert all(map(math.isfinite, errors))
    return max(errors)


def short_names() -> Iterator[tuple[str, list[tuple[float, float]]]]:
    for prefix, zones in ZONES.items():
        for zone in zones:
            latitudes = (-70, 0, 55, 80) if prefix == "UTM" else (-40, -15)
            yield f"{prefix}-{zone}", [p for lat in latitudes for p in around(6 * zone - 183, lat)]
    for name, centre in NATIONAL.items():
        yield name, around(*centre)


def gis_texts() -> Iterator[Any]:
    for code in ESRI_ONLY + BOTH_DIALECTS:
        yield pytest.param(code, "WKT1_ESRI")
    for code in [*BOTH_DIALECTS, 2048]:
        yield pytest.param(code, "WKT1_GDAL")


def corpus_projections() -> list[tuple[str, float, float, float]]:
    found = {tuple(entry["projection"]) for entry in expected("dfs") if entry.get("projection")}
    found |= {(entry["projection"], 0, 0, 0) for entry in expected("mesh")}
    return sorted((text, float(lon), float(lat), float(turn)) for text, lon, lat, turn in found)


def test_short_names_agree():
    errors = {name: worst_error(name, points) for name, points in short_names()}
    assert len(errors) == 90
    assert {name: error for name, error in errors.items() if error > MM} == {}


def test_the_same_zones_are_valid():
    for name in (f"{prefix}-{zone}" for prefix in ZONES for zone in range(63)):
        assert ours("MapProjection").isValid(name) == MapProjection.IsValid(name), name


def test_transverse_mercator_agrees_far_from_its_meridian():
    assert worst_error("UTM-33", [(15 + d, lat) for d in (-40, -15, 25, 40) for lat in (0, 30, 60)]) < MM


@pytest.mark.parametrize(("code", "dialect"), list(gis_texts()))
def test_wkt_from_a_gis_agrees(code, dialect):
    assert worst_error(CRS.from_epsg(code).to_wkt(version=dialect), area_of_use(code)) < MM


CENTRE: dict[str, Any] = {"Central_Meridian": 10, "Latitude_Of_Origin": 52}
POLE: dict[str, Any] = {"Longitude_Of_South_Pole": 10, "Latitude_Of_South_Pole": -40}
OBLIQUE: dict[str, Any] = {"Longitude_Of_Center": 10, "Latitude_Of_Center": 52, "Scale_Factor": 0.999}
HAND_MADE = [
    wkt("Transverse_Mercator", **CENTRE, Scale_Factor=-1),
    wkt("Transverse_Mercator", SPHERE, **CENTRE, Scale_Factor=1),
    wkt("Lambert_Conformal_Conic", SPHERE, **CENTRE, Standard_Parallel_1=50, Standard_Parallel_2=50),
    wkt("Equidistant_Conic", **CENTRE, Standard_Parallel_1=50, Standard_Parallel_2=56),
    wkt("Stereographic", **CENTRE, Scale_Factor=0.999),
    wkt("Stereographic", SPHERE, **CENTRE, Scale_Factor=1),
    wkt("Polar_Stereographic", Central_Meridian=10, Latitude_Of_Origin=70, Scale_Factor=1),
    wkt("Polar_Stereographic", Central_Meridian=10, Latitude_Of_Origin=90, Scale_Factor=0.994),
    *(wkt("Hotine_Oblique_Mercator_Azimuth_Center", **OBLIQUE, Azimuth=a) for a in (30, -30, 330)),
    *(wkt("Hotine_Oblique_Mercator_Azimuth_Natural_Origin", **OBLIQUE, Azimuth=a) for a in (30, -30, 330)),
]
ROTATED = [wkt("Rotated_Longitude_Latitude", SPHERE, **POLE, Angle_Of_Rotation=a) for a in (0, 10)]


@pytest.mark.parametrize("projection", HAND_MADE + ROTATED, ids=lambda text: text.split('"')[1])
def test_rarer_wkt_agrees(projection):
    assert worst_error(projection, around(11, 54)) < MM


def gdal_error(text: str, mine: Any, points: list[tuple[float, float]]) -> float:
    """Metres between our coordinates and GDAL's for a projected system, on the system's own datum."""
    base = text[text.index("GEOGCS") : text.index(",PROJECTION")]
    meridian = float(base.split("PRIMEM")[1].split(",")[1].rstrip("]"))
    east, north = transform(base, text, [lon - meridian for lon, _ in points], [lat for _, lat in points])
    converted = [mine.geo2Proj(*point) for point in points]
    return max(math.dist((p.east(), p.north()), (e, n)) for p, e, n in zip(converted, east, north, strict=True))


@pytest.mark.parametrize("code", [2056, 21781, 3112, 3204, 3857])
def test_gdal_judges_where_dhi_cannot(code):
    """DHI's library is 3 cm off in the Swiss grids, cannot invert southern Lambert cones, and lacks web Mercator."""
    text = CRS.from_epsg(code).to_wkt(version="WKT1_ESRI")
    mine = ours("MapProjection")(text)
    assert gdal_error(text, mine, area_of_use(code)) < MM
    for lon, lat in area_of_use(code):
        point = mine.geo2Proj(lon, lat)
        assert ground(mine.proj2Geo(point.east(), point.north()), lon, lat) < MM


def test_gdal_reads_our_esri_wkt_as_we_do():
    cases = [(name, points) for name, points in short_names() if name[-1] not in "12456789"]
    cases += [(text, around(11, 54)) for text in HAND_MADE if '"Scale_Factor",-1' not in text]
    codes = [code for code in ESRI_ONLY + BOTH_DIALECTS + [3857] if CRS.from_epsg(code).is_projected]
    # GDAL would give the two south-orientated Krovak grids in another axis order.
    cases += [(CRS.from_epsg(c).to_wkt(version="WKT1_ESRI"), area_of_use(c)) for c in codes if c not in (5513, 2065)]
    for projection, points in cases:
        mine = ours("MapProjection")(projection)
        assert gdal_error(mine.toEsriWkt(), mine, points) < MM, projection
        assert ours("MapProjection").areIdentical(mine.toEsriWkt(), projection), projection


def check_grid(mine: Any, theirs: Cartography, size: float) -> None:
    for x, y in ((0, 0), (100_000 / size, 0), (-30_000 / size, 100_000 / size)):
        lon, lat = theirs.Xy2Geo(x, y)
        east, north = theirs.Xy2Proj(x, y)
        projected = mine.xy2Proj(x, y)
        assert size * math.dist((projected.east(), projected.north()), (east, north)) < MM
        assert ground(mine.xy2Geo(x, y), lon, lat) < MM
        for point, reference in (
            (mine.geo2Xy(lon, lat), theirs.Geo2Xy(lon, lat)),
            (mine.proj2Xy(east, north), theirs.Proj2Xy(east, north)),
        ):
            assert size * math.dist((point.x(), point.y()), reference) < MM
        assert mine.getTrueNorth(x, y) == pytest.approx(theirs.GetTrueNorth(x, y), abs=1e-7)


def test_corpus_projections_and_grids_agree(corpus):
    found = corpus_projections()
    assert len({text for text, *_ in found}) >= 15
    for text, lon, lat, orientation in found:
        centre = MapProjection(text).GetOrigin()
        assert worst_error(text, around(centre[0], 55)) < MM, text
        # Meshes store (0, 0), and never use it. For them, the grid starts inside the zone.
        origin = (centre[0] + 1, 40.0) if (lon, lat) == (0, 0) and abs(centre[0]) > 40 else (lon, lat)
        check_grid(ours("Cartography")(text, *origin, orientation), Cartography(text, *origin, orientation), unit(text))


@pytest.mark.parametrize("orientation", [0.0, -22.5, 90.0, 327.0])
@pytest.mark.parametrize("projection", ["UTM-32", "DKS", "LONG/LAT", "NON-UTM", *HAND_MADE[:7], *ROTATED], ids=len)
def test_rotated_grids_agree(projection, orientation):
    size = unit(projection)
    place = (projection, 12.5, 55.0, orientation)
    check_grid(ours("Cartography").createGeoOrigin(*place), Cartography.CreateGeoOrigin(*place), size)
    place = (projection, *MapProjection(projection).Geo2Proj(13, 56), orientation)
    mine, theirs = ours("Cartography").createProjOrigin(*place), Cartography.CreateProjOrigin(*place)
    check_grid(mine, theirs, size)
    assert mine.getOrientation() == pytest.approx(theirs.Orientation, abs=1e-7)


SHIFTS = [
    (),
    ((0, -87, -98, -121),),
    ((1, 446.448, -125.157, 542.06, 7.3e-7, 1.2e-6, 4.1e-6, -20.489e-6),),
    ((0, -81.1, -89.4, -115.8, 2.4e-6, 1.2e-7, 2e-6, -0.54e-6), (1, 10, 20, 30)),
]
BESSEL = (
    'GEOGCS["DHDN",DATUM["DHDN",SPHEROID["Bessel",6377397.155,299.1528128],'
    'TOWGS84[598.1,73.7,418.2,0.202,0.045,-2.455,6.7]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]'
)
PAIRS = [
    ("UTM-32", "UTM-33"),
    ("DKS", "UTM-33"),
    ("UTM-32", "GAUSS-KRUGER"),
    (wkt("Transverse_Mercator", BESSEL, **CENTRE, Scale_Factor=1), "UTM-32"),
]


@pytest.mark.parametrize("shifts", SHIFTS)
@pytest.mark.parametrize(("source", "target"), PAIRS, ids=lambda text: text[:12])
def test_datum_shifts_agree(source, target, shifts):
    for kind, name in enumerate(("PROJ_2_PROJ", "PROJ_2_GEO", "GEO_2_PROJ", "GEO_2_GEO")):
        mine, theirs = ours("Reprojector")(source, target), Reprojector(source, target)
        mine.setTypeOfConversion(ours("Reprojector$ConversionType").valueOf(name))
        theirs.TypeOfConversion = ReprojectorConversionType(kind)
        for side, *values in shifts:
            mine.setDatumShiftParameters(ours("Reprojector$Side").values()[side], *map(float, values))
            (theirs.SetDatumShift3Parameters if len(values) == 3 else theirs.SetDatumShift7Parameters)(side, *values)
        assert mine.getDoDatumConversions() == theirs.DoDatumConversions
        sizes = [METRES_PER_DEGREE if side == "GEO" else 1 for side in name.split("_2_")]
        start = (11.5, 55.5) if sizes[0] > 1 else MapProjection(source).Geo2Proj(11.5, 55.5)
        end = theirs.ConvertXYH(*start, 25)
        for point, reference, size in (
            (mine.convert(*start, 25.0), end, sizes[1]),
            (mine.invConvert(*end), theirs.InvConvertXYH(*end), sizes[0]),
        ):
            assert size * math.dist((point.x(), point.y()), reference[:2]) < MM
            assert abs(point.h() - reference[2]) < MM
        xyz = MapProjection(source).Geo2Xyz(11.5, 55.5, 25)
        for point, reference in (
            (ours("MapProjection")(source).geo2Xyz(11.5, 55.5, 25), xyz),
            (mine.datumShift(*xyz), theirs.DatumShift(*xyz)),
            (mine.invDatumShift(*xyz), theirs.InvDatumShift(*xyz)),
        ):
            assert math.dist((point.x(), point.y(), point.z()), reference) < MM
