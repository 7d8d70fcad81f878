"""Mesh files, read and written by dfs4j, held against DHI's library."""

from pathlib import Path

import jpype
import numpy as np
import pytest
from mikecore.MeshFile import MeshFile

from dhi_mesh import assert_same_geometry, geometry, ours
from project import CORPUS, expected

MESHES = [entry["file"] for entry in expected("mesh")]


@pytest.mark.parametrize("name", MESHES)
def test_a_real_mesh_reads_and_rebuilds_the_same(name: str, tmp_path: Path) -> None:
    dhi = MeshFile.ReadMesh(str(CORPUS / name))
    mesh = ours("MeshFile").readMesh(str(CORPUS / name))
    assert_same_geometry(mesh, dhi)

    builder = ours("MeshBuilder")()
    builder.setProjection(mesh.getProjectionString())
    builder.setEumQuantity(mesh.getEumQuantity())
    builder.setNodes(mesh.getX(), mesh.getY(), mesh.getZ(), mesh.getCode())
    builder.setNodeIds(mesh.getNodeIds())
    builder.setElements(mesh.getElementTable())
    builder.setElementIds(mesh.getElementIds())
    builder.createMesh().write(str(tmp_path / "rebuilt.mesh"))

    rebuilt = MeshFile.ReadMesh(str(tmp_path / "rebuilt.mesh"))
    assert geometry(rebuilt) == geometry(dhi)
    assert rebuilt.ProjectionString == dhi.ProjectionString
    assert str(rebuilt.EumQuantity) == str(dhi.EumQuantity)


def test_coordinates_of_any_size_pass_both_ways_without_loss(tmp_path: Path) -> None:
    random = np.random.default_rng(6)
    x, y, z = random.normal(size=(3, 500)) * 10.0 ** random.integers(-20, 20, (3, 500))
    builder = ours("MeshBuilder")()
    builder.setProjection("NON-UTM")
    builder.setNodes(*map(jpype.JArray.of, (x, y, z, np.zeros(500, "int32"))))
    builder.setElements(jpype.JInt[:, :]([[1, 2, 3], [2, 4, 5, 3]]))
    mesh = builder.createMesh()
    mesh.write(str(tmp_path / "ours.mesh"))

    dhi = MeshFile.ReadMesh(str(tmp_path / "ours.mesh"))
    assert_same_geometry(mesh, dhi)
    dhi.Write(str(tmp_path / "theirs.mesh"))
    theirs = str(tmp_path / "theirs.mesh")
    assert_same_geometry(ours("MeshFile").readMesh(theirs), MeshFile.ReadMesh(theirs))


def test_the_mesh_under_a_sigma_z_file(corpus: Path, tmp_path: Path) -> None:
    with ours("DfsuFile").open(str(corpus / "mikeio/oresund_sigma_z.dfsu")) as file:
        mesh = ours("MeshBuilder").create(file)
    mesh.write(str(tmp_path / "flat.mesh"))
    dhi = MeshFile.ReadMesh(str(tmp_path / "flat.mesh"))
    assert_same_geometry(mesh, dhi)
    assert dhi.NumberOfElements == 3700
    assert len(set(zip(dhi.X, dhi.Y, strict=True))) == dhi.NumberOfNodes
