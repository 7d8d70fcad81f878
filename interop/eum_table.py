"""Asks DHI's library for its item types and units, and writes them as the constants of EumItem and EumUnit.

Run `python interop/eum_table.py`, then `mvn -pl dfs-eum spotless:apply`.
"""

import json
import re
from dataclasses import dataclass
from pathlib import Path

import mikecore
from mikecore.eum import eumItem, eumUnit, eumWrapper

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
    return found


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
    return found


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


def item_constant(item: Item) -> str:
    summary = f"Type {item.code}, {{@code {item.description}}}"
    facts = (item.code, item.description, item.metric_unit, item.us_unit, " ".join(map(str, item.listed_units)))
    return constant("EumItem", item.dotnet_name, summary, *facts)


def rewrite(source: Path, constants: list[str]) -> None:
    text = source.read_text(encoding="utf-8")
    head = text[: text.index(MARKER)]
    source.write_text(head + MARKER + "".join(constants) + "}\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    rewrite(SOURCES / "EumUnit.java", [unit_constant(unit) for unit in units()])
    rewrite(SOURCES / "EumItem.java", [item_constant(item) for item in items()])
