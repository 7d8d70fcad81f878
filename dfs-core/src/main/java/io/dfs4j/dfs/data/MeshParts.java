package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.IFlexibleMesh;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.BitSet;

/** The arrays of a mesh that is being derived from another. */
record MeshParts(
        CoordinateSystem system, EumUnit zUnit, double[] x, double[] y, double[] z, int[] code, Connectivity elements) {
    private static final int LAND = 1;

    /** Shares the arrays of the mesh. */
    static MeshParts of(MeshGeometry geometry) {
        IFlexibleMesh mesh = geometry.mesh;
        double[] z = new double[geometry.nodeCount()];
        Arrays.setAll(z, mesh::getZ);
        return new MeshParts(
                geometry.coordinates(),
                geometry.zUnit(),
                mesh.getX(),
                mesh.getY(),
                z,
                mesh.getCode(),
                geometry.elements());
    }

    static double[] means(Connectivity elements, double[] atNodes) {
        double[] means = new double[elements.size()];
        for (int i = 0; i < means.length; i++) {
            int count = elements.getNodeCount(i);
            for (int corner = 0; corner < count; corner++) {
                means[i] += atNodes[elements.getNodeIndex(i, corner)];
            }
            means[i] /= count;
        }
        return means;
    }

    static void compare(String what, Connectivity a, Connectivity b, Differences found) {
        if (a.equals(b)) {
            return;
        }
        int[][] first = a.toTable();
        int[][] second = b.toTable();
        for (int i = 0; i < first.length && found.isEmpty(); i++) {
            found.expect(
                    "the mesh, in the nodes of " + what + " " + (i + 1) + ",",
                    Arrays.toString(first[i]),
                    Arrays.toString(second[i]));
        }
    }

    /** The nodes that some elements use, in order. */
    int[] nodesOf(int[] chosen) {
        BitSet used = new BitSet();
        for (int element : chosen) {
            for (int corner = 0; corner < elements.getNodeCount(element); corner++) {
                used.set(elements.getNodeIndex(element, corner));
            }
        }
        return used.stream().toArray();
    }

    /** Some elements with {@link #nodesOf} them, in new arrays. */
    MeshParts select(int[] chosen, int[] nodes) {
        int[] numberOf = new int[x.length];
        for (int i = 0; i < nodes.length; i++) {
            numberOf[nodes[i]] = i + 1;
        }
        int[] counts = Arrays.stream(chosen).map(elements::getNodeCount).toArray();
        int[] numbers = new int[Arrays.stream(counts).sum()];
        int at = 0;
        for (int i = 0; i < chosen.length; i++) {
            for (int corner = 0; corner < counts[i]; corner++) {
                numbers[at++] = numberOf[elements.getNodeIndex(chosen[i], corner)];
            }
        }
        return new MeshParts(
                system,
                zUnit,
                pick(x, nodes),
                pick(y, nodes),
                pick(z, nodes),
                Arrays.stream(nodes).map(node -> code[node]).toArray(),
                Connectivity.of(counts, numbers));
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    /** Gives the code of land to the inner nodes of a flat mesh that lie on a side which only one element has. */
    void markEdge() {
        long[] sides = new long[Arrays.stream(elements.getNodeCounts()).sum()];
        int count = 0;
        for (int i = 0; i < elements.size(); i++) {
            int corners = elements.getNodeCount(i);
            for (int corner = 0; corner < corners; corner++) {
                int a = elements.getNodeIndex(i, corner);
                int b = elements.getNodeIndex(i, (corner + 1) % corners);
                sides[count++] = (long) Math.min(a, b) << 32 | Math.max(a, b);
            }
        }
        Arrays.sort(sides);
        for (int i = 0; i < count; i++) {
            if ((i == 0 || sides[i - 1] != sides[i]) && (i == count - 1 || sides[i + 1] != sides[i])) {
                for (int node : new int[] {(int) (sides[i] >> 32), (int) sides[i]}) {
                    code[node] = code[node] == 0 ? LAND : code[node];
                }
            }
        }
    }

    MeshFile toMeshFile() {
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection(system.projection());
        builder.setEumQuantity(new EumQuantity(EumItem.BATHYMETRY, zUnit));
        builder.setNodes(x, y, z, code);
        builder.setElements(elements);
        return builder.createMesh();
    }

    /** A mesh file keeps z in doubles, but only a dfsu can say that x and y are not in metres. */
    IFlexibleMesh toFlatMesh() {
        return system.isGeographic() || system.unit().equals(EumUnit.METER)
                ? toMeshFile()
                : MeshStorage.build(DfsuFileType.DFSU_2D, this, builder -> {});
    }
}
