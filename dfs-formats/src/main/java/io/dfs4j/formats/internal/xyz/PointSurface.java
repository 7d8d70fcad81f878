package io.dfs4j.formats.internal.xyz;

import io.dfs4j.dfs.model.DfsException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tinfour.common.IIncrementalTinNavigator;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.Vertex;
import org.tinfour.common.VertexMergerGroup;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/** The surface that is flat on each Delaunay triangle of some points, and ends at their hull. For one thread. */
public final class PointSurface {
    /** The share of a triangle by which a place on the hull may fall outside it, through rounding. */
    private static final double SLACK = 1e-6;

    private final double[] points;
    private final double longestSide;
    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;
    /** The triangulation's tolerances suit points that lie about one apart, and near the origin. */
    private final double spacing;

    private final IIncrementalTinNavigator navigator;

    /** From the x, y and z of each point in turn. Points at one place give their mean. */
    public PointSurface(double[] points, double longestSide, Object file) {
        this.points = points;
        this.longestSide = longestSide;
        int count = points.length / 3;
        xs = IntStream.range(0, count).mapToDouble(i -> points[3 * i]).summaryStatistics();
        ys = IntStream.range(0, count).mapToDouble(i -> points[3 * i + 1]).summaryStatistics();
        // Surveys are dense along their lines, so this stays well below the mean distance.
        spacing = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) / Math.sqrt(count) / 100;
        IncrementalTin tin = new IncrementalTin(1);
        if (spacing > 1e-100 && spacing < 1e100) {
            List<Vertex> vertices = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                vertices.add(new Vertex(u(points[3 * i]), v(points[3 * i + 1]), 0, i));
            }
            new HilbertSort().sort(vertices);
            tin.add(vertices, null);
        }
        if (!tin.isBootstrapped()) {
            throw new DfsException(file + ": its " + count + " points span no area");
        }
        navigator = tin.getNavigator();
    }

    /** West, south, east and north. */
    public double[] bounds() {
        return new double[] {xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()};
    }

    /** NaN outside the hull, and in a triangle with too long a side. */
    public double z(double x, double y) {
        double u = u(x);
        double v = v(y);
        if (!(u > -1 && v > -1 && u < u(xs.getMax()) + 1 && v < v(ys.getMax()) + 1)) {
            return Double.NaN;
        }
        IQuadEdge edge = navigator.getNeighborEdge(u, v);
        // A place on a side or a corner belongs to the triangles beyond it too, and one of them may be small enough.
        for (IQuadEdge side : List.of(edge, edge.getForward(), edge.getReverse())) {
            for (IQuadEdge near : side.pinwheel()) {
                double z = inTriangle(near, u, v);
                if (!Double.isNaN(z)) {
                    return z;
                }
            }
            if (edge.getForward().getB() == null || longestSide == Double.POSITIVE_INFINITY) {
                return inTriangle(edge.getDual(), u, v);
            }
        }
        return Double.NaN;
    }

    private double inTriangle(IQuadEdge edge, double u, double v) {
        Vertex a = edge.getA();
        Vertex b = edge.getB();
        Vertex c = edge.getForward().getB();
        if (a == null || b == null || c == null) {
            return Double.NaN;
        }
        double area = cross(a, b, c.x, c.y);
        double wa = cross(b, c, u, v) / area;
        double wb = cross(c, a, u, v) / area;
        double wc = 1 - wa - wb;
        double side = Math.max(a.getDistance(b), Math.max(b.getDistance(c), c.getDistance(a))) * spacing;
        boolean inside = wa >= -SLACK && wb >= -SLACK && wc >= -SLACK;
        return inside && side <= longestSide ? wa * level(a) + wb * level(b) + wc * level(c) : Double.NaN;
    }

    private double level(Vertex vertex) {
        return vertex instanceof VertexMergerGroup group
                ? Arrays.stream(group.getVertices())
                        .mapToDouble(this::level)
                        .average()
                        .orElseThrow()
                : points[3 * vertex.getIndex() + 2];
    }

    private static double cross(Vertex from, Vertex to, double u, double v) {
        return (to.x - from.x) * (v - from.y) - (to.y - from.y) * (u - from.x);
    }

    private double u(double x) {
        return (x - xs.getMin()) / spacing;
    }

    private double v(double y) {
        return (y - ys.getMin()) / spacing;
    }
}
