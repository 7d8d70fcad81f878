package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.fs.ChecksumException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What every task of a query is told.
 *
 * @param items all items of the files
 * @param rowItem the item, from 0, whose positions the rows are
 */
record TaskQuery(
        List<ItemSignature> items,
        TableView view,
        int rowItem,
        List<Column> columns,
        RowFilter selection,
        boolean ignoreDamage)
        implements Serializable {
    private static final Logger LOG = LoggerFactory.getLogger(DfsDataSource.class);

    /** The items, from 0 and in file order, that have a column in the result. */
    int[] itemsToRead() {
        return columns.stream()
                .filter(column -> column.kind() == Column.Kind.ITEM)
                .mapToInt(Column::item)
                .sorted()
                .toArray();
    }

    boolean needs(Column.Kind kind) {
        return columns.stream().anyMatch(column -> column.kind() == kind);
    }

    /** Returns only if the fault is to be ignored. A failed request says nothing of the file, and never is. */
    void skipOrThrow(DfsException fault, String what) {
        Throwable cause = fault.getCause();
        if (!ignoreDamage || (cause instanceof IOException && !(cause instanceof ChecksumException))) {
            throw fault;
        }
        LOG.warn("Skipping {}: {}", what, fault.getMessage());
    }
}
