"""The Java for members of the DFS assembly whose port docs/porting.md describes apart."""

from typing import Any

from dotnet.java_calls import Rewrites
from project import java

C_SHARP = {"FLOAT": "float", "DOUBLE": "double", "BYTE": "byte", "INT": "int", "UINT": "uint"}
C_SHARP |= {"SHORT": "short", "USHORT": "ushort"}


def _simple_type(name: str) -> Any:
    return java("io.dfs4j.dfs.model.DfsSimpleType").valueOf(name)


def _read_into(file: Any, data: Any, step: int) -> bool:
    return file.readItemTimeStep(data, step) is not None


REWRITES: Rewrites = {
    "IDfsCustomBlock.SimpleType": lambda block: C_SHARP[block.getSimpleType().name()],
    "IDfsFileIO.ReadItemTimeStep(IDfsItemData, int)": _read_into,
    "IDfs2File.ReadItemTimeStep(IDfsItemData2D, int)": _read_into,
    "IDfs3File.ReadItemTimeStep(IDfsItemData3D, int)": _read_into,
    "IDfsFileBuilder.AddCustomBlock(string, uint[])": lambda to, name, values: to.addCustomBlock(
        name, _simple_type("UINT"), values
    ),
    "IDfsFileBuilder.AddCustomBlock(string, ushort[])": lambda to, name, values: to.addCustomBlock(
        name, _simple_type("USHORT"), values
    ),
}
