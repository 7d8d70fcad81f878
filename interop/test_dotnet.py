"""The mirror, held against DHI's .NET SDK and docs/porting.md. The package `dotnet` says how."""

import pytest

from dotnet import compare, porting_page
from dotnet.replay import Findings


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
