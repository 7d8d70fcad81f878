"""Our EUM table and conversions, held against DHI's library."""

import math
from pathlib import Path

import jpype
import mikecore
import numpy as np
import pytest
from mikecore.eum import eumDLL, eumItem, eumUnit, eumWrapper

import eum_newer
from eum_names import constant_name
from eum_table import UNDEFINED_ITEM, UNDEFINED_UNIT, us_units
from project import java

VALUES = [0.0, 1.0, -40.0, 0.1, 98.6, 123456.789, -1e-9, 3e12]
UNITS = [int(unit) for unit in eumUnit if unit != UNDEFINED_UNIT]
ITEMS = [int(item) for item in eumItem]


def eum(name):
    return java("io.dfs4j.eum." + name)


@pytest.fixture(scope="module")
def units():
    return {int(code): eum("EumUnit").of(int(code)) for code in eumUnit}


@pytest.fixture(scope="module")
def items():
    return {code: eum("EumItem").of(code) for code in ITEMS}


@pytest.mark.parametrize(("java_type", "dotnet", "count"), [("EumItem", eumItem, 640), ("EumUnit", eumUnit, 621)])
def test_every_dotnet_name_has_its_constant(java_type, dotnet, count):
    assert len(eum(java_type).values()) == count
    for member in dotnet:
        name = constant_name(member.name)
        assert getattr(eum(java_type), name).getCode() == member.value
        if not member.name[4].isdigit():
            assert name.replace("_", "") == member.name[4:].replace("_", "").upper()


def test_units_have_the_librarys_names(units):
    for code, unit in units.items():
        assert unit.getDescription() == eumWrapper.eumGetUnitKey(code)
        assert unit.getAbbreviation() == eumWrapper.eumGetUnitAbbreviation(code)


def test_types_have_the_librarys_names_and_units(items):
    assert eumWrapper.eumGetItemTypeCount() == len(items)
    for code, item in items.items():
        assert item.getDescription() == eumWrapper.eumGetItemTypeKey(code)
        listed = [unit.getCode() for unit in item.getAllowedUnits() if unit.getCode() not in eum_newer.UNIT_CODES]
        assert listed == list(eumWrapper.GetItemAllowedUnits(code))
        assert eum("UbgSettings").metric().getUnit(item).getCode() == eumWrapper.eumGetItemUserUnit(code)
        if code != UNDEFINED_ITEM:
            assert item.getDefaultUnit().getCode() == eumWrapper.eumGetItemUserUnit(code)


def test_us_settings_are_dhis(items):
    us = us_units()
    assert len(us) > 400
    for code, item in items.items():
        assert eum("UbgSettings").us().getUnit(item).getCode() == us.get(code, eumWrapper.eumGetItemUserUnit(code))


def test_dhis_own_settings_files_load(items):
    settings = eum("UbgSettings")
    assert settings.load(str(Path(mikecore.mikebin) / "EUM_US_Units.ubg")) == settings.us()

    # The library's own defaults, which we follow, differ from its file for three types.
    loaded = settings.load(str(Path(mikecore.mikebin) / "EUM_Default_Units.ubg"))
    differing = [code for code, item in items.items() if loaded.getUnit(item) != settings.metric().getUnit(item)]
    assert differing == [100447, 110047, 110048]


def test_every_type_allows_the_units_that_the_library_does(items, units):
    fits = eumDLL.Wrapper.eumItemUnitEqv
    for code, item in items.items():
        allows = item.allows
        assert [key for key, unit in units.items() if allows(unit)] == [key for key in units if fits(code, key)]


def test_every_unit_converts_to_its_base_unit(units):
    for code in UNITS:
        base = eumWrapper.eumGetBaseUnit(code)
        assert units[code].getBaseUnit().getCode() == base
        converter = eum("UnitConverter")(units[code], units[base])
        for value in VALUES:
            assert math.isclose(converter.convert(value), convert(code, value, base), rel_tol=1e-12), code
            assert math.isclose(converter.invConvert(value), convert(base, value, code), rel_tol=1e-12), code


def test_every_pair_of_units_converts_as_in_the_library_or_not_at_all(units):
    same_dimension, converter = eumDLL.Wrapper.eumUnitsEqv, eum("UnitConverter")
    for source in UNITS:
        convertible = units[source].isConvertibleTo
        targets = [target for target in units if convertible(units[target])]
        assert targets == [target for target in units if same_dimension(source, target)]
        for target in targets:
            ours = converter(units[source], units[target]).convert(98.6)
            assert math.isclose(ours, convert(source, 98.6, target), rel_tol=1e-12), (source, target)


@pytest.mark.parametrize(("source", "target"), [(2801, 2800), (2800, 2802), (1003, 1000), (2004, 2000)])
@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_arrays_convert_as_in_the_library(units, source, target, dtype):
    single = dtype is np.float32
    element = jpype.JFloat if single else jpype.JDouble
    delete = dtype(-1e-35)
    theirs = np.random.default_rng(3).uniform(-500, 500, 1000).astype(dtype)
    theirs[::7] = delete
    ours = element[:](theirs)

    eum("UnitConverter")(units[source], units[target]).convertArray(ours, element(delete))
    convert_array = eumWrapper.eumConvertItemArrayF if single else eumWrapper.eumConvertItemArrayD
    assert convert_array(source, target, theirs, delete)

    np.testing.assert_allclose(np.array(ours), theirs, rtol=1.2e-7 if single else 1e-12)


def convert(source, value, target):
    converted, result = eumWrapper.eumConvertUnit(int(source), value, int(target))
    assert converted
    return result
