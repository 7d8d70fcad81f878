package io.dfs4j.formats;

import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.OptionHints;
import io.dfs4j.formats.internal.csv.CsvRows;
import io.dfs4j.formats.internal.gis.FileWork;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.table.PointTable;
import io.dfs4j.formats.internal.table.TrackPlaces;
import io.dfs4j.formats.internal.vector.FeatureFile;
import io.dfs4j.formats.internal.vector.GeoJsonParser;
import io.dfs4j.formats.internal.vector.PlacedFeatures;
import io.dfs4j.formats.internal.vector.PolygonArea;
import io.dfs4j.formats.internal.vector.ShapeParser;
import io.dfs4j.formats.internal.xlsx.Workbook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads polygons, lines or points from a shapefile, GeoJSON or a table, and moves them to the coordinates of a dataset.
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
    private final TableReader tables;

    private FeatureReader(@Nullable String projection, @Nullable String nameField, TableReader tables) {
        this.tables = tables;
        this.projection = projection;
        this.nameField = nameField;
    }

    /** {@return a reader that takes the projection from the file, and names from an attribute such as {@code name}} */
    public static FeatureReader defaults() {
        return new FeatureReader(null, null, TableReader.defaults());
    }

    /** {@return whether a file's name ends in {@code .shp}, {@code .geojson} or {@code .json}} */
    public static boolean reads(Path file) {
        return Set.of("shp", "geojson", "json").contains(Sidecars.extension(file));
    }

    /** {@return this reader with the projection that the file is in, whatever it says: WKT, a code or a short name} */
    public FeatureReader projection(String text) {
        return new FeatureReader(Objects.requireNonNull(text, "text"), nameField, tables);
    }

    /** {@return this reader with the attribute that names the features} One with no name gets its number, from 1. */
    public FeatureReader nameField(String attribute) {
        return new FeatureReader(projection, Objects.requireNonNull(attribute, "attribute"), tables);
    }

    /** {@return this reader with the decimal mark, the encoding and the header line of another, for points in a table} */
    public FeatureReader tables(TableReader reader) {
        return new FeatureReader(projection, nameField, Objects.requireNonNull(reader, "reader"));
    }

    /** {@return what all polygons of a file cover together} */
    public Area area(Path file, CoordinateSystem target) {
        return PolygonArea.union(read(file, target).polygons());
    }

    /** {@return a named area for each feature that is one or more polygons, in the file's order} */
    public List<Area> areas(Path file, CoordinateSystem target) {
        return List.copyOf(read(file, target).polygons());
    }

    /**
     * {@return a named place for each point, in the file's order} A file that is no shapefile or GeoJSON is a text table,
     * with columns {@code lon} and {@code lat} in WGS 84, or {@code x} and {@code y}.
     */
    public List<Place> points(Path file, CoordinateSystem target) {
        return List.copyOf(read(file, target).points());
    }

    /** {@return the corners of a file's one line, or else its {@link #points}} */
    public List<Place> line(Path file, CoordinateSystem target) {
        return List.copyOf(read(file, target).line());
    }

    /**
     * {@return a place for each step of a series whose items are named as the columns of {@link #points}} A position that
     * is missing, or has no place on the map, is NaN.
     */
    public List<Place> track(Dataset series, CoordinateSystem target) {
        return TrackPlaces.of(series, projection, target);
    }

    private FeatureFile content(Path file, CoordinateSystem target) throws IOException {
        if (reads(file)) {
            return Sidecars.extension(file).equals("shp")
                    ? ShapeParser.read(file, projection)
                    : GeoJsonParser.read(file, projection);
        }
        if (Workbook.isZip(file)) {
            throw new DfsException(file + " is a workbook or an archive; save the points as CSV, or unpack them");
        }
        boolean ofTheMap = projection != null || target.isLocal();
        return PointTable.read(CsvRows.readings(file, tables.settings), tables.settings, projection, ofTheMap);
    }

    private PlacedFeatures read(Path file, CoordinateSystem target) {
        return OptionHints.forJava(
                FeatureReader.class,
                () -> FileWork.of(file, () -> new PlacedFeatures(file, content(file, target), nameField, target)));
    }
}
