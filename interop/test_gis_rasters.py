"""Rasters in and out, judged by rasterio on one side and by DHI's library on the other."""

import itertools

import numpy as np
import pytest
import rasterio
from affine import Affine
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.Projections import Cartography
from pyproj import CRS, Transformer
from scipy.interpolate import griddata

import dhi_dfs
from project import CORPUS, TESTDATA, java
from test_export import dfs, run, values

NORTH_UP = Affine(10, 0, 500_000, 0, -10, 6_200_000)
TYPES = ["uint8", "int8", "uint16", "int16", "uint32", "int32", "int64", "uint64", "float32", "float64"]
TILES = {"tiled": True, "blockxsize": 16, "blockysize": 32}


def noise(dtype, bands=1, size=(75, 90)):
    random = np.random.default_rng(1)
    if dtype.startswith("float"):
        return random.normal(0, 100, (bands, *size)).astype(dtype)
    limits = np.iinfo(dtype)
    data = random.integers(limits.min, limits.max, (bands, *size), dtype, endpoint=True)
    data[:, 10:30] = 7
    return data


def write(path, data, tags=None, **options):
    bands, height, width = data.shape
    options = {"driver": "GTiff", "crs": "EPSG:25832", "transform": NORTH_UP, **options}
    with rasterio.open(path, "w", width=width, height=height, count=bands, dtype=data.dtype, **options) as raster:
        raster.write(data)
        raster.update_tags(**(tags or {}))
    return path


