package io.dfs4j.formats.internal.raster;

/**
 * Where the pixels of a raster lie.
 *
 * @param x with {@code y}, the outer corner of the first pixel of the first row
 * @param columnX with {@code columnY}, the way to the next pixel of a row
 * @param rowX with {@code rowY}, the way to the next row
 */
public record RasterPlacement(
        int width, int height, double x, double y, double columnX, double columnY, double rowX, double rowY) {

    /** Whether rows run east and follow each other southwards. */
    public boolean isNorthUp() {
        return columnY == 0 && rowX == 0 && columnX > 0 && rowY < 0;
    }

    public RasterPlacement scaled(double unit) {
        return new RasterPlacement(
                width, height, x * unit, y * unit, columnX * unit, columnY * unit, rowX * unit, rowY * unit);
    }

    /** The same pixels, counted from a corner that lies so many columns and rows further on. */
    public RasterPlacement shifted(double columns, double rows) {
        return new RasterPlacement(
                width,
                height,
                x + columns * columnX + rows * rowX,
                y + columns * columnY + rows * rowY,
                columnX,
                columnY,
                rowX,
                rowY);
    }
}
