package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Reads the slices of one partition, one open file at a time. */
final class BatchReader implements PartitionReader<ColumnarBatch> {
    private static final int MOST_ROWS = 4096;
    /** Keeps a batch small when a file has thousands of items. */
    private static final int MOST_VALUES = 1 << 20;

    private final TaskQuery query;
    private final Iterator<FileSlice> slices;
    private final Configuration hadoop;
    private final int capacity;
    private final ColumnVector[] vectors;
    private final ColumnarBatch batch;
    private @Nullable SliceReader current;

    BatchReader(TaskQuery query, List<FileSlice> slices, Configuration hadoop) {
        this.query = query;
        this.slices = slices.iterator();
        this.hadoop = hadoop;
        capacity = Math.min(MOST_ROWS, MOST_VALUES / (query.columns().size() + 1) + 1);
        vectors = query.columns().stream()
                .map(column -> column.kind() == Column.Kind.FILE
                        ? new ConstantColumnVector(capacity, column.type())
                        : new OnHeapColumnVector(capacity, column.type()))
                .toArray(ColumnVector[]::new);
        batch = new ColumnarBatch(vectors);
    }

    @Override
    public boolean next() {
        while (current != null || slices.hasNext()) {
            if (current == null) {
                try {
                    current = SliceReader.open(slices.next(), query, hadoop);
                } catch (DfsException fault) {
                    query.skipOrThrow(fault, "the file");
                    continue;
                }
            }
            batch.setNumRows(current.fill(vectors, capacity));
            if (batch.numRows() > 0) {
                return true;
            }
            close();
        }
        return false;
    }

    @Override
    public ColumnarBatch get() {
        return batch;
    }

    @Override
    public void close() {
        SliceReader open = current;
        current = null;
        if (open != null) {
            open.close();
        }
    }
}
