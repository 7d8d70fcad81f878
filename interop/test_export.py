"""`dfs export` and `dfs import`, judged by DHI's library and by GDAL."""

import json
from datetime import datetime, timedelta

import numpy as np
import pytest
import rasterio
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.DfsuFile import DfsuUtil
from mikecore.MeshFile import MeshFile
from mikecore.Projections import Cartography, MapProjection
from rasterio.crs import CRS
from rasterio.warp import transform

import dhi_dfs
from dfs_model import TYPES, UNSET, Axis, Dfs, Item, Time
from project import CORPUS, TESTDATA, expected, java

SECONDS = {1400: 1, 1401: 60, 1402: 3600, 1403: 86400}
DATUM = ("datum", "ellps", "a", "b", "rf", "towgs84")
DFS = expected("dfs")


def cases(entries, *own):
    paths = [CORPUS / entry["file"] for entry in entries] + [TESTDATA / name for name in own]
    return pytest.mark.parametrize("path", paths, ids=lambda path: "/".join(path.parts[-2:]))


def on_axes(*kinds):
    return [entry for entry in DFS if {item["axis"] for item in entry["items"]} <= set(kinds)]


def run(*args):
    """The exit status and standard error."""
    err, writer = java("java.io.StringWriter")(), java("java.io.PrintWriter")
    status = java("io.dfs4j.cli.Main").run(writer(java("java.io.StringWriter")()), writer(err), *map(str, args))
    return status, str(err.toString())


def dfs(*args):
    status, err = run(*args)
    assert status == 0, err


def values(file, item, steps=slice(None)):
    data = np.frombuffer(b"".join(item.records[steps]), item.dtype)
    return np.ma.masked_array(data, data == np.array(file.delete_values[TYPES.index(item.dtype)]).astype(item.dtype))


def instants(file):
    time, count = file.time, len(file.items[0].records)
    times = time.times if time.step is None else [time.offset + i * time.step for i in range(count)]
    if time.start is None:
        return np.array(times)
    start = (datetime.fromisoformat(time.start) - datetime(2000, 1, 1)) / timedelta(seconds=1)
    return start + np.array(times) * SECONDS[time.unit]


@cases(on_axes("EqD0"), "gauges.dfs0", "rain.dfs0")
def test_a_dfs0_survives_csv(path, tmp_path):
    dfs("export", path, tmp_path / "a.csv")
    dfs("import", tmp_path / "a.csv", tmp_path / "a.dfs0")
    before, after = dhi_dfs.read(path), dhi_dfs.read(tmp_path / "a.dfs0")
    for old, new in zip(before.items, after.items, strict=True):
        for fact in ("name", "eum_type", "eum_unit", "dtype", "value_type"):
            assert getattr(new, fact) == getattr(old, fact)
        assert np.array_equal(values(after, new).mask, values(before, old).mask)
        assert values(after, new).compressed().tobytes() == values(before, old).compressed().tobytes()
    assert (after.time.start is None) == (before.time.start is None)
    assert after.time.start is not None or after.time.unit == before.time.unit
    np.testing.assert_allclose(instants(after), instants(before), rtol=0, atol=2e-5)


