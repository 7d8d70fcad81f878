"""A sewer of any length as a res1d file: manholes in a row, an outlet, a weir and a catchment, with made-up values."""

from typing import Any

import numpy as np

from dfs_model import UNSET, Array, Axis, Dfs, Item, Time

NONE, LEVEL, DISCHARGE, VOLUME = (999, 0), (100000, 1000), (100001, 1800), (100035, 1600)
GLOBAL, NODE, REACH, CATCHMENT = range(4)
EAST, NORTH, PIPE = 350_000.0, 6_150_000.0, 50.0


def _item(name: str, quantity: tuple[int, int], rows: Array) -> Item:
    axis = Axis("EqD1", 0, [rows.shape[1]], [[0], [1]])
    return Item(name, *quantity, rows.dtype.name, axis, records=[row.tobytes() for row in rows])


def _static(name: str, values: list[Any], dtype: str = "int32") -> Item:
    if dtype == "text":
        text = ";".join("" if value is None else f'"{value}"' for value in values)
        return _item(name, NONE, np.frombuffer(text.encode(), "int8")[None])
    return _item(name, NONE, np.array([values], dtype))


def _reach(start: Array, end: Array, weir: bool) -> list[Item]:
    """Two h points with a Q point or a weir between them; `start` and `end` are x, y and the bottom level."""
    x, y, z = np.linspace(start, end, 3).T.tolist()
    items = [_static("dpChainages", [0, PIPE], "float64")]
    items += [_static("dpXs", x[::2], "float64"), _static("dpYs", y[::2], "float64")]
    items += [
        _static("gpTypes", [1025, 4 if weir else 3, 1025]),
        _static("gpChainages", [0, PIPE / 2, PIPE], "float64"),
    ]
    items += [_static("gpXs", x, "float64"), _static("gpYs", y, "float64"), _static("gpZs", z, "float32")]
    if weir:
        items += [_static("structureNumberOfSubTypes", [1]), _static("structureSubTypes", ["Overflow Weir"], "text")]
        items += [_static("structureIds", ["W1"], "text")]
    items += [_static("csIDs", ["pipe"] * 2, "text"), _static("csTypes", [4196] * 2)]
    return [*items, _static("csCenterLevels", [0, 0], "float32"), _static("csDiameters", [1, 1], "float32")]


def _catchment() -> list[Item]:
    corners = [EAST, NORTH + 10, EAST + 40, NORTH + 10, EAST + 40, NORTH + 50, EAST, NORTH + 50]
    return [
        _static("NoCatchments", [1]),
        _static("CatchmentTypeNames", ["Time Area"], "text"),
        _static("CatchmentIDs", ["Roofs"], "text"),
        _static("CatchmentNames", ["Roofs"], "text"),
        _static("CatchmentTypeNumbers", [0]),
        _static("CatchmentAreas", [1600], "float32"),
        _static("CatchmentHasCenterPoints", [1], "int8"),
        _static("CatchmentCenters", [EAST + 20, NORTH + 30, -np.inf], "float64"),
        _static("CatchmentNoOfShapePoints", [4]),
        _static("CatchmentShapePoints0", corners, "float64"),
    ]


def sewer(manholes: int = 3, steps: int = 4) -> Dfs:
    """Manholes "1", "2", ... fall by 1 m to the outlet "Sea", through the pipes "P1", "P2", ...

    At step s, a level is the bottom plus s / 4, the discharge of reach r is 10 * s + r + 1, and the runoff is s.
    """
    places = np.array([[EAST + PIPE * i, NORTH, manholes - i] for i in range(manholes + 1)] + [[EAST, NORTH - PIPE, 2]])
    starts, ends = [*range(manholes), 0], list(range(1, manholes + 2))
    reaches, bottom = len(starts), places[:, 2]
    step = np.arange(steps)[:, None]
    flow = 10 * step + np.arange(1, reaches + 1)
    rows = [
        ("WaterLevel", "Water level", LEVEL, NODE, bottom + step / 4),
        ("WaterLevel", "Water level", LEVEL, REACH, bottom[np.column_stack([starts, ends]).ravel()] + step / 4),
        ("Discharge", "Discharge", DISCHARGE, REACH, flow),
        ("DischargeInStructure", "Discharge in structure: W1", DISCHARGE, REACH, flow[:, -1:]),
        ("TotalRunOff", "Total Runoff", DISCHARGE, CATCHMENT, step),
        ("Volume", "Volume", VOLUME, GLOBAL, 100 * step),
    ]
    statics = [
        _static("Version", [3.04], "float32"),
        _static("ResultInfo", [0, 0]),
        _static("NoDynamicItems", [len(rows)]),
        _static("DynamicItemQuantityDescriptions", [row[1] for row in rows], "text"),
        _static("DynamicItemGroupTypes", [row[3] for row in rows]),
        _static("DynamicItemNumberWithinGroup", [-1] * 5 + [0]),
        _static("DynamicItemIds", [None, None, None, "W1", None, None], "text"),
        _static("DynamicItemIndexListLengths", [0, 0, 0, 1, 0, 0]),
        _static("DynamicItemIndexList", [reaches - 1]),
    ]
    for count, chainages in (reaches, [0, PIPE]), (reaches, [PIPE / 2]), (1, [PIPE / 2]):
        statics.append(_static("DynamicItemReachNoVals", [len(chainages)] * count))
        statics.append(_static("DynamicItemReachChainages", chainages * count, "float32"))
    inside, outside = bottom[:manholes], bottom[manholes:]
    statics += [
        _static("NoNodes", [manholes + 2, 0, manholes, 2, 0, 0, 0, 0, 0, 0]),
        _static("NodeTypes", [2] * manholes + [3, 5]),
        _static("NodeIDs", [*range(1, manholes + 1), "Sea", "Weir Outlet:W1"], "text"),
        _static("NodeXs", list(places[:, 0]), "float64"),
        _static("NodeYs", list(places[:, 1]), "float64"),
        _static("ManholeBottomLevels", list(inside), "float32"),
        _static("ManholeCriticalLevels", list(inside + 1.5), "float32"),
        _static("ManholeGroundLevels", list(inside + 2), "float32"),
        _static("ManholeDiameters", [1.25] * manholes, "float32"),
        _static("OutletBottomLevels", list(outside), "float32"),
        _static("OutletGroundLevels", list(outside + 2), "float32"),
        _static("NoReaches", [reaches]),
        _static("ReachTypes", [0] * manholes + [1]),
        _static("ReachNames", [f"P{i + 1}" for i in range(manholes)] + ["Weir:W1"], "text"),
        _static("TopoIDs", ["made up"] * reaches, "text"),
        _static("UpstreamNodeIndices", starts),
        _static("DownstreamNodeIndices", ends),
        _static("Directions", [0] * reaches),
        _static("NumberOfDigiPoints", [2] * reaches),
        _static("NumberOfGridPoints", [3] * reaches),
    ]
    for index, (start, end) in enumerate(zip(starts, ends, strict=True)):
        statics += _reach(places[start], places[end], weir=index == manholes)
    statics += [*_catchment(), _static("NoNetworkData", [0])]
    time = Time(1400, "2024-03-01 00:00:00", 0, None, times=[600.0 * i for i in range(steps)])
    items = [_item(name, quantity, values.astype("float32")) for name, _, quantity, _, values in rows]
    delete_values = [UNSET, -1e-255, 0, 2**31 - 1, 2**31 - 1]
    return Dfs("MIKE1D result file", "MIKE1D", 100, 3, 1, delete_values, ("UTM-33", 15, 0, 0), time, items, statics)
