package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a coordinate measures. */
enum CfRole {
    X("projection_x_coordinate grid_longitude", "x easting rlon"),
    Y("projection_y_coordinate grid_latitude", "y northing rlat"),
    LONGITUDE("longitude", "lon longitude long nav_lon"),
    LATITUDE("latitude", "lat latitude nav_lat"),
    Z("depth height altitude", "z depth height"),
    TIME("time", "time"),
    OTHER("", "");

    private static final Pattern EAST = Pattern.compile("(?i)degrees?[_ ]?e(ast)?");
    private static final Pattern NORTH = Pattern.compile("(?i)degrees?[_ ]?n(orth)?");

    private final String standardNames;
    private final String names;

    CfRole(String standardNames, String names) {
        this.standardNames = standardNames;
        this.names = names;
    }

    private static boolean lists(String words, String word) {
        return !word.isEmpty() && List.of(words.split(" ")).contains(word);
    }

    /** By its units, or else its standard name, its name, or its attributes {@code axis} and {@code positive}. */
    static CfRole of(NcVariable coordinate) {
        String units = coordinate.text("units");
        if (CfEpoch.isIn(coordinate)) {
            return TIME;
        } else if (EAST.matcher(units).matches()) {
            return LONGITUDE;
        } else if (NORTH.matcher(units).matches()) {
            return LATITUDE;
        }
        return Stream.concat(
                        Stream.of(values()).filter(role -> lists(role.standardNames, coordinate.text("standard_name"))),
                        Stream.of(values())
                                .filter(role ->
                                        lists(role.names, coordinate.name().toLowerCase(Locale.ROOT))))
                .findFirst()
                .orElseGet(() -> switch (coordinate.text("axis").toUpperCase(Locale.ROOT)) {
                    case "X" -> X;
                    case "Y" -> Y;
                    case "Z" -> Z;
                    case "T" -> TIME;
                    default -> coordinate.attributes().has("positive") ? Z : OTHER;
                });
    }

    boolean isEast() {
        return this == X || this == LONGITUDE;
    }

    boolean isNorth() {
        return this == Y || this == LATITUDE;
    }
}
