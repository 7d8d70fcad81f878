package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.WriteOptions;
import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.internal.storage.PendingOutput;
import io.dfs4j.dfs.internal.work.ThreadAllowance;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** One run of an operation: how it opens and writes files, and how far it has come. */
final class Job {
    private static final int REPORTS = 1000;

    private final IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
    private final boolean replace;
    private final DoubleConsumer progress;
    private final int threads;
    private long total;
    private long done;
    private long nextReport;

    Job(Charset charset, boolean replace, DoubleConsumer progress, int threads) {
        parameters.setCharset(charset);
        this.replace = replace;
        this.progress = progress;
        this.threads = threads;
    }

    static String name(IDfsFile file) {
        return file.getFileInfo().getFileName();
    }

    static int stepCount(IDfsFile file) {
        return file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
    }

    IDfsParameters parameters() {
        return parameters;
    }

    /** Opens an input for the first time, and warns if the operation will not see all of it. */
    IDfsFile open(Path path) {
        IDfsFile file = reopen(path);
        try {
            DfsDraft.noteUncountedSteps(file);
            return file;
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    IDfsFile reopen(Path path) {
        return DfsFileFactory.dfsGenericOpen(path, parameters);
    }

    static void warn(String message) {
        LoggerFactory.getLogger(DfsOperations.class).warn("{}", message);
    }

    /** Writes the draft and then the records. */
    void write(Path output, List<Path> inputs, DfsDraft draft, Consumer<IDfsFile> records) {
        ThreadAllowance allowance = ThreadAllowance.of(threads);
        try (allowance) {
            PendingOutput.write(output, inputs, replace, temporary -> {
                try (IDfsFile file = draft.create(temporary)) {
                    records.accept(file);
                }
            });
        }
    }

    /** Any other format is no input of an operation, and the DFS reader says why. */
    Dataset dataset(Path path) {
        return Dataset.of(open(path)).withSource(path);
    }

    Dataset watch(Dataset dataset) {
        return dataset.withProgress(progress);
    }

    /** Writes DFS whatever the name. */
    void write(Path output, Supplier<Dataset> content) {
        Dataset dataset;
        try {
            dataset = content.get();
        } catch (IllegalArgumentException e) {
            throw new DfsException(String.valueOf(e.getMessage()), e);
        }
        dataset.write(
                output,
                WriteOptions.DEFAULTS.replacing(replace).withThreads(threads).withFormat(DatasetFormat.dfs()));
    }

    /** Says how much work there is, in any unit. */
    void expect(long work) {
        total = work;
    }

    void advance(long work) {
        done += work;
        if (done >= nextReport || done == total) {
            nextReport = done + total / REPORTS;
            progress.accept(Math.min(1, (double) done / Math.max(1, total)));
        }
    }
}
