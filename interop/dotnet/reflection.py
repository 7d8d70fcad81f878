"""The public members of the SDK, as reflection lists them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from dotnet.calls import Member
from dotnet.runtime import ASSEMBLIES, Flags, System, clr

# Wrappers of DLLs, COM and pointers, and the quad trees. Obsolete types are left out as well.
NOT_WANTED = re.compile(r"DLL|Dll|ComHelper|TypeConverter|Callback|UnManaged|StreamBuffer|PfsHelper|^DHI\.Mesh\.")
DECLARED = Flags.Public | Flags.Instance | Flags.Static | Flags.DeclaredOnly
C_SHARP = {"Boolean": "bool", "Byte": "byte", "Int16": "short", "UInt16": "ushort", "Int32": "int", "UInt32": "uint"}
C_SHARP |= {"Int64": "long", "Single": "float", "Double": "double", "String": "string", "Object": "object"}


@dataclass(frozen=True)
class Callable:
    """A member with what invokes it: a method, a constructor or a field."""

    member: Member
    info: Any
    parameters: tuple[Any, ...] = ()


def name_of(net_type: Any) -> str:
    """As C# writes it, but with no namespace and no type arguments."""
    if net_type.IsByRef:
        return name_of(net_type.GetElementType())
    if net_type.IsArray:
        return name_of(net_type.GetElementType()) + "[" + "," * int(net_type.GetArrayRank() - 1) + "]"
    name = "T" if net_type.IsGenericParameter else str(net_type.Name).split("`")[0]
    return C_SHARP.get(name, name)


def _parameter(info: Any) -> str:
    mode = "optional " if info.IsOptional else ""
    if info.ParameterType.IsByRef:
        mode = "out " if info.IsOut else "ref "
    return f"{mode}{name_of(info.ParameterType)} {info.Name}"


def _definition(net_type: Any) -> Any:
    return net_type.GetGenericTypeDefinition() if net_type.IsGenericType else net_type


AREAS = {
    net_type: "projections" if net_type.Name == "Dfs2Reprojector" else area
    for area, assembly in ASSEMBLIES.items()
    for net_type in assembly.GetExportedTypes()
    if not NOT_WANTED.search(net_type.FullName)
    and not net_type.IsDefined(clr.GetClrType(System.ObsoleteAttribute), False)
}
TYPES = {name_of(net_type): net_type for net_type in AREAS}


def _is_extension(method: Any) -> bool:
    return any(data.AttributeType.Name == "ExtensionAttribute" for data in method.GetCustomAttributesData())


@cache
def declared(net_type: Any) -> tuple[Callable, ...]:
    """What a type itself declares, but for operators, events and hash codes."""
    area = AREAS.get(_definition(net_type))
    if area is None or net_type.IsEnum:
        return ()
    found = []

    def add(kind: str, name: str, info: Any, parameters: tuple[Any, ...], listed: tuple[Any, ...]) -> None:
        row = Member(area, name_of(net_type), kind, name, tuple(map(_parameter, listed)), info.IsStatic)
        found.append(Callable(row, info, parameters))

    # A closed generic type is listed by its definition, which reflection gives in the same order.
    for info, generic in zip(net_type.GetMembers(DECLARED), _definition(net_type).GetMembers(DECLARED), strict=True):
        kind = info.MemberType.ToString()
        if kind == "Field":
            add("property", info.Name, info, (), ())
            if not (info.IsLiteral or info.IsInitOnly):
                add("property", info.Name + "=", info, (), ())
        elif kind in ("Method", "Constructor") and info.Name != "GetHashCode":
            parameters, listed = tuple(info.GetParameters()), tuple(generic.GetParameters())
            if kind == "Constructor":
                add("constructor", "new", info, parameters, listed)
            elif not info.IsSpecialName:
                add("extension" if _is_extension(info) else "method", info.Name, info, parameters, listed)
            elif info.Name[:4] in ("get_", "set_"):
                setter = info.Name.startswith("set_")
                indices = listed[:-1] if setter else listed
                add("indexer" if indices else "property", info.Name[4:] + "=" * setter, info, parameters, indices)
    return tuple(found)


@cache
def inherited(net_type: Any) -> dict[str, list[Callable]]:
    """By name, what a type declares, then its base classes and then its interfaces."""
    types = []
    base = net_type
    while base is not None:
        types.append(base)
        base = base.BaseType
    found: dict[str, list[Callable]] = {}
    for owner in [*types, *sorted(net_type.GetInterfaces(), key=lambda face: -face.GetInterfaces().Length)]:
        for each in declared(owner):
            if each.member.kind != "constructor" or owner == net_type:
                found.setdefault(each.member.name, []).append(each)
    return found


@cache
def extensions(name: str) -> list[Callable]:
    every = (each for net_type in AREAS if net_type.IsAbstract and net_type.IsSealed for each in declared(net_type))
    return [each for each in every if each.member.kind == "extension" and each.member.name == name]


def _rows() -> Iterator[Member]:
    for net_type, area in AREAS.items():
        name = name_of(net_type)
        yield Member(area, name, "type")
        # The hundreds of EUM constants are compared by the scripts, with their codes.
        if net_type.IsEnum and name not in ("eumItem", "eumUnit"):
            yield from (Member(area, name, "constant", each, (), True) for each in System.Enum.GetNames(net_type))
        yield from (each.member for each in declared(net_type))


def members() -> list[Member]:
    unique = {row.id: row for row in _rows()}
    return sorted(unique.values(), key=lambda row: (row.area, row.type, row.kind != "type", row.id))
