package io.dfs4j.dfs.data;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a DFS file holds of a geometry.
 *
 * @param dataType the tag in the header, if the geometry calls for one
 * @param projection null if the geometry has no say in it
 * @param axis gives the spatial axis of an item
 */
record StoredGeometry(
        OptionalInt dataType,
        @Nullable IDfsProjection projection,
        Function<Item, IDfsSpatialAxis> axis,
        List<IDfsCustomBlock> blocks,
        List<IDfsStaticItem> statics) {
    static final DfsFactory FACTORY = new DfsFactory();

    /** For values with no place on a map, in general data. */
    static StoredGeometry bare(Function<Item, IDfsSpatialAxis> axis) {
        return new StoredGeometry(OptionalInt.of(0), null, axis, List.of(), List.of());
    }

    static List<IDfsStaticItem> staticsOf(IDfsFile file) {
        List<IDfsStaticItem> items = new ArrayList<>();
        for (IDfsStaticItem item; (item = file.readStaticItem(items.size() + 1)) != null; ) {
            items.add(item);
        }
        return items;
    }
}
