package io.dfs4j.formats.internal.netcdf.classic;

import io.dfs4j.formats.internal.netcdf.NcType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** Narrows values to the type of the variable in hand, and writes them in large blocks. */
public final class ClassicOutput {
    private static final int BULK = 4096;

    private final WritableByteChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);
    private final float[] floats = new float[BULK];
    private final double[] one = new double[1];
    private NcType type = NcType.CHAR;
    private long flushed;

    ClassicOutput(WritableByteChannel channel) {
        this.channel = channel;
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
                narrow(values, done, length);
                buffer.asFloatBuffer().put(floats, 0, length);
            } else if (type == NcType.DOUBLE) {
                buffer.asDoubleBuffer().put(values, done, length);
            } else {
                for (int i = 0; i < length; i++) {
                    buffer.putInt(buffer.position() + 4 * i, (int) values[done + i]);
                }
            }
            buffer.position(buffer.position() + length * type.bytes());
        }
    }

    private void narrow(double[] values, int from, int length) {
        for (int i = 0; i < length; i++) {
            float value = (float) values[from + i];
            if (Math.abs(value) > Float.MAX_VALUE && Double.isFinite(values[from + i])) {
                throw new IllegalArgumentException(
                        values[from + i] + " is too large for a float; store the item as double");
            }
            floats[i] = value;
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
