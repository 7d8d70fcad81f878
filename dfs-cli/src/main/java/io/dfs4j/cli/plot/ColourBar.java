package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Item;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The colours of an item, and the bar that explains them.
 *
 * @param extremes of the values at all steps that are drawn
 */
record ColourBar(Item item, Colours colours, DoubleSummaryStatistics extremes) {
    static final double GAP = 18;
    private static final double WIDTH = 14;

    static ColourBar of(Item item, int steps, IntFunction<double[]> values, PlotStyle style) {
        DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();
        for (int step = 0; step < steps; step++) {
            Arrays.stream(values.apply(step)).filter(Double::isFinite).forEach(extremes);
        }
        return new ColourBar(item, Colours.of(item, extremes, style), extremes);
    }

    /** What the colours alone do not tell. */
    String note() {
        return extremes.getCount() == 0
                ? "no values"
                : extremes.getMin() == extremes.getMax() ? Words.number(extremes.getMin()) + " everywhere" : "";
    }

    /** Their values are shares of the bar's length. */
    private List<Tick> ticks(double height) {
        ValueRange range = colours.range();
        double[] levels = colours.levels();
        if (levels.length > 0) {
            int every = (int) Math.ceil(levels.length * 14 / height);
            return IntStream.range(0, levels.length)
                    .filter(i -> i % every == 0)
                    .mapToObj(i ->
                            tick(i / (levels.length - 1.0), Math.abs(levels[i]) < range.span() * 1e-12 ? 0 : levels[i]))
                    .toList();
        }
        if (colours.turn() > 0) {
            return IntStream.rangeClosed(0, 4)
                    .mapToObj(i ->
                            new Tick(i / 4.0, Words.number(colours.turn() * i / 4, 3) + " " + "NESWN".charAt(i), ""))
                    .toList();
        }
        return Tick.numbers(range.min(), range.max(), Math.max(5, height / 45)).stream()
                .map(tick -> new Tick((tick.value() - range.min()) / range.span(), tick.label(), ""))
                .toList();
    }

    private static Tick tick(double share, double value) {
        return new Tick(share, Words.number(value).replace('-', '\u2212'), "");
    }

    /** The room that a bar of about this height takes beside the map. */
    double width(double height) {
        return GAP + WIDTH + Tick.widest(ticks(height)) + 46;
    }

    void paint(Canvas canvas, double left, double height) {
        if (extremes.getCount() == 0) {
            return;
        }
        Rectangle2D bar = new Rectangle2D.Double(left + GAP, Canvas.TOP, WIDTH, height);
        int slices = 4 * ColourScale.SHADES;
        canvas.smooth(false);
        for (int i = 0; i < slices; i++) {
            canvas.graphics.setColor(colours.at(1 - (i + 0.5) / slices));
            canvas.graphics.fill(new Rectangle2D.Double(
                    bar.getX(), bar.getY() + i * height / slices, WIDTH, height - i * height / slices));
        }
        canvas.smooth(true);
        if (colours.turn() == 0 && extremes.getMax() > colours.range().max()) {
            paintTip(canvas, bar, bar.getMinY(), -9, 1);
        }
        if (colours.turn() == 0 && extremes.getMin() < colours.range().min()) {
            paintTip(canvas, bar, bar.getMaxY(), 9, 0);
        }
        canvas.frame(bar);
        List<Tick> ticks = ticks(height);
        for (Tick tick : ticks) {
            double y = bar.getMaxY() - tick.value() * height;
            canvas.line(Canvas.FRAME, bar.getMaxX(), y, bar.getMaxX() + 4, y);
            canvas.text(tick.label(), Canvas.SMALL, Canvas.INK, bar.getMaxX() + 7, y + 4, 0);
        }
        String name = Canvas.fit(Caption.nameOf(item), Canvas.LABEL, height + 20);
        canvas.upright(
                Canvas.withUnit(name, Canvas.unitOf(item.unit())),
                bar.getMaxX() + Tick.widest(ticks) + 27,
                bar.getCenterY());
    }

    /** A tip on the bar says that some values lie beyond that end. */
    private void paintTip(Canvas canvas, Rectangle2D bar, double base, double length, double share) {
        Path2D tip = new Path2D.Double();
        tip.moveTo(bar.getMinX(), base);
        tip.lineTo(bar.getCenterX(), base + length);
        tip.lineTo(bar.getMaxX(), base);
        canvas.graphics.setColor(colours.at(share));
        canvas.graphics.fill(tip);
    }
}
