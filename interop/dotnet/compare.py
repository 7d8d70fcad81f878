"""Runs scripts on both sides, and holds what differs against docs/porting.md."""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from dotnet import porting_page
from dotnet.calls import Member
from dotnet.replay import Findings, Replay
from project import ROOT

LIST = ROOT / "dfs-examples/src/test/resources/io/dfs4j/examples/api/dotnet-members.tsv"


def _record(folder: Path, job: str, *scripts: str) -> Any:
    command = [sys.executable, "-m", "dotnet.record", job, str(folder), *scripts]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "interop")}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, errors="replace")
    if done.returncode != 0:
        progress = folder / "progress"
        last = progress.read_text(errors="replace").splitlines()[0] if progress.exists() else "none"
        raise AssertionError(f".NET ended with status {done.returncode}. Its last call: {last}\n{done.stderr[-3000:]}")
    return pickle.loads((folder / "record").read_bytes())


def reflected_members() -> list[Member]:
    with tempfile.TemporaryDirectory() as folder:
        members: list[Member] = _record(Path(folder), "members")
        return members


def as_list(members: list[Member]) -> str:
    """The text that MirrorTest reads."""
    rows = [("area", "type", "kind", "member", "parameters", "static")]
    rows += [(m.area, m.type, m.kind, m.name, ", ".join(m.parameters), "yes" if m.static else "no") for m in members]
    return "".join("\t".join(row) + "\n" for row in rows)


def modules(area: str) -> list[str]:
    names = sorted(file.stem for file in (Path(__file__).parent / "scripts").glob(area + "*.py"))
    return [name for name in names if not name.endswith("_rewrites")]


def run(module: str, findings: Findings, *scripts: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        records = _record(folder, module, *scripts)
        shutil.rmtree(folder / "files", ignore_errors=True)
        for steps in records.values():
            Replay(findings).run(steps)


def page_faults(area: str, findings: Findings) -> list[str]:
    """How the area's table of differences departs from those that its scripts show."""
    listed = porting_page.differences(area)
    faults = [f"{row}: listed in docs/porting.md, but no script shows it" for row in listed.keys() - findings.listed]
    for row, kinds in findings.listed.items():
        if listed.get(row) != set(kinds):
            says = f"says that a port gets {sorted(listed[row])}" if row in listed else "has no such row"
            faults.append(f"{row}: docs/porting.md {says}, and the scripts show {kinds}")
    return faults


def mirrored(members: list[Member], area: str) -> list[Member]:
    """Those that a script can call."""
    callable_ones = [each for each in members if each.area == area and each.kind not in ("type", "constant")]
    return [each for each in callable_ones if porting_page.is_mirrored(each)]
