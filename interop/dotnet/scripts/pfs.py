"""Reading, editing and building PFS files."""

import random
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from dotnet.sdk import Sdk

MISSING = "A missing target, section or keyword"
BACKSLASH = "A backslash in ToFileName"
QUOTES = "A string in double quotes, or a bare word"
JOINED = "A result in a project's or a custom folder"
END = "IsEnd after the last value"
CLOB_TOKEN = "The token of a CLOB"
KINDS = ("Undefined", "Bool", "Int", "Double", "Single", "String", "Filename", "Clob")
SUCCESSORS = {
    "ToString": "toNormalizedText",
    "ToClob": "toSharedClob",
    "FindSection": "findSectionAtAnyDepth",
    "GetFilename": "getFilenamePath",
    "CustomResultFolder": "getCustomResultFolderPath",
    "GetResultFolder": "getResultFolderWithSeparator",
}
TREE = """[A]
  k = 1, 'two'
  K = 3
  [B] [X] id = 1 EndSect EndSect
  [B] [C] id = 2 EndSect [A] id = 3 EndSect EndSect
  [X] id = 4 EndSect
EndSect
[T] id = 5 [Q] id = 6 EndSect EndSect
[A] id = 7 EndSect
"""


def _open(s: Sdk, text: str, name: str = "a.pfs") -> Any:
    return s.PFSFile(s.write(name, text))


def _keyword(s: Sdk, values: str) -> Any:
    return _open(s, f"[T]\n k = {values}\nEndSect\n")[0].GetKeyword(1)


def _read_value(s: Sdk, value: Any) -> None:
    kinds = {kind for kind in KINDS if getattr(value, "Is" + kind)()}
    if not kinds & {"Filename", "Undefined", "Clob"}:
        with s.ported_as(**SUCCESSORS):
            value.ToString()
    for kind, reader in ("Bool", "Boolean"), ("Int", "Int"), ("Double", "Double"), ("String", "StringValue"):
        if kind in kinds:
            getattr(value, "To" + reader)()


def _read(s: Sdk, section: Any, numbers: random.Random | None = None, depth: int = 0) -> None:
    """All of a section, or with `numbers` a seeded sample of it."""

    def some(count: int, most: int) -> list[int]:
        every = list(range(1, count + 1))
        return numbers.sample(every, min(count, most)) if numbers else every

    _ = section.Name
    for number in some(section.GetKeywordsCount(), 3):
        keyword = section.GetKeyword(number)
        section.GetKeywordsCount(keyword.Name)
        for place in some(keyword.GetParametersCount(), 2):
            _read_value(s, keyword.GetParameter(place))
    for number in some(section.GetSectionsCount(), 3 if depth < 2 else 1):
        _read(s, section.GetSection(number), numbers, depth + 1)


def _read_file(s: Sdk, file: Any, numbers: random.Random | None = None) -> None:
    for number in range(file.GetTargetsCount()):
        _read(s, file.GetTarget(number + 1), numbers)


def _which(section: Any) -> None:
    if section is not None:
        _ = section.Name
        if section.GetKeywordsCount("id"):
            section.GetKeyword("id")[0].ToInt()


def _has_loose_strings(path: str) -> bool:
    return Path(path).name.startswith(("multiple_root_", "multiple_unique_root_", "template"))


def corpus(s: Sdk) -> None:
    for path in s.corpus("pfs"):
        with s.may_throw(), s.differs(QUOTES, when=_has_loose_strings(path)):
            file = s.PFSFile(path, True)
        if file is not None:
            _read_file(s, file, random.Random(4))
            with s.ported_as(**SUCCESSORS):
                _which(file.FindSection("EDDY_VISCOSITY"))
            _ = file.UseCustomResultFolder
            file.Close()


