package io.dfs4j.formats;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A target for Jazzer: any bytes that start as netCDF-3 does are a dataset or a {@link DfsException}. With Jazzer's
 * jars and this module's test class path, and a folder of small netCDF-3 files:
 *
 * <pre>java com.code_intelligence.jazzer.Jazzer --target_class=io.dfs4j.formats.NetcdfFuzzTarget -max_total_time=300 FOLDER</pre>
 */
public final class NetcdfFuzzTarget {
    private static Path file;

    private NetcdfFuzzTarget() {}

    public static void fuzzerInitialize() throws IOException {
        file = Files.createTempFile("fuzz", ".nc");
        file.toFile().deleteOnExit();
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        if (bytes.length > 0 && bytes[0] == 'C') {
            read(Files.write(file, bytes));
        }
    }

    static void read(Path path) {
        try (Dataset dataset = NetcdfReader.defaults().open(path)) {
            List<Item> items = dataset.items();
            int last = dataset.times().size() - 1;
            Objects.requireNonNull(dataset.toString());
            if (last >= 0) {
                dataset.read(items.get(0), 0);
                dataset.read(items.get(items.size() - 1), last);
                dataset.heights().ifPresent(heights -> heights.read(1, last));
            }
        } catch (DfsException refused) {
            Objects.requireNonNull(refused.getMessage());
        }
    }
}
