"""The launcher `dfs`, from the zip and in a clone. Needs `mvn package`."""

import contextlib
import os
import re
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import jpype
import mikeio
import numpy as np
import pytest
import rasterio

import dhi_dfs
import dhi_pfs
from project import ROOT, TESTDATA, VERSION, java

TARGET = ROOT / "dfs-cli" / "target"
pytestmark = pytest.mark.skipif(os.name == "nt", reason="dfs is a shell script")


def run(launcher, *args, cwd, **variables):
    plain = {name: value for name, value in os.environ.items() if not name.startswith(("LC_", "JAVA_OPTS"))}
    usual = {"LANG": "C", "DFS_CACHE": "off"}
    return subprocess.run(
        [launcher, *args], cwd=cwd, env=plain | usual | variables, capture_output=True, encoding="utf-8"
    )


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("zip") / "Blåbær på Ærø"
    subprocess.run(["unzip", "-q", TARGET / f"dfs-{VERSION}.zip", "-d", folder], check=True)
    return folder / f"dfs-{VERSION}"


@pytest.fixture
def work(tmp_path):
    folder = tmp_path / "Køge bugt"
    folder.mkdir()
    shutil.copy(TESTDATA / "bay.dfsu", folder / "høj vande.dfsu")
    return folder


def test_the_zip_runs_info_and_plot_through_links(unpacked, work):
    (work / "første").symlink_to(unpacked / "dfs")
    (work.parent / "dfs").symlink_to("Køge bugt/første")
    info = run(work.parent / "dfs", "info", "høj vande.dfsu", cwd=work)
    assert (info.returncode, info.stderr) == (0, "")
    assert info.stdout.startswith("høj vande.dfsu\n") and "elements" in info.stdout
    plot = run(unpacked / "dfs", "plot", "høj vande.dfsu", "søkort.png", cwd=work)
    assert (plot.returncode, plot.stderr) == (0, "")
    assert (work / "søkort.png").read_bytes().startswith(b"\x89PNG")


def test_the_jar_has_the_services_that_projections_need(unpacked, work):
    export = run(unpacked / "dfs", "export", "høj vande.dfsu", "bay.geojson", cwd=work)
    assert (export.returncode, export.stderr) == (0, "")
    assert "Polygon" in (work / "bay.geojson").read_text()


def test_java_home_and_java_opts(unpacked, work):
    version = run(unpacked / "dfs", "--version", cwd=work, JAVA_OPTS="-Xmx64m -XshowSettings:vm")
    assert version.stdout == f"dfs {VERSION}\n" and "64.00M" in version.stderr
    lost = run(unpacked / "dfs", "--version", cwd=work, JAVA_HOME=str(work))
    assert (lost.returncode, lost.stdout, lost.stderr.count("\n")) == (2, "", 1) and "JAVA_HOME" in lost.stderr


