"""Imports of netCDF: DHI's library must read from them what xarray reads from the source."""

import zlib

import h5py
import netCDF4
import numpy as np
import pandas as pd
import pytest
import xarray as xr
import xugrid
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.Projections import Cartography
from numpy.testing import assert_allclose, assert_array_equal
from pyproj import CRS

import dhi_dfs
from project import CORPUS, java
from test_export import dfs, instants, run
from test_netcdf_out import filled, seconds

RASTERS = CORPUS.parent / "rasters"
NC4, FORMATS = "NETCDF4", ["NETCDF3_CLASSIC", "NETCDF3_64BIT", "NETCDF3_64BIT_DATA", "NETCDF4_CLASSIC", "NETCDF4"]
LON, LAT = {"units": "degrees_east"}, {"units": "degrees_north"}


def sample(lon=None, lat=None, steps=5):
    lon = np.arange(9) * 0.25 + 10 if lon is None else lon
    lat = 57 - np.arange(7) * 0.25 if lat is None else lat
    noise = np.random.default_rng(1).normal(10, 5, (2, steps, len(lat), len(lon))).astype("float32")
    noise[:, 1:, 2, 1:3] = np.nan
    axes = ("time", "latitude", "longitude")
    return xr.Dataset(
        {
            name: (axes, each, {"units": "m s**-1", "long_name": f"10 metre {name[0].upper()} wind component"})
            for name, each in zip(("u10", "v10"), noise, strict=True)
        },
        {
            "time": pd.date_range("2024-02-28T18", periods=steps, freq="7h"),
            "latitude": ("latitude", lat, LAT),
            "longitude": ("longitude", lon, LON),
        },
    )


def saved(data, folder, **options):
    data.to_netcdf(folder / "in.nc", engine="netcdf4", **options)
    return folder / "in.nc"


def imported(path, folder, *options, extension="dfs2"):
    dfs("import", path, folder / f"out.{extension}", *options)
    return dhi_dfs.read(folder / f"out.{extension}")


def refused(path, folder, *parts, options=()):
    status, err = run("import", path, folder / "no.dfs2", *options)
    assert status == 2
    assert all(part in err for part in (path.name, *parts)), err
    assert not (folder / "no.dfs2").exists()


def same_grid(file, data, x="longitude", y="latitude", time="time"):
    """The values, positions and dates, with xarray's sorted as MIKE has them."""
    if x.startswith("lon"):
        west = file.projection[1] - 1e-3
        assert -180.001 <= west < 180
        data = data.assign_coords({x: (data[x].astype(float) - west) % 360 + west})
    data = data.sortby([x, y]).transpose(*[each for each in [time] if each in data.dims], ..., y, x)
    (nx, ny, *_), (dx, dy, *_) = file.items[0].axis.counts, file.items[0].axis.numbers[1]
    place = Cartography(*file.projection)
    assert_allclose([place.Xy2Proj(j * dx, 0)[0] for j in range(nx)], data[x], rtol=0, atol=1e-3 * dx)
    assert_allclose([place.Xy2Proj(0, k * dy)[1] for k in range(ny)], data[y], rtol=0, atol=1e-3 * dy)
    for item in file.items:
        ours = filled(file, item)
        assert_array_equal(ours, data[item.name].values.astype(item.dtype).reshape(ours.shape))
    if time in data.coords:
        since = (data[time].values - np.datetime64("2000-01-01")) / np.timedelta64(1, "s")
        assert_allclose(instants(file), since, rtol=0, atol=1e-4)


def check(path, folder, **names):
    file = imported(path, folder)
    with xr.open_dataset(path) as data:
        assert [item.name for item in file.items] == [name for name in data.data_vars if data[name].ndim > 1]
        same_grid(file, data, **names)
    return file


def quantities(file):
    return [str(java("io.dfs4j.eum.EumItem").of(item.eum_type).getDescription()) for item in file.items]


def levels(file):
    return next(np.frombuffer(raw, dtype) for name, dtype, raw in file.custom_blocks if name == "Levels")


