package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.slf4j.LoggerFactory;

/** One run of an operation: how it opens and writes files, and how far it has come. */
final class Job {
    private static final int REPORTS = 1000;

    private final IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
    private final boolean replace;
    private final DoubleConsumer progress;
    private long total;
    private long done;
    private long nextReport;

    Job(Charset charset, boolean replace, DoubleConsumer progress) {
        parameters.setCharset(charset);
        this.replace = replace;
        this.progress = progress;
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
            int uncounted = file.countTimeStepsOnDisk() - stepCount(file);
            if (uncounted > 0) {
                warn(path + ": " + uncounted + " steps that the header does not count are left out; repair saves them");
            }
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
    void write(Path output, List<Path> inputs, Draft draft, Consumer<IDfsFile> records) {
        try (OutputFile target = OutputFile.create(output, inputs, replace)) {
            Path temporary = target.getTemporaryPath();
            try (IDfsFile file = draft.create(temporary)) {
                records.accept(file);
            } catch (DfsException | IllegalArgumentException e) {
                String message = String.valueOf(e.getMessage());
                if (!message.contains(temporary.toString())) {
                    throw e;
                }
                throw new DfsException(message.replace(temporary.toString(), output.toString()), e);
            }
            target.commit();
        }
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
