package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.formats.internal.gis.MapLayers;

/** One layer of a grid as a raster: each cell is a pixel, and the rows run down from the far end of the y axis. */
public record GridPixels(Dataset dataset, CoordinateSystem system, RasterPlacement placement) {
    public static GridPixels of(Dataset whole, String format) {
        if (!(whole.geometry() instanceof GridGeometry any) || !any.isEven()) {
            throw MapLayers.unfit(whole.geometry(), format + " takes an evenly spaced grid");
        }
        Dataset dataset = MapLayers.flat(whole);
        GridGeometry grid = (GridGeometry) dataset.geometry();
        noteIfPlaceholder(dataset.name(), grid);
        if (!(Math.abs(grid.dx() * grid.dy()) > 0)) {
            throw new IllegalArgumentException("the cells of the grid have no size");
        }
        double sin = Math.sin(Math.toRadians(grid.rotation()));
        double cos = Math.cos(Math.toRadians(grid.rotation()));
        double[] corner = grid.corner(0, grid.yCount());
        return new GridPixels(
                dataset,
                grid.coordinates(),
                new RasterPlacement(
                        grid.xCount(),
                        grid.yCount(),
                        corner[0],
                        corner[1],
                        grid.dx() * cos,
                        -grid.dx() * sin,
                        -grid.dy() * sin,
                        -grid.dy() * cos));
    }

    public static void noteIfPlaceholder(String source, GridGeometry grid) {
        if (grid.hasPlaceholderOrigin()) {
            Notes.say(
                    source,
                    grid.coordinates().isLocal()
                            ? "its origin is 0, 0, which is off its map; it is written in its own coordinates"
                            : "its origin is at longitude and latitude 0, which often stands for an unknown place");
        }
    }

    /** The index in the grid of a pixel. */
    public int cell(int pixel) {
        return (placement.height() - 1 - pixel / placement.width()) * placement.width() + pixel % placement.width();
    }
}
