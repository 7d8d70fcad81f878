"""Starts .NET and loads the SDK. A process that imports this must start no JVM."""

import ctypes
import importlib
import importlib.util
import os
from pathlib import Path
from typing import Any


def _folder(package: str) -> Path:
    spec = importlib.util.find_spec(package)
    assert spec is not None and spec.origin is not None, f"{package} is not installed"
    return Path(spec.origin).parent / "bin"


os.environ["DOTNET_ROOT"] = str(_folder("dotnetcore2"))
os.environ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1"
importlib.import_module("mikeio1d")
clr: Any = importlib.import_module("clr")
System: Any = importlib.import_module("System")
Flags: Any = importlib.import_module("System.Reflection").BindingFlags

ASSEMBLIES = {
    "dfs": clr.AddReference("DHI.Generic.MikeZero.DFS"),
    "eum": clr.AddReference("DHI.Generic.MikeZero.EUM"),
    "pfs": clr.AddReference("DHI.PFS"),
    "projections": clr.AddReference("DHI.Projections"),
}

# Without this the projection library finds none of its tables, and knows no short name.
_tables = bytes(_folder("mikeio1d")) + b"/"
ctypes.CDLL(str(_folder("mikeio1d") / "libMzCart.so")).CARTSETUPLINUX(_tables, _tables)
