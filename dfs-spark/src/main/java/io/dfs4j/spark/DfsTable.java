package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The files of one load, as their headers were then. It lives on the driver. */
final class DfsTable implements SupportsRead {
    private static final Logger LOG = LoggerFactory.getLogger(DfsDataSource.class);
    private static final int HEADERS_AT_ONCE = 8;

    final CaseInsensitiveStringMap options;
    final Configuration hadoop;
    final TableView view;
    final Columns columns;
    /** The files in which no damage was seen. */
    final List<PlannedFile> files;
    /** One fault for each other file. Whether to ignore them is up to each query. */
    final List<DfsException> faults = new ArrayList<>();

    private final List<String> paths;

    DfsTable(CaseInsensitiveStringMap options) {
        this.options = options;
        view = TableView.of(options);
        hadoop = SparkSession.active().sessionState().newHadoopConf();
        // As in Spark's own sources, an option can hold a setting of the file system. Python's None is null.
        options.asCaseSensitiveMap().forEach((key, value) -> {
            if (value != null) {
                hadoop.set(key, value);
            }
        });
        paths = FileListing.paths(options);
        List<PlannedFile> headers = readHeaders(new FileListing(hadoop, options).list(paths));
        if (headers.isEmpty()) {
            throw faults.get(0);
        }
        columns = new Columns(headers, view);
        headers.forEach(header -> header.fault().ifPresent(faults::add));
        files = headers.stream().filter(header -> header.fault().isEmpty()).toList();
        files.forEach(file -> file.uncounted().ifPresent(text -> LOG.warn("Leaving out the last steps of {}", text)));
    }

    private List<PlannedFile> readHeaders(List<FileStatus> found) {
        List<Callable<PlannedFile>> reads = new ArrayList<>();
        found.forEach(status -> reads.add(() -> PlannedFile.read(status, hadoop, view)));
        ExecutorService threads = Executors.newFixedThreadPool(HEADERS_AT_ONCE);
        try {
            List<PlannedFile> headers = new ArrayList<>();
            for (Future<PlannedFile> read : threads.invokeAll(reads)) {
                try {
                    headers.add(read.get());
                } catch (ExecutionException e) {
                    if (e.getCause() instanceof IllegalArgumentException mistake) {
                        throw mistake;
                    }
                    if (!(e.getCause() instanceof DfsException fault)) {
                        throw new DfsException("Cannot read the headers of " + paths + ": " + e.getCause(), e);
                    }
                    faults.add(fault);
                }
            }
            return headers;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DfsException("Interrupted while reading the headers of " + paths, e);
        } finally {
            threads.shutdownNow();
        }
    }

    @Override
    public String name() {
        return "dfs " + paths.get(0) + (paths.size() > 1 ? ", ..." : "");
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5 and 4.0 both require it.
    public StructType schema() {
        return columns.schema;
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap scanOptions) {
        return new DfsScanBuilder(this);
    }
}
