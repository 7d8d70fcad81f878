"""Where things are, and dfs4j's classes in this process, as Maven last compiled them."""

import json
import os
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import jpype

ROOT = Path(__file__).resolve().parent.parent
TESTDATA = ROOT / "testdata"
CORPUS = ROOT.parent / "shared" / "corpus"
VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")


def classpath() -> list[str]:
    entries: list[str] = []
    for listing in sorted(ROOT.glob("*/target/classpath.txt")):
        if listing.parts[-3] not in ("dfs-spark", "dfs-bench"):
            entries.append(str(listing.with_name("classes")))
            entries += [jar for jar in listing.read_text().split(os.pathsep) if jar]
    if not entries:
        raise RuntimeError("dfs4j is not compiled: run `mvn verify` first")
    return list(dict.fromkeys(entries))


def java(name: str) -> Any:
    """The Java class of that full name. The JVM starts on first use."""
    if not jpype.isJVMStarted():
        jpype.startJVM("-Djava.awt.headless=true", classpath=classpath(), convertStrings=True)
    return jpype.JClass(name)


def expected(kind: str) -> list[dict[str, Any]]:
    """The corpus entries of one kind (dfs, mesh or pfs). With no corpus there are none, so their tests skip."""
    listing = CORPUS / "expected.jsonl"
    if not listing.exists() and "DFS4J_REQUIRE_CORPUS" not in os.environ:
        return []
    entries = [json.loads(line) for line in listing.read_text(encoding="utf-8").splitlines()]
    return [entry for entry in entries if entry["kind"] == kind]
