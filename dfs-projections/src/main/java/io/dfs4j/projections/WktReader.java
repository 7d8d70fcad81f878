package io.dfs4j.projections;

import io.dfs4j.projections.Definition.Origin;
import io.dfs4j.projections.Method.Cone;
import io.dfs4j.projections.Method.Simple;
import java.util.Arrays;

/**
 * Gives WKT 1, as ESRI, GDAL or MIKE writes it, the meaning that it has in MIKE. Where DHI's library and a GIS would
 * put a point in quite different places, nothing tells which one made the file, and the text is refused.
 */
final class WktReader {
    private static final String LATITUDE = "Latitude_Of_Origin";
    private static final String PARALLEL_1 = "Standard_Parallel_1";
    private static final String PARALLEL_2 = "Standard_Parallel_2";
    private static final String ROTATION = "XY_Plane_Rotation";

    private final Wkt system;
    private final Datum datum;
    private final WktParameters given;
    private final Axes axes;

    private WktReader(Wkt system) {
        this.system = system;
        datum = datum(system.child("GEOGCS"));
        given = new WktParameters(system, datum.meridian());
        axes = Axes.of(system.all("AXIS"));
    }

    static Definition read(Wkt root) {
        return switch (root.keyword()) {
            case "GEOGCS" -> new Definition(root.text(0), datum(root), Simple.GEOGRAPHIC, Origin.ZERO);
            case "PROJCS" -> new WktReader(root).projected();
            default -> throw new ProjectionException("only PROJCS and GEOGCS are supported, not " + root.keyword());
        };
    }

    private static Datum datum(Wkt geographic) {
        Wkt datum = geographic.child("DATUM");
        Wkt spheroid = datum.child("SPHEROID");
        Ellipsoid ellipsoid = new Ellipsoid(spheroid.text(0), spheroid.number(1), spheroid.number(2));
        // MIKE calls the system "Unused" when it knows only the ellipsoid, and the datum's name then means nothing.
        String name = geographic.text(0).equals("Unused") ? ellipsoid.name() : datum.text(0);
        // ESRI, GDAL and MIKE all give the prime meridian in degrees, also where the unit is the grad.
        Wkt meridian = geographic.child("PRIMEM");
        DatumShift shift = datum.find("TOWGS84").map(WktReader::shift).orElse(DatumShift.NONE);
        return new Datum(name, ellipsoid, meridian.text(0), meridian.number(1), shift);
    }

    private static DatumShift shift(Wkt element) {
        int count = element.values().size();
        require(count == 3 || count == 7, "TOWGS84 takes 3 or 7 numbers, not " + count);
        double[] values = new double[7];
        Arrays.setAll(values, i -> i < count ? element.number(i) : 0);
        return DatumShift.fromWkt(values);
    }

    private Definition projected() {
        require(system.all("EXTENSION").isEmpty(), "its EXTENSION may change its meaning, and MIKE ignores that");
        String method = system.child("PROJECTION").text(0);
        return switch (WktParameters.normalize(method)) {
            case "transverse_mercator", "transverse_mercator_complex", "gauss_kruger" ->
                define(Simple.TRANSVERSE_MERCATOR, given.origin());
            case "transverse_mercator_south_orientated" -> southOrientated();
            case "lambert_conformal_conic", "lambert_conformal_conic_2sp" ->
                given.has(PARALLEL_2) ? conic(Cone.LAMBERT) : lambertTangent();
            case "lambert_conformal_conic_1sp" -> lambertTangent();
            case "albers", "albers_conic_equal_area" -> conic(Cone.ALBERS);
            case "equidistant_conic" -> conic(Cone.EQUIDISTANT);
            case "lambert_azimuthal_equal_area" -> unscaled(Simple.LAMBERT_AZIMUTHAL);
            case "cassini", "cassini_soldner" -> unscaled(Simple.CASSINI);
            case "new_zealand_map_grid" -> unscaled(Simple.NEW_ZEALAND);
            case "mercator", "mercator_2sp" -> mercator(scaleOfParallel());
            case "mercator_1sp" -> mercator(given.scale());
            case "mercator_auxiliary_sphere" -> webMercator();
            case "stereographic", "double_stereographic", "oblique_stereographic" ->
                define(Simple.STEREOGRAPHIC, given.origin());
            case "polar_stereographic" -> polarByLatitude();
            case "stereographic_north_pole" -> polar(given.latitude(PARALLEL_1), 90);
            case "stereographic_south_pole" -> polar(given.latitude(PARALLEL_1), -90);
            case "hotine_oblique_mercator",
                    "hotine_oblique_mercator_azimuth_natural_origin",
                    "rectified_skew_orthomorphic_natural_origin" -> hotine(false);
            case "hotine_oblique_mercator_azimuth_center" -> hotine(true);
            case "krovak" -> krovak();
            case "rotated_longitude_latitude" -> rotatedPole();
            default -> throw new ProjectionException("the method " + method + " is not supported");
        };
    }

