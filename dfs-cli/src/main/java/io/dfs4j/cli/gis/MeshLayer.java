package io.dfs4j.cli.gis;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Flat elements, and a value on each for some items.
 *
 * @param elements the node numbers, from 1, around each element
 * @param ids the id in the file of each element
 * @param layer such as {@code layer 2}; empty if the file has no layers
 */
public record MeshLayer(
        String projection, double[] x, double[] y, int[][] elements, int[] ids, List<Field> fields, String layer) {
    /** The elements of a mesh file, with the mean z of their nodes. */
    public static MeshLayer of(MeshFile mesh, String fileName, List<String> items, Slice slice) {
        slice.layer().requireNone(fileName);
        if (!items.isEmpty() || slice.hasStep()) {
            throw new UserError(fileName + " is a mesh, with no items or steps; leave out --item and --step");
        }
        int[][] elements = mesh.getElementTable();
        if (Arrays.stream(elements).anyMatch(nodes -> nodes.length < 3 || nodes.length > 4)) {
            throw new UserError(fileName + " has elements that are neither triangles nor quadrilaterals");
        }
        double[] z = mesh.getZ();
        Field level =
                new Field("z", mesh.getEumQuantity(), DfsSimpleType.DOUBLE, meanOfNodes(elements, node -> z[node]));
        return new MeshLayer(
                mesh.getProjectionString(),
                mesh.getX(),
                mesh.getY(),
                elements,
                mesh.getElementIds(),
                List.of(level),
                "");
    }

    /** Values by element of values by node index. One missing node makes its elements missing. */
    static IntToDoubleFunction meanOfNodes(int[][] elements, IntToDoubleFunction nodeValues) {
        return element -> {
            double sum = 0;
            for (int node : elements[element]) {
                sum += nodeValues.applyAsDouble(node - 1);
            }
            return sum / elements[element].length;
        };
    }
}
