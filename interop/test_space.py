"""The verbs in space against mikeio, NumPy, SciPy, Shapely, PROJ and GDAL, as mikeio reads both ends."""

import geopandas
import mikeio
import numpy as np
import pandas as pd
import pyproj
import pytest
import rasterio
import rasterio.features
import rasterio.vrt
import rasterio.warp
import shapely
from numpy.testing import assert_allclose, assert_array_equal
from scipy.interpolate import LinearNDInterpolator, RegularGridInterpolator
from scipy.spatial import KDTree

import dhi_dfs
from test_operations import data, status

pytestmark = pytest.mark.filterwarnings("ignore")

TRIANGLES = "mikeio/oresundHD_run2.dfsu"
MIXED = "mikeio/FakeLake.dfsu"
DEGREES = "mikeio/wind_north_sea.dfsu"
GRID = "mikeio/europe_wind_long_lat.dfs2"
TURNED = "sdk-examples/OresundHD.dfs2"
VOLUMES = ["mikeio/oresund_sigma_z.dfsu", "mikeio/basin_3d.dfsu"]
BLOCK = "mikeio/dissolved_oxygen.dfs3"


@pytest.fixture
def run(corpus, tmp_path):
    def run(command, name, suffix, *args):
        out = tmp_path / f"{len(list(tmp_path.iterdir()))}.{suffix}"
        assert status(command, corpus / name, out, *args) == (0, "")
        return out

    return run


def table(array):
    """Doubles indexed [step, position]."""
    return array.to_numpy().astype("float64").reshape(len(array.time), -1)


def stored(path):
    """The same for each item, as DHI's library reads it."""
    file = dhi_dfs.read(path)
    return [data(file, item) for item in file.items]


def close(found, wanted, tolerance=1e-6):
    assert np.isfinite(wanted).any()
    assert_allclose(found, wanted, rtol=tolerance, atol=tolerance * np.nanmax(np.abs(wanted)))


def outlines(mesh):
    return [shapely.Polygon(mesh.node_coordinates[nodes, :2]) for nodes in mesh.element_table]


def centres(geometry):
    if isinstance(geometry, mikeio.Grid2D):
        return np.stack([axis.ravel() for axis in np.meshgrid(geometry.x, geometry.y)], axis=1)
    return geometry.element_coordinates[:, :2]


def holders(mesh, points):
    found = np.full(len(points), -1)
    point, element = shapely.STRtree(outlines(mesh)).query(shapely.points(points), predicate="intersects")
    found[point] = element
    return found


def take(values, indices):
    return np.where(indices >= 0, values[..., indices], np.nan)


def bilinear(array, points):
    grid = array.geometry
    steps = table(array).reshape(-1, grid.ny, grid.nx)
    return np.array([RegularGridInterpolator((grid.y, grid.x), step)(points[:, ::-1]) for step in steps])


@pytest.mark.parametrize(("name", "cell"), [(TRIANGLES, 370), (MIXED, 0.0071), (DEGREES, 0.037)])
def test_the_raster_of_a_mesh_is_gdals(corpus, run, name, cell):
    source = mikeio.read(corpus / name, items=0, time=[-1])[0]
    for suffix in ("tif", "asc"):
        with rasterio.open(run("export", name, suffix, "--cell", cell, "--step", -1)) as raster:
            shapes = zip(outlines(source.geometry), table(source)[0], strict=True)
            burnt = rasterio.features.rasterize(shapes, raster.shape, np.nan, transform=raster.transform, dtype="f8")
            close(raster.read(1, masked=True).filled(np.nan), burnt)
            assert (
                shapely.box(*raster.bounds).buffer(cell / 1e3).contains(shapely.MultiPolygon(outlines(source.geometry)))
            )


