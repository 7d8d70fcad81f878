package io.dfs4j.formats.internal.tiff;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose decoder gives a short run of bytes at a time. */
abstract class RunStream extends InputStream {
    final byte[] run;
    private int position;
    private int limit;

    RunStream(int longestRun) {
        run = new byte[longestRun];
    }

    /** Fills {@link #run} from its start, and gives the length, or -1 at the end. */
    abstract int decode() throws IOException;

    @Override
    public int read() throws IOException {
        return hasMore() ? run[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int from, int count) throws IOException {
        if (count == 0 || !hasMore()) {
            return count == 0 ? 0 : -1;
        }
        int taken = Math.min(count, limit - position);
        System.arraycopy(run, position, bytes, from, taken);
        position += taken;
        return taken;
    }

    private boolean hasMore() throws IOException {
        while (position == limit) {
            position = 0;
            limit = decode();
        }
        return limit > 0;
    }
}
