"""The jars as others use them: in a Maven project of their own, and under a program of an earlier release.

Needs `mvn package`. Nothing is built again, and nothing is installed in the user's Maven repository.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import xarray
from mikecore.DfsuFile import DfsuFile

import dhi_dfs
from project import ROOT, TESTDATA, VERSION

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the Maven repository is made of symbolic links")
LIBRARIES = ["pfs-core", "dfs-eum", "dfs-core", "dfs-projections", "dfs-analysis", "dfs-formats"]
USER = ROOT / "interop" / "user"


def run(*command, cwd):
    done = subprocess.run([str(word) for word in command], cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def java(*args, cwd):
    return run("java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", *args, cwd=cwd)


def jar(module):
    return ROOT / module / "target" / f"{module}-{VERSION}.jar"


def listed(folder):
    return [Path(entry) for entry in (folder / "target" / "classpath.txt").read_text().split(os.pathsep)]


def joined(*entries):
    return os.pathsep.join(map(str, entries))


def users_repository():
    """Found from .../org/slf4j/slf4j-api/VERSION/JAR, which is all that dfs-core takes from it."""
    (slf4j,) = listed(ROOT / "dfs-core")
    return slf4j.parents[4]


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """interop/user, built against a repository that has our jars, and links to the user's for all else."""
    repository = tmp_path_factory.mktemp("repository")
    (repository / "io").mkdir()
    theirs = users_repository()
    for entry in [*theirs.iterdir(), *(theirs / "io").iterdir()]:
        if (name := entry.relative_to(theirs)).as_posix() not in ("io", "io/dfs4j"):
            (repository / name).symlink_to(entry)
    for module in ["dfs4j", "dfs4j-bom", *LIBRARIES]:
        folder = repository / "io" / "dfs4j" / module / VERSION
        folder.mkdir(parents=True)
        shutil.copy((ROOT if module == "dfs4j" else ROOT / module) / "pom.xml", folder / f"{module}-{VERSION}.pom")
        if module in LIBRARIES:
            shutil.copy(jar(module), folder)
    folder = shutil.copytree(USER, tmp_path_factory.mktemp("user") / "my project")
    shutil.copytree(ROOT / ".mvn", folder / ".mvn")
    shutil.copy(TESTDATA / "bay.dfsu", folder)
    options = [f"-Dmaven.repo.local={repository}", f"-Ddfs4j.version={VERSION}"]
    run("mvn", "-B", "-q", *options, "compile", "dependency:build-classpath", cwd=folder)
    return folder


def launch(project, name, main, path):
    entries = joined(project / name / "target" / "classes", *listed(project / name))
    start = ["-cp", entries, main] if path == "class" else ["-p", entries, "-m", f"{name}/{main}"]
    return java(*start, cwd=project)


def levels():
    """Indexed [step, element], as DHI's library reads them."""
    return dhi_dfs.read(TESTDATA / "bay.dfsu").items[0].values()


def test_the_bill_of_materials_has_every_published_module():
    poms = {path.parent.name: path.read_text() for path in ROOT.glob("*/pom.xml")}
    bom = ElementTree.fromstring(poms.pop("dfs4j-bom"))
    assert bom.findtext("{*}version") == VERSION
    published = {module for module, text in poms.items() if "maven.install.skip" not in text}
    assert {entry.text for entry in bom.findall(".//{*}dependency/{*}artifactId")} == published


def test_dfs_core_brings_only_our_modules_and_slf4j(project):
    names = {path.parents[1].name for path in listed(project / "reader")}
    assert names == {"dfs-core", "dfs-eum", "pfs-core", "slf4j-api"}


@pytest.mark.parametrize("path", ["class", "module"])
def test_dfs_core_alone_reads_a_dfsu(project, path):
    date, *values = launch(project, "reader", "reader.PrintLevels", path).split()
    assert date == "2024-03-01T04:00"
    np.testing.assert_array_equal(np.array(values, float), levels()[2])


@pytest.mark.parametrize("path", ["class", "module"])
def test_analysis_and_formats_regrid_a_dfsu_to_netcdf(project, path):
    (project / "bay.nc").unlink(missing_ok=True)
    launch(project, "regridder", "regridder.WriteGrid", path)
    mesh = DfsuFile.Open(str(TESTDATA / "bay.dfsu"))
    x, y, _ = (xarray.DataArray(axis) for axis in mesh.CalculateElementCenterCoordinates())
    mesh.Close()
    with xarray.open_dataset(project / "bay.nc") as grid:
        (level,) = grid.filter_by_attrs(long_name="Water level").values()
        # The cells are so small that the one at an element's centre lies inside that element.
        np.testing.assert_array_equal(level.sel(x=x, y=y, method="nearest"), levels())


def test_the_examples_of_0_1_0_do_on_the_new_jars_what_they_did(tmp_path):
    (commit,) = re.findall(r"(?m)^0\.1\.0 (\w+)", (ROOT / ".ci" / "releases").read_text())
    sources = [f"{module}/src/main" for module in [*LIBRARIES[:4], "dfs-examples"]]
    run("git", "archive", "-o", tmp_path / "old.tar", commit, *sources, cwd=ROOT)
    run("tar", "-xf", "old.tar", cwd=tmp_path)
    others = listed(ROOT / "dfs-projections")
    annotations = max(users_repository().glob("org/jspecify/jspecify/*/jspecify-*[0-9].jar"))
    code = [path for path in tmp_path.rglob("*.java") if path.name != "module-info.java"]
    options = ["-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", "-proc:none", "-cp", joined(annotations, *others)]
    run("javac", *options, "-d", "library", *code, USER / "RunExamples.java", cwd=tmp_path)
    (tmp_path / "program/io/dfs4j").mkdir(parents=True)
    (tmp_path / "library/io/dfs4j/examples").rename(tmp_path / "program/io/dfs4j/examples")

    old = [tmp_path / "library", *tmp_path.glob("*/src/main/resources")]
    printed = {}
    for name, library in {"old": old, "new": map(jar, LIBRARIES[:4])}.items():
        folder = shutil.copytree(TESTDATA, tmp_path / name, ignore=shutil.ignore_patterns("releases"))
        entries = joined(tmp_path / "program", *library, *others)
        printed[name] = java("-cp", entries, "io.dfs4j.examples.RunExamples", USER / "examples.txt", cwd=folder)
    assert printed["new"] == printed["old"]

    made = {path.name for path in (tmp_path / "old").iterdir()}
    assert made == {path.name for path in (tmp_path / "new").iterdir()}
    for name in made:
        before, after = tmp_path / "old" / name, tmp_path / "new" / name
        if before.suffix.startswith(".dfs"):
            wanted = dhi_dfs.read(before)
            if name == "top.dfsu":  # setFromMeshFile now stores the projection's origin, as docs/upgrading.md says.
                wanted.projection = ("UTM-33", 15, 0, 0)
            assert dhi_dfs.read(after) == wanted, name
        else:
            assert after.read_bytes() == before.read_bytes(), name
