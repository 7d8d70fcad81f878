"""dfsu files, read, built and edited by dfs4j, held against DHI's library."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

import jpype
import numpy as np
import pytest
from mikecore.DfsFactory import DfsFactory
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.DfsuBuilder import DfsuBuilder
from mikecore.DfsuFile import DfsuUtil
from mikecore.eum import eumItem, eumQuantity, eumUnit

import dhi_dfs
import our_dfs
from dfs_model import Time
from dhi_mesh import assert_same_geometry, geometry, ours
from project import CORPUS, expected, java

FILES = [entry["file"] for entry in expected("dfs") if "dfsu" in entry]
START = "2024-03-01 00:00:00"
DEGREES = 2401


@contextmanager
def dhi_open(path: Path) -> Iterator[Any]:
    file = DfsFileFactory.DfsuFileOpen(str(path))
    try:
        yield file
    finally:
        file.Close()


def level() -> Any:
    return java("io.dfs4j.eum.EumQuantity")(java("io.dfs4j.eum.EumItem").WATER_LEVEL, our_dfs.unit(1000))


def floats(values: Any) -> Any:
    return jpype.JArray.of(np.asarray(values, "float32"))


def assert_same_header(file: Any, dhi: Any) -> None:
    assert file.getDfsuFileType().name().replace("_", "") == dhi.DfsuFileType.name.upper()
    assert (file.getNumberOfLayers(), file.getNumberOfSigmaLayers()) == (dhi.NumberOfLayers, dhi.NumberOfSigmaLayers)
    assert file.getProjectionString() == dhi.Projection.WKTString
    assert file.getNumberOfTimeSteps() == dhi.NumberOfTimeSteps
    assert datetime.fromisoformat(str(file.getStartDateTime())) == dhi.StartDateTime
    assert_same_geometry(file, dhi)


@pytest.mark.parametrize("name", FILES)
def test_geometry_centres_and_top_layers(name: str) -> None:
    util = ours("DfsuUtil")
    with ours("DfsuFile").open(str(CORPUS / name)) as file, dhi_open(CORPUS / name) as dhi:
        assert_same_header(file, dhi)
        assert file.getTimeStepInSeconds() == dhi.TimeStepInSeconds
        centres = util.calculateElementCenterCoordinates(file)
        x, y, z = dhi.CalculateElementCenterCoordinates()
        np.testing.assert_allclose([centres.x(), centres.y()], [x, y], rtol=1e-14, atol=1e-14)
        # DHI's library adds up z as floats.
        np.testing.assert_allclose(centres.z(), z, rtol=1e-6, atol=1e-6)
        if file.isLayered():
            tops = dhi.FindTopLayerElements()
            found = util.findTopLayerElements(file)
            assert list(found) == list(tops)
            assert found.equals(util.findTopLayerElements(file.getElementTable(), file.getX(), file.getY()))
            assert util.findMaxNumberOfLayers(found) == DfsuUtil.FindMaxNumberOfLayers(tops)
            assert util.findMinNumberOfLayers(found) == DfsuUtil.FindMinNumberOfLayers(tops)
        if file.getNumberOfFrequencies():
            assert list(file.getFrequencies()) == dhi.Frequencies.tolist()
        if file.getNumberOfDirections():
            stored = dhi_dfs.read(CORPUS / name).static_items[-1]
            factor = np.pi / 180 if stored.eum_unit == DEGREES else 1
            np.testing.assert_allclose(file.getDirections(), dhi.Directions.astype(float) * factor, rtol=1e-12)


@pytest.mark.parametrize("name", FILES)
def test_a_rebuilt_file_reads_the_same(name: str, tmp_path: Path) -> None:
    path = tmp_path / "rebuilt.dfsu"
    with ours("DfsuFile").open(str(CORPUS / name)) as source:
        builder = ours("DfsuBuilder").create(source.getDfsuFileType())
        builder.setFromDfsuFile(source)
        builder.setTemporalAxis(source.getFileInfo().getTimeAxis())
        builder.setDeleteValueFloat(source.getDeleteValueFloat())
        for item in source.getItemInfo():
            builder.addDynamicItem(item)
        with builder.createFile(str(path)) as built:
            while (record := source.readItemTimeStepNext()) is not None:
                built.writeItemTimeStepNext(record.getTime(), record.getData())
        with dhi_open(path) as dhi:
            assert_same_header(source, dhi)
            for axis in ("Frequencies", "Directions"):
                if len(values := getattr(source, "get" + axis)()):
                    np.testing.assert_allclose(getattr(dhi, axis), values, rtol=1e-7)

    old, new = dhi_dfs.read(CORPUS / name), dhi_dfs.read(path)
    assert (new.data_type, new.time, new.projection) == (old.data_type, old.time, old.projection)
    assert [replace(item, axis=was.axis) for item, was in zip(new.items, old.items, strict=True)] == old.items


@pytest.mark.parametrize(
    "name",
    ["OdenseHD2D", "VerticalColumn", "VerticalProfileSigma", "VerticalProfileSigmaZ", "OdenseHD3D", "Oresund3DSigmaZ"],
)
def test_both_builders_write_the_same_file(name: str, corpus: Path, tmp_path: Path) -> None:
    source = corpus / "sdk-examples" / f"{name}.dfsu"
    with dhi_open(source) as dhi:
        theirs = DfsuBuilder.Create(dhi.DfsuFileType)
        theirs.SetNodes(dhi.X, dhi.Y, dhi.Z, dhi.Code)
        theirs.SetElements(dhi.ElementTable)
        theirs.SetProjection(DfsFactory().CreateProjection("UTM-33"))
        theirs.SetTimeInfo(datetime.fromisoformat(START), 60)
        if dhi.NumberOfLayers:
            theirs.SetNumberOfSigmaLayers(dhi.NumberOfSigmaLayers)
        theirs.AddDynamicItem("Level", eumQuantity(eumItem.eumIWaterLevel, eumUnit.eumUmeter))
        theirs.CreateFile(str(tmp_path / "theirs.dfsu")).Close()
    with ours("DfsuFile").open(str(source)) as file:
        builder = ours("DfsuBuilder").create(file.getDfsuFileType())
        builder.setNodes(file.getX(), file.getY(), file.getZ(), file.getCode())
        builder.setElements(file.getElementTable())
        builder.setProjection(our_dfs.factory().createProjectionGeoOrigin("UTM-33", 0, 0, 0))
        builder.setTimeInfo(our_dfs.date(START), 60)
        builder.setNumberOfSigmaLayers(file.getNumberOfSigmaLayers())
        builder.addDynamicItem("Level", level())
        builder.createFile(str(tmp_path / "ours.dfsu")).close()
    assert dhi_dfs.read(tmp_path / "ours.dfsu") == dhi_dfs.read(tmp_path / "theirs.dfsu")


def small(kind: str, table: list[list[int]]) -> Any:
    builder = ours("DfsuBuilder").create(ours("DfsuFileType").valueOf(kind))
    x, y = floats([0, 4, 0] * 2), floats([0, 0, 2] * 2)
    builder.setNodes(x, y, floats([-1] * 3 + [0] * 3), jpype.JInt[:]([1] * 6))
    builder.setElements(jpype.JInt[:, :](table))
    builder.setProjection(our_dfs.factory().createProjection("LONG/LAT"))
    builder.setTemporalAxis(our_dfs.time_axis(Time(1402, START, 0, None)))
    builder.addDynamicItem("Level", level())
    return builder


def fill(builder: Any, path: Path) -> None:
    with builder.createFile(str(path)) as file:
        for hours in (0, 1, 4.5):
            for item in file.getItemInfo():
                file.writeItemTimeStepNext(hours, floats([hours] * item.getElementCount()))


@pytest.mark.parametrize("kind", ["DFSU_1D", "DFSU_3D_SIGMA_Z"])
def test_a_line_and_a_cut_layer_with_uneven_steps(kind: str, tmp_path: Path) -> None:
    builder = small(kind, [[1, 2], [2, 3]] if kind == "DFSU_1D" else [[1, 2, 3, 4, 5, 6]])
    if kind != "DFSU_1D":
        builder.setNumberOfLayers(1)
        builder.setNumberOfSigmaLayers(4)
    path = tmp_path / "small.dfsu"
    fill(builder, path)
    with ours("DfsuFile").open(str(path)) as file, dhi_open(path) as dhi:
        assert file.getDfsuFileType().name() == kind
        assert_same_header(file, dhi)
    assert dhi_dfs.read(path).time == Time(1402, START, 0, None, times=[0, 1, 4.5])


@pytest.mark.parametrize(
    ("kind", "tag", "block", "size"),
    [("DFSU_NODES", 2000, [6, 1, 2, 0, 0], 6), ("DFSU_FACES", 2004, [6, 1, 3, 2, 0, 0], 3)],
)
def test_node_and_face_files(kind: str, tag: int, block: list[int], size: int, tmp_path: Path) -> None:
    """DHI's dfsu class knows neither kind, so its generic reader is the judge."""
    builder = small(kind, [[1, 2, 3]])
    if kind == "DFSU_FACES":
        builder.setFaces(ours("Connectivity").of(jpype.JInt[:, :]([[1, 2], [2, 3], [3, 1]])))
    fill(builder, tmp_path / "small.dfsu")
    read = dhi_dfs.read(tmp_path / "small.dfsu")
    assert read.data_type == tag
    assert read.custom_blocks == [("MIKE_FM", "int32", np.array(block, "int32").tobytes())]
    assert read.items[0].values()[2].tolist() == [4.5] * size
    assert read.static_items[-1].values()[0].tolist() == ([1, 2, 2, 3, 3, 1] if kind == "DFSU_FACES" else [1, 2, 3])


@pytest.mark.parametrize("name", ["sdk-examples/OdenseHD2D.dfsu", "mikeio/basin_3d.dfsu"])
def test_an_edit_and_an_appended_step(name: str, corpus: Path, tmp_path: Path) -> None:
    path = tmp_path / "edited.dfsu"
    shutil.copyfile(corpus / name, path)
    with dhi_open(path) as dhi:
        wanted, steps = geometry(dhi), dhi.NumberOfTimeSteps
    wanted["X"][0], wanted["Z"][1], wanted["Code"][2], wanted["ElementTable"][3][0] = 1234.5, -99, 7, 1

    with ours("DfsuFile").openAppend(str(path)) as file:
        file.getX()[0], file.getZ()[1], file.getCode()[2], file.getElementTable()[3][0] = 1234.5, -99, 7, 1
        file.flush()
        for item in file.getItemInfo():
            file.writeItemTimeStepNext(0, floats([42] * item.getElementCount()))

    with dhi_open(path) as dhi:
        assert geometry(dhi) == wanted
    for new, old in zip(dhi_dfs.read(path).items, dhi_dfs.read(corpus / name).items, strict=True):
        assert new.records[:steps] == old.records
        assert set(new.values()[steps]) == {42}
