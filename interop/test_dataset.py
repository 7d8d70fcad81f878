"""Every DFS and mesh file of the corpus as a Dataset, against mikeio and DHI's library."""

import warnings

import mikeio
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import dhi_dfs
from project import CORPUS, expected, java

DFS = [entry["file"] for entry in expected("dfs")]
MESHES = [entry["file"] for entry in expected("mesh")]
NETWORKS = (".res1d", ".res11")

# Where we differ from mikeio on purpose. docs/mikeio.md gives the reasons.
SPECTRA_IN_GRIDS = {"pt_spectra.dfs2", "pt_spectra_geographical.dfs2", "dir_wave_analysis_spectra.dfs2"}
OTHER_DATES = {"random.dfs2"}
MIKEIO_FAILS = {"gebco_sound_crop_rotate.dfs2", "VerticalColumn.dfsu"}


def data(name):
    return java("io.dfs4j.dfs.data." + name)


def values(dataset, item):
    """Indexed [step, index]."""
    steps = dataset.times().size()
    if dataset.geometry().size(item) == 1:
        return np.array(dataset.series(item).values()).reshape(steps, 1)
    return np.array([dataset.read(item, step) for step in range(steps)])


def positions(geometry, indices):
    return np.array([(geometry.x(int(i)), geometry.y(int(i))) for i in indices])


