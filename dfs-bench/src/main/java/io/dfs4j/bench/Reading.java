package io.dfs4j.bench;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.pfs.PFSFile;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The reading jobs. Each opens and closes its file, but for {@link #pointAgain}. */
@State(Scope.Benchmark)
public class Reading {
    static final int POINT = 54_321;

    private final int[] points =
            new Random(3).ints(1000, 0, Inputs.FIELD_VALUES).toArray();

    private final ByteBuffer[] direct = Stream.generate(() -> ByteBuffer.allocateDirect(4 * Inputs.FIELD_VALUES))
            .limit(Inputs.FIELD_ITEMS)
            .toArray(ByteBuffer[]::new);

    /** The field, kept open between calls. */
    @State(Scope.Benchmark)
    public static class OpenField {
        final IDfsFile file = open("field.dfs1");

        @TearDown
        public void close() {
            file.close();
        }
    }

    private static IDfsFile open(String name) {
        return DfsFileFactory.dfsGenericOpen(Inputs.file(name));
    }

    private static double scan(IDfsFile file, int from, int to) {
        IDfsItemData<float[]>[] buffers = file.createEmptyItemDatas();
        double sum = 0;
        for (int step = from; step < to; step++) {
            for (IDfsItemData<float[]> buffer : buffers) {
                sum += file.readItemTimeStep(buffer, step).getData()[POINT];
            }
        }
        return sum;
    }

    @Benchmark
    public double scan() {
        try (IDfsFile file = open("field.dfs1")) {
            return scan(file, 0, Inputs.FIELD_STEPS);
        }
    }

    @Benchmark
    public double scanDirect() {
        try (IDfsFile file = open("field.dfs1")) {
            double sum = 0;
            for (int step = 0; step < Inputs.FIELD_STEPS; step++) {
                for (int item = 0; item < direct.length; item++) {
                    file.readItemTimeStep(item + 1, step, direct[item].clear());
                    sum += direct[item].getFloat(4 * POINT);
                }
            }
            return sum;
        }
    }

    @Benchmark
    public double scanTwoThreads() {
        try (IDfsFile file = open("field.dfs1")) {
            int half = Inputs.FIELD_STEPS / 2;
            CompletableFuture<Double> other = CompletableFuture.supplyAsync(() -> scan(file, half, Inputs.FIELD_STEPS));
            return scan(file, 0, half) + other.join();
        }
    }

    @Benchmark
    public double[][] point() {
        try (IDfsFile file = open("field.dfs1")) {
            return file.readTimeSeries(2, POINT);
        }
    }

    @Benchmark
    public double[][] pointAgain(OpenField field) {
        return field.file.readTimeSeries(2, POINT);
    }

    @Benchmark
    public double[][] manyPoints() {
        try (IDfsFile file = open("field.dfs1")) {
            return file.readTimeSeries(2, points);
        }
    }

    @Benchmark
    public double[][] longTable() {
        return table("long.dfs0");
    }

    @Benchmark
    public double[][] wideTable() {
        return table("wide.dfs0");
    }

    private static double[][] table(String name) {
        try (IDfsFile file = open(name)) {
            return Dfs0Util.readDfs0DataDouble(file);
        }
    }

    @Benchmark
    public PFSFile pfs() {
        return new PFSFile(Inputs.file("setup.pfs"));
    }
}
