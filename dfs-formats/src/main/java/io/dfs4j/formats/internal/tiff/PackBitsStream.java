package io.dfs4j.formats.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Undoes TIFF's run-length coding. */
final class PackBitsStream extends RunStream {
    private final InputStream in;

    PackBitsStream(InputStream in) {
        super(128);
        this.in = in;
    }

    @Override
    int decode() throws IOException {
        int head = in.read();
        if (head < 128) {
            return head < 0 ? -1 : in.readNBytes(run, 0, head + 1);
        } else if (head == 128) {
            return 0;
        }
        int value = in.read();
        Arrays.fill(run, (byte) value);
        return value < 0 ? -1 : 257 - head;
    }
}
