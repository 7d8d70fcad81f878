"""Opens a netCDF file of ours as a mesh in headless QGIS, and prints what it finds. It needs Debian's python3-qgis.

/usr/bin/python3 interop/netcdf_qgis.py result.nc
"""

import importlib
import os
import sys


def main(path: str) -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    qgis = importlib.import_module("qgis.core")
    application = qgis.QgsApplication([], False)
    application.initQgis()
    layer = qgis.QgsMeshLayer(path, "mesh", "mdal")
    if not layer.isValid():
        sys.exit(f"QGIS cannot open {path}")
    mesh = layer.dataProvider()
    print(f"QGIS {qgis.Qgis.version()}: {mesh.vertexCount()} nodes, {mesh.faceCount()} faces, {mesh.edgeCount()} edges")
    print(f"in {layer.crs().authid() or layer.crs().description() or 'no projection'}")
    timed = False
    for group in range(mesh.datasetGroupCount()):
        about, steps = mesh.datasetGroupMetadata(group), mesh.datasetCount(group)
        last = qgis.QgsMeshDatasetIndex(group, steps - 1)
        timed |= steps > 1
        print(
            f"{about.name()}: {steps} steps from {about.referenceTime().toString('yyyy-MM-dd HH:mm:ss')}",
            f"to {mesh.datasetMetadata(last).time():g} h, when value 0 is {mesh.datasetValue(last, 0).scalar()}",
        )
    if not timed:
        sys.exit("QGIS finds no steps")


if __name__ == "__main__":
    main(sys.argv[1])
