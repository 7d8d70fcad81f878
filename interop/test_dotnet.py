"""The mirror, held against DHI's .NET SDK and docs/porting.md. The package `dotnet` says how."""

import pytest

from dotnet import compare, porting_page
from dotnet.calls import Constant, Member, Step, Terms, Thrown
from dotnet.replay import Findings, Replay


@pytest.fixture(scope="module")
def members():
    return compare.reflected_members()


@pytest.fixture(scope="module", params=porting_page.SECTIONS.values())
def area(request, corpus):
    findings = Findings()
    for module in compare.modules(request.param):
        compare.run(module, findings)
    return request.param, findings


def test_the_list_of_members_is_the_reflected_one(members):
    assert compare.LIST.read_text(encoding="utf-8") == compare.as_list(members), "run `python -m dotnet members`"


def test_every_difference_is_listed_and_every_listed_one_exists(area):
    name, findings = area
    faults = findings.faults + compare.page_faults(name, findings)
    assert not faults, "\n".join(faults[:50])


def test_the_scripts_call_the_mirrored_members_and_the_page_names_the_rest(area, members):
    name, findings = area
    mirrored = compare.mirrored(members, name)
    left = [each for each in mirrored if each.id not in findings.called]
    print(f"{name}: {findings.calls} calls of {len(mirrored) - len(left)} of {len(mirrored)} mirrored members")
    named = porting_page.names("Not compared", name)
    assert [each.id for each in left if not any(map(each.is_named_by, named))] == []
    assert [each for each in named if not any(member.is_named_by(each) for member in left)] == []
    assert len(left) <= 0.05 * len(mirrored)


def replayed(net_result, row=None):
    """What the comparison makes of a recorded call for which dfs4j gives 60."""
    member = Member("dfs", "DfsExtensions", "method", "ToSecondsFactor", ("eumUnit unit",), True)
    minute = Constant("eumUnit", "eumUminute", 1401)
    findings = Findings()
    Replay(findings).run([Step(member.id, "here", Terms(row and (row, 1)), [minute], None, (member,), net_result)])
    return findings


def test_a_difference_that_is_not_listed_is_a_fault():
    assert replayed(60.0).faults == []
    assert "ours 60.0" in replayed(61.0).faults[0]
    assert "throws" in replayed(Thrown("refused")).faults[0]
    assert any("has no such row" in fault for fault in compare.page_faults("dfs", replayed(61.0, "A new row")))


def test_a_listed_difference_that_is_gone_or_of_another_kind_is_a_fault():
    row = "A cut-off file"
    assert "both sides agree" in replayed(60.0, row).faults[0]
    assert f"{row}: listed in docs/porting.md, but no script shows it" in compare.page_faults("dfs", Findings())
    assert any(fault.startswith(row + ": docs") for fault in compare.page_faults("dfs", replayed(61.0, row)))
