package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.dfs.internal.math.FloatChunk;
import io.dfs4j.formats.internal.netcdf.NcType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.HashMap;
import java.util.Map;

/** Narrows values to the type of the variable in hand, and writes them in large blocks. */
public final class ClassicOutput {
    static final int BLOCK = 1 << 20;

    private static final int BULK = FloatChunk.SIZE;

    private final WritableByteChannel channel;
    private final ByteBuffer buffer;
    private final FloatChunk floats = new FloatChunk();
    private final Map<Integer, double[]> arrays = new HashMap<>();
    private final double[] one = new double[1];
    private NcType type = NcType.CHAR;
    private long flushed;

    /** It holds so many bytes back, or a megabyte if that is more. */
    ClassicOutput(WritableByteChannel channel, int held) {
        this.channel = channel;
        buffer = ByteBuffer.allocateDirect(Math.max(BLOCK, held));
    }

    /** Room for values on their way here. Each thread has an output of its own. */
    public double[] array(int size) {
        return arrays.computeIfAbsent(size, double[]::new);
    }

    public void put(double value) throws IOException {
        one[0] = value;
        put(one, 1);
    }

    /** The first values of an array. */
    public void put(double[] values, int count) throws IOException {
        for (int done = 0; done < count; done += BULK) {
            int length = Math.min(BULK, count - done);
            if (buffer.remaining() < length * type.bytes()) {
                flush();
            }
            if (type == NcType.FLOAT) {
                floats.narrow(values, done, length, Float.NaN);
                buffer.asFloatBuffer().put(floats.values, 0, length);
            } else if (type == NcType.DOUBLE) {
                // These bits are the same for every NaN. The sign of a computed one depends on the JIT.
                for (int i = 0; i < length; i++) {
                    buffer.putLong(buffer.position() + 8 * i, Double.doubleToLongBits(values[done + i]));
                }
            } else {
                for (int i = 0; i < length; i++) {
                    buffer.putInt(buffer.position() + 4 * i, (int) values[done + i]);
                }
            }
            buffer.position(buffer.position() + length * type.bytes());
        }
    }

    public void put(byte[] bytes) throws IOException {
        for (byte value : bytes) {
            if (!buffer.hasRemaining()) {
                flush();
            }
            buffer.put(value);
        }
    }

    void write(VariableDraft variable, int step) throws IOException {
        type = variable.type;
        long end = flushed + buffer.position() + variable.bytes();
        variable.content.write(step, this);
        if (flushed + buffer.position() != end) {
            throw new IllegalStateException("The values of '" + variable.name() + "' do not fill its dimensions");
        }
        if (end % 4 != 0) {
            put(new byte[(int) (ClassicLayout.padded(end) - end)]);
        }
    }

    void flush() throws IOException {
        flushed += buffer.position();
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }
}