def their_positions(geometry, indices):
    """The centres of mikeio's cells, elements or points, in its coordinates."""
    if isinstance(geometry, mikeio.Grid1D):
        return np.column_stack([geometry.x[indices], np.zeros(len(indices))])
    if isinstance(geometry, mikeio.Grid2D | mikeio.Grid3D):
        x, y = geometry.x[indices % geometry.nx], geometry.y[indices // geometry.nx % geometry.ny]
        if abs(geometry.orientation) < 1e-5:
            return np.column_stack([x, y])
        # A turned grid has x and y along its own axes, from its origin.
        sin, cos = np.sin(np.radians(geometry.orientation)), np.cos(np.radians(geometry.orientation))
        return np.column_stack([cos * x + sin * y, cos * y - sin * x]) + geometry.origin
    on_nodes = "LineSpectrum" in type(geometry).__name__
    points = geometry.node_coordinates if on_nodes else geometry.element_coordinates
    return points[indices % len(points), :2]


def read_with_mikeio(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        if path.name in SPECTRA_IN_GRIDS:
            return mikeio.Dfs2(path, type="spectral").read()
        # This one holds a mesh, and mikeio goes by the name.
        if path.name == "oresundHD.dfs1":
            return mikeio.dfsu.Dfsu2DH(path).read()
        return mikeio.read(path)


@pytest.mark.parametrize("name", [name for name in DFS if not name.lower().endswith(NETWORKS)])
def test_values_dates_and_positions_are_mikeios(name):
    path = CORPUS / name
    if path.name in MIKEIO_FAILS:
        with pytest.raises(ValueError, match="upported"):
            read_with_mikeio(path)
        return
    theirs = read_with_mikeio(path)
    with data("Dataset").open(str(path)) as ours:
        geometry, times = ours.geometry(), ours.times()
        assert ours.items().size() == theirs.n_items
        for item, array in zip(ours.items(), theirs, strict=True):
            found, wanted = values(ours, item), array.to_numpy()
            if "AreaSpectrum" in type(theirs.geometry).__name__ or "LineSpectrum" in type(theirs.geometry).__name__:
                wanted = np.moveaxis(wanted.reshape(times.size(), geometry.places().size(), -1), 1, 2)
            assert_array_equal(found.astype(wanted.dtype), wanted.reshape(found.shape))
        if times.hasDates():
            dates = pd.to_datetime([str(date) for date in times.dates()], format="ISO8601")
            assert (np.abs(dates - theirs.time).max() > pd.Timedelta(microseconds=10)) == (path.name in OTHER_DATES)
        if ours.heights().isPresent():
            heights = ours.heights().get()
            assert_array_equal(values(heights, heights.item(1)), theirs[0]._zn.reshape(times.size(), -1))
        if isinstance(geometry, data("SpectrumGeometry")):
            gridded = path.name in SPECTRA_IN_GRIDS
            for mine, other in (
                (geometry.frequencies(), theirs.geometry.x if gridded else theirs.geometry.frequencies),
                (geometry.directions(), theirs.geometry.y if gridded else theirs.geometry.directions),
            ):
                assert_allclose(np.array(mine), [] if other is None else other, rtol=1e-6, atol=1e-4)
        if geometry.hasPositions():
            indices = np.unique(np.linspace(0, geometry.size() - 1, 200).astype(int))
            gap = np.abs(positions(geometry, indices) - their_positions(theirs.geometry, indices)).max()
            slack = 1e-5 if geometry.coordinates().isGeographic() else 1e-2
            assert gap <= slack


@pytest.mark.parametrize("name", DFS)
def test_written_back_it_reads_the_same_in_dhis_library(name, tmp_path):
    path = CORPUS / name
    copy = tmp_path / path.name
    with data("Dataset").open(str(path)) as dataset:
        dataset.write(str(copy))
    assert dhi_dfs.read(copy) == dhi_dfs.read(path)


@pytest.mark.parametrize("name", MESHES)
def test_a_mesh_is_mikeios(name, tmp_path):
    with data("Dataset").open(str(CORPUS / name)) as ours:
        ours.write(str(tmp_path / "copy.mesh"))
        ours.write(str(tmp_path / "copy.dfsu"))
        found = np.column_stack([positions(ours.geometry(), range(ours.geometry().size())), ours.read("z", 0)])
    theirs = mikeio.Mesh(CORPUS / name)
    assert_allclose(found, theirs.element_coordinates, rtol=1e-12, atol=1e-12)
    assert_array_equal(mikeio.Mesh(tmp_path / "copy.mesh").node_coordinates, theirs.node_coordinates)
    assert_array_equal(dhi_dfs.read(tmp_path / "copy.dfsu").items[0].values()[0], found[:, 2])


@pytest.mark.parametrize("name", ["oresund_sigma_z.dfsu", "basin_3d.dfsu", "dissolved_oxygen.dfs3"])
@pytest.mark.parametrize("layer", ["bottom", "top", 3])
def test_a_layer_is_mikeios(corpus, name, layer, tmp_path):
    path = corpus / "mikeio" / name
    out = tmp_path / ("layer.dfsu" if name.endswith("u") else "layer.dfs2")
    chosen = data("Layer").of(layer) if layer == 3 else getattr(data("Layer"), layer.upper())
    with data("Dataset").open(str(path)) as dataset:
        dataset.layer(chosen).write(str(out))
    ours, theirs = mikeio.read(out), mikeio.read(path, layers=layer)
    for mine, other in zip(ours, theirs, strict=True):
        assert_array_equal(mine.to_numpy().ravel(), other.to_numpy().ravel())
    indices = np.arange(ours[0].to_numpy()[0].size if ours.n_timesteps > 1 else ours[0].to_numpy().size)
    assert_allclose(their_positions(ours.geometry, indices), their_positions(theirs.geometry, indices), atol=1e-3)


@pytest.mark.parametrize(
    "name", ["mikeio/oresund_sigma_z.dfsu", "mikeio/HD2D.dfsu", "mikeio/spectra/area_spectra.dfsu"]
)
def test_a_cut_mesh_is_mikeios(corpus, name, tmp_path):
    centres = mikeio.open(corpus / name).geometry.element_coordinates[:, :2]
    box = [*np.quantile(centres, 0.2, axis=0) - 1e-4, *np.quantile(centres, 0.8, axis=0) + 1e-4]
    with data("Dataset").open(str(corpus / name)) as dataset:
        dataset.within(data("Area").box(*box)).write(str(tmp_path / "cut.dfsu"))
    ours, theirs = mikeio.read(tmp_path / "cut.dfsu"), mikeio.read(corpus / name, area=tuple(box))
    assert_array_equal(ours[0].to_numpy(), theirs[0].to_numpy())
    assert_allclose(ours.geometry.element_coordinates, theirs.geometry.element_coordinates, atol=1e-6)


@pytest.mark.parametrize("name", ["sdk-examples/OresundHD.dfs2", "mikeio/Karup_MIKE_SHE_head_output.dfs3"])
def test_a_cut_grid_keeps_each_value_where_it_was(corpus, name, tmp_path):
    whole = mikeio.read(corpus / name)
    cells = np.arange(whole.geometry.nx * whole.geometry.ny)
    centres = their_positions(whole.geometry, cells)
    low, high = np.quantile(centres, 0.3, axis=0) - 1, np.quantile(centres, 0.7, axis=0) + 1
    out = tmp_path / ("cut" + name[-5:])
    with data("Dataset").open(str(corpus / name)) as dataset:
        dataset.within(data("Area").box(*low, *high)).write(str(out))
    cut = mikeio.read(out)
    kept = their_positions(cut.geometry, np.arange(cut.geometry.nx * cut.geometry.ny))
    inside, was_inside = (((points >= low) & (points <= high)).all(axis=1) for points in (kept, centres))
    assert_allclose(kept[inside], centres[was_inside], atol=1e-2)
    found = cut[0].to_numpy().reshape(-1, len(kept))
    assert_array_equal(found[:, inside], whole[0].to_numpy().reshape(-1, len(cells))[:, was_inside])
    assert np.isnan(found[:, ~inside]).all()
