"""Runs every verb of dfs-analysis on a large file under a small heap, and on a tenth of it.

    python interop/analysis_scale.py FOLDER [--gigabytes 5] [--only WORD ...]

The files are made in FOLDER unless they are there, and are left there. The status is 1 if a job fails, or takes more
than 12 times the processor time at ten times the size. Processor time decides, since a busy machine changes it least.
"""

import argparse
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from mikecore.DfsBuilder import DfsBuilder
from mikecore.DfsFactory import DfsFactory
from mikecore.DfsFile import DataValueType, DfsSimpleType
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.eum import eumItem, eumQuantity, eumUnit

from project import CORPUS, classpath

HEAP = "-Xmx512m"
MOST_RATIO = 12
SIDE = 1000
# The centre of the grid's first cell, to a metre.
WEST, SOUTH = 500_000, 6_094_791


def make_grid(path: Path, size: float) -> None:
    """Hourly U and V on 1000 x 1000 cells of 10 m: a tide and noise, with land in a corner."""
    factory = DfsFactory()
    builder = DfsBuilder.Create("Made-up currents", "dfs4j", 0)
    builder.SetDataType(0)
    builder.SetGeographicalProjection(factory.CreateProjectionGeoOrigin("UTM-33", 15, 55, 0))
    builder.SetTemporalAxis(factory.CreateTemporalEqCalendarAxis(eumUnit.eumUsec, datetime(2024, 1, 1), 0, 3600))
    for name, kind in (("U", eumItem.eumIuVelocity), ("V", eumItem.eumIvVelocity)):
        item = builder.CreateDynamicItemBuilder()
        item.Set(name, eumQuantity(kind, eumUnit.eumUmeterPerSec), DfsSimpleType.Float)
        item.SetValueType(DataValueType.Instantaneous)
        item.SetAxis(factory.CreateAxisEqD2(eumUnit.eumUmeter, SIDE, 0, 10, SIDE, 0, 10))
        builder.AddDynamicItem(item.GetDynamicItemInfo())
    builder.CreateFile(str(path))
    y, x = np.divmod(np.arange(SIDE * SIDE), SIDE)
    land = np.flatnonzero(x + y < SIDE / 3)
    random = np.random.default_rng(1)
    noise = random.normal(0, 0.2, 2 * SIDE * SIDE).astype("float32")

    def values(step: int, number: int) -> Any:
        start = random.integers(SIDE * SIDE)
        record = noise[start : start + SIDE * SIDE] + np.float32(np.sin(step * 0.506 + number))
        record[land] = -1e-35
        return record

    fill(builder.GetFile(), size, values)


def repeat(name: str, path: Path, size: float) -> None:
    """The last step of a real file, over and over."""
    shutil.copyfile(CORPUS / name, path)
    file = DfsFileFactory.DfsGenericOpen(str(path))
    step = file.FileInfo.TimeAxis.NumberOfTimeSteps - 1
    last = [file.ReadItemTimeStep(number + 1, step).Data for number in range(len(file.ItemInfo))]
    file.Close()
    fill(DfsFileFactory.DfsGenericOpenAppend(str(path)), size, lambda step, number: last[number])


def write_places(folder: Path) -> None:
    """A thousand points, and a track with a point for each minute of the large grid's 625 hours."""
    minutes = np.arange(625 * 60)
    x, y = WEST + 5000 + 4000 * np.cos(minutes / 99), SOUTH + 5000 + 4000 * np.sin(minutes / 70)
    times = np.datetime64("2024-01-01T00:00:00") + 60 * minutes
    rows = [f"{when},{east:.2f},{north:.2f}\n" for when, east, north in zip(times, x, y, strict=True)]
    (folder / "track.csv").write_text("time,x,y\n" + "".join(rows))
    (folder / "points.csv").write_text("name,x,y\n" + "".join(rows[:1000]))


def fill(file: Any, size: float, values: Callable[[int, int], Any]) -> None:
    for step in range(round(size / sum(4 * item.ElementCount for item in file.ItemInfo))):
        for number in range(len(file.ItemInfo)):
            file.WriteItemTimeStepNext(0, values(step, number))
    file.Close()


