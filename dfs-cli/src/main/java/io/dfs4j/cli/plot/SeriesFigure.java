package io.dfs4j.cli.plot;

import io.dfs4j.eum.EumUnit;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Curves over one shared axis, in a panel for each unit.
 *
 * @param origin the date from which x counts seconds, or null if x is a plain number
 * @param range that of the value axis, if it is not to follow the curves
 */
record SeriesFigure(
        List<Curve> curves,
        String xLabel,
        @Nullable LocalDateTime origin,
        Optional<ValueRange> range,
        PlotStyle style) {
    BufferedImage draw(String title, String subtitle) {
        DoubleSummaryStatistics x = curves.stream()
                .flatMap(curve -> curve.corners().stream())
                .mapToDouble(Curve.Point::x)
                .summaryStatistics();
        double margin = x.getMax() > x.getMin() ? 0 : origin != null ? 3600 : Math.max(1, Math.abs(x.getMax()) / 10);
        double min = x.getMin() - margin;
        double max = x.getMax() + margin;
        Map<EumUnit, List<Curve>> byUnit = new LinkedHashMap<>();
        curves.forEach(curve -> byUnit.computeIfAbsent(curve.quantity.getUnit(), unit -> new ArrayList<>())
                .add(curve));
        List<Panel> panels = byUnit.values().stream()
                .map(group -> new Panel(group, min, max, byUnit.size() == 1 ? 340 : 200, curves.size() > 1, range))
                .toList();

        double left = panels.stream().mapToDouble(Panel::leftMargin).max().orElseThrow();
        double right = Math.max(
                36, panels.stream().mapToDouble(Panel::rightMargin).max().orElseThrow());
        double width = Canvas.WIDTH - left - right;
        int height = panels.stream().mapToInt(panel -> panel.height).sum();
        Canvas canvas = new Canvas(Canvas.WIDTH, Canvas.TOP + height + Canvas.BOTTOM - 16, style.scale());
        List<Tick> ticks = origin == null ? Tick.across(min, max, width) : DateTicks.between(origin, min, max, width);
        double top = Canvas.TOP - Panel.PADDING;
        for (Panel panel : panels) {
            Rectangle2D box = panel.paint(canvas, left, right, top);
            DoubleUnaryOperator toPage = panel.xToPage();
            for (Tick tick : ticks) {
                double at = toPage.applyAsDouble(tick.value());
                canvas.line(Canvas.GRID, at, box.getMinY(), at, box.getMaxY());
            }
            if (panel.equals(panels.get(panels.size() - 1))) {
                canvas.bottomAxis(box, ticks, toPage, xLabel);
            }
            top += panel.height;
        }
        canvas.heading(style.titleOr(title), subtitle, left);
        return canvas.image;
    }
}
