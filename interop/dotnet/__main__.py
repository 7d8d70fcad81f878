"""For work on the scripts, from the folder `interop`.

python -m dotnet dfs_files [SCRIPT]   what differs in one module of scripts, or in one script
python -m dotnet dfs                  the same for a whole area, with its table and the members that it leaves out
python -m dotnet members              rewrites the list that MirrorTest reads
"""

import sys
from collections import Counter

from dotnet import compare, porting_page
from dotnet.replay import Findings


def main(job: str, *scripts: str) -> int:
    if job == "members":
        compare.LIST.write_text(compare.as_list(compare.reflected_members()), encoding="utf-8", newline="\n")
        return 0
    findings = Findings()
    is_area = job in porting_page.SECTIONS.values()
    for module in compare.modules(job) if is_area else [job]:
        compare.run(module, findings, *scripts)
    faults = findings.faults + (compare.page_faults(job, findings) if is_area else [])
    places: Counter[str] = Counter()
    for fault in faults:
        place = fault.split(" with (")[0].split(" [")[0].split(" from ")[0] + fault.rsplit(".NET ", 1)[-1][:6]
        places[place] += 1
        if places[place] <= 2:
            print(fault.replace("\n", " "))
    print(f"{findings.calls} calls, {len(faults)} faults; at most two are shown of each place")
    if is_area:
        members = compare.mirrored(compare.reflected_members(), job)
        left = [each.id for each in members if each.id not in findings.called]
        print(
            f"{len(members) - len(left)} of {len(members)} mirrored members are called. Not called:", *left, sep="\n  "
        )
    else:
        for row, kinds in findings.listed.items():
            print(f"listed: {row}: {', or '.join(kinds)}")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
