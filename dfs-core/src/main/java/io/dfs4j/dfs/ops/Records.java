package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Room for one record of a file at a time. Items of the same type and size share it, so no whole step is held. */
final class Records {
    private record Shape(DfsSimpleType type, int count) {}

    private final IDfsFile file;
    private final Map<Shape, Object> arrays = new HashMap<>();
    private final @Nullable Values[] values;

    Records(IDfsFile file) {
        this.file = file;
        values = new Values[file.getItemInfo().size()];
    }

    /** The room for an item, with whatever was last put there. */
    Values of(int itemNumber) {
        Values known = values[itemNumber - 1];
        if (known == null) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(itemNumber - 1);
            DfsSimpleType type = item.getDataType();
            Object array = arrays.computeIfAbsent(
                    new Shape(type, item.getElementCount()),
                    shape -> item.createEmptyItemData().getData());
            known = new Values(type, array, file.getFileInfo().getDeleteValue(type));
            values[itemNumber - 1] = known;
        }
        return known;
    }

    /** The values are good until the next call. */
    Values read(int itemNumber, int step) {
        Values into = of(itemNumber);
        file.readItemTimeStep(new DfsItemData<>(itemNumber, step, 0, into.type(), into.array()), step);
        return into;
    }
}
