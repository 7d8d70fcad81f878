package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.Objects;

/** A source that can hand over the records of a DFS file untouched, so that a copy keeps every bit. */
interface StoredReader extends ValueReader {
    /** Reads into an array of the item's own type, with the file's delete values. */
    void readStored(int item, int step, Object into);

    /** The same for some values, which start an array or fill a byte buffer. Only if it {@link #readsParts}. */
    default void readStoredPart(int item, int step, int first, int count, Object into) {
        throw new UnsupportedOperationException("This source reads whole steps only");
    }

    /** False if the values are no longer the file's. */
    boolean isStored();

    /** Whether {@link #readStoredPart} gives floats for an item of a dataset. */
    static boolean hasFloatParts(Dataset dataset, Item item) {
        return RecordEncoder.isStored(dataset) && dataset.readsParts() && item.dataType() == DfsSimpleType.FLOAT;
    }

    /** What stands for a gap in them. */
    static float floatMark(Dataset dataset) {
        return Objects.requireNonNull(dataset.origin.header()).getFileInfo().getDeleteValueFloat();
    }
}
