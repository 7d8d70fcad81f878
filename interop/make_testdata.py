"""Writes testdata/, its MIKE files through DHI's library. All values are made up, here and in made_up_*.py.

Usage: python interop/make_testdata.py [FOLDER]
"""

import sys
from pathlib import Path

import numpy as np
from mikecore.eum import eumUnit
from mikecore.Projections import Cartography

import dhi_dfs
import made_up_inputs
import made_up_meshes
from dfs_model import TYPES, UNSET, Array, Axis, Dfs, Item, Time
from made_up_bay import EAST, NORTH, START, WIDTH, depth, tide
from made_up_sewer import sewer
from project import TESTDATA

DELETE_VALUES = [UNSET, -1e-255, 0, 2**31 - 1, 2**31 - 1]
POINT = Axis("EqD0", 1000, [], [[], []])
LEVEL, BATHYMETRY = (100000, 1000), (100079, 1000)


def item(name: str, quantity: tuple[int, int], axis: Axis, records: Array, dtype: str = "float32") -> Item:
    return Item(name, *quantity, dtype, axis, records=[row.astype(dtype).tobytes() for row in records])


def file(title: str, time: Time, items: list[Item], statistics: int = 1) -> Dfs:
    return Dfs(title, "dfs4j test data", 1, 0, statistics, DELETE_VALUES, None, time, items)


def counted(axis: Axis, steps: int) -> Array:
    """100 times the step, plus the position, plus 1."""
    return np.add.outer(100 * np.arange(steps), np.arange(1, axis.size + 1))


def all_axes() -> Dfs:
    axes = [
        POINT,
        Axis("EqD1", 1000, [3], [[1], [2]]),
        Axis("EqD2", 1000, [3, 2], [[1, 3], [2, 4]]),
        Axis("EqD3", 1003, [3, 2, 2], [[1, 3, 5], [2, 4, 6]]),
        Axis("NeqD1", 1000, [2], [[1, 2, 3, 4, 5, 6]]),
        Axis("NeqD2", 1000, [2, 1], [[0, 1, 3], [10, 20]]),
        Axis("NeqD3", 1000, [2, 1, 2], [[0, 1, 3], [10, 20], [-5, -2, 0]]),
        Axis("CurveLinearD2", 1000, [2, 1], [[0, 1, 2, 0.5, 1.5, 2.5], [0, 0, 1, 2, 2, 3]]),
        Axis("CurveLinearD3", 1000, [1, 1, 1], [[0, 1] * 4, [0, 0, 2, 2] * 2, [0, 0, 0, 0, 3, 3, 3, 3]]),
    ]
    dfs = file("Every spatial axis", Time(1400, None, 10, 5), [item(a.kind, LEVEL, a, counted(a, 2)) for a in axes])
    dfs.static_items = [item("Static " + a.kind, BATHYMETRY, a, counted(a, 1)) for a in axes]
    dfs.items[1].associated, dfs.items[1].reference, dfs.items[1].orientation = [2, 3], [1, 2, 3], [4, 5, 6]
    return dfs


def all_types() -> Dfs:
    line = Axis("EqD1", 0, [3], [[0], [1]])
    rows = {t: np.array([[1, 2, 3], [4, 5, np.iinfo(t).max if "int" in t else 6.5]]) for t in TYPES}
    time = Time(1401, None, 1.5, None, times=[1.5, 4])
    dfs = file("Every value type: æøå", time, [item(t, (999, 0), line, rows[t], t) for t in TYPES], statistics=2)
    dfs.delete_values = [2, 2, 2, 2, 2]
    dfs.static_items = [item("Static " + t, (999, 0), line, rows[t][1:], t) for t in TYPES]
    dfs.custom_blocks = [("Block " + t, t, rows[t][1].astype(t).tobytes()) for t in TYPES]
    return dfs


def gauges() -> Dfs:
    hours = np.arange(145).reshape(-1, 1) / 2
    harbour = 0.7 * tide(hours, 1.2) + 0.1
    harbour[60:66] = UNSET
    items = [item("Bay mouth", LEVEL, POINT, tide(hours)), item("Harbour", LEVEL, POINT, harbour)]
    return file("Tide gauges", Time(1400, START, 0, 1800), items, statistics=2)


