package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.DfsuUtil;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import java.util.Arrays;

/** Takes the cells of a grid for quadrilaterals, where they are no rectangles of one size. */
final class GridMesh {
    private GridMesh() {}

    static MeshFile of(GridGeometry grid) {
        return rows(grid, 0, grid.yCount());
    }

    /** Row by row, so that a large grid needs no large mesh. */
    static void areas(GridGeometry grid, double[] into) {
        for (int k = 0; k < grid.yCount(); k++) {
            double[] row = DfsuUtil.calculateElementAreas(rows(grid, k, 1));
            for (int layer = 0; layer < Math.max(1, grid.layerCount()); layer++) {
                System.arraycopy(row, 0, into, (k + layer * grid.yCount()) * row.length, row.length);
            }
        }
    }

    private static MeshFile rows(GridGeometry grid, int first, int count) {
        int width = grid.xCount() + 1;
        double[] x = new double[width * (count + 1)];
        double[] y = new double[x.length];
        // A global grid has its first centres on the pole, and no area beyond it.
        double pole = grid.coordinates().isGeographic() ? 90 : Double.POSITIVE_INFINITY;
        for (int node = 0; node < x.length; node++) {
            double[] corner = grid.corner(node % width, first + node / width);
            x[node] = corner[0];
            y[node] = Math.max(-pole, Math.min(pole, corner[1]));
        }
        int[][] cells = new int[grid.xCount() * count][];
        Arrays.setAll(cells, cell -> {
            int node = cell % grid.xCount() + cell / grid.xCount() * width + 1;
            return new int[] {node, node + 1, node + 1 + width, node + width};
        });
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection(grid.coordinates().projection());
        builder.setNodes(x, y, new double[x.length], new int[x.length]);
        builder.setElements(cells);
        return builder.createMesh();
    }
}
