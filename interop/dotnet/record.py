"""The .NET process. `record MODULE FOLDER [SCRIPT]` runs scripts, and `record members FOLDER` lists the members."""

import importlib
import inspect
import os
import pickle
import sys
import traceback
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
            try:
                script(Sdk(recorder, folder / "files" / name))
            except Exception as error:  # The calls so far, and the other scripts, are still worth comparing.
                recorder.step(
                    "fault",
                    [f"{name} stopped at {traceback.extract_tb(error.__traceback__)[1].lineno}: {error!r:.400}"],
                )
            records[name] = recorder.steps
    return records


if __name__ == "__main__":
    job, place = sys.argv[1], Path(sys.argv[2])
    found = reflection.members() if job == "members" else record(job, place, sys.argv[3:])
    (place / "record").write_bytes(pickle.dumps(found))
    os._exit(0)  # The finalizer of a file that a script left open can abort the process.
