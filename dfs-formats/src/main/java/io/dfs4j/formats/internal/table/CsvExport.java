package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.formats.internal.ExactDigits;
import io.dfs4j.formats.internal.csv.CsvSink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Lets commands that hold an open file reach the CSV sink. */
public final class CsvExport {
    private CsvExport() {}

    /** Writes some items of an open dfs0, at the steps from {@code from} up to but not including {@code to}. */
    public static void write(
            IDfsFile file, List<IDfsDynamicItemInfo> items, int from, int to, Path csv, DoubleConsumer progress)
            throws IOException {
        Dataset all = Dataset.of(file);
        Dataset chosen = all.select(
                items.stream().map(item -> all.item(item.getItemNumber())).toList());
        CsvSink.write(chosen.steps(IntStream.range(from, to).toArray()).withProgress(progress), csv);
    }

    /** {@return digits that read back as exactly this value of this type} */
    public static String text(double value, DfsSimpleType type) {
        return ExactDigits.of(value, type);
    }
}
