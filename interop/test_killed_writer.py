"""A writing process is killed at a random moment: every step that it flushed must be there."""

import os
import subprocess
import time

import numpy as np
import pytest

import dhi_dfs
import our_dfs
from project import ROOT, classpath


@pytest.mark.parametrize("seed", range(100))
def test_flushed_steps_survive(tmp_path, seed):
    path = tmp_path / "killed.dfs"
    # The test helper class mentions AssertJ only in methods that the writer does not call.
    jars = os.pathsep.join([str(ROOT / "dfs-core/target/test-classes"), *classpath()])
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", jars, "io.dfs4j.dfs.KilledWriter", str(path), str(seed)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as writer:
        first = writer.stdout.readline()
        time.sleep(np.random.default_rng(seed).uniform(0, 0.05))
        writer.kill()
        flushed = int((first + writer.stdout.read()).rpartition(b"\n")[0].split()[-1])
    assert writer.returncode != 0, "the writer ended before it was killed"
    dfs = dhi_dfs.read(path)
    assert dfs.steps >= flushed
    for number, item in enumerate(dfs.items, 1):
        written = np.add.outer(1000 * number + np.arange(dfs.steps), np.arange(item.axis.size) / 4)
        np.testing.assert_array_equal(item.values(), written)
    assert our_dfs.read(path) == dfs
    path.unlink()
