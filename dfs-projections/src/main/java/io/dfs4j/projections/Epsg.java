package io.dfs4j.projections;

import io.dfs4j.projections.EpsgTable.Entry;
import io.dfs4j.projections.Method.Simple;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * EPSG codes, and what else it takes to meet a GIS. The table is built in, so no network is used.
 *
 * <pre>{@code
 * String wkt = Epsg.resolve("EPSG:25832");
 * OptionalInt code = Epsg.codeOf("UTM-33"); // 32633
 * }</pre>
 *
 * <p>Coordinates are always easting or longitude first, as in a GIS's files, whatever order EPSG gives the axes.
 * Threads can share everything here.
 */
public final class Epsg {
    private static final int WGS_84 = 4326;
    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:EPSG\\s*+::?\\s*+|urn:(?:x-)?ogc:def:crs:EPSG:(?:[\\d.]*+:)?|https?://[\\w.]++/def/crs/EPSG/[\\d.]++/)"
                    + "(\\d{1,9})");
    private static final Pattern WKT_2 = Pattern.compile(
            "(?is)(?:PROJ|GEOG|GEOD|COMPOUND)CRS\\s*+\\[.*,\\s*+ID\\[\"EPSG\",\\s*+\"?(\\d{1,9})\"?]\\s*+]");
    private static final Pattern LON_LAT = Pattern.compile(
            "(?i)(?:urn:ogc:def:crs:OGC:[\\d.]*+:|OGC:|https?://[\\w.]++/def/crs/OGC/[\\d.]++/)?CRS:?84");

    private Epsg() {}

    /**
     * The ESRI WKT of a code, with a {@code TOWGS84} if its datum lies apart from WGS 84. A 3D or compound system gives
     * its horizontal part.
     *
     * @throws ProjectionException if the code is unknown or deprecated, or its method is not supported
     */
    public static String toWkt(int code) {
        return EpsgTable.INSTANCE.wkt(EpsgTable.INSTANCE
                .find(code)
                .orElseThrow(() -> new ProjectionException(
                        "EPSG:" + code + " is not the current code of a coordinate system whose method is supported")));
    }

    /**
     * The string to store in a file: WKT for {@code EPSG:25832}, for its OGC URN or address, for {@code CRS84} and for
     * WKT 2 that ends in its code. Any other string comes back unchanged, and unchecked.
     *
     * @throws ProjectionException as {@link #toWkt} does
     */
    public static String resolve(String projection) {
        String text = projection.strip();
        for (Pattern spelling : List.of(CODE, WKT_2)) {
            Matcher matcher = spelling.matcher(text);
            if (matcher.matches()) {
                return toWkt(Integer.parseInt(matcher.group(1)));
            }
        }
        return LON_LAT.matcher(text).matches() ? toWkt(WGS_84) : projection;
    }

    /**
     * The code under which a GIS places the coordinates that MIKE uses with a projection, if that is certain: the datum
     * has a known name and no other shift than the table's, and all numbers agree. MIKE counts in metres and degrees,
     * so a system in feet gives the code of its twin in metres, if there is one. {@code LONG/LAT} gives 4326.
     */
    public static OptionalInt codeOf(String projection) {
        // No projector is built to check it, which is slow to start: what equals an entry of the table is supported.
        Definition given;
        try {
            given = Definition.parse(projection);
        } catch (ProjectionException unsupported) {
            return OptionalInt.empty();
        }
        if (given.method() == Simple.LOCAL) {
            return OptionalInt.empty();
        }
        if (given.method() == Simple.LONG_LAT) {
            return OptionalInt.of(WGS_84);
        }
        EpsgTable table = EpsgTable.INSTANCE;
        return table.geographicOn(given.datum()).stream()
                .flatMap(table::builtOn)
                .sorted(Comparator.comparing(
                                (Entry entry) -> !entry.values().get(0).equals(given.name()))
                        .thenComparing(Entry::northFirst)
                        .thenComparing(Entry::code))
                .filter(entry -> means(entry, given))
                .mapToInt(Entry::code)
                .findFirst();
    }

    /**
     * What to multiply a GIS's coordinates in a projection by, to get MIKE's metres or degrees: 0.3048 for a system in
     * feet, and 1 for most others.
     *
     * @throws ProjectionException if the string is faulty WKT
     */
    public static double unitOf(String projection) {
        String text = resolve(projection).strip();
        if (!text.contains("[") && !text.contains("(")) {
            return 1;
        }
        Wkt system = Wkt.parse(text);
        return system.keyword().equals("GEOGCS") ? WktParameters.degrees(system) : WktParameters.unit(system);
    }

    /**
     * A conversion between data of different origin, such as a GIS's polygons and a model. Unlike a plain {@link
     * Reprojector}, it gives a known datum that has no {@code TOWGS84} the table's, takes {@code LONG/LAT} for WGS 84,
     * and shifts nothing between two systems on one datum, or on one ellipsoid if a datum is unknown.
     *
     * @throws ProjectionException if a projection is not supported, or only one of them is {@code NON-UTM}
     */
    public static Reprojector reprojector(String source, String target) {
        Reprojector reprojector = new Reprojector(withDatum(source), withDatum(target));
        Datum from = Definition.parse(source).datum();
        Datum to = Definition.parse(target).datum();
        Optional<DatumShift> first = shiftOf(from);
        Optional<DatumShift> second = shiftOf(to);
        boolean unknown = first.isEmpty() || second.isEmpty();
        if (from.ellipsoid().sameShape(to.ellipsoid()) && (unknown || shareDatum(from, to))) {
            reprojector.bypassDatumConversions();
        } else if (from.ellipsoid().flattening() == 0 || to.ellipsoid().flattening() == 0) {
            // A weather model's sphere has the latitudes of WGS 84; through geocentric coordinates they move by 20 km.
            reprojector.bypassDatumConversions();
        } else {
            first.ifPresent(shift -> set(reprojector, Reprojector.Side.SOURCE, shift));
            second.ifPresent(shift -> set(reprojector, Reprojector.Side.TARGET, shift));
        }
        return reprojector;
    }

    private static boolean means(Entry entry, Definition given) {
        Definition listed = EpsgTable.INSTANCE.definition(entry);
        Datum datum = given.datum();
        boolean plain = datum.toWgs84().sameAs(DatumShift.NONE);
        Datum shifted = new Datum(
                datum.name(),
                datum.ellipsoid(),
                datum.meridianName(),
                datum.meridian(),
                plain ? listed.datum().toWgs84() : datum.toWgs84());
        return listed.sameAs(new Definition(given.name(), shifted, given.method(), given.origin(), given.axes()))
                && unitOf(EpsgTable.INSTANCE.wkt(entry)) == 1;
    }

    private static String withDatum(String projection) {
        return MapProjection.isLongLat(projection) ? toWkt(WGS_84) : projection;
    }

    private static boolean shareDatum(Datum first, Datum second) {
        List<Entry> others = EpsgTable.INSTANCE.geographicOn(second);
        return EpsgTable.INSTANCE.geographicOn(first).stream().anyMatch(others::contains);
    }

    /** The datum's own shift, or else the table's. */
    private static Optional<DatumShift> shiftOf(Datum datum) {
        if (!datum.toWgs84().sameAs(DatumShift.NONE)) {
            return Optional.of(datum.toWgs84());
        }
        return EpsgTable.INSTANCE.geographicOn(datum).stream()
                .findFirst()
                .map(entry -> EpsgTable.INSTANCE.definition(entry).datum().toWgs84());
    }

    private static void set(Reprojector reprojector, Reprojector.Side side, DatumShift shift) {
        if (!shift.sameAs(DatumShift.NONE)) {
            reprojector.setDatumShiftParameters(
                    side, shift.dx(), shift.dy(), shift.dz(), shift.rx(), shift.ry(), shift.rz(), shift.scale());
        }
    }
}
