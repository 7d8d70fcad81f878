package io.dfs4j.formats.internal.netcdf.hdf;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Undoes the filters of a variable's chunks. No chunk may inflate past the size that its shape gives. */
final class ChunkDecoder {
    /** How much deflate can shrink anything. */
    static final int BEST_RATIO = 1032;

    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final Map<Integer, String> OTHERS =
            Map.of(4, "szip", 307, "bzip2", 32000, "lzf", 32001, "blosc", 32004, "lz4", 32015, "zstd");

    private final BinaryFile file;
    private final String what;
    private final int[] filters;
    private final int size;
    final int width;

    ChunkDecoder(BinaryFile file, String variable, List<FilterInfo> filters, int[] shape, NcType type) {
        this.file = file;
        this.filters = filters.stream().mapToInt(FilterInfo::getId).toArray();
        what = "a chunk of the variable '" + variable + "'";
        width = type.bytes();
        size = Math.addExact(Arrays.stream(shape).reduce(width, Math::multiplyExact), 16) - 16;
        if (Arrays.stream(shape).anyMatch(length -> length < 1)) {
            throw new DfsException(file.path() + ": " + what + " has the shape " + Arrays.toString(shape));
        }
    }

    /** Refuses a chunk that cannot be decoded, as far as that shows without reading it. */
    void check(Chunk chunk) {
        file.require(chunk.getAddress(), chunk.getSize(), what);
        for (int filter : filters) {
            if (filter < DEFLATE || filter > FLETCHER) {
                throw fault(
                        chunk,
                        "is compressed with " + OTHERS.getOrDefault(filter, "filter " + filter)
                                + ", and only deflate is supported; 'nccopy -F none' makes a copy without");
            }
        }
        if (size > (long) BEST_RATIO * chunk.getSize()) {
            throw fault(chunk, "has " + chunk.getSize() + " bytes, which cannot inflate to " + size);
        }
    }

    byte[] decode(Chunk chunk) throws IOException {
        byte[] bytes = new byte[chunk.getSize()];
        file.fill(chunk.getAddress(), ByteBuffer.wrap(bytes));
        for (int i = filters.length - 1; i >= 0; i--) {
            if (!chunk.getFilterMask().get(i)) {
                boolean checksum = Arrays.stream(filters, 0, i).anyMatch(filter -> filter == FLETCHER);
                bytes = switch (filters[i]) {
                    case DEFLATE -> inflate(chunk, bytes, size + (checksum ? 4 : 0));
                    case SHUFFLE -> unshuffle(bytes);
                    default -> verify(chunk, bytes);
                };
            }
        }
        if (bytes.length != size) {
            throw fault(chunk, "has " + bytes.length + " bytes, but its shape takes " + size);
        }
        return bytes;
    }

    private byte[] inflate(Chunk chunk, byte[] packed, int length) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[length];
            int got = inflater.inflate(bytes);
            if (inflater.inflate(new byte[1]) > 0) {
                throw fault(chunk, "inflates past its stated size of " + length + " bytes");
            } else if (got < length || !inflater.finished()) {
                throw fault(chunk, "ends after " + got + " of its " + length + " bytes");
            }
            return bytes;
        } catch (DataFormatException e) {
            throw fault(chunk, "is damaged: " + e.getMessage());
        } finally {
            inflater.end();
        }
    }

    private byte[] unshuffle(byte[] planes) {
        int count = planes.length / width;
        // What does not fill a value, such as a checksum, stays at the end.
        byte[] bytes = planes.clone();
        for (int plane = 0; plane < width; plane++) {
            for (int i = 0; i < count; i++) {
                bytes[i * width + plane] = planes[plane * count + i];
            }
        }
        return bytes;
    }

    /** Fletcher's two sums, over big-endian pairs of bytes. */
    private byte[] verify(Chunk chunk, byte[] bytes) {
        int length = bytes.length - 4;
        long low = 0;
        long high = 0;
        for (int i = 0; i < length; i += 2) {
            low += (bytes[i] & 0xFF) << 8 | (i + 1 < length ? bytes[i + 1] & 0xFF : 0);
            high += low;
            if ((i & 0xFFFF) == 0) {
                low %= 0xFFFF;
                high %= 0xFFFF;
            }
        }
        ByteBuffer sums = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (length < 0
                || (low - sums.getChar(length)) % 0xFFFF != 0
                || (high - sums.getChar(length + 2)) % 0xFFFF != 0) {
            throw fault(chunk, "is damaged: its checksum is wrong");
        }
        return Arrays.copyOf(bytes, length);
    }

    private DfsException fault(Chunk chunk, String cause) {
        return file.fault(chunk.getAddress(), what + " " + cause);
    }
}
