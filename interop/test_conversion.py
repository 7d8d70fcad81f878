"""Unit conversion, the converters and the plugin, held against DHI's library."""

import os
from ctypes import byref, c_char_p, c_double, c_int, c_void_p

import numpy as np
import pytest
from mikecore.eum import eumWrapper

import dhi_dfs
import our_dfs
import random_dfs
from dfs_model import TYPES
from project import expected, java

UBG, FREE = 1, 2
# Another unit for each one that the random files have: feet, kilometres, litres per second, kelvin, knots, ...
OTHER = {0: 0, 1000: 1003, 1001: 1000, 1003: 1001, 1800: 1819, 2801: 2802, 2000: 2019}
REAL_FILES = [entry["file"] for entry in expected("dfs") if entry["file"].lower().endswith((".dfs1", ".dfs2", ".dfs3"))]
SEEDS = range(40)


def base(unit):
    return int(eumWrapper.eumGetBaseUnit(unit)) if unit else 0


def dhi_conversion(kind, target=lambda _: 0):
    def prepare(item):
        unit = dhi_dfs.outputs("dfsGetItemInfo", item, c_int, c_char_p, c_char_p, c_int, c_char_p, c_int)[3]
        axis_unit = dhi_dfs.value("dfsGetItemGeometryUnit", c_int, item)
        for function, stored in (("dfsSetItemUnitConversion", unit), ("dfsSetItemAxisUnitConversion", axis_unit)):
            if stored:
                dhi_dfs.call(function, item, kind, target(stored))

    return prepare


def convert_freely(file):
    free = our_dfs.model("UnitConversionType").FREE_CONVERSION
    for item in file.getItemInfo():
        item.setUnitConversion(free, our_dfs.unit(OTHER[item.getQuantity().getUnitInt()]))
        item.setAxisUnitConversion(free, our_dfs.unit(OTHER[item.getSpatialAxis().getAxisUnit().getCode()]))


def parameters(mode):
    made = our_dfs.files().createDefaultParameters()
    made.setUbgConversion(mode == "ubg")
    made.setEnablePlugin(mode == "plugin")
    if mode.startswith("DfsConvert"):
        made.getConverters().add(java("io.dfs4j.dfs.convert." + mode)())
    return made


DHI = {
    "free": dhi_conversion(FREE, OTHER.get),
    "ubg": dhi_conversion(UBG),
    "DfsConvertToUbg": dhi_conversion(UBG),
    "DfsConvertToBaseUnit": dhi_conversion(FREE, base),
}


def assert_close(ours, theirs, dtype="float32"):
    """To a few roundings of the type, with no absolute slack that would hide a changed delete value."""
    np.testing.assert_allclose(ours, theirs, rtol=4 * np.finfo(dtype).eps)


def assert_same_numbers(ours, theirs):
    for our, their in zip(ours, theirs, strict=True):
        if our.dtype.startswith("float"):
            assert_close(our.values(), their.values(), our.dtype)
        else:
            assert our.records == their.records
        for our_numbers, their_numbers in zip(our.axis.numbers, their.axis.numbers, strict=True):
            assert_close(our_numbers, their_numbers)


def assert_reads_as_dhi(path, mode):
    with our_dfs.files().dfsGenericOpen(str(path), parameters(mode)) as file:
        if mode == "free":
            convert_freely(file)
        ours = our_dfs.content(file)
        extremes = [(item.getMinValue(), item.getMaxValue()) for item in file.getItemInfo()]
    theirs = dhi_dfs.read(path, DHI[mode])
    assert_same_numbers(ours.items, theirs.items)
    figures = zip(extremes, dhi_dfs.statistics(path, DHI[mode]), dhi_dfs.statistics(path), strict=True)
    for item, (our, their, stored) in zip(theirs.items, figures, strict=True):
        if stored[0] == theirs.delete_values[1]:
            # The item has no value. DHI's library converts the marker that says so, into a number that looks real.
            assert our == stored[:2]
        elif item.dtype.startswith("float"):
            assert_close(our, their[:2])
    for our, their in zip(ours.items, theirs.items, strict=True):
        unit = their.eum_unit
        if mode == "DfsConvertToBaseUnit":
            assert our.axis.unit == base(their.axis.unit)
            unit = base(unit) if our.dtype.startswith("float") else unit
        elif mode == "DfsConvertToUbg" and our.dtype.startswith("float"):
            wanted = int(eumWrapper.eumGetItemUserUnit(their.eum_type))
            unit = wanted if base(wanted) == base(unit) else unit
        assert our.eum_unit == unit


def random_file(seed, path):
    dfs = random_dfs.dfs(np.random.default_rng(seed), TYPES[:2] * 2 + TYPES[3:4])
    dfs.statistics = 1
    dhi_dfs.write(dfs, path)
    return dfs


