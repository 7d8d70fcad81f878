package io.dfs4j.formats;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;

/**
 * A target for Jazzer: any bytes are a table or a {@link DfsException}. With Jazzer's jars and this module's test class
 * path, and a folder of small tables:
 *
 * <pre>java com.code_intelligence.jazzer.Jazzer --target_class=io.dfs4j.formats.TableFuzzTarget -max_total_time=300 FOLDER</pre>
 */
public final class TableFuzzTarget {
    private static final TableReader PLAIN = TableReader.defaults().notes(note -> {});
    private static final List<TableReader> READERS = List.of(
            PLAIN,
            PLAIN.sort().firstYear(1970).missing("-999"),
            PLAIN.stationColumn("1").dateOrder(DateOrder.DMY),
            PLAIN.dateFormat("excel").decimal(','),
            PLAIN.dateFormat("unix").zone(ZoneOffset.ofHours(1)),
            PLAIN.timeUnit("h").skipColumn("3"),
            PLAIN.headerLine(2).quantity("2", "Water Level"));

    private TableFuzzTarget() {}

    /** Rows of a sheet are put into a workbook, since no change to a zip file gets past its checksums. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Path file = Files.createTempFile("table", null);
        try {
            String text = new String(bytes, StandardCharsets.UTF_8);
            if (text.startsWith("<row")) {
                Workbooks.write(file, false, "", text);
            } else {
                Files.write(file, bytes);
            }
            try (Dataset table = READERS.get(bytes.length % READERS.size()).open(file)) {
                for (int step = 0; step < table.times().size(); step++) {
                    table.times().describe(step);
                    table.read(1, step);
                }
            }
        } catch (DfsException refused) {
            Objects.requireNonNull(refused.getMessage());
        } finally {
            Files.delete(file);
        }
    }
}
