package io.dfs4j.formats.internal.tiff;

import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.ProjectionException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns geo keys into a projection: from an EPSG code, from ESRI's WKT, or from a method and its parameters. */
final class GeoKeySystem {
    private static final int CITATION = 1026;
    private static final int GEOGRAPHIC_CITATION = 2049;
    private static final int DATUM = 2050;
    private static final int MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int SEMI_MAJOR = 2057;
    private static final int SEMI_MINOR = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS_84 = 2062;
    private static final int CONVERSION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    private static final int PARALLEL_1 = 3078;
    private static final int PARALLEL_2 = 3079;
    // Writers differ in which of the natural origin, the false origin and the centre they use for a method.
    private static final int[] LONGITUDE = {3080, 3084, 3088, 3095};
    private static final int[] LATITUDE = {3081, 3085, 3089};
    private static final int[] EASTING = {3082, 3086, 3090};
    private static final int[] NORTHING = {3083, 3087, 3091};
    private static final int[] SCALE = {3092, 3093};
    private static final int AZIMUTH = 3094;
    private static final int GRID_ANGLE = 3096;

    private final GeoKeys keys;
    private final Path file;

    private GeoKeySystem(GeoKeys keys, Path file) {
        this.keys = keys;
        this.file = file;
    }

    static Optional<GisProjection> of(GeoKeys keys, Path file) {
        try {
            return new GeoKeySystem(keys, file).read();
        } catch (ProjectionException e) {
            throw GisProjection.unusable(file, String.valueOf(e.getMessage()), e);
        }
    }

    private Optional<GisProjection> read() {
        int model = keys.code(GeoKeys.MODEL_TYPE);
        Optional<String> esri = IntStream.of(GeoKeys.PROJECTED_CITATION, CITATION, GEOGRAPHIC_CITATION)
                .mapToObj(keys::text)
                .filter(text -> text.contains(GeoKeys.ESRI_WKT + (model == GeoKeys.PROJECTED ? "PROJCS" : "")))
                .map(text -> text.substring(text.indexOf(GeoKeys.ESRI_WKT) + GeoKeys.ESRI_WKT.length()))
                .map(text -> text.split("[|\0]", -1)[0])
                .findFirst();
        if (model != GeoKeys.GEOGRAPHIC && keys.code(GeoKeys.PROJECTED_CODE) != 0) {
            GisProjection listed = GisProjection.of("EPSG:" + keys.code(GeoKeys.PROJECTED_CODE), file);
            return Optional.of(keys.has(LINEAR_UNIT) ? new GisProjection(listed.text(), unit()) : listed);
        } else if (esri.isPresent() && (model != GeoKeys.GEOGRAPHIC || keys.code(GeoKeys.GEOGRAPHIC_CODE) == 0)) {
            return Optional.of(GisProjection.of(esri.get(), file));
        } else if (model == GeoKeys.PROJECTED || keys.has(METHOD) || keys.has(CONVERSION)) {
            return Optional.of(GisProjection.of(projected(), file));
        } else if (model == GeoKeys.GEOGRAPHIC || keys.has(GeoKeys.GEOGRAPHIC_CODE)) {
            return Optional.of(GisProjection.of(geographic(), file));
        }
        return keys.has(LINEAR_UNIT)
                ? Optional.of(new GisProjection(GisProjection.LOCAL.text(), unit()))
                : Optional.empty();
    }

