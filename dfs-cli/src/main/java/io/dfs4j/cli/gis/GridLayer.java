package io.dfs4j.cli.gis;

import io.dfs4j.cli.common.Layer;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.projections.Dfs2Grid;
import io.dfs4j.projections.ProjPoint;
import io.dfs4j.projections.ProjectionException;

/**
 * One item and step of a dfs2, or of one layer of a dfs3.
 *
 * @param field with x running fastest, and y from the south
 * @param layer such as {@code layer 2}; empty for a dfs2
 * @param origin the projected position of the lower left corner of the first cell
 * @param xStep the way from one cell to the next along x
 */
public record GridLayer(Dfs2Grid grid, Field field, String layer, ProjPoint origin, ProjPoint xStep, ProjPoint yStep) {
    public static boolean isGrid(IDfsSpatialAxis axis) {
        return axis instanceof IDfsAxisEqD2 || axis instanceof IDfsAxisEqD3;
    }

    /** The same values, with the centre of each cell at its indices. */
    public GridLayer byIndex() {
        return new GridLayer(grid, field, layer, new ProjPoint(-0.5, -0.5), new ProjPoint(1, 0), new ProjPoint(0, 1));
    }

    public static GridLayer read(IDfsFile file, int item, Slice slice) {
        String name = file.getFileInfo().getFileName();
        IDfsSpatialAxis axis = file.getItemInfo().get(item - 1).getSpatialAxis();
        if (!isGrid(axis)) {
            throw new UserError(name + ": GeoTIFF takes the evenly spaced grid of a dfs2 or dfs3; a dfs0 goes to .csv,"
                    + " and a dfsu or mesh to .geojson");
        }
        Field field = Field.read(file, item, slice.step(file));
        String layer = "";
        if (axis instanceof IDfsAxisEqD3 block) {
            int index = slice.layer().index(name, block.getZCount());
            int first = index * block.getXCount() * block.getYCount();
            field = field.at(cell -> first + cell);
            layer = Layer.name(index, block.getZCount());
        } else {
            slice.layer().requireNone(name);
        }
        try {
            Dfs2Grid grid = new Dfs2Grid(file.getFileInfo().getProjection(), axis);
            ProjPoint origin = grid.getCornerProj(0, 0);
            ProjPoint xStep = step(origin, grid.getCornerProj(grid.getXCount(), 0), grid.getXCount());
            ProjPoint yStep = step(origin, grid.getCornerProj(0, grid.getYCount()), grid.getYCount());
            if (!(Math.abs(xStep.east() * yStep.north() - xStep.north() * yStep.east()) > 0)) {
                throw new UserError(name + ": the cells of the grid have no size");
            }
            return new GridLayer(grid, field, layer, origin, xStep, yStep);
        } catch (ProjectionException e) {
            throw new UserError(name + ": " + e.getMessage(), e);
        }
    }

    /**
     * A grid along projection north is stored with its heading from true north, and comes back turned by a rounding
     * error. That is dropped while no cell moves by a hundred thousandth of its size, as many tools refuse any rotation.
     */
    private static ProjPoint step(ProjPoint from, ProjPoint to, int cells) {
        double east = (to.east() - from.east()) / cells;
        double north = (to.north() - from.north()) / cells;
        double noise = 1e-5 * Math.hypot(east, north) / cells;
        return new ProjPoint(Math.abs(east) < noise ? 0 : east, Math.abs(north) < noise ? 0 : north);
    }
}
