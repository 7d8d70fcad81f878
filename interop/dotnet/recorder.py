"""Makes a script's calls on .NET, and records them."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from dotnet import net_values
from dotnet.calls import Ref, Step, Terms, Thrown
from dotnet.net_values import Held
from dotnet.reflection import Callable, extensions, inherited
from dotnet.runtime import System, clr

# No finalizer may run, since it would close a file at a moment of its own choosing.
_ALIVE: list[Any] = []


class Recorder:
    def __init__(self, progress: Path):
        """The place of each call is written to `progress` first, since a call may end the process."""
        self.steps: list[Step] = []
        self.terms = Terms()
        self.subject = ""
        self._progress = progress.open("wb", buffering=0)

    def step(self, action: str, arguments: list[Any], receiver: Held | None = None) -> Step:
        frame: Any = sys._getframe()
        lines = []
        while frame:
            if "scripts" in frame.f_code.co_filename.rsplit("/", 2)[-2:-1]:
                lines.append(f"{frame.f_code.co_filename.rsplit('/', 1)[-1]}:{frame.f_lineno}")
            frame = frame.f_back
        where = " from ".join(lines) + (f" [{self.subject}]" if self.subject else "")
        self._progress.seek(0)
        self._progress.write(f"{action} at {where}\n".encode())
        self.steps.append(Step(action, where, self.terms, arguments, receiver._ref if receiver is not None else None))
        return self.steps[-1]

    def hold(self, ref: Ref, raw: Any) -> "Instance":
        _ALIVE.append(raw)
        return Instance(self, ref, raw)

    def call(self, candidates: list[Callable], receiver: Held | None, given: Iterable[Any], generic: Any = None) -> Any:
        values = list(given)
        chosen, others = _choose(candidates, values, generic is not None)
        info, parameters = _closed(chosen, values, generic)
        wanted = [(i, each.ParameterType) for i, each in enumerate(parameters) if not _is_out(each)]
        if isinstance(info, System.Reflection.FieldInfo) and values:
            wanted = [(0, info.FieldType)]
        raws = [System.Type.Missing if each.IsOptional else None for each in parameters] or [None] * len(values)
        recorded = []
        for value, (i, net_type) in zip(values, wanted, strict=False):
            raws[i], each = net_values.argument(value, net_type)
            recorded.append(each)
        step = self.step(chosen.member.id, recorded, None if chosen.member.static else receiver)
        step.members = tuple(dict.fromkeys(each.member for each in [chosen, *others]))
        try:
            returned = _invoke(info, receiver._raw if receiver is not None else None, raws, parameters)
        except System.Reflection.TargetInvocationException as error:
            cause = error.InnerException
            step.result = Thrown(f"{cause.GetType().Name}: {cause.Message}")
            if not self.terms.may_throw:
                raise AssertionError(f"{step.action} at {step.where} threw {step.result.message}") from None
            return None
        for position, (value, (i, _)) in enumerate(zip(values, wanted, strict=False)):
            if isinstance(recorded[position], np.ndarray):
                after = net_values.array_values(raws[i])
                if after.tobytes() != recorded[position].tobytes():
                    step.changed[position] = after
                    value[:] = after
        number = len(self.steps) - 1
        step.void = returned is None and (chosen.member.name.endswith("=") or _is_void(info))
        if not isinstance(returned, tuple):
            value, step.result = net_values.result(returned, Ref(number), self.hold)
            return value
        pairs = [net_values.result(each, Ref(number, (i,)), self.hold) for i, each in enumerate(returned)]
        step.result = tuple(each for _, each in pairs)
        return tuple(value for value, _ in pairs)


def _is_void(info: Any) -> bool:
    return isinstance(info, System.Reflection.MethodInfo) and bool(info.ReturnType.Name == "Void")


def _is_out(parameter: Any) -> bool:
    return bool(parameter.ParameterType.IsByRef and parameter.IsOut)


def _choose(candidates: list[Callable], values: list[Any], generic: bool) -> tuple[Callable, list[Callable]]:
    """The overload that fits best, and the members of the same signature that it implements."""
    costs = {}
    for i, each in enumerate(candidates):
        if isinstance(each.info, System.Reflection.FieldInfo):
            return each, []
        taken = [parameter for parameter in each.parameters if not _is_out(parameter)]
        if sum(not parameter.IsOptional for parameter in taken) <= len(values) <= len(taken):
            parts = [net_values.cost(value, p.ParameterType) for value, p in zip(values, taken, strict=False)]
            if None not in parts and (each.info.IsGenericMethodDefinition or not generic):
                costs[i] = sum(part or 0 for part in parts) + 0.01 * each.info.IsGenericMethodDefinition
    if not costs:
        raise TypeError(f"none of {[each.member.id for each in candidates]} takes {values}")
    best = candidates[min(costs, key=lambda i: costs[i])]
    signature = best.member.id.split(".", 1)[1]
    same = [candidates[i] for i in costs if candidates[i].member.id.split(".", 1)[1] == signature]
    return best, [each for each in same if not (each.member.static or best.member.static)]


def _closed(chosen: Callable, values: list[Any], generic: Any) -> tuple[Any, tuple[Any, ...]]:
    """A generic method gets the type that was named, or else that of its first array."""
    if not getattr(chosen.info, "IsGenericMethodDefinition", False):
        return chosen.info, chosen.parameters
    dtype = np.dtype(generic or next(value.dtype for value in values if isinstance(value, np.ndarray)))
    info = chosen.info.MakeGenericMethod(clr.GetClrType(net_values.PRIMITIVES[dtype]))
    return info, tuple(info.GetParameters())


def _invoke(info: Any, receiver: Any, raws: list[Any], parameters: tuple[Any, ...]) -> Any:
    """The result, as a tuple with the values of the out and ref parameters if there are any."""
    if isinstance(info, System.Reflection.FieldInfo):
        return info.SetValue(receiver, raws[0]) if raws else info.GetValue(receiver)
    arguments = System.Array[System.Object](len(raws))
    for i, raw in enumerate(raws):
        arguments[i] = raw
    if isinstance(info, System.Reflection.ConstructorInfo):
        return info.Invoke(arguments)
    returned = info.Invoke(receiver, arguments)
    outs = [arguments[i] for i, each in enumerate(parameters) if each.ParameterType.IsByRef]
    if not outs:
        return returned
    return tuple(outs if _is_void(info) else [returned, *outs])


class Method:
    """The overloads of a name. Index it to give a type argument: `CreateEmptyItemData[np.float32](1)`."""

    def __init__(self, recorder: Recorder, candidates: list[Callable], receiver: Held | None, generic: Any = None):
        self._parts = recorder, candidates, receiver
        self._generic = generic

    def __getitem__(self, dtype: Any) -> "Method":
        return Method(*self._parts, dtype)

    def __call__(self, *values: Any) -> Any:
        recorder, candidates, receiver = self._parts
        own = [each for each in candidates if receiver is None or each.member.kind != "extension"]
        if own and len(own) < len(candidates):
            try:
                _choose(own, list(values), self._generic is not None)
            except TypeError:
                own = []
        if own:
            return recorder.call(own, receiver, values, self._generic)
        others = [each for each in candidates if each.member.kind == "extension"]
        return recorder.call(others, None, [receiver, *values], self._generic)


class Instance(Held):
    """An object with its members, as C# would reach them after any cast."""

    _recorder: Recorder

    def __init__(self, recorder: Recorder, ref: Ref, raw: Any):
        super().__init__(ref, raw)
        self.__dict__["_recorder"] = recorder

    def _named(self, name: str) -> list[Callable]:
        return inherited(self._raw.GetType()).get(name, [])

    def __getattr__(self, name: str) -> Any:
        candidates = self._named(name)
        if properties := [each for each in candidates if each.member.kind == "property"]:
            return self._recorder.call(properties, self, [])
        if not (candidates := candidates + extensions(name)):
            raise AttributeError(f"{self._raw.GetType().Name} has no {name}")
        return Method(self._recorder, candidates, self)

    def __setattr__(self, name: str, value: Any) -> None:
        self._recorder.call(self._named(name + "="), self, [value])

    def __getitem__(self, index: Any) -> Any:
        return self._recorder.call(self._named("Item"), self, index if isinstance(index, tuple) else [index])

    def __setitem__(self, index: Any, value: Any) -> None:
        self._recorder.call(self._named("Item="), self, [*(index if isinstance(index, tuple) else [index]), value])
