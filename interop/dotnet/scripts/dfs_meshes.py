"""The builders and files of dfsu and mesh."""

from datetime import datetime
from typing import Any

import numpy as np

from dotnet.dfs_samples import START, level, read_all, temporal_axes, values
from dotnet.sdk import Sdk

X, Y = np.array([0.1, 10, 10, 0, 20.25]) + 354000, np.array([0, 0, 10.3, 10, 5]) + 6170000
Z, CODES = np.array([-1.1, -2, -3, -4, 0.5]), [1, 0, 2, 1, 1]
ELEMENTS = [[1, 2, 3, 4], [2, 5, 3]]


def _mesh(s: Sdk, projection: str = "UTM-33") -> Any:
    new = s.DfsFactory().CreateMeshBuilder()
    new.SetProjection(projection)
    new.SetNodes(X, Y, Z, CODES)
    new.SetElements(ELEMENTS)
    new.Validate()
    return new.CreateMesh()


def _builder(s: Sdk) -> Any:
    new = s.DfsuBuilder.Create(s.DfsuFileType.Dfsu2D)
    new.SetProjection(s.DfsFactory().CreateProjectionGeoOrigin("UTM-33", 15, 0, 0))
    new.SetNodes(X, Y, Z.astype(np.float32), CODES)
    new.SetElements(ELEMENTS)
    new.SetTimeInfo(START, 90)
    new.AddDynamicItem("Level", level(s))
    return new


def _fill(s: Sdk, file: Any) -> None:
    for step in range(3):
        for item in file.ItemInfo:
            file.WriteItemTimeStepNext(step * step, values(np.random.default_rng(step), item.ElementCount))
    with s.within(1e-12):
        s.survey(file, 2, skip="FileName StartDateTime DfsuFileType NumberOfLayers NumberOfSigmaLayers")
    file.Close()


def _sample(s: Sdk) -> str:
    _fill(s, _builder(s).CreateFile(path := s.path("sample.dfsu")))
    return path


def _same_mesh(s: Sdk, path: str) -> None:
    with s.differs("The text of a mesh file"):
        theirs = s.same_bytes(path) or b""
    s.survey([s.MeshFile.ReadMesh(path), s.MeshFile.ReadMesh(s.write("theirs.mesh", theirs))], 2)


def meshes(s: Sdk) -> None:
    s.survey(mesh := _mesh(s))
    mesh.Write(path := s.path("first.mesh"))
    _same_mesh(s, path)
    new = s.MeshBuilder()
    with s.may_throw():
        with s.differs("The wording of messages"):
            new.Validate()
        new.CreateMesh()
        with s.differs("A call that .NET refuses"):
            new.SetNodes(X, Y[:2].copy(), Z, CODES)
    new.SetProjection(s.DfsFactory().CreateProjection("NON-UTM"))
    new.SetEumQuantity(s.eumQuantity(s.eumItem.eumIBathymetry, s.eumUnit.eumUfeet))
    new.SetNodes(X.astype(np.float32), Y.astype(np.float32), Z.astype(np.float32), CODES)
    new.SetNodeIds([10, 20, 30, 40, 50])
    new.SetElements([[1, 2, 3], [2, 5, 3]])
    s.survey(mesh := new.CreateMesh())
    mesh.Write(path := s.path("second.mesh"))
    _same_mesh(s, path)
    new.SetElementIds([7, 8])
    with s.differs("SetElementIds of a builder"):
        _ = new.CreateMesh().ElementIds
    mesh = s.MeshFile()
    mesh.Read(path)
    s.survey([mesh, s.DfsFileFactory.MeshFileRead(path)])
    mesh.ProjectionString, mesh.X, mesh.Y, mesh.Z, mesh.Code = "UTM-32", Y, X, -Z, CODES[::-1]
    mesh.NodeIds, mesh.ElementIds, mesh.ElementTable = [5, 4, 3, 2, 1], [2, 1], [[1, 3, 4], [2, 5, 3]]
    s.poke(mesh.Z, 0, 9.5)
    mesh.Write(path)
    _same_mesh(s, path)
    s.survey(s.MeshFile.ReadMesh(path))
    s.survey(s.MeshBuilder.Create(s.DfsuFile.Open(_sample(s))))
    with s.may_throw():
        s.MeshFile.ReadMesh(s.write("text.mesh", "no mesh"))
        s.MeshFile.ReadMesh(s.path("missing.mesh"))


