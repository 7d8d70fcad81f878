"""What the commands write from network files, as mikeio1d, DHI's DFS library and geopandas read it."""

import csv
import shutil

import geopandas
import numpy as np
import pytest

import dhi_dfs
import dhi_network
from our_dfs import files
from project import CORPUS, TESTDATA, java
from test_export import dfs

SHARED = CORPUS.parent
# A quantity of each file, spelled loosely.
SOURCES = {
    TESTDATA / "sewer.res1d": "volume",
    CORPUS / "mikeio1d/network_river.res1d": "discharge in structure",
    CORPUS / "mikeio1d/network_cali.res11": "DISCHARGE",
    CORPUS / "sdk-examples/Vida96-3.res11": "WaterLevel",
    CORPUS / "mikeio1d/lts_event_statistics.res1d": "DischargeMaximumTime",
    SHARED / "networks/network.res1d": "discharge",
    SHARED / "networks/RR_Napa.res1d": "net rainfall",
    SHARED / "networks/lts_monthly_statistics.res1d": "SurchargeIntegratedMonthly",
    SHARED / "networks/written/quantity_text.res1d": "vandstandæ医",
}
RIVER, EVENTS = list(SOURCES)[1], list(SOURCES)[4]
TIMED = [path for path in SOURCES if path != EVENTS]
every_source = pytest.mark.parametrize("source", SOURCES, ids=lambda path: path.name)


def quartered(source, target):
    """The same network with other values, made without any code for networks."""
    shutil.copyfile(source, target)
    with files().dfsGenericOpenEdit(str(target)) as file:
        gap = np.float32(file.getFileInfo().getDeleteValueFloat())
        for step in range(file.getFileInfo().getTimeAxis().getNumberOfTimeSteps()):
            for item in range(1, file.getItemInfo().size() + 1):
                record = file.readItemTimeStep(item, step)
                values = np.array(record.getData())
                record.getData()[:] = np.where(values == gap, gap, values / 4)
                file.writeItemTimeStep(record)


@pytest.fixture(scope="module")
def written(corpus, tmp_path_factory):
    """By source and job, what mikeio1d reads; the job "source" is the source itself."""
    paths = {}
    for source, quantity in SOURCES.items():
        folder = tmp_path_factory.mktemp("network")
        out = {job: folder / (job + source.suffix) for job in ("quantity", "stored", "step", "stats", "diff", "concat")}
        first, second, other = (folder / (name + source.suffix) for name in "abc")
        dfs("copy", source, out["quantity"], "--item", quantity)
        dfs("copy", source, out["stored"], "--item", 2)
        dfs("copy", source, out["step"], "--step", 2)
        dfs("stats", source, out["stats"])
        quartered(source, other)
        dfs("diff", source, other, out["diff"])
        if source in TIMED:
            with java("io.dfs4j.dfs.data.Dataset").open(str(source)) as whole:
                whole.steps(0, 1).write(str(first))
                whole.steps(*range(2, whole.times().size())).write(str(second))
            dfs("concat", second, first, out["concat"])
        paths |= {(source, job): path for job, path in (out | {"source": source}).items() if path.exists()}
    judged = dhi_network.read(list(paths.values()), geometry=False)
    return {key: judged[path] for key, path in paths.items()}


def series(judged):
    """By place, with NaN for a gap."""
    columns = {place: np.frombuffer(raw, np.float32) for place, raw in judged["by place"].items()}
    return {
        place: np.where(np.isin(each, np.float32([-1e-35, -9999])), np.nan, each) for place, each in columns.items()
    }


def assert_same(found, expected, **tolerance):
    assert found.keys() == expected.keys()
    places = list(expected)
    np.testing.assert_allclose(
        [found[at] for at in places], [expected[at] for at in places], **tolerance or {"rtol": 0}
    )


@every_source
def test_copy_of_a_quantity(source, written):
    wanted = SOURCES[source].lower().replace(" ", "")
    whole, copy = written[source, "source"], written[source, "quantity"]
    expected = {at: raw for at, raw in whole["by place"].items() if at[0].lower().replace(" ", "") == wanted}
    assert expected
    assert copy["by place"] == expected
    assert copy["times"] == whole["times"]
    for name, columns in copy["by name"].items():
        np.testing.assert_array_equal(columns, whole["by name"][name])


