"""Asks DHI's library for its item types and units, and writes them as the constants of EumItem and EumUnit.

The newer ones come from eum_newer.py. The powers of each base unit go to Dimensions.

Run `python interop/eum_table.py`, then `mvn -pl dfs-eum spotless:apply`.
"""

import ctypes
import json
import re
from dataclasses import dataclass
from pathlib import Path

import mikecore
from mikecore.eum import eumDLL, eumItem, eumUnit, eumWrapper

import eum_newer
from eum_names import constant_name
from project import ROOT

SOURCES = ROOT / "dfs-eum/src/main/java/io/dfs4j/eum"
MARKER = "    // The rest of this file is written by interop/eum_table.py.\n"
UNDEFINED_ITEM = 999
UNDEFINED_UNIT = 0


@dataclass(frozen=True)
class Unit:
    dotnet_name: str
    code: int
    description: str
    abbreviation: str
    base: int
    factor: float
    offset: float


@dataclass(frozen=True)
class Item:
    dotnet_name: str
    code: int
    description: str
    metric_unit: int
    us_unit: int
    listed_units: list[int]


def listed_units(item: int) -> list[int]:
    return [int(unit) for unit in eumWrapper.GetItemAllowedUnits(item)]


def units() -> list[Unit]:
    """Every unit. The undefined type lists them all, whereas eumGetNextUnit stops short, at the undefined unit."""
    found = []
    for code in listed_units(UNDEFINED_ITEM):
        # The library names radian as the base of the undefined unit, yet refuses to convert between them.
        base = code if code == UNDEFINED_UNIT else int(eumWrapper.eumGetBaseUnit(code))
        description, abbreviation = eumWrapper.eumGetUnitKey(code), eumWrapper.eumGetUnitAbbreviation(code)
        factor, offset = eumWrapper.eumUnitGetSIFactor(code)
        found.append(Unit(eumUnit(code).name, code, description, abbreviation, base, factor, offset))
    return found + [Unit(*facts, 0.0) for facts in eum_newer.FIXED_UNITS]


def powers(base: int) -> list[float]:
    """The powers of the seven SI dimensions in a base unit."""
    if base == eum_newer.MASS_PER_ENERGY:
        return [-2, 0, 2, 0, 0, 0, 0]
    factor, offset = ctypes.c_double(), ctypes.c_double()
    found, factors = (ctypes.c_double * 7)(), (ctypes.c_double * 7)()
    eumDLL.Wrapper.eumUnitGetParameters(base, ctypes.byref(factor), ctypes.byref(offset), found, factors)
    return [int(power) if power.is_integer() else power for power in found]


def us_units() -> dict[int, int]:
    """The US unit of each type that has one.

    The library has no call that selects a set of units, so the pairs come from its settings file. One pair there has
    the wrong dimension, and is left out because the library refuses it.
    """
    text = (Path(mikecore.mikebin) / "EUM_US_Units.ubg").read_text(encoding="ascii")
    pairs = [(int(item), int(unit)) for item, unit in re.findall(r"Data = (\d+), (\d+)", text)]
    return {item: unit for item, unit in pairs if eumWrapper.eumItemUnitEqv(item, unit)}


def items() -> list[Item]:
    us = us_units()
    found = []
    for number in range(1, eumWrapper.eumGetItemTypeCount() + 1):
        _, key, description = eumWrapper.eumGetItemTypeSeq(number)
        code = int(key)
        metric = int(eumWrapper.eumGetItemUserUnit(code))
        listed = [] if code == UNDEFINED_ITEM else listed_units(code)
        found.append(Item(eumItem(code).name, code, description, metric, us.get(code, metric), listed))
    return found + [Item(*facts, UNDEFINED_UNIT, UNDEFINED_UNIT, []) for facts in eum_newer.ITEMS]


def constant(java_type: str, dotnet_name: str, summary: str, *arguments: str | float) -> str:
    return (
        f"\n    /** {summary}; {{@code {dotnet_name}}} in .NET. */\n"
        f"    public static final {java_type} {constant_name(dotnet_name)} ="
        f" define({', '.join(json.dumps(argument) for argument in arguments)});\n"
    )


def unit_constant(unit: Unit) -> str:
    summary = f"Unit {unit.code}, {{@code {unit.description.strip()}}}"
    facts = (unit.code, unit.description, unit.abbreviation, unit.base, unit.factor, unit.offset)
    return constant("EumUnit", unit.dotnet_name, summary, *facts)


def open_unit_constant(dotnet_name: str, code: int, description: str, abbreviation: str) -> str:
    summary = f"Unit {code}, {{@code {description}}}, with no known factor"
    return constant("EumUnit", dotnet_name, summary, code, description, abbreviation)


def powers_method() -> list[str]:
    bases = sorted({unit.base for unit in units()} - {UNDEFINED_UNIT})
    cases = [f"case {base} -> new double[] {{{str(powers(base))[1:-1]}}};\n" for base in bases]
    refusal = 'default -> throw new IllegalArgumentException("No base unit has the code " + base);\n'
    return ["\nprivate static double[] powers(int base) {\nreturn switch (base) {\n", *cases, refusal, "};\n}\n"]


def item_constant(item: Item) -> str:
    summary = f"Type {item.code}, {{@code {item.description}}}"
    facts = (item.code, item.description, item.metric_unit, item.us_unit, " ".join(map(str, item.listed_units)))
    return constant("EumItem", item.dotnet_name, summary, *facts)


def rewrite(source: Path, constants: list[str]) -> None:
    text = source.read_text(encoding="utf-8")
    head = text[: text.index(MARKER)]
    source.write_text(head + MARKER + "".join(constants) + "}\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    open_units = [open_unit_constant(*facts) for facts in eum_newer.OPEN_UNITS]
    rewrite(SOURCES / "EumUnit.java", [unit_constant(unit) for unit in units()] + open_units)
    rewrite(SOURCES / "Dimensions.java", powers_method())
    rewrite(SOURCES / "EumItem.java", [item_constant(item) for item in items()])
