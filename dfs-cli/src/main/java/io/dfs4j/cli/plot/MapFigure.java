package io.dfs4j.cli.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.BiConsumer;

/** Coloured cells in a frame with axes, and a colour bar beside it. The page takes the shape of the map. */
record MapFigure(Cells cells, MapAxes axes, ColourBar bar, PlotStyle style) {
    private static final double MAX_HEIGHT = 600;
    private static final double MIN_PAGE_WIDTH = 520;
    private static final double MIN_BAR_HEIGHT = 150;
    /** A map that is longer than this for its width would be a line, and is stretched. */
    private static final double MAX_ASPECT = 12;

    /** The overlay is given the transform from the map's coordinates to the page. */
    BufferedImage draw(String title, String subtitle, double[] values, BiConsumer<Canvas, AffineTransform> overlay) {
        Rectangle2D bounds = cells.bounds();
        double aspect = bounds.getWidth() * axes.xScale() / bounds.getHeight();
        boolean stretched = !(aspect <= MAX_ASPECT && aspect >= 1 / MAX_ASPECT);
        if (stretched) {
            aspect = aspect < 1 ? 0.5 : 2;
        }
        double roughHeight = Math.min(MAX_HEIGHT, 0.78 * Canvas.WIDTH / aspect);
        List<Tick> yTicks = Tick.numbers(
                bounds.getMinY() / axes.divisor(), bounds.getMaxY() / axes.divisor(), Math.max(3, roughHeight / 50));
        double left = 42 + Tick.widest(yTicks);
        double right = bar.width(roughHeight);
        double width = Math.min(Canvas.WIDTH - left - right, MAX_HEIGHT * aspect);
        double barHeight = Math.max(MIN_BAR_HEIGHT, width / aspect);
        double pageWidth = Math.max(MIN_PAGE_WIDTH, left + width + right);
        double indent = (pageWidth - left - width - right) / 2;
        Rectangle2D box = new Rectangle2D.Double(
                left + indent, Canvas.TOP + (barHeight - width / aspect) / 2, width, width / aspect);

        Canvas canvas = new Canvas(pageWidth, Canvas.TOP + barHeight + Canvas.BOTTOM, style.scale());
        canvas.heading(
                style.titleOr(title),
                Caption.join(subtitle, stretched && !Double.isNaN(axes.xScale()) ? "not to scale" : "", bar.note()),
                left);
        AffineTransform toPage = AffineTransform.getTranslateInstance(box.getMinX(), box.getMaxY());
        toPage.scale(box.getWidth() / bounds.getWidth(), -box.getHeight() / bounds.getHeight());
        toPage.translate(-bounds.getMinX(), -bounds.getMinY());
        cells.paint(canvas, toPage, values, bar.colours());
        overlay.accept(canvas, toPage);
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
        bar.paint(canvas, box.getMaxX(), barHeight);
        return canvas.image;
    }
}
