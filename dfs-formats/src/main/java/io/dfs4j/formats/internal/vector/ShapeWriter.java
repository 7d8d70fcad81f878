package io.dfs4j.formats.internal.vector;

import io.dfs4j.formats.internal.vector.Feature.Kind;
import io.dfs4j.projections.XyPoint;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;

/** Writes the {@code .shp} and {@code .shx} of shapes that have one part each. A shape of no points is a null shape. */
final class ShapeWriter {
    private ShapeWriter() {}

    /** Asks for each shape twice, since the header needs their size and bounds. */
    static void write(Shapefile files, Kind kind, int count, IntFunction<List<XyPoint>> shapes) throws IOException {
        int type = kind == Kind.POINT ? 1 : kind == Kind.LINE ? 3 : 5;
        long length = ShapeParser.HEADER;
        double[] bounds = noBounds();
        for (int i = 0; i < count; i++) {
            List<XyPoint> points = shapes.apply(i);
            length += 8 + contentLength(type, points);
            widen(bounds, points);
        }
        requireRoom(length, "shapes");
        try (OutputStream shp = new BufferedOutputStream(Files.newOutputStream(files.part("shp")));
                OutputStream shx = new BufferedOutputStream(Files.newOutputStream(files.part("shx")))) {
            shp.write(header(type, length, bounds));
            shx.write(header(type, ShapeParser.HEADER + 8L * count, bounds));
            int offset = ShapeParser.HEADER;
            for (int i = 0; i < count; i++) {
                byte[] record = record(i + 1, type, shapes.apply(i));
                shp.write(record);
                shx.write(ByteBuffer.allocate(8)
                        .putInt(offset / 2)
                        .putInt(record.length / 2 - 4)
                        .array());
                offset += record.length;
            }
        }
    }

    static void requireRoom(long bytes, String what) {
        if (bytes > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("its " + what + " need " + bytes
                    + " bytes, and a shapefile holds 2 GB; select less, or write netCDF");
        }
    }

    private static int contentLength(int type, List<XyPoint> points) {
        return points.isEmpty() ? 4 : type == 1 ? 20 : 48 + 16 * points.size();
    }

    private static byte[] header(int type, long length, double[] bounds) {
        ByteBuffer header = ByteBuffer.allocate(ShapeParser.HEADER).putInt(ShapeParser.MAGIC);
        header.position(24).putInt((int) (length / 2));
        header.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type);
        return put(header, bounds).array();
    }

    private static byte[] record(int number, int type, List<XyPoint> points) {
        int length = contentLength(type, points);
        ByteBuffer record = ByteBuffer.allocate(8 + length).putInt(number).putInt(length / 2);
        record.order(ByteOrder.LITTLE_ENDIAN).putInt(points.isEmpty() ? 0 : type);
        if (type != 1 && !points.isEmpty()) {
            put(record, widen(noBounds(), points))
                    .putInt(1)
                    .putInt(points.size())
                    .putInt(0);
        }
        points.forEach(point -> record.putDouble(point.x()).putDouble(point.y()));
        return record.array();
    }

    private static ByteBuffer put(ByteBuffer buffer, double[] bounds) {
        for (double value : bounds) {
            buffer.putDouble(Double.isInfinite(value) ? 0 : value);
        }
        return buffer;
    }

    private static double[] noBounds() {
        double far = Double.POSITIVE_INFINITY;
        return new double[] {far, far, -far, -far};
    }

    private static double[] widen(double[] bounds, List<XyPoint> points) {
        for (XyPoint point : points) {
            if (!Double.isFinite(point.x() + point.y())) {
                throw new IllegalArgumentException("it has a point at " + point.x() + ", " + point.y());
            }
            bounds[0] = Math.min(bounds[0], point.x());
            bounds[1] = Math.min(bounds[1], point.y());
            bounds[2] = Math.max(bounds[2], point.x());
            bounds[3] = Math.max(bounds[3], point.y());
        }
        return bounds;
    }
}
