package io.dfs4j.cli.common;

import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.FeatureReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the polygons that an option names, onto the map of a dataset. */
public final class PolygonFiles {
    private PolygonFiles() {}

    static Area union(Path file, Dataset source) {
        return read(
                file,
                () -> FeatureReader.defaults().area(file, source.geometry().coordinates()));
    }

    public static List<Area> each(Path file, @Nullable String nameField, Dataset source) {
        FeatureReader reader = nameField == null
                ? FeatureReader.defaults()
                : FeatureReader.defaults().nameField(nameField);
        return read(file, () -> reader.areas(file, source.geometry().coordinates()));
    }

    private static <T> T read(Path file, Supplier<T> work) {
        if (!FeatureReader.reads(file)) {
            throw new UserError(file + ": polygons come from a .shp, .geojson or .json file");
        }
        try {
            return work.get();
        } catch (DfsException e) {
            // No option names the projection of polygons.
            throw new UserError(String.valueOf(e.getMessage()).replaceFirst("; --projection .*", ""), e);
        }
    }
}
