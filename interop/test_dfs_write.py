"""What we write, held against what DHI's library reads and writes."""

import numpy as np
import pytest

import dhi_dfs
import our_dfs
import random_dfs
from dfs_model import TYPES
from project import expected

CORPUS_FILES = [entry["file"] for entry in expected("dfs")]


def without_time_stamps(path):
    data = path.read_bytes()
    return data[:82] + data[94:102] + data[114:]


@pytest.mark.parametrize("name", CORPUS_FILES)
def test_a_copy_of_a_real_file_reads_the_same(corpus, tmp_path, name):
    copy = tmp_path / "copy"
    our_dfs.copy(corpus / name, copy)
    original = dhi_dfs.read(corpus / name)
    assert dhi_dfs.read(copy) == original
    if original.time.step is None:
        assert dhi_dfs.time_span(copy) == dhi_dfs.time_span(corpus / name)


@pytest.mark.parametrize("seed", range(300))
def test_same_calls_give_the_same_bytes(tmp_path, seed):
    # DHI's statistics of shorts are wrong, and it cannot open its own compressed files with per-value statistics.
    dfs = random_dfs.dfs(np.random.default_rng(seed), TYPES[:5])
    dfs.statistics = 1 if dfs.keys else dfs.statistics
    dhi_dfs.write(dfs, tmp_path / "theirs")
    our_dfs.create(dfs, tmp_path / "ours").close()
    assert without_time_stamps(tmp_path / "ours") == without_time_stamps(tmp_path / "theirs")
    assert our_dfs.read(tmp_path / "theirs") == dfs


@pytest.mark.parametrize("seed", range(300, 400))
def test_every_file_that_we_write_is_accepted(tmp_path, seed):
    dfs = random_dfs.dfs(np.random.default_rng(seed))
    our_dfs.create(dfs, tmp_path / "ours").close()
    assert dhi_dfs.read(tmp_path / "ours") == dfs


@pytest.mark.parametrize("seed", range(20))
def test_shorts_differ_only_in_their_statistics(tmp_path, seed):
    dfs = random_dfs.dfs(np.random.default_rng(seed), TYPES[5:])
    dfs.statistics = 1
    dhi_dfs.write(dfs, tmp_path / "theirs")
    our_dfs.create(dfs, tmp_path / "ours").close()
    ours, theirs = without_time_stamps(tmp_path / "ours"), without_time_stamps(tmp_path / "theirs")
    figures = [dhi_dfs.statistics(tmp_path / name) for name in ("ours", "theirs")]
    for (low, high, deleted), wrong in zip(*figures, strict=True):
        right = np.array([high, low, deleted], "float64").tobytes()
        theirs = theirs.replace(np.array([wrong[1], wrong[0], wrong[2]], "float64").tobytes(), right, 1)
    assert ours == theirs


@pytest.mark.parametrize(
    "name", ["fmdap/eq_ts_with_gaps.dfs0", "mike1d/Vida/M4220h.dfs0", "sdk-examples/Vida96-3.res11"]
)
def test_per_value_statistics_equal_dhis(corpus, name):
    with our_dfs.files().dfsGenericOpen(str(corpus / name)) as file:
        ours = file.getItemInfo().get(0).getValueStatistics(0)
    figures = [ours.min(), ours.max(), ours.mean(), ours.standardDeviation(), ours.autoCorrelation()]
    figures += [ours.count(), ours.deleteValueCount(), ours.pairCount()]
    assert figures == pytest.approx(dhi_dfs.value_statistics(corpus / name, 1, 0), rel=1e-9)


def test_a_streamed_file_is_accepted(corpus, tmp_path):
    source = corpus / "sdk-examples/TemporalNeqCal.dfs0"
    with our_dfs.files().dfsGenericOpen(str(source)) as old:
        axis = old.getFileInfo().getTimeAxis()
        builder = our_dfs.factory().createGenericDfsBuilder("", "", 0)
        builder.setDataType(0)
        builder.setGeographicalProjection(old.getFileInfo().getProjection())
        builder.setTemporalAxis(axis)
        builder.setNumberOfTimeSteps(axis.getNumberOfTimeSteps())
        builder.setTimeInfo(axis.getStartTimeOffset(), axis.getTimeSpan())
        for item in old.getItemInfo():
            builder.addDynamicItem(item)
        builder.createStream(our_dfs.java("java.io.FileOutputStream")(str(tmp_path / "streamed")))
        with builder.getFile() as new:
            while (record := old.readItemTimeStepNext()) is not None:
                new.writeItemTimeStepNext(record.getTime(), record.getData())
    streamed, original = dhi_dfs.read(tmp_path / "streamed"), dhi_dfs.read(source)
    assert (streamed.time, streamed.items) == (original.time, original.items)