def test_gebco(corpus, tmp_path):
    path = next(RASTERS.glob("gebco*"))
    assert quantities(check(path, tmp_path, x="lon", y="lat")) == ["Bathymetry"]
    assert imported(path, tmp_path, "--bathymetry", 10, "--force").custom_blocks[0][0] == "M21_Misc"


def test_gfs(corpus, tmp_path):
    file = check(RASTERS / "gfs_wind.nc", tmp_path, x="lon", y="lat")
    assert quantities(file) == ["Air Pressure", "Wind Velocity", "Wind Velocity"]
    assert [item.eum_unit for item in file.items] == [6100, 2000, 2000]


def test_copernicus_keeps_its_uneven_levels(corpus, tmp_path):
    path = next(RASTERS.glob("cmems*"))
    file = imported(path, tmp_path, extension="dfs3")
    assert quantities(file) == ["Temperature", "Salinity"]
    dfs("export", tmp_path / "out.dfs3", tmp_path / "back.nc")
    with xr.open_dataset(path) as data, xr.open_dataset(tmp_path / "back.nc") as back:
        same_grid(file, data.sortby("depth", ascending=False))
        assert_array_equal(levels(file).astype("float32"), -data.depth.values[::-1])
        assert_array_equal(back.z, levels(file))


PACKED = {"dtype": "int16", "scale_factor": 0.0013, "add_offset": 9.7, "_FillValue": -32767}


@pytest.mark.parametrize("unlimited", [[], ["time"]])
@pytest.mark.parametrize("form", FORMATS)
def test_each_format(form, unlimited, tmp_path):
    """An odd number of shorts makes a record that needs padding."""
    path = saved(sample(), tmp_path, format=form, unlimited_dims=unlimited, encoding={"u10": PACKED})
    assert quantities(check(path, tmp_path)) == ["Wind Velocity"] * 2


@pytest.mark.parametrize(
    "encoding",
    [
        {"zlib": True, "shuffle": True, "chunksizes": (2, 3, 4)},
        {"zlib": True, "shuffle": False, "chunksizes": (5, 1, 1)},
        {"zlib": True, "fletcher32": True, "dtype": "float64", "chunksizes": (3, 7, 9)},
        {"fletcher32": True, **PACKED},
        {**PACKED, "scale_factor": np.float32(0.0013), "add_offset": np.float32(9.7)},
        {"dtype": "uint8", "scale_factor": 0.25, "add_offset": -20.0, "_FillValue": 255},
        {"dtype": "int8", "_Unsigned": "true", "scale_factor": 0.25, "add_offset": -20.0, "_FillValue": -1},
        {"dtype": "uint16", "scale_factor": 0.001, "add_offset": -20.0, "_FillValue": 0},
        {"dtype": "int32", "scale_factor": 1e-6, "missing_value": -(10**9), "_FillValue": None},
        {"dtype": "uint32", "scale_factor": 1e-8, "add_offset": -10.0, "_FillValue": 1},
        {"dtype": "int64", "scale_factor": 1e-12, "_FillValue": -1},
        {"_FillValue": 1e20},
    ],
    ids=str,
)
def test_each_encoding(encoding, tmp_path):
    check(saved(sample(), tmp_path, encoding={"u10": encoding}), tmp_path)


@pytest.mark.parametrize(
    "lon",
    [
        np.arange(0, 360, 7.5),
        np.arange(0, 360, 0.1, "float32"),
        np.arange(-180, 180, 30.0),
        np.arange(340, 350, 0.5),
        np.arange(170, 190, 2.0),
        np.array([350, 355, 0, 5, 10.0]),
        np.array([0, 5, 10, 350, 355.0]),
        np.array([170, 175, -180, -175.0]),
        np.arange(330, -1, -30.0),
    ],
    ids=lambda lon: f"{lon[0]}..{lon[-1]}",
)
def test_longitudes(lon, tmp_path):
    check(saved(sample(lon, steps=2), tmp_path), tmp_path)


@pytest.mark.parametrize("order", [("time", "longitude", "latitude"), ("latitude", "longitude", "time")])
def test_any_order_of_dimensions(order, tmp_path):
    check(saved(sample().transpose(*order), tmp_path, encoding={"u10": {"zlib": True}}), tmp_path)


