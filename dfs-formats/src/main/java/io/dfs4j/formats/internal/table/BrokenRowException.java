package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DfsException;

/** A row that cannot be split into cells. The more cells came before the fault, the likelier its separator is right. */
public final class BrokenRowException extends DfsException {
    private static final long serialVersionUID = 1L;

    final int cellsBefore;

    public BrokenRowException(String message, int cellsBefore) {
        super(message);
        this.cellsBefore = cellsBefore;
    }
}