    private String geographic() {
        if (keys.code(GeoKeys.GEOGRAPHIC_CODE) != 0) {
            return Epsg.toWkt(keys.code(GeoKeys.GEOGRAPHIC_CODE));
        }
        require(keys.number(9102, ANGULAR_UNIT) == 9102, "its angles are not in degrees");
        int datum = keys.code(DATUM);
        // In this range, EPSG numbers a datum as its geographic system plus 2000.
        if (datum >= 6120 && datum <= 6326) {
            return Epsg.toWkt(datum - 2000);
        }
        require(keys.has(SEMI_MAJOR), "its geo keys give no ellipsoid");
        require(keys.has(MERIDIAN_LONGITUDE) || keys.number(8901, MERIDIAN) == 8901, "its prime meridian is unknown");
        double major = keys.number(0, SEMI_MAJOR);
        double minor = keys.number(major, SEMI_MINOR);
        double inverse = keys.number(minor == major ? 0 : major / (major - minor), INVERSE_FLATTENING);
        String shift = keys.has(TO_WGS_84)
                ? Arrays.stream(Arrays.copyOf(keys.numbers(TO_WGS_84), 7))
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(",", ",TOWGS84[", "]"))
                : "";
        return "GEOGCS[\"GCS_Unknown\",DATUM[\"D_Unknown\",SPHEROID[\"Unknown\"," + major + "," + inverse + "]" + shift
                + "],PRIMEM[\"Reference_Meridian\"," + keys.number(0, MERIDIAN_LONGITUDE)
                + "],UNIT[\"Degree\",0.0174532925199433]]";
    }

    private String projected() {
        String base = geographic();
        require(Epsg.unitOf(base) == 1, "its angles are not in degrees");
        return "PROJCS[\"Custom\"," + base + method() + ",UNIT[\"" + (unit() == 1 ? "Meter" : "Unit") + "\"," + unit()
                + "]]";
    }

    private String method() {
        int zone = keys.code(CONVERSION) % 100;
        int series = keys.code(CONVERSION) / 100;
        if ((series == 160 || series == 161) && zone >= 1 && zone <= 60) {
            return start("Transverse_Mercator", 5e5 / unit(), (series - 160) * 1e7 / unit(), 6 * zone - 183, 0, 0.9996);
        }
        String parallels = parameter("Standard_Parallel_1", keys.number(0, PARALLEL_1))
                + parameter("Standard_Parallel_2", keys.number(0, PARALLEL_2, PARALLEL_1));
        double latitude = keys.number(0, LATITUDE);
        return switch (keys.code(METHOD)) {
            case 1 -> start("Transverse_Mercator");
            case 3 -> start("Rectified_Skew_Orthomorphic_Natural_Origin") + angles();
            case 7 ->
                keys.has(PARALLEL_1)
                        ? start("Mercator") + parameter("Standard_Parallel_1", keys.number(0, PARALLEL_1))
                        : start("Mercator_1SP");
            case 8 -> start("Lambert_Conformal_Conic") + parallels;
            case 9 -> start("Lambert_Conformal_Conic") + parameter("Standard_Parallel_1", latitude);
            case 10 -> start("Lambert_Azimuthal_Equal_Area");
            case 11 -> start("Albers") + parallels;
            case 13 -> start("Equidistant_Conic") + parallels;
            case 15 ->
                Math.abs(latitude) == 90
                        ? start("Stereographic")
                        : start(latitude > 0 ? "Stereographic_North_Pole" : "Stereographic_South_Pole")
                                + parameter("Standard_Parallel_1", latitude);
            case 16 -> start("Double_Stereographic");
            case 18 -> start("Cassini");
            case 26 -> start("New_Zealand_Map_Grid");
            case 9815 -> start("Hotine_Oblique_Mercator_Azimuth_Center") + angles();
            default ->
                throw GisProjection.unusable(
                        file, "the method " + keys.code(METHOD) + " of its geo keys is not supported", null);
        };
    }

    private String angles() {
        return parameter("Azimuth", keys.number(0, AZIMUTH))
                + parameter("XY_Plane_Rotation", keys.number(0, GRID_ANGLE, AZIMUTH));
    }

    private String start(String method) {
        return start(
                method,
                keys.number(0, EASTING),
                keys.number(0, NORTHING),
                keys.number(0, LONGITUDE),
                keys.number(0, LATITUDE),
                keys.number(1, SCALE));
    }

    private static String start(String method, double east, double north, double lon, double lat, double scale) {
        boolean centred = method.startsWith("Hotine") || method.startsWith("Rectified");
        return ",PROJECTION[\"" + method + "\"]" + parameter("False_Easting", east) + parameter("False_Northing", north)
                + parameter(centred ? "Longitude_Of_Center" : "Central_Meridian", lon)
                + parameter("Scale_Factor", scale)
                + parameter(centred ? "Latitude_Of_Center" : "Latitude_Of_Origin", lat);
    }

    private static String parameter(String name, double value) {
        return ",PARAMETER[\"" + name + "\"," + value + "]";
    }

    private double unit() {
        double size = switch ((int) keys.number(9001, LINEAR_UNIT)) {
            case 9001 -> 1;
            case 9002 -> 0.3048;
            case 9003 -> 1200.0 / 3937;
            case 9036 -> 1000;
            default -> keys.number(listedUnit(), LINEAR_UNIT_SIZE);
        };
        require(size > 0 && Double.isFinite(size), "its unit " + keys.code(LINEAR_UNIT) + " is unknown");
        return size;
    }

    /** A rare unit, such as Clarke's foot, is named beside the code of a system that has it. */
    private double listedUnit() {
        int code = keys.code(GeoKeys.PROJECTED_CODE);
        return code == 0 || Epsg.unitOf("EPSG:" + code) == 1 ? 0 : Epsg.unitOf("EPSG:" + code);
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw GisProjection.unusable(file, otherwise, null);
        }
    }
}
