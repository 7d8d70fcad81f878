"""Times dfs4j (through JMH), bare I/O loops and DHI's library on the same files."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable
from contextlib import ExitStack
from ctypes import byref, c_double, c_int, c_void_p
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.MeshFile import MeshFile

import dhi_dfs
import dhi_pfs
from benchmark_jmh import Run, best_of_turns, cell
from dfs_model import UNSET, Axis, Dfs, Item, Time

FIELD_STEPS, FIELD_ITEMS, FIELD_VALUES = 250, 4, 100_000
LONG_STEPS, LONG_ITEMS = 500_000, 10

# Prepares a job in a folder at a scale, and returns the part to time.
Peer = Callable[[Path, int], Callable[[], object]]


def dhi_records(folder: Path, steps: int, only_item: int | None) -> None:
    buffers, at = np.empty((1 if only_item else FIELD_ITEMS, FIELD_VALUES), "float32"), byref(c_double())
    into = [dhi_dfs.pointer(buffer) for buffer in buffers]
    read, find = dhi_dfs.LIB.dfsReadItemTimeStep, dhi_dfs.LIB.dfsFindItemDynamic
    with dhi_dfs.opened(folder / "field.dfs1") as (header, file):
        dhi_dfs.call("dfsFindBlockDynamic", header, file)
        for index in range(steps if only_item else steps * FIELD_ITEMS):
            if (only_item and find(header, file, index, only_item)) or read(header, file, at, into[index % len(into)]):
                raise RuntimeError(f"DHI's library failed at record {index}")


def dhi_write(folder: Path, items: int, axis: Axis, steps: Callable[[c_void_p, c_void_p], None]) -> None:
    described = [Item(f"Water level {n}", 100000, 1000, "float32", axis) for n in range(items)]
    dfs = Dfs("", "", 1, 0, 1, [UNSET, -1e-255, 0, 0, 0], None, Time(1400, "2020-01-01 00:00:00", 0, 60), described)
    with dhi_dfs.created(dfs, folder / "written") as (header, file):
        steps(header, file)


def write_field(folder: Path, scale: int) -> Callable[[], None]:
    record = np.random.default_rng(1).normal(size=FIELD_VALUES).astype("float32")
    record[np.arange(FIELD_VALUES) % 1000 < 100] = UNSET

    def steps(header: c_void_p, file: c_void_p) -> None:
        write, values = dhi_dfs.LIB.dfsWriteItemTimeStep, dhi_dfs.pointer(record)
        if any(write(header, file, c_double(), values) for _ in range(FIELD_STEPS * FIELD_ITEMS * scale)):
            raise RuntimeError("DHI's library failed to write a record")

    return lambda: dhi_write(folder, FIELD_ITEMS, Axis("EqD1", 1000, [FIELD_VALUES], [[0], [1]]), steps)


def write_long(folder: Path, scale: int) -> Callable[[], None]:
    table = np.random.default_rng(2).random((LONG_STEPS * scale, LONG_ITEMS + 1))

    def steps(header: c_void_p, file: c_void_p) -> None:
        dhi_dfs.call("dfsWriteDfs0DataDouble", header, file, dhi_dfs.pointer(table), c_int(len(table)))

    return lambda: dhi_write(folder, LONG_ITEMS, Axis("EqD0", 1000, [], [[], []]), steps)


def scan(folder: Path, scale: int) -> Callable[[], None]:
    return lambda: dhi_records(folder, FIELD_STEPS * scale, None)


def point(folder: Path, scale: int) -> Callable[[], None]:
    return lambda: dhi_records(folder, FIELD_STEPS * scale, 2)


def parse_pfs(path: Path) -> ExitStack:
    """Leaves the freeing of the tree until after the measured time."""
    tree = ExitStack()
    tree.enter_context(dhi_pfs.loaded(path))
    return tree


def reading(name: str, read: Callable[[Path], object]) -> Peer:
    return lambda folder, _: lambda: read(folder / name)


@dataclass
class Job:
    """`ours` and `bare` name JMH benchmarks. One that is `in_turns` takes turns with DHI's call by call."""

    ours: str
    bare: str | None = None
    dhi: Peer | None = None
    in_turns: bool = False


