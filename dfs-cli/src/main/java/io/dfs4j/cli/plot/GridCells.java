package io.dfs4j.cli.plot;

import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The cells of a grid, at any rotation. Each pixel looks up its cell, so the size of the grid costs nothing. */
record GridCells(GridGeometry grid, boolean lines) implements Cells {
    /** More lines than this would hide the colours. */
    private static final int MAX_LINES = 400;

    private Path2D outline() {
        Path2D path = new Path2D.Double();
        int width = grid.xCount();
        int height = grid.yCount();
        trace(path, width, i -> grid.corner(i, 0));
        trace(path, height, i -> grid.corner(width, i));
        trace(path, width, i -> grid.corner(width - i, height));
        trace(path, height, i -> grid.corner(0, height - i));
        return path;
    }

    private void trace(Path2D path, int count, IntFunction<double[]> corners) {
        for (int i = 0; i <= count; i += grid.isEven() ? count : 1) {
            double[] at = corners.apply(i);
            if (path.getCurrentPoint() == null) {
                path.moveTo(at[0], at[1]);
            } else {
                path.lineTo(at[0], at[1]);
            }
        }
    }

    @Override
    public Rectangle2D bounds() {
        return outline().getBounds2D();
    }

    @Override
    public void paint(Canvas canvas, AffineTransform toPage, double[] values, Colours colours) {
        Shape outline = toPage.createTransformedShape(outline());
        AffineTransform toPixel = canvas.graphics.getTransform();
        Rectangle pixels = toPixel.createTransformedShape(outline).getBounds();
        toPixel.concatenate(toPage);
        for (int row = pixels.y; row < pixels.y + pixels.height; row++) {
            double y = (row + 0.5 - toPixel.getTranslateY()) / toPixel.getScaleY();
            for (int column = pixels.x; column < pixels.x + pixels.width; column++) {
                int cell = grid.find((column + 0.5 - toPixel.getTranslateX()) / toPixel.getScaleX(), y);
                if (cell != Geometry.OUTSIDE && !Double.isNaN(values[cell])) {
                    canvas.image.setRGB(column, row, colours.of(values[cell]).getRGB());
                }
            }
        }
        if (lines && Math.max(grid.xCount(), grid.yCount()) <= MAX_LINES) {
            canvas.graphics.setColor(Canvas.EDGE);
            canvas.graphics.setStroke(Canvas.HAIR);
            IntStream.range(1, grid.xCount()).forEach(j -> line(canvas, toPage, grid.yCount(), k -> grid.corner(j, k)));
            IntStream.range(1, grid.yCount()).forEach(k -> line(canvas, toPage, grid.xCount(), j -> grid.corner(j, k)));
        }
        canvas.graphics.setColor(Canvas.FRAME);
        canvas.graphics.setStroke(Canvas.THIN);
        canvas.graphics.draw(outline);
    }

    private void line(Canvas canvas, AffineTransform toPage, int count, IntFunction<double[]> corners) {
        Path2D path = new Path2D.Double();
        trace(path, count, corners);
        canvas.graphics.draw(toPage.createTransformedShape(path));
    }
}
