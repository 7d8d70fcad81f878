"""Spark with the dfs source, on this machine's loopback address alone and with no web pages."""

import os
import sys
from pathlib import Path
from typing import Any

from project import ROOT, VERSION

JAR = ROOT / "dfs-spark" / "target" / f"dfs-spark-{VERSION}-all.jar"
JAVA_SOURCES = ROOT / "interop" / "spark"
ENVIRONMENT = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "127.0.0.1", "PYSPARK_PYTHON": sys.executable}
# What spark-submit would give a JVM.
OPENS = [
    f"--add-opens=java.base/{package}=ALL-UNNAMED"
    for package in ("sun.nio.ch", "java.nio", "java.lang.invoke", "sun.util.calendar")
]


def settings(scratch: Path) -> dict[str, str]:
    return {
        "spark.master": "local[2]",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.log.level": "ERROR",
        "spark.local.dir": str(scratch),
        "spark.sql.warehouse.dir": str(scratch / "warehouse"),
    }


def start(scratch: Path, more: dict[str, str]) -> Any:
    """A PySpark session that gets the jar as --jars gives it."""
    from pyspark.sql import SparkSession

    os.environ.update(ENVIRONMENT)
    return SparkSession.builder.config(map={**settings(scratch), "spark.jars": str(JAR), **more}).getOrCreate()
