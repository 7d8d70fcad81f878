"""Times whole jobs on a dfsu of 524 MB: the dfs command beside mikeio and CDO, and a warm JVM beside a bare loop."""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest
from pathlib import Path

import mikeio
import netCDF4
import numpy as np
from mikecore.DfsFileFactory import DfsFileFactory
from numpy.typing import NDArray

from benchmark_jmh import Run, best_of_turns, cell
from project import ROOT

SIDE, STEPS, NAMES = 400, 200, ("A", "B")
PATIENCE = 30.0
WARM_ROUNDS = 3
PART = 1 << 15
X, Y = 370_030.0, 6_170_010.0


@dataclass
class Job:
    """Each side writes `out`, with `{}` for it in the commands. `warm` names a JMH benchmark and its bare loop."""

    dfs: str
    mikeio: str
    out: str = "dfsu"
    cdo: tuple[str, ...] = ()
    warm: tuple[str, str] | None = None


JOBS = {
    "info": Job("info a.dfsu", "print(mikeio.open('a.dfsu'))", ""),
    "stats": Job(
        "stats a.dfsu {}",
        "import numpy; ds = mikeio.read('a.dfsu'); all = ds.min(), ds.max(), ds.mean()\n"
        "numpy.save(open('{}', 'wb'), [each[i].values for i in (0, 1) for each in all])",
        cdo=("timmin a.nc {}", "timmax a.nc {}", "timmean a.nc {}"),
        warm=("stats", "bareStats"),
    ),
    "extract": Job(
        f"extract a.dfsu {{}} --point {X},{Y}", f"mikeio.read('a.dfsu', x={X}, y={Y}).to_dfs('{{}}')", "dfs0"
    ),
    "copy": Job(
        "copy a.dfsu {}", "mikeio.generic.extract('a.dfsu', '{}')", cdo=("copy a.nc {}",), warm=("copy", "bareCopy")
    ),
    "diff": Job(
        "diff a.dfsu b.dfsu {}",
        "mikeio.generic.diff('a.dfsu', 'b.dfsu', '{}')",
        cdo=("sub a.nc b.nc {}",),
        warm=("diff", "bareDiff"),
    ),
    "calc": Job(
        "calc a.dfsu {} A={A}*2+1 B={B}*2+1",
        "mikeio.generic.scale('a.dfsu', '{}', offset=1, factor=2)",
        warm=("calc", "bareCopy"),
    ),
    "p95": Job("stats a.dfsu {} --stat p95", "mikeio.generic.quantile('a.dfsu', '{}', q=0.95)"),
    "export": Job("export a.dfsu {}", "mikeio.read('a.dfsu').to_xarray().to_netcdf('{}')", "nc"),
}


def write_inputs(folder: Path) -> None:
    """A tide with noise on a square of triangles, twice, as dfsu and as netCDF-3."""
    row, column = np.divmod(np.arange((SIDE + 1) ** 2), SIDE + 1)
    nodes = np.column_stack([350_000 + 100.0 * column, 6_150_000 + 100.0 * row, -5 - 0.01 * row])
    corner = np.flatnonzero((row < SIDE) & (column < SIDE))[:, None]
    triangles = (corner + [0, 1, SIDE + 2, 0, SIDE + 2, SIDE + 1]).reshape(-1, 3)
    mesh = mikeio.spatial.GeometryFM2D(nodes, list(triangles), projection="UTM-33")
    hours = np.datetime64("2024-01-01T00:00:00") + np.arange(STEPS).astype("timedelta64[h]")
    tide = np.sin(np.arange(STEPS, dtype="f")[:, None] / 2 + np.linspace(0, 6, len(triangles), dtype="f"))
    for seed, name in enumerate("ab"):
        random = np.random.default_rng(seed)
        items = {item: tide + random.random(tide.shape, "f") / 5 for item in NAMES}
        arrays = [
            mikeio.DataArray(values, time=hours, geometry=mesh, item=mikeio.ItemInfo(item, mikeio.EUMType.Water_Level))
            for item, values in items.items()
        ]
        mikeio.Dataset(arrays).to_dfs(folder / f"{name}.dfsu")
        with netCDF4.Dataset(folder / f"{name}.nc", "w", format="NETCDF3_64BIT_OFFSET") as file:
            file.set_fill_off()
            file.createDimension("time", None)
            file.createDimension("cell", len(triangles))
            file.createVariable("time", "d", ["time"]).units = "hours since 2024-01-01 00:00:00"
            for item in items:
                file.createVariable(item, "f", ["time", "cell"])
            for item, values in {"time": np.arange(STEPS), **items}.items():
                file[item][:] = values


