"""What mikeio1d reads from network files. It runs in a process of its own, since .NET and the JVM cannot share one."""

import importlib
import math
import os
import pickle
import subprocess
import sys
import sysconfig
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np

DOTNET = {
    "DOTNET_ROOT": str(Path(sysconfig.get_path("purelib")) / "dotnetcore2" / "bin"),
    "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1",
}
MARKERS = ["LeftLeveeBank", "LowestPoint", "RightLeveeBank", "LeftLowFlowBank", "RightLowFlowBank"]
SHAPES = {"Open": "OPEN", "ClosedPolygon": "POLYGON", "Circular": "CIRCLE", "Eggshaped": "EGG"}
SHAPES |= {"Rectangular": "RECTANGLE", "Interpolated": "INTERPOLATED"}
NODES = {"Node": "PLAIN", "Manhole": "MANHOLE", "Outlet": "OUTLET", "Basin": "BASIN"}
NODES |= {"StructureOutlet": "STRUCTURE_OUTLET", "SewerJunction": "SEWER_JUNCTION"}
POINTS = {1025: "WATER_LEVEL", 2: "WATER_LEVEL", 3: "DISCHARGE", 4: "STRUCTURE", 1029: "ROUTING"}


def read(paths: list[Path], *, geometry: bool = True) -> dict[Path, dict[str, Any]]:
    """For each file its times, its series by name and by place, and if asked for all of its network."""
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder) / "networks.pickle"
        command = [sys.executable, __file__, str(result), str(geometry), *map(str, paths)]
        subprocess.run(command, env=os.environ | DOTNET, check=True)
        return dict(zip(paths, pickle.loads(result.read_bytes()), strict=True))


def _real(thing: Any) -> Any:
    return getattr(thing, "__implementation__", thing)


def _kind(thing: Any, suffix: str = "") -> str:
    return type(thing).__name__.removeprefix("Res1D").removesuffix(suffix)


def _numbers(thing: Any, *names: str) -> list[float]:
    return [getattr(thing, name, math.nan) for name in names]


def _node(node: Any) -> list[Any]:
    levels = _numbers(node, "BottomLevel", "GroundLevel", "CriticalLevel", "Diameter")
    if _kind(node) == "SewerJunction":
        levels[2] = math.nan  # The class has the property, and the file has no value for it.
    return [node.Id or "", NODES[_kind(node)], node.XCoordinate, node.YCoordinate, *levels]


def _section(section: Any) -> list[Any] | None:
    if section is None:
        return None
    shape = SHAPES[_kind(section, "CrossSection")]
    box = _numbers(section if shape == "RECTANGLE" else None, "Width", "Height")
    points = [[point.X, point.Z] for point in getattr(section, "Points", None) or []]
    markers = {n: at for n, name in enumerate(MARKERS, 1) if (at := getattr(section, name, -1)) >= 0}
    line = [[point.X, point.Y, point.M] for point in getattr(section, "Coordinates", None) or []]
    return [section.ID or "", shape, *_numbers(section, "CenterLevel", "Diameter"), *box, points, markers, line]


def _grid_point(point: Any) -> list[Any]:
    structures = [[each.Id or "", each.Type] for each in getattr(point, "Structures", None) or []]
    section = _section(_real(getattr(point, "CrossSection", None)))
    return [POINTS[int(point.PointType)], point.Chainage, point.X, point.Y, point.Z, section, structures]


def _reach(reach: Any) -> list[Any]:
    return [
        reach.Id,
        reach.Name,
        reach.TopoID or "",
        reach.StartNodeIndex,
        reach.EndNodeIndex,
        reach.IsStructureReach,
        int(reach.DirectionType) != 0,
        [[point.X, point.Y, point.M] for point in reach.DigiPoints],
        [_grid_point(_real(point)) for point in reach.GridPoints],
    ]


def _catchment(area: Any) -> list[Any]:
    shape = area.Shape[0] if area.Shape is not None and area.Shape.Count else None
    try:
        outline = [_numbers(shape.GetVertex(i), "X", "Y") for i in range(shape.VertexCount())] if shape else []
    except importlib.import_module("System").NullReferenceException:
        outline = []  # That is how the library says that a catchment has none.
    return [area.Id, area.CatchmentName, area.Type or "", area.Area, *_numbers(area.CenterPoint, "X", "Y"), outline]


def _constants(table: Any) -> list[Any]:
    quantity = table.Quantity
    stretches = []
    for reach in table.ReachData:
        if reach.IsGlobal():
            stretches.append([reach.ReachId, math.nan, math.nan, reach.GlobalValue])
        else:
            for each in reach.Values:
                end = each.EndChainage if each.IsSpan else each.StartChainage
                stretches.append([reach.ReachId, each.StartChainage, end, each.Value])
    return [
        quantity.Id,
        quantity.Description,
        int(quantity.EumQuantity.ItemInt),
        int(quantity.EumQuantity.UnitInt),
        table.CanInterpolate,
        table.GlobalValue if table.HasGlobalValue else math.nan,
        {pair.String: pair.Double for pair in table.NodeIdValuePairs},
        stretches,
    ]


def _by_place(data: Any) -> dict[tuple[Any, ...], bytes]:
    """From the quantity, the kind and index of its owner, the grid point and the structure to the stored floats."""
    owners = {"NODE": data.Nodes, "REACH": data.Reaches, "CATCHMENT": data.Catchments, "GLOBAL": [data.GlobalData]}
    series = {}
    for kind, members in owners.items():
        for index, member in enumerate(members):
            for item in member.DataItems:
                values = np.array(item.CreateDataArray(), np.float32).reshape(-1, item.NumberOfElements)
                points = list(item.IndexList) if kind == "REACH" else [-1]
                quantity = (item.Quantity.Id, item.Quantity.EumQuantity.ItemInt, item.Quantity.EumQuantity.UnitInt)
                for column, point in enumerate(points):
                    key = (*quantity, kind, -1 if kind == "GLOBAL" else index, point, item.ItemId or "")
                    assert key not in series, key
                    series[key] = values[:, column].tobytes()
    return series


def _describe(path: str, geometry: bool) -> dict[str, Any]:
    result = importlib.import_module("mikeio1d").Res1D(path)
    table = result.read(column_mode="str")
    data = result.result_data
    by_name = defaultdict(list)
    for name, values in table.items():
        by_name[name].append(values.to_numpy())
    found = {
        "times": [time.ToString("yyyy-MM-ddTHH:mm:ss.fff") for time in data.TimesList],
        "by name": dict(by_name),
        "by place": _by_place(data),
    }
    if geometry:
        found["nodes"] = [_node(_real(node)) for node in data.Nodes]
        found["reaches"] = [_reach(reach) for reach in data.Reaches]
        found["catchments"] = [_catchment(_real(area)) for area in data.Catchments]
        found["constants"] = [_constants(table) for table in data.NetworkDatas]
        found["structures"] = {
            name: dict(zip(each.quantities, each.read(column_mode="str").columns, strict=True))
            for name, each in result.structures.items()
        }
    return found


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(pickle.dumps([_describe(path, sys.argv[2] == "True") for path in sys.argv[3:]]))
