"""The tables of docs/porting.md that the comparison is held against, found by their first heading."""

import re
from functools import cache

from dotnet.calls import Member
from project import ROOT

PAGE = ROOT / "docs" / "porting.md"
SECTIONS = {"DFS": "dfs", "EUM": "eum", "PFS": "pfs", "Projections": "projections"}


@cache
def rows(heading: str) -> list[tuple[str, list[str]]]:
    """The area and the cells of each row."""
    found = []
    area, table = "", None
    for line in PAGE.read_text(encoding="utf-8").splitlines():
        if line.startswith("## "):
            area = SECTIONS.get(line[3:], "")
        cells = [cell.strip() for cell in line.strip("|").split(" | ")]
        if not line.startswith("|"):
            table = None
        elif table is None:
            table = cells[0]
        elif table == heading and not line.startswith("|-"):
            found.append((area, cells))
    return found


def names(heading: str, area: str | None = None) -> list[str]:
    """The members that the first column names."""
    cells = [cells[0] for section, cells in rows(heading) if area in (None, section)]
    return [name for cell in cells for name in re.findall("`([^`]+)`", cell)]


@cache
def is_mirrored(member: Member) -> bool:
    return not any(map(member.is_named_by, names("Not mirrored", member.area)))


def differences(area: str) -> dict[str, set[str]]:
    """What a port gets, by the first cell of each row without its backticks."""
    listed = [cells for section, cells in rows("Difference") if section == area]
    return {cells[0].replace("`", ""): set(cells[-1].lower().split(", or ")) for cells in listed}