def values(s: Sdk) -> None:
    numbers = random.Random(5)
    texts = [
        "0",
        "1",
        "2",
        "-1",
        "1.0",
        "0.0",
        "-0.0",
        "2.50",
        "1e3",
        "+5",
        "007",
        "TRUE",
        "false",
        "'it''s'",
        "''",
        "'3'",
        "",
        "1e39",
        "0.0001",
        "0.00001",
        "1e20",
        "1e-320",
    ]
    texts += [repr(numbers.uniform(-1, 1) * 10.0 ** numbers.randrange(-12, 9)) for _ in range(80)]
    texts += ["|a/b.dfs0|", "||", "'<CLOB:1,\"a\">'", "1.5e300", "123456789012345.6"]
    for text in texts:
        s.about(text)
        for reader in [
            "Boolean",
            "Int",
            "Double",
            "Single",
            "StringValue",
            "FileName",
            "FileNamePath",
            "ResultFileName",
        ]:
            value = _keyword(s, f"{text}, 1")[0]
            with s.may_throw():
                getattr(value, "To" + reader)()
        _read_value(s, _keyword(s, f"{text}, 1")[0])
    for text in ("1e14", "1e15", "1e16", "1e17", "1.25e16", "123456789012345678.0"):
        with s.ported_as(**SUCCESSORS):
            _keyword(s, text)[0].ToString()
    with s.differs("PFSParameter.ToString"):
        _keyword(s, "2.50")[0].ToString()
    for reader in ("IsInt", "ToInt"):
        with s.differs("A whole number beyond 32 bits"):
            getattr(_keyword(s, "12345678901")[0], reader)()
    with s.differs("Text in Windows-1252"):
        s.PFSFile(s.write("degrees.pfs", b"[T] k = '\xb0C' EndSect"))[0].GetKeyword(1)[0].ToStringValue()
    with s.differs(BACKSLASH):
        _keyword(s, r"|.\a.dfs0|")[0].ToFileName()
    _keyword(s, r"|..\b\a.dfs0|")[0].ToFileNamePath()
    with s.differs("A drive letter outside Windows"):
        _keyword(s, r"|C:\a.dfs0|")[0].ToFileNamePath()


def look_ups(s: Sdk) -> None:
    file = _open(s, TREE)
    target = file.GetTarget("a", 1)
    found = [file[0], file["t"], file["A", 1], file.GetTarget(2, True), file.GetTarget("A", 2, True), target["none"]]
    found += [target[2], target["b"], target["B", 1], target.GetSection("B", 2), target.GetSection("B", 3, False)]
    for section in [*found, file.GetTarget(9, False), file.GetTarget("none", 1, False)]:
        _which(section)
    _ = file.Count, target.GetSectionsCount("b"), target.GetSection("B", 2).GetInstanceNo()
    keyword = target.GetKeyword("k", 2)
    _ = keyword.Count, keyword.GetInstanceNo(), target.GetKeyword("k")[1].GetInstanceNo()
    target.GetKeyword("none", 1, False)
    for handle in [
        "A.B:2.C",
        "A/B:2/C",
        "/A/X",
        "A/X/",
        "A//X",
        "A/./X",
        "A.B/X",
        "A.B...X",
        "A/B:0",
        "A/B:3",
        ".",
        "A.",
        ".A",
        "a.x",
        "A:2",
        "A\\X",
    ]:
        s.about(handle)
        _which(file.GetSectionFromHandle(handle))
    with s.differs(".. in a handle"):
        _which(file.GetSectionFromHandle("A/B/../X"))
    with s.differs("A handle with no number after a colon"):
        file.GetSectionFromHandle("A/B:x")
    for name in ("X", "c", "A", "T", "Q", "none"):
        with s.ported_as(**SUCCESSORS):
            _which(file.FindSection(name))
            _which(target.FindSection(name))
    for holder in (file, target):
        with s.differs("FindSection"):
            holder.FindSection("C")
    absent: list[Any] = [(file.GetTarget, 9), (file.GetTarget, "none", 1), (file.__getitem__, 9)]
    absent += [(target.GetSection, 0), (target.GetSection, "none", 1)]
    absent += [(target.GetKeyword, "none"), (target.GetKeyword, 9)]
    for call, *arguments in absent:
        with s.differs(MISSING):
            call(*arguments)
    with s.may_throw():
        file.GetTarget(9, True)
        target.GetSection("none", 1, True)
        target.GetKeyword("none", 1, True)
        keyword.GetParameter(0)
        keyword.GetParameter(2)


def _insert_value(keyword: Any, numbers: random.Random) -> None:
    position = numbers.randrange(-1, 5)
    kind, value, other = numbers.choice(
        [("Bool", True, False), ("Int", 7, -8), ("Double", 0.1, 1e-20), ("String", "a'b", "")]
    )
    getattr(getattr(keyword, "InsertNewParameter" + kind)(value, position), f"Modify{kind}Parameter")(other)
    getattr(keyword, "InsertNewParameter" + kind)(value, position)


