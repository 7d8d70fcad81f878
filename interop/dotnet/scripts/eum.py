"""Item types, units and conversions."""

import random
from contextlib import AbstractContextManager

import numpy as np

import eum_newer
from dotnet.sdk import Sdk

NEWER = "The newest types and units"
UNDEFINED = "The undefined unit"
AFTER_UNDEFINED = 99200
UNKNOWN = 77777
UNDEFINED_ITEM = 999
OTHER_DEFAULT = (UNDEFINED_ITEM, 100447, 110047, 110048)


def _types(s: Sdk) -> list[int]:
    return [item.code for item in s.eumItem if item.code not in eum_newer.ITEM_CODES]


def _units(s: Sdk) -> list[int]:
    return [unit.code for unit in s.eumUnit if unit.code not in (0, *eum_newer.UNIT_CODES)]


def _rounded(s: Sdk) -> AbstractContextManager[None]:
    return s.within(1e-300, 1e-12)


def types(s: Sdk) -> None:
    wrapper = s.EUMWrapper
    for number, code in enumerate(_types(s)):
        item = s.eumItem(code)
        s.about(code)
        wrapper.eumGetItemTypeSeq(number + 1)
        wrapper.GetItemTypeTag(s.eumUtil.Description(item))
        wrapper.eumGetItemTypeKey(code)
        wrapper.eumGetItemUserUnit(code)
        s.survey(s.eumQuantity.Create(item))
        with s.differs("new eumQuantity(item)", when=code in OTHER_DEFAULT):
            _ = s.eumQuantity(item).Unit
        with s.differs(NEWER, when=code == UNDEFINED_ITEM):
            s.eumUtil.AllowedUnits(item)
            wrapper.eumGetItemUnitCount(code)
    for code in (*random.Random(1).sample(_types(s)[1:], 40), UNKNOWN, -1, eum_newer.FIRST_ITEM):
        s.about(code)
        s.eumQuantity.Create(s.eumItem(code)).AllowedUnitsForItem()
        wrapper.GetItemAllowedUnits(s.eumItem(code))
        wrapper.eumGetItemUserUnit(code)
        for number in range(len(wrapper.GetItemAllowedUnits(code)) + 2):
            wrapper.eumGetItemUnitTag(code, wrapper.eumGetItemUnitSeq(code, number)[2] or "none")
    with s.may_throw():
        s.eumUtil.Description(s.eumItem(UNKNOWN))
    wrapper.eumGetItemTypeKey(UNKNOWN)
    wrapper.eumGetItemTypeSeq(0)
    wrapper.GetItemTypeTag("water level")
    with s.differs("eumGetItemFirstEqvUnit"):
        wrapper.eumGetItemFirstEqvUnit(100000)


def units(s: Sdk) -> None:
    wrapper, util, numbers = s.EUMWrapper, s.eumUtil, random.Random(2)
    for code in _units(s):
        unit, value = s.eumUnit(code), numbers.uniform(-1000, 1000)
        s.about(code)
        description, abbreviation = wrapper.eumGetUnitKey(code)[1], wrapper.eumGetUnitAbbreviation(code)[1]
        wrapper.eumGetUnitTag(description)
        with s.differs(UNDEFINED, when=code >= AFTER_UNDEFINED):
            wrapper.GetUnitTag(description)
            wrapper.GetUnitTag(abbreviation)
        base = wrapper.eumGetBaseUnit(code)[1]
        with _rounded(s):
            util.ConvertToBase(unit, value)
            util.ConvertFromBase(unit, value)
            s.overload("eumUtil", "Parameters", 3 + code % 2, unit)
            wrapper.eumConvertUnitToBase(code, value)
            wrapper.eumConvertUnitFromBase(code, value)
            wrapper.eumConvertUnit(code, value, base)
    for text in ("METER", " meter", "", "m"):
        wrapper.eumGetUnitTag(text)
        wrapper.GetUnitTag(text)
    for code in (0, UNKNOWN):
        wrapper.eumGetUnitKey(code)
        wrapper.eumUnitsEqv(code, code)
        wrapper.eumItemUnitEqv(UNDEFINED_ITEM, code)
        wrapper.eumConvertUnitToBase(code, 2.0)
        with s.may_throw():
            util.ConvertToBase(s.eumUnit(code), 2.0)
    with s.differs(UNDEFINED):
        wrapper.eumGetBaseUnit(0)
    with s.differs(UNDEFINED):
        wrapper.eumGetUnitTag("undefined")


