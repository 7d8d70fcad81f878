"""The flexible meshes of testdata/, written through DHI's library."""

from collections.abc import Callable, Iterable
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
from mikecore.DfsFactory import DfsFactory
from mikecore.DfsuBuilder import DfsuBuilder
from mikecore.DfsuFile import DfsuFileType
from mikecore.eum import eumItem, eumQuantity, eumUnit
from mikecore.MeshBuilder import MeshBuilder

from dfs_model import Array
from made_up_bay import EAST, HEIGHT, NORTH, START, WIDTH, depth, gale, storm_level, tide


def triangulate(nx: int, ny: int, keeps: Callable[[Array, Array], Array]) -> tuple[Array, Array, Array]:
    """The x and y of the nodes, and the triangles whose nodes are all kept, as indices."""
    x, y = (axis.ravel() for axis in np.meshgrid(np.linspace(0, WIDTH, nx), np.linspace(0, HEIGHT, ny)))
    x = x + np.repeat(np.arange(ny) % 2, nx) * WIDTH / (nx - 1) / 2
    triangles = []
    for row in range(ny - 1):
        for a in range(row * nx, (row + 1) * nx - 1):
            b, c, d = a + 1, a + nx + 1, a + nx
            triangles += [[a, b, c], [a, c, d]] if row % 2 else [[a, b, d], [b, c, d]]
    table = np.array([nodes for nodes in triangles if keeps(x[nodes], y[nodes]).all()])
    used, table = np.unique(table, return_inverse=True)
    return x[used], y[used], table.reshape(-1, 3)


def wet(x: Array, y: Array) -> Array:
    return depth(x, y) > 0


def ground(x: Array, y: Array) -> Array:
    """The bed level, with a flat shore that a storm can flood."""
    return np.where(wet(x, y), -depth(x, y), -depth(x, y) / 5)


def shore_mesh() -> tuple[Array, Array, Array]:
    return triangulate(21, 16, lambda x, y: ground(x, y) < 2.5)


def set_mesh(builder: Any, x: Array, y: Array, z: Array, table: Array) -> None:
    codes = (np.bincount(table.ravel()) < 6).astype("int32")
    builder.SetNodes(x + EAST, y + NORTH, z.astype("float32"), codes)
    builder.SetElements(list((table + 1).astype("int32")))
    builder.SetProjection(DfsFactory().CreateProjection("UTM-33"))


def write(path: Path, builder: Any, step: int, items: dict[str, tuple[int, int]], records: Iterable[Array]) -> None:
    builder.SetTimeInfo(datetime.fromisoformat(START), step)
    builder.SetZUnit(eumUnit.eumUmeter)
    for name, (kind, unit) in items.items():
        builder.AddDynamicItem(name, eumQuantity(eumItem(kind), eumUnit(unit)))
    dfsu = builder.CreateFile(str(path))
    for values in records:
        dfsu.WriteItemTimeStepNext(0, np.nan_to_num(values, nan=dfsu.DeleteValueFloat).astype("float32"))
    dfsu.Close()


def write_tide(path: Path) -> None:
    x, y, table = triangulate(41, 31, wet)
    builder = DfsuBuilder.Create(DfsuFileType.Dfsu2D)
    builder.FileTitle = "Tide in a bay"
    set_mesh(builder, x, y, -depth(x, y), table)
    cx, cy = x[table].mean(axis=1), y[table].mean(axis=1)
    records = []
    for hours in np.arange(3) * 2.0:
        speed = np.abs(tide(hours + 3.1, 1.5 * cx / WIDTH)) * np.sqrt(depth(cx, cy) / 22) * (1.2 - cx / WIDTH)
        records += [tide(hours, 1.5 * cx / WIDTH), speed]
    write(path, builder, 7200, {"Water level": (100000, 1000), "Current speed": (100242, 2000)}, records)


def write_storm(path: Path) -> None:
    """A day of hourly steps, with gaps where the shore is dry."""
    x, y, table = shore_mesh()
    builder = DfsuBuilder.Create(DfsuFileType.Dfsu2D)
    builder.FileTitle = "A storm in a bay"
    set_mesh(builder, x, y, ground(x, y), table)
    cx, bed = x[table].mean(axis=1), ground(x, y)[table].mean(axis=1)
    records = []
    for hours in np.arange(25.0):
        level = storm_level(hours, cx)
        flow = tide(hours + 3.1, 1.5 * cx / WIDTH) + 0.3 * gale(hours)
        u = flow * np.sqrt(np.maximum(level - bed, 0) / 22) * (1.2 - cx / WIDTH)
        v = 0.4 * u * np.cos(5 * cx / WIDTH)
        records += [np.where(level > bed, values, np.nan) for values in (level, level - bed, u, v)]
    items = {
        "Surface elevation": (100078, 1000),
        "Total water depth": (100280, 1000),
        "U velocity": (100269, 2000),
        "V velocity": (100270, 2000),
    }
    write(path, builder, 3600, items, records)


def write_mesh(path: Path) -> None:
    x, y, table = shore_mesh()
    builder = MeshBuilder()
    set_mesh(builder, x, y, ground(x, y), table)
    builder.SetEumQuantity(eumQuantity(eumItem.eumIBathymetry, eumUnit.eumUmeter))
    builder.CreateMesh().Write(str(path))


def write_volume(path: Path) -> None:
    """Three sigma layers of water that is saltier towards the sea and the bed."""
    x, y, flat = triangulate(21, 16, wet)
    share = np.linspace(0, 1, 4)
    bottoms = (4 * flat[:, None, :] + np.arange(3)[None, :, None]).reshape(-1, 3)
    table = np.hstack([bottoms, bottoms + 1])
    x, y, share = np.repeat(x, 4), np.repeat(y, 4), np.tile(share, len(x))
    builder = DfsuBuilder.Create(DfsuFileType.Dfsu3DSigma)
    builder.FileTitle = "Salt in a bay"
    builder.SetNumberOfSigmaLayers(3)
    set_mesh(builder, x, y, depth(x, y) * (share - 1), table)
    records = []
    for level in (0.0, 0.4, 0.7):
        z = level * share + depth(x, y) * (share - 1)
        records += [z, (24 + 2 * level - 10 * x / WIDTH - 0.4 * z)[table].mean(axis=1)]
    write(path, builder, 7200, {"Salinity": (100024, 6200)}, records)