@pytest.mark.parametrize("mode", DHI)
def test_values_axes_and_extremes_are_read_as_by_dhi(tmp_path, mode):
    for seed in SEEDS:
        random_file(seed, tmp_path / "file")
        assert_reads_as_dhi(tmp_path / "file", mode)


@pytest.mark.parametrize("mode", list(DHI)[1:])
@pytest.mark.parametrize("name", REAL_FILES)
def test_real_files_are_converted_as_by_dhi(corpus, name, mode):
    assert_reads_as_dhi(corpus / name, mode)


def dhi_append(dfs, path, prepare):
    header, file = c_void_p(), c_void_p()
    dhi_dfs.call("dfsFileAppend", os.fsencode(path), byref(header), byref(file))
    dhi_dfs.LIB.dfsParamModifyTimes(header, 0)
    for number in range(1, len(dfs.items) + 1):
        prepare(dhi_dfs.item_handle(header, number))
    for item in dfs.items:
        values = item.values()[-1].copy()  # DHI's library may convert in place
        time = c_double(dfs.time.times[-1] if dfs.time.times else 0)
        dhi_dfs.call("dfsWriteItemTimeStep", header, file, time, dhi_dfs.pointer(values))
    dhi_dfs.call("dfsFileClose", header, byref(file))
    dhi_dfs.LIB.dfsHeaderDestroy(byref(header))


@pytest.mark.parametrize("mode", DHI)
def test_written_values_are_stored_as_by_dhi(tmp_path, mode):
    ours, theirs = tmp_path / "ours", tmp_path / "theirs"
    for seed in SEEDS:
        dfs = random_file(seed, theirs)
        ours.write_bytes(theirs.read_bytes())
        random_dfs.add_step(np.random.default_rng(seed), dfs)
        dhi_append(dfs, theirs, DHI[mode])
        with our_dfs.files().dfsGenericOpenAppend(str(ours), parameters(mode)) as file:
            if mode == "free":
                convert_freely(file)
            our_dfs.write_step(file, dfs, dfs.steps - 1)
        assert_same_numbers(dhi_dfs.read(ours).items, dhi_dfs.read(theirs).items)
        assert_close(dhi_dfs.statistics(ours), dhi_dfs.statistics(theirs))


def dhi_static_items(path, prepare):
    """Each static item's values under a conversion."""
    with dhi_dfs.opened(path) as (header, file):
        items = dhi_dfs.read(path).static_items
        dhi_dfs.LIB.dfsFindBlockStatic(header, file)
        for item in items:
            vector = c_void_p(dhi_dfs.value("dfsStaticRead", c_void_p, file, byref(c_int())))
            dhi_dfs.call("dfsStaticSetHeader", header, vector)
            prepare(c_void_p(dhi_dfs.value("dfsItemS", c_void_p, vector)))
            values = np.empty((1, item.axis.size), item.dtype)
            dhi_dfs.call("dfsStaticGetData", vector, dhi_dfs.pointer(values))
            dhi_dfs.LIB.dfsStaticDestroy(byref(vector))
            yield values


@pytest.mark.parametrize("mode", list(DHI)[1:])
def test_static_items_are_converted_as_by_dhi(tmp_path, mode):
    for seed in SEEDS:
        random_file(seed, tmp_path / "file")
        with our_dfs.files().dfsGenericOpen(str(tmp_path / "file"), parameters(mode)) as file:
            ours = our_dfs.content(file).static_items
        for our, their in zip(ours, dhi_static_items(tmp_path / "file", DHI[mode]), strict=True):
            assert_close(our.values(), their, our.dtype if our.dtype.startswith("float") else "float64")


def test_floats_become_doubles_with_the_double_delete_value(tmp_path):
    for seed in SEEDS:
        dfs = random_file(seed, tmp_path / "file")
        with our_dfs.files().dfsGenericOpen(str(tmp_path / "file"), parameters("DfsConvertFloatToDouble")) as file:
            ours = our_dfs.content(file)
        for our, their in zip(ours.items + ours.static_items, dfs.items + dfs.static_items, strict=True):
            values = their.values()
            if their.dtype == "float32":
                values = np.where(values == dfs.delete_values[0], dfs.delete_values[1], values.astype("float64"))
            np.testing.assert_array_equal(our.values(), values, strict=True)


def test_the_plugin_derives_from_what_dhi_reads(corpus):
    path = corpus / "sdk-examples/OresundHD.dfs2"
    theirs = dhi_dfs.read(path)
    depth, p, q = (item.values().astype("float64") for item in theirs.items)
    derived = [depth + theirs.static_items[0].values(), p / depth, q / depth, np.hypot(p, q) / depth]
    with our_dfs.files().dfsGenericOpen(str(path), parameters("plugin")) as file:
        ours = our_dfs.content(file)
    assert ours.items[:3] == theirs.items
    delete = theirs.delete_values[0]
    for our, values in zip(ours.items[3:], derived, strict=True):
        assert_close(our.values(), np.where(depth == delete, delete, values))
