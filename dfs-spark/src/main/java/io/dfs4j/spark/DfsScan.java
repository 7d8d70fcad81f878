package io.dfs4j.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.util.SerializableConfiguration;

/** Plans one query: cuts large files by steps, and gathers small ones, into partitions of about the same work. */
record DfsScan(DfsTable table, StructType readSchema, List<Filter> filters) implements Scan, Batch {
    private record Partition(List<FileSlice> slices) implements InputPartition {}

    /** The wanted steps of a file, and the bytes of values that each gives. */
    private record Work(PlannedFile file, BitSet steps, long stepBytes) {}

    private record Readers(TaskQuery query, SerializableConfiguration hadoop) implements PartitionReaderFactory {
        @Override
        public boolean supportColumnarReads(InputPartition partition) {
            return true;
        }

        @Override
        public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
            return new BatchReader(query, ((Partition) partition).slices(), hadoop.value());
        }

        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            throw new UnsupportedOperationException("The dfs source gives columnar batches only");
        }
    }

    @Override
    public String description() {
        return "DfsScan Files: " + table.files.size() + ", PushedFilters: " + filters + ", ReadSchema: "
                + readSchema.catalogString();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return new Readers(query(), new SerializableConfiguration(table.hadoop));
    }

    private TaskQuery query() {
        RowFilter selection = RowFilter.ALL;
        for (Filter filter : filters) {
            selection = selection.and(filter);
        }
        return new TaskQuery(
                table.columns.items,
                table.view,
                table.columns.chosen[0],
                Arrays.stream(readSchema.fieldNames()).map(table.columns::get).toList(),
                selection,
                table.options.getBoolean("ignoreCorruptFiles", SQLConf.get().ignoreCorruptFiles()));
    }

    @Override
    public InputPartition[] planInputPartitions() {
        TaskQuery query = query();
        table.faults.forEach(fault -> query.skipOrThrow(fault, "the file"));
        List<Work> works = table.files.stream()
                .map(file -> work(file, query))
                .filter(work -> work.stepBytes > 0)
                // The dates that rule out a whole file are those of the load, so a task must see that they still hold.
                .filter(work -> !work.steps.isEmpty() || query.selection().filtersTime())
                .toList();
        // The same rule, and the same settings, as for Spark's own file sources.
        long openCost = SQLConf.get().filesOpenCostInBytes();
        long total = works.stream()
                .mapToLong(work -> openCost + work.stepBytes * work.steps.cardinality())
                .sum();
        long share = total / SparkSession.active().sparkContext().defaultParallelism();
        return partitions(works, Math.min(SQLConf.get().filesMaxPartitionBytes(), Math.max(openCost, share)), openCost);
    }

    private Work work(PlannedFile file, TaskQuery query) {
        TimeKeys times = file.times();
        BitSet steps = query.selection()
                .stepsIn(0, file.steps(), times.isEquidistant() ? step -> times.key(times.ofStep(step)) : null);
        int size = table.columns.size(file);
        Ranges indices = query.selection().indicesBelow(size);
        long values = indices.count() == 0 || IndexedValues.suits(indices, size) ? indices.count() : size;
        long rowBytes = IntStream.of(query.itemsToRead())
                .map(item -> query.items().get(item).type().getByteSize())
                .sum();
        return new Work(file, steps, values * Math.max(rowBytes, Integer.BYTES));
    }

    private InputPartition[] partitions(List<Work> works, long target, long openCost) {
        List<Partition> partitions = new ArrayList<>();
        List<FileSlice> slices = new ArrayList<>();
        long bytes = 0;
        for (Work work : works) {
            BitSet steps = work.steps;
            long pieces = Math.max(0, work.stepBytes * steps.cardinality() - 1) / Math.max(1, target) + 1;
            long stepsEach = (steps.cardinality() - 1) / pieces + 1;
            int step = steps.nextSetBit(0);
            do {
                int first = Math.max(0, step);
                int last = -1;
                int taken = 0;
                for (; step >= 0 && taken < stepsEach; step = steps.nextSetBit(step + 1), taken++) {
                    last = step;
                }
                if (slices.isEmpty() || bytes + taken * work.stepBytes > target) {
                    slices = new ArrayList<>();
                    partitions.add(new Partition(slices));
                    bytes = 0;
                }
                PlannedFile file = work.file;
                slices.add(new FileSlice(
                        file.path().toUri(),
                        table.columns.size(file),
                        file.times().kind(),
                        file.times().fingerprint(),
                        first,
                        last + 1));
                bytes += taken * work.stepBytes + openCost;
            } while (step >= 0);
        }
        return partitions.toArray(new InputPartition[0]);
    }
}