@every_source
def test_copy_of_a_stored_item(source, written):
    with files().dfsGenericOpen(str(source)) as file:
        size = file.getItemInfo().get(1).getElementCount()
    copy = written[source, "stored"]["by place"]
    assert len(copy) == size
    assert copy.items() <= written[source, "source"]["by place"].items()


@every_source
def test_copy_of_a_step(source, written):
    whole, copy = written[source, "source"], written[source, "step"]
    assert copy["times"] == whole["times"][2:3]
    assert_same(series(copy), {at: values[2:3] for at, values in series(whole).items()})


@every_source
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_stats(source, written):
    figures = {"Min": np.nanmin, "Max": np.nanmax, "Mean": np.nanmean}
    expected = {
        (f"{label}: {at[0]}", *at[1:]): [figure(values.astype(float))]
        for at, values in series(written[source, "source"]).items()
        for label, figure in figures.items()
    }
    assert_same(series(written[source, "stats"]), expected, rtol=1e-6, atol=1e-30)


@every_source
def test_diff(source, written):
    expected = {at: values - values / 4 for at, values in series(written[source, "source"]).items()}
    assert_same(series(written[source, "diff"]), expected, rtol=1e-6, atol=1e-30)


@pytest.mark.parametrize("source", TIMED, ids=lambda path: path.name)
def test_concat(source, written):
    for part in "times", "by place":
        assert written[source, "concat"][part] == written[source, "source"][part]


def test_concat_of_two_runs(corpus, tmp_path):
    runs = [corpus / "mikeio1d/catchment_merge_a.res1d", SHARED / "networks/catchment_merge_b.res1d"]
    dfs("concat", *runs, tmp_path / "both.res1d", "--overlap", "first")
    first, second, both = dhi_network.read([*runs, tmp_path / "both.res1d"], geometry=False).values()
    later = np.array(second["times"]) > first["times"][-1]
    assert both["times"] == first["times"] + list(np.array(second["times"])[later])
    assert_same(series(both), {at: np.append(each, series(second)[at][later]) for at, each in series(first).items()})


def by_name(names, columns):
    found = {}
    for name, values in zip(names, columns, strict=True):
        found.setdefault(name, []).append(np.float32(values))
    return found


def test_all_series_have_the_names_of_mikeio1d(written, tmp_path):
    dfs("export", RIVER, tmp_path / "all.csv")
    dfs("export", RIVER, tmp_path / "all.dfs0")
    header, *rows = csv.reader((tmp_path / "all.csv").open(encoding="utf-8-sig"))
    items = dhi_dfs.read(tmp_path / "all.dfs0").items
    for found in (
        by_name([cell.rsplit(" [", 1)[0] for cell in header[1:]], np.array(rows).T[1:]),
        by_name([item.name for item in items], [item.values()[:, 0] for item in items]),
    ):
        np.testing.assert_equal(found, written[RIVER, "source"]["by name"])


def test_stats_by_location(written, tmp_path):
    for name in "peaks.csv", "peaks.geojson":
        dfs("stats", RIVER, tmp_path / name, "--item", "WaterLevel")
    peaks = [values.max() for at, values in series(written[RIVER, "source"]).items() if at[0] == "WaterLevel"]
    rows = list(csv.DictReader((tmp_path / "peaks.csv").open(encoding="utf-8-sig")))
    assert [np.float32(row["Max: WaterLevel [Water Level | meter]"]) for row in rows] == peaks
    points = geopandas.read_file(tmp_path / "peaks.geojson").to_crs(25832)
    assert list(np.float32(points["Max: WaterLevel"])) == peaks
    assert list(points["location"]) == [row["location"] for row in rows]
    np.testing.assert_allclose(points.get_coordinates(), [[float(row["x"]), float(row["y"])] for row in rows], 0, 0.01)


def test_a_network_with_no_projection_is_not_taken_for_degrees(corpus, tmp_path):
    dfs("export", corpus / "mikeio1d/catchment_merge_a.res1d", tmp_path / "areas.geojson")
    areas = geopandas.read_file(tmp_path / "areas.geojson")
    assert not areas.crs.is_geographic
    assert list(areas.geom_type) == ["Polygon"]
    assert all(area.exterior.is_ccw for area in areas.geometry)