JOBS = {
    "scan": Job("scan", "bareScan", scan, in_turns=True),
    "scan-direct": Job("scanDirect", None, scan, in_turns=True),
    "scan-2": Job("scanTwoThreads", None, scan, in_turns=True),
    "point": Job("point", "barePoint", point),
    "point-again": Job("pointAgain", None, point),
    "points": Job("manyPoints", None, point),
    "long": Job("longTable", "bareLongTable", reading("long.dfs0", dhi_dfs.read_table)),
    "wide": Job("wideTable", None, reading("wide.dfs0", dhi_dfs.read_table)),
    "write": Job("write", "bareWrite", write_field),
    "write-long": Job("writeLong", "bareWriteLong", write_long),
    "pfs": Job("pfs", None, reading("setup.pfs", parse_pfs)),
    "dfsu": Job("openDfsu", None, reading("million.dfsu", lambda path: DfsFileFactory.DfsuFileOpen(str(path)).Close())),
    "mesh": Job("readMesh", None, reading("million.mesh", lambda path: MeshFile.ReadMesh(str(path)))),
    "find": Job("findPoints"),
    "find-all": Job("searchEveryElement"),
}


def time_dhi(peer: Peer, run: Run) -> float:
    """The median in ms of the calls in 3 s, and of three at least, after one to warm up."""
    job = peer(run.folder, run.scale)
    times: list[float] = []
    while len(times) < 4 or sum(times[1:]) < 3:
        start = time.perf_counter()
        result = job()
        times.append(time.perf_counter() - start)
        if isinstance(result, ExitStack):
            result.close()
        (run.folder / "written").unlink(missing_ok=True)
    return 1000 * statistics.median(times[1:])


def time_in_turns(ours: str, peer: Peer, run: Run) -> tuple[float, float]:
    """The medians in ms of the calls in 6 s, after 4 s to warm up.

    A scan is bound by the memory, whose speed on a shared host can halve from one second to the next.
    """
    job = peer(run.folder, run.scale)
    command = [*run.java, "io.dfs4j.bench.ScanOnRequest", ours]
    turns: list[tuple[float, float]] = []
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as java:
        assert java.stdin and java.stdout
        warm = time.perf_counter() + 4
        while len(turns) < 3 or time.perf_counter() < warm + 6:
            java.stdin.write(b".")
            mine = float(java.stdout.readline())
            start = time.perf_counter()
            job()
            if start > warm:
                turns.append((mine, 1000 * (time.perf_counter() - start)))
    return statistics.median(turn[0] for turn in turns), statistics.median(turn[1] for turn in turns)


def measure(job: Job, run: Run, rounds: int, cold: bool) -> list[float | None]:
    """The sides take turns, and each has its best round."""
    if job.dhi and job.in_turns:
        ours, theirs = time_in_turns(job.ours, job.dhi, run)
    else:
        ours, theirs = best_of_turns(
            rounds, lambda: run.jmh(job.ours), lambda: time_dhi(job.dhi, run) if job.dhi else 0
        )
    bare = min(run.jmh(job.bare) for _ in range(rounds)) if job.bare else None
    return [ours, theirs, theirs / ours, bare, run.jmh(job.ours, cold=True) if cold else None]


def print_table(names: list[str], run: Run, rounds: int, cold: bool) -> None:
    subprocess.run([*run.java, "io.dfs4j.bench.Inputs"], check=True)
    os.sync()  # or the inputs would be written back while the first jobs run
    print("| Job | dfs4j ms | DHI ms | Times DHI's speed | Bare loop ms | First call ms |\n" + "|---" * 6 + "|")
    for name in names:
        print(f"| {name} | {' | '.join(map(cell, measure(JOBS[name], run, rounds, cold)))} |", flush=True)
