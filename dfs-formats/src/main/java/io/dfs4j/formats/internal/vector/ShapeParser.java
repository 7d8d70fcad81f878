package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.vector.Feature.Kind;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the points, lines and polygons of a shapefile, without their heights and measures. */
public final class ShapeParser {
    static final int MAGIC = 9994;
    static final int HEADER = 100;

    private final BinaryFile file;
    private final List<Feature> shapes = new ArrayList<>();
    private long bytesRead;

    private ShapeParser(BinaryFile file) {
        this.file = file;
    }

    public static FeatureFile read(Path path, @Nullable String givenProjection) throws IOException {
        List<Feature> shapes;
        try (BinaryFile file = new BinaryFile(path)) {
            shapes = new ShapeParser(file).shapes();
        }
        Optional<Path> table = Sidecars.find(path, "dbf");
        List<Feature> features = table.isEmpty() ? shapes : DbaseParser.join(table.get(), shapes);
        return new FeatureFile(features, GisProjection.givenOrBeside(givenProjection, path));
    }

    /** An editor may leave dead records in the file, so the index says which count. */
    private List<Feature> shapes() throws IOException {
        long end = length(file);
        Optional<Path> index = Sidecars.find(file.path(), "shx");
        if (index.isEmpty()) {
            for (long at = HEADER; at < end; ) {
                at = add(at);
            }
            return shapes;
        }
        try (BinaryFile shx = new BinaryFile(index.get())) {
            ByteBuffer entries =
                    shx.read(HEADER, length(shx) - HEADER, "the index").order(ByteOrder.BIG_ENDIAN);
            for (int at = 0; at + 8 <= entries.limit(); at += 8) {
                add(2 * Integer.toUnsignedLong(entries.getInt(at)));
            }
        }
        return shapes;
    }

    private static long length(BinaryFile part) throws IOException {
        ByteBuffer header = part.read(0, HEADER, "the header").order(ByteOrder.BIG_ENDIAN);
        if (header.getInt(0) != MAGIC) {
            throw new DfsException(part.path() + " is not part of a shapefile");
        }
        long length = 2 * Integer.toUnsignedLong(header.getInt(24));
        part.require(0, length, "what the header counts");
        return length;
    }

    private long add(long at) throws IOException {
        String name = "shape " + (shapes.size() + 1);
        long length = 2L * file.read(at, 8, name).order(ByteOrder.BIG_ENDIAN).getInt(4);
        ByteBuffer content = file.read(at + 8, length, name);
        bytesRead += 8 + length;
        if (at < HEADER || bytesRead > file.size()) {
            throw file.fault(at, name + " overlaps the header or another shape");
        }
        try {
            shapes.add(shape(content, at, name));
        } catch (BufferUnderflowException e) {
            throw file.fault(at, name + " counts more parts or points than its " + length + " bytes hold");
        }
        return at + 8 + length;
    }

    private Feature shape(ByteBuffer content, long at, String name) {
        int type = content.getInt();
        Kind kind = switch (type) {
            case 0 -> Kind.NOTHING;
            case 1, 11, 21, 8, 18, 28 -> Kind.POINT;
            case 3, 13, 23 -> Kind.LINE;
            case 5, 15, 25 -> Kind.POLYGON;
            default -> throw file.fault(at, name + " has the type " + type + ", which is not supported");
        };
        if (kind == Kind.NOTHING || type % 10 == 1) {
            return new Feature(kind, kind == Kind.NOTHING ? List.of() : List.of(points(content, 1)), Map.of());
        }
        points(content, 2); // the bounding box
        int partCount = count(content, kind == Kind.POINT ? 16 : 4);
        int pointCount = kind == Kind.POINT ? partCount : count(content, 16);
        int[] starts = new int[partCount + 1];
        Arrays.setAll(starts, i -> i == partCount ? pointCount : kind == Kind.POINT ? i : content.getInt());
        List<double[]> parts = new ArrayList<>();
        for (int i = 0; i < partCount; i++) {
            if (starts[0] != 0 || starts[i + 1] < starts[i] || starts[i + 1] > pointCount) {
                throw file.fault(at, "the parts of " + name + " are out of order");
            }
            parts.add(points(content, starts[i + 1] - starts[i]));
        }
        return new Feature(kind, parts, Map.of());
    }

    private static int count(ByteBuffer content, int bytesEach) {
        int count = content.getInt();
        if (count < 0 || count > content.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private static double[] points(ByteBuffer content, int count) {
        double[] xy = new double[2 * count];
        Arrays.setAll(xy, i -> content.getDouble());
        return xy;
    }
}
