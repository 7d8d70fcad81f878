package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.Words;
import io.dfs4j.cli.gis.Field;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Coloured cells in a frame with axes, and a colour bar beside it. The page takes the shape of the map. */
final class MapFigure {
    private static final double MAX_HEIGHT = 600;
    private static final double MIN_PAGE_WIDTH = 520;
    private static final double MIN_BAR_HEIGHT = 150;
    private static final double BAR_GAP = 18;
    private static final double BAR_WIDTH = 14;
    /** A map that is longer than this for its width would be a line, and is stretched. */
    private static final double MAX_ASPECT = 12;

    private final Cells cells;
    private final MapAxes axes;
    private final Style style;
    private final Rectangle2D bounds;
    private final DoubleSummaryStatistics extremes;
    private final Colours colours;

    MapFigure(Cells cells, MapAxes axes, Style style) {
        this.cells = cells;
        this.axes = axes;
        this.style = style;
        bounds = cells.bounds();
        extremes = Colours.extremes(cells.field(), cells.count());
        colours = style.range()
                .orElse(
                        extremes.getCount() == 0
                                ? new Colours(0, 1)
                                : Colours.spanning(extremes.getMin(), extremes.getMax()));
    }

    /** The picture, with the notes that are not empty under its title. */
    BufferedImage draw(String title, String... notes) {
        List<String> subtitle = new ArrayList<>(List.of(notes));
        double aspect = bounds.getWidth() * axes.xScale() / bounds.getHeight();
        if (!(aspect <= MAX_ASPECT && aspect >= 1 / MAX_ASPECT)) {
            subtitle.add(Double.isNaN(axes.xScale()) ? "" : "not to scale");
            aspect = aspect < 1 ? 0.5 : 2;
        }
        subtitle.add(extremes.getCount() == 0 ? "no values" : "");
        subtitle.add(extremes.getMin() == extremes.getMax() ? Words.number(extremes.getMin()) + " everywhere" : "");
        subtitle.removeIf(String::isEmpty);

        double roughHeight = Math.min(MAX_HEIGHT, 0.78 * Canvas.WIDTH / aspect);
        List<Tick> yTicks = Tick.numbers(
                bounds.getMinY() / axes.divisor(), bounds.getMaxY() / axes.divisor(), Math.max(3, roughHeight / 50));
        List<Tick> barTicks = Tick.numbers(colours.min(), colours.max(), Math.max(5, roughHeight / 45));
        double left = 42 + Tick.widest(yTicks);
        double right = BAR_GAP + BAR_WIDTH + Tick.widest(barTicks) + 46;
        double width = Math.min(Canvas.WIDTH - left - right, MAX_HEIGHT * aspect);
        double barHeight = Math.max(MIN_BAR_HEIGHT, width / aspect);
        double pageWidth = Math.max(MIN_PAGE_WIDTH, left + width + right);
        double indent = (pageWidth - left - width - right) / 2;
        Rectangle2D box = new Rectangle2D.Double(
                left + indent, Canvas.TOP + (barHeight - width / aspect) / 2, width, width / aspect);

        Canvas canvas = new Canvas(pageWidth, Canvas.TOP + barHeight + Canvas.BOTTOM, style.scale());
        canvas.heading(style.titleOr(title), String.join(" · ", subtitle), left);
        paintMap(canvas, box, yTicks);
        if (extremes.getCount() > 0) {
            paintBar(
                    canvas,
                    new Rectangle2D.Double(box.getMaxX() + BAR_GAP, Canvas.TOP, BAR_WIDTH, barHeight),
                    barTicks);
        }
        return canvas.image;
    }

    private void paintMap(Canvas canvas, Rectangle2D box, List<Tick> yTicks) {
        AffineTransform toPage = AffineTransform.getTranslateInstance(box.getMinX(), box.getMaxY());
        toPage.scale(box.getWidth() / bounds.getWidth(), -box.getHeight() / bounds.getHeight());
        toPage.translate(-bounds.getMinX(), -bounds.getMinY());
        cells.paint(canvas, toPage, colours);
        canvas.frame(box);
        double divisor = axes.divisor();
        canvas.bottomAxis(
                box,
                Tick.across(bounds.getMinX() / divisor, bounds.getMaxX() / divisor, box.getWidth()),
                x -> x * divisor * toPage.getScaleX() + toPage.getTranslateX(),
                axes.xLabel());
        canvas.leftAxis(
                box,
                yTicks,
                y -> y * divisor * toPage.getScaleY() + toPage.getTranslateY(),
                axes.yLabel(),
                Tick.widest(yTicks) + 18);
    }

    private void paintBar(Canvas canvas, Rectangle2D bar, List<Tick> ticks) {
        double span = colours.max() - colours.min();
        double band = bar.getHeight() / 256;
        canvas.graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        for (int i = 0; i < 256; i++) {
            canvas.graphics.setColor(colours.of(colours.max() - span * (i + 0.5) / 256));
            canvas.graphics.fill(new Rectangle2D.Double(bar.getX(), bar.getY() + i * band, bar.getWidth(), band));
        }
        canvas.graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (extremes.getMax() > colours.max()) {
            paintTip(canvas, bar, bar.getMinY(), -9, colours.max());
        }
        if (extremes.getMin() < colours.min()) {
            paintTip(canvas, bar, bar.getMaxY(), 9, colours.min());
        }
        canvas.frame(bar);
        for (Tick tick : ticks) {
            double y = bar.getMaxY() - (tick.value() - colours.min()) / span * bar.getHeight();
            canvas.line(Canvas.FRAME, bar.getMaxX(), y, bar.getMaxX() + 4, y);
            canvas.text(tick.label(), Canvas.SMALL, Canvas.INK, bar.getMaxX() + 7, y + 4, 0);
        }
        Field field = cells.field();
        String name = Canvas.fit(field.name(), Canvas.LABEL, bar.getHeight() + 20);
        canvas.upright(Canvas.withUnit(name, field.unit()), bar.getMaxX() + Tick.widest(ticks) + 27, bar.getCenterY());
    }

    /** A tip on the bar says that some values lie beyond that end. */
    private void paintTip(Canvas canvas, Rectangle2D bar, double base, double length, double value) {
        Path2D tip = new Path2D.Double();
        tip.moveTo(bar.getMinX(), base);
        tip.lineTo(bar.getCenterX(), base + length);
        tip.lineTo(bar.getMaxX(), base);
        canvas.graphics.setColor(colours.of(value));
        canvas.graphics.fill(tip);
    }
}