@pytest.mark.parametrize(
    ("units", "calendar", "first", "step"),
    [
        ("hours since 1900-01-01 00:00:00.0", "gregorian", 1_088_000, 1),
        ("days since 1-1-1 00:00:0.0", "standard", 738_036.5, 0.125),
        ("hours since 1500-02-29", "standard", 4_500_000, 6),
        ("days since 1950-01-01T00:00:00Z", "standard", 27_000.5, 1 / 24),
        ("minutes since 2024-03-01 12:00 +01:30", "proleptic_gregorian", -5, 10),
        ("milliseconds since 1970-01-01", "standard", 1_700_000_000_250, 500),
    ],
)
def test_units_of_time(units, calendar, first, step, tmp_path):
    numbers = first + step * np.arange(5)
    data = sample().assign_coords(time=("time", numbers, {"units": units, "calendar": calendar}))
    file = imported(saved(data, tmp_path), tmp_path)
    theirs = netCDF4.date2num(netCDF4.num2date(numbers, units, calendar), "seconds since 2000-01-01", calendar)
    assert_allclose(instants(file), theirs, rtol=0, atol=1e-4)
    assert file.time.step is not None


def test_the_new_era5(tmp_path):
    data = sample().rename(time="valid_time").assign_coords(number=0, expver=("valid_time", ["0001"] * 5))
    data.u10.attrs["standard_name"] = "unknown"
    encoding = {"valid_time": {"units": "seconds since 1970-01-01", "dtype": "int64"}, "u10": {"zlib": True}}
    assert (
        quantities(check(saved(data, tmp_path, encoding=encoding), tmp_path, time="valid_time"))[0] == "Wind Velocity"
    )


def test_the_old_era5_with_final_and_preliminary_data(tmp_path):
    data = sample()
    final = data.time < data.time[3]
    both = xr.concat([data.where(final), data.where(~final)], pd.Index([1, 5], name="expver"))
    path = saved(both.transpose("time", "expver", ...), tmp_path, format="NETCDF3_64BIT")
    same_grid(imported(path, tmp_path), data)


def test_a_forecast_has_its_valid_times(tmp_path):
    data = sample()
    issued = data.time.values[0] - np.timedelta64(6, "h")
    forecast = data.rename(time="step").assign_coords(
        step=data.time.values - issued,
        time=((), issued, {"standard_name": "forecast_reference_time"}),
        valid_time=("step", data.time.values, {"standard_name": "time"}),
    )
    same_grid(imported(saved(forecast, tmp_path), tmp_path), data)


def test_pressure_levels_are_items_and_item_picks_other_axes(tmp_path):
    data = sample()
    level = xr.DataArray([1000.0, 850.0], dims="level", attrs={"units": "hPa", "positive": "down"})
    data["t"] = (data.u10 * level).assign_attrs(units="K", standard_name="air_temperature")
    data["q"] = data.t * 2
    path = saved(data.assign_coords(level=level), tmp_path)
    file = imported(path, tmp_path, "--item", "t 850 hPa", "--item", "v10", "--quantity", "v10=Wind speed")
    assert quantities(file) == ["Temperature", "Wind speed"]
    same_grid(file, data.assign({"t 850 hPa": data.t.isel(level=1)}))
    data["flat"] = data.u10.isel(time=0, drop=True)
    path = saved(data.assign_coords(level=level), tmp_path)
    assert [item.name for item in imported(path, tmp_path, "--item", "flat", "--force").items] == ["flat"]
    refused(path, tmp_path, "flat(latitude, longitude)", options=("--item", "flat", "--item", "t"))
    refused(path, tmp_path, "nothing", options=("--item", "nothing"))


