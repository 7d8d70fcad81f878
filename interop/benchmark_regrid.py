"""Regrids a million triangles to four million cells, with dfs4j and with mikeio, from file to file.

    python interop/benchmark_regrid.py [--share 0.1]

Both are timed in this process, once their libraries are loaded: dfs4j at its first call, and as the median of three
later ones. With a share, mikeio gets that part of the triangles and of the cells, and its time is divided by the share.
The status is 1 if the later calls are not 20 times as fast as mikeio by processor time, or give other values.
"""

import argparse
import math
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import mikeio
import numpy as np

from project import java

CELL = 10
LEAST_RATIO = 20


def make_mesh(path: Path, share: float) -> int:
    """A square of triangles with moved nodes, and one step of one item. Gives the cells along its side."""
    squares, cells = round(math.sqrt(500_000 * share)), round(math.sqrt(4_000_000 * share))
    row, column = np.divmod(np.arange((squares + 1) ** 2), squares + 1)
    inner = (np.minimum(row, column) > 0) & (np.maximum(row, column) < squares)
    moved = np.stack([column, row]) + inner * np.random.default_rng(1).uniform(-0.2, 0.2, (2, len(row)))
    x, y = moved * (cells * CELL / squares) + [[400_000], [6_100_000]]
    low = np.flatnonzero(np.maximum(row, column) < squares)
    high = low + squares + 1
    triangles = np.stack([low, low + 1, high + 1, low, high + 1, high], axis=1).reshape(-1, 3)
    nodes = np.stack([x, y, np.full(len(x), -5.0)], axis=1)
    mesh = mikeio.spatial.GeometryFM2D(nodes, list(triangles), 1 - inner, projection="UTM-33", validate=False)
    values = np.sin(x[triangles].mean(axis=1) / 900)[None].astype("float32")
    mikeio.DataArray(values, time="2024-01-01", geometry=mesh, name="Level").to_dfs(path)
    return cells


def ours(source: Path, out: Path, linear: bool) -> None:
    regridding = java("io.dfs4j.analysis.Regridding").toCells(CELL)
    with java("io.dfs4j.dfs.data.Dataset").open(str(source)) as mesh:
        (regridding.linear() if linear else regridding).apply(mesh).write(str(out))


def theirs(source: Path, out: Path, cells: int) -> None:
    """By the nearest centre, which is the least work that mikeio offers."""
    mesh = mikeio.read(source)
    x, y, _ = mesh.geometry.node_coordinates.min(axis=0) + CELL / 2
    grid = mikeio.Grid2D(x0=x, y0=y, dx=CELL, dy=CELL, nx=cells, ny=cells, projection="UTM-33")
    mesh.interp_like(grid, n_nearest=1).to_dfs(out)


def measure(name: str, job: Callable[[], None], calls: int = 1) -> Any:
    """Prints and gives the median seconds by the clock and of the processor."""
    times = []
    for _ in range(calls):
        start = np.array([time.monotonic(), time.process_time()])
        job()
        times.append([time.monotonic(), time.process_time()] - start)
    median = np.median(times, axis=0)
    print(f"| {name} | {median[0]:.2f} | {median[1]:.2f} |", flush=True)
    return median


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--share", type=float, default=1)
    share = parser.parse_args().share
    java("io.dfs4j.analysis.Regridding")
    print("| Job | Clock, s | Processor, s |")
    with tempfile.TemporaryDirectory() as folder:
        mesh, mine, other = (Path(folder) / name for name in ("mesh.dfsu", "dfs4j.dfs2", "mikeio.dfs2"))
        cells = make_mesh(mesh, 1)
        first = measure("dfs4j, first call", partial(ours, mesh, mine, False))
        later = measure("dfs4j", partial(ours, mesh, mine, False), 3)
        measure("dfs4j, linear", partial(ours, mesh, other, True))
        cells = cells if share == 1 else make_mesh(mesh, share)
        peer = measure(f"mikeio, a share of {share:g}", partial(theirs, mesh, other, cells)) / share
        # The nearest centre is not always that of the holder, but its value is close.
        same = share != 1 or np.allclose(mikeio.read(mine).to_numpy(), mikeio.read(other).to_numpy(), atol=0.05)
    for name, ratios in (("first call", peer / first), ("later calls", peer / later)):
        print(f"| mikeio / dfs4j, {name} | {ratios[0]:.1f} | {ratios[1]:.1f} |")
    return int(peer[1] / later[1] < LEAST_RATIO or not same)


if __name__ == "__main__":
    sys.exit(main())
