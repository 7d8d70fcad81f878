package io.dfs4j.dfs.data;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The rectangle of a grid's cells that an area needs.
 *
 * @param inside the cells of one layer of the whole grid whose centre is in the area
 */
record GridWindow(GridGeometry whole, int j, int k, int xCount, int yCount, BitSet inside) {
    static GridWindow of(GridGeometry grid, Area area) {
        int width = grid.xCount();
        Area wrapped = Longitudes.wrap(area, grid.coordinates());
        BitSet inside = new BitSet();
        int left = width;
        int right = -1;
        for (int cell = 0; cell < width * grid.yCount(); cell++) {
            if (wrapped.contains(grid.x(cell), grid.y(cell))) {
                inside.set(cell);
                left = Math.min(left, cell % width);
                right = Math.max(right, cell % width);
            }
        }
        if (inside.isEmpty()) {
            throw Subset.empty();
        }
        int low = inside.nextSetBit(0) / width;
        return new GridWindow(grid, left, low, right - left + 1, (inside.length() - 1) / width - low + 1, inside);
    }

    /** The index in the whole of each cell, in so many layers; if asked, a gap for a cell outside the area. */
    int[] indices(int layers, boolean gaps) {
        int[] indices = new int[xCount * yCount * Math.max(1, layers)];
        Arrays.setAll(indices, i -> {
            int cell = j + i % xCount + whole.xCount() * (k + i / xCount % yCount);
            return gaps && !inside.get(cell)
                    ? Geometry.OUTSIDE
                    : cell + i / (xCount * yCount) * whole.xCount() * whole.yCount();
        });
        return indices;
    }
}
