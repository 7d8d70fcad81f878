"""The all-in-one jar on PySpark 3.5 and on Spark 4.0, held against NumPy on the values that DHI's library reads."""

import json
import os
import subprocess
import zipfile
from dataclasses import dataclass
from datetime import timedelta

import numpy as np
import pytest
from mikecore.DfsFileFactory import DfsFileFactory

import spark_session
from project import CORPUS, TESTDATA, java
from spark_session import JAR, JAVA_SOURCES

SPARK_4 = JAVA_SOURCES / "target" / "classpath.txt"
QUICK_START = "-XX:TieredStopAtLevel=1"
# Small partitions, so that these files split too.
SETTINGS = {"spark.sql.files.maxPartitionBytes": "2m", "spark.sql.files.openCostInBytes": "20k"}


@dataclass
class Case:
    file: str
    items: list[int]
    option: str | None = None
    steps: range | None = None
    indices: range | None = None

    @property
    def condition(self):
        bounds = {"step": self.steps, "index": self.indices}
        return " and ".join(f"{name} between {r[0]} and {r[-1]}" for name, r in bounds.items() if r) or "true"


CASES = {
    "dfs0": Case("sdk-examples/data_ndr_roese.dfs0", [1, 2, 3, 4, 5]),
    "dfs2": Case("sdk-examples/OresundHD.dfs2", [1, 2, 3]),
    "compressed dfs3": Case("sdk-examples/OresundHD.dfs3", [1, 2, 3, 4]),
    "part of it": Case("sdk-examples/OresundHD.dfs3", [1, 2, 3, 4], None, range(1, 3), range(265_000, 270_000)),
    "layered dfsu": Case("mikeio/oresund_sigma_z.dfsu", [2, 3]),
    "its z": Case("mikeio/oresund_sigma_z.dfsu", [1], "Z coordinate"),
}


def expected(case):
    """Each SQL aggregate, with its value by NumPy."""
    file = DfsFileFactory.DfsGenericOpen(str(CORPUS / case.file))
    axis = file.FileInfo.TimeAxis
    steps = np.array(case.steps or range(axis.NumberOfTimeSteps))
    indices = np.array(case.indices or range(file.ItemInfo[case.items[0] - 1].ElementCount))
    # A weight for each row, so that a value in the wrong row shows.
    weights = np.outer(steps + 1, indices + 1)
    result = {"count(*)": weights.size}
    for number in case.items:
        records = [file.ReadItemTimeStep(number, int(step)) for step in steps]
        stored = np.array([record.Data[indices] for record in records])
        present = stored != np.float32(file.FileInfo.DeleteValueFloat)
        values = stored[present].astype(float)
        column = f"double(`{file.ItemInfo[number - 1].Name}`)"
        result[f"count({column})"] = values.size
        result[f"min({column})"] = values.min()
        result[f"max({column})"] = values.max()
        result[f"avg({column})"] = pytest.approx(values.mean(), rel=1e-9)
        result[f"sum({column} * (step + 1) * (index + 1))"] = pytest.approx(values @ weights[present], rel=1e-9)
    assert axis.TimeUnit == 1400, "the times below are taken as seconds"
    result["string(min(time))"] = str(axis.StartDateTime + timedelta(seconds=records[0].Time))
    result["string(max(time))"] = str(axis.StartDateTime + timedelta(seconds=records[-1].Time))
    file.Close()
    if case.file.endswith(".dfsu"):
        mesh = DfsFileFactory.DfsuFileOpen(str(CORPUS / case.file))
        places = (mesh.X, mesh.Y) if case.items == [1] else mesh.CalculateElementCenterCoordinates()[:2]
        for name, place in zip("xy", places, strict=True):
            total = (weights * np.asarray(place, float)).sum()
            result[f"sum({name} * (step + 1) * (index + 1))"] = pytest.approx(total, rel=1e-9)
        mesh.Close()
    return result


def need(path, command):
    if not path.exists():
        (pytest.fail if "DFS4J_REQUIRE_CORPUS" in os.environ else pytest.skip)(f"this test needs `{command}` first")
    return path


@pytest.fixture(scope="module")
def jar():
    return need(JAR, "mvn -Pspark package")


@pytest.fixture(scope="module")
def answers(corpus):
    return {name: expected(case) for name, case in CASES.items()}


