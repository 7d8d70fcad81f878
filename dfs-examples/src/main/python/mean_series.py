"""Writes the plain mean of the first item's values at each step as a dfs0, calling dfs4j through JPype.

Usage: python mean_series.py IN OUT
"""

import sys
from pathlib import Path

import jpype
import numpy as np

JAR = Path(__file__).resolve().parents[3] / "target" / "dfs-examples.jar"


def write_means(source_name: str, target_name: str) -> None:
    dfs, model = jpype.JPackage("io.dfs4j.dfs"), jpype.JPackage("io.dfs4j.dfs.model")
    # Java's AutoCloseable works with `with`.
    with dfs.DfsFileFactory.dfsGenericOpen(source_name) as source:
        header, item = source.getFileInfo(), source.getItemInfo()[0]
        builder = dfs.DfsBuilder.create("Mean", "dfs4j examples", 1)
        builder.setDataType(0)
        builder.setGeographicalProjection(header.getProjection())
        builder.setTemporalAxis(header.getTimeAxis())
        builder.addDynamicItem(
            f"Mean: {item.getName()}", item.getQuantity(), model.DfsSimpleType.DOUBLE, item.getValueType()
        )
        builder.createFile(target_name)

        with builder.getFile() as target:
            for step in range(header.getTimeAxis().getNumberOfTimeSteps()):
                record = source.readItemTimeStep(1, step)
                values = np.asarray(record.toDoubleArray())
                present = values[values != header.getDeleteValue(item.getDataType())]
                mean = present.mean() if present.size else target.getFileInfo().getDeleteValueDouble()
                # A write takes an array of any type, so JPype has to be told which.
                target.writeItemTimeStepNext(record.getTime(), jpype.JArray(jpype.JDouble)([mean]))


def main(arguments: list[str]) -> str | None:
    """What went wrong, if anything did."""
    if len(arguments) != 2:
        return "Usage: python mean_series.py IN OUT"
    if not JAR.exists():
        return f"{JAR} is missing: run `mvn package` first"
    if Path(arguments[1]).exists():
        return f"{arguments[1]} exists already"
    jpype.startJVM(classpath=[str(JAR)], convertStrings=True)
    try:
        write_means(*arguments)
    except jpype.JClass("io.dfs4j.dfs.model.DfsException") as error:
        return str(error.getMessage())
    return None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
