package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.eum.EumItem;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Arrows at even distances over a map, from U and V or from a speed and a direction, at one scale for all steps. */
final class Arrows {
    private static final double SPACING = 22;
    /** MIKE gives these as where they come from, and currents as where they go. */
    private static final Set<EumItem> COMING_FROM =
            Set.of(EumItem.WIND_DIRECTION, EumItem.WAVE_DIRECTION, EumItem.MEAN_WAVE_DIRECTION);

    private final Dataset pair;
    private final Geometry geometry;
    private final Item first;
    private final Item second;
    private final double longest;

    Arrows(Dataset pair, Geometry geometry) {
        this.pair = pair;
        this.geometry = geometry;
        boolean swapped = pair.items().get(0).isDirection();
        first = pair.items().get(swapped ? 1 : 0);
        second = pair.items().get(swapped ? 0 : 1);
        if (first.isDirection() || (!second.isDirection() && !first.unit().equals(second.unit()))) {
            throw new UserError("--arrows takes U and V in one unit, or a speed and a direction, but got " + first
                    + " and " + second);
        }
        longest = IntStream.range(0, pair.times().size())
                .mapToObj(step -> speeds(pair.read(first, step), pair.read(second, step)))
                .mapToDouble(Arrows::high)
                .max()
                .orElse(0);
    }

    /** The speed that gets a full arrow. A few fast cells would shrink all others, so theirs grow up to twice that. */
    private static double high(double[] speeds) {
        double[] moving = Arrays.stream(speeds)
                .filter(speed -> speed > 0 && Double.isFinite(speed))
                .sorted()
                .toArray();
        return moving.length == 0 ? 0 : moving[(int) (0.95 * moving.length)];
    }

    private double[] speeds(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> second.isDirection() ? Math.abs(a[i]) : Math.hypot(a[i], b[i]))
                .toArray();
    }

    void paint(Canvas canvas, AffineTransform toPage, Rectangle2D bounds, int step) {
        if (longest == 0) {
            return;
        }
        double[] a = pair.read(first, step);
        double[] b = pair.read(second, step);
        double[] speeds = speeds(a, b);
        Rectangle2D box = toPage.createTransformedShape(bounds).getBounds2D();
        for (double row = box.getMinY() + SPACING / 2; row < box.getMaxY() - SPACING / 3; row += SPACING) {
            for (double column = box.getMinX() + SPACING / 2; column < box.getMaxX() - SPACING / 3; column += SPACING) {
                double x = (column - toPage.getTranslateX()) / toPage.getScaleX();
                double y = (row - toPage.getTranslateY()) / toPage.getScaleY();
                int index = geometry.find(x, y);
                if (index != Geometry.OUTSIDE && Double.isFinite(a[index] + b[index])) {
                    arrow(canvas, column, row, heading(a[index], b[index], x, y), speeds[index] / longest);
                }
            }
        }
        List<Tick> round = Tick.numbers(0, longest, 3);
        Tick key = round.get(round.size() - 1);
        String label = key.label() + " " + Canvas.unitOf(first.unit());
        double y = box.getMaxY() + 39;
        canvas.text(label, Canvas.SMALL, Canvas.INK, box.getMaxX(), y, 1);
        arrow(
                canvas,
                box.getMaxX() - Canvas.width(label, Canvas.SMALL) - SPACING,
                y - 4,
                Math.PI / 2,
                key.value() / longest);
    }

    /** In radians clockwise from the top of the page. U and V follow a grid's own axes, and a direction true north. */
    private double heading(double a, double b, double x, double y) {
        if (!second.isDirection()) {
            return Math.atan2(a, b) + (geometry instanceof GridGeometry grid ? Math.toRadians(grid.rotation()) : 0);
        }
        boolean back = COMING_FROM.contains(second.quantity().getItem()) ^ (a < 0);
        return 2 * Math.PI * b / second.fullTurn() + (back ? Math.PI : 0) + north(x, y);
    }

    private double north(double x, double y) {
        CoordinateSystem system = geometry.coordinates();
        if (system.isLocal() || system.isGeographic()) {
            return 0;
        }
        double[] here = system.toLonLat(x, y);
        double[] south = system.fromLonLat(here[0], here[1] - 1e-3);
        return Math.atan2(x - south[0], y - south[1]);
    }

    /** Dark with a light rim, to show on any colour. */
    private static void arrow(Canvas canvas, double x, double y, double heading, double share) {
        double half = 0.5 * SPACING * Math.min(2, share);
        double head = Math.min(4, half);
        Path2D path = new Path2D.Double();
        path.moveTo(0, half);
        path.lineTo(0, -half);
        path.moveTo(-head / 2, head - half);
        path.lineTo(0, -half);
        path.lineTo(head / 2, head - half);
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(heading);
        path.transform(place);
        canvas.graphics.setColor(new Color(255, 255, 255, 170));
        canvas.graphics.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        canvas.graphics.draw(path);
        canvas.graphics.setColor(Color.BLACK);
        canvas.graphics.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        canvas.graphics.draw(path);
    }
}
