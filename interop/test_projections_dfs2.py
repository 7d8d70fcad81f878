"""Cells of real grids, and reprojected files, held against DHI's library."""

import math
from typing import Any

import numpy as np
import pytest
from mikecore.DfsFileFactory import DfsFileFactory
from mikecore.Projections import Cartography, MapProjection, Reprojector

from project import expected, java


def cartography(file: Any) -> Cartography:
    place = file.FileInfo.Projection
    return Cartography(place.WKTString, place.Longitude, place.Latitude, place.Orientation)


def test_cells_of_the_corpus_lie_where_dhi_puts_them(corpus):
    names = [entry["file"] for entry in expected("dfs") if entry["file"].endswith((".dfs2", ".dfs3"))]
    maps = [name for name in names if "spectra" not in name]
    assert len(maps) >= 30
    for name in maps:
        theirs = DfsFileFactory.DfsGenericOpen(str(corpus / name))
        axis, cart, text = theirs.ItemInfo[0].SpatialAxis, cartography(theirs), theirs.FileInfo.Projection.WKTString
        theirs.Close()
        with java("io.dfs4j.dfs.DfsFileFactory").dfsGenericOpen(str(corpus / name)) as file:
            place, own_axis = file.getFileInfo().getProjection(), file.getItemInfo()[0].getSpatialAxis()
            grid = java("io.dfs4j.projections.Dfs2Grid")(place, own_axis)
        # No offset is added, since in each of these files it repeats the origin.
        half = 0.5 if text == "NON-UTM" else 0
        tolerance = 5e-9 if MapProjection.IsGeographical(text) else 1e-3
        for j, k in ((0, 0), (axis.XCount - 1, 0), (axis.XCount - 1, axis.YCount - 1)):
            x, y = (j + half) * axis.Dx, (k + half) * axis.Dy
            centre = grid.getCenterProj(j, k)
            assert math.dist((centre.east(), centre.north()), cart.Xy2Proj(x, y)) < tolerance, name
            cell = (grid.findCellProj if half else grid.findCellGeo)(*cart.Xy2Geo(x, y)).get()
            assert (cell.j(), cell.k()) == (j, k), name


@pytest.mark.parametrize(("projection", "orientation"), [("UTM-32", 0.0), ("DKS", 15.0), ("LONG/LAT", 0.0)])
def test_dhi_finds_each_reprojected_value_at_its_place_in_the_source(corpus, tmp_path, projection, orientation):
    source_path, target_path = str(corpus / "sdk-examples/OresundHD.dfs2"), str(tmp_path / "target.dfs2")
    with java("io.dfs4j.dfs.DfsFileFactory").dfs2FileOpen(source_path) as file:
        reprojector = java("io.dfs4j.projections.Dfs2Reprojector")(file, target_path)
        reprojector.setTargetKeepingCellSize(projection, orientation)
        reprojector.process()

    source, target = DfsFileFactory.Dfs2FileOpen(source_path), DfsFileFactory.Dfs2FileOpen(target_path)
    old, new = source.SpatialAxis, target.SpatialAxis
    old_cart, new_cart, back = cartography(source), cartography(target), Reprojector(projection, "UTM-33")
    cells = [(j * new.Dx, k * new.Dy) for k in range(new.YCount) for j in range(new.XCount)]
    x, y = np.array([old_cart.Proj2Xy(*back.ConvertXY(*new_cart.Xy2Proj(*cell))) for cell in cells]).T
    j, k = np.rint(x / old.Dx).astype(int), np.rint(y / old.Dy).astype(int)
    inside = (j >= 0) & (j < old.XCount) & (k >= 0) & (k < old.YCount)
    assert 0.3 < inside.mean() < 0.8

    def check(before: Any, after: Any) -> None:
        values = after.Data.ravel(order="F")
        np.testing.assert_array_equal(values[inside], before.Data.ravel(order="F")[(j + k * old.XCount)[inside]])
        assert (values[~inside] == np.float32(source.FileInfo.DeleteValueFloat)).all()

    steps = source.FileInfo.TimeAxis.NumberOfTimeSteps
    assert steps == target.FileInfo.TimeAxis.NumberOfTimeSteps
    assert target.FileInfo.TimeAxis.StartDateTime == source.FileInfo.TimeAxis.StartDateTime
    assert [item.Name for item in target.ItemInfo] == [item.Name for item in source.ItemInfo]
    check(source.ReadStaticItemNext(), target.ReadStaticItemNext())
    for _ in range(steps * len(source.ItemInfo)):
        check(source.ReadItemTimeStepNext(), target.ReadItemTimeStepNext())
    source.Close()
    target.Close()
