package io.dfs4j.dfs.internal.convert;

import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsSimpleItemInfo;
import java.lang.reflect.Array;

/** A view of a file that has items of its own, and so checks the calls that name one. */
abstract class ItemView extends DfsAbstractFile implements ViewSupport.Positioned {
    private final IDfsFile viewed;

    ItemView(IDfsFile file) {
        super(file);
        viewed = file;
    }

    @Override
    public final int nextStatic() {
        return ViewSupport.nextStatic(viewed);
    }

    final IDfsDynamicItemInfo item(int itemNumber) {
        int count = getItemInfo().size();
        if (itemNumber < 1 || itemNumber > count) {
            throw new IllegalArgumentException(
                    name() + " shows the items 1 to " + count + ", but item " + itemNumber + " was asked for");
        }
        return getItemInfo().get(itemNumber - 1);
    }

    final String name() {
        return getFileInfo().getFileName();
    }

    static boolean fits(IDfsSimpleItemInfo item, Object values) {
        return item.getDataType().isArray(values) && Array.getLength(values) == item.getElementCount();
    }

    final void requireFit(IDfsSimpleItemInfo item, Object values) {
        if (!fits(item, values)) {
            throw new IllegalArgumentException(name() + ": " + mismatch(item, values));
        }
    }

    static String mismatch(IDfsSimpleItemInfo item, Object values) {
        String given = values.getClass().getSimpleName();
        return "item " + item.getItemNumber() + " (" + item.getName() + ") is shown as "
                + item.getDataType().getArrayClass().getComponentType() + "[" + item.getElementCount() + "], but got "
                + (values.getClass().isArray() ? given.replace("[]", "[" + Array.getLength(values) + "]") : given);
    }
}
