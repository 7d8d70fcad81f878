"""Networks as dfs4j reads them, against mikeio1d."""

import math
from collections import defaultdict

import numpy as np
import pytest

import dhi_network
from our_dfs import files
from project import CORPUS, TESTDATA, java

PATHS = sorted(path for path in CORPUS.parent.rglob("*.*") if path.suffix.lower() in (".res1d", ".res11"))
PATHS.append(TESTDATA / "sewer.res1d")
every_file = pytest.mark.parametrize("path", PATHS, ids=lambda path: path.name)


@pytest.fixture(scope="module")
def judged(corpus):
    return dhi_network.read(PATHS)


def network_of(path):
    with files().dfsGenericOpen(str(path)) as file:
        return java("io.dfs4j.dfs.network.Network").read(file)


def plain(value):
    """Comparable with ==: what the file does not give is None, be it NaN here or a delete value there."""
    if isinstance(value, dict):
        return {plain(key): plain(each) for key, each in value.items()}
    if isinstance(value, list):
        return [plain(each) for each in value]
    if isinstance(value, float) and (math.isnan(value) or value in (float(np.float32(-1e-35)), -1e-255, -9999)):
        return None
    return value


def fields(record, *names):
    return [getattr(record, name)() for name in names]


def line(points):
    return [fields(point, "x", "y", "distance") for point in points]


def section(shape, network):
    """DHI's reader drops the id of a rectangle, and where the sections of a res11 file lie."""
    return shape and [
        "" if shape.shape().name() == "RECTANGLE" else shape.id(),
        shape.shape().name(),
        *fields(shape, "centerLevel", "diameter", "width", "height"),
        [fields(point, "x", "z") for point in shape.points()],
        {int(marker): int(at) for marker, at in shape.markers().items()},
        [] if network.format() == "res11" else line(shape.line()),
    ]


def grid_point(point, network):
    structures = [fields(each, "id", "type") for each in point.structures()]
    numbers = fields(point, "chainage", "x", "y", "bottomLevel")
    return [point.kind().name(), *numbers, section(point.crossSection(), network), structures]


def test_no_file_is_missed(corpus):
    assert len(PATHS) >= 22


@every_file
def test_nodes(path, judged):
    numbers = ("x", "y", "bottomLevel", "groundLevel", "criticalLevel", "diameter")
    ours = [[node.id(), node.kind().name(), *fields(node, *numbers)] for node in network_of(path).nodes()]
    assert plain(ours) == plain(judged[path]["nodes"])


@every_file
def test_reaches_with_their_grid_points_sections_and_structures(path, judged):
    names = ("id", "name", "topoId", "startNode", "endNode", "structureReach", "reversed")
    network = network_of(path)
    for reach, theirs in zip(network.reaches(), judged[path]["reaches"], strict=True):
        assert plain([*fields(reach, *names), line(reach.line())]) == plain(theirs[:-1])
        for point, their_point in zip(reach.gridPoints(), theirs[-1], strict=True):
            assert plain(grid_point(point, network)) == plain(their_point)


@every_file
def test_catchments(path, judged):
    ours = [
        [*fields(area, "id", "name", "type", "area", "x", "y"), [point[:2] for point in line(area.outline())]]
        for area in network_of(path).catchments()
    ]
    assert plain(ours) == plain(judged[path]["catchments"])


@every_file
def test_constant_tables(path, judged):
    network = network_of(path)
    ours = [
        [
            *fields(table, "id", "description"),
            *fields(table.quantity(), "getItemInt", "getUnitInt"),
            *fields(table, "interpolated", "globalValue"),
            {node: float(value) for node, value in table.nodeValues().items()},
            [fields(stretch, "reach", "from_", "to", "value") for stretch in table.reachValues()],
        ]
        for table in network.constants()
    ]
    # DHI's reader makes up a table from the nodes of version 1.1, and an empty one for the marks of a res11 file.
    made_up = "CriticalLevel" if network.version() == "1.1" else "UndefinedUserMark"
    theirs = [table for table in judged[path]["constants"] if table[0] != made_up]
    assert plain(ours) == plain(theirs)


@every_file
def test_times_and_series(path, judged):
    by_place, by_name = {}, defaultdict(list)
    with files().dfsGenericOpen(str(path)) as file:
        times = np.array([str(time) for time in file.getDateTimes()], "datetime64[us]")
        for quantity in java("io.dfs4j.dfs.network.Network").read(file).quantities():
            eum = fields(quantity.quantity(), "getItemInt", "getUnitInt")
            for value, at in enumerate(quantity.locations()):
                stored = file.readTimeSeries(quantity.storedItem(value), quantity.storedIndex(value))[0]
                series = np.array(stored, np.float32)
                kind = at.kind().name().replace("STRUCTURE", "REACH")
                by_place[quantity.id(), *eum, kind, *fields(at, "index", "gridPoint", "structure")] = series.tobytes()
                by_name[at.seriesName(quantity.id())].append(series)
    theirs = judged[path]
    assert np.all(abs(times - np.array(theirs["times"], "datetime64[us]")) <= np.timedelta64(500, "us"))
    assert by_place == theirs["by place"]
    assert by_name.keys() == theirs["by name"].keys()
    for name, columns in theirs["by name"].items():
        # mikeio1d turns the times of events into dates; their stored values were compared by place.
        if columns[0].dtype.kind == "f":
            np.testing.assert_array_equal(by_name[name], columns, name)


@every_file
def test_the_series_of_structures(path, judged):
    network = network_of(path)
    ours = defaultdict(dict)
    for structure in filter(None, (each.id() for each in network.structures())):
        for quantity in network.quantities():
            for value in quantity.atStructure(structure):
                at = quantity.locations().get(value)
                ours[structure][quantity.id()] = f"{quantity.id()}:{structure}:{at.id()}:{at.chainage():g}"
    assert ours == judged[path]["structures"]
