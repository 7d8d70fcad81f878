package io.dfs4j.analysis.internal.regrid;

import io.dfs4j.analysis.internal.space.MapMove;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.Connectivity;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the element that holds each centre of an even grid by painting the elements row by row, which needs no index and
 * no search. As in {@link Geometry#find}, the edge belongs to the mesh, and a shared point to the first element.
 */
final class MeshRaster {
    /** Of a cell: a centre so near to an edge lies on it. */
    private static final double ON_EDGE = 1e-9;

    private final int columns;
    private final int rows;
    /** Of each node, in cells from the first centre. */
    private final double[] u;

    private final double[] v;
    private final int[] holders;

    private MeshRaster(MeshGeometry mesh, GridGeometry grid) {
        columns = grid.xCount();
        rows = grid.yCount();
        u = new double[mesh.nodeCount()];
        v = new double[u.length];
        double unit = MapMove.unitOf(mesh.coordinates());
        for (int node = 0; node < u.length; node++) {
            double[] at = grid.toCells(mesh.nodeX(node) * unit, mesh.nodeY(node) * unit);
            u[node] = at[0] - 0.5;
            v[node] = at[1] - 0.5;
        }
        holders = new int[grid.size()];
        Arrays.fill(holders, Geometry.OUTSIDE);
    }

    /** Both are on one map. There is no answer where longitudes wrap. */
    static Optional<int[]> holders(MeshGeometry mesh, GridGeometry grid) {
        MeshRaster raster = new MeshRaster(mesh, grid);
        if (grid.coordinates().isGeographic() && (grid.xCount() * grid.dx() > 180 || raster.span() * grid.dx() > 180)) {
            return Optional.empty();
        }
        Connectivity elements = mesh.elements();
        // The last is painted first, so that the first stays on top.
        for (int element = elements.size() - 1; element >= 0; element--) {
            if (!raster.paint(elements, element)) {
                return Optional.empty();
            }
        }
        return Optional.of(raster.holders);
    }

    private double span() {
        return Arrays.stream(u).max().orElse(0) - Arrays.stream(u).min().orElse(0);
    }

    /** Tells whether it is a triangle or a quadrilateral. */
    private boolean paint(Connectivity elements, int element) {
        int count = elements.getNodeCount(element);
        if (count != 3 && count != 4) {
            return false;
        }
        int a = elements.getNodeIndex(element, 0);
        int b = elements.getNodeIndex(element, 1);
        int c = elements.getNodeIndex(element, 2);
        int d = elements.getNodeIndex(element, count - 1);
        // One diagonal of a quadrilateral that is not convex lies outside it.
        boolean first = count == 3 || side(a, c, b) * side(a, c, d) <= 0;
        paint(element, a, b, first ? c : d);
        if (count == 4) {
            paint(element, first ? a : b, c, d);
        }
        return true;
    }

    private double side(int from, int to, int node) {
        return (u[to] - u[from]) * (v[node] - v[from]) - (v[to] - v[from]) * (u[node] - u[from]);
    }

    private void paint(int element, int a, int b, int c) {
        int lowerOfTwo = v[a] <= v[b] ? a : b;
        int higherOfTwo = a + b - lowerOfTwo;
        int low = v[c] < v[lowerOfTwo] ? c : lowerOfTwo;
        int high = v[c] >= v[higherOfTwo] ? c : higherOfTwo;
        int middle = a + b + c - low - high;
        int last = (int) Math.min(rows - 1, Math.floor(v[high] + ON_EDGE));
        for (int row = (int) Math.max(0, Math.ceil(v[low] - ON_EDGE)); row <= last; row++) {
            double one = crossing(low, high, row);
            double other = Math.abs(row - v[middle]) <= ON_EDGE
                    ? u[middle]
                    : row < v[middle] ? crossing(low, middle, row) : crossing(middle, high, row);
            int end = (int) Math.min(columns - 1, Math.floor(Math.max(one, other) + ON_EDGE));
            for (int j = (int) Math.max(0, Math.ceil(Math.min(one, other) - ON_EDGE)); j <= end; j++) {
                holders[row * columns + j] = element;
            }
        }
    }

    /** Both elements on an edge take it upwards, so they round alike. */
    private double crossing(int low, int high, int row) {
        return row <= v[low]
                ? u[low]
                : row >= v[high] ? u[high] : u[low] + (row - v[low]) * (u[high] - u[low]) / (v[high] - v[low]);
    }
}