def rain() -> Dfs:
    time = Time(1400, START, 60, None, times=[60, 180, 420, 1020.25])
    series = item("Rain", (100004, 1002), POINT, np.array([[0], [0.4], [1.5], [0.2]]))
    series.value_type = 2
    return file("Rain gauge", time, [series])


def bay_grid() -> Dfs:
    grid = Axis("EqD2", 1000, [60, 45], [[0, 0], [200, 200]])
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(60) * 200.0, np.arange(45) * 200.0))
    wet = depth(x, y) > 0
    level = np.where(wet, tide(np.arange(3).reshape(-1, 1) * 2.0, 1.5 * x / WIDTH), UNSET)
    dfs = file("Tide in a bay", Time(1400, START, 0, 7200), [item("Water level", LEVEL, grid, level)])
    place = Cartography.CreateProjOrigin("UTM-33", EAST, NORTH, 0)
    dfs.projection = ("UTM-33", place.LonOrigin, place.LatOrigin, place.Orientation)
    dfs.static_items = [item("Bathymetry", BATHYMETRY, grid, np.where(wet, -depth(x, y), 10)[None])]
    dfs.custom_blocks = [("M21_Misc", "float32", np.array([0, 0.2, -900, 10, 0, 0, 0], "float32").tobytes())]
    return dfs


def boundary() -> Dfs:
    line = Axis("EqD1", 1000, [10], [[0], [1000]])
    levels = tide(np.arange(13).reshape(-1, 1) * 1.0, np.arange(10) * 0.1)
    dfs = file("Open boundary", Time(1402, START, 0, 1), [item("Water level", LEVEL, line, levels)])
    dfs.projection = ("UTM-33", 12.63, 55.47, 0)
    return dfs


def compressed() -> Dfs:
    block = Axis("EqD3", 1000, [3, 2, 2], [[0, 0, 0], [10, 10, 1]])
    dfs = file("Four of twelve cells", Time(1400, START, 0, 60), [item("Level", LEVEL, block, counted(block, 2))])
    dfs.projection = ("NON-UTM", 0, 0, 0)
    dfs.keys = [[0, 2, 1, 2], [0, 0, 1, 1], [0, 0, 0, 1]]
    dfs.static_items = [item("Bed", BATHYMETRY, Axis("EqD1", 0, [4], [[0], [1]]), -counted(block, 1)[:, :4])]
    return dfs


def spectra() -> Dfs:
    """A swell from the west whose peak grows."""
    bins = Axis("EqD2", eumUnit.eumUhertz.value, [20, 12], [[0.05, 0], [0.015, 30]])
    hertz, degrees = (axis.ravel() for axis in np.meshgrid(0.05 + 0.015 * np.arange(20), 30.0 * np.arange(12)))
    shape = np.exp(-(((hertz - 0.14) / 0.04) ** 2)) * np.maximum(np.cos(np.radians(degrees - 270)), 0) ** 2
    energy = item("Energy density", (110047, 5206), bins, np.outer([0.01, 0.02, 0.04], shape))
    dfs = file("Waves at the mouth of a bay", Time(1400, START, 0, 7200), [energy])
    dfs.projection = ("NON-UTM", 0, 0, 0)
    return dfs


def write_dfs_files(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    files = {
        "all-axes.dfs": all_axes(),
        "all-types.dfs1": all_types(),
        "gauges.dfs0": gauges(),
        "rain.dfs0": rain(),
        "boundary.dfs1": boundary(),
        "bay.dfs2": bay_grid(),
        "compressed.dfs3": compressed(),
        "sewer.res1d": sewer(),
        "spectra.dfs2": spectra(),
    }
    for name, dfs in files.items():
        dhi_dfs.write(dfs, folder / name)
    made_up_meshes.write_tide(folder / "bay.dfsu")
    made_up_meshes.write_storm(folder / "storm.dfsu")
    made_up_meshes.write_volume(folder / "volume.dfsu")


if __name__ == "__main__":
    target = Path(sys.argv[1]) if sys.argv[1:] else TESTDATA
    write_dfs_files(target)
    made_up_meshes.write_mesh(target / "storm.mesh")
    made_up_inputs.write_all(target)
