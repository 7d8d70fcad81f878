"""The Java for projection members that the naming rules do not give."""

import jpype

from dotnet.java_calls import Rewrites
from dotnet.java_values import mirror


def _converter(reprojector: object) -> object:
    """`reprojector::convert`, as the script passes a delegate of that method."""
    conversion = jpype.JProxy("io.dfs4j.projections.InterpolatingConverter$Conversion", inst=reprojector)
    return mirror("InterpolatingConverter")(conversion)


REWRITES: Rewrites = {"InterpolatingConverter.new": _converter}