@pytest.fixture(scope="module")
def spark(jar, tmp_path_factory):
    session = spark_session.start(
        tmp_path_factory.mktemp("spark"), {**SETTINGS, "spark.driver.extraJavaOptions": QUICK_START}
    )
    assert session.version.startswith("3.5.")
    yield session
    session.stop()


@pytest.mark.parametrize("name", CASES)
def test_pyspark_3_5_agrees_with_numpy(spark, answers, name):
    case = CASES[name]
    table = spark.read.format("dfs").load(str(CORPUS / case.file), items=case.option)
    assert [field.metadata["number"] for field in table.schema if "number" in field.metadata] == case.items
    row = table.where(case.condition).selectExpr(*answers[name]).collect()[0]
    assert dict(zip(answers[name], row, strict=True)) == answers[name]


def test_grids_on_the_map_lie_where_dfs_projections_puts_them(spark, corpus):
    checked = 0
    for path in sorted(corpus.rglob("*.dfs[23]")):
        table = spark.read.format("dfs").load(str(path))
        if table.schema["x"].metadata["coordinates"] != "map":
            continue
        with java("io.dfs4j.dfs.DfsFileFactory").dfsGenericOpen(str(path)) as file:
            axis = file.getItemInfo()[0].getSpatialAxis()
            grid = java("io.dfs4j.projections.Dfs2Grid")(file.getFileInfo().getProjection(), axis)
        last = grid.getCenterProj(grid.getXCount() - 1, grid.getYCount() - 1)
        rows = table.where(f"step = 0 and index = {axis.getSizeOfData() - 1}").select("x", "y").collect()
        assert list(rows[0]) == pytest.approx([last.east(), last.north()], abs=1e-7), path
        checked += 1
    assert checked >= 15


def test_the_same_jar_on_spark_4_0_agrees_with_numpy(jar, answers, tmp_path):
    classpath = need(SPARK_4, "mvn -f interop/spark").read_text() + os.pathsep + str(jar)
    statements = ["select version() as version"]
    for name, case in CASES.items():
        options = f"path '{(CORPUS / case.file).as_posix()}'" + (f", items '{case.option}'" if case.option else "")
        columns = ", ".join(f"{aggregate} as c{i}" for i, aggregate in enumerate(answers[name]))
        statements.append(f"create or replace temporary view t using dfs options ({options})")
        statements.append(f"select {columns} from t where {case.condition}")
    (tmp_path / "in.sql").write_text("\n".join(statements), encoding="utf-8")
    settings = [f"-D{key}={value}" for key, value in (spark_session.settings(tmp_path) | SETTINGS).items()]
    java = ["java", QUICK_START, *spark_session.OPENS, *settings, "-cp", classpath]
    environment = os.environ | spark_session.ENVIRONMENT
    command = [*java, str(JAVA_SOURCES / "Queries.java"), "in.sql", "out.json"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True, timeout=300)

    version, *rows = map(json.loads, (tmp_path / "out.json").read_text(encoding="utf-8").splitlines())
    assert version["version"].startswith("4.0.")
    for answer, row in zip(answers.values(), rows, strict=True):
        assert dict(zip(answer, row.values(), strict=True)) == answer


def test_the_jar_holds_dfs4j_and_its_geodesy_alone(jar):
    with zipfile.ZipFile(jar) as archive:
        names = archive.namelist()
    assert {"io/dfs4j/spark/DfsDataSource.class", "io/dfs4j/dfs/DfsFileFactory.class", "META-INF/NOTICE"} <= set(names)
    ours = (
        "io/dfs4j/",
        "org/apache/sis/",
        "org/opengis/",
        "javax/measure/",
        "jakarta/xml/bind/",
        "jakarta/activation/",
    )
    names = [name.removeprefix("META-INF/versions/9/") for name in names]
    classes = [name for name in names if name.endswith(".class") and name != "module-info.class"]
    assert [name for name in classes if not name.startswith(ours)] == []


def test_the_jar_puts_a_projected_grid_on_its_map(spark):
    grid = spark.read.format("dfs").option("coordinates", "map").load(str(TESTDATA / "bay.dfs2"))
    cell = grid.where("step = 0 and index = 61").first()
    assert (cell.x, cell.y) == pytest.approx((350_200, 6_150_200), abs=1e-3)
