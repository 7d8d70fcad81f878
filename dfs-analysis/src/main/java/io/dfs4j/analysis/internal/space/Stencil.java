package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import java.util.Arrays;

/**
 * Which values of a source make the value at each of some points.
 *
 * @param holders for each point the cell or element that holds it, or {@link Geometry#OUTSIDE}
 * @param width how many neighbours each point has; 0 if it just takes its holder's value
 */
public record Stencil(int[] holders, int width, int[] neighbours, float[] weights) {
    private static final int CHUNK = 1 << 16;

    /** Gives some points in the coordinates of the source. */
    public interface Points {
        void fill(int first, double[] x, double[] y);
    }

    /** Finds the neighbours of a point and their weights. For one thread. */
    interface Weigher {
        int width();

        void weigh(int holder, double x, double y, int[] neighbours, float[] weights, int at);
    }

    public static Stencil of(int[] holders) {
        return new Stencil(holders, 0, new int[0], new float[0]);
    }

    public static Stencil of(Geometry source, double[] x, double[] y, boolean linear) {
        Points points = (first, someX, someY) -> {
            System.arraycopy(x, first, someX, 0, someX.length);
            System.arraycopy(y, first, someY, 0, someY.length);
        };
        return of(source, x.length, points, linear);
    }

    /** The source is a flat grid or mesh. A point that is NaN is outside. */
    public static Stencil of(Geometry source, int count, Points points, boolean linear) {
        int[] holders = new int[count];
        inChunks(count, points, (first, x, y) -> System.arraycopy(source.find(x, y), 0, holders, first, x.length));
        return linear ? linear(source, holders, points) : of(holders);
    }

    /** For points whose holders are known. */
    public static Stencil linear(Geometry source, int[] holders, Points points) {
        Weigher weigher =
                source instanceof GridGeometry grid ? new GridWeigher(grid) : new MeshWeigher((MeshGeometry) source);
        int width = weigher.width();
        if ((long) holders.length * width > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(holders.length + " points are too many to interpolate");
        }
        int[] neighbours = new int[holders.length * width];
        float[] weights = new float[neighbours.length];
        inChunks(holders.length, points, (first, x, y) -> {
            for (int i = 0; i < x.length; i++) {
                if (holders[first + i] != Geometry.OUTSIDE) {
                    weigher.weigh(holders[first + i], x[i], y[i], neighbours, weights, (first + i) * width);
                }
            }
        });
        return new Stencil(holders, width, neighbours, weights);
    }

    private static void inChunks(int count, Points points, Points user) {
        for (int first = 0; first < count; first += Math.min(CHUNK, count - first)) {
            double[] x = new double[Math.min(CHUNK, count - first)];
            double[] y = new double[x.length];
            points.fill(first, x, y);
            user.fill(first, x, y);
        }
    }

    public int size() {
        return holders.length;
    }

    public int countOutside() {
        return (int) Arrays.stream(holders).filter(i -> i == Geometry.OUTSIDE).count();
    }

    /** The stencil of some of the points. */
    public Stencil select(int[] points) {
        int[] some = Arrays.stream(points).map(point -> holders[point]).toArray();
        Stencil part = new Stencil(some, width, new int[some.length * width], new float[some.length * width]);
        for (int i = 0; i < points.length; i++) {
            System.arraycopy(neighbours, points[i] * width, part.neighbours, i * width, width);
            System.arraycopy(weights, points[i] * width, part.weights, i * width, width);
        }
        return part;
    }
}