def test_the_first_use_archives_the_classes_and_no_state_of_that_archive_does_harm(unpacked, work):
    # Java 17 archives no class of a jar whose path would be escaped in a URL.
    unpacked = shutil.copytree(unpacked, work.parent / "plain")
    cache = work / "min cache" / "dfs4j"
    home = {"DFS_CACHE": "", "XDG_CACHE_HOME": str(cache.parent)}
    plain = run(unpacked / "dfs", "info", "høj vande.dfsu", cwd=work).stdout

    def info(**variables):
        done = run(unpacked / "dfs", "info", "høj vande.dfsu", cwd=work, **home | variables)
        assert (done.returncode, done.stdout, done.stderr) == (0, plain, "")

    def is_shared():
        info(JAVA_OPTS="-Xlog:class+load:file=classes.txt")
        return "InfoCommand source: shared" in (work / "classes.txt").read_text()

    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda _: info(), range(3)))
    (archive,) = cache.iterdir()
    assert is_shared()
    info(JAVA_OPTS="-Xmx32m -XX:+UseParallelGC")
    whole = archive.read_bytes()
    for damaged in (whole[: len(whole) // 2], b"no archive", b""):
        archive.unlink()
        archive.write_bytes(damaged)
        assert not is_shared()
    info(DFS_CACHE=str(work / "høj vande.dfsu" / "no folder"))


def test_a_heap_that_is_too_small_is_not_taken_for_damage(unpacked, work):
    source = java("io.dfs4j.dfs.DfsFileFactory").dfsGenericOpen(str(TESTDATA / "bay.dfs2"))
    builder = java("io.dfs4j.dfs.DfsBuilder").create("", "test", 1)
    builder.setFromFileInfo(source.getFileInfo())
    builder.addDynamicItem(source.getItemInfo()[0])
    builder.createFile(str(work.parent / "large.dfs2"))
    quantity, values = java("io.dfs4j.eum.EumQuantity").UNDEFINED, jpype.JFloat[10_000_000]
    builder.addStaticItem(java("io.dfs4j.dfs.DfsFactory")().createStaticItem("Bed", quantity, values))
    builder.getFile().close()
    source.close()
    done = run(unpacked / "dfs", "repair", "../large.dfs2", "out.dfs2", cwd=work, JAVA_OPTS="-Xmx32m")
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1) and "JAVA_OPTS" in done.stderr
    assert not (work / "out.dfs2").exists()


def test_a_small_heap_gets_fewer_threads(unpacked, work):
    grid = mikeio.Grid2D(nx=1000, ny=1000, dx=1)
    hours = np.datetime64("2024-01-01T00:00:00") + np.arange(12).astype("timedelta64[h]")
    mikeio.DataArray(np.ones((12, 1000, 1000), "f"), time=hours, geometry=grid).to_dfs(work.parent / "ones.dfs2")
    words = ["calc", "../ones.dfs2", "../twos.dfs2", "n={1}*2", "--threads", "64"]
    done = run(unpacked / "dfs", *words, cwd=work, JAVA_OPTS="-Xmx16m")
    assert done.returncode == 0, done.stderr
    assert (mikeio.read(work.parent / "twos.dfs2")["n"].values == 2).all()


@pytest.mark.skipif(sys.platform != "linux", reason="only there does Java find its fonts through fontconfig")
def test_a_system_with_no_font_gets_one_line(unpacked, work):
    (work.parent / "fonts.conf").write_text("<fontconfig/>")
    bare = {"FONTCONFIG_FILE": str(work.parent / "fonts.conf"), "JAVA_OPTS": f"-Duser.home={work.parent}"}
    done = run(unpacked / "dfs", "plot", "høj vande.dfsu", "a.png", cwd=work, **bare)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and "no font" in done.stderr
    assert not (work / "a.png").exists()


def test_a_terminal_gets_a_progress_bar_that_is_wiped(unpacked, work):
    """Java only interprets here, so that a small table is long work."""
    (work / "a.csv").write_text("Time [second],A\n" + "".join(f"{i},1.5\n" for i in range(30_000)))
    screen, terminal = os.openpty()
    command = [unpacked / "dfs", "import", "a.csv", "a.dfs0"]
    slow = os.environ | {"JAVA_OPTS": "-Xint", "DFS_CACHE": "off"}
    shown = b""
    with subprocess.Popen(command, cwd=work, env=slow, stdin=terminal, stdout=terminal, stderr=terminal) as process:
        os.close(terminal)
        with contextlib.suppress(OSError):  # How Linux says that the other end has closed.
            while more := os.read(screen, 4096):
                shown += more
    os.close(screen)
    assert process.returncode == 0
    assert re.search(rb"\rimport +\d+%", shown) and shown.endswith(b" \r") and b"\n" not in shown


def test_the_zip_credits_every_bundled_library(unpacked):
    assert {path.name for path in unpacked.iterdir()} >= {"dfs.cmd", "LICENSE", "NOTICE"}
    credited = re.findall(r"\(([a-z.0-9-]+)\)", (unpacked / "THIRD-PARTY.txt").read_text())
    jars = (TARGET / "classpath.txt").read_text().split(os.pathsep)
    folders = [".".join(jar.split(os.sep)[:-3]) for jar in jars]
    assert len(folders) > 10
    assert [folder for folder in folders if not folder.endswith(tuple(credited))] == []
    groups = [group for group in credited if re.search("[a-z][.-][a-z]", group)]
    assert [group for group in groups if not any(folder.endswith(group) for folder in folders)] == []


def test_a_clone_builds_only_when_a_source_is_newer(work):
    """Maven is a stand-in here, which copies the jar that the real one built."""
    clone, tools = work / "min klon", work / "bin"
    for module in ("a-new-module", "dfs-cli"):
        (clone / module / "src" / "main").mkdir(parents=True)
        (clone / module / "pom.xml").touch()
    (clone / "pom.xml").touch()
    shutil.copy(ROOT / "dfs", clone)
    tools.mkdir()
    (tools / "mvn").write_text('#!/bin/sh\necho noise; echo run >>builds; sleep 0.1; cp "$JAR" dfs-cli/target\n')
    (tools / "mvn").chmod(0o755)

    def launch(jar=TARGET / "dfs.jar"):
        done = run(clone / "dfs", "-V", cwd=work, JAR=str(jar), PATH=f"{tools}{os.pathsep}{os.environ['PATH']}")
        return done.returncode, done.stdout + done.stderr, (clone / "builds").read_text().count("run")

    assert launch() == (0, f"dfs {VERSION}\n", 1)
    assert launch() == (0, f"dfs {VERSION}\n", 1)
    time.sleep(0.05)
    (clone / "a-new-module" / "src" / "main" / "New.java").touch()
    code, message, builds = launch(jar="missing")
    assert (code, builds) == (2, 2) and "the build failed" in message
    assert launch() == (0, f"dfs {VERSION}\n", 3)


def test_the_zip_does_the_walk_through(unpacked, work):
    """The page's lines go through a real shell, and GDAL and DHI's library judge what they leave."""
    shutil.copytree(unpacked / "testdata", work / "testdata")
    page = (unpacked / "docs" / "walk-through.md").read_text()
    script = "".join(re.findall(r"(?ms)^```sh\n(.*?)^```", page))
    done = run("sh", "-ec", script, cwd=work, PATH=f"{unpacked}{os.pathsep}{os.environ['PATH']}")
    assert done.returncode == 0, done.stderr

    result = dhi_dfs.read(TESTDATA / "storm.dfsu")
    with rasterio.open(work / "flood.tif") as flood:
        assert flood.crs.to_epsg() == 32633
        assert flood.read(1, masked=True).max() == result.items[1].values().max()
    (wind, *_), (error,) = (dhi_dfs.read(work / name).items for name in ("wind.dfs2", "error.dfs0"))
    assert wind.values().shape == (9, 20)
    # The made-up gauge is 12 cm above the model at the height of the storm, and ripples by 2 cm.
    assert error.values()[15, 0] == pytest.approx(-0.12, abs=0.04)
    assert "wind.dfs2" in str(dhi_pfs.read(work / "storm.m21fm"))


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("dfs res", "resample"), ("dfs stats --la", "--layer"), ("dfs pfs s", "set"), ("dfs info h", "høj vande.dfsu")],
)
def test_the_zip_completes_commands_options_and_files(unpacked, work, typed, offered):
    script = """source "$0"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_dfs; printf '%s\\n' "${COMPREPLY[@]}" """
    done = run("bash", "-c", script, unpacked / "dfs-completion.bash", typed, cwd=work)
    assert done.stdout.splitlines() == [offered]
