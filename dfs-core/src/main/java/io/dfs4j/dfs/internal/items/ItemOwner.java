package io.dfs4j.dfs.internal.items;

import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.UbgSettings;

/** What an item needs of the file that it belongs to. The defaults are those of an item that is in no file yet. */
public interface ItemOwner {
    ItemOwner NONE = new ItemOwner() {};

    default String fileName() {
        return "The new file";
    }

    default UbgSettings ubg() {
        return UbgSettings.metric();
    }

    default double deleteValue(DfsSimpleType type) {
        return FileHeader.defaultDeleteValue(type);
    }

    default Object newArray(DfsSimpleType type, int length) {
        return type.newArray(length);
    }

    /** Refuses an edit that could no longer be saved. */
    default void beforeEdit() {}

    /** Makes the statistics in a dynamic item's header current. */
    default void updateStatistics(int itemNumber) {}

    /** Where a dynamic item stores a value, or -1 if it does not. */
    default int slot(int valueIndex) {
        return valueIndex;
    }
}
