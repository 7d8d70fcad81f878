"""Holds the geometry of one of our dfsu or mesh objects against one of DHI's library."""

from typing import Any

import numpy as np

from project import java


def ours(name: str) -> Any:
    return java("io.dfs4j.dfs.dfsu." + name)


def geometry(dhi: Any) -> dict[str, Any]:
    """The nodes and elements of a dfsu or mesh of DHI's library, as plain lists."""
    names = ["NodeIds", "X", "Y", "Z", "Code", "ElementIds", "ElementType"]
    found = {name: np.asarray(getattr(dhi, name)).tolist() for name in names}
    return found | {"ElementTable": [np.asarray(row).tolist() for row in dhi.ElementTable]}


def assert_same_geometry(mesh: Any, dhi: Any) -> None:
    expected = geometry(dhi)
    table = expected.pop("ElementTable")
    for name, values in expected.items():
        assert np.array(getattr(mesh, "get" + name)()).tolist() == values, name
    elements = mesh.getConnectivity()
    assert np.array(elements.getNodeCounts()).tolist() == [len(row) for row in table]
    assert np.array(elements.getNodeNumbers()).tolist() == [node for row in table for node in row]
