package io.dfs4j.formats.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Undoes the LZW of TIFF 6, whose codes have their high bits first, and grow wider one code early. */
final class LzwStream extends RunStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private final InputStream in;
    private final byte[] packed = new byte[4096];
    private final short[] prefixes = new short[CODES];
    private final byte[] suffixes = new byte[CODES];
    private final short[] lengths = new short[CODES];
    private int position;
    private int limit;
    private int bits;
    private int bitCount;
    private int free = END + 1;
    private int previous = -1;

    LzwStream(InputStream in) {
        super(CODES);
        this.in = in;
    }

    @Override
    int decode() throws IOException {
        int code = nextCode();
        if (code == END) {
            return -1;
        } else if (code == CLEAR) {
            free = END + 1;
            previous = -1;
            return 0;
        } else if (code > free || (code == free && previous < 0)) {
            throw new ZipException("the LZW code " + code + " is not defined");
        }
        int length = spell(code == free ? previous : code);
        if (code == free) {
            run[length++] = run[0];
        }
        if (previous >= 0 && free < CODES) {
            prefixes[free] = (short) previous;
            suffixes[free] = run[0];
            lengths[free++] = (short) (lengthOf(previous) + 1);
        }
        previous = code;
        return length;
    }

    private int spell(int code) {
        int length = lengthOf(code);
        int rest = code;
        for (int i = length - 1; i > 0; i--) {
            run[i] = suffixes[rest];
            rest = prefixes[rest];
        }
        run[0] = (byte) rest;
        return length;
    }

    private int lengthOf(int code) {
        return code < CLEAR ? 1 : lengths[code];
    }

    private int nextCode() throws IOException {
        int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(free + 1));
        while (bitCount < width) {
            if (position == limit) {
                position = 0;
                limit = in.readNBytes(packed, 0, packed.length);
                if (limit == 0) {
                    return END;
                }
            }
            bits = (bits << 8) | (packed[position++] & 0xFF);
            bitCount += 8;
        }
        bitCount -= width;
        return (bits >>> bitCount) & ((1 << width) - 1);
    }
}
