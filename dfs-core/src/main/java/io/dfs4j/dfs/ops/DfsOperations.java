package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.data.Statistic;
import io.dfs4j.dfs.internal.work.ThreadAllowance;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/**
 * Checks, repairs, cuts, joins, compares and summarises DFS files of any kind.
 *
 * <pre>{@code
 * DfsOperations operations = new DfsOperations();
 * operations.concat(List.of(january, february), winter, Overlap.REFUSE);
 * operations.stats(winter, extremes, Selection.all().items(1));
 * }</pre>
 *
 * <p>Records are streamed, so memory does not grow with the length of a file. An output keeps the header, static items,
 * custom blocks, delete values and compression of its (first) input, and the Z coordinate item of a layered dfsu. It
 * appears whole or not at all, and never replaces an input. Whatever stops an operation is a {@link
 * io.dfs4j.dfs.model.DfsException}.
 *
 * <p>Threads can share an instance once its settings are made.
 */
public final class DfsOperations {
    private Charset charset = DfsFileFactory.createDefaultParameters().getCharset();
    private boolean replace;
    private DoubleConsumer progress = fraction -> {};
    private int threads = ThreadAllowance.byDefault();

    /** Operations that read Windows-1252, replace no file and report no progress. */
    public DfsOperations() {}

    /** Names the code page of the text in the inputs, which the outputs get too. */
    public void setCharset(Charset charset) {
        this.charset = Objects.requireNonNull(charset, "charset");
    }

    /** Lets an output replace an existing file that is not an input. */
    public void setReplaceExisting(boolean replace) {
        this.replace = replace;
    }

    /** Sets who is told the fraction done, from 0 to 1, on the calling thread. It can throw to cancel. */
    public void setProgress(DoubleConsumer progress) {
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /**
     * Sets how many threads an operation that writes may have at work, as {@link
     * io.dfs4j.dfs.data.WriteOptions#withThreads} does. The output has the same bits for any number.
     */
    public void setThreads(int threads) {
        this.threads = ThreadAllowance.checked(threads);
    }

    private Job job() {
        return new Job(charset, replace, progress, threads);
    }

    /**
     * {@return what reading all of a file brings to light} The file is sound if no finding {@linkplain Finding#isFault
     * is a fault}. One whose header cannot be read is an exception, as when it is opened.
     */
    public List<Finding> check(Path file) {
        return Salvage.check(job(), file);
    }

    /**
     * Writes a sound file with every whole step on disk, whatever the header counts, and with true statistics. A corrupt
     * record becomes delete values. A step whose stored time is lost is left out, since no time is invented. Of a dfsu
     * whose mesh is lost only the values are saved, and it is an exception if there are none.
     *
     * @return what {@link #check} finds in the input, which tells what was lost
     */
    public List<Finding> repair(Path input, Path output) {
        return Salvage.repair(job(), input, output);
    }

    /** Copies the selected items and steps. Each step keeps its instant. */
    public void copy(Path input, Path output, Selection selection) {
        Copy.run(job(), input, output, selection);
    }

    /**
     * Joins files with the same items and geometry in time order, whatever the order given. Each step keeps its instant,
     * so gaps and differing steps give a non-equidistant axis. The header is that of the earliest file, and missing
     * values of the others get its delete values.
     */
    public void concat(List<Path> inputs, Path output, Overlap overlap) {
        Concat.run(job(), List.copyOf(inputs), output, Objects.requireNonNull(overlap, "overlap"));
    }

    /**
     * {@return how two files differ} Items and steps are paired by position. Missing equals missing, whatever the delete
     * values, NaN equals NaN, and directions differ the short way round. Titles, statistics and how values and times are stored do not count.
     *
     * @param tolerance the largest absolute difference at which two values of a dynamic item still count as equal
     */
    public Comparison compare(Path a, Path b, double tolerance) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("Expected a tolerance of 0 or more, but got " + tolerance);
        }
        return Diff.compare(job(), a, b, tolerance);
    }

    /**
     * Writes {@code a - b} for files with the same quantities, geometry and times. What is missing in either is missing
     * in the result, and directions differ the short way round. Whole-number items become doubles, and a layered dfsu
     * keeps the Z coordinates of {@code a}.
     */
    public void diff(Path a, Path b, Path output) {
        DatasetJobs.subtract(job(), a, b, output);
    }

    /**
     * Writes one step, at the first selected time, with three items for each selected one: {@code Min: name}, {@code
     * Max: name} and {@code Mean: name} over the selected steps, by the rules of {@link Statistic}. Delete values and NaN
     * are left out. Whole-number items become doubles, and a layered dfsu gets its mean Z coordinates.
     */
    public void stats(Path input, Path output, Selection selection) {
        DatasetJobs.stats(job(), input, output, selection);
    }

    /**
     * Writes a dfs0 with the series of each selected item at each location, named {@code item at location}: all
     * locations of the first item, then of the next. Only the bytes of those values are read. Static items, custom blocks
     * and the Z coordinate item describe a geometry that a dfs0 lacks, and are left out.
     */
    public void extract(Path input, Path output, Selection selection, List<Location> locations) {
        if (locations.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one location to extract from " + input);
        }
        DatasetJobs.extract(job(), input, output, selection, List.copyOf(locations));
    }
}
