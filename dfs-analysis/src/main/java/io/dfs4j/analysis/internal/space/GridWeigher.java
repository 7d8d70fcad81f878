package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.GridGeometry;

/** Bilinear weights of the four cell centres around a point. Beyond the outer centres the edge's values hold. */
final class GridWeigher implements Stencil.Weigher {
    /** So near to a centre, in cells, a point lies on it: a grid's origin is stored in degrees, and comes back rounded. */
    private static final double ON_CENTRE = 1e-6;

    private final GridGeometry grid;
    private final boolean roundTheEarth;

    GridWeigher(GridGeometry grid) {
        if (!grid.isEven()) {
            throw new IllegalArgumentException("its cells differ in size, so they cannot be interpolated");
        }
        this.grid = grid;
        roundTheEarth = grid.coordinates().isGeographic() && Math.abs(grid.xCount() - 360 / grid.dx()) < 0.01;
    }

    @Override
    public int width() {
        return 4;
    }

    @Override
    public void weigh(int holder, double x, double y, int[] neighbours, float[] weights, int at) {
        double[] cells = grid.toCells(x, y);
        double u = fromCentre(cells[0]);
        double v = fromCentre(cells[1]);
        int columns = grid.xCount();
        for (int corner = 0; corner < 4; corner++) {
            int j = (int) Math.floor(u) + corner % 2;
            int k = (int) Math.floor(v) + corner / 2;
            weights[at + corner] = (float) ((1 - Math.abs(u - j)) * (1 - Math.abs(v - k)));
            neighbours[at + corner] =
                    (roundTheEarth ? Math.floorMod(j, columns) : clamp(j, columns)) + columns * clamp(k, grid.yCount());
        }
    }

    private static double fromCentre(double fromCorner) {
        double cells = fromCorner - 0.5;
        return Math.abs(cells - Math.rint(cells)) < ON_CENTRE ? Math.rint(cells) : cells;
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}
