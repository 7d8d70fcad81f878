package io.dfs4j.bench;

import io.dfs4j.analysis.Calculation;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.Selection;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Jobs from file to file, on the inputs of {@code interop/benchmark.py}, and the bare I/O of each. */
@State(Scope.Benchmark)
public class WholeJobs {
    /** The mesh, and three figures of two items. */
    private static final long STATS_BYTES = 19_900_000;

    private final Path a = Inputs.file("a.dfsu");
    private final Path b = Inputs.file("b.dfsu");
    private final Path out = Inputs.file("warm.dfsu");
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(256 << 10);

    @TearDown(Level.Invocation)
    public void delete() throws IOException {
        Files.deleteIfExists(out);
    }

    @Benchmark
    public void stats() {
        new DfsOperations().stats(a, out, Selection.all());
    }

    @Benchmark
    public void copy() {
        new DfsOperations().copy(a, out, Selection.all());
    }

    @Benchmark
    public void diff() {
        new DfsOperations().diff(a, b, out);
    }

    @Benchmark
    public void calc() {
        try (Dataset source = Dataset.open(a)) {
            Calculation.of("A = {A} * 2 + 1", "B = {B} * 2 + 1").apply(source).write(out);
        }
    }

    @Benchmark
    public void bareStats() throws IOException {
        move(STATS_BYTES, a);
    }

    @Benchmark
    public void bareCopy() throws IOException {
        move(Files.size(a), a);
    }

    @Benchmark
    public void bareDiff() throws IOException {
        move(Files.size(a), a, b);
    }

    /** Reads all of some files of one length side by side, and writes and syncs so many bytes. */
    private void move(long bytes, Path... inputs) throws IOException {
        List<FileChannel> sources = new ArrayList<>();
        try (FileChannel target = FileChannel.open(out, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (Path input : inputs) {
                sources.add(FileChannel.open(input));
            }
            long length = sources.get(0).size();
            for (long at = 0; at < length; at += buffer.capacity()) {
                for (FileChannel source : sources) {
                    source.read(buffer.clear(), at);
                }
                if (at < bytes) {
                    target.write(buffer.flip());
                }
            }
            target.force(true);
        } finally {
            for (FileChannel source : sources) {
                source.close();
            }
        }
    }
}
