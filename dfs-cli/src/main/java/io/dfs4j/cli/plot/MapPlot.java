package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.eum.EumItem;
import java.awt.image.BufferedImage;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One item on a map or a section at each of its steps, with one colour scale for all. */
final class MapPlot implements Figure {
    private final Dataset map;
    private final Item item;
    private final PlotStyle style;
    private final Caption caption;
    private final Geometry geometry;
    private final IntFunction<Cells> cells;
    private final MapAxes axes;
    private final ColourBar bar;
    private final @Nullable Arrows arrows;
    private final double[] land;

    MapPlot(Dataset map, @Nullable Dataset vectors, PlotStyle style, Caption caption) {
        this.map = map;
        this.style = style;
        this.caption = caption;
        item = map.items().get(0);
        geometry = drawn(map);
        land = geometry instanceof GridGeometry grid && grid.landValue().isPresent()
                ? grid.bedLevels().orElse(new double[0])
                : new double[0];
        if (geometry instanceof MeshGeometry mesh && !mesh.isMap()) {
            MeshSection section = new MeshSection(map, mesh, style.hasMeshLines());
            cells = section::at;
            axes = section.axes();
        } else {
            Cells fixed = geometry instanceof GridGeometry grid
                    ? new GridCells(grid, style.hasMeshLines())
                    : geometry instanceof MeshGeometry mesh
                            ? MeshCells.of(mesh, style.hasMeshLines() || map.times() == Times.none())
                            : new NetworkCells((NetworkGeometry) geometry, item);
            if (fixed.bounds().isEmpty()) {
                throw new UserError(map.name() + ": its cells or elements cover no area");
            }
            cells = step -> fixed;
            axes = geometry instanceof GridGeometry && !geometry.isMap()
                    ? MapAxes.unscaled("x", "y")
                    : MapAxes.of(geometry.coordinates(), fixed.bounds());
        }
        bar = ColourBar.of(item, frames(), this::values, style);
        arrows = vectors == null ? null : new Arrows(vectors, geometry);
    }

    private static Geometry drawn(Dataset map) {
        if (!(map.geometry() instanceof GridGeometry grid)) {
            return map.geometry();
        }
        if (grid.hasPlaceholderOrigin()) {
            LoggerFactory.getLogger(Plot.class)
                    .warn("{}: its origin is the placeholder 0, 0, so it is drawn in its own coordinates", map.name());
        }
        return grid.hasPlaceholderOrigin() || !grid.isMap() ? grid.inOwnCoordinates() : grid;
    }

    /** One for each cell or element. */
    private double[] values(int step) {
        double[] values = map.read(item, step);
        if (geometry instanceof MeshGeometry mesh) {
            return switch (mesh.location(item)) {
                case ELEMENTS -> values;
                case NODES -> mesh.meanOfNodes(values);
                case FACES ->
                    throw new UserError(map.name() + " has its values on the faces between elements, not on elements");
            };
        }
        if (geometry instanceof GridGeometry grid) {
            grid.landValue().ifPresent(level -> blankLand(values, level));
        }
        return values;
    }

    private void blankLand(double[] values, double level) {
        EumItem type = item.quantity().getItem();
        // Older bathymetries call themselves water levels. A true water level may well be higher than the land value.
        boolean old = type.equals(EumItem.WATER_LEVEL) && frames() == 1;
        for (int cell = 0; cell < values.length; cell++) {
            boolean isLand = land.length > 0
                    ? land[cell] >= level
                    : type.equals(EumItem.BATHYMETRY) ? values[cell] >= level : old && values[cell] == level;
            values[cell] = isLand ? Double.NaN : values[cell];
        }
    }

    boolean hasArrows() {
        return arrows != null;
    }

    @Override
    public int frames() {
        return map.times().size();
    }

    @Override
    public BufferedImage draw(int frame) {
        CoordinateSystem system = geometry.coordinates();
        boolean bare = map.times() == Times.none() && geometry instanceof MeshGeometry;
        return new MapFigure(cells.apply(frame), axes, bar, style)
                .draw(
                        bare ? caption.file() : Caption.nameOf(item),
                        Caption.join(
                                Caption.time(map.times(), frame),
                                caption.layer(),
                                bare ? Words.count(geometry.size(), "element") : caption.file(),
                                system.isLocal() || system.isGeographic() || Double.isNaN(axes.xScale())
                                        ? ""
                                        : system.toString().replace('_', ' ')),
                        values(frame),
                        (canvas, toPage) -> {
                            if (arrows != null) {
                                arrows.paint(canvas, toPage, cells.apply(frame).bounds(), frame);
                            }
                        });
    }
}
