package io.dfs4j.projections;

import io.dfs4j.projections.Method.Simple;
import java.util.HashMap;
import java.util.Map;

/** Finds the formula for a definition: in SIS, or among the three that SIS lacks. */
final class Formulas {
    private static final String LATITUDE = "latitude_of_origin";

    private Formulas() {}

    static Formula of(Definition definition) {
        Method method = definition.method();
        Ellipsoid shape = definition.datum().ellipsoid();
        double lat = definition.origin().lat();
        if (method instanceof Method.Conic conic) {
            return conic(conic, shape, lat);
        }
        if (method instanceof Method.Polar polar) {
            return sis("Polar Stereographic (variant B)", shape, Map.of("standard_parallel_1", polar.parallel()));
        }
        if (method instanceof Method.Hotine hotine) {
            return hotine(hotine, shape, lat);
        }
        if (method instanceof Method.Krovak krovak) {
            return new KrovakFormula(krovak, shape, lat);
        }
        if (method instanceof Method.RotatedPole pole) {
            return new Sis(
                    "South pole rotation",
                    Map.of(
                            "grid_south_pole_latitude",
                            lat - 90,
                            "grid_south_pole_longitude",
                            0.0,
                            "grid_south_pole_angle",
                            pole.angle()));
        }
        Map<String, Double> origin = Map.of(LATITUDE, lat);
        return switch ((Simple) method) {
            case LOCAL, LONG_LAT, GEOGRAPHIC -> throw new IllegalStateException(method + " needs no formula");
            case TRANSVERSE_MERCATOR -> sis("Transverse Mercator", shape, origin);
            case LAMBERT_TANGENT -> sis("Lambert Conic Conformal (1SP)", shape, origin);
            case LAMBERT_AZIMUTHAL -> sis("Lambert Azimuthal Equal Area", shape, Map.of("latitude_of_center", lat));
            case MERCATOR -> sis("Mercator (variant A)", shape, Map.of());
            case WEB_MERCATOR -> sis("Popular Visualisation Pseudo Mercator", shape, Map.of());
            case STEREOGRAPHIC ->
                sis(Math.abs(lat) == 90 ? "Polar Stereographic (variant A)" : "Oblique Stereographic", shape, origin);
            case CASSINI -> sis("Cassini-Soldner", shape, origin);
            case NEW_ZEALAND -> new NewZealandFormula(shape, lat);
        };
    }

    private static Formula conic(Method.Conic conic, Ellipsoid shape, double lat) {
        Map<String, Double> parameters = Map.of(
                "Latitude of false origin", lat,
                "standard_parallel_1", conic.parallel1(),
                "standard_parallel_2", conic.parallel2());
        return switch (conic.cone()) {
            case LAMBERT -> sis("Lambert Conic Conformal (2SP)", shape, parameters);
            case ALBERS -> sis("Albers Equal Area", shape, parameters);
            case EQUIDISTANT ->
                new EquidistantConicFormula(conic, shape, lat, sis("Transverse Mercator", shape, Map.of()));
        };
    }

    private static Formula hotine(Method.Hotine hotine, Ellipsoid shape, double lat) {
        return sis(
                hotine.centred() ? "Hotine Oblique Mercator (variant B)" : "Hotine Oblique Mercator (variant A)",
                shape,
                Map.of(
                        "latitude_of_center",
                        lat,
                        "longitude_of_center",
                        0.0,
                        "azimuth",
                        Math.IEEEremainder(hotine.azimuth(), 360),
                        "rectified_grid_angle",
                        Math.IEEEremainder(hotine.gridAngle(), 360)));
    }

    private static Formula sis(String method, Ellipsoid shape, Map<String, Double> parameters) {
        Map<String, Double> all = new HashMap<>(parameters);
        all.put("semi_major", shape.semiMajor());
        all.put("semi_minor", shape.semiMinor());
        return new Sis(method, all);
    }
}