MAKERS: dict[str, Callable[[Path, float], None]] = {
    "grid.dfs2": make_grid,
    "spectra.dfsu": partial(repeat, "mikeio/spectra/area_spectra.dfsu"),
    "volume.dfsu": partial(repeat, "sdk-examples/Oresund3DSigmaZ.dfsu"),
}

# The name of a job, its input, its command, the extension of its output, and its further arguments.
JOBS = [
    ("calc", "grid.dfs2", "calc", "dfs2", ["Speed [Current Speed | m/s] = hypot({U}, {V})", "--item", "Speed"]),
    ("resample", "grid.dfs2", "resample", "dfs2", ["--every", "150min"]),
    ("resample gaps", "grid.dfs2", "resample", "dfs2", ["--every", "150min", "--max-gap", "3h"]),
    ("resample daily", "grid.dfs2", "resample", "dfs2", ["--every", "day", "--stat", "mean,max"]),
    ("stats", "grid.dfs2", "stats", "dfs2", ["--stat", "min,max,mean,sum,std,time-of-max,time-above=0.5"]),
    ("percentiles", "grid.dfs2", "stats", "dfs2", ["--stat", "p50,p95"]),
    ("waves", "spectra.dfsu", "waves", "dfsu", []),
    ("space regrid", "grid.dfs2", "regrid", "dfs2", ["--cell", "20", "--projection", "UTM-32", "--method", "linear"]),
    ("space stats", "grid.dfs2", "stats", "dfs0", ["--over", "space"]),
    ("space area", "grid.dfs2", "copy", "dfs2", ["--area", f"{WEST},{SOUTH},{WEST + 5000},{SOUTH + 5000}"]),
    ("space points", "grid.dfs2", "extract", "dfs0", ["--points", "points.csv", "--interpolate"]),
    ("space track", "grid.dfs2", "extract", "dfs0", ["--track", "track.csv", "--interpolate"]),
    ("space line", "grid.dfs2", "extract", "dfs1", ["--line", f"{WEST},{SOUTH},{WEST + 9000},{SOUTH + 9000}"]),
    ("space layer mean", "volume.dfsu", "copy", "dfsu", ["--layer", "mean"]),
    ("space depth", "volume.dfsu", "copy", "dfsu", ["--depth", "5"]),
    ("space column", "volume.dfsu", "copy", "dfs1", ["--column", "354000,6170000"]),
]


def source(folder: Path, name: str, gigabytes: float) -> Path:
    path = folder / f"{gigabytes:g}GB-{name}"
    if not path.exists():
        unfinished = path.with_name("unfinished-" + path.name)
        MAKERS[name](unfinished, gigabytes * 1e9)
        unfinished.rename(path)
    return path


def measure(command: str, file: Path, extension: str, arguments: list[str]) -> tuple[float, float]:
    """The seconds by the clock and of the processor."""
    out = file.with_name(f"out-{os.getpid()}.{extension}")
    java = ["java", HEAP, "-cp", os.pathsep.join(classpath()), "io.dfs4j.cli.Main"]
    start, before = time.monotonic(), os.times()
    try:
        subprocess.run([*java, command, str(file), str(out), *arguments], check=True, cwd=file.parent)
        after = os.times()
        processor = after.children_user + after.children_system - before.children_user - before.children_system
        return time.monotonic() - start, processor
    finally:
        out.unlink(missing_ok=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=lambda text: Path(text).resolve())
    parser.add_argument("--gigabytes", type=float, default=5)
    parser.add_argument("--only", nargs="+", default=[""], help="the jobs whose names hold one of these words")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    write_places(options.folder)
    jobs = [job for job in JOBS if any(word in job[0] for word in options.only)]
    if not jobs:
        parser.error("no job has such a name")
    worst = 0.0
    print(f"| Job | A tenth: clock, processor | {options.gigabytes:g} GB: clock, processor | Ratio |")
    for name, file, command, extension, arguments in jobs:
        small, large = (
            measure(command, source(options.folder, file, size), extension, arguments)
            for size in (options.gigabytes / 10, options.gigabytes)
        )
        ratio = large[1] / small[1]
        worst = max(worst, ratio)
        print(f"| {name} | {small[0]:.0f} s, {small[1]:.1f} s | {large[0]:.0f} s, {large[1]:.1f} s | {ratio:.1f} |")
        sys.stdout.flush()
    return int(worst > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
