"""The .NET process. `record MODULE FOLDER [SCRIPT]` runs scripts, and `record members FOLDER` lists the members."""

import importlib
import inspect
import pickle
import sys
from pathlib import Path
from typing import Any

from dotnet import reflection
from dotnet.recorder import Recorder
from dotnet.sdk import Sdk


def record(module_name: str, folder: Path, only: list[str]) -> Any:
    module = importlib.import_module("dotnet.scripts." + module_name)
    records = {}
    for name, script in vars(module).items():
        is_own = inspect.isfunction(script) and script.__module__ == module.__name__
        if is_own and not name.startswith("_") and (name in only or not only):
            recorder = Recorder(folder / "progress")
            script(Sdk(recorder, folder / "files" / name))
            records[name] = recorder.steps
    return records


if __name__ == "__main__":
    job, place = sys.argv[1], Path(sys.argv[2])
    found = reflection.members() if job == "members" else record(job, place, sys.argv[3:])
    (place / "record").write_bytes(pickle.dumps(found))
