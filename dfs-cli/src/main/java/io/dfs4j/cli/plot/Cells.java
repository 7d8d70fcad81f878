package io.dfs4j.cli.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The cells, elements or locations that a map colours. */
interface Cells {
    /** {@return the box around all of them, in their own coordinates} */
    Rectangle2D bounds();

    /** Paints those that have a value. The transform leads from their coordinates to points on the page. */
    void paint(Canvas canvas, AffineTransform toPage, double[] values, Colours colours);

    /** The box around some points, with a margin. */
    static Rectangle2D around(DoubleStream xs, DoubleStream ys) {
        DoubleSummaryStatistics x = xs.filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics y = ys.filter(Double::isFinite).summaryStatistics();
        double width = x.getMax() - x.getMin();
        double height = y.getMax() - y.getMin();
        return new Rectangle2D.Double(x.getMin() - width / 50, y.getMin() - height / 50, width * 1.04, height * 1.04);
    }
}
