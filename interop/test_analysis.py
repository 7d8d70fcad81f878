"""`dfs calc`, `resample`, `stats --stat` and `waves` against NumPy, pandas and mikeio, as mikeio reads both ends."""

import mikeio
import mikeio.generic
import numpy as np
import pandas as pd
import pytest
from mikeio._spectral import calc_m0_from_spectrum
from numpy.testing import assert_allclose, assert_array_equal

import dhi_dfs
import dhi_network
from test_dataset import read_with_mikeio
from test_operations import data, status

pytestmark = pytest.mark.filterwarnings("ignore")

GEOMETRIES = [
    "mikeio/random.dfs0",
    "mikeio/waterlevel_viken.dfs0",
    "mikeio/tide1.dfs1",
    "sdk-examples/OresundHD.dfs2",
    "mikeio/Grid1.dfs3",
    "mikeio/HD2D.dfsu",
    "mikeio/basin_3d.dfsu",
    "mikeio/oresund_vertical_slice.dfsu",
    "mikeio/spectra/line_spectra.dfsu",
    "mikeio/spectra/area_spectra.dfsu",
]
each_geometry = pytest.mark.parametrize("name", GEOMETRIES)


@pytest.fixture
def run(corpus, tmp_path):
    """Runs a command on a file of the corpus, and gives the input and the output as they are read."""

    def run(command, name, *args, suffix=None, read=read_with_mikeio):
        source = corpus / name
        out = tmp_path / ("out" + (suffix or source.suffix))
        assert status(command, source, out, "--force", *args) == (0, "")
        return read(source), read(out)

    return run


def table(array):
    """Doubles indexed [step, position]."""
    return array.to_numpy().astype("float64").reshape(len(array.time), -1)


def close(found, wanted, tolerance=2e-7):
    assert np.isfinite(wanted).any()
    assert_allclose(found, wanted, rtol=tolerance, atol=tolerance * np.nanmax(np.abs(wanted)))


def seconds(times, origin):
    return np.asarray((times - origin) / pd.Timedelta(seconds=1))


def interpolated(times, values, new_times):
    old, new = seconds(times, times[0]), seconds(new_times, times[0])
    return np.column_stack([np.interp(new, old, column) for column in values.T])


def first_number(name):
    """Item 1 of a layered mesh is its heights."""
    return 2 if name.endswith(("_3d.dfsu", "_slice.dfsu")) else 1


@each_geometry
def test_calc_is_numpys(run, name):
    item = f"{{{first_number(name)}}}"
    source, out = run(
        "calc", name, f"New = if({item} > 0.01, sqrt({item}), -abs({item}) / 3)", f"{item} = 2 * {item} - 1"
    )
    a = table(source[0])
    close(table(out["New"]), np.where(a > np.float32(0.01), np.sqrt(a), -np.abs(a) / 3))
    close(table(out[0]), 2 * a - 1)
    assert out.items[:-1] == source.items
    for i in range(1, source.n_items):
        assert_array_equal(table(out[i]), table(source[i]))


def test_calc_gives_the_speed_that_mike_wrote_in_any_unit(run):
    source, out = run(
        "calc",
        "sdk-examples/OresundHD.dfsu",
        "S [Current Speed | knot] = hypot({U velocity}, {V velocity})",
        "D [Current Direction | degree] = atan2({U velocity}, {V velocity})",
        "{1} [ft]",
    )
    assert_allclose(table(out["S"]) * 1852 / 3600, table(source["Current speed"]), atol=1e-5)
    close(table(out["D"]), np.degrees(np.arctan2(table(source["U velocity"]), table(source["V velocity"]))) % 360)
    close(table(out[0]), table(source[0]) / 0.3048)
    assert out.items[0].unit == mikeio.EUMUnit.feet