@pytest.mark.parametrize("name", [TRIANGLES, MIXED, DEGREES])
def test_linear_on_a_mesh_is_scipys_where_its_triangle_touches_the_holder(corpus, run, name):
    source = mikeio.read(corpus / name, items=0, time=[-1])[0]
    mesh, values = source.geometry, table(source)[0]
    cell = np.ptp(mesh.node_coordinates[:, 0]) / 70
    result = mikeio.read(run("regrid", name, "dfs2", "--cell", cell, "--method", "linear", "--step", -1))[0]
    points, found = centres(result.geometry), table(result)[0]
    holder = holders(mesh, points)
    assert_array_equal(np.isnan(found), np.isnan(take(values, holder)))
    assert np.nanmin(values) <= np.nanmin(found) and np.nanmax(found) <= np.nanmax(values)
    judge = LinearNDInterpolator(centres(mesh), values)
    triangle = judge.tri.find_simplex(points)
    nodes = [set(element) for element in mesh.element_table]
    near = [
        i
        for i in np.flatnonzero((holder >= 0) & (triangle >= 0))
        if all(nodes[holder[i]] & nodes[corner] for corner in judge.tri.simplices[triangle[i]])
    ]
    # Four centres on one circle have two Delaunay triangulations.
    corners = judge.tri.points[judge.tri.simplices[triangle[near]]]
    sides = corners[:, 1:] - corners[:, :1]
    middle = corners[:, 0] + np.linalg.solve(2 * sides, (sides**2).sum(axis=2, keepdims=True))[..., 0]
    distances = KDTree(judge.tri.points).query(middle, 4)[0]
    unique = np.array(near)[distances[:, 3] > 1.001 * distances[:, 0]]
    assert len(unique) > 0.6 * np.sum(holder >= 0)
    close(found[unique], judge(points[unique]), 1e-5)


def test_a_grid_onto_a_mesh(corpus, run):
    source = mikeio.read(corpus / GRID)[0]
    mesh = mikeio.open(corpus / DEGREES).geometry
    points = centres(mesh)
    inside = source.geometry.contains(points)
    assert not inside.all()
    j, k = source.geometry.find_index(coords=points[inside])
    nearest = mikeio.read(run("regrid", GRID, "dfsu", "--like", corpus / DEGREES))
    assert_array_equal(nearest.geometry.node_coordinates, mesh.node_coordinates)
    assert_array_equal(table(nearest[0])[:, inside], table(source)[:, j + k * source.geometry.nx])
    assert np.isnan(table(nearest[0])[:, ~inside]).all()
    linear = mikeio.read(run("regrid", GRID, "dfsu", "--like", corpus / DEGREES, "--method", "linear"))
    points[:, 1] = np.minimum(points[:, 1], source.geometry.y[-1])
    close(table(linear[0]), np.where(inside, bilinear(source, points), np.nan))


@pytest.mark.parametrize("name", [TRIANGLES, VOLUMES[0]])
def test_a_mesh_onto_another(corpus, run, name):
    layered = name in VOLUMES
    source = mikeio.read(corpus / name, **({"layers": "bottom"} if layered else {}))[0]
    model = corpus / "sdk-examples/OresundHD.dfsu"
    result = mikeio.read(run("regrid", name, "dfsu", "--like", model, *(["--layer", "bottom"] if layered else [])))
    assert_array_equal(
        table(result[source.name]), take(table(source), holders(source.geometry, centres(result.geometry)))
    )


@pytest.mark.parametrize("method", ["nearest", "linear"])
def test_another_projection_is_gdals_warp(corpus, run, method):
    name = "mikeio/gebco_sound.dfs2"
    out = run("regrid", name, "tif", "--projection", "EPSG:25832", "--cell", 100, "--method", method)
    source = mikeio.read(corpus / name)[0]
    grid = source.geometry
    place = rasterio.Affine(grid.dx, 0, grid.x[0] - grid.dx / 2, 0, grid.dy, grid.y[0] - grid.dy / 2)
    with rasterio.open(out) as raster:
        assert raster.crs.to_epsg() == 25832
        found = raster.read(1, masked=True).filled(np.nan)
        warp = {"crs": raster.crs, "transform": raster.transform, "width": raster.width, "height": raster.height}
    profile = {"width": grid.nx, "height": grid.ny, "count": 1, "dtype": "float64", "nodata": np.nan}
    with rasterio.MemoryFile() as memory, memory.open("GTiff", crs=4326, transform=place, **profile) as plain:
        plain.write(table(source).reshape(1, grid.ny, grid.nx))
        how = rasterio.warp.Resampling["bilinear" if method == "linear" else method]
        with rasterio.vrt.WarpedVRT(plain, resampling=how, tolerance=1e-9, XSCALE=1, YSCALE=1, **warp) as warped:
            wanted = warped.read(1)
    # A centre within a millimetre of a cell's edge can fall either way.
    assert np.isclose(found, wanted, atol=2e-3, equal_nan=True).mean() > 0.9999
    assert 0.4 < np.isfinite(found).mean() < 1


