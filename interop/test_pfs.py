"""PFS files as we read and write them, held against DHI's parser."""

import math
import random
import struct

import pytest

import dhi_pfs
from project import expected, java

READABLE = [entry["file"] for entry in expected("pfs") if "refused" not in entry]
PIECES = ["'", "''", '"', "//", "/*", "*/", ",", " ", "\\", "#", "=", "[S]", "EndSect", ">", "1E-3", "Øre", "€", "a"]


def open_pfs(path):
    return java("io.dfs4j.pfs.PFSFile")(str(path))


def value(parameter):
    if parameter.isClob():
        clob, items = parameter.toClobFromStart(), []
        while not clob.isEnd():
            items.append(value(clob.getItem()))
        return "clob", items
    if parameter.isBool():
        return "bool", parameter.toBoolean()
    if parameter.isDouble():
        return "number", parameter.toDouble()
    if parameter.isString():
        return "string", parameter.toStringValue()
    if parameter.isFilename():
        return "file", parameter.toFileName()
    return "undefined", None


def node(child):
    if isinstance(child, java("io.dfs4j.pfs.PFSKeyword")):
        return "keyword", child.getName(), [value(parameter) for parameter in child.getParameters()]
    return "section", child.getName(), [node(grandchild) for grandchild in child.getChildren()]


def tree(file):
    return [node(target) for target in file.getTargets()]


def keywords(sections):
    for section in sections:
        yield from section.getKeywords()
        yield from keywords(section.getSections())


def test_the_corpus_has_its_pfs_files(corpus):
    assert len(READABLE) >= 27


@pytest.mark.parametrize("name", READABLE)
def test_our_tree_is_dhis(corpus, name):
    assert tree(open_pfs(corpus / name)) == dhi_pfs.read(corpus / name)


@pytest.mark.parametrize("name", READABLE)
def test_one_changed_parameter_changes_one_line(corpus, name, tmp_path):
    file = open_pfs(corpus / name)
    on_one_line = [k for k in keywords(file.getTargets()) if "\n" not in k.get(0).toTextAsWritten()]
    random.Random(name).choice(on_one_line).get(0).modifyDoubleParameter(0.1 + 0.2)
    changed = tmp_path / "changed.pfs"
    file.write(str(changed))

    lines = zip((corpus / name).read_bytes().split(b"\n"), changed.read_bytes().split(b"\n"), strict=True)
    (line,) = [new for old, new in lines if old != new]
    assert b"0.30000000000000004" in line
    assert dhi_pfs.read(changed) == tree(file) != dhi_pfs.read(corpus / name)


def test_dhi_reads_inserts_deletes_and_renames(corpus, tmp_path):
    file = open_pfs(corpus / "sdk-examples/pfsExample.pfs")
    run = file.getTarget("Run11", 1)
    run.deleteKeyword("key1", 1)
    run.getSection(1).modifyName("HDResults")
    keyword = run.insertNewSection("RR", 1).insertNewKeyword("out", 1)
    keyword.insertNewParameterFileName(".\\rr.res11", 1)
    keyword.insertNewParameterUndefined(1)
    keyword.insertNewParameterClob(3).toClobFromStart().addString('it\'s "ø"')
    file.insertNewTarget("First", 1)
    file.setUseCustomResultFolder(True)
    file.write(str(tmp_path / "edited.pfs"))
    assert dhi_pfs.read(tmp_path / "edited.pfs") == tree(file)


@pytest.mark.parametrize(
    "body",
    [
        "a =\nb = ,\nc = 1,\nd = 1,,2",
        "a\n=\n1 // x\n, 2 b = 3 [ S\n] ENDSECT",
        "a = 1 /* x /* y */ , 2 */, 3",
        "a = .5, 5., +3, - 1, 1.e3, 007, 3000000000, 1e400, 1e-400, TRUE, False",
        "a = 'one\r\ntwo', 'a\\', '''', | x |, |a''b|",
        "a = '<clob: 1 , \"a\"\"b\" >', '<CLOB:1', ' <CLOB:1>', '<CLOB:>'",
    ],
)
def test_odd_syntax_reads_as_in_dhis_parser(body, tmp_path):
    path = tmp_path / "odd.pfs"
    path.write_bytes(f"[T]\n{body}\nEndSect".encode())
    assert tree(open_pfs(path)) == dhi_pfs.read(path)


def random_text(rng, more):
    return "".join(rng.choices(PIECES + more, k=rng.randrange(5)))


def random_number(rng, code):
    while True:
        (number,) = struct.unpack(code, rng.randbytes(struct.calcsize(code)))
        if math.isfinite(number):
            return number


def add_value(rng, builder, in_clob):
    """Adds one random value, and returns it as a parser should read it."""
    kind = rng.choice(["Bool", "Int", "Double", "String", "FileName"] + ([] if in_clob else ["Clob", "UndefinedPar"]))
    if kind == "UndefinedPar":
        builder.addUndefinedPar()
        return "undefined", None
    if kind == "Clob":
        builder.addClob()
        return "clob", [add_value(rng, builder, True) for _ in range(rng.randrange(5))]
    result = {
        "Bool": ("bool", rng.random() < 0.5),
        "Int": ("number", random_number(rng, "i")),
        "Double": ("number", random_number(rng, "d")),
        "String": ("string", random_text(rng, ["|", "\n", "\r\n", "\t"])),
        "FileName": ("file", random_text(rng, [".\\"])),
    }[kind]
    getattr(builder, "addClob" + kind.capitalize() if in_clob else "add" + kind)(result[1])
    return result


def add_section(rng, builder, depth):
    names = ["a", "A", "Point_1", "e5", "EndSection", "truer"]
    name, children = rng.choice(names), []
    (builder.addSection if depth else builder.addTarget)(name)
    for _ in range(rng.randrange(8)):
        if depth < 4 and rng.random() < 0.3:
            children.append(add_section(rng, builder, depth + 1))
        else:
            builder.addKeyword(keyword := rng.choice(names))
            children.append(("keyword", keyword, [add_value(rng, builder, False) for _ in range(rng.randint(1, 5))]))
    builder.endSection()
    return "section", name, children


def test_random_trees_read_back_in_both_parsers(tmp_path):
    path = tmp_path / "random.pfs"
    for seed in range(200):
        rng, builder = random.Random(seed), java("io.dfs4j.pfs.PFSBuilder")()
        built = [add_section(rng, builder, 0) for _ in range(rng.randint(1, 3))]
        builder.write(str(path))
        assert tree(open_pfs(path)) == built, f"seed {seed}"
        assert dhi_pfs.read(path) == built, f"seed {seed}"
