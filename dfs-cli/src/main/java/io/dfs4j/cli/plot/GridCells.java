package io.dfs4j.cli.plot;

import io.dfs4j.cli.gis.Field;
import io.dfs4j.cli.gis.GridLayer;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;

/** The cells of a grid, at any rotation. Each pixel looks up its cell, so the size of the grid costs nothing. */
record GridCells(GridLayer layer, Field field) implements Cells {
    @Override
    public int count() {
        return layer.grid().getXCount() * layer.grid().getYCount();
    }

    private AffineTransform fromIndices() {
        return new AffineTransform(
                layer.xStep().east(),
                layer.xStep().north(),
                layer.yStep().east(),
                layer.yStep().north(),
                layer.origin().east(),
                layer.origin().north());
    }

    private Shape outline() {
        return fromIndices()
                .createTransformedShape(
                        new Rectangle(layer.grid().getXCount(), layer.grid().getYCount()));
    }

    @Override
    public Rectangle2D bounds() {
        return outline().getBounds2D();
    }

    @Override
    public void paint(Canvas canvas, AffineTransform toPage, Colours colours) {
        Shape outline = toPage.createTransformedShape(outline());
        AffineTransform toCell = canvas.graphics.getTransform();
        Rectangle pixels = toCell.createTransformedShape(outline).getBounds();
        toCell.concatenate(toPage);
        toCell.concatenate(fromIndices());
        try {
            toCell.invert();
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException("The cells of the grid have no size", e);
        }
        int width = layer.grid().getXCount();
        double[] at = new double[2];
        for (int y = pixels.y; y < pixels.y + pixels.height; y++) {
            for (int x = pixels.x; x < pixels.x + pixels.width; x++) {
                at[0] = x + 0.5;
                at[1] = y + 0.5;
                toCell.transform(at, 0, at, 0, 1);
                int j = (int) Math.floor(at[0]);
                int k = (int) Math.floor(at[1]);
                boolean inside =
                        j >= 0 && j < width && k >= 0 && k < layer.grid().getYCount();
                double value = inside ? field.value(k * width + j) : Double.NaN;
                if (!Double.isNaN(value)) {
                    canvas.image.setRGB(x, y, colours.of(value).getRGB());
                }
            }
        }
        canvas.graphics.setColor(Canvas.FRAME);
        canvas.graphics.setStroke(Canvas.THIN);
        canvas.graphics.draw(outline);
    }
}
