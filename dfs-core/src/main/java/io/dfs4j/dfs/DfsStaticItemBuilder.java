package io.dfs4j.dfs;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes one static item, with its values, for {@link DfsBuilder#addStaticItem(IDfsStaticItem)}. */
public final class DfsStaticItemBuilder extends DfsAbstractItemBuilder {
    private @Nullable Object data;

    /** A builder with nothing set. */
    public DfsStaticItemBuilder() {}

    /** Copies in the values: a primitive array of the item's data type and of the axis' size. */
    public void setData(Object data) {
        this.data = DfsSimpleType.of(data).copyOf(data);
    }

    /** The same as {@link #setData(Object)}, for floats. */
    public void setData(float[] data) {
        setData((Object) data);
    }

    /** The same as {@link #setData(Object)}, for doubles. */
    public void setData(double[] data) {
        setData((Object) data);
    }

    /** The same as {@link #setData(Object)}, for bytes. */
    public void setData(byte[] data) {
        setData((Object) data);
    }

    /** The same as {@link #setData(Object)}, for ints. */
    public void setData(int[] data) {
        setData((Object) data);
    }

    /** The same as {@link #setData(Object)}, for shorts. */
    public void setData(short[] data) {
        setData((Object) data);
    }

    @Override
    public List<String> validate() {
        List<String> problems = super.validate();
        DfsSimpleType type = getDataType();
        IDfsSpatialAxis axis = getSpatialAxis();
        if (data == null) {
            problems.add("the data is not set");
        } else if (type != null && axis != null) {
            Optional.ofNullable(DetachedItems.axisProblem(axis)).ifPresent(problems::add);
            Optional.ofNullable(DetachedItems.valuesProblem(type, axis, data)).ifPresent(problems::add);
        }
        return problems;
    }

    /**
     * {@return the item, with its own copy of the values}
     *
     * @throws DfsException listing what {@link #validate} finds
     */
    public IDfsStaticItem getStaticItem() {
        return build((name, quantity, type, axis) ->
                DetachedItems.staticItem(name, quantity, type, axis, type.copyOf(Objects.requireNonNull(data))));
    }
}
