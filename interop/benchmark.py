"""Prints the tables of docs/speed.md: whole jobs beside mikeio and CDO, and the library beside DHI's.

Usage: python interop/benchmark.py [--rounds N] [--folder DIR] [--scale N] [--cold] [--heap GB] [JOB ...]
Needs `mvn package`, and for the whole jobs `cdo` on the path.
"""

import argparse
import shutil
import tempfile
from pathlib import Path

import benchmark_jobs
import benchmark_library
from benchmark_jmh import Run

GROUPS = {"whole": list(benchmark_jobs.JOBS), "library": list(benchmark_library.JOBS)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    listed = "; ".join(f"{group}, which is {', '.join(names)}" for group, names in GROUPS.items())
    parser.add_argument("jobs", nargs="*", metavar="JOB", default=list(GROUPS), help=listed)
    parser.add_argument("--rounds", type=int, help="the turns of each side; 7 for whole jobs and 2 for the library")
    parser.add_argument("--folder", type=Path, help="keeps the inputs of the whole jobs there, for the next run")
    library = parser.add_argument_group("for the library's jobs")
    library.add_argument("--scale", type=int, default=1, help="multiplies the size of the inputs, but for the meshes")
    library.add_argument("--cold", action="store_true", help="also time the first call in a new JVM")
    library.add_argument("--heap", type=int, help="a fixed heap in GB, mostly young, in place of the JVM's defaults")
    arguments = parser.parse_args()
    names = [name for word in arguments.jobs for name in GROUPS.get(word, [word])]
    whole, calls = ([name for name in names if name in group] for group in GROUPS.values())
    if unknown := [name for name in names if name not in whole + calls]:
        parser.error(f"there is no job {unknown[0]}")
    if any(benchmark_jobs.JOBS[name].cdo for name in whole) and not shutil.which("cdo"):
        parser.error("cdo is not on the path; on Debian: apt-get install --no-install-recommends cdo")
    if whole:
        with tempfile.TemporaryDirectory() as temporary:
            folder = (arguments.folder or Path(temporary)).resolve()
            folder.mkdir(parents=True, exist_ok=True)
            benchmark_jobs.print_table(whole, Run(folder, 1, None), arguments.rounds or 7)
        print()
    if calls:
        with tempfile.TemporaryDirectory() as temporary:
            run = Run(Path(temporary), arguments.scale, arguments.heap)
            benchmark_library.print_table(calls, run, arguments.rounds or 2, arguments.cold)


if __name__ == "__main__":
    main()
