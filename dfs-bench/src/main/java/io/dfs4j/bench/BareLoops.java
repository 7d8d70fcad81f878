package io.dfs4j.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Only the I/O of each job, with no header, checks or statistics: a rough ceiling for any Java library. */
@State(Scope.Benchmark)
public class BareLoops {
    private static final int RECORD = 4 * Inputs.FIELD_VALUES;

    private final ByteBuffer buffer = ByteBuffer.allocateDirect(RECORD).order(ByteOrder.LITTLE_ENDIAN);
    private final float[][] values = new float[Inputs.FIELD_ITEMS][Inputs.FIELD_VALUES];

    private float readAll(String name) throws IOException {
        try (FileChannel in = FileChannel.open(Inputs.file(name))) {
            for (int record = 0; in.read(buffer.clear()) > 0; record++) {
                buffer.clear().asFloatBuffer().get(values[record % values.length]);
            }
        }
        return values[0][0];
    }

    @Benchmark
    public float bareScan() throws IOException {
        return readAll("field.dfs1");
    }

    @Benchmark
    public float bareLongTable() throws IOException {
        return readAll("long.dfs0");
    }

    @Benchmark
    public float barePoint() throws IOException {
        float sum = 0;
        try (FileChannel in = FileChannel.open(Inputs.file("field.dfs1"))) {
            for (long step = 0; step < Inputs.FIELD_STEPS; step++) {
                in.read(buffer.clear().limit(4), step * Inputs.FIELD_ITEMS * RECORD + 4L * Reading.POINT);
                sum += buffer.getFloat(0);
            }
        }
        return sum;
    }

    private void writeBytes(Writing.Target target, long bytes) throws IOException {
        try (FileChannel out = FileChannel.open(target.path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            long written = 0;
            while (written < bytes) {
                buffer.clear().asFloatBuffer().put(target.record);
                written += out.write(buffer);
            }
        }
    }

    @Benchmark
    public void bareWrite(Writing.Target target) throws IOException {
        writeBytes(target, (long) Inputs.FIELD_STEPS * Inputs.FIELD_ITEMS * RECORD);
    }

    @Benchmark
    public void bareWriteLong(Writing.Target target) throws IOException {
        writeBytes(target, Files.size(Inputs.file("long.dfs0")));
    }
}
