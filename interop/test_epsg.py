"""Every system of the EPSG table, held against pyproj and against DHI's library."""

import math

import pytest
from mikecore.Projections import MapProjection
from pyproj import CRS, Transformer

from epsg_table import TABLE
from project import java

CODES = [int(line.split("\t")[1]) for line in TABLE.read_text(encoding="utf-8").splitlines() if line[0] == "P"]


def epsg():
    return java("io.dfs4j.projections.Epsg")


def inside(system):
    area = system.area_of_use
    return area.west + 0.4 * ((area.east - area.west) % 360 or 360), area.south + 0.4 * (area.north - area.south)


def test_every_projection_places_a_point_as_pyproj_and_dhi_do():
    assert len(CODES) > 5000
    wrong = []
    for code in CODES:
        system = CRS.from_epsg(code)
        base = system.geodetic_crs
        lon, lat = inside(system)
        size = math.degrees(base.axis_info[0].unit_conversion_factor)
        meridian = math.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor)
        x, y = Transformer.from_crs(base, system, always_xy=True).transform((lon - meridian) / size, lat / size)
        wkt, unit = epsg().toWkt(code), epsg().unitOf(f"EPSG:{code}")
        point = java("io.dfs4j.projections.MapProjection")(wkt).geo2Proj(lon, lat)
        ours = point.east(), point.north()
        if not math.dist(ours, (x * unit, y * unit)) < 0.002:
            wrong.append((code, "pyproj", system.name, math.dist(ours, (x * unit, y * unit))))
        if "Mercator_Auxiliary_Sphere" not in wkt:
            # DHI's library does not wrap around the date line, and is 3 cm off in the Swiss grids.
            theirs = MapProjection(wkt)
            centre = theirs.GetOrigin()[0]
            gap = math.dist(ours, theirs.Geo2Proj(centre + math.remainder(lon - centre, 360), lat))
            if not gap < 0.05:
                wrong.append((code, "DHI", system.name, gap))
    assert not wrong, "\n".join(map(str, wrong))


def test_the_code_of_a_prj_is_a_system_that_pyproj_takes_for_the_same():
    found = 0
    for code in CODES[::60]:
        system = CRS.from_epsg(code)
        lon, lat = inside(system)
        for dialect in ("WKT1_ESRI", "WKT1_GDAL"):
            answer = epsg().codeOf(system.to_wkt(dialect) or "")
            if answer.isPresent():
                found += 1
                other = CRS.from_epsg(answer.getAsInt())
                assert other.datum == system.datum, code
                x, y = Transformer.from_crs(4326, system, always_xy=True).transform(lon, lat)
                unit = system.axis_info[0].unit_conversion_factor
                moved = Transformer.from_crs(system, other, always_xy=True).transform(x, y)
                assert math.dist(moved, (x * unit, y * unit)) < 0.002, code
    assert found > 130


@pytest.mark.parametrize(
    ("code", "metres"),
    [(25832, 0.001), (28356, 0.001), (27700, 0.01), (28992, 0.05), (31467, 3), (2056, 0.01), (27572, 0.01), (23032, 8)],
)
def test_datum_shifts_agree_with_pyproj(code, metres):
    lon, lat = inside(CRS.from_epsg(code))
    point = java("io.dfs4j.projections.Reprojector")("EPSG:4326", f"EPSG:{code}").convert(lon, lat)
    theirs = Transformer.from_crs(4326, code, always_xy=True).transform(lon, lat)
    assert math.dist((point.x(), point.y()), theirs) < metres
