"""Runs the JMH benchmarks of dfs-bench on the inputs in a folder."""

import json
import os
import subprocess
from collections.abc import Callable
from pathlib import Path

from project import ROOT, classpath


class Run:
    def __init__(self, folder: Path, scale: int, heap: int | None) -> None:
        self.folder, self.scale = folder, scale
        target = ROOT / "dfs-bench" / "target"
        jars = os.pathsep.join([str(target / "classes"), (target / "classpath.txt").read_text(), *classpath()])
        self.java = ["java", "-cp", jars, f"-Dfolder={folder}", f"-Dscale={scale}"]
        if heap:
            self.java += [f"-Xms{heap}g", f"-Xmx{heap}g", f"-Xmn{heap * 768}m", "-XX:+AlwaysPreTouch"]

    def jmh(self, benchmark: str, cold: bool = False) -> float:
        """The median in ms: of the calls in 3 s after 3 s of warm-up, or of the first calls of five new JVMs."""
        mode = "-bm ss -f 5 -wi 0 -i 1" if cold else "-bm sample -f 1 -wi 3 -w 1 -i 3 -r 1"
        result = self.folder / "jmh.json"
        options = [*mode.split(), "-tu", "ms", "-foe", "true", "-rf", "json", "-rff", str(result)]
        # A virtual machine can take seconds to back a heap that has just grown, which would outlast the warm-up.
        touch = [] if cold else ["-XX:+AlwaysPreTouch"]
        command = [*self.java, *touch, "org.openjdk.jmh.Main", f"[.]{benchmark}$", *options]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(done.stdout + done.stderr)
        return float(json.loads(result.read_text())[0]["primaryMetric"]["scorePercentiles"]["50.0"])


def best_of_turns(rounds: int, *sides: Callable[[], float]) -> list[float]:
    """Each side's best time. They take turns, since the speed of a shared host changes from one minute to the next."""
    turns = [[side() for side in sides] for _ in range(rounds)]
    return [min(times) for times in zip(*turns, strict=True)]


def cell(figure: float | None) -> str:
    return f"{figure:.{0 if figure >= 100 else 1 if figure >= 10 else 2}f}" if figure else ""
