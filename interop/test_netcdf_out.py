"""Our netCDF files: xarray and xugrid must read what DHI's library reads from the source, and they must come back."""

import json

import numpy as np
import pytest
import rasterio
import xarray as xr
import xugrid
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.DfsuFile import DfsuUtil
from mikecore.Projections import Cartography
from numpy.testing import assert_allclose, assert_array_equal
from pyproj import CRS, Transformer
from ugrid_checks.check import check_dataset

import dhi_dfs
from project import CORPUS, TESTDATA, expected, java
from test_dataset import NETWORKS
from test_export import dfs, instants, values

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::DeprecationWarning")

PATHS = [CORPUS / entry["file"] for entry in expected("dfs") if not entry["file"].lower().endswith(NETWORKS)]
PATHS += [TESTDATA / name for name in ("gauges.dfs0", "rain.dfs0", "boundary.dfs1", "bay.dfs2", "bay.dfsu")]


def every(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: "/".join(path.parts[-2:]))


def filled(file, item):
    """Indexed [step, index]."""
    return values(file, item).astype(float).filled(np.nan).reshape(len(item.records), -1)


def items_of(data):
    return [variable for variable in data.data_vars.values() if "mike_quantity" in variable.attrs]


def seconds(data):
    """Since 2000, if there are dates."""
    if "since" not in data.time.encoding.get("units", ""):
        return data.time.values
    return (data.time.values - np.datetime64("2000-01-01")) / np.timedelta64(1, "s")


def decoded(path):
    return xr.open_dataset(path, decode_times=xr.coders.CFDatetimeCoder(time_unit="us"), decode_timedelta=False)


def check_ugrid(path):
    checker = check_dataset(path, print_summary=False, omit_advisories=True)
    assert checker.logger.N_FAILURES == 0, checker.checking_report()


def check_grid(source, data):
    """MIKE's origin is the centre of the first cell, or with NON-UTM its corner."""
    axis, variable = source.items[0].axis, items_of(data)[0]
    text, *origin = source.projection or ("NON-UTM", 0, 0, 0)
    x, y = (data.lon, data.lat) if "lon" in data.coords else (data.x, data.y)
    y, x = (each.values for each in xr.broadcast(y, x))
    assert x.shape == variable.shape[-2:] == (axis.counts[1], axis.counts[0])
    (x0, y0, *_), (dx, dy, *_) = axis.numbers
    inset = 0.5 if text == "NON-UTM" and source.projection else 0
    # An offset that repeats the origin is not added to it.
    offsets = [(x0, y0), (0, 0)]
    place = Cartography(text, *origin)
    corners = [(0, 0), (x.shape[1] - 1, 0), (x.shape[1] - 1, x.shape[0] - 1)]
    ours = np.array([(x[k, j], y[k, j]) for j, k in corners])
    theirs = [[place.Xy2Proj(a + (j + inset) * dx, b + (k + inset) * dy) for j, k in corners] for a, b in offsets]
    assert min(np.abs(ours - each).max() for each in np.array(theirs)) <= 1e-3 * min(dx, dy)
    if text != "NON-UTM":
        crs = CRS.from_cf(data[variable.attrs["grid_mapping"]].attrs)
        lonlat = Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform(*ours[1])
        assert_allclose(lonlat, place.Proj2Geo(*ours[1]), rtol=0, atol=1e-6)


def check_mesh(path, out, data):
    file = DfsFileFactory.DfsuFileOpen(str(path))
    file.Close()
    check_ugrid(out)
    if "mesh2d" not in data:
        return
    with xugrid.open_dataset(out, decode_timedelta=False) as ugrid:
        grid = ugrid.ugrid.grid
    top = DfsuUtil.FindTopLayerElements(file.ElementTable) if file.NumberOfLayers > 0 else range(len(file.ElementTable))
    assert grid.n_face == len(top)
    for face in np.unique(np.linspace(0, grid.n_face - 1, 300).astype(int)):
        ours = [node for node in grid.face_node_connectivity[face] if node >= 0]
        theirs = file.ElementTable[top[face]][: len(ours)] - 1
        assert sorted(zip(grid.node_x[ours], grid.node_y[ours], strict=True)) == sorted(
            zip(file.X[theirs], file.Y[theirs], strict=True)
        )


