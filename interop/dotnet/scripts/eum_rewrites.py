"""The Java for EUM members that the naming rules do not give."""

from dotnet.java_calls import Rewrites
from dotnet.java_values import mirror


def _parameters(count: int) -> Rewrites:
    def first_parts(unit: object) -> tuple[object, ...]:
        found = mirror("eumUtil").parameters(unit)
        return (found.factor(), found.offset(), found.powdim())[:count]

    types = ["eumUnit", "double", "double", "double[]"][: count + 1]
    return {f"eumUtil.Parameters({', '.join(types)})": first_parts}


REWRITES: Rewrites = _parameters(2) | _parameters(3)
