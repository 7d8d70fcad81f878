package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.vector.DbaseWriter.Column;
import io.dfs4j.formats.internal.vector.Feature.Kind;
import io.dfs4j.projections.XyPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** The files of one shapefile, whose names are the output's with a suffix. */
record Shapefile(Dataset dataset, OutputFiles output, String suffix) {
    private static final List<String> SPATIAL_INDICES = List.of("qix", "sbn", "sbx");

    /** Rings come closed and counter-clockwise. */
    void write(Kind kind, int count, IntFunction<List<XyPoint>> shapes, List<Column> columns) throws IOException {
        ShapeWriter.write(this, kind, count, kind == Kind.POLYGON ? i -> reversed(shapes.apply(i)) : shapes);
        DbaseWriter.write(this, count, columns);
        GisProjection.writeBeside(output, suffix, dataset.geometry().coordinates());
        // A GIS would look for the new shapes where the index of the old file has them, and makes an index anew.
        for (String extension : SPATIAL_INDICES) {
            Files.deleteIfExists(Sidecars.named(name(), extension));
        }
    }

    /** The name that the {@code .shp} will have. */
    Path name() {
        return Sidecars.suffixed(output.target(), suffix);
    }

    /** Where to write one of the files. */
    Path part(String extension) {
        return suffix.isEmpty() && extension.equals("shp") ? output.path() : output.sibling(suffix, extension);
    }

    private static List<XyPoint> reversed(List<XyPoint> ring) {
        List<XyPoint> clockwise = new ArrayList<>(ring);
        Collections.reverse(clockwise);
        return clockwise;
    }
}