@pytest.mark.parametrize("form", ["NETCDF3_CLASSIC", NC4])
def test_stations_and_a_single_point(form, tmp_path):
    data = sample().u10.isel(latitude=0, longitude=[0, 1]).rename(longitude="station")
    data = data.assign_coords(station=["Esbjerg", "Rømø"], lon=("station", [8.4, 8.5], LON)).T
    file = imported(saved(data, tmp_path, format=form), tmp_path, extension="dfs0")
    assert [item.name for item in file.items] == ["u10 Esbjerg", "u10 Rømø"]
    assert_array_equal([filled(file, item).ravel() for item in file.items], data)
    point = sample().isel(latitude=[0], longitude=[0])
    file = imported(saved(point, tmp_path, format=form), tmp_path, "--force", extension="dfs0")
    assert_array_equal(filled(file, file.items[1]).ravel(), point.v10.values.ravel())


@pytest.mark.parametrize(("units", "metres"), [("m", 1), ("km", 1000)])
def test_a_projected_grid(units, metres, tmp_path):
    data = sample(500_000 + 500.0 * np.arange(9), 6_200_000 - 250.0 * np.arange(7)).rename(longitude="x", latitude="y")
    scaled = data.assign_coords({name: (name, data[name].values / metres, {"units": units}) for name in "xy"})
    scaled["crs"] = ((), 0, CRS(25832).to_cf())
    scaled.u10.attrs["grid_mapping"] = "crs"
    file = imported(saved(scaled, tmp_path), tmp_path)
    assert CRS(file.projection[0]).to_epsg() == 25832
    same_grid(file, data, x="x", y="y")
    del scaled.crs.attrs["crs_wkt"]
    refused(saved(scaled, tmp_path), tmp_path, "transverse_mercator", "--projection")
    same_grid(imported(tmp_path / "in.nc", tmp_path, "--projection", "EPSG:25832", "--force"), data, x="x", y="y")


@pytest.mark.parametrize("fill", [None, False, -1.0])
def test_what_was_never_written_is_a_gap(fill, tmp_path):
    path = saved(sample().drop_vars(["u10", "v10"]), tmp_path, unlimited_dims=["time"])
    with netCDF4.Dataset(path, "a") as file:
        axes = ("time", "latitude", "longitude")
        file.createVariable("some", ">f4", axes, endian="big", zlib=True, chunksizes=(1, 4, 3), fill_value=fill)
        file["some"][1, :4, 3:6] = 0
        file.createVariable("none", "f4", axes, fill_value=fill)
    file = imported(path, tmp_path)
    wanted = np.full((5, 7, 9), np.nan)
    assert_array_equal(filled(file, file.items[1]).reshape(wanted.shape), wanted)
    wanted[1, 3:, 3:6] = 0
    assert_array_equal(filled(file, file.items[0]).reshape(wanted.shape), wanted)


def test_a_mesh_of_xugrid(tmp_path):
    x, y = np.array([0, 1, 1, 0, 2.0]) + 10, np.array([0, 0, 1, 1, 0.5]) + 55
    grid = xugrid.Ugrid2d(x, y, -1, np.array([[0, 1, 2, 3], [1, 4, 2, -1]]))
    data = xr.Dataset(
        {"level": (("time", grid.face_dimension), np.arange(10.0).reshape(5, 2))}, {"time": sample().time}
    )
    data.level.attrs = {"mesh": grid.name, "location": "face"}
    path = saved(xugrid.UgridDataset(data.astype("float32"), grid).ugrid.to_dataset(), tmp_path)
    file = imported(path, tmp_path, "--projection", "LONG/LAT", extension="dfsu")
    assert_array_equal(filled(file, file.items[0]), data.level)
    mesh = DfsFileFactory.DfsuFileOpen(str(tmp_path / "out.dfsu"))
    mesh.Close()
    assert_array_equal([mesh.X, mesh.Y], [x, y])
    assert [list(nodes) for nodes in mesh.ElementTable] == [[1, 2, 3, 4], [2, 5, 3]]
    with xr.open_dataset(path) as again:
        assert_allclose(instants(file), seconds(again))


