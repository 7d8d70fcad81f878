package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import io.dfs4j.formats.internal.raster.GridPixels;
import java.util.ArrayList;
import java.util.List;

/** A grid along the map's axes has a coordinate for each. Any other has the x and y of every cell. */
final class GridVariables {
    private GridVariables() {}

    static void add(ClassicWriter file, ItemVariables items, GridGeometry grid) {
        if (!grid.isMap()) {
            throw new IllegalArgumentException("its axes are no distances, so it is no map");
        }
        GridPixels.noteIfPlaceholder(items.dataset.name(), grid);
        MapCoordinates map = new MapCoordinates(file, grid.coordinates());
        List<NcDimension> space = new ArrayList<>();
        if (grid.layerCount() > 0) {
            space.add(layers(file, grid));
        }
        boolean straight = grid.isEven() && grid.rotation() == 0;
        boolean degrees = grid.coordinates().isGeographic();
        NcDimension rows = file.dimension(!straight ? "row" : degrees ? "lat" : "y", grid.yCount());
        NcDimension columns = file.dimension(!straight ? "column" : degrees ? "lon" : "x", grid.xCount());
        space.addAll(List.of(rows, columns));
        String positions = "";
        if (straight) {
            map.add(rows.name(), false, List.of(rows), k -> grid.y(0) + k * grid.dy())
                    .with("axis", "Y");
            map.add(columns.name(), true, List.of(columns), j -> grid.x(0) + j * grid.dx())
                    .with("axis", "X");
        } else {
            positions = map.pair("", List.of(rows, columns), grid::x, grid::y);
        }
        if (grid.isEven()) {
            file.attribute(MikeAttributes.CELL, new double[] {grid.dx(), grid.dy(), grid.rotation()});
        }
        grid.landValue().ifPresent(level -> file.attribute(MikeAttributes.LAND_VALUE, level));
        for (Item item : items.dataset.items()) {
            items.add(item, space).with("coordinates", positions).with("grid_mapping", map.mapping());
        }
    }

    /** A dfs3 states a thickness, but no level from which it counts. */
    private static NcDimension layers(ClassicWriter file, GridGeometry grid) {
        double[] levels = grid.levels().orElse(null);
        NcDimension layers = file.dimension(levels == null ? "layer" : "z", grid.layerCount());
        VariableDraft axis = levels == null
                ? file.fixed("layer", NcType.INT, List.of(layers), i -> i)
                        .with("long_name", "layer, from 0 at the bottom")
                : file.fixed("z", NcType.DOUBLE, List.of(layers), i -> levels[i])
                        .with("long_name", "level")
                        .with("units", "m");
        axis.with("axis", "Z").with("positive", "up").with(MikeAttributes.STEP, grid.isEven() ? grid.dz() : 1.0);
        return layers;
    }
}
