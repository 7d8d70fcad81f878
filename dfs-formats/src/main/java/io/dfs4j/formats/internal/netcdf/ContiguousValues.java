package io.dfs4j.formats.internal.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Values that lie side by side in the file, or in records at equal distances. */
public final class ContiguousValues implements NcValues {
    private static final int BLOCK = 256 * 1024;
    private static final ThreadLocal<ByteBuffer> BUFFERS =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BLOCK));

    private final ByteWindow window;
    private final NcType type;
    private final long start;
    private final long perRecord;
    private final long recordBytes;

    /** All records must be in the file. A variable that has none is one record. */
    public ContiguousValues(ByteWindow window, NcType type, long start, long perRecord, long recordBytes) {
        this.window = window;
        this.type = type;
        this.start = start;
        this.perRecord = perRecord;
        this.recordBytes = recordBytes;
    }

    @Override
    public void read(long first, int count, double[] into, int at) throws IOException {
        for (int done = 0; done < count; ) {
            long inRecord = (first + done) % perRecord;
            long offset = start + (first + done) / perRecord * recordBytes + inRecord * type.bytes();
            int length = (int) Math.min(Math.min(count - done, perRecord - inRecord), BLOCK / type.bytes());
            if (length * type.bytes() <= ByteWindow.SMALL) {
                window.decode(offset, type, length, into, at + done);
            } else {
                ByteBuffer buffer = BUFFERS.get().clear().limit(length * type.bytes());
                window.file.fill(offset, buffer);
                type.decode(buffer.order(window.order), 0, length, into, at + done);
            }
            done += length;
        }
    }
}
