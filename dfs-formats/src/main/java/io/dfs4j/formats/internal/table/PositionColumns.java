package io.dfs4j.formats.internal.table;

import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.projections.MapProjection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that say where each row lies.
 *
 * @param degrees whether their headings say longitude and latitude
 */
public record PositionColumns(int x, int y, boolean degrees) {
    /** For messages. */
    public static final String EXPECTED = "x and y, easting and northing, or lon and lat";

    private static final Pattern LON = Pattern.compile("lon|long|lng|longitude");
    private static final Pattern LAT = Pattern.compile("lat|latitude");
    private static final String AROUND = "(?:point|pos|position|utm\\d*|coord|coordinate)?";
    private static final Pattern X = Pattern.compile(AROUND + "(?:x|east|easting)" + AROUND);
    private static final Pattern Y = Pattern.compile(AROUND + "(?:y|north|northing)" + AROUND);

    /**
     * {@return the columns among some headings} Of a table with both kinds it takes the degrees, which need no projection,
     * unless the map's own are asked for.
     */
    public static Optional<PositionColumns> find(List<String> headings, boolean ofTheMap) {
        List<String> words = headings.stream()
                .map(heading -> HeadingUnits.stem(heading).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[\\s_.#-]", ""))
                .toList();
        Optional<PositionColumns> degrees = pair(words, LON, LAT, true);
        Optional<PositionColumns> map = pair(words, X, Y, false);
        return ofTheMap ? map.or(() -> degrees) : degrees.or(() -> map);
    }

    /** Two columns of one name leave it open which is meant. */
    private static Optional<PositionColumns> pair(List<String> words, Pattern x, Pattern y, boolean degrees) {
        int[] xs = matching(words, x);
        int[] ys = matching(words, y);
        return xs.length == 1 && ys.length == 1
                ? Optional.of(new PositionColumns(xs[0], ys[0], degrees))
                : Optional.empty();
    }

    private static int[] matching(List<String> words, Pattern pattern) {
        return IntStream.range(0, words.size())
                .filter(i -> pattern.matcher(words.get(i)).matches())
                .toArray();
    }

    /** The projection that the user has given, but WGS 84 for degrees unless that is geographic too. */
    public Optional<GisProjection> projection(@Nullable String given, Object origin) {
        Optional<GisProjection> named = Optional.ofNullable(given).map(text -> GisProjection.of(text, origin));
        return degrees
                ? named.filter(system -> MapProjection.isGeographical(system.text()))
                        .or(() -> Optional.of(GisProjection.of("LONG/LAT", origin)))
                : named;
    }
}
