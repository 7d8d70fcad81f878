"""Writes the table of EPSG codes in dfs-projections, from the database that comes with pyproj.

Run it after `mvn verify`, since dfs4j itself says which systems it can compute with. Rows are tab-separated:

    F  number  WKT with a ? for each value
    G  code  form  the datum's name in EPSG  values...     a geographic system
    P  code  form  geographic code  axis order  values...  a projected system
    A  code  another code                                  a 3D or compound system, and its horizontal part
"""

import math
import re
import sqlite3
from collections.abc import Iterator

from mikecore.Projections import MapProjection
from pyproj import CRS
from pyproj.datadir import get_data_dir
from pyproj.exceptions import CRSError

from project import ROOT, java

TABLE = ROOT / "dfs-projections/src/main/resources/io/dfs4j/projections/epsg.tsv"
TRANSLATION, POSITION_VECTOR, COORDINATE_FRAME, LONGITUDE_ROTATION = 9603, 9606, 9607, 9601
# NAD27 in the United States: Canada is larger, but has few of the datum's projections.
PREFERRED = {1173}
GEOGRAPHIC = re.compile(r'GEOGCS\["([^"]*)",DATUM\["([^"]*)",(SPHEROID\[.*?\])\](,PRIMEM.*)')
PARAMETER = re.compile(r'(PARAMETER\["\w+",)([^\]]*)')
SHIFTS = """
    select h.method_code, h.tx * t.conv_factor, h.ty * t.conv_factor, h.tz * t.conv_factor, h.rx * r.conv_factor,
           h.ry * r.conv_factor, h.rz * r.conv_factor, h.scale_difference * s.conv_factor, h.accuracy,
           h.code, e.west_lon, e.east_lon, e.south_lat, e.north_lat
    from helmert_transformation h
    join usage u on u.object_table_name = 'helmert_transformation' and u.object_auth_name = 'EPSG'
        and u.object_code = h.code
    join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
    join unit_of_measure t on t.auth_name = 'EPSG' and t.code = h.translation_uom_code
    left join unit_of_measure r on r.auth_name = 'EPSG' and r.code = h.rotation_uom_code
    left join unit_of_measure s on s.auth_name = 'EPSG' and s.code = h.scale_difference_uom_code
    where h.auth_name = 'EPSG' and h.source_crs_code = ? and h.target_crs_code = 4326 and not h.deprecated
        and h.method_code in (?, ?, ?)
        and h.code not in (select superseded_code from supersession where superseded_auth_name = 'EPSG'
            and replacement_table_name = 'helmert_transformation' and same_source_target_crs)
    order by h.code
"""

database = sqlite3.connect(f"file:{get_data_dir()}/proj.db?mode=ro", uri=True)
forms: dict[str, int] = {}


def codes(table: str, condition: str = "1") -> list[int]:
    query = f"select code from {table} where auth_name = 'EPSG' and not deprecated and {condition}"
    return sorted(int(code) for (code,) in database.execute(query))


def form(template: str) -> int:
    return forms.setdefault(template, len(forms))


def esri(system: CRS) -> str:
    try:
        return system.to_wkt("WKT1_ESRI") or ""
    except CRSError:
        return ""


def overlap(system: CRS, west: float, east: float, south: float, north: float) -> float:
    """The square degrees that a box shares with a system's area of use."""
    area = system.area_of_use
    assert area is not None
    ends = area.west + ((area.east - area.west) % 360 or 360), west + ((east - west) % 360 or 360)
    width = sum(max(0, min(ends[0], ends[1] + turn) - max(area.west, west + turn)) for turn in (-360, 0, 360))
    return width * max(0, min(area.north, north) - max(area.south, south))


def shift(system: CRS, code: int) -> str:
    """TOWGS84 by the shift that covers most of the datum's area, and of those the most exact. It has seven numbers."""
    greenwich = database.execute(
        "select target_crs_code from other_transformation where auth_name = 'EPSG' and source_crs_code = ?"
        " and method_code = ? and not deprecated",
        (code, LONGITUDE_ROTATION),
    ).fetchone()
    source = greenwich[0] if greenwich else code
    rows = database.execute(SHIFTS, (source, TRANSLATION, POSITION_VECTOR, COORDINATE_FRAME)).fetchall()
    if not rows:
        return ""
    rows = [row for row in rows if int(row[9]) in PREFERRED] or rows
    method, *best = max(rows, key=lambda row: (round(overlap(system, *row[10:]), 6), -(row[8] or 999)))
    sign = -1 if method == COORDINATE_FRAME else 1
    numbers = [*best[:3], *(sign * math.degrees(turn or 0) * 3600 for turn in best[3:6]), (best[6] or 0) * 1e6]
    return f",TOWGS84[{','.join(f'{number + 0.0:.10g}' for number in numbers)}]" if any(numbers) else ""


