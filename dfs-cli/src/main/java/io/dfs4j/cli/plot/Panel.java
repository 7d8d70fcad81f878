package io.dfs4j.cli.plot;

import io.dfs4j.eum.EumItem;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Curves of one unit as an XChart chart, with a legend. The axes are drawn as those of a map are. */
final class Panel {
    static final int PADDING = 8;

    /** Okabe and Ito's colours, which the colour-blind tell apart, and three more in place of their yellow. */
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x7B3294, 0x8C6D31, 0x999999
    };

    private static final BasicStroke LINE = new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    private static final int LEGEND_ROW = 25;
    /** The share of each axis that the data takes. */
    private static final double FILLED = 0.96;

    final int height;
    private final XYChart chart;
    private final double min;
    private final double max;
    private final String label;
    private final List<Tick> ticks;
    private final double rightMargin;
    private double shift;

    Panel(List<Curve> curves, double min, double max, int leastHeight, boolean legend, Optional<ValueRange> fixed) {
        this.min = min;
        this.max = max;
        height = Math.max(leastHeight, LEGEND_ROW * curves.size() + 30);
        chart = new XYChart(Canvas.WIDTH, height);
        label = label(curves);
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            Color colour = new Color(COLOURS[i % COLOURS.length]);
            XYSeries line = add("line " + i, curve.corners(), colour);
            line.setLabel(Canvas.fit(curve.name, Canvas.SMALL, 190));
            line.setMarker(SeriesMarkers.NONE);
            if (!curve.lonePoints().isEmpty()) {
                XYSeries dots = add("dots " + i, curve.lonePoints(), colour);
                dots.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
                dots.setMarker(SeriesMarkers.CIRCLE).setShowInLegend(false);
            }
        }
        ValueRange range = fixed.orElseGet(() -> rangeOf(curves.stream()));
        style(chart.getStyler(), range, legend);
        // XChart tells where it puts things only once it has painted.
        chart.paint(new Canvas(1, 1, 1).graphics, Canvas.WIDTH, height);
        double margin = (range.max() - range.min()) * (1 - FILLED) / 2;
        ticks = Tick.numbers(range.min() - margin, range.max() + margin, height / 30.0);
        rightMargin = Canvas.WIDTH - box().getMaxX();
    }

    static ValueRange rangeOf(Stream<Curve> curves) {
        return ValueRange.of(curves.flatMap(curve -> curve.corners().stream())
                .mapToDouble(Curve.Point::y)
                .filter(Double::isFinite)
                .summaryStatistics());
    }

    private XYSeries add(String key, List<Curve.Point> points, Color colour) {
        XYSeries series = chart.addSeries(
                key,
                points.stream().mapToDouble(Curve.Point::x).toArray(),
                points.stream().mapToDouble(Curve.Point::y).toArray());
        series.setMarkerColor(colour).setLineColor(colour).setLineStyle(LINE);
        return series;
    }

    private String label(List<Curve> curves) {
        EumItem type = curves.get(0).quantity.getItem();
        boolean named = type.isKnown()
                && !type.equals(EumItem.ITEM_UNDEFINED)
                && curves.stream().allMatch(curve -> curve.quantity.getItem().equals(type));
        // EUM numbers its variants of a quantity: Concentration_3.
        String name = named
                ? type.getDescription().replaceFirst("_\\d$", "")
                : curves.stream().anyMatch(curve -> curve.quantity.getItem().equals(EumItem.BED_LEVEL))
                        ? "Level"
                        : "Value";
        return Canvas.withUnit(
                Canvas.fit(name, Canvas.LABEL, height - 70),
                Canvas.unitOf(curves.get(0).quantity.getUnit()));
    }

    private void style(XYStyler styler, ValueRange range, boolean legend) {
        styler.setChartBackgroundColor(Color.WHITE).setChartFontColor(Canvas.INK);
        styler.setChartPadding(PADDING).setChartTitleVisible(false);
        styler.setPlotBorderVisible(false).setPlotContentSize(FILLED).setMarkerSize(4);
        styler.setLegendVisible(legend).setLegendBorderColor(Color.WHITE).setLegendFont(Canvas.SMALL);
        styler.setLegendPadding(6).setLegendSeriesLineLength(18);
        styler.setAxisTicksVisible(false).setAxisTitlesVisible(false);
        styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false).setPlotMargin(0);
        styler.setXAxisMin(min).setXAxisMax(max).setYAxisMin(range.min()).setYAxisMax(range.max());
    }

    private Rectangle2D box() {
        double from = chart.getScreenXFromChart(min);
        double to = chart.getScreenXFromChart(max);
        double width = (to - from) / FILLED;
        return new Rectangle2D.Double(shift + (from + to - width) / 2, PADDING, width, height - 2.0 * PADDING);
    }

    double leftMargin() {
        return 42 + Tick.widest(ticks);
    }

    double rightMargin() {
        return rightMargin;
    }

    /** Paints with these margins beside the plot, so that panels line up, and returns the box of the plot. */
    Rectangle2D paint(Canvas canvas, double left, double right, double top) {
        shift = left - PADDING;
        Graphics2D graphics = (Graphics2D) canvas.graphics.create();
        graphics.translate(shift, top);
        chart.paint(graphics, (int) Math.round(Canvas.WIDTH - shift - (right - rightMargin)), height);
        graphics.dispose();
        Rectangle2D box = new Rectangle2D.Double(box().getX(), top + PADDING, box().getWidth(), box().getHeight());
        DoubleUnaryOperator toPage = y -> top + chart.getScreenYFromChart(y);
        for (Tick tick : ticks) {
            double y = toPage.applyAsDouble(tick.value());
            canvas.line(Canvas.GRID, box.getMinX(), y, box.getMaxX(), y);
        }
        canvas.leftAxis(box, ticks, toPage, label, left - 24);
        canvas.frame(box);
        return box;
    }

    /** Where a value of x lies on the page, once painted. */
    DoubleUnaryOperator xToPage() {
        return x -> shift + chart.getScreenXFromChart(x);
    }
}