def check(path, *options):
    """Imports a raster, and finds each cell of DHI's reading in the pixel of rasterio's that has its place."""
    out = path.with_suffix(".dfs2")
    dfs("import", path, out, "--force", *options)
    file = dhi_dfs.read(out)
    with rasterio.open(path) as raster:
        scales, offsets = np.reshape([raster.scales, raster.offsets], (2, -1, 1, 1))
        want = np.ma.masked_invalid(raster.read(masked=True).astype(float)) * scales + offsets
        crs, affine = raster.crs and CRS(raster.crs), raster.transform
    (nx, ny), (dx, dy) = file.items[0].axis.counts, file.items[0].axis.numbers[1]
    name, lon, lat, orientation = file.projection
    place, half = Cartography(name, lon, lat, orientation), 0.5 if name == "NON-UTM" else 0
    assert (name == "NON-UTM") == (not crs) and not name.startswith("EPSG")
    corners = []
    for j, k in [(0, 0), (nx - 1, 0), (0, ny - 1)]:
        xy = (j + half) * dx, (k + half) * dy
        if crs and crs.is_projected:
            xy = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(*place.Xy2Geo(*xy))
        else:
            xy = place.Xy2Proj(*xy)
        corners.append(np.array(~affine @ xy) - 0.5)
    assert abs(np.array(corners) - np.rint(corners)).max() < 1e-3
    first, right, top = np.rint(corners).astype(int)
    k, j = np.mgrid[:ny, :nx]
    column, row = (first[i] + j * (right - first)[i] // (nx - 1) + k * (top - first)[i] // (ny - 1) for i in (0, 1))
    assert (min(column.min(), row.min()), want.shape) == (0, (len(file.items), ny, nx))
    for item, band in zip(file.items, want, strict=True):
        got, band = values(file, item).reshape(ny, nx), band[row, column]
        assert np.array_equal(np.ma.getmaskarray(got), np.ma.getmaskarray(band))
        assert np.array_equal(got.compressed(), band.compressed().astype(got.dtype if scales.max() != 1 else float))
    return file


@pytest.mark.parametrize("dtype", TYPES)
def test_each_type_in_each_encoding(dtype, tmp_path):
    predictors = [1, 2, 3] if dtype.startswith("float") else [1, 2]
    packings = [("none", 1), ("packbits", 1), *itertools.product(["lzw", "deflate"], predictors)]
    layouts = [
        {"interleave": "pixel"},
        {"interleave": "band", "endianness": "big", "blockysize": 7},
        {"interleave": "pixel", "endianness": "big", **TILES},
        {"interleave": "band", "bigtiff": "yes", **TILES},
    ]
    for (compress, predictor), layout in itertools.product(packings, layouts):
        data = noise(dtype, 2, (40, 50))
        check(write(tmp_path / "a.tif", data, nodata=7, compress=compress, predictor=predictor, **layout))


@pytest.mark.parametrize(
    ("dtype", "options"),
    [
        ("float32", {"driver": "COG", "blocksize": 32, "overview_count": 2}),
        ("float32", {"nbits": 16}),
        ("float32", {"compress": "lzw", "blockysize": 75}),
        ("uint8", {"nbits": 1}),
        ("uint16", {"nbits": 11}),
        ("int16", {"tags": {"AREA_OR_POINT": "Point"}}),
        ("int16", {"tags": {"AREA_OR_POINT": "Point"}, "transform": NORTH_UP @ Affine.rotation(-70)}),
        ("int16", {"transform": NORTH_UP @ Affine.rotation(25) @ Affine.scale(1, 3)}),
        ("int16", {"transform": Affine(10, 0, 5e5, 0, 10, 62e5)}),
        ("int16", {"transform": Affine(-10, 0, 5e5, 0, -10, 62e5)}),
        ("int16", {"transform": Affine(0, 10, 5e5, 10, 0, 62e5)}),
        ("int16", {"crs": None}),
        ("int16", {"crs": None, "profile": "baseline", "tfw": "yes"}),
        ("int16", {"crs": "EPSG:4326", "transform": Affine(1 / 240, 0, 12.2, 0, -1 / 240, 56.3)}),
        ("int16", {"crs": "EPSG:4258", "transform": Affine(4, 0, 0, 0, -2, 76)}),
        ("float32", {"driver": "AAIGrid", "nodata": -9999}),
        ("float32", {"driver": "AAIGrid", "nodata": float("nan"), "transform": NORTH_UP @ Affine.scale(1, 2)}),
        ("int16", {"driver": "AAIGrid", "nodata": 7, "crs": "EPSG:2193"}),
    ],
)
def test_special_files_and_placements(dtype, options, tmp_path):
    data = noise(dtype) % 2 ** options["nbits"] if dtype[0] == "u" else noise(dtype)
    data[0, 3, 4] = options.get("nodata", 1)
    check(write(tmp_path / ("a.asc" if options.get("driver") == "AAIGrid" else "a.tif"), data, **options))


@pytest.mark.parametrize(
    "crs",
    [
        *(f"EPSG:{code}" for code in (27700, 28356, 31467, 2263, 3035, 3413, 28992, 7416, 2154, 2193)),
        "+proj=utm +zone=33 +ellps=intl +towgs84=-87,-98,-121",
        "+proj=tmerc +lon_0=11 +lat_0=50 +k=0.9998 +x_0=1000 +y_0=2000 +datum=WGS84 +units=us-ft",
        "+proj=lcc +lon_0=11 +lat_0=50 +lat_1=45 +lat_2=55 +x_0=1000 +y_0=2000 +R=6371229",
        "+proj=lcc +lon_0=11 +lat_0=50 +lat_1=50 +k_0=0.999 +ellps=GRS80",
        "+proj=aea +lon_0=11 +lat_0=50 +lat_1=45 +lat_2=55 +x_0=1000 +datum=NAD83",
        "+proj=eqdc +lon_0=11 +lat_0=50 +lat_1=45 +lat_2=55 +datum=WGS84",
        "+proj=laea +lon_0=11 +lat_0=50 +x_0=1000 +datum=WGS84",
        "+proj=merc +lon_0=11 +lat_ts=40 +datum=WGS84",
        "+proj=merc +lon_0=11 +k=0.99 +datum=WGS84",
        "+proj=stere +lon_0=11 +lat_0=90 +lat_ts=60 +datum=WGS84",
        "+proj=stere +lon_0=11 +lat_0=-90 +k=0.99 +datum=WGS84",
        "+proj=sterea +lon_0=11 +lat_0=50 +k=0.999 +ellps=bessel",
        "+proj=cass +lon_0=11 +lat_0=50 +ellps=bessel",
        "+proj=omerc +lonc=11 +lat_0=50 +alpha=30 +gamma=30 +k=0.999 +datum=WGS84",
        "+proj=omerc +no_uoff +lonc=11 +lat_0=5 +alpha=30 +gamma=31 +k=0.999 +datum=WGS84",
    ],
)
def test_projections_by_code_by_parameters_and_as_esri_writes_them(crs, tmp_path):
    system = CRS(crs)
    area = system.area_of_use
    x, y = 60_000, 90_000
    if area:
        x, y = Transformer.from_crs(4326, system, always_xy=True).transform(area.west + 1, area.south + 1)
    for flavour in ("standard", "esri_pe"):
        placed = Affine(10, 0, x, 0, -10, y)
        check(
            write(tmp_path / "a.tif", noise("int16", 1, (4, 5)), crs=crs, transform=placed, geotiff_keys_flavor=flavour)
        )


def test_scale_offset_mask_and_names(tmp_path):
    path = write(tmp_path / "a.tif", noise("int16", 2))
    with rasterio.Env(GDAL_TIFF_INTERNAL_MASK=True), rasterio.open(path, "r+") as raster:
        raster.scales, raster.offsets, raster.descriptions = (0.01, 2), (-5, 0), ("Høj & <a>", None)
        raster.units = "ft", "?"
        raster.write_mask(noise("uint8")[0] > 100)
    assert [(item.name, item.eum_unit) for item in check(path).items] == [("Høj & <a>", 1003), ("Band 2", 0)]
    dfs("import", path, tmp_path / "b.dfs2", "--item", 1, "--bathymetry", 999)
    assert dhi_dfs.read(tmp_path / "b.dfs2").items[0].eum_unit == 1003


def test_transparent_pixels_are_gaps(tmp_path):
    file = check(write(tmp_path / "a.tif", noise("uint8", 2), alpha="yes"))
    assert values(file, file.items[0]).mask.any()


def test_tiles_that_were_never_written_are_gaps(tmp_path):
    path = write(
        tmp_path / "a.tif", np.where(np.arange(90) < 40, -1, noise("int16")), nodata=-1, sparse_ok=True, **TILES
    )
    with rasterio.open(path) as raster:
        assert raster.get_tag_item("BLOCK_OFFSET_0_0", "TIFF", bidx=1) is None
    check(path)


def test_a_real_bathymetry_becomes_one_that_mike_21_takes(corpus, tmp_path):
    with rasterio.open(CORPUS.parent / "rasters/gebco_2020_n56.3_s55.2_w12.2_e13.1.nc") as source:
        data = source.read()
        path = write(
            tmp_path / "a.tif", np.where(data > 0, 999, data), crs=4326, transform=source.transform, nodata=999
        )
    check(path)
    dfs("import", path, tmp_path / "b.dfs2", "--bathymetry", 10)
    file = DfsFileFactory.Dfs2FileOpen(str(tmp_path / "b.dfs2"))
    (block,), (item,) = file.FileInfo.CustomBlocks, file.ItemInfo
    assert (block.Name, block.Values[2], block.Values[3], file.FileInfo.DataType) == ("M21_Misc", -900, 10, 0)
    assert (item.Quantity.Item.name, item.Quantity.Unit.name) == ("eumIBathymetry", "eumUmeter")
    assert np.array_equal(file.ReadItemTimeStep(1, 0).Data.ravel(), np.where(data > 0, 10, data)[0, ::-1].ravel())
    file.Close()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"compress": "zstd"}, "ZSTD"),
        ({"compress": "lerc"}, "LERC"),
        ({"transform": NORTH_UP @ Affine.shear(5)}, "sheared"),
        ({"crs": "+proj=robin"}, "--projection"),
    ],
)
def test_what_a_grid_cannot_hold_is_refused_by_name(options, cause, tmp_path):
    status, err = run("import", write(tmp_path / "a.tif", noise("int16"), **options), tmp_path / "a.dfs2")
    assert status == 2 and cause in err and not (tmp_path / "a.dfs2").exists()


