"""Measures the Spark source on one and on two executor processes, beside a plain loop in dfs-core.

Run it after `mvn -Pspark package`, on a quiet machine. It prints the table of docs/spark.md, and removes its files.
"""

import argparse
import math
import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import pyspark

from spark_session import JAR, JAVA_SOURCES, OPENS, start

FILES = 4
ITEMS = 4
STEP_BYTES = 4_000_000
SPARK_JARS = Path(pyspark.__file__).parent / "jars" / "*"


def compile_helpers(classes: Path) -> None:
    sources = [str(JAVA_SOURCES / name) for name in ("BareCluster.java", "Fields.java")]
    classpath = f"{JAR}{os.pathsep}{SPARK_JARS}"
    subprocess.run(["javac", "-proc:none", "-d", str(classes), "-cp", classpath, *sources], check=True)
    services = classes / "META-INF" / "services"
    services.mkdir(parents=True)
    (services / "org.apache.spark.scheduler.ExternalClusterManager").write_text("BareCluster\n")


@contextmanager
def executor(spark: Any, number: int, scratch: Path) -> Iterator[None]:
    """One more executor process, with one core and 1 GB. It fetches the jar from the driver."""
    context = spark.sparkContext
    options = {
        "driver-url": f"spark://CoarseGrainedScheduler@127.0.0.1:{context.getConf().get('spark.driver.port')}",
        "executor-id": str(number),
        "hostname": "127.0.0.1",
        "bind-address": "127.0.0.1",
        "cores": "1",
        "app-id": context.applicationId,
    }
    command = [
        "java",
        "-Xmx1g",
        *OPENS,
        "-cp",
        str(SPARK_JARS),
        "org.apache.spark.executor.CoarseGrainedExecutorBackend",
    ]
    command += [word for name, value in options.items() for word in (f"--{name}", value)]
    home = scratch / f"executor{number}"
    home.mkdir()
    with (home / "log").open("w") as log, subprocess.Popen(command, cwd=home, stdout=log, stderr=log) as process:
        try:
            deadline = time.monotonic() + 120
            while context._jsc.sc().getExecutorIds().size() < number:
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"executor {number} did not start:\n{(home / 'log').read_text()}")
                time.sleep(0.2)
            yield
        finally:
            process.terminate()


def best_of_three(job: Callable[[], float]) -> tuple[float, float]:
    """The seconds and the result of a job, after two runs that warm the JVM and the page cache."""
    seconds = []
    for _ in range(5):
        began = time.perf_counter()
        result = job()
        seconds.append(time.perf_counter() - began)
    return min(seconds[2:]), result


def measure(spark: Any, scratch: Path, gigabytes: float) -> None:
    fields = spark.sparkContext._jvm.Fields
    files = [scratch / f"run{number}.dfs2" for number in range(FILES)]
    for seed, file in enumerate(files):
        fields.write(str(file), max(1, round(gigabytes * 1e9 / FILES / STEP_BYTES)), seed)
    os.sync()
    size = sum(file.stat().st_size for file in files)

    def loop(items: int) -> float:
        return float(sum(fields.sum(str(file), items) for file in files))

    def query(items: int) -> float:
        sums = [f"sum(v{number + 1})" for number in range(items)]
        return float(sum(spark.read.format("dfs").load(str(scratch / "*.dfs2")).selectExpr(*sums).collect()[0]))

    def run(job: Callable[[int], float]) -> dict[int, tuple[float, float]]:
        return {items: best_of_three(partial(job, items)) for items in (ITEMS, 1)}

    plain = run(loop)
    rows = {"Plain loop in `dfs-core`, one thread": plain}
    with ExitStack() as executors:
        for number, name in enumerate(["Spark, one executor", "Spark, two executors"], 1):
            executors.enter_context(executor(spark, number, scratch))
            rows[name] = run(query)
        spark.stop()

    print(f"{size / 1e9:.2f} GB in {FILES} files, {os.cpu_count()} cores, Spark {pyspark.__version__}\n")
    print("| Reader | All four items | Share of the loop's speed | One item | Share of the loop's speed |")
    print("|---|---|---|---|---|")
    for name, row in rows.items():
        cells = [name]
        for items, (seconds, result) in row.items():
            if not math.isclose(result, plain[items][1], rel_tol=1e-9):
                raise RuntimeError(f"{name} gave {result}, but the loop gave {plain[items][1]}")
            cells += [f"{seconds:.2f} s, {size * items / ITEMS / seconds / 1e6:,.0f} MB/s"]
            cells += [f"{plain[items][0] / seconds:.2f}"]
        print(f"| {' | '.join(cells)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gigabytes", type=float, default=2, help="the size of all files together (default: 2)")
    gigabytes = parser.parse_args().gigabytes
    with tempfile.TemporaryDirectory(prefix="dfs4j-spark-") as folder:
        scratch = Path(folder)
        classes = scratch / "classes"
        compile_helpers(classes)
        cluster = {"spark.master": "local-executors", "spark.driver.extraClassPath": f"{classes}{os.pathsep}{JAR}"}
        spark = start(scratch, cluster)
        try:
            measure(spark, scratch, gigabytes)
        finally:
            spark.stop()


if __name__ == "__main__":
    main()
