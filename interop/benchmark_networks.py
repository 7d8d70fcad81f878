"""Times dfs4j and mikeio1d on a real network, and dfs4j on made-up sewers of two sizes.

Usage: python interop/benchmark_networks.py
"""

import importlib
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import dhi_dfs
from benchmark_jmh import Run
from dhi_network import DOTNET
from made_up_sewer import sewer
from project import CORPUS

REAL = CORPUS / "mikeio1d" / "network_chinese.res1d"


def ours(run: Run) -> list[float]:
    """Wall and CPU ms to read all, the same for one node, and the MB that the open file keeps."""
    printed = subprocess.run([*run.java, "io.dfs4j.bench.Networks"], capture_output=True, text=True, check=True)
    return [float(figure) for figure in printed.stdout.split()[:5]]


def timed(job: Callable[[], object]) -> list[float]:
    """The median wall and CPU ms of five calls, after two to warm up."""
    times = []
    for _ in range(7):
        wall, cpu = time.perf_counter(), time.process_time()
        job()
        times.append([time.perf_counter() - wall, time.process_time() - cpu])
    return [1000 * statistics.median(column) for column in zip(*times[2:], strict=True)]


def theirs(path: str) -> list[float]:
    os.environ.update(DOTNET)
    reader = importlib.import_module("mikeio1d").Res1D
    node = list(reader(path).nodes)[1]
    return timed(lambda: reader(path).read()) + timed(lambda: reader(path, nodes=[node]).nodes[node].WaterLevel.read())


def row(name: str, figures: list[float]) -> None:
    print(f"| {name} | {' | '.join(f'{n:.1f}' for n in figures)} |", flush=True)


def main() -> None:
    print("| File | All, ms | CPU ms | One node, ms | CPU ms | Heap, MB |\n" + "|---" * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:
        run, path = Run(Path(folder), 1, heap=1), Path(folder) / "network.res1d"
        shutil.copyfile(REAL, path)
        row(f"{REAL.name}, dfs4j", real := ours(run))
        row("The same, mikeio1d", judge := theirs(str(REAL)))
        row("Times mikeio1d's speed", [a / b for a, b in zip(judge, real, strict=False)])
        sizes = []
        for manholes in 2_000, 20_000:
            dhi_dfs.write(sewer(manholes, steps=100), path)
            sizes.append(ours(run))
            row(f"{manholes:,} manholes, dfs4j", sizes[-1])
        row("Times as much", [b / a for a, b in zip(*sizes, strict=True)])


if __name__ == "__main__":
    main()
