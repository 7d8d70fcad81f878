"""`dfs extract`, `concat`, `diff`, `stats`, `copy` and `repair` against NumPy, on what DHI's library reads."""

import csv
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.DfsuFile import DfsuUtil
from mikecore.Projections import Cartography, MapProjection
from numpy.testing import assert_allclose, assert_array_equal

import dhi_dfs
from dfs_model import TYPES
from project import CORPUS, TESTDATA, expected, java

SECONDS = {1400: 1, 1401: 60, 1402: 3600, 1403: 86400}
DIRECTIONS = {100003, 100095, 100133, 100243, 100407, 100408, 100435, 100507, 110034, 110287}
# Python takes seconds over each of the few files that have very many records.
FILES = [entry for entry in expected("dfs") if len(entry["items"]) * (entry["time"]["count"] + 10) < 6000]
PATHS = [CORPUS / entry["file"] for entry in FILES] + sorted(TESTDATA.glob("*.dfs*"))


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: "/".join(path.parts[-2:]))


def status(*args):
    sink = java("java.io.PrintWriter")(java("java.io.StringWriter")())
    errors = java("java.io.StringWriter")()
    return java("io.dfs4j.cli.Main").run(sink, java("java.io.PrintWriter")(errors), *map(str, args)), str(errors)


def produce(command, out, *args):
    """Runs a command whose arguments include `out`, and gives what DHI's library reads there."""
    assert status(command, *args) == (0, "")
    return dhi_dfs.read(out)


def delete_value(file, item):
    index = TYPES.index(item.dtype)
    return np.array(file.delete_values[index]).astype(item.dtype) if index < 5 else np.nan


def data(file, item):
    """Doubles indexed [step, position], with NaN for what is missing."""
    stored = item.values()
    return np.where(stored == delete_value(file, item), np.nan, stored.astype("float64"))


def as_result(values, file, item):
    """A computed value that hits the delete value must move aside, or it would read as missing."""
    rounded = values.astype(item.dtype)
    return np.where(rounded == delete_value(file, item), np.nextafter(rounded, np.inf), rounded)


def instants(file, origin):
    """Seconds after the start date of `origin`; the axis' own numbers if it has no dates."""
    time = file.time
    times = np.array(time.times) if time.step is None else time.offset + time.step * np.arange(file.steps)
    if time.start is None:
        return times
    shift = datetime.fromisoformat(time.start) - datetime.fromisoformat(origin.time.start)
    return shift.total_seconds() + times * SECONDS[time.unit]


def assert_same_instants(found, source, steps=slice(None)):
    assert_allclose(instants(found, source), instants(source, source)[steps], rtol=0, atol=1e-6)


def layered(file):
    return file.items[0].name == "Z coordinate"


def assert_keeps_the_rest(found, source, out):
    for part in ("static_items", "custom_blocks", "delete_values", "projection", "keys", "data_type"):
        assert getattr(found, part) == getattr(source, part), part
    if any(block[0] == "MIKE_FM" for block in source.custom_blocks):
        mesh = DfsFileFactory.DfsuFileOpen(str(out))
        assert mesh.NumberOfTimeSteps == found.steps
        assert not layered(source) or mesh.ItemInfo[0].ElementCount == mesh.NumberOfNodes
        mesh.Close()


def with_other_delete_values(file, steps, change=lambda values: values):
    """Some steps of a file, with float delete values of its own."""
    other = replace(file, delete_values=[float(np.float32(-7e-31)), *file.delete_values[1:]], statistics=1)
    items = []
    for item in file.items:
        old = item.values()[steps]
        new = change(old).astype(item.dtype)
        if item.dtype == "float32":
            new[(old == delete_value(file, item)) | np.isnan(new)] = delete_value(other, item)
        items.append(replace(item, records=[row.tobytes() for row in new]))
    return replace(other, items=items)


def full_turn(item):
    """None unless the EUM type is a compass direction."""
    return (2 * np.pi if item.eum_unit == 2400 else 360) if item.eum_type in DIRECTIONS else None


def weights(file, item):
    """Means over uneven steps count by their length, which the first or the last does not have."""
    lengths = np.diff(instants(file, file))
    if item.value_type < 3 or file.steps < 3 or np.ptp(lengths) < 1e-4 or lengths.min() < 0:
        return np.ones(file.steps)
    return np.r_[0, lengths] if item.value_type == 3 else np.r_[lengths, 0]


