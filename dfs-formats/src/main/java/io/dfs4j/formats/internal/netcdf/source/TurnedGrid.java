package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.List;

/** The grid of an x and a y for each cell, if those are the centres of equal rectangles. */
final class TurnedGrid {
    private TurnedGrid() {}

    /** With dx, dy and the rotation as the file states them, or zeros. */
    static CfSpace of(NcVariable x, NcVariable y, CfProjection projection, double[] stated) throws IOException {
        if (!x.dimensions().equals(y.dimensions())) {
            throw curvilinear(x, y);
        }
        int rows = x.dimensions().get(0).length();
        int columns = x.dimensions().get(1).length();
        double unit = projection.unit();
        double[] xs = UnpackedValues.all(x);
        double[] ys = UnpackedValues.all(y);
        double sin = Math.sin(Math.toRadians(stated[2]));
        double cos = Math.cos(Math.toRadians(stated[2]));
        double[] right = columns > 1
                ? way(xs, ys, columns - 1, columns - 1)
                : new double[] {cos * stated[0] / unit, -sin * stated[0] / unit};
        double[] up = rows > 1
                ? way(xs, ys, (rows - 1) * columns, rows - 1)
                : new double[] {sin * stated[1] / unit, cos * stated[1] / unit};
        double dx = Math.hypot(right[0], right[1]);
        double dy = Math.hypot(up[0], up[1]);
        boolean reversed = right[0] * up[1] - right[1] * up[0] < 0;
        // At a right angle to the rows, whatever the file has.
        double upX = -right[1] / dx * dy;
        double upY = right[0] / dx * dy;
        CfAxis along = new CfAxis(x.dimensions().get(0), reversed, 0);
        int first = along.stored(0) * columns;
        double slack = Math.max(EvenAxis.slack(x, xs, Math.min(dx, dy)), EvenAxis.slack(y, ys, Math.min(dx, dy)));
        for (int i = 0; i < xs.length; i++) {
            int j = i % columns;
            int k = along.stored(i / columns);
            double offX = xs[first] + j * right[0] + k * upX - xs[i];
            double offY = ys[first] + j * right[1] + k * upY - ys[i];
            if (!(Math.hypot(offX, offY) <= slack)) {
                throw curvilinear(x, y);
            }
        }
        GridGeometry grid = GridGeometry.of(
                projection.system(),
                (xs[first] - (right[0] + upX) / 2) * unit,
                (ys[first] - (right[1] + upY) / 2) * unit,
                CfGrid.exact(dx * unit, stated[0]),
                CfGrid.exact(dy * unit, stated[1]),
                columns,
                rows,
                Math.toDegrees(Math.atan2(-right[1], right[0])) + 0.0);
        return new CfSpace(grid, List.of(along, CfAxis.plain(x.dimensions().get(1))));
    }

    private static double[] way(double[] xs, double[] ys, int last, int steps) {
        return new double[] {(xs[last] - xs[0]) / steps, (ys[last] - ys[0]) / steps};
    }

    private static IllegalArgumentException curvilinear(NcVariable x, NcVariable y) {
        return new IllegalArgumentException("its grid is curvilinear: '" + x.name() + "' and '" + y.name()
                + "' are not the centres of equal rectangles, as a dfs2 has them; if it has even axes in a"
                + " projection too, --projection can name that");
    }
}
