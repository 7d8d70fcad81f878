package io.dfs4j.analysis.internal.depth;

import io.dfs4j.analysis.internal.space.Sampler;
import io.dfs4j.analysis.internal.space.Stencil;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One water column, as a line from the bed up. */
public final class ColumnProfile {
    private ColumnProfile() {}

    public static Dataset of(Dataset source, Place place) {
        Geometry geometry = source.geometry();
        if (geometry instanceof GridGeometry grid) {
            int cells = grid.xCount() * grid.yCount();
            int cell = grid.indexOf(Item.of(""), place) % cells;
            int[] column = IntStream.range(0, grid.layerCount())
                    .map(layer -> cell + layer * cells)
                    .toArray();
            Optional<double[]> levels = grid.levels();
            if (levels.isEmpty()) {
                return along(source, column, LineGeometry.of(column.length, grid.dz() / 2, grid.dz(), EumUnit.METER));
            }
            Item z = Item.of("Z coordinate", EumItem.ITEM_GEOMETRY_3D, EumUnit.METER);
            Dataset line = along(source, column, LineGeometry.of(column.length, 0, 1, EumUnit.UNIT_UNDEFINED))
                    .with(z, step -> levels.get());
            int last = line.items().size() - 1;
            return line.select(IntStream.rangeClosed(0, last)
                    .mapToObj(i -> line.items().get(i == 0 ? last : i - 1))
                    .toList());
        }
        MeshGeometry mesh = (MeshGeometry) geometry;
        DfsuLayers layers = mesh.columns();
        int[] column = layers.getElementsOfColumn(layers.getColumn(mesh.indexOf(Item.of(""), place)));
        List<Item> items = Stream.concat(
                        Stream.of(source.item(1)), source.items().stream().filter(item -> item.number() != 1))
                .toList();
        LineGeometry line = LineGeometry.of(column.length, layers.getLayer(column[0]) - 1, 1, EumUnit.UNIT_UNDEFINED);
        return along(source.select(items), column, line);
    }

    private static Dataset along(Dataset source, int[] column, LineGeometry line) {
        Sampler sampler = new Sampler(source, Stencil.of(column));
        return source.derive(
                line,
                source.times(),
                source.items().stream().map(item -> Sampler.result(item, false)).toList(),
                (item, step, into) -> sampler.read(source.items().get(item), step, into));
    }
}
