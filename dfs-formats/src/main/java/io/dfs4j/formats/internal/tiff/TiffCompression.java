package io.dfs4j.formats.internal.tiff;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;

/** The ways of packing a strip or tile that we read. */
enum TiffCompression {
    NONE(1),
    LZW(4096),
    DEFLATE(1100),
    PACK_BITS(64);

    /** No byte of the file can stand for more than so many bytes of pixels. */
    final int greatestRatio;

    TiffCompression(int greatestRatio) {
        this.greatestRatio = greatestRatio;
    }

    static TiffCompression of(TiffDirectory image) throws IOException {
        int code = image.number(TiffTag.COMPRESSION, 1);
        return switch (code) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32946 -> DEFLATE;
            case 32773 -> PACK_BITS;
            default ->
                throw image.fault("the compression " + name(code)
                        + " is not supported; 'gdal_translate -co COMPRESS=DEFLATE' makes a copy that is");
        };
    }

    private static String name(int code) {
        return switch (code) {
            case 2, 3, 4 -> "CCITT";
            case 6, 7 -> "JPEG";
            case 34887 -> "LERC";
            case 34925 -> "LZMA";
            case 50000 -> "ZSTD";
            case 50001 -> "WebP";
            default -> String.valueOf(code);
        };
    }

    InputStream unpack(InputStream packed) {
        InputStream in = new BufferedInputStream(packed);
        return switch (this) {
            case NONE -> in;
            case LZW -> new LzwStream(in);
            case DEFLATE -> new InflaterInputStream(in);
            case PACK_BITS -> new PackBitsStream(in);
        };
    }
}