def assert_mean_direction(found, values, turn):
    mean = np.exp(2j * np.pi * values / turn).mean(axis=0).filled(np.nan)
    clear = np.abs(mean) > 1e-3
    assert_allclose(np.exp(2j * np.pi * found[clear] / turn), mean[clear] / np.abs(mean[clear]), atol=2e-6)
    assert np.isnan(found[np.isnan(mean)]).all()


# The statistics of a network have other static items, and test_network_outputs.py holds them against mikeio1d.
@each([path for path in PATHS if path.suffix.lower() not in (".res1d", ".res11")])
def test_stats(path, tmp_path):
    source, out = dhi_dfs.read(path), tmp_path / path.name
    found = produce("stats", out, path, out)
    assert_keeps_the_rest(found, source, out)
    assert_same_instants(found, source, slice(1))
    results = iter(found.items)
    for item in source.items:
        values = np.ma.masked_array(data(source, item), np.isnan(data(source, item)))
        for figure in ["mean"] if layered(source) and item is source.items[0] else ["min", "max", "mean"]:
            result = next(results)
            if figure == "mean" and full_turn(item):
                assert_mean_direction(data(found, result)[0], values, full_turn(item))
            elif figure == "mean":
                wanted = np.ma.average(values, axis=0, weights=weights(source, item)).filled(np.nan)
                assert_allclose(data(found, result)[0], as_result(wanted, found, result), rtol=2e-7)
            else:
                wanted = getattr(values, figure)(axis=0).filled(np.nan)
                assert_array_equal(data(found, result)[0], as_result(wanted, found, result))
            assert not np.isnan(result.values()).any()
    assert next(results, None) is None


@each(PATHS)
def test_diff(path, tmp_path):
    source, second, out = dhi_dfs.read(path), tmp_path / "b", tmp_path / path.name

    def shuffle(values):
        changed = np.roll(values, 1)
        return np.where(np.abs(changed) < 1e-25, np.nan, changed + 1) if values.dtype == "float32" else changed

    dhi_dfs.write(with_other_delete_values(source, slice(None), shuffle), second)
    other = dhi_dfs.read(second)
    found = produce("diff", out, path, second, out)
    assert_keeps_the_rest(found, source, out)
    assert_same_instants(found, source)
    for a, b, result in zip(source.items, other.items, found.items, strict=True):
        wanted = data(source, a) - (0 if layered(source) and a is source.items[0] else data(other, b))
        if turn := full_turn(a):
            wanted -= turn * np.round(wanted / turn)
        assert_array_equal(data(found, result), as_result(wanted, found, result))
    pairs = zip(source.items, other.items, strict=True)
    equal = all(np.array_equal(data(source, a), data(other, b), equal_nan=True) for a, b in pairs)
    assert status("diff", path, second) == (0 if equal else 1, "")


def piece(file, steps):
    """Later steps as a file with its own start date and delete value."""
    time, first = file.time, steps.start
    shift = timedelta(days=1) if time.start else timedelta()
    ahead = shift.total_seconds() / SECONDS.get(time.unit, 1)
    start = time.start and (datetime.fromisoformat(time.start) + shift).isoformat(" ")
    offset = time.offset + first * (time.step or 0) - ahead
    moved = replace(time, start=start, offset=offset, times=[at - ahead for at in time.times[steps]])
    return replace(with_other_delete_values(file, steps), time=moved)


SERIES = [CORPUS / entry["file"] for entry in FILES if entry["time"]["count"] > 3] + [TESTDATA / "gauges.dfs0"]


