package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.projections.ProjectionException;
import java.nio.file.Path;

/** The grid whose cells are a raster's pixels, and the directions in which it counts them backwards. */
public record RasterGrid(GridGeometry geometry, boolean flipsColumns, boolean flipsRows) {
    /** In cells. */
    private static final double SLACK = 1e-3;

    static RasterGrid of(Raster raster, Path file) {
        if (raster.projection().isEmpty()) {
            Notes.say(file, "it names no projection, so the grid is NON-UTM; --projection gives it one");
        }
        GisProjection projection = raster.projection().orElse(GisProjection.LOCAL);
        RasterPlacement p = raster.placement().scaled(projection.unit());
        double dx = Math.hypot(p.columnX(), p.columnY());
        double dy = Math.hypot(p.rowX(), p.rowY());
        if (!((float) dx > 0 && (float) dy > 0 && Float.isFinite((float) (p.x() + p.y() + dx + dy)))) {
            throw new DfsException(file + ": no grid has cells of " + dx + " by " + dy + " at " + p.x() + ", " + p.y());
        }
        if (Math.abs(p.columnX() * p.rowX() + p.columnY() * p.rowY()) / dx * p.height() > SLACK * dx) {
            throw new DfsException(
                    file + ": its pixels are sheared, and a grid has rectangles; 'gdalwarp' makes those");
        }
        boolean flipsColumns = p.columnY() == 0 && p.columnX() < 0;
        double sign = flipsColumns ? -1 : 1;
        boolean flipsRows = sign * (p.columnX() * p.rowY() - p.columnY() * p.rowX()) < 0;
        RasterPlacement first = p.shifted(flipsColumns ? p.width() : 0, flipsRows ? p.height() : 0);
        double rotation = Math.toDegrees(Math.atan2(-sign * p.columnY(), sign * p.columnX())) + 0.0;
        CoordinateSystem system = CoordinateSystem.of(projection.text());
        GridGeometry grid = GridGeometry.of(system, first.x(), first.y(), dx, dy, p.width(), p.height(), rotation);
        requirePlace(grid, file);
        if (projection.unit() != 1) {
            Notes.say(
                    file,
                    "its coordinates are converted to " + (system.isGeographic() ? "degrees" : "metres")
                            + ", as MIKE counts them; its values are as they were");
        }
        return new RasterGrid(grid, flipsColumns, flipsRows);
    }

    /** Refuses a grid that is off the map of its projection. */
    public static void requirePlace(GridGeometry grid, Path file) {
        CoordinateSystem system = grid.coordinates();
        double x = grid.x(0);
        double y = grid.y(0);
        try {
            if (system.isGeographic() && Math.max(Math.abs(y), Math.abs(grid.y(grid.size() - 1))) > 90 + grid.dy()) {
                throw GisProjection.unusable(file, "its latitudes, from " + y + " on, pass a pole", null);
            } else if (!system.isLocal()) {
                system.toLonLat(x, y);
            }
        } catch (ProjectionException e) {
            throw GisProjection.unusable(file, String.valueOf(e.getMessage()), e);
        }
    }

    void toCells(double[] pixels, double[] cells) {
        int width = geometry.xCount();
        int height = geometry.yCount();
        for (int k = 0; k < height; k++) {
            int row = (flipsRows ? height - 1 - k : k) * width;
            for (int j = 0; j < width; j++) {
                cells[k * width + j] = pixels[row + (flipsColumns ? width - 1 - j : j)];
            }
        }
    }
}
