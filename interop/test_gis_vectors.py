"""Shapefiles and GeoJSON in and out, judged by geopandas."""

import geopandas
import numpy as np
import pytest
import shapely
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.DfsuFile import DfsuUtil
from mikecore.Projections import MapProjection
from pyproj import Transformer

from project import TESTDATA, java
from test_export import FLAT, cases, dfs


@cases(FLAT, "bay.dfsu")
def test_the_elements_of_a_dfsu_as_a_shapefile(path, tmp_path):
    dfs("export", path, tmp_path / "a.shp")
    table = geopandas.read_file(tmp_path / "a.shp")
    file = DfsFileFactory.DfsuFileOpen(str(path))
    layered = file.NumberOfLayers > 0
    rows = list(DfsuUtil.FindTopLayerElements(file.ElementTable) if layered else range(file.NumberOfElements))
    xy = np.column_stack([file.X, file.Y]).astype(float)
    corners = [nodes[: len(nodes) // 2 if layered else None] - 1 for nodes in file.ElementTable[rows]]
    outlines = np.array([shapely.Polygon(xy[nodes]) for nodes in corners])
    assert table["id"].tolist() == file.ElementIds[rows].tolist()
    np.testing.assert_allclose(shapely.area(table.geometry.values), shapely.area(outlines), rtol=1e-9)
    assert np.array_equal(shapely.bounds(table.geometry.values), shapely.bounds(outlines))
    assert not shapely.is_ccw(table.exterior.values).any()
    for column, item in zip(table.columns[1:-1], file.ItemInfo[1 if layered else 0 :], strict=True):
        want = file.ReadItemTimeStep(item.ItemNumber, 0).Data[rows]
        want[want == np.float32(file.DeleteValueFloat)] = np.nan
        np.testing.assert_array_equal(table[column].to_numpy(want.dtype), want)
    projection = file.Projection.WKTString
    assert (table.crs is None) == (projection == "NON-UTM")
    if table.crs:
        got = Transformer.from_crs(table.crs, table.crs.geodetic_crs, always_xy=True).transform(*xy[0])
        assert got == pytest.approx(MapProjection(projection).Proj2Geo(*xy[0]), abs=1e-8)
    file.Close()


def read(method, path, target):
    system = java("io.dfs4j.dfs.data.CoordinateSystem").of(target)
    reader = java("io.dfs4j.formats.FeatureReader").defaults()
    return getattr(reader, method)(java("java.io.File")(str(path)).toPath(), system), system


MOVES = pytest.mark.parametrize(
    ("lon", "lat", "source", "target", "code"),
    [
        (12, 55, 4326, "UTM-33", 32633),
        (12, 55, 25832, "LONG/LAT", 4326),
        (12, 55, 3857, "EPSG:25832", 25832),
        (12, 55, 3035, "UTM-32", 32632),
        (-1.5, 53, 4326, "OSGB", 27700),
        (-1.5, 53, 27700, "EPSG:27700", 27700),
        (-1.5, 53, 27700, "UTM-30", 32630),
        (-74, 40.7, 2263, "UTM-18", 32618),
    ],
)
NAMES = ["Køge", "Łódź", "3"]


@MOVES
@pytest.mark.parametrize("extension", ["shp", "geojson"])
def test_points_and_polygons_arrive_where_geopandas_moves_them(lon, lat, source, target, code, extension, tmp_path):
    centres = [shapely.Point(lon + i / 10, lat, 5) for i in range(3)]
    points = geopandas.GeoDataFrame({"n": [1.5, 2, 3], "Name": NAMES}, geometry=centres, crs=4326).to_crs(source)
    points.to_file(tmp_path / f"points.{extension}")
    places, system = read("points", tmp_path / f"points.{extension}", target)
    assert [place.name() for place in places] == NAMES
    got = [list(place.in_(system)) for place in places]
    np.testing.assert_allclose(got, points.to_crs(code).get_coordinates(), rtol=0, atol=1e-7 if code == 4326 else 0.01)

    rings = [centre.buffer(0.04) - centre.buffer(0.02) | centre.buffer(0.01) for centre in centres]
    polygons = geopandas.GeoDataFrame({"Name": NAMES}, geometry=rings, crs=4326).to_crs(source)
    polygons.to_file(tmp_path / f"areas.{extension}")
    moved = polygons.to_crs(code)
    samples = np.random.default_rng(3).uniform(moved.total_bounds[:2], moved.total_bounds[2:], (400, 2))
    for area, shape in zip(read("areas", tmp_path / f"areas.{extension}", target)[0], moved.geometry, strict=True):
        assert [area.contains(x, y) for x, y in samples] == shapely.contains_xy(shape, samples).tolist()


def test_a_network_has_the_places_and_values_of_its_geojson(tmp_path):
    for name in ("a.shp", "a.geojson"):
        dfs("export", TESTDATA / "sewer.res1d", tmp_path / name, "--step", -1)
    whole = geopandas.read_file(tmp_path / "a.geojson").to_crs(32633)
    points, lines, outlines = (geopandas.read_file(tmp_path / f"a{end}.shp") for end in ("", "_reaches", "_catchments"))
    assert {table.crs.to_epsg() for table in (points, lines, outlines)} == {32633}
    for table, kind in [(lines, "LineString"), (outlines, "Polygon")]:
        want = whole[whole.geom_type == kind]
        assert table["location"].tolist() == want["location"].tolist() != []
        assert shapely.hausdorff_distance(table.geometry.values, want.geometry.values).max() < 1e-3
    nodes, want = (table[table["kind"] == "node"].set_index("location") for table in (points, whole))
    assert nodes["WaterLevel"].dropna().to_dict() == want["WaterLevel"].dropna().to_dict() != {}
    assert nodes.distance(want.loc[nodes.index]).max() < 1e-3