def test_gdal_reads_a_band_for_each_item_and_step_and_an_ascii_grid(tmp_path):
    file = dhi_dfs.read(TESTDATA / "bay.dfs2")
    nx, ny = file.items[0].axis.counts
    want = np.ma.stack([values(file, item).reshape(-1, ny, nx)[:, ::-1] for item in file.items], 1)
    dataset = java("io.dfs4j.dfs.data.Dataset").open(str(TESTDATA / "bay.dfs2"))
    dataset.write(str(tmp_path / "a.tif"))
    dataset.close()
    dfs("export", TESTDATA / "bay.dfs2", tmp_path / "a.asc", "--step", 1)
    with rasterio.open(tmp_path / "a.tif") as tiff, rasterio.open(tmp_path / "a.asc") as text:
        assert tiff.read(masked=True).reshape(want.shape).tolist() == want.tolist()
        assert len({tiff.tags(band)["TIME"] for band in tiff.indexes}) == len(want) > 1
        assert text.read(1, masked=True).tolist() == want[1, 0].tolist()
        assert text.transform.almost_equals(tiff.transform) and text.crs.to_epsg() == tiff.crs.to_epsg() == 32633


def test_gdal_reads_our_bigtiff(tmp_path):
    """The writer is told that a classic file may have no bytes, which spares writing four gigabytes."""
    methods = java("io.dfs4j.formats.internal.tiff.GeoTiffFormat").class_.getDeclaredMethods()
    (method,) = (m for m in methods if m.getName() == "write" and m.getParameterCount() == 3)
    method.setAccessible(True)
    data = noise("float32", 3, (300, 400))
    dataset = java("io.dfs4j.dfs.data.Dataset").open(str(write(tmp_path / "a.tif", data)))
    method.invoke(None, dataset, java("java.io.File")(str(tmp_path / "b.tif")).toPath(), java("java.lang.Long")(0))
    assert (tmp_path / "b.tif").read_bytes()[:4] == b"II+\0"
    with rasterio.open(tmp_path / "b.tif") as raster:
        assert np.array_equal(raster.read(), data) and (raster.transform, raster.crs.to_epsg()) == (NORTH_UP, 25832)


def test_points_give_a_grid_the_levels_that_scipy_does(tmp_path):
    points = np.random.default_rng(2).uniform((5e5, 62e5, -20), (5e5 + 900, 62e5 + 500, 0), (3000, 3))
    np.savetxt(tmp_path / "a.xyz", points)
    dfs("import", tmp_path / "a.xyz", tmp_path / "a.dfs2", "--cell", 10, "--projection", "EPSG:25832")
    file = dhi_dfs.read(tmp_path / "a.dfs2")
    nx, ny = file.items[0].axis.counts
    first = points[:, :2].min(0)
    assert Cartography(*file.projection).Xy2Proj(0, 0) == pytest.approx(first, abs=1e-3)
    want = griddata(points[:, :2] - first, points[:, 2], tuple(np.meshgrid(np.arange(nx) * 10, np.arange(ny) * 10)))
    np.testing.assert_allclose(values(file, file.items[0]).filled(np.nan).reshape(ny, nx), want, atol=1e-5)