def test_what_no_mike_file_holds_is_refused_by_name(tmp_path):
    data = sample()
    for calendar, units, word in (
        ("360_day", "days", "360_day"),
        ("noleap", "days", "noleap"),
        ("", "months", "months"),
    ):
        times = ("time", np.arange(5), {"units": f"{units} since 2000-01-01", "calendar": calendar})
        refused(saved(data.assign_coords(time=times), tmp_path), tmp_path, word)
    refused(saved(sample(lat=np.array([50, 51, 52.004, 53.0001])), tmp_path), tmp_path, "latitude", "uneven")
    j, k = np.meshgrid(np.arange(9.0), np.arange(7.0))
    plain = data.rename(longitude="i", latitude="j").drop_vars(["i", "j"])
    bent = plain.assign_coords(lon=(("j", "i"), j + k * k / 50, LON), lat=(("j", "i"), k, LAT))
    refused(saved(bent, tmp_path), tmp_path, "curvilinear")
    rotated = data.rename(longitude="rlon", latitude="rlat")
    rotated.rlon.attrs, rotated.rlat.attrs = {"standard_name": "grid_longitude"}, {"standard_name": "grid_latitude"}
    refused(saved(rotated, tmp_path), tmp_path, "rotated pole")


def test_damage_to_netcdf_4(tmp_path):
    data = xr.zeros_like(sample(steps=40)[["u10"]])
    path = saved(data, tmp_path, encoding={"u10": {"zlib": True, "chunksizes": (40, 7, 9), "complevel": 1}})
    whole, chunk = path.read_bytes(), zlib.compress(bytes(40 * 7 * 9 * 4), 1)
    path.write_bytes(whole[:-10])
    refused(path, tmp_path, "cut")
    bomb = zlib.compress(bytes(30_000), 9)
    assert chunk in whole
    assert len(bomb) <= len(chunk)
    path.write_bytes(whole.replace(chunk, bomb.ljust(len(chunk), b"\0")))
    refused(path, tmp_path, "u10", "inflates past")
    whole = saved(sample(), tmp_path, encoding={"u10": {"fletcher32": True}}).read_bytes()
    path.write_bytes(whole.replace(sample().u10.values.tobytes()[:8], bytes(8)))
    refused(path, tmp_path, "u10", "checksum")
    refused(saved(sample(), tmp_path, encoding={"u10": {"compression": "szip"}}), tmp_path, "u10", "szip")


def hdf(path, extra=lambda file: None, **options):
    """What only HDF5's own library writes."""
    with h5py.File(path, "w", libver=("v110", "v110")) as file:
        variable = file.create_dataset("v", data=sample().u10.values, **options)
        for index, (name, units) in enumerate((("time", "hours since 2020-01-01"), ("y", "m"), ("x", "m"))):
            scale = file.create_dataset(name, data=np.arange(variable.shape[index]))
            scale.attrs["units"] = units
            scale.make_scale(name)
            variable.dims[index].attach_scale(scale)
        extra(file)
    return path


@pytest.mark.parametrize("most", [None, (None, 7, 9), (None, None, 9), (5, None, 9), (5, 20, 20)], ids=str)
def test_each_index_of_chunks_is_read_right_or_refused(most, tmp_path):
    path = hdf(tmp_path / "in.nc", chunks=(2, 2, 4), maxshape=most)
    if most and most[0] == 5:
        refused(path, tmp_path, "index of chunks")
    else:
        file = imported(path, tmp_path)
        assert_array_equal(filled(file, file.items[0]), sample().u10.values.reshape(5, -1))


def test_no_other_file_is_read(tmp_path):
    other = str(hdf(tmp_path / "other.nc"))
    linked = hdf(tmp_path / "in.nc", lambda file: file.update(w=h5py.ExternalLink(other, "/v")))
    assert [item.name for item in imported(linked, tmp_path).items] == ["v"]
    (tmp_path / "values").touch()
    refused(hdf(tmp_path / "in.nc", external=str(tmp_path / "values")), tmp_path, "External")
    layout = h5py.VirtualLayout((5, 7, 9), "f4")
    layout[:] = h5py.VirtualSource(other, "v", (5, 7, 9))
    refused(hdf(tmp_path / "in.nc", lambda file: file.create_virtual_dataset("w", layout)), tmp_path, "Virtual")