def test_vectors_and_directions_turn_as_a_step_along_them_does(corpus, run):
    name = "sdk-examples/OresundHD.dfsu"
    source = mikeio.read(corpus / name)
    result = mikeio.read(run("regrid", name, "dfsu", "--projection", "EPSG:25832"))
    move = pyproj.Transformer.from_crs(32633, 25832).transform
    x, y = centres(source.geometry).T
    start = np.array(move(x, y))
    assert_allclose(centres(result.geometry).T, start, atol=0.2, rtol=0)
    turn = np.arctan2(*(np.array(move(x, y + 1)) - start))
    assert np.degrees(np.abs(turn)).min() > 4
    u, v = table(source["U velocity"]), table(source["V velocity"])
    bearing, speed = np.arctan2(u, v) + turn, np.hypot(u, v)
    close(table(result["U velocity"]), speed * np.sin(bearing))
    close(table(result["V velocity"]), speed * np.cos(bearing))
    unit = 1 if source["Current direction"].unit == mikeio.EUMUnit.radian else np.pi / 180
    grown = (table(result["Current direction"]) - table(source["Current direction"])) * unit
    assert np.nanmax(np.abs(np.angle(np.exp(1j * (grown - turn))))) < 1e-5
    assert_array_equal(table(result["Current speed"]), table(source["Current speed"]))


def test_a_turned_grid_comes_upright(corpus, run):
    grid = mikeio.open(corpus / TURNED).geometry
    h, p, q = stored(corpus / TURNED)
    result = mikeio.read(run("regrid", TURNED, "dfs2", "--cell", 700))
    angle = np.radians(grid.orientation)
    x, y = (centres(result.geometry) - grid.origin).T
    j = np.floor((x * np.cos(angle) - y * np.sin(angle)) / grid.dx + 0.5).astype(int)
    k = np.floor((x * np.sin(angle) + y * np.cos(angle)) / grid.dy + 0.5).astype(int)
    cell = np.where((j >= 0) & (j < grid.nx) & (k >= 0) & (k < grid.ny), j + k * grid.nx, -1)
    close(table(result[0]), take(h, cell))
    close(table(result[1]), take(p * np.cos(angle) + q * np.sin(angle), cell))
    close(table(result[2]), take(q * np.cos(angle) - p * np.sin(angle), cell))


@pytest.mark.parametrize("name", [TRIANGLES, "mikeio/HD2D.dfsu", "mikeio/waves.dfs2", DEGREES, GRID])
def test_figures_over_space(corpus, run, name):
    source = mikeio.read(corpus / name, items=0)[0]
    geometry, values = source.geometry, table(source)
    if name == DEGREES:
        areas = np.array([pyproj.Geod(ellps="WGS84").geometry_area_perimeter(one)[0] for one in outlines(geometry)])
    elif name == GRID:
        cells = [shapely.box(0, y - geometry.dy / 2, geometry.dx, y + geometry.dy / 2) for y in geometry.y]
        areas = np.repeat([pyproj.Geod(ellps="WGS84").geometry_area_perimeter(cell)[0] for cell in cells], geometry.nx)
    else:
        flat = isinstance(geometry, mikeio.Grid2D)
        areas = np.full(values.shape[1], geometry.dx * geometry.dy) if flat else geometry.get_element_area()
    weights = np.where(np.isnan(values), 0, areas)
    mean = np.nansum(values * weights, axis=1) / weights.sum(axis=1)
    figures = "min,max,mean,std,sum,p90,integral,area"
    found = mikeio.read(run("stats", name, "dfs0", "--item", 1, "--over", "space", "--stat", figures))
    assert_array_equal(found.time, source.time)
    wanted = [
        np.nanmin(values, axis=1),
        np.nanmax(values, axis=1),
        mean,
        np.sqrt(np.nansum(weights * (values - mean[:, None]) ** 2, axis=1) / weights.sum(axis=1)),
        np.nansum(values, axis=1),
        np.percentile(np.nan_to_num(values), 90, axis=1, weights=weights, method="inverted_cdf"),
        np.nansum(values * weights, axis=1),
        weights.sum(axis=1),
    ]
    for ours, theirs in zip(found, wanted, strict=True):
        close(ours.to_numpy().ravel(), theirs, 1e-4 if name in (GRID, DEGREES) else 1e-6)