def values_of(paths: list[Path]) -> Iterator[NDArray[np.float32]]:
    """Item by item, and within an item file by file."""
    with paths[0].open("rb") as start:
        if start.read(6) == np.lib.format.MAGIC_PREFIX:
            yield from np.load(paths[0])
            return
    if paths[0].suffix != ".nc":
        dfs = DfsFileFactory.DfsGenericOpen(str(paths[0]))
        steps = range(dfs.FileInfo.TimeAxis.NumberOfTimeSteps)
        for item in dfs.ItemInfo:
            yield np.concatenate([dfs.ReadItemTimeStep(item.ItemNumber, step).Data for step in steps])
        dfs.Close()
        return
    for name in NAMES:
        for path in paths:
            with netCDF4.Dataset(path) as file:
                yield np.ma.filled(file[name][:], np.nan)


class Side:
    """The commands by which one program does a job, and how long they took each time."""

    def __init__(self, folder: Path, name: str, commands: list[list[str]], extension: str) -> None:
        self.folder = folder
        self.outputs = [folder / f"{name}-{i}.{extension}" for i in range(len(commands))]
        self.commands = [
            [word.replace("{}", output.name) for word in command]
            for command, output in zip(commands, self.outputs, strict=True)
        ]
        self.times: list[float] = []
        self.printed = ""

    def clear(self) -> None:
        for output in self.outputs:
            output.unlink(missing_ok=True)

    def run(self) -> None:
        self.clear()
        os.sync()  # or this run would pay for what the last one left unwritten
        start = time.perf_counter()
        for command in self.commands:
            done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
            if done.returncode:
                raise RuntimeError(f"{command} failed: {done.stderr}")
            self.printed = done.stdout
        self.times.append(time.perf_counter() - start)

    def ms(self) -> float:
        """The best time: other guests of a virtual machine's host can only add to it."""
        return 1000 * min(self.times)


def agree(a: NDArray[np.float32], b: NDArray[np.float32]) -> bool:
    """The tolerance is for sums in floats: mikeio takes its mean that way."""
    parts = (slice(at, at + PART) for at in range(0, a.size, PART))
    return a.size == b.size and all(np.abs(a[part] - b[part]).max() <= 1e-6 for part in parts)


def check(job: Job, ours: Side, peer: Side) -> None:
    if not job.out:
        for side in (ours, peer):
            if not {str(2 * SIDE**2), str(STEPS), *NAMES} <= set(re.findall(r"\w+", side.printed.replace(",", ""))):
                raise RuntimeError(f"The elements, steps or items are missing from: {side.printed}")
        return
    for mine, theirs in zip_longest(values_of(ours.outputs), values_of(peer.outputs)):
        if mine is None or theirs is None or not agree(mine.ravel(), theirs.ravel()):
            raise RuntimeError(f"{ours.commands} and {peer.commands} gave different numbers")


def in_warm_jvm(run: Run, benchmarks: tuple[str, str], rounds: int) -> list[float]:
    return best_of_turns(min(rounds, WARM_ROUNDS), *(partial(run.jmh, f"WholeJobs.{name}") for name in benchmarks))


def measure(job: Job, launcher: Path, run: Run, rounds: int) -> list[float | None]:
    folder = run.folder
    sides = [
        Side(folder, "dfs", [[str(launcher), *job.dfs.split()]], job.out),
        Side(folder, "mikeio", [[sys.executable, "-c", f"import mikeio, mikeio.generic\n{job.mikeio}"]], job.out),
    ]
    if job.cdo:
        sides.append(Side(folder, "cdo", [["cdo", "-s", *words.split()] for words in job.cdo], "nc"))
    for _ in range(rounds):
        for side in sides:
            if sum(side.times) < PATIENCE:
                side.run()
    for peer in sides[1:]:
        check(job, sides[0], peer)
    for side in sides:
        side.clear()
    os.sync()
    ours, theirs, cdo = sides[0].ms(), sides[1].ms(), sides[2].ms() if job.cdo else None
    warm, bare = in_warm_jvm(run, job.warm, rounds) if job.warm else (None, None)
    return [ours, theirs, theirs / ours, cdo, cdo and cdo / ours, warm, bare, warm and bare and warm / bare]


def install(folder: Path) -> Path:
    """The launcher and its jar as the zip has them, after their first use."""
    (folder / "lib").mkdir(exist_ok=True)
    shutil.copy(ROOT / "dfs-cli" / "target" / "dfs.jar", folder / "lib")
    launcher = Path(shutil.copy(ROOT / "dfs", folder))
    os.environ["DFS_CACHE"] = str(folder / "cache")
    subprocess.run([launcher, "--version"], check=True, capture_output=True)
    return launcher


def print_table(names: list[str], run: Run, rounds: int) -> None:
    if not (run.folder / "b.nc").exists():
        write_inputs(run.folder)
    launcher = install(run.folder)
    print("| Job | dfs ms | mikeio ms | Times mikeio's speed | CDO ms | Times CDO's speed", end=" ")
    print("| Warm ms | Bare loop ms | Times as long |\n" + "|---" * 9 + "|")
    for name in names:
        print(f"| {name} | {' | '.join(map(cell, measure(JOBS[name], launcher, run, rounds)))} |", flush=True)
