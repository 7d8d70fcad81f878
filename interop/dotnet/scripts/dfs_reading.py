"""Reads the real DFS files, through the generic file and through each typed one."""

from typing import Any

from dotnet.sdk import Sdk


def _items(s: Sdk, items: list[Any]) -> None:
    """The first and the last stand for all, since some files have thousands."""
    for item in items[:1] + items[1:][-1:]:
        s.survey(item)


def headers_and_records(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        file = s.DfsFileFactory.DfsGenericOpen(path)
        s.survey(file.FileInfo, 1)
        s.survey([file.FileInfo.Projection, file.FileInfo.TimeAxis, file.FileInfo.CustomBlocks])
        items, steps = file.ItemInfo, file.FileInfo.TimeAxis.NumberOfTimeSteps
        _items(s, items)
        s.survey(file.ReadStaticItemNext(), 2)
        if steps:
            s.survey(file.ReadItemTimeStepNext())
            s.survey(file.ReadItemTimeStep(len(items), steps - 1))
            with s.differs("Steps past the header's count", when="diagnostics_nonMeas" in path):
                file.ReadItemTimeStepNext()
        if file.FileInfo.IsFileCompressed:
            file.FileInfo.GetEncodeKey()
        file.Close()


def dates(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        file = s.DfsFileFactory.DfsGenericOpen(path)
        axis = file.FileInfo.TimeAxis
        if axis.IsCalendar() and axis.NumberOfTimeSteps:
            found = file.GetDateTimes(False)
            axis.EndDateTime()
            with s.differs("Times that are not round", when="Sirius_IDF" in path or "neq_daily" in path):
                for date in found[:: len(found) // 3 + 1]:
                    file.Search(date)
                axis.TimeSpanAsTimeSpan()
        file.Close()


def series(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        if path.lower().endswith(".dfs0"):
            file = s.DfsFileFactory.DfsGenericOpen(path)
            with s.may_throw():
                s.Dfs0Util.ReadDfs0DataDouble(file)
            file.Close()


def grids(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        if path[-5:].lower() not in (".dfs1", ".dfs2", ".dfs3"):
            continue
        holds_a_mesh = path.endswith("consistency/oresundHD.dfs1")
        with s.may_throw(), s.differs("A file opened as another kind", when=holds_a_mesh):
            file = getattr(s.DfsFileFactory, f"Dfs{path[-1]}FileOpen")(path)
        if file is None or holds_a_mesh:
            continue
        s.survey(file.SpatialAxis)
        record = file.ReadItemTimeStepNext()
        s.survey(record)
        if path[-1] == "2":
            record.To2DArray()
            with s.may_throw():
                with s.differs("A call that .NET refuses", when="OresundBathy900" in path):
                    file.LandValue()
                file.ReadFloatTimeSeriesByPoint(0, file.SpatialAxis.YCount - 1)
                s.survey(file.GenerateMaxItemData(1))
        elif path[-1] == "3":
            record.To3DArray()
            s.survey(file.ReadStaticItemNext(), 2)
        file.Close()


def _z_unit(s: Sdk, path: str) -> int:
    file = s.DfsFileFactory.DfsGenericOpen(path)
    code: int = file.ReadStaticItem(4).Quantity.UnitInt
    file.Close()
    return code


def flexible_meshes(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        if not path.lower().endswith(".dfsu"):
            continue
        with s.may_throw():
            file = s.DfsFileFactory.DfsuFileOpen(path)
        if file is None:
            continue
        s.survey(file, 1, skip="ElementTable ZUnit DfsuFileType")
        with s.differs("ZUnit of a file that names none", when=not _z_unit(s, path)):
            _ = file.ZUnit
        with s.differs(
            "DfsuFileType of a spectrum",
            when=file.ItemInfo[-1].ElementCount != file.NumberOfElements or "spectra" in path,
        ):
            _ = file.DfsuFileType
        _items(s, file.ItemInfo)
        if file.NumberOfElements < 1000:
            s.survey(file.ElementTable)
        s.survey(file.ReadItemTimeStepNext())
        with s.may_throw():
            with s.within(absolute=1e-12, relative=1e-14):
                file.CalculateElementCenterCoordinates()
            file.GetDateTimes()
            if file.NumberOfLayers > 0:
                file.FindTopLayerElements()
        file.Close()


def meshes(s: Sdk) -> None:
    for path in s.corpus("mesh"):
        with s.may_throw():
            mesh = s.MeshFile.ReadMesh(path)
        if mesh is not None:
            s.survey(mesh, 2, skip="" if mesh.NumberOfElements < 4000 else "ElementTable")
            mesh.Write(copy := s.path("copy.mesh"))
            s.survey(s.MeshFile.ReadMesh(copy), 2, skip="ElementTable")
