package io.dfs4j.dfs.model;

/** The generic file, which can say where its cursor is. The builder hands one over, and the factory opens one. */
public interface DfsFile extends IDfsFile {
    /** {@return the number of the dynamic item that the next call reads or writes, from 1} */
    default int getNextItemNumber() {
        throw new UnsupportedOperationException(getFileName() + " cannot say where its cursor is");
    }

    /** {@return the step that the next call reads or writes, from 0} After the last, it is the number of steps. */
    default int getNextTimeStepIndex() {
        throw new UnsupportedOperationException(getFileName() + " cannot say where its cursor is");
    }
}
