"""DHI's PFS parser, through ctypes. It gives a file as plain Python values."""

import ctypes
import functools
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ctypes import c_char_p, c_double, c_int, c_void_p
from itertools import count, takewhile
from pathlib import Path
from typing import Any

import mikecore

# ("section", name, [node]) or ("keyword", name, [value]). A value is a pair of its type and its content.
Node = tuple[str, str, list[Any]]
Value = tuple[str, Any]


class Refused(Exception):
    """DHI's parser does not accept the file."""


@functools.cache
def _function(name: str, result: Any, *arguments: Any) -> Callable[..., Any]:
    library = ctypes.CDLL(str(Path(mikecore.mikebin) / ("pfs2004.dll" if os.name == "nt" else "libpfs2004.so")))
    function = library[name]
    function.restype = result
    function.argtypes = arguments
    return function


def _test(name: str, node: int) -> bool:
    return bool(_function(name, c_int, c_void_p)(node))


def _text(name: str, node: int) -> str:
    return str(_function(name, c_char_p, c_void_p)(node).decode("cp1252"))


def _numbered(name: str, node: int) -> Iterator[int]:
    return takewhile(bool, (_function(name, c_void_p, c_void_p, c_int)(node, number) for number in count(1)))


def _value(node: int) -> Value:
    if _test("pfsIsClob", node):
        # After its last value a CLOB is not yet at its end, but has no item to give.
        items = []
        while not _test("pfsIsClobEnd", node) and (item := _function("pfsGetClobItem", c_void_p, c_void_p)(node)):
            items.append(_value(item))
        return "clob", items
    if _test("pfsIsBool", node):
        return "bool", _test("pfsGetBool", node)
    if _test("pfsIsDouble", node):
        return "number", _function("pfsGetDouble", c_double, c_void_p)(node)
    if _test("pfsIsString", node):
        return "string", _text("pfsGetString", node)
    if _test("pfsIsFilename", node):
        return "file", _text("pfsGetFilenameString", node)
    return ("undefined" if _test("pfsIsUndefinedPar", node) else "other"), None


def _node(node: int) -> Node:
    name = _text("pfsGetName", node)
    if _test("pfsIsKeyword", node):
        return "keyword", name, [_value(parameter) for parameter in _numbered("pfsParamByNum", node)]
    return "section", name, [_node(child) for child in _numbered("pfsNodeByNum", node)]


@contextmanager
def loaded(path: Path) -> Iterator[int]:
    """The handle of a parsed file."""
    handle = c_void_p(_function("pfsLoadFile", c_void_p, c_char_p, c_int)(os.fsencode(path), 1))
    try:
        status = _function("pfsGetErrorGlb", c_int)()
        if status or not handle.value:
            raise Refused(f"{path}: status {status}")
        yield handle.value
    finally:
        if handle.value:
            _function("pfsClose", None, c_void_p)(ctypes.byref(handle))


def read(path: Path) -> list[Node]:
    """The targets of a file, with text taken as Windows-1252."""
    with loaded(path) as handle:
        return [_node(target) for target in _numbered("pfsTargetByNum", handle)]
