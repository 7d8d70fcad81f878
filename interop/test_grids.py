"""dfs1, dfs2 and dfs3 files through their own classes, held against DHI's library."""

import shutil

import pytest

import dhi_dfs
import our_dfs
from project import expected

GRID_FILES = [
    entry["file"]
    for entry in expected("dfs")
    if entry["file"].lower().endswith((".dfs1", ".dfs2", ".dfs3"))
    and all(block["name"] != "MIKE_FM" for block in entry["customBlocks"])
]


def typed(path, mode=""):
    return getattr(our_dfs.files(), f"dfs{path.name[-1]}FileOpen{mode}")(str(path))


def builder_like(old, dimension):
    info = old.getFileInfo()
    builder = getattr(our_dfs.factory(), f"createDfs{dimension}Builder")("", "", 0)
    properties = ["FileTitle", "ApplicationTitle", "ApplicationVersion", "DataType", "Projection"]
    for name in properties + ["DeleteValue" + kind for kind in our_dfs.DELETE_VALUES]:
        getattr(builder, "set" + name)(getattr(info, "get" + name)())
    builder.setItemStatisticsType(info.getStatsType())
    builder.setTemporalAxis(info.getTimeAxis())
    builder.setSpatialAxis(old.getSpatialAxis())
    if (key := info.getEncodeKey()) is not None:
        builder.setEncodingKeys(key.xKey(), key.yKey(), key.zKey())
    old.getItemInfo().forEach(builder.addDynamicItem)
    info.getCustomBlocks().forEach(builder.addCustomBlock)
    return builder


@pytest.mark.parametrize("name", GRID_FILES)
def test_a_real_file_rebuilt_with_its_builder_reads_the_same(corpus, tmp_path, name):
    with typed(corpus / name) as old, builder_like(old, name[-1]) as builder:
        builder.createFile(str(tmp_path / "copy"))
        while (static := old.readStaticItemNext()) is not None:
            builder.addStaticItem(static)
        with builder.getFile() as new:
            while (record := old.readItemTimeStepNext()) is not None:
                new.writeItemTimeStepNext(record.getTime(), record.getData())
    assert dhi_dfs.read(tmp_path / "copy") == dhi_dfs.read(corpus / name)


@pytest.mark.parametrize("name", GRID_FILES)
def test_an_axis_edit_changes_the_shared_axes_and_nothing_else(corpus, tmp_path, name):
    copy = shutil.copyfile(corpus / name, tmp_path / ("copy" + name[-5:]))
    typed(copy, "Edit").close()
    assert copy.read_bytes() == (corpus / name).read_bytes()
    with typed(copy, "Edit") as file:
        file.getSpatialAxis().setDx(12.5)
    wanted = dhi_dfs.read(corpus / name)
    for item in [item for item in wanted.items + wanted.static_items if item.axis == wanted.items[0].axis]:
        item.axis.numbers[1][0] = 12.5
    assert dhi_dfs.read(copy) == wanted


def test_a_mesh_with_the_extension_dfs1_is_called_a_dfsu(corpus):
    with pytest.raises(our_dfs.model("DfsException"), match="is a dfsu file, not a dfs1"):
        typed(corpus / "mikeio/consistency/oresundHD.dfs1")