def geographic_rows() -> Iterator[list[object]]:
    for code in codes("geodetic_crs", "type = 'geographic 2D'"):
        system = CRS.from_epsg(code)
        parts = GEOGRAPHIC.fullmatch(esri(system))
        if parts and system.datum and {axis.direction for axis in system.axis_info} == {"north", "east"}:
            template = f'GEOGCS["?",DATUM["?",{parts[3]}?]{parts[4]}'
            yield ["G", code, form(template), system.datum.name, parts[1], parts[2], shift(system, code)]


def facing_south(wkt: str) -> str:
    """ESRI turns the axes of a transverse Mercator by a scale factor of -1."""
    if "_South_Orientated" not in wkt:
        return wkt
    return wkt.replace("_South_Orientated", "").replace('"scale_factor",1.0', '"scale_factor",-1.0')


def works_in_dhi(wkt: str) -> bool:
    """Its library takes a Lambert cone with its origin at the south pole, and then gives infinity."""
    if not MapProjection.IsValid(wkt):
        return False
    projection = MapProjection(wkt)
    lon, lat = projection.GetOrigin()
    return math.isfinite(sum(projection.Geo2Proj(lon, 0.9 * lat)))


def is_supported(system: CRS, wkt: str) -> bool:
    """By dfs4j, and by DHI's library too, but for web Mercator. ESRI WKT cannot ask for a spherical formula."""
    assert system.coordinate_operation is not None
    return (
        "Spherical" not in system.coordinate_operation.method_name
        and java("io.dfs4j.projections.MapProjection").isValid(wkt)
        and ("Mercator_Auxiliary_Sphere" in wkt or works_in_dhi(wkt))
    )


def projected_rows(bases: set[object]) -> Iterator[list[object]]:
    for code in codes("projected_crs"):
        system = CRS.from_epsg(code)
        assert system.geodetic_crs is not None
        base = system.geodetic_crs.to_json_dict().get("id", {}).get("code")
        wkt = facing_south(esri(system))
        ways = [axis.direction for axis in system.axis_info]
        # ESRI WKT has no axes, so only a method or a scale factor can turn them. Polar systems name meridians.
        turned = "west" in ways or (ways[0] != ways[1] and "south" in ways)
        if turned and not re.search(r'"Krovak"|"scale_factor",-1', wkt):
            continue
        if base in bases and len(ways) == 2 and is_supported(system, wkt):
            rest = wkt[wkt.index(",PROJECTION[") :]
            template = 'PROJCS["?",?' + PARAMETER.sub(r"\1?", rest)
            values = [value.removesuffix(".0") for _, value in PARAMETER.findall(rest)]
            order = "NE" if system.axis_info[0].name in ("Northing", "Southing") else "EN"
            yield ["P", code, form(template), base, order, wkt.split('"')[1], *values]


def alias_rows(known: set[object]) -> Iterator[list[object]]:
    flat = """
        select code, horiz_crs_code from compound_crs where auth_name = 'EPSG' and not deprecated
        union select a.code, min(b.code) from geodetic_crs a join geodetic_crs b using (auth_name, name, datum_code)
        where auth_name = 'EPSG' and a.type = 'geographic 3D' and b.type = 'geographic 2D'
            and not a.deprecated and not b.deprecated group by a.code
    """
    for code, horizontal in sorted((int(a), int(b)) for a, b in database.execute(flat)):
        if horizontal in known:
            yield ["A", code, horizontal]


def table() -> str:
    rows = list(geographic_rows())
    rows += projected_rows({row[1] for row in rows})
    rows += alias_rows({row[1] for row in rows})
    (version,) = database.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()
    head: list[list[object]] = [
        [f"# Made by interop/epsg_table.py from the EPSG dataset {version} of IOGP; see NOTICE."]
    ]
    head += [["F", number, template] for template, number in forms.items()]
    return "".join("\t".join(map(str, row)) + "\n" for row in head + rows)


if __name__ == "__main__":
    TABLE.parent.mkdir(parents=True, exist_ok=True)
    TABLE.write_text(table(), encoding="utf-8", newline="\n")
