package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.MeshGeometry;
import java.util.Arrays;

/**
 * Linear weights in the Delaunay triangle of element centres around a point. Only the elements that touch the holder take
 * part, so that no value comes from across land.
 *
 * <p>Of all triangles that hold the point, Delaunay's lies lowest there when its corners are lifted onto a paraboloid.
 * So the search starts with any, and swaps in a centre that lies below it until there is none.
 */
final class MeshWeigher implements Stencil.Weigher {
    private static final double TINY = 1e-9;
    private static final int MOST_SWAPS = 32;

    private final MeshGeometry mesh;
    private final boolean degrees;
    private final ElementNeighbours neighbours;
    private final int[] corners = new int[3];
    private final double[] shares = new double[3];
    private final double[] trial = new double[3];
    /** The holder first. Positions count from its centre, in units of the farthest. */
    private int[] near = {Geometry.OUTSIDE};

    private double[] x = {};
    private double[] y = {};
    private double[] lift = {};
    private double reach;

    MeshWeigher(MeshGeometry mesh) {
        this.mesh = mesh;
        degrees = mesh.coordinates().isGeographic();
        neighbours = new ElementNeighbours(mesh);
    }

    @Override
    public int width() {
        return 3;
    }

    @Override
    public void weigh(int holder, double mapX, double mapY, int[] indices, float[] weights, int at) {
        if (near[0] != holder) {
            gather(holder);
        }
        double px = eastOf(holder, mapX) / reach;
        double py = (mapY - mesh.y(holder)) / reach;
        if (findAnyTriangle(px, py)) {
            int swaps = 0;
            while (swaps++ < MOST_SWAPS && swapInLowest()) {
                share(px, py, shares);
            }
        } else {
            takeNearestSide(px, py);
        }
        for (int i = 0; i < 3; i++) {
            indices[at + i] = near[corners[i]];
            weights[at + i] = shares[i] < TINY ? 0 : (float) shares[i];
        }
    }

    private double eastOf(int element, double mapX) {
        return degrees ? MapMove.shortWay(mapX - mesh.x(element)) : mapX - mesh.x(element);
    }

    private void gather(int holder) {
        near = neighbours.around(holder);
        x = new double[near.length];
        y = new double[near.length];
        lift = new double[near.length];
        reach = Double.MIN_NORMAL;
        for (int i = 1; i < near.length; i++) {
            x[i] = eastOf(holder, mesh.x(near[i]));
            y[i] = mesh.y(near[i]) - mesh.y(holder);
            reach = Math.max(reach, Math.abs(x[i]) + Math.abs(y[i]));
        }
        for (int i = 0; i < near.length; i++) {
            x[i] /= reach;
            y[i] /= reach;
            // Four centres of rectangles lie on one circle. A nudge by index makes all holders take the same diagonal.
            lift[i] = x[i] * x[i] + y[i] * y[i] + 1e-6 * ((near[i] * 0x9E3779B9) >>> 8) / (1 << 24);
        }
    }

    private boolean findAnyTriangle(double px, double py) {
        corners[0] = 0;
        for (int a = 1; a < near.length; a++) {
            double left = x[a] * py - y[a] * px;
            for (int b = 1; left >= 0 && b < near.length; b++) {
                double right = px * y[b] - py * x[b];
                double area = x[a] * y[b] - y[a] * x[b];
                if (right >= 0 && area > TINY && left + right <= area) {
                    corners[1] = a;
                    corners[2] = b;
                    share(px, py, shares);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean swapInLowest() {
        int lowest = -1;
        double depth = TINY * 1e-3;
        for (int i = 0; i < near.length; i++) {
            share(x[i], y[i], trial);
            double plane = trial[0] * lift[corners[0]] + trial[1] * lift[corners[1]] + trial[2] * lift[corners[2]];
            if (plane - lift[i] > depth && i != corners[0] && i != corners[1] && i != corners[2]) {
                depth = plane - lift[i];
                lowest = i;
            }
        }
        if (lowest < 0) {
            return false;
        }
        share(x[lowest], y[lowest], trial);
        int leaving = -1;
        for (int i = 0; i < 3; i++) {
            if (trial[i] > TINY && (leaving < 0 || shares[i] / trial[i] < shares[leaving] / trial[leaving])) {
                leaving = i;
            }
        }
        corners[leaving] = lowest;
        return true;
    }

    /** The barycentric coordinates of a point. */
    private void share(double px, double py, double[] into) {
        int o = corners[0];
        double ax = x[corners[1]] - x[o];
        double ay = y[corners[1]] - y[o];
        double bx = x[corners[2]] - x[o];
        double by = y[corners[2]] - y[o];
        double inverse = 1 / (ax * by - ay * bx);
        into[1] = ((px - x[o]) * by - (py - y[o]) * bx) * inverse;
        into[2] = (ax * (py - y[o]) - ay * (px - x[o])) * inverse;
        into[0] = 1 - into[1] - into[2];
    }

    /** Between the outermost centres and the edge of the mesh, nothing is extrapolated. */
    private void takeNearestSide(double px, double py) {
        Arrays.fill(corners, 0);
        Arrays.fill(shares, 0);
        double least = px * px + py * py;
        for (int i = 1; i < near.length; i++) {
            double part = Math.max(0, Math.min(1, (px * x[i] + py * y[i]) / (x[i] * x[i] + y[i] * y[i])));
            double dx = px - part * x[i];
            double dy = py - part * y[i];
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                corners[1] = i;
                shares[1] = part;
            }
        }
        shares[0] = 1 - shares[1];
    }
}
