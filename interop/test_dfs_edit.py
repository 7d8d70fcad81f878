"""Edits and appends, held against a model in memory and against DHI's library."""

import shutil

import numpy as np
import pytest

import dhi_dfs
import make_testdata
import our_dfs
import random_dfs
from dfs_model import TYPES
from project import TESTDATA, expected, java

STILL_RUNNING = "fmdap/diagnostics_nonMeas_SSC1.dfs0"


def pick(rng, items):
    index = int(rng.integers(len(items)))
    return index + 1, items[index]


def append(rng, dfs, file):
    random_dfs.add_step(rng, dfs)
    our_dfs.write_step(file, dfs, dfs.steps - 1)


def overwrite(rng, dfs, file):
    if not dfs.steps:
        return
    (number, item), step = pick(rng, dfs.items), int(rng.integers(dfs.steps))
    item.records[step] = random_dfs.record(rng, dfs, item)
    times = dfs.time.times
    if times and number == 1:
        times[step] += float(rng.choice([0, 3.5, -200]))
        dfs.time.offset = times[0]
    file.writeItemTimeStep(number, step, times[step] if times else 0, our_dfs.array(item.dtype, item.records[step]))


def edit_static_item(rng, dfs, file):
    if not dfs.static_items:
        return
    number, item = pick(rng, dfs.static_items)
    static = file.readStaticItem(number)
    if rng.random() < 0.5:
        item.name = random_dfs.text(rng)
        static.setName(item.name)
    item.records[0] = random_dfs.values(rng, item.dtype, item.axis.size, dfs.delete_values)
    file.writeStaticItemData(static, our_dfs.array(item.dtype, item.records[0]))


def edit_item(rng, dfs, file):
    number, item = pick(rng, dfs.items)
    ours = file.getItemInfo().get(number - 1)
    item.name, item.value_type, item.reference = random_dfs.text(rng), int(rng.integers(5)), random_dfs.floats(rng, 3)
    item.eum_type, item.eum_unit = pick(rng, random_dfs.QUANTITIES)[1]
    ours.setName(item.name)
    ours.setValueType(our_dfs.model("DataValueType").values()[item.value_type])
    ours.setReferenceCoordinates(*item.reference)
    ours.setQuantity(our_dfs.quantity(item))
    if item.axis.kind in ("EqD1", "EqD2", "EqD3") and not dfs.keys:
        item.axis.numbers[0][0], item.axis.numbers[1][0] = random_dfs.floats(rng, 2, low=1)
        ours.getSpatialAxis().setX0(item.axis.numbers[0][0])
        ours.getSpatialAxis().setDx(item.axis.numbers[1][0])


def edit_header(rng, dfs, file):
    info = file.getFileInfo()
    dfs.title, dfs.application, dfs.data_type = random_dfs.text(rng), random_dfs.text(rng), int(rng.integers(99))
    dfs.projection = random_dfs.projection(rng)
    info.setFileTitle(dfs.title)
    info.setApplicationTitle(dfs.application)
    info.setDataType(dfs.data_type)
    info.setProjection(our_dfs.projection(dfs))


def edit_time_axis(rng, dfs, file):
    time = random_dfs.time(rng, dfs.time.step is not None, rng.random() < 0.5)
    if time.step is None:
        time.offset, time.times = dfs.time.offset, dfs.time.times
    dfs.time = time
    file.getFileInfo().setTimeAxis(our_dfs.time_axis(time))


def edit_delete_values(rng, dfs, file):
    if not dfs.keys:
        dfs.delete_values = random_dfs.delete_values(rng)
        our_dfs.set_delete_values(file.getFileInfo(), dfs)


def edit_custom_block(rng, dfs, file):
    if dfs.custom_blocks:
        number, (name, dtype, raw) = pick(rng, dfs.custom_blocks)
        dfs.custom_blocks[number - 1] = name, dtype, np.array([7], dtype).tobytes() + raw[np.dtype(dtype).itemsize :]
        file.getFileInfo().getCustomBlocks().get(number - 1).set(0, 7)


EDITS = [append, append, overwrite, overwrite, edit_static_item, edit_item, edit_header, edit_time_axis]
EDITS += [edit_delete_values, edit_custom_block]


def check_statistics(dfs, path):
    figures = zip(dfs.items, dhi_dfs.statistics(path), strict=True)
    for number, (item, (low, high, deleted)) in enumerate(figures, 1):
        values = item.values()[:, dfs.stored_cells()].astype("float64")
        missing = values == (dfs.delete_values + [np.nan] * 2)[TYPES.index(item.dtype)]
        assert deleted == missing.sum()
        if not missing.all():
            assert low <= values[~missing].min() and high >= values[~missing].max()
        if dfs.statistics == 2 and not missing[:, 0].all():
            first = values[~missing[:, 0], 0]
            found = dhi_dfs.value_statistics(path, number, 0)
            assert found[:3] == pytest.approx([first.min(), first.max(), first.mean()], rel=1e-9)
            assert found[5:7] == [len(first), missing[:, 0].sum()]


