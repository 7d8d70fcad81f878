package io.dfs4j.formats.internal.netcdf;

import io.dfs4j.formats.internal.gis.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The bytes around the last small read, so that a series costs no call of the system for each value. */
public final class ByteWindow {
    static final int SMALL = 512;
    private static final int PAGE = 4096;

    final BinaryFile file;
    final ByteOrder order;

    private @Nullable ByteBuffer bytes;
    private long start = -1;

    public ByteWindow(BinaryFile file, ByteOrder order) {
        this.file = file;
        this.order = order;
    }

    synchronized void decode(long offset, NcType type, int count, double[] into, int at) throws IOException {
        if (bytes == null) {
            bytes = ByteBuffer.allocate(PAGE + SMALL).order(order);
        }
        long page = offset - offset % PAGE;
        if (page != start) {
            start = -1;
            file.fill(page, bytes.clear().limit((int) Math.min(PAGE + SMALL, file.size() - page)));
            start = page;
        }
        type.decode(bytes, (int) (offset - page), count, into, at);
    }
}
