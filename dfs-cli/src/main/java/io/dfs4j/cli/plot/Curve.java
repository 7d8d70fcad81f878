package io.dfs4j.cli.plot;

import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumQuantity;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of a chart, in bounded memory. Of each run of points that share a pixel it keeps the lowest and the highest,
 * so no peak is lost.
 */
final class Curve {
    /** A point, or with a y of NaN a gap. */
    record Point(double x, double y) {}

    private static final int MAX_RUNS = 4000;

    final String name;
    final EumQuantity quantity;
    private final DataValueType valueType;
    private final int runLength;
    private final List<Point> points = new ArrayList<>();
    private Point low = new Point(0, Double.NaN);
    private Point high = low;
    private int inRun;

    /** A curve that will be given this many points. */
    Curve(String name, EumQuantity quantity, DataValueType valueType, int count) {
        this.name = name;
        this.quantity = quantity;
        this.valueType = valueType;
        runLength = 1 + count / MAX_RUNS;
    }

    void add(double x, double y) {
        Point point = new Point(x, Double.isFinite(y) ? y : Double.NaN);
        low = inRun == 0 || Double.isNaN(low.y()) || point.y() < low.y() ? point : low;
        high = inRun == 0 || Double.isNaN(high.y()) || point.y() > high.y() ? point : high;
        if (++inRun == runLength) {
            endRun();
        }
    }

    private void endRun() {
        if (inRun > 0) {
            points.addAll(
                    low.equals(high) ? List.of(low) : low.x() <= high.x() ? List.of(low, high) : List.of(high, low));
        }
        inRun = 0;
    }

    /** The corners of the line. A value that holds for a whole step is level across it. */
    List<Point> corners() {
        endRun();
        if (valueType == DataValueType.INSTANTANEOUS || valueType == DataValueType.ACCUMULATED || points.size() < 2) {
            return points;
        }
        List<Point> stairs = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            double level = points.get(valueType == DataValueType.MEAN_STEP_FORWARD ? i - 1 : i)
                    .y();
            stairs.add(new Point(points.get(i - 1).x(), level));
            stairs.add(new Point(points.get(i).x(), level));
        }
        return stairs;
    }

    /** The values with a gap on both sides, which no line shows. */
    List<Point> lonePoints() {
        List<Point> all = corners();
        List<Point> lone = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (!isGap(all, i) && isGap(all, i - 1) && isGap(all, i + 1)) {
                lone.add(all.get(i));
            }
        }
        return lone;
    }

    private static boolean isGap(List<Point> all, int index) {
        return index < 0 || index >= all.size() || Double.isNaN(all.get(index).y());
    }
}