    private Definition define(Method method, Origin origin) {
        return new Definition(system.text(0), datum, method, origin, axes);
    }

    private Definition unscaled(Method method) {
        return define(method, given.unscaledOrigin(given.latitude(LATITUDE)));
    }

    private Definition southOrientated() {
        Origin origin = given.origin();
        require(
                axes.eastSign() < 0 && axes.northSign() < 0 && origin.east() == 0 && origin.north() == 0,
                "Transverse_Mercator_South_Orientated needs AXIS elements for west and south, and no false origin");
        return define(Simple.TRANSVERSE_MERCATOR, origin);
    }

    private Definition conic(Cone cone) {
        return unscaled(new Method.Conic(cone, given.latitude(PARALLEL_1), given.latitude(PARALLEL_2)));
    }

    private Definition lambertTangent() {
        require(
                !given.has(PARALLEL_1) || Math.abs(given.latitude(PARALLEL_1) - given.latitude(LATITUDE)) < 1e-8,
                "its only standard parallel is not its " + LATITUDE);
        return define(Simple.LAMBERT_TANGENT, given.origin());
    }

    private double scaleOfParallel() {
        require(given.scale() == 1, "it has both a standard parallel and a Scale_Factor");
        Ellipsoid ellipsoid = datum.ellipsoid();
        return ellipsoid.parallelRadius(given.latitude(PARALLEL_1)) / ellipsoid.semiMajor();
    }

    private Definition mercator(double scale) {
        require(given.number(LATITUDE, 0) == 0, "Mercator takes no " + LATITUDE + " other than 0");
        return define(Simple.MERCATOR, given.origin(0, scale));
    }

    private Definition webMercator() {
        require(
                given.number("Auxiliary_Sphere_Type", 0) == 0 && given.number(PARALLEL_1, 0) == 0,
                "Mercator_Auxiliary_Sphere needs 0 as its Auxiliary_Sphere_Type and " + PARALLEL_1);
        return define(Simple.WEB_MERCATOR, given.unscaledOrigin(0));
    }

    private Definition polarByLatitude() {
        double lat = given.latitude(LATITUDE);
        return Math.abs(lat) == 90 ? define(Simple.STEREOGRAPHIC, given.origin()) : polar(lat, Math.copySign(90, lat));
    }

    private Definition polar(double parallel, double pole) {
        require(parallel * pole > 0, "its standard parallel is not in the hemisphere of its pole");
        return define(new Method.Polar(parallel), given.unscaledOrigin(pole));
    }

    private Definition hotine(boolean centred) {
        double azimuth = given.angle("Azimuth");
        double gridAngle = given.has(ROTATION) ? given.angle(ROTATION) : azimuth;
        require(
                !centred || gridAngle == azimuth,
                "Hotine_Oblique_Mercator_Azimuth_Center with a grid angle that is not its azimuth is not supported");
        return define(new Method.Hotine(azimuth, gridAngle, centred), given.origin());
    }

    private Definition krovak() {
        double xScale = given.number("X_Scale");
        double rotation = given.number(ROTATION);
        boolean eastNorth = xScale == -1 && rotation == 90;
        require(
                given.number("Y_Scale") == 1 && (eastNorth || (xScale == 1 && rotation == 0)),
                "Krovak needs -1, 1, 90 or 1, 1, 0 as its X_Scale, Y_Scale and " + ROTATION);
        double parallel = given.latitude("Pseudo_Standard_Parallel_1");
        return define(new Method.Krovak(given.angle("Azimuth"), parallel, eastNorth), given.origin());
    }

    private Definition rotatedPole() {
        require(datum.ellipsoid().flattening() == 0, "Rotated_Longitude_Latitude is supported only on a sphere");
        double lat = given.latitude("Latitude_Of_South_Pole") + 90;
        Origin origin = new Origin(given.longitude("Longitude_Of_South_Pole"), lat, 1, 0, 0);
        return define(new Method.RotatedPole(given.angle("Angle_Of_Rotation")), origin);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ProjectionException(otherwise);
        }
    }
}