@each(SERIES)
def test_concat(path, tmp_path):
    gap = SERIES.index(path) % 2
    source, out = dhi_dfs.read(path), tmp_path / path.name
    times = instants(source, source)
    cut = next(step for step in range(source.steps // 2, source.steps) if times[step] > times[step - 1])
    head = [replace(item, records=item.records[:cut]) for item in source.items]
    dhi_dfs.write(replace(source, items=head, time=replace(source.time, times=source.time.times[:cut])), tmp_path / "a")
    dhi_dfs.write(piece(source, slice(cut + gap, None)), tmp_path / "b")
    if path.name == "lts_event_statistics.res1d":
        code, message = status("concat", tmp_path / "b", tmp_path / "a", out)
        assert (code, message.endswith("not times\n")) == (2, True)
        return
    found = produce("concat", out, tmp_path / "b", tmp_path / "a", out)
    kept = np.r_[0:cut, cut + gap : source.steps]
    assert (found.time.step is None) == (source.time.step is None or gap > 0)
    assert_same_instants(found, source, kept)
    assert_keeps_the_rest(found, source, out)
    for item, result in zip(source.items, found.items, strict=True):
        assert_array_equal(data(found, result), data(source, item)[kept])


@each([path for path in SERIES if path.suffix == ".dfsu"])
def test_copy_and_repair_of_a_mesh(path, tmp_path):
    source, out = dhi_dfs.read(path), tmp_path / path.name
    start = datetime.fromisoformat(source.time.start) + timedelta(seconds=instants(source, source)[2])
    found = produce("copy", out, path, out, "--item", len(source.items), "--from", start.isoformat())
    assert_keeps_the_rest(found, source, out)
    assert_same_instants(found, source, slice(2, None))
    assert found.items[-1].records == source.items[-1].records[2:]

    (tmp_path / "cut").write_bytes(path.read_bytes()[:-5])
    found = produce("repair", out, tmp_path / "cut", out, "--force")
    assert_keeps_the_rest(found, source, out)
    assert [item.records for item in found.items] == [item.records[:-1] for item in source.items]


def check_extract(path, tmp_path, points, indices, *options):
    source, out = dhi_dfs.read(path), tmp_path / "series.dfs0"
    options = ("--force", *options, "--point", *(f"{float(x)!r},{float(y)!r}" for x, y in points))
    found = produce("extract", out, path, out, *options)
    assert_same_instants(found, source)
    wanted = np.hstack([data(source, item)[:, indices] for item in source.items[layered(source) :]])
    assert_array_equal(np.hstack([data(found, item) for item in found.items]), wanted)
    assert status("extract", path, tmp_path / "series.csv", *options) == (0, "")
    _, *rows = csv.reader((tmp_path / "series.csv").read_text("utf-8-sig").splitlines())
    assert_array_equal(np.array([[cell or "nan" for cell in row[1:]] for row in rows], "float32"), np.float32(wanted))


@each([path for path in PATHS if path.suffix in (".dfs2", ".dfs3") and "spectra" not in str(path)])
def test_extract_from_a_grid(path, tmp_path):
    source = dhi_dfs.read(path)
    axis, place = source.items[0].axis, Cartography(*source.projection)
    local = source.projection[0] == "NON-UTM"
    nx, ny, nz = [*axis.counts, 1][:3]
    random = np.random.default_rng(1)
    j, k = np.r_[0, nx - 1, random.integers(nx, size=6)], np.r_[0, ny - 1, random.integers(ny, size=6)]
    inside = random.uniform(-0.45, 0.45, (2, len(j))) + 0.5 * local
    xy = list(zip((j + inside[0]) * axis.numbers[1][0], (k + inside[1]) * axis.numbers[1][1], strict=True))
    check_extract(path, tmp_path, [place.Xy2Proj(*at) for at in xy], j + nx * (k + ny * (nz - 1)))
    if not local:
        bottom = ["--layer", 0] if axis.kind == "EqD3" else []
        check_extract(path, tmp_path, [place.Xy2Geo(*at) for at in xy], j + nx * k, "--lonlat", *bottom)


def covers_an_area(entry):
    return entry["dataType"] == 2001 and entry.get("dfsu", {}).get("type", "").startswith(("Dfsu2D", "Dfsu3D"))


@each([CORPUS / entry["file"] for entry in FILES if covers_an_area(entry)] + [TESTDATA / "bay.dfsu"])
def test_extract_from_a_mesh(path, tmp_path):
    mesh = DfsFileFactory.DfsuFileOpen(str(path))
    mesh.Close()
    solid = mesh.NumberOfLayers > 0
    tops = DfsuUtil.FindTopLayerElements(mesh.ElementTable) if solid else np.arange(mesh.NumberOfElements)
    elements = np.unique(np.random.default_rng(1).choice(tops, 8))
    corners = [mesh.ElementTable[element] - 1 for element in elements]
    points = [(np.mean(mesh.X[nodes]), np.mean(mesh.Y[nodes])) for nodes in corners]
    check_extract(path, tmp_path, points, elements)
    if solid and np.diff(np.r_[-1, tops]).min() > 1:
        check_extract(path, tmp_path, points, elements - 1, "--layer", -2)
    if mesh.Projection.WKTString != "NON-UTM":
        projection = MapProjection(mesh.Projection.WKTString)
        check_extract(path, tmp_path, [projection.Proj2Geo(*at) for at in points], elements, "--lonlat")