@every(PATHS)
def test_xarray_reads_what_dhi_reads_and_it_comes_back(path, tmp_path):
    source, out = dhi_dfs.read(path), tmp_path / "a.nc"
    dfs("export", path, out)
    with decoded(out) as data:
        assert_allclose(seconds(data), instants(source), rtol=0, atol=2e-5)
        spectral = "frequency" in data.dims or "direction" in data.dims
        on_mesh = any(name == "MIKE_FM" for name, *_ in source.custom_blocks)
        items = source.items[1:] if "volume" in data else source.items
        for item, variable in zip(items, items_of(data), strict=True):
            assert variable.attrs.get("long_name", "") == item.name
            ours, theirs = variable.values, filled(source, item)
            if "volume" in data:
                wet = data.volume.notnull().values
                assert np.isnan(ours[:, ~wet]).all()
                ours, theirs = ours[:, wet], theirs[:, data.volume.values[wet].astype(int)]
            elif spectral:
                # In a dfsu the place runs fastest.
                ours = np.moveaxis(ours, 1, -1) if "place" in variable.dims else ours
            assert_array_equal(ours.reshape(theirs.shape), theirs)
        if spectral:
            return
        if on_mesh:
            check_mesh(path, out, data)
        elif source.items[0].axis.kind in ("EqD2", "EqD3"):
            check_grid(source, data)
    check_return(path, source, out, tmp_path)


def check_return(path, source, out, folder):
    with java("io.dfs4j.dfs.data.Dataset").open(str(path)) as before:
        back = folder / f"back.{before.geometry().extension()}"
        dfs("import", out, back)
        with java("io.dfs4j.dfs.data.Dataset").open(str(back)) as after:
            assert str(before.geometry().differenceFrom(after.geometry()).orElse("")) == ""
            assert before.geometry().layerCount() == after.geometry().layerCount()
    again = dhi_dfs.read(back)
    assert_allclose(instants(again), instants(source), rtol=0, atol=2e-5)
    for old, new in zip(source.items, again.items, strict=True):
        for fact in ("name", "eum_type", "eum_unit", "dtype", "value_type"):
            assert getattr(new, fact) == getattr(old, fact)
        assert_array_equal(filled(again, new), filled(source, old))


def test_gdal_places_a_grid_where_it_places_our_geotiff(tmp_path):
    dfs("export", TESTDATA / "bay.dfs2", tmp_path / "a.nc", "--item", 1)
    dfs("export", TESTDATA / "bay.dfs2", tmp_path / "a.tif")
    with rasterio.open(tmp_path / "a.nc") as netcdf, rasterio.open(tmp_path / "a.tif") as tiff:
        assert netcdf.crs.to_epsg() == tiff.crs.to_epsg() is not None
        assert_allclose(netcdf.bounds, tiff.bounds, rtol=0, atol=1e-3)


@every([*sorted((CORPUS.parent / "networks").glob("*.res1d")), TESTDATA / "sewer.res1d"])
def test_a_network_has_each_series_at_its_label_and_comes_back_as_series(path, tmp_path):
    """test_networks.py holds the series and their names against mikeio1d."""
    dfs("export", path, tmp_path / "a.nc")
    dfs("import", tmp_path / "a.nc", tmp_path / "back.dfs0")
    with java("io.dfs4j.dfs.data.Dataset").open(str(path)) as network:
        network.write(str(tmp_path / "direct.dfs0"))
    direct, back = dhi_dfs.read(tmp_path / "direct.dfs0"), dhi_dfs.read(tmp_path / "back.dfs0")

    def series(file):
        return sorted((item.name, json.dumps(filled(file, item).ravel().tolist())) for item in file.items)

    assert series(back) == series(direct)
    assert {(item.name, item.eum_type, item.eum_unit) for item in back.items} == {
        (item.name, item.eum_type, item.eum_unit) for item in direct.items
    }
    check_ugrid(tmp_path / "a.nc")
    with decoded(tmp_path / "a.nc") as data:
        assert_allclose(seconds(data), instants(direct), rtol=0, atol=2e-5)
        found = set()
        for variable in items_of(data):
            labels = data.mesh1d_node_label if "mesh" in variable.attrs else data.site_label
            for label, column in zip(labels.values, variable.values.T, strict=True):
                found.add(
                    (f"{variable.long_name}:{label}".removesuffix(":"), json.dumps(column.astype(float).tolist()))
                )
        assert found >= set(series(direct))
        if "mesh1d" in data:
            assert xugrid.Ugrid1d.from_dataset(data).n_node == data.sizes["mesh1d_nNodes"]
