package io.dfs4j.formats.internal.tiff;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import java.util.zip.Deflater;

/**
 * Writes one image, band after band, in deflated strips. The directory comes last, when the file's size tells whether
 * it must be BigTIFF; the header has room for either.
 */
final class TiffWriter implements Closeable {
    static final long CLASSIC_LIMIT = 0xFFFF_FFFFL;
    static final int MAX_BANDS = 0xFFFF;

    private static final int STRIP_BYTES = 1 << 18;
    private static final int BIG_HEADER = 16;

    /** The types of sample, with TIFF's code for their format. */
    enum Sample {
        SHORT(2, 2),
        USHORT(2, 1),
        INT(4, 2),
        UINT(4, 1),
        FLOAT(4, 3),
        DOUBLE(8, 3);

        final int bytes;
        final int format;

        Sample(int bytes, int format) {
            this.bytes = bytes;
            this.format = format;
        }
    }

    private record Field(int type, int count, ByteBuffer data) {}

    private final SeekableByteChannel out;
    private final int width;
    private final int height;
    private final Sample sample;
    private final int rowsPerStrip;
    private final Deflater deflater = new Deflater();
    private final ByteBuffer plain = buffer(1 << 16);
    private final byte[] packed = new byte[1 << 16];
    private final Map<TiffTag, Field> fields = new EnumMap<>(TiffTag.class);
    private final LongStream.Builder offsets = LongStream.builder();
    private final LongStream.Builder sizes = LongStream.builder();
    private int bands;

    TiffWriter(Path file, int width, int height, Sample sample) throws IOException {
        this.width = width;
        this.height = height;
        this.sample = sample;
        rowsPerStrip = Math.min(height, Math.max(1, STRIP_BYTES / sample.bytes / width));
        out = Files.newByteChannel(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        out.position(BIG_HEADER);
    }

    /** Adds a band, whose pixels are asked for by their index, row by row from the top. */
    void addBand(IntToDoubleFunction pixels) throws IOException {
        for (long row = 0; row < height; row += rowsPerStrip) {
            long start = out.position();
            int end = (int) Math.min(height, row + rowsPerStrip) * width;
            for (int index = (int) row * width; index < end; index++) {
                put(pixels.applyAsDouble(index));
                if (!plain.hasRemaining() || index == end - 1) {
                    deflate(index == end - 1);
                }
            }
            offsets.add(start);
            sizes.add(out.position() - start);
        }
        bands++;
    }

    private void put(double value) {
        // By way of long, so that the upper half of an unsigned type keeps its bits.
        switch (sample) {
            case SHORT, USHORT -> plain.putShort((short) (long) value);
            case INT, UINT -> plain.putInt((int) (long) value);
            case FLOAT -> plain.putFloat((float) value);
            case DOUBLE -> plain.putDouble(value);
        }
    }

    private void deflate(boolean last) throws IOException {
        deflater.setInput(plain.array(), 0, plain.position());
        if (last) {
            deflater.finish();
        }
        while (last ? !deflater.finished() : !deflater.needsInput()) {
            write(ByteBuffer.wrap(packed, 0, deflater.deflate(packed)));
        }
        if (last) {
            deflater.reset();
        }
        plain.clear();
    }

    void shorts(TiffTag tag, int... values) {
        ByteBuffer data = buffer(2 * values.length);
        Arrays.stream(values).forEach(value -> data.putShort((short) value));
        fields.put(tag, new Field(3, values.length, data.flip()));
    }

    void doubles(TiffTag tag, double... values) {
        ByteBuffer data = buffer(8 * values.length);
        Arrays.stream(values).forEach(data::putDouble);
        fields.put(tag, new Field(12, values.length, data.flip()));
    }

    void text(TiffTag tag, String text) {
        byte[] bytes = (text + "\0").getBytes(StandardCharsets.US_ASCII);
        fields.put(tag, new Field(2, bytes.length, ByteBuffer.wrap(bytes)));
    }

    private void longs(TiffTag tag, boolean big, long... values) {
        ByteBuffer data = buffer((big ? 8 : 4) * values.length);
        Arrays.stream(values).forEach(value -> putOffset(data, big, value));
        fields.put(tag, new Field(big ? 16 : 4, values.length, data.flip()));
    }

    /** Writes the directory; as BigTIFF if the file would else be longer than the limit. */
    void finish(long classicLimit) throws IOException {
        longs(TiffTag.IMAGE_WIDTH, false, width);
        longs(TiffTag.IMAGE_LENGTH, false, height);
        longs(TiffTag.ROWS_PER_STRIP, false, rowsPerStrip);
        shorts(TiffTag.BITS_PER_SAMPLE, repeat(8 * sample.bytes, bands));
        shorts(TiffTag.SAMPLE_FORMAT, repeat(sample.format, bands));
        shorts(TiffTag.SAMPLES_PER_PIXEL, bands);
        shorts(TiffTag.COMPRESSION, 8);
        shorts(TiffTag.PHOTOMETRIC, 1);
        shorts(TiffTag.PLANAR_CONFIGURATION, bands == 1 ? 1 : 2);
        if (bands > 1) {
            shorts(TiffTag.EXTRA_SAMPLES, repeat(0, bands - 1));
        }
        long[] starts = offsets.build().toArray();
        long rest =
                fields.values().stream().mapToLong(f -> f.data.limit() + 16L).sum() + 8L * starts.length + 64;
        boolean big = out.position() + rest > classicLimit;
        longs(TiffTag.STRIP_OFFSETS, big, starts);
        longs(TiffTag.STRIP_BYTE_COUNTS, big, sizes.build().toArray());
        long directory = writeDirectory(big);
        ByteBuffer header = buffer(BIG_HEADER).putShort((short) 0x4949).putShort((short) (big ? 43 : 42));
        if (big) {
            header.putInt(8);
        }
        putOffset(header, big, directory);
        out.position(0);
        write(header.clear());
    }

    private long writeDirectory(boolean big) throws IOException {
        int slot = big ? 8 : 4;
        ByteBuffer directory = buffer(16 + 20 * fields.size());
        if (big) {
            directory.putLong(fields.size());
        } else {
            directory.putShort((short) fields.size());
        }
        for (Map.Entry<TiffTag, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            directory.putShort((short) entry.getKey().number).putShort((short) field.type);
            putOffset(directory, big, field.count);
            if (field.data.limit() <= slot) {
                directory.put(Arrays.copyOf(field.data.array(), slot));
            } else {
                putOffset(directory, big, writeAligned(field.data));
            }
        }
        putOffset(directory, big, 0);
        return writeAligned(directory.flip());
    }

    private long writeAligned(ByteBuffer data) throws IOException {
        write(ByteBuffer.allocate((int) (out.position() % 2)));
        long start = out.position();
        write(data);
        return start;
    }

    private void write(ByteBuffer data) throws IOException {
        while (data.hasRemaining()) {
            out.write(data);
        }
    }

    private static void putOffset(ByteBuffer data, boolean big, long value) {
        if (big) {
            data.putLong(value);
        } else {
            data.putInt((int) value);
        }
    }

    private static int[] repeat(int value, int count) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        return values;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() throws IOException {
        deflater.end();
        out.close();
    }
}