@pytest.mark.parametrize("name", ["mikeio/HD2D.dfsu", "mikeio/oresund_sigma_z.dfsu"])
def test_calc_knows_positions_and_the_bed(run, name):
    source, out = run("calc", name, "X = x", "Y = y", "B = bed")
    geometry = source.geometry
    bed = geometry.element_coordinates[:, 2]
    if geometry.is_layered:
        lowest = [geometry.element_table[element] for element in geometry.bottom_elements]
        bed = np.repeat(
            [geometry.node_coordinates[nodes[: len(nodes) // 2], 2].mean() for nodes in lowest],
            geometry.n_layers_per_column,
        )
    for found, wanted in zip("XYB", [*geometry.element_coordinates.T[:2], bed], strict=True):
        close(table(out[found])[-1], wanted)


def test_calc_takes_one_step_of_a_further_file_and_the_bed_of_a_grid(run, corpus, tmp_path):
    name, first = "sdk-examples/OresundHD.dfs2", tmp_path / "first.dfs2"
    mikeio.generic.extract(corpus / name, first, start=0, end=1)
    source, out = run("calc", name, "Rise = {1} - {old:1}", "Level = {1} + bed", "--with", f"old={first}")
    close(table(out["Rise"]), table(source[0]) - table(source[0])[0])
    close(table(out["Level"]), table(source[0]) + dhi_dfs.read(corpus / name).static_items[0].values().ravel())


@each_geometry
def test_resample_is_numpys_interpolation(run, corpus, name):
    whole = read_with_mikeio(corpus / name)
    times, states = whole.time, [item.name for item in whole.items if item.data_value_type == 0]
    step = round((times[-1] - times[0]).total_seconds() / 7.3)
    source, out = run("resample", name, "--every", f"{step}s", *(f"--item={each}" for each in states))
    assert list(out.time) == list(pd.date_range(times[0], periods=8, freq=f"{step}s"))
    for old, new in zip(source[states], out, strict=True):
        close(table(new), interpolated(times, table(old), out.time))
    if first_number(name) == 2:
        close(out[0]._zn, interpolated(times, source[0]._zn.astype("float64"), out.time))


def test_resample_is_mikeios_and_turns_the_short_way(run, corpus):
    source, out = run("resample", "mikeio/wind_north_sea.dfsu", "--every", "20min")
    close(table(out[0]), table(source.interp_time(1200)[0]))
    turned = interpolated(source.time, np.unwrap(table(source[1]), period=360, axis=0), out.time)
    assert np.abs((table(out[1]) - turned + 180) % 360 - 180).max() < 1e-4

    model = corpus / "mikeio/consistency/oresundHD.dfs0"
    source, out = run("resample", "mikeio/oresundHD_run2.dfsu", "--like", model)
    assert list(out.time) == list(read_with_mikeio(model).time)


def test_short_gaps_are_filled_as_pandas_fills_them(run):
    source, out = run("resample", "fmdap/eq_ts_with_gaps.dfs0", "--max-gap", "3h")
    for old, new in zip(source, out, strict=True):
        series = old.to_pandas().astype("float64")
        known = series.index.to_series().where(series.notna())
        wanted = series.interpolate("time").where(known.bfill() - known.ffill() <= pd.Timedelta(hours=3))
        close(new.to_numpy(), wanted.to_numpy())
    assert np.isnan(out.to_numpy()).sum() < np.isnan(source.to_numpy()).sum()


@pytest.mark.parametrize("every", ["7s", "1min", "7min", "15min", "70min", "1d"])
@pytest.mark.parametrize("kind", ["accumulated", "stepaccumulated", "backwardStep", "forwardStep"])
def test_rain_keeps_its_total(run, kind, every):
    def fallen(rain):
        """The millimetres up to each step."""
        values, lengths = rain[0].to_numpy(), np.diff(seconds(rain.time, rain.time[0]))
        if kind.endswith("Step"):
            return np.cumsum([0, *(lengths * (values[1:] if kind == "backwardStep" else values[:-1]) / 1000)])
        return values if kind == "accumulated" else np.cumsum(values)

    source, out = run("resample", f"sdk-examples/Rain_{kind}.dfs0", "--every", every)
    assert out.items == source.items
    assert_allclose(fallen(out), interpolated(source.time, fallen(source)[:, None], out.time)[:, 0], atol=1e-7)
    assert abs(fallen(out)[-1] / fallen(source)[-1] - 1) < 1e-9


@pytest.mark.parametrize(
    ("name", "every", "rule"),
    [(name, "day", "D") for name in GEOMETRIES]
    + [("mike1d/Vida/M4234Q.dfs0", "month", "MS"), ("mike1d/Vida/M4234Q.dfs0", "year", "YS")],
)
def test_figures_by_period_are_pandas(run, name, every, rule):
    source, out = run("resample", name, "--every", every, "--stat", "mean,max,median")
    periods = pd.DataFrame(table(source[0]), source.time).resample(rule)
    for found, wanted in zip(list(out)[:3], [periods.mean(), periods.max(), periods.median()], strict=True):
        assert list(found.time) == list(wanted.index)
        close(table(found), wanted.to_numpy())


def numpy_figures(values, times, level):
    at = seconds(times, times[0])
    dry = np.isnan(values).all(axis=0)
    figures = [
        np.nansum(values, axis=0),
        np.nanstd(values, axis=0),
        *np.nanpercentile(values, [5, 50, 99.9], axis=0),
        at[np.argmax(np.nan_to_num(values, nan=-np.inf), axis=0)],
        np.trapezoid((values > np.float32(level)).astype(float), at, axis=0),
    ]
    return [np.where(dry, np.nan, figure) for figure in figures]


def figures_option(level):
    return "--stat", f"sum,std,p5,p50,p99.9,time-of-max,time-above={level}"


@each_geometry
def test_statistics_are_numpys(run, corpus, name):
    level = f"{np.nanmean(read_with_mikeio(corpus / name)[0].to_numpy()):.3g}"
    source, out = run("stats", name, "--item", first_number(name), *figures_option(level))
    for found, wanted in zip(out, numpy_figures(table(source[0]), source.time, float(level)), strict=True):
        close(table(found)[0], wanted)


def test_a_percentile_is_mikeios_and_a_spread_of_directions_is_circular(run, corpus, tmp_path):
    name = "mikeio/wind_north_sea.dfsu"
    mikeio.generic.quantile(str(corpus / name), str(tmp_path / "theirs.dfsu"), q=0.95, items=[0])
    _, out = run("stats", name, "--stat", "p95", "--item", 1)
    close(table(out[0]), table(mikeio.read(tmp_path / "theirs.dfsu")[0]))

    source, out = run("stats", name, "--stat", "std", "--item", 2)
    length = np.abs(np.exp(1j * np.radians(table(source[1]))).mean(axis=0))
    close(table(out[0])[0], np.degrees(np.sqrt(-2 * np.log(length))))


def test_networks_as_mikeio1d_reads_them(corpus, tmp_path):
    paths = [corpus.parent / "networks/network.res1d"]
    for command, *args in (
        ("calc", "WaterLevel = {WaterLevel} - 0.35", "Twice = 2 * {Discharge}"),
        ("resample", "--every", "7min"),
        ("stats", "--item", "WaterLevel", *figures_option(195)),
    ):
        paths.append(tmp_path / f"{command}.res1d")
        assert status(command, paths[0], paths[-1], *args) == (0, "")
    source, computed, resampled, figures = dhi_network.read(paths, geometry=False).values()
    places = {
        quantity: [name.removeprefix(quantity) for name in source["by name"] if name.startswith(quantity + ":")]
        for quantity in ("WaterLevel", "Discharge")
    }

    def series(file, name, like=None):
        return np.column_stack([file["by name"][name + place][0] for place in places[like or name]]).astype("float64")

    levels, times = series(source, "WaterLevel"), pd.to_datetime(source["times"])
    close(series(computed, "WaterLevel"), levels - 0.35)
    close(series(computed, "Twice", "Discharge"), 2 * series(source, "Discharge"))
    for name in places:
        # mikeio1d gives times to the millisecond.
        wanted = interpolated(times, series(source, name), pd.to_datetime(resampled["times"]))
        close(series(resampled, name), wanted, 1e-5)
    names = ["Sum", "Std", "P5", "P50", "P99.9", "Time of max", "Time above 195"]
    for name, wanted in zip(names, numpy_figures(levels, times, 195), strict=True):
        close(series(figures, name + ": WaterLevel", "WaterLevel")[0], wanted, 1e-6)


def stored_values(path):
    """Indexed [item, step, index], through DHI's library, since mikeio reads no values on the nodes of a line."""
    file = dhi_dfs.read(path)
    return np.array([data(file, item) for item in file.items])


@pytest.mark.parametrize(
    ("name", "suffix"),
    [
        ("pt_spectra.dfsu", ".dfs0"),
        ("line_spectra.dfsu", ".dfsu"),
        ("area_spectra.dfsu", ".dfsu"),
        ("MIKE21SW_dir_sector_area_spectra.dfsu", ".dfsu"),
        ("line_spectra_degrees.dfsu", ".dfsu"),
    ],
)
def test_wave_parameters_are_numpys(run, corpus, name, suffix):
    source = read_with_mikeio(corpus / "mikeio/spectra" / name)
    _, (hm0, tp, tm02, direction) = run("waves", "mikeio/spectra/" + name, suffix=suffix, read=stored_values)
    f, theta = source.geometry.frequencies.astype("float64"), source.geometry.directions.astype("float64")
    per_degree = source[0].to_numpy().astype("float64").reshape(len(source.time), -1, len(theta), len(f))
    if "Action" in source[0].name:
        per_degree = per_degree * 2 * np.pi * f * np.pi / 180
    ratio = f[1] / f[0]
    energy = per_degree * (theta[1] - theta[0]) * f * (ratio - 1 / ratio) / 2
    m0 = energy.sum(axis=(2, 3))
    waves = m0 > 0
    assert waves.mean() > 0.5
    assert_allclose(hm0, 4 * np.sqrt(m0), rtol=1e-5)
    assert_allclose(tp[waves], 1 / f[per_degree.sum(axis=2).argmax(axis=2)][waves], rtol=1e-6)
    assert_allclose(tm02[waves], np.sqrt(m0 / (energy * f**2).sum(axis=(2, 3)))[waves], rtol=1e-5)
    mean = np.angle((energy.sum(axis=3) * np.exp(1j * np.radians(theta))).sum(axis=2), deg=True)
    assert np.abs((direction - mean + 180) % 360 - 180)[waves].max() < 1e-3

    # mikeio makes the last bin narrower, and starts its tail in the middle of that bin.
    for option, tail in (([], False), (["--tail"], True)):
        _, ours = run("waves", "mikeio/spectra/" + name, *option, suffix=suffix, read=stored_values)
        theirs = 4 * np.sqrt(calc_m0_from_spectrum(per_degree, f, theta, tail=tail))
        assert_allclose(ours[0, -1], theirs[-1], rtol=0.02 if tail else 0.005)


@pytest.mark.parametrize(
    ("whole", "other", "suffix", "parameters"),
    [
        ("pt_spectra.dfsu", "pt_spectra.dfs2", ".dfs0", [0, 1, 2, 3]),
        ("pt_spectra.dfsu", "pt_freq_spectra.dfsu", ".dfs0", [0, 1, 2]),
        ("area_spectra.dfsu", "area_freq_spectra.dfsu", ".dfsu", [0, 1, 2]),
        ("line_spectra.dfsu", "line_dir_spectra.dfsu", ".dfsu", [0, 3]),
    ],
)
def test_wave_parameters_are_those_of_the_spectra_that_mike_integrated(run, whole, other, suffix, parameters):
    _, wanted = run("waves", "mikeio/spectra/" + whole, suffix=suffix, read=stored_values)
    _, found = run("waves", "mikeio/spectra/" + other, suffix=suffix, read=stored_values)
    assert_allclose(found[:, 1:], wanted[parameters, 1:], rtol=1e-5)