def builders(s: Sdk) -> None:
    s.same_bytes(_sample(s))
    blank = s.DfsFactory().CreateDfsuBuilder(s.DfsuFileType.Dfsu2D)
    s.survey(blank)
    with s.may_throw():
        with s.differs("A call that .NET refuses"):
            blank.Validate()
        blank.CreateFile(s.path("blank.dfsu"))
        blank.SetNodeIds([1])
        with s.differs("A call that .NET refuses"):
            blank.SetElements([[1, 2]])
    new = _builder(s)
    new.FileTitle, new.ApplicationTitle, new.ApplicationVersion = "Title", "Program", 3
    new.SetNodes(X.astype(np.float32), Y.astype(np.float32), Z.astype(np.float32), CODES)
    new.SetZUnit(s.eumUnit.eumUfeet)
    new.SetNodeIds([10, 20, 30, 40, 50])
    new.SetElementIds([1, 2])
    new.SetNumberOfTimeSteps(3)
    new.Validate()
    _fill(s, new.CreateStream(stream := s.stream(path := s.path("stream.dfsu"), write=True)))
    s.close(stream)
    with s.differs("Statistics in the header"):
        theirs = s.same_bytes(path) or b""
    read_all(s, s.write("theirs.dfsu", theirs))


def from_a_mesh(s: Sdk) -> None:
    for projection in "UTM-33", "NON-UTM", "LONG/LAT", "DKS", "OSGB":
        s.about(projection)
        new = s.DfsuBuilder.Create(s.DfsuFileType.Dfsu2D)
        new.SetFromMeshFile(_mesh(s, projection))
        new.SetTimeInfo(START, 90)
        new.AddDynamicItem("Level", level(s))
        _fill(s, new.CreateFile(path := s.path("mesh.dfsu")))
        if projection != "UTM-33":  # .NET misses its 15 degrees by the last bit.
            s.same_bytes(path)


def other_times(s: Sdk) -> None:
    for kind, axis in enumerate(temporal_axes(s, s.eumUnit.eumUhour)):
        s.about(kind)
        new = _builder(s)
        new.SetTemporalAxis(axis)
        with s.may_throw():
            _fill(s, new.CreateFile(path := s.path("times.dfsu")))
            s.same_bytes(path)
            file = s.DfsuFile.OpenEdit(path)
            with (
                s.differs("DfsuUtil.GetDateTimes", when=kind < 2),
                s.differs("Dates of an axis that has none", when=kind > 1),
            ):
                file.GetDateTimes()
            with s.differs("Dates of an axis that has none", when=kind > 1):
                _ = file.StartDateTime
            file.StartDateTime = datetime(1999, 1, 1)
            file.TimeStepInSeconds = 30
            file.Close()
        s.same_bytes(path)


def layered(s: Sdk) -> None:
    for name in "oresund_sigma_z.dfsu", "basin_3d.dfsu", "oresund_vertical_slice.dfsu", "basin_2dv.dfsu":
        s.about(name)
        source = s.DfsuFile.Open(s.copy("mikeio/" + name))
        table = [list(map(int, row)) for row in source.ElementTable[:120]]
        table = table[: max(s.DfsuUtil.FindTopLayerElements(table)[:-1]) + 1]
        s.DfsuUtil.FindTopLayerElements(table, source.X, source.Y)
        new = s.DfsuBuilder.Create(source.DfsuFileType)
        new.SetProjection(source.Projection)
        new.SetNodes(source.X, source.Y, source.Z, source.Code)
        new.SetElements(table)
        new.SetNumberOfSigmaLayers(source.NumberOfSigmaLayers)
        new.SetTimeInfo(START, 90)
        new.AddDynamicItem("Level", level(s))
        file = new.CreateFile(path := s.path("layered.dfsu"))
        with s.differs("A file while it is written"):
            _ = file.DfsuFileType, file.NumberOfLayers
        _fill(s, file)
        s.same_bytes(path)
        source.Close()


