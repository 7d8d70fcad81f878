package io.dfs4j.formats.internal.tiff;

import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.raster.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.ZipException;

/** The strips or tiles of one image, here both called chunks. They are unpacked a row at a time. */
final class TiffImage {
    private static final int MAX_ROW_BYTES = 1 << 30;

    final int width;
    final int height;
    final int bands;
    final TiffSamples samples;
    private final TiffCompression compression;
    private final int chunkWidth;
    private final int chunkHeight;
    private final int across;
    private final int perPlane;
    private final int rowBytes;
    private final double[] offsets;
    private final double[] sizes;

    TiffImage(BinaryFile file, TiffDirectory image) throws IOException {
        width = image.number(TiffTag.IMAGE_WIDTH, 0);
        height = image.number(TiffTag.IMAGE_LENGTH, 0);
        bands = image.number(TiffTag.SAMPLES_PER_PIXEL, 1);
        Raster.requireRoom(file.path(), width, height);
        compression = TiffCompression.of(image);
        if (image.number(TiffTag.PHOTOMETRIC, 1) == 6 || image.number(TiffTag.FILL_ORDER, 1) != 1) {
            throw image.fault("YCbCr colours and reversed bits are not supported");
        }
        boolean tiled = image.has(TiffTag.TILE_WIDTH);
        chunkWidth = tiled ? image.number(TiffTag.TILE_WIDTH, 0) : width;
        chunkHeight = image.number(tiled ? TiffTag.TILE_LENGTH : TiffTag.ROWS_PER_STRIP, height);
        int stride = image.number(TiffTag.PLANAR_CONFIGURATION, 1) == 2 ? 1 : bands;
        samples = TiffSamples.of(
                image, stride, compression == TiffCompression.LZW || compression == TiffCompression.DEFLATE);
        double bytes = Math.ceil((double) chunkWidth * stride * samples.bits() / 8);
        boolean fits = Math.max(bytes, (double) chunkWidth * stride) <= MAX_ROW_BYTES;
        if (bands < 1 || bands > TiffWriter.MAX_BANDS || chunkWidth < 1 || chunkHeight < 1 || !fits) {
            throw image.fault(
                    "no image has " + bands + " bands in strips or tiles of " + chunkWidth + " by " + chunkHeight);
        }
        rowBytes = (int) bytes;
        across = (width - 1) / chunkWidth + 1;
        perPlane = across * ((height - 1) / chunkHeight + 1);
        offsets = image.numbers(tiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS);
        sizes = image.numbers(tiled ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS);
        long needed = (long) perPlane * (bands / stride);
        if (offsets.length != needed || sizes.length != needed) {
            throw image.fault("the image needs " + needed + " strips or tiles, but has " + offsets.length
                    + " offsets and " + sizes.length + " sizes");
        }
        for (int chunk = 0; chunk < offsets.length; chunk++) {
            check(file, chunk);
        }
    }

    private void check(BinaryFile file, int chunk) {
        long size = (long) sizes[chunk];
        file.require((long) offsets[chunk], size, name(chunk));
        if (size != 0 && (offsets[chunk] < 8 || (long) rowBytes * rows(chunk) > size * compression.greatestRatio)) {
            throw file.fault((long) offsets[chunk], name(chunk) + " cannot hold its pixels in " + size + " bytes");
        }
    }

    /** Some bands, from {@code first}; several only if they are interleaved. A chunk that was never written is NaN. */
    double[][] read(BinaryFile file, int first, int count) throws IOException {
        double[][] values = new double[count][width * height];
        Arrays.stream(values).forEach(band -> Arrays.fill(band, Double.NaN));
        boolean planar = samples.stride() == 1;
        for (int i = 0; i < perPlane; i++) {
            int chunk = planar ? first * perPlane + i : i;
            long offset = (long) offsets[chunk];
            if ((long) sizes[chunk] == 0) {
                continue;
            }
            try (InputStream in = compression.unpack(file.stream(offset, (long) sizes[chunk]))) {
                unpack(in, chunk, planar ? 0 : first, values);
            } catch (ZipException | EOFException e) {
                throw file.fault(offset, name(chunk) + " is damaged: " + e.getMessage());
            }
        }
        return values;
    }

    private void unpack(InputStream in, int chunk, int firstSample, double[][] values) throws IOException {
        int left = chunk % perPlane % across * chunkWidth;
        int columns = Math.min(chunkWidth, width - left);
        byte[] bytes = new byte[rowBytes];
        for (int row = 0; row < rows(chunk); row++) {
            if (in.readNBytes(bytes, 0, rowBytes) < rowBytes) {
                throw new EOFException("it ends in its row " + row);
            }
            ByteBuffer data = samples.restore(bytes);
            int start = (top(chunk) + row) * width + left;
            for (int band = 0; band < values.length; band++) {
                for (int column = 0; column < columns; column++) {
                    values[band][start + column] = samples.value(data, column * samples.stride() + firstSample + band);
                }
            }
        }
        // Only at its end does a deflated stream check its sum. Rows below the image may come before that.
        long padding = (long) (chunkHeight - rows(chunk)) * rowBytes;
        if (compression == TiffCompression.DEFLATE && in.skip(padding) == padding && in.read() >= 0) {
            throw new ZipException("it inflates past its size");
        }
    }

    private int top(int chunk) {
        return chunk % perPlane / across * chunkHeight;
    }

    private int rows(int chunk) {
        return Math.min(chunkHeight, height - top(chunk));
    }

    private static String name(int chunk) {
        return "strip or tile " + chunk;
    }
}
