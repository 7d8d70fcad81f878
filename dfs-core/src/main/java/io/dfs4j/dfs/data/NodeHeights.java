package io.dfs4j.dfs.data;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The moving z of a layered mesh. A file holds it as item 1, on the nodes. A dataset keeps it apart from its items, and
 * answers to that number and name with the height of each element's centre.
 */
final class NodeHeights {
    private static final Item HEIGHT = Item.of("Z coordinate");

    private NodeHeights() {}

    static boolean belongTo(Geometry geometry) {
        return geometry instanceof MeshGeometry mesh && mesh.isLayered();
    }

    static boolean isItem(Item item) {
        return item.identity == HEIGHT.identity;
    }

    static List<Item> without(List<Item> items) {
        return items.stream().filter(item -> !isItem(item)).toList();
    }

    static Dataset fixed(MeshGeometry mesh, Times times) {
        Item z = HEIGHT.withQuantity(new EumQuantity(EumItem.ITEM_GEOMETRY_3D, mesh.zUnit()));
        return Dataset.of(
                PlainGeometry.of(mesh.nodeCount()),
                times,
                List.of(z),
                (item, step, into) -> Arrays.setAll(into, mesh::nodeZ));
    }

    /** New values under the item that the dataset has for its heights. */
    static Dataset adopt(Dataset owner, Dataset values) {
        Dataset old = owner.heights().orElseThrow(() -> owner.geometry().cannot("has no heights"));
        int nodes = ((MeshGeometry) owner.geometry()).nodeCount();
        if (values.items().size() != 1
                || values.size(0) != nodes
                || values.times().size() != owner.times().size()) {
            throw new IllegalArgumentException("its heights must be one item of " + nodes + " values at "
                    + owner.times().size() + " steps");
        }
        ValueReader computed = (item, step, into) -> values.reader.read(item, step, into);
        return values.like(old.geometry(), owner.times(), old.items(), computed, null);
    }

    /** The dataset with the heights of its elements before its items, if it has heights and lacks that item. */
    static Dataset withItem(Dataset base) {
        if (base.heights().isEmpty() || base.items().stream().anyMatch(NodeHeights::isItem)) {
            return base;
        }
        Dataset heights = base.heights().get();
        MeshGeometry mesh = (MeshGeometry) base.geometry();
        Item z = heights.items().get(0).sameAs(HEIGHT).onPart(MeshGeometry.ON_ELEMENTS);
        ValueReader reader = (item, step, into) -> {
            if (item == 0) {
                System.arraycopy(mesh.meanOfNodes(heights.read(1, step)), 0, into, 0, into.length);
            } else {
                base.reader.read(item - 1, step, into);
            }
        };
        return base.like(
                mesh,
                base.times(),
                Stream.concat(Stream.of(z), base.items().stream()).toList(),
                reader,
                heights);
    }
}