def edits(s: Sdk) -> None:
    for seed in range(8):
        s.about(seed)
        numbers = random.Random(seed)
        file = _open(s, TREE)
        file.InsertNewTarget("New", numbers.randrange(-1, 6)).InsertNewKeyword("a", 1).InsertNewParameterInt(1, 1)
        target = file["A"]
        for name in ("p", "q", "k"):
            target.InsertNewSection(name, numbers.randrange(-1, 6))
            _insert_value(target.InsertNewKeyword(name, numbers.randrange(-1, 6)), numbers)
        keyword = target.GetKeyword("p")
        keyword.InsertNewParameterFileName("a.dfs0", 1).ModifyFileNameParameter("b.dfs0")
        keyword.InsertNewParameterUndefined(2)
        keyword.InsertNewParameterClob(numbers.randrange(1, 4))
        keyword.DeleteParameter(numbers.randrange(1, 4))
        keyword.Name = "renamed"
        target.GetKeyword("q").ModifyName("Q2")
        target["p"].Name = "P2"
        target["q"].ModifyName("Q2")
        target.DeleteKeyword("k", numbers.randrange(1, 4))
        target.DeleteKeyword(numbers.randrange(1, 4))
        target.DeleteSection("B", numbers.randrange(1, 3))
        target.DeleteSection(numbers.randrange(1, 4))
        file.DeleteTarget("A", 2)
        if seed % 2:
            file.DeleteTarget(numbers.randrange(1, 4))
        saved = s.path(f"saved{seed}.pfs")
        file.Write(saved)
        _read_file(s, s.PFSFile(saved))
    with s.differs("The saved text"):
        s.same_bytes(saved)


def odd_edits(s: Sdk) -> None:
    with s.may_throw():
        _open(s, TREE).DeleteTarget(9)
        _open(s, TREE)[0].DeleteKeyword("none", 1)
        _open(s, TREE)[0].DeleteSection(9)
        _keyword(s, "1").DeleteParameter(2)
        _open(s, "[A] k = 1")
        s.PFSFile(s.path("none.pfs"), True)
    with s.differs("Modifying a parameter to another type"):
        _keyword(s, "1")[0].ModifyStringParameter("a")
    for call, value in (("InsertNewParameterDouble", float("nan")), ("InsertNewParameterFileName", "a|b")):
        with s.differs("A name or value that PFS cannot hold"):
            getattr(_keyword(s, "1"), call)(value, 1)
    with s.differs("A name or value that PFS cannot hold"):
        _open(s, TREE).InsertNewTarget("a b", 1)
    file, old = _open(s, "[T] k = |a.dfs0| EndSect"), s.write("sub/old.pfs", "[Old] EndSect\n")
    file.Write(old)
    with s.differs("Write to a file that exists"):
        s.PFSFile(old).GetTargetsCount()
    with s.differs("File names after Write to another folder"):
        file[0].GetKeyword(1)[0].ToFileNamePath()


def building(s: Sdk) -> None:
    builder, moment = s.PFSBuilder(), datetime(2024, 2, 29, 23, 59, 58)
    builder.AddTarget("Run")
    builder.AddKeywordValues("mixed", [1, 2.5, True, "text"])
    builder.AddSection("Inner")
    builder.AddKeyword("values")
    for call, value in (
        ("Bool", False),
        ("Int", -3),
        ("Double", 1 / 3),
        ("String", "it's // no comment"),
        ("FileName", "a"),
    ):
        getattr(builder, "Add" + call)(value)
    builder.AddUndefinedPar()
    for many in (np.array([1, 2], "i4"), np.array([1e-300, 2.5])):
        add = builder.AddInt if many.dtype.kind == "i" else builder.AddDouble
        add(many)
        add(many.tolist())
    for call in ("AddDateTime", "AddDate", "AddTime"):
        getattr(builder, call)(moment)
    builder.EndSection()
    builder.EndSection()
    path = s.path("built.pfs")
    builder.Write(path)
    _read_file(s, s.PFSFile(path))
    with s.may_throw():
        s.PFSBuilder().AddKeyword("k")
        s.PFSBuilder().EndSection()
        s.PFSBuilder().AddInt(1)


