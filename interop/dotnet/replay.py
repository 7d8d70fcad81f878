"""Makes the recorded calls on dfs4j, and notes each result that differs."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any

import jpype
import numpy as np

from dotnet import java_calls, java_values
from dotnet.calls import Ref, Step, Thrown, file_action
from project import java

WARNING, EXCEPTION, NO_EXCEPTION, SILENT = "a warning", "an exception", "no exception", "another result"


@dataclass
class Findings:
    calls: int = 0
    called: set[str] = field(default_factory=set)
    """The members that returned on .NET and were called on Java."""
    faults: list[str] = field(default_factory=list)
    listed: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each row of docs/porting.md that a script names: what a port gets, with an example of each."""


def _action(step: Step, receiver: Any, arguments: list[Any]) -> Any:
    if step.action == "stream":
        option = java("java.nio.file.StandardOpenOption")
        options = [option.CREATE, option.WRITE, option.READ, option.TRUNCATE_EXISTING] if arguments[1] else []
        return java("java.nio.file.Files").newByteChannel(java("java.nio.file.Paths").get(arguments[0]), *options)
    if step.action == "poke":
        receiver[int(arguments[0])] = arguments[1]
    elif step.action == "add":
        receiver.add(arguments[0])
    elif step.action == "close":
        receiver.close()
    else:
        return file_action(step.action, step.arguments)
    return None


class Replay:
    def __init__(self, findings: Findings):
        java("java.lang.Object")  # Numbers need a running JVM, and may be the first arguments.
        self._findings = findings
        self._objects: dict[Ref, Any] = {}
        self._blocks: dict[tuple[str, int], str | None] = {}
        """Where each block of a listed difference starts, until a call in it has differed."""
        self._warned: set[tuple[str, int] | None] = set()
        self._stopped: set[tuple[str, int]] = set()

    def run(self, steps: list[Step]) -> None:
        earlier = len(self._findings.faults)
        for number, step in enumerate(steps):
            if step.action == "fault":
                self._findings.faults.append(f"{step.arguments[0]} {step.where}")
                break
            if step.terms.difference:
                self._blocks.setdefault(step.terms.difference, step.where)
            try:
                receiver = None if step.receiver is None else self._objects[step.receiver]
                arguments = [java_values.argument(each, self._objects) for each in step.arguments]
            except KeyError:
                if not step.terms.difference and len(self._findings.faults) == earlier:
                    self._findings.faults.append(f"{step.action} at {step.where}: Java lacks an object for this call")
                continue
            try:
                self._compare(Ref(number), step, receiver, arguments)
            except (java_calls.Missing, TypeError, AttributeError) as error:
                self._findings.faults.append(f"{step.action} at {step.where}: no such call in Java: {error!s:.300}")
        for (row, _), where in self._blocks.items():
            if where is not None:
                self._findings.faults.append(f"{row} at {where}: listed as a difference, but both sides agree")

    def _compare(self, ref: Ref, step: Step, receiver: Any, arguments: list[Any]) -> None:
        own = partial(_action, step, receiver, arguments), False
        call, warns = java_calls.prepare(step, receiver, arguments) if step.members else own
        if warns:
            self._warned.add(step.terms.difference)
        try:
            ours = call()
            if isinstance(step.result, list | Thrown) and isinstance(ours, java("java.util.List")):
                ours.toArray()  # A lazy list throws only now.
        except jpype.JException as error:
            ours = Thrown(str(error))
        self._findings.calls += bool(step.members)
        if isinstance(step.result, Thrown):
            if not isinstance(ours, Thrown):
                self._note(step, NO_EXCEPTION, f"throws {step.result.message:.200}, ours gives {ours!s:.200}")
            return
        self._findings.called.update(member.id for member in step.members)
        if isinstance(ours, Thrown):
            self._note(step, EXCEPTION, f"gives {step.result!s:.200}, ours throws {ours.message:.300}")
        elif step.action == "stream":
            self._objects[ref] = ours
        else:
            self._note(step, SILENT, self._difference(ref, step, ours, arguments))

    def _difference(self, ref: Ref, step: Step, ours: Any, arguments: list[Any]) -> str | None:
        for i, given in enumerate(step.arguments):
            after = step.changed.get(i, given)
            if isinstance(given, np.ndarray) and (
                found := java_values.difference(after, arguments[i], step.terms, ref, {})
            ):
                return f"argument {i + 1} after the call: {found}"
        return None if step.void else java_values.difference(step.result, ours, step.terms, ref, self._objects)

    def _note(self, step: Step, kind: str, how: str | None) -> None:
        if how is None:
            return
        shown = ", ".join(
            "…" if isinstance(each, Ref) else f"{getattr(each, 'name', each)!s:.70}" for each in step.arguments
        )
        report = f"{step.action} at {step.where} with ({shown}): .NET {how}"
        block = step.terms.difference
        if block is None:
            self._findings.faults.append(report)
            return
        kinds = self._findings.listed.setdefault(block[0], {})
        # What follows an exception in the same block is no news to a port, which has stopped.
        if block not in self._stopped:
            kinds.setdefault(WARNING if block in self._warned else kind, report)
        if kind in (EXCEPTION, NO_EXCEPTION):
            self._stopped.add(block)
        self._blocks[block] = None
