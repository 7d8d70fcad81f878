package io.dfs4j.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The writing jobs, each into a new file and with no sync to disk. */
public class Writing {
    /** Where to write. The file of the previous call is deleted outside the measured time. */
    @State(Scope.Benchmark)
    public static class Target {
        final Path path = Inputs.file("written");
        final float[] record = Inputs.record();

        @TearDown(Level.Invocation)
        public void delete() throws IOException {
            Files.delete(path);
        }
    }

    /** The values of the long dfs0. */
    @State(Scope.Benchmark)
    public static class Table {
        final double[][] rows = Inputs.table(Inputs.LONG_STEPS, Inputs.LONG_ITEMS);
    }

    @Benchmark
    public void write(Target target) {
        Inputs.writeField(target.path, target.record);
    }

    @Benchmark
    public void writeLong(Target target, Table table) {
        Inputs.writeTable(target.path, table.rows);
    }
}
