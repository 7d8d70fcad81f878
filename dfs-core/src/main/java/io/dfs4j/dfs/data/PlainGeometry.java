package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import java.util.List;

/** Values with no known place, as in a DFS file whose items differ in their axes. Each item can have its own size. */
public final class PlainGeometry extends Geometry {
    /** By the part of an item. */
    private final List<IDfsSpatialAxis> axes;

    PlainGeometry(List<IDfsSpatialAxis> axes) {
        this.axes = axes;
    }

    /** {@return a geometry of so many values} */
    public static PlainGeometry of(int size) {
        return new PlainGeometry(List.of(StoredGeometry.FACTORY.createAxisDummy(size)));
    }

    /** {@return the size of the first item} */
    @Override
    public int size() {
        return axes.isEmpty() ? 0 : axes.get(0).getSizeOfData();
    }

    @Override
    public int size(Item item) {
        return axis(item).getSizeOfData();
    }

    private IDfsSpatialAxis axis(Item item) {
        return axes.get(item.part < axes.size() ? item.part : 0);
    }

    @Override
    public String extension() {
        return "dfs";
    }

    /** The sizes are compared item by item, by those who pair the items. */
    @Override
    void compare(Geometry other, Differences found) {
        List<IDfsSpatialAxis> others = ((PlainGeometry) other).axes;
        for (int i = 0; i < Math.min(axes.size(), others.size()); i++) {
            if (!axes.get(i).axisEquals(others.get(i))) {
                found.add("the spatial axis of item " + (i + 1), axes.get(i), others.get(i));
            }
        }
    }

    @Override
    StoredGeometry store() {
        return StoredGeometry.bare(this::axis);
    }

    @Override
    public String toString() {
        return "a set of values with no place";
    }
}
