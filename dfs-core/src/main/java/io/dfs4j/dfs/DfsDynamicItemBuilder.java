package io.dfs4j.dfs;

import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Describes one dynamic item for {@link DfsBuilder#addDynamicItem}. It can be changed and used again for the next. */
public final class DfsDynamicItemBuilder extends DfsAbstractItemBuilder {
    private final List<Integer> associated = new ArrayList<>();
    private DataValueType valueType = DataValueType.INSTANTANEOUS;

    /** A builder with nothing set. */
    public DfsDynamicItemBuilder() {}

    /** Says what a value means in time; instantaneous unless set. */
    public void setValueType(DataValueType valueType) {
        this.valueType = Objects.requireNonNull(valueType, "valueType");
    }

    /** Adds a static item, by its number from 1, to those that belong with this item. */
    public void setAssociatedStaticItem(int staticItemNumber) {
        if (staticItemNumber < 1) {
            throw new IllegalArgumentException("Static items count from 1, but got " + staticItemNumber);
        }
        associated.add(staticItemNumber);
    }

    @Override
    public List<String> validate() {
        List<String> problems = super.validate();
        Optional.ofNullable(getSpatialAxis()).map(ItemHeader::sizeProblem).ifPresent(problems::add);
        return problems;
    }

    /**
     * {@return the item} The list of associated static items then starts anew.
     *
     * @throws DfsException listing what {@link #validate} finds
     */
    public IDfsDynamicItemInfo getDynamicItemInfo() {
        IDfsDynamicItemInfo item = build((name, quantity, type, axis) ->
                DetachedItems.dynamicItem(name, quantity, type, axis, valueType, associated));
        associated.clear();
        return item;
    }
}
