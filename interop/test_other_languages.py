"""Runs the Octave and Python examples as a user would, after `mvn package`. DHI's library reads what they wrote."""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest
from mikecore.DfsFileFactory import DfsFileFactory

from project import ROOT, TESTDATA, java

SCRIPTS = ROOT / "dfs-examples" / "src" / "main"
MISSING = np.float32(-1e-35)


def records(path):
    file = DfsFileFactory.DfsGenericOpen(str(path))
    steps = range(file.FileInfo.TimeAxis.NumberOfTimeSteps)
    values = np.array([file.ReadItemTimeStep(1, step).Data for step in steps])
    file.Close()
    return values


def run(*command, **options):
    return subprocess.run([str(word) for word in command], capture_output=True, text=True, timeout=120, **options)


def test_octave_edits_a_grid(tmp_path):
    if not shutil.which("octave") and "DFS4J_REQUIRE_CORPUS" not in os.environ:
        pytest.skip("this test needs GNU Octave")
    shutil.copy(TESTDATA / "bay.dfs2", tmp_path)
    home = str(java("java.lang.System").getProperty("java.home"))
    call = "printf('%.9g ', raise_level('bay.dfs2', 0.5))"
    options = ["--no-window-system", "--norc", "--no-history", "--path", SCRIPTS / "octave"]
    result = run("octave", *options, "--eval", call, cwd=tmp_path, env=os.environ | {"JAVA_HOME": home})
    assert result.returncode == 0, result.stderr

    before = records(TESTDATA / "bay.dfs2")
    expected = np.where(before == MISSING, MISSING, before + np.float32(0.5))
    np.testing.assert_array_equal(records(tmp_path / "bay.dfs2"), expected)
    peaks = expected.max(axis=1, where=before != MISSING, initial=-np.inf)
    np.testing.assert_array_equal(np.array(result.stdout.split(), "float32"), peaks)


def test_python_writes_a_series(tmp_path):
    result = run(sys.executable, SCRIPTS / "python" / "mean_series.py", TESTDATA / "bay.dfs2", tmp_path / "mean.dfs0")
    assert result.returncode == 0, result.stderr
    grids = records(TESTDATA / "bay.dfs2")
    means = grids.astype(float).mean(axis=1, where=grids != MISSING)
    np.testing.assert_allclose(records(tmp_path / "mean.dfs0")[:, 0], means, rtol=1e-12)


def test_python_names_a_missing_file_in_one_line(tmp_path):
    result = run(sys.executable, SCRIPTS / "python" / "mean_series.py", "absent.dfs2", tmp_path / "mean.dfs0")
    assert result.returncode == 1
    assert "absent.dfs2" in result.stderr.splitlines()[-1]
    assert "Traceback" not in result.stderr