@pytest.mark.parametrize(("name", "system"), [(TRIANGLES, 32633), (GRID, 4326)])
@pytest.mark.parametrize("suffix", ["shp", "geojson"])
def test_polygons_cut_and_sum(corpus, run, tmp_path, name, system, suffix):
    source = mikeio.read(corpus / name, items=0)[0]
    points = shapely.points(centres(source.geometry))
    size = np.ptp(centres(source.geometry)[:, 0]) / 5.1
    first, second = points[len(points) // 2 + 30], points[len(points) // 3 + 50]
    shapes = [first.buffer(size).difference(first.buffer(size / 3)), second.buffer(size / 2)]
    file = tmp_path / f"ponds.{suffix}"
    geopandas.GeoDataFrame({"name": ["Ring", "Pond"]}, geometry=shapes, crs=system).to_crs(4326).to_file(file)
    inside = [shapely.contains(shape, points) for shape in shapes]
    sums = mikeio.read(run("stats", name, "dfs0", "--item", 1, "--over", "space", "--stat", "sum", "--polygons", file))
    assert [item.name for item in sums] == [f"Sum: {source.name} in {pond}" for pond in ("Ring", "Pond")]
    for ours, members in zip(sums, inside, strict=True):
        close(ours.to_numpy().ravel(), np.nansum(table(source)[:, members], axis=1))
    cut = table(mikeio.read(run("copy", name, name[-4:], "--area", file))[0])[-1]
    kept = table(source)[-1, inside[0] | inside[1]]
    assert_array_equal(cut[np.isfinite(cut)], kept[np.isfinite(kept)])


def columns_of(corpus, name):
    """For each column the values and the z of the faces, from the bed up and indexed [step, layer]."""
    geometry = mikeio.open(corpus / name).geometry
    z, values = stored(corpus / name)[:2]
    for top, count in zip(geometry.top_elements, geometry.n_layers_per_column, strict=True):
        elements = np.arange(top - count + 1, top + 1)
        halves = [np.split(np.asarray(geometry.element_table[element]), 2) for element in elements]
        low, high = (np.stack([z[:, half[side]].mean(axis=1) for half in halves], axis=1) for side in (0, 1))
        yield values[:, elements], low, high


@pytest.mark.parametrize("name", [*VOLUMES, "mikeio/oresund_vertical_slice.dfsu"])
def test_the_mean_and_a_depth_of_a_mesh(corpus, run, name):
    means, levels = [], []
    for values, low, high in columns_of(corpus, name):
        means.append(np.average(values, weights=high - low, axis=1))
        at = high[:, -1] - 4.2
        steps = zip(at, (low + high) / 2, values, strict=True)
        levels.append(np.where(at >= low[:, 0], [np.interp(*step) for step in steps], np.nan))
    close(stored(run("copy", name, "dfsu", "--layer", "mean"))[0], np.transpose(means))
    close(stored(run("copy", name, "dfsu", "--depth", 4.2))[0], np.transpose(levels))


@pytest.mark.parametrize("name", VOLUMES)
def test_the_profile_of_a_column(corpus, run, name):
    source = mikeio.read(corpus / name)
    x, y, _ = source.geometry.element_coordinates[source.geometry.n_elements // 2]
    column = source.sel(x=x, y=y)[-1]
    found = mikeio.read(run("copy", name, "dfs1", "--column", f"{x},{y}"))
    assert_array_equal(table(found[column.name]), table(column))
    heights = stored(corpus / name)[0]
    elements = source.geometry.find_index(x=x, y=y)
    close(table(found[0]), np.stack([heights[:, source.geometry.element_table[i]].mean(axis=1) for i in elements], 1))


def test_over_depth_in_a_dfs3(corpus, run):
    source = mikeio.read(corpus / BLOCK)[0]
    values = table(source).reshape(len(source.time), source.geometry.nz, -1)
    close(stored(run("copy", BLOCK, "dfs2", "--layer", "mean"))[0], np.nanmean(values, axis=1))
    wet = np.isfinite(values[:, -1]) & np.isfinite(values[:, -4])
    close(
        stored(run("copy", BLOCK, "dfs2", "--depth", 2.75))[0][wet], (0.75 * values[:, -3] + 0.25 * values[:, -4])[wet]
    )


def test_points_of_a_file(corpus, run, tmp_path):
    source = mikeio.read(corpus / TRIANGLES, items=0)[0]
    points = centres(source.geometry)[::400] + 20
    lon, lat = pyproj.Transformer.from_crs(32633, 4326, always_xy=True).transform(*points.T)
    names = [f"Bøje {i}" for i in range(len(points))]
    pd.DataFrame({"Station": names, "Lat": lat, "Lon": lon}).to_csv(
        tmp_path / "a.csv", index=False, sep=";", decimal=","
    )
    frame = geopandas.GeoDataFrame({"name": names}, geometry=shapely.points(points), crs=32633)
    frame.to_crs(25832).to_file(tmp_path / "a.shp")
    frame.to_crs(4326).to_file(tmp_path / "a.geojson")
    for suffix in ("csv", "shp", "geojson"):
        found = mikeio.read(run("extract", TRIANGLES, "dfs0", "--item", 1, "--points", tmp_path / f"a.{suffix}"))
        assert [item.name for item in found] == [f"{source.name} at {name}" for name in names]
        assert_array_equal(found.to_numpy().T, np.transpose([source.sel(x=x, y=y).to_numpy() for x, y in points]))


def test_interpolated_points_and_a_line_in_a_grid(corpus, run):
    source = mikeio.read(corpus / GRID)[0]
    found = stored(run("extract", GRID, "dfs0", "--interpolate", "--point", "3.1,54.33"))[0]
    close(found, table(source.interp(x=3.1, y=54.33)))
    line = mikeio.read(run("extract", GRID, "dfs1", "--interpolate", "--line", "3.1,48", "3.1,54", "--spacing", 50000))[
        0
    ]
    latitudes = 48 + np.degrees(line.geometry.x / 6371008.8)
    assert len(latitudes) == 14
    close(table(line), bilinear(source, np.stack([np.full(14, 3.1), latitudes], axis=1)))


def test_an_interpolated_point_of_a_dfs1(corpus, run):
    source = mikeio.read(corpus / "mikeio/tide1.dfs1")[0]
    at = 0.3 * source.geometry.x[2] + 0.7 * source.geometry.x[3]
    found = stored(run("extract", "mikeio/tide1.dfs1", "dfs0", "--interpolate", "--point", at))[0]
    close(found, table(source.interp(x=at)))


def test_a_line_in_a_mesh(corpus, run):
    source = mikeio.read(corpus / TRIANGLES)[0]
    path = shapely.LineString([(340000, 6150000), (362000, 6170000), (355000, 6200000)])
    line = mikeio.read(run("extract", TRIANGLES, "dfs1", "--line", *(f"{x},{y}" for x, y in path.coords)))[0]
    assert line.geometry.x[-1] == pytest.approx(path.length)
    points = shapely.get_coordinates(path.interpolate(np.linspace(0, path.length, line.geometry.nx)))
    close(table(line), take(table(source), holders(source.geometry, points)))


@pytest.mark.parametrize("name", ["mikeio/track_extraction_case02_indata.dfsu", "mikeio/waves.dfs2"])
def test_a_track(corpus, run, tmp_path, name):
    source = mikeio.read(corpus / name, items=[0])
    random = np.random.default_rng(1)
    wet = centres(source.geometry)[np.isfinite(table(source[0])).all(axis=0)]
    points = wet[random.integers(len(wet), size=60)]
    seconds = np.sort(random.integers(1, (source.time[-1] - source.time[0]).total_seconds(), 60))
    track = pd.DataFrame(points, source.time[0] + pd.to_timedelta(seconds, "s"), ["x", "y"])
    track.to_csv(tmp_path / "track.csv", index_label="time")
    found = mikeio.read(run("extract", name, "dfs0", "--item", 1, "--track", tmp_path / "track.csv"))
    assert_array_equal(found.time, track.index)
    close(found.to_numpy()[:2].T, points, 1e-12)
    if name.endswith("dfsu"):
        wanted = source.extract_track(track, method="nearest")[2].to_numpy()
    else:
        steps = (source.time - source.time[0]).total_seconds()
        wanted = [
            np.interp(t, steps, source[0].sel(x=x, y=y).to_numpy()) for t, (x, y) in zip(seconds, points, strict=True)
        ]
    close(found[2].to_numpy(), np.array(wanted))
