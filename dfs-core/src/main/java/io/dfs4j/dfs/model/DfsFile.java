package io.dfs4j.dfs.model;

/** The generic file, which can say where its cursor is. The builder hands one over, and the factory opens one. */
public interface DfsFile extends IDfsFile {
    /** {@return the number of the item at the cursor, from 1} After a static item, it is the next static one. */
    default int getNextItemNumber() {
        throw new UnsupportedOperationException(getFileName() + " cannot say where its cursor is");
    }

    /** {@return the step at the cursor, from 0; -1 after a static item, and the number of steps at the end} */
    default int getNextTimeStepIndex() {
        throw new UnsupportedOperationException(getFileName() + " cannot say where its cursor is");
    }
}
