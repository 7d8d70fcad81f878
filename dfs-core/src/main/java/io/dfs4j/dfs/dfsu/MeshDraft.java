package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes and elements that a builder has been given so far, as copies. Both builders check them alike. */
final class MeshDraft {
    double[] x = {};
    double[] y = {};
    double[] z = {};
    int[] code = {};
    Connectivity elements = Connectivity.EMPTY;
    int @Nullable [] nodeIds;
    int @Nullable [] elementIds;

    static double[] widen(float[] values) {
        return DfsSimpleType.FLOAT.toDoubles(values);
    }

    static double[] zOf(IFlexibleMesh mesh) {
        double[] z = new double[mesh.getNumberOfNodes()];
        Arrays.setAll(z, mesh::getZ);
        return z;
    }

    void setNodes(double[] newX, double[] newY, double[] newZ, int[] newCode) {
        x = newX.clone();
        y = newY.clone();
        z = newZ.clone();
        code = newCode.clone();
    }

    /** Takes nodes and elements, and no ids. */
    void setShape(IFlexibleMesh mesh) {
        elements = mesh.getConnectivity();
        setNodes(mesh.getX(), mesh.getY(), zOf(mesh), mesh.getCode());
    }

    void setIds(IFlexibleMesh mesh) {
        nodeIds = mesh.getNodeIds().clone();
        elementIds = mesh.getElementIds().clone();
    }

    static int[] idsOr(int @Nullable [] ids, int count) {
        return ids == null ? IntStream.rangeClosed(1, count).toArray() : ids.clone();
    }

    /** Adds every fault that does not depend on the kind of file. */
    void check(GeometryFaults faults) {
        faults.addIf(x.length == 0, "The nodes are not set");
        faults.length("The y array", y.length, x.length, "x values");
        faults.length("The z array", z.length, x.length, "x values");
        faults.length("The code array", code.length, x.length, "x values");
        faults.finite("x", x);
        faults.finite("y", y);
        faults.addIf(elements.size() == 0, "The elements are not set");
        if (x.length > 0) {
            faults.nodeNumbers("Element", elements, x.length);
            if (nodeIds != null) {
                faults.length("The array of node ids", nodeIds.length, x.length, "nodes");
            }
        }
        if (elementIds != null && elements.size() > 0) {
            faults.length("The array of element ids", elementIds.length, elements.size(), "elements");
        }
    }
}