def check_on_disk(dfs, path):
    assert dhi_dfs.read(path) == dfs
    assert our_dfs.read(path) == dfs
    check_statistics(dfs, path)
    if dfs.time.times:
        assert dhi_dfs.time_span(path) == pytest.approx(max(0, *dfs.time.times) - dfs.time.times[0])


@pytest.mark.parametrize("seed", range(150))
def test_random_edits_agree_with_a_model(tmp_path, seed):
    rng, path = np.random.default_rng(seed), tmp_path / "edited"
    dfs = random_dfs.dfs(rng)
    file = our_dfs.create(dfs, path)
    for _ in range(25):
        pick(rng, EDITS)[1](rng, dfs, file)
        match rng.integers(10):
            case 0:
                file.flush()
                check_on_disk(dfs, path)
            case 1:
                file.close()
                check_on_disk(dfs, path)
                reopen = our_dfs.files().dfsGenericOpenEdit if seed % 2 else our_dfs.files().dfsGenericOpenAppend
                file = reopen(str(path))
            case 2:
                assert our_dfs.content(file) == dfs
            case 3:
                file.flushTimeStep()
                assert dhi_dfs.read(path).steps == dfs.steps
    file.close()
    check_on_disk(dfs, path)
    assert [entry.name for entry in tmp_path.iterdir()] == ["edited"]


@pytest.mark.parametrize("name", [entry["file"] for entry in expected("dfs") if entry["file"] != STILL_RUNNING])
def test_a_real_file_takes_a_longer_name_and_one_more_step(corpus, tmp_path, name):
    path = shutil.copyfile(corpus / name, tmp_path / "edited")
    dfs = dhi_dfs.read(path)
    dfs.items[0].name += ", with a longer name"
    for item in dfs.items:
        item.records.append(item.records[-1])
    if dfs.time.times:
        dfs.time.times.append(dfs.time.times[-1] + 1)
    with our_dfs.files().dfsGenericOpenAppend(str(path)) as file:
        file.getItemInfo().get(0).setName(dfs.items[0].name)
        our_dfs.write_step(file, dfs, dfs.steps - 1)
    assert dhi_dfs.read(path) == dfs


def test_steps_that_the_header_does_not_count_stop_an_append(corpus, tmp_path):
    path = shutil.copyfile(corpus / STILL_RUNNING, tmp_path / "running.dfs0")
    with pytest.raises(our_dfs.model("DfsException"), match="counts 114 steps, but 121 whole steps are on disk"):
        our_dfs.files().dfsGenericOpenAppend(str(path))
    assert path.read_bytes() == (corpus / STILL_RUNNING).read_bytes()
    parameters = our_dfs.files().createDefaultParameters()
    parameters.setUseStepsOnDisk(True)
    our_dfs.files().dfsGenericOpenAppend(str(path), parameters).close()
    recovered = dhi_dfs.read(path)
    assert recovered.steps == 121
    check_statistics(recovered, path)


@pytest.mark.parametrize("name", [entry["file"] for entry in expected("dfs") if entry["file"].endswith(".dfs0")])
def test_a_dfs0_table_equals_dhis(corpus, name):
    with our_dfs.files().dfsGenericOpen(str(corpus / name)) as file:
        ours = np.array(java("io.dfs4j.dfs.dfs0.Dfs0Util").readDfs0DataDouble(file))
        # The C function turns float delete values into the double one. The .NET method that we mirror only widens them.
        info = file.getFileInfo()
        ours[:, 1:][ours[:, 1:] == info.getDeleteValueFloat()] = info.getDeleteValueDouble()
        # It also leaves out the offset of an equidistant axis, which the records of the .NET API include.
        if info.getTimeAxis().isEquidistant():
            ours[:, 0] -= info.getTimeAxis().startTimeOffsetInSeconds()
    theirs = dhi_dfs.read_table(corpus / name)
    np.testing.assert_array_equal(ours[:, 1:], theirs[:, 1:])
    np.testing.assert_allclose(ours[:, 0], theirs[:, 0], rtol=1e-14)


def test_the_test_data_is_what_dhis_library_writes(tmp_path):
    make_testdata.write_dfs_files(tmp_path)
    for path in tmp_path.iterdir():
        ours, fresh = our_dfs.read(TESTDATA / path.name), dhi_dfs.read(path)
        for item, other in zip(ours.items + ours.static_items, fresh.items + fresh.static_items, strict=True):
            np.testing.assert_allclose(item.values(), other.values(), rtol=1e-6, atol=1e-7)  # sin differs by platform
            item.records = other.records
        assert ours == fresh