def walks(s: Sdk) -> None:
    code = 0
    for _ in range(500):
        code = s.EUMWrapper.eumGetNextUnit(code)[1]
    for base in (1000, 1400, 2800, 2209):
        found, code = True, 0
        while found:
            found, code, _ = s.EUMWrapper.eumGetNextEqvUnit(base, code)
    s.EUMWrapper.eumGetNextUnit(UNKNOWN)


def conversions(s: Sdk) -> None:
    wrapper, numbers, items, codes = s.EUMWrapper, random.Random(3), _types(s)[1:], _units(s)
    for case in range(200):
        item = 100006 if case < 10 else numbers.choice(items)
        fitting = [unit.code for unit in wrapper.GetItemAllowedUnits(item)]
        first, second = numbers.choice(fitting), numbers.choice(fitting if case % 4 else codes)
        doubles = np.array([numbers.uniform(-500, 500), -1e-35, 0, np.nan, 7])
        s.about((item, first, second))
        wrapper.eumItemUnitEqv(item, second)
        with s.within(1e-12, 1e-12):
            wrapper.eumConvertUnit(first, doubles[0], second)
            wrapper.eumConvertToUserUnit(item, second, doubles[0])
            wrapper.eumConvertFromUserUnit(item, second, doubles[0])
            wrapper.eumConvertItemArrayD(first, second, doubles.copy(), 4, -1e-35)
            wrapper.eumConvertItemArrayToUserUnitD(item, second, doubles.copy(), 4, -1e-35)
            wrapper.eumConvertItemArrayFromUserUnitD(item, second, doubles.copy(), 4, -1e-35)
            if wrapper.eumUnitsEqv(first, second):
                converter = s.UnitConverter(first, second)
                converter.Convert(doubles[0])
                converter.InvConvert(doubles[0])
                converter.Convert(doubles.copy(), -1e-35)
                converter.InvConvert(doubles.copy(), -1e-35)
        with s.within(1e-12, 2e-7):
            wrapper.eumConvertItemArrayF(first, second, doubles.astype("f4"), 4, -1e-35)
            wrapper.eumConvertItemArrayToUserUnitF(item, second, doubles.astype("f4"), 4, -1e-35)
            wrapper.eumConvertItemArrayFromUserUnitF(item, second, doubles.astype("f4"), 4, -1e-35)
    with s.differs("A UnitConverter between dimensions"):
        s.UnitConverter(1000, 1400).Convert(1.0)


def quantities(s: Sdk) -> None:
    level, feet, seconds = s.eumItem.eumIWaterLevel, s.eumUnit.eumUfeet, s.eumUnit.eumUsec
    s.survey(s.eumQuantity.UnDefined)
    s.survey(s.eumQuantity.Create(level, s.eumUnit.eumUUnitUndefined))
    with s.may_throw():
        s.survey(s.eumQuantity.Create(level, seconds))
    for quantity in (s.eumQuantity(level, feet), s.eumQuantity.Create(level, feet)):
        s.survey(quantity)
        with _rounded(s):
            s.eumUtil.ConvertToBase(quantity, 3.0)
            s.eumUtil.ConvertFromBase(quantity, 3.0)
        with s.differs("eumQuantity.ToString"):
            quantity.ToString()
    with s.differs("A quantity whose unit does not fit its type"):
        s.eumQuantity(level, seconds)
    with s.ported_as(new="checked"), s.may_throw():
        for unit in (feet, seconds, s.eumUnit(0), s.eumUnit(UNKNOWN)):
            s.eumQuantity(level, unit)


def newest(s: Sdk) -> None:
    assert [(item.name, item.code) for item in s.eumItem][588:] == [each[:2] for each in eum_newer.ITEMS]
    listed = {each[:2] for each in [*eum_newer.FIXED_UNITS, *eum_newer.OPEN_UNITS]}
    assert listed <= {(unit.name, unit.code) for unit in s.eumUnit} and len(list(s.eumUnit)) == 604 + len(listed)
    with s.differs(NEWER):
        s.EUMWrapper.eumGetItemTypeCount()
    with s.differs(NEWER):
        s.eumUtil.Description(s.eumItem.eumIZincZn)
    with s.differs(NEWER):
        s.eumUtil.ConvertToBase(s.eumUnit.eumUGigaPascal, 1.0)
    with s.may_throw():
        s.eumUtil.ConvertToBase(s.eumUnit.eumUm3PerHourPerBar2OneHalf, 1.0)
