package io.dfs4j.formats;

import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.OptionHints;
import io.dfs4j.formats.internal.gis.FileWork;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.vector.FeatureFile;
import io.dfs4j.formats.internal.vector.GeoJsonParser;
import io.dfs4j.formats.internal.vector.PlacedFeatures;
import io.dfs4j.formats.internal.vector.PolygonArea;
import io.dfs4j.formats.internal.vector.ShapeParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the polygons or points of a shapefile or of GeoJSON, and moves them to the coordinates of a dataset.
 *
 * <pre>{@code
 * Area harbour = FeatureReader.defaults().area(Path.of("harbour.shp"), sea.geometry().coordinates());
 * sea.within(harbour).write("harbour.dfsu");
 * }</pre>
 *
 * <p>Corners are moved, and the sides between them stay straight. If the file or the dataset has no projection, the
 * coordinates stay as they are. A fault of the file is a {@link DfsException}. A reader and its results are immutable.
 */
public final class FeatureReader {
    private final @Nullable String projection;
    private final @Nullable String nameField;

    private FeatureReader(@Nullable String projection, @Nullable String nameField) {
        this.projection = projection;
        this.nameField = nameField;
    }

    /** {@return a reader that takes the projection from the file, and names from an attribute such as {@code name}} */
    public static FeatureReader defaults() {
        return new FeatureReader(null, null);
    }

    /** {@return whether a file's name ends in {@code .shp}, {@code .geojson} or {@code .json}} */
    public static boolean reads(Path file) {
        return Set.of("shp", "geojson", "json").contains(Sidecars.extension(file));
    }

    /** {@return this reader with the projection that the file is in, whatever it says: WKT, a code or a short name} */
    public FeatureReader projection(String text) {
        return new FeatureReader(Objects.requireNonNull(text, "text"), nameField);
    }

    /** {@return this reader with the attribute that names the features} One with no name gets its number, from 1. */
    public FeatureReader nameField(String attribute) {
        return new FeatureReader(projection, Objects.requireNonNull(attribute, "attribute"));
    }

    /** {@return what all polygons of a file cover together} */
    public Area area(Path file, CoordinateSystem target) {
        return PolygonArea.union(read(file, target).polygons());
    }

    /** {@return a named area for each feature that is one or more polygons, in the file's order} */
    public List<Area> areas(Path file, CoordinateSystem target) {
        return List.copyOf(read(file, target).polygons());
    }

    /** {@return a named place for each point, in the file's order} */
    public List<Place> points(Path file, CoordinateSystem target) {
        return List.copyOf(read(file, target).points());
    }

    private PlacedFeatures read(Path file, CoordinateSystem target) {
        return OptionHints.forJava(
                FeatureReader.class,
                () -> FileWork.of(file, () -> {
                    FeatureFile content = Sidecars.extension(file).equals("shp")
                            ? ShapeParser.read(file, projection)
                            : GeoJsonParser.read(file, projection);
                    return new PlacedFeatures(file, content, nameField, target);
                }));
    }
}