def _built(s: Sdk, name: str, calls: list[tuple[Any, ...]]) -> Any:
    builder, path = s.PFSBuilder(), s.path(name)
    for call, *arguments in [("AddTarget", "T"), ("AddKeyword", "k"), *calls, ("EndSection",), ("Write", path)]:
        getattr(builder, call)(*arguments)
    return s.PFSFile(path)[0].GetKeyword(1)[0]


def clobs(s: Sdk) -> None:
    given = {"Bool": True, "Int": 2, "Float": 0.1, "Filename": "c.dfs0", "String": "a,b", "Double": -2.75}
    value = _built(s, "clob.pfs", [("AddClob",), *(("AddClob" + kind, each) for kind, each in given.items())])
    clob = value.ToClob()
    with s.ported_as(**SUCCESSORS):
        for kind in given:
            clob.IsEnd()
            getattr(clob, "Get" + kind)()
    with s.differs(END):
        clob.IsEnd()
    with s.differs("GetItem past the end"):
        clob.GetItem()
    clob.Reset(False)
    clob.GetItem().ToBoolean()
    clob.Reset(True)
    with s.may_throw():
        clob.GetBool()
    pair = _keyword(s, "'<CLOB:1,2>'")[0]
    with s.ported_as(**SUCCESSORS):
        _ = pair.ToString(), pair.ToClob().GetInt(), pair.ToClob().GetInt()
    pair = _keyword(s, "'<CLOB:1,2>'")[0]
    with s.differs("ToClob"):
        _ = pair.ToClob().GetInt(), pair.ToClob().GetInt()
    clob = _keyword(s, "'<CLOB:|a|>'")[0].ToClob()
    with s.differs("PFSClob.GetFilename"):
        clob.GetFilename()
    for text in ("1", "2.5", "true", '"a"', "|a|", ""):
        for kind in ("Bool", "Int", "Double", "String"):
            s.about(text)
            clob = _keyword(s, f"'<CLOB:{text}>'")[0].ToClob()
            with s.may_throw():
                getattr(clob, "Get" + kind)()
    with s.differs("An absolute file name, once saved"):
        _built(s, "absolute.pfs", [("AddFileName", s.path("a.dfs0"))]).ToFileName()


def result_folders(s: Sdk) -> None:
    run = "[T] k = 'r.dfs0', |r.dfs0| EndSect\n"
    system = run + "[SYSTEM] ResultRootFolder = |{}| UseCustomResultFolder = {} CustomResultFolder = |{}| EndSect"
    for text in (run, system.format("", "true", "own"), system.format("", "false", "own")):
        s.about(text)
        file = _open(s, text)
        with s.ported_as(**SUCCESSORS):
            _ = file.ProjectResultFolder, file.UseCustomResultFolder, file.CustomResultFolder, file.GetResultFolder()
        file[0].GetKeyword(1)[1].ToResultFileNamePath()
        with s.differs(JOINED, when="true" in text):
            file[0].GetKeyword(1)[0].ToResultFileNamePath()
    with s.differs("CustomResultFolder"):
        _ = file.CustomResultFolder
    with s.differs("GetResultFolder"):
        file.GetResultFolder()
    file.ProjectResultFolder = s.path("root")
    _ = file.ProjectResultFolder
    with s.differs(JOINED), s.ported_as(**SUCCESSORS):
        file.GetResultFolder()


def _tokens(s: Sdk, path: str, most: int) -> None:
    reader = s.PFSTokenReader(path)
    for _ in range(most):
        with s.may_throw():
            token = reader.NextToken()
        if token is None or token.name == "PfsEOF":
            break
        if token.name in ("Section", "KeyWord", "ParNumber", "ParFloat", "ParString", "ParFilename"):
            reader.GetTokenString()
    reader.Close()
    reader.Dispose()


def tokens(s: Sdk) -> None:
    _tokens(
        s,
        s.write("a.pfs", "[T]\n k = 1, -2.5, 1e-3, true, false, , 'it''s', |.\\a| // c\n [S]\n EndSect\nEndSect\n"),
        99,
    )
    for path in s.corpus("pfs"):
        if not _has_loose_strings(path):
            with s.differs(CLOB_TOKEN, when=Path(path).name == "pfsExample.pfs"):
                _tokens(s, path, 60)
    with s.differs(CLOB_TOKEN):
        _tokens(s, s.write("clob.pfs", "[T]\n k = '<CLOB:1>'\nEndSect\n"), 9)