def files(s: Sdk) -> None:
    path = _sample(s)
    opened = [s.DfsuFile.Open(s.stream(path)), s.DfsFileFactory.DfsuStreamOpen(s.stream(path), s.DfsParameters())]
    for file in opened:
        s.survey(file.ReadItemTimeStepNext())
        file.Dispose()
    for mode in "", "Edit", "Append":
        s.about(mode)
        for chosen in [], [s.DfsParameters()]:
            for kind in "DfsuFileOpen", "DfsGenericOpen":
                file = getattr(s.DfsFileFactory, kind + mode)(path, *chosen)
                s.survey(file.ReadItemTimeStep(1, 1))
                file.Close()
    s.about("")
    file = s.DfsuFile.OpenAppend(path)
    file.WriteItemTimeStepNext(0, np.ones(2, np.float32))
    file.FlushTimeStep()
    file.Close()
    s.same_bytes(path)
    file = s.DfsuFile(s.DfsFileFactory.DfsGenericOpenEdit(path))
    (record,) = s.DfsuUtil.CreateEmptyItemDatas[np.float32](file)
    file.ReadItemTimeStep(record, 1)
    file.WriteItemTimeStep(1, 0, 0, record.Data)
    file.FindItem(1, 2)
    s.survey([record, file.ReadItemTimeStepNext(), file.ReadItemTimeStep(1, 0)])
    file.FindTimeStep(3)
    s.survey(file.ReadItemTimeStepNext())
    file.Reset()
    file.FileTitle, file.ApplicationTitle = file.FileTitle.upper(), file.ApplicationTitle.upper()
    file.ApplicationVersion, file.DeleteValueFloat = 12, -99
    file.Projection.WKTString = "UTM-32"
    item = file.ItemInfo[0]
    item.Name = "Depth"
    item.Quantity = s.eumQuantity(s.eumItem.eumIWaterDepth, s.eumUnit.eumUfeet)
    item.SetUnitConversion(s.UnitConversionType.FreeConversion, s.eumUnit.eumUmeter)
    s.survey([file, file.ReadItemTimeStepNext()], 2)
    file.Flush()
    file.Close()
    s.same_bytes(path)
    read_all(s, path)


def refused_edits(s: Sdk) -> None:
    file = s.DfsuFile.OpenEdit(_sample(s))
    with s.differs("A call that .NET refuses"):
        file.ItemInfo[0].ValueType = s.DataValueType.Accumulated
    with s.differs("A call that .NET refuses"):
        file.Projection = s.DfsFactory().CreateProjection("UTM-32")


def geometry_edits(s: Sdk) -> None:
    edits = {"X": X + 1, "Y": Y + 1, "Z": -Z.astype(np.float32), "Code": [9, 8, 7, 6, 5]}
    edits |= {"NodeIds": [5, 4, 3, 2, 1], "ElementIds": [9, 8]}
    for name, edited in edits.items():
        s.about(name)
        file = s.DfsuFile.OpenEdit(path := _sample(s))
        setattr(file, name, edited)
        getattr(file, name)
        file.Close()
        s.same_bytes(path)
        file = s.DfsuFile.OpenEdit(path := _sample(s))
        s.poke(getattr(file, name), 0, edited[0])
        file.Close()
        with s.differs("An edit within an array of a dfsu"):
            s.same_bytes(path)
