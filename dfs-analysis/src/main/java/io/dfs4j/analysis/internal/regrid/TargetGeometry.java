package io.dfs4j.analysis.internal.regrid;

import io.dfs4j.analysis.internal.space.MapMove;
import io.dfs4j.analysis.internal.space.SpaceMessages;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.dfsu.MeshFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Makes the grid or mesh that a source is regridded to. */
public final class TargetGeometry {
    /** The parts into which each side of a grid is cut to find its extent on another map. */
    private static final int PARTS = 200;
    /** Of a cell: an extent that passes a whole number of cells by no more is only rounded. */
    private static final double SLACK = 1e-4;

    private TargetGeometry() {}

    /** One layer of a model, and of a grid only the cells: its bed and its kind of result say nothing of the new values. */
    public static Geometry like(Geometry model) {
        if (!model.isMap()) {
            throw new IllegalArgumentException(
                    "it cannot be regridded to " + model + ", which covers no area of a map");
        }
        if (model instanceof MeshGeometry mesh) {
            boolean plain = mesh.layerCount() == 0 && mesh.location() == DfsuValueLocation.ELEMENTS;
            return plain ? mesh : MeshGeometry.of(mesh.toMeshFile());
        }
        if (model instanceof GridGeometry grid && grid.isEven()) {
            return grid.plainCells();
        }
        return model.layerCount() == 0
                ? model
                : Dataset.of(model, Times.none()).layer(Layer.of(-1)).geometry();
    }

    /** The same elements on another map. */
    public static MeshGeometry moved(MeshGeometry mesh, CoordinateSystem system) {
        double[][] nodes = outline(mesh, system);
        MeshFile copy = mesh.toMeshFile();
        copy.setProjectionString(system.projection());
        copy.setX(nodes[0]);
        copy.setY(nodes[1]);
        return MeshGeometry.of(copy);
    }

    /** The side of a square with the mean area of a grid's cells, to three digits, in metres or degrees. */
    public static double usualCell(Geometry source, CoordinateSystem system) {
        double metres = Math.sqrt(Arrays.stream(source.areas()).average().orElseThrow());
        return new BigDecimal(system.isGeographic() ? metres / MapMove.DEGREE : metres, new MathContext(3))
                .doubleValue();
    }

    /** A grid along the map's axes that covers the source. */
    public static GridGeometry around(Geometry source, CoordinateSystem system, double cell) {
        double[][] points = outline(source, system);
        boolean nested = source instanceof GridGeometry grid
                && grid.rotation() == 0
                && grid.coordinates().isSame(system);
        double[] first = new double[2];
        double[] counts = new double[2];
        double widest = 0;
        for (int axis = 0; axis < 2; axis++) {
            double low = Arrays.stream(points[axis]).min().orElseThrow();
            double high = Arrays.stream(points[axis]).max().orElseThrow();
            first[axis] = nested ? low : Math.floor(low / cell + SLACK) * cell;
            counts[axis] = Math.max(1, Math.ceil((high - first[axis]) / cell - SLACK));
            widest = Math.max(widest, high - low);
        }
        String size = "cells of " + SpaceMessages.number(cell) + (system.isGeographic() ? " degrees" : " m");
        if (cell > widest * (1 + SLACK)) {
            throw new IllegalArgumentException("it is only " + SpaceMessages.number(widest) + " across, too little for "
                    + size + (system.isGeographic() ? "; for cells in metres, name a projection" : ""));
        }
        if (counts[0] * counts[1] > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("it would take " + SpaceMessages.number(counts[0]) + " x "
                    + SpaceMessages.number(counts[1]) + " " + size + ", which is more than a grid can have");
        }
        return GridGeometry.of(system, first[0], first[1], cell, cell, (int) counts[0], (int) counts[1]);
    }

    /** The x and the y of the nodes of a mesh, or of a lattice over a grid, in another system. */
    private static double[][] outline(Geometry source, CoordinateSystem system) {
        int count = source instanceof MeshGeometry mesh ? mesh.nodeCount() : (PARTS + 1) * (PARTS + 1);
        double[] x = new double[count];
        double[] y = new double[count];
        if (source instanceof MeshGeometry mesh) {
            Arrays.setAll(x, mesh::nodeX);
            Arrays.setAll(y, mesh::nodeY);
        } else if (source instanceof GridGeometry grid) {
            for (int i = 0; i < count; i++) {
                long j = (long) grid.xCount() * (i % (PARTS + 1)) / PARTS;
                long k = (long) grid.yCount() * (i / (PARTS + 1)) / PARTS;
                double[] corner = grid.corner((int) j, (int) k);
                x[i] = corner[0];
                y[i] = corner[1];
            }
        }
        MapMove move = new MapMove(source.coordinates(), system);
        move.apply(x, y);
        if (Arrays.stream(x).anyMatch(value -> !Double.isFinite(value))) {
            throw new IllegalArgumentException("it reaches beyond the map of " + system + "; cut out an area first");
        }
        if (move.changesProjection() && system.isGeographic()) {
            // What lies across the 180th meridian stays whole.
            double middle = x[count / 2];
            Arrays.setAll(x, i -> Math.abs(x[i] - middle) > 180 ? middle + MapMove.shortWay(x[i] - middle) : x[i]);
        }
        return new double[][] {x, y};
    }
}