def test_dhi_reads_an_import_with_odd_codes_and_times_that_go_back(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Time,a [Water Level | undefined #0],b [#123456 | #5100 | byte]\n"
        "0100-01-01 00:00:10.25,1.5,0\n0100-01-01 00:00:05.00,,\n"
    )
    dfs("import", tmp_path / "a.csv", tmp_path / "a.dfs0")
    file = dhi_dfs.read(tmp_path / "a.dfs0")
    assert (file.time.start, file.time.times) == ("0100-01-01 00:00:10", [0.25, -5])
    assert [(item.eum_type, item.eum_unit) for item in file.items] == [(100000, 0), (123456, 5100)]
    assert [values(file, item).tolist() for item in file.items] == [[1.5, None], [0, None]]


def check_grid(path, tiff, *options, step=0, layer=-1):
    """Holds values and places against DHI's, and returns whether the GeoTIFF names a projection."""
    dfs("export", path, tiff, "--force", *options)
    file = dhi_dfs.read(path)
    item = file.items[0]
    (nx, ny), (dx, dy) = item.axis.counts[:2], item.axis.numbers[1][:2]
    want = values(file, item, slice(step, step + 1 or None)).reshape(-1, ny, nx)[layer][::-1]
    want = np.ma.masked_where(np.isnan(want), want)
    with rasterio.open(tiff) as raster:
        got, crs, affine = raster.read(1, masked=True), raster.crs, raster.transform
        assert raster.descriptions == (item.name.strip(),)
    assert np.array_equal(np.ma.getmaskarray(got), np.ma.getmaskarray(want))
    assert np.array_equal(got.compressed(), want.compressed())

    name, lon, lat, orientation = file.projection or ("NON-UTM", 0, 0, 0)
    place = Cartography(name, lon, lat, orientation)
    x0, y0 = item.axis.numbers[0][:2]
    # A NON-UTM origin is a corner. Offsets that repeat the position of the first cell, as MIKE SHE's do, count once.
    half = 0.5 if file.projection and name == "NON-UTM" else 0
    east, north = place.Xy2Proj(half * dx, half * dy)
    if np.hypot(x0 - east, y0 - north) < np.hypot(x0, y0) / 10:
        x0 = y0 = 0
    for j, k in [(0, 0), (nx - 1, 0), (0, ny - 1), (nx - 1, ny - 1)]:
        xy = x0 + (j + half) * dx, y0 + (k + half) * dy
        east, north = np.reshape(affine, (3, 3))[:2] @ (j + 0.5, ny - k - 0.5, 1)
        assert (east, north) == pytest.approx(place.Xy2Proj(*xy), abs=1e-4 * min(dx, dy))
        if crs and crs.is_projected:
            # On the grid's own datum, as DHI's library gives it.
            own = CRS.from_dict(
                {"proj": "longlat", **{key: value for key, value in crs.to_dict().items() if key in DATUM}}
            )
            (got_lon,), (got_lat,) = transform(crs, own, [east], [north])
            assert (got_lon, got_lat) == pytest.approx(place.Xy2Geo(*xy), abs=1e-6)
    assert not crs or crs.is_geographic == MapProjection.IsGeographical(name)
    return bool(crs)


@cases(on_axes("EqD2", "EqD3"), "bay.dfs2", "compressed.dfs3")
def test_gdal_finds_the_cells_of_a_grid_where_dhi_puts_them(path, tmp_path):
    if path.parent.name == "spectra":
        with pytest.raises(AssertionError, match="it is a spectrum"):
            dfs("export", path, tmp_path / "a.tif")
        return
    projected = check_grid(path, tmp_path / "a.tif")
    file = dhi_dfs.read(path)
    on_earth = file.projection is not None and file.projection[0] != "NON-UTM" and file.items[0].axis.unit != 2602
    assert projected == on_earth
    if file.items[0].axis.kind == "EqD3":
        check_grid(path, tmp_path / "a.tif", "--layer", 0, "--step", -1, step=-1, layer=0)


GEOGCS = 'GEOGCS["GCS_European_1950",DATUM["D_European_1950",SPHEROID["International_1924",6378388,297]],'
GEOGCS += 'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]'


def projcs(method, unit='"Meter",1', **parameters):
    listed = "".join(f'PARAMETER["{name}",{value}],' for name, value in parameters.items())
    return f'PROJCS["Test",{GEOGCS},PROJECTION["{method}"],{listed}UNIT[{unit}]]'


FALSE = {"False_Easting": 400000, "False_Northing": 300000, "Central_Meridian": 10, "Latitude_Of_Origin": 52}
CONIC = {"Standard_Parallel_1": 45, "Standard_Parallel_2": 60, **FALSE}


@pytest.mark.parametrize(
    ("name", "lon", "lat", "dtype"),
    [
        ("NON-UTM", 1000, 2000, "int8"),
        ("MGA-55", 147, -38, "float64"),
        ("OSGB", -1, 53, "int32"),
        ("NZMG", 174, -40, "uint32"),
        (GEOGCS, 10, 55, "float32"),
        (projcs("Lambert_Conformal_Conic", **CONIC), 12, 55, "float32"),
        (projcs("Lambert_Azimuthal_Equal_Area", **FALSE), 12, 55, "float32"),
    ],
    ids=["local", "MGA", "OSGB", "NZMG", "geographic", "conic", "azimuthal"],
)
def test_a_rotated_grid_of_any_projection_and_type(name, lon, lat, dtype, tmp_path):
    axis = Axis("EqD2", 1000, [3, 2], [[0, 0], [2, 1]])
    item = Item('Høj <&> "grid"', 999, 0, dtype, axis, records=[np.arange(6).astype(dtype).tobytes()])
    file = Dfs("", "", 1, 0, 1, [UNSET, 4, 4, 4, 4], (name, lon, lat, 30), Time(1400, None, 0, 1), [item])
    dhi_dfs.write(file, tmp_path / "a.dfs2")
    assert check_grid(tmp_path / "a.dfs2", tmp_path / "a.tif") == (name != "NON-UTM")


def check_polygons(path, out, projection, mesh, rows):
    """Returns the features, or none if the mesh is local and was refused."""
    status, err = run("export", path, out)
    if projection == "NON-UTM":
        assert status == 2 and "local coordinates" in err
        return []
    assert status == 0, err
    features = json.loads(out.read_text(encoding="utf-8"), parse_constant=pytest.fail)["features"]
    assert [feature["id"] for feature in features] == [mesh.ElementIds[row] for row in rows]
    to_geo = MapProjection(projection).Proj2Geo
    lon_lat = np.array([to_geo(float(x), float(y)) for x, y in zip(mesh.X, mesh.Y, strict=True)])
    for feature, row in zip(features, rows, strict=True):
        (ring,) = np.array(feature["geometry"]["coordinates"])
        nodes = mesh.ElementTable[row]
        want = lon_lat[nodes[: len(nodes) // 2 if len(nodes) > 4 else None] - 1]
        assert len(ring) == len(want) + 1 and (ring[0] == ring[-1]).all()
        assert min(abs(ring[:-1] - want).max(), abs(ring[:0:-1] - want).max()) < 1e-7
        x, y = (ring - ring[0]).T
        assert x[:-1] @ y[1:] > x[1:] @ y[:-1]
    return features


FLAT = [
    entry for entry in DFS if entry.get("dfsu") and entry["dfsu"]["type"] in ("Dfsu2D", "Dfsu3DSigma", "Dfsu3DSigmaZ")
]


@cases(FLAT, "bay.dfsu")
def test_the_elements_of_a_dfsu_as_geojson(path, tmp_path):
    file = DfsFileFactory.DfsuFileOpen(str(path))
    layered = file.NumberOfLayers > 0
    rows = list(DfsuUtil.FindTopLayerElements(file.ElementTable) if layered else range(file.NumberOfElements))
    features = check_polygons(path, tmp_path / "a.geojson", file.Projection.WKTString, file, rows)
    got = np.array([list(feature["properties"].values()) for feature in features], float)
    for column, item in enumerate(file.ItemInfo[1 if layered else 0 :] if features else []):
        want = file.ReadItemTimeStep(item.ItemNumber, 0).Data[rows]
        want[want == np.float32(file.DeleteValueFloat)] = np.nan
        np.testing.assert_array_equal(got[:, column].astype(want.dtype), want)
    file.Close()


@cases(expected("mesh"))
def test_the_elements_of_a_mesh_as_geojson(path, tmp_path):
    mesh = MeshFile.ReadMesh(str(path))
    rows = range(len(mesh.ElementIds))
    features = check_polygons(path, tmp_path / "a.geojson", mesh.ProjectionString.strip(), mesh, rows)
    for feature, nodes in zip(features, mesh.ElementTable, strict=False):
        assert feature["properties"] == {"z": pytest.approx(np.mean(mesh.Z[nodes - 1]))}
