"""A 5 GB grid goes out as netCDF and comes back, under -Xmx512m. It needs 15 GB in the folder, and cleans up.

    python interop/netcdf_scale.py FOLDER [GRID.dfs2]

Without a grid, it writes one.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import netCDF4
import numpy as np
from mikecore.DfsFileFactory import DfsFileFactory

from project import classpath, java


def write_grid(path: Path) -> None:
    data = "io.dfs4j.dfs.data."
    grid = java(data + "GridGeometry").of(java(data + "CoordinateSystem").of("UTM-33"), 5e5, 6e6, 10, 10, 1000, 1000)
    start = java("java.time.LocalDateTime").of(2024, 1, 1, 0, 0)
    times = java(data + "Times").every(start, java("java.time.Duration").ofHours(1), 1250)
    dataset = java(data + "Dataset").of(grid, times)
    cells = np.arange(1e6)
    dataset.with_(java(data + "Item").of("U"), lambda step: java("double")[:](cells + step)).write(str(path))


def dfs(*args: object) -> None:
    command = ["java", "-Xmx512m", "-cp", os.pathsep.join(classpath()), "io.dfs4j.cli.Main", *map(str, args)]
    start, before = time.monotonic(), os.times()
    subprocess.run(command, check=True)
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    print(f"dfs {args[0]}: {time.monotonic() - start:.1f} s, {cpu:.1f} s of CPU", flush=True)


def check_last_step(grid: Path, out: Path) -> None:
    """The netCDF library must find, past 4 GB, what DHI's library reads from the source."""
    source = DfsFileFactory.DfsGenericOpen(str(grid))
    with netCDF4.Dataset(out) as file:
        last = len(file.dimensions["time"]) - 1
        ours = [each for each in file.variables.values() if each.ndim == 3][-1][last].filled(np.nan)
    theirs = source.ReadItemTimeStep(len(source.ItemInfo), last).Data.ravel(order="F")
    gaps = theirs == np.float32(source.FileInfo.DeleteValueFloat)
    source.Close()
    np.testing.assert_array_equal(ours.ravel(), np.where(gaps, np.nan, theirs))


def check_return(grid: Path, back: Path) -> None:
    """DHI's library must read the same from both."""
    before, after = (DfsFileFactory.DfsGenericOpen(str(path)) for path in (grid, back))
    count = before.FileInfo.TimeAxis.NumberOfTimeSteps * len(before.ItemInfo)
    for _ in range(count):
        old, new = before.ReadItemTimeStepNext(), after.ReadItemTimeStepNext()
        if old.Time != new.Time or not np.array_equal(old.Data, new.Data):
            sys.exit(f"item {old.ItemNumber} differs at {old.Time} s")
    before.Close()
    after.Close()
    print(f"all {count} records came back")


def main(parent: str, given: str | None = None) -> None:
    with tempfile.TemporaryDirectory(dir=parent) as name:
        folder = Path(name)
        grid = Path(given) if given else folder / "grid.dfs2"
        if not given:
            write_grid(grid)
        dfs("export", grid, folder / "out.nc")
        print(f"{(folder / 'out.nc').stat().st_size / 1e9:.2f} GB of netCDF")
        check_last_step(grid, folder / "out.nc")
        dfs("import", folder / "out.nc", folder / "back.dfs2")
        check_return(grid, folder / "back.dfs2")


if __name__ == "__main__":
    main(*sys.argv[1:])
