package io.dfs4j.projections;

import io.dfs4j.projections.Definition.Origin;
import io.dfs4j.projections.Method.Simple;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes a definition as ESRI WKT in metres and degrees, so that a GIS computes the same coordinates as we do. */
final class EsriWkt {
    private final Definition definition;
    private final Origin origin;
    private final StringBuilder text = new StringBuilder();

    private EsriWkt(Definition definition) {
        this.definition = definition;
        origin = definition.origin();
    }

    static String of(Definition definition) {
        return new EsriWkt(definition).write();
    }

    private String write() {
        Method method = definition.method();
        if (method == Simple.LONG_LAT || method == Simple.GEOGRAPHIC) {
            return geographic();
        }
        if (!definition.axes().equals(Axes.EAST_NORTH)) {
            throw impossible("its axes are not easting and northing");
        }
        if (method instanceof Simple simple) {
            simple(simple);
        } else if (method instanceof Method.Conic conic) {
            start(conic.cone().esriName).meridian("Central_Meridian");
            add("Standard_Parallel_1", conic.parallel1()).add("Standard_Parallel_2", conic.parallel2());
            latitude();
        } else if (method instanceof Method.Polar polar) {
            start(origin.lat() > 0 ? "Stereographic_North_Pole" : "Stereographic_South_Pole");
            meridian("Central_Meridian").add("Standard_Parallel_1", polar.parallel());
        } else if (method instanceof Method.Hotine hotine) {
            hotine(hotine);
        } else if (method instanceof Method.Krovak krovak) {
            start("Krovak").add("Pseudo_Standard_Parallel_1", krovak.parallel()).centre(krovak.azimuth());
            add("X_Scale", krovak.eastNorth() ? -1 : 1).add("Y_Scale", 1);
            add("XY_Plane_Rotation", krovak.eastNorth() ? 90 : 0);
        } else {
            throw impossible("ESRI WKT has no rotated pole");
        }
        return "PROJCS[\"" + word(definition.name()) + "\"," + geographic() + text + ",UNIT[\"Meter\",1.0]]";
    }

    private void simple(Simple method) {
        String meridian = "Central_Meridian";
        switch (method) {
            case TRANSVERSE_MERCATOR ->
                start("Transverse_Mercator").meridian(meridian).scale().latitude();
            case LAMBERT_TANGENT -> {
                start("Lambert_Conformal_Conic").meridian(meridian);
                add("Standard_Parallel_1", origin.lat()).scale().latitude();
            }
            case LAMBERT_AZIMUTHAL ->
                start("Lambert_Azimuthal_Equal_Area").meridian(meridian).latitude();
            case MERCATOR -> start("Mercator").meridian(meridian).add("Standard_Parallel_1", mercatorParallel());
            case WEB_MERCATOR -> {
                start("Mercator_Auxiliary_Sphere").meridian(meridian);
                add("Standard_Parallel_1", 0).add("Auxiliary_Sphere_Type", 0);
            }
            case STEREOGRAPHIC -> {
                start(Math.abs(origin.lat()) == 90 ? "Stereographic" : "Double_Stereographic");
                meridian(meridian).scale().latitude();
            }
            case CASSINI -> start("Cassini").meridian(meridian).scale().latitude();
            case NEW_ZEALAND ->
                start("New_Zealand_Map_Grid").meridian("Longitude_Of_Origin").latitude();
            default -> throw impossible("it has no place on earth");
        }
    }

    private void hotine(Method.Hotine hotine) {
        if (hotine.gridAngle() == hotine.azimuth()) {
            start("Hotine_Oblique_Mercator_Azimuth_" + (hotine.centred() ? "Center" : "Natural_Origin"));
            centre(hotine.azimuth());
        } else {
            start("Rectified_Skew_Orthomorphic_Natural_Origin").centre(hotine.azimuth());
            add("XY_Plane_Rotation", hotine.gridAngle());
        }
    }

    /** ESRI's Mercator has no scale factor, only the parallel at which the scale is true. */
    private double mercatorParallel() {
        if (origin.scale() < 0 || origin.scale() > 1) {
            throw impossible("it is true to scale at no parallel");
        }
        double k2 = origin.scale() * origin.scale();
        double e2 = definition.datum().ellipsoid().eccentricitySquared();
        return Math.toDegrees(Math.asin(Math.sqrt((1 - k2) / (1 - k2 * e2))));
    }

    private String geographic() {
        Datum datum = definition.datum();
        Ellipsoid shape = datum.ellipsoid();
        String name = word(datum.name()).replaceFirst("^D_", "");
        String shift = datum.toWgs84().sameAs(DatumShift.NONE)
                ? ""
                : Arrays.stream(datum.toWgs84().toWkt())
                        .mapToObj(EsriWkt::number)
                        .collect(Collectors.joining(",", ",TOWGS84[", "]"));
        return "GEOGCS[\"GCS_" + name + "\",DATUM[\"D_" + name + "\",SPHEROID[\"" + word(shape.name()) + "\","
                + number(shape.semiMajor()) + "," + number(shape.inverseFlattening()) + "]" + shift + "],PRIMEM[\""
                + word(datum.meridianName()) + "\"," + number(datum.meridian())
                + "],UNIT[\"Degree\",0.0174532925199433]]";
    }

    private EsriWkt start(String method) {
        text.append(",PROJECTION[\"").append(method).append("\"]");
        return add("False_Easting", origin.east()).add("False_Northing", origin.north());
    }

    private EsriWkt meridian(String name) {
        return add(name, origin.lon() - definition.datum().meridian());
    }

    private EsriWkt scale() {
        return add("Scale_Factor", origin.scale());
    }

    private void latitude() {
        add("Latitude_Of_Origin", origin.lat());
    }

    private void centre(double azimuth) {
        scale().add("Azimuth", azimuth).meridian("Longitude_Of_Center").add("Latitude_Of_Center", origin.lat());
    }

    private EsriWkt add(String name, double value) {
        text.append(",PARAMETER[\"" + name + "\"," + number(value) + "]");
        return this;
    }

    /** Fifteen digits drop the noise of a change of unit. */
    private static String number(double value) {
        String digits =
                new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
        return digits.contains(".") ? digits : digits + ".0";
    }

    private static String word(String name) {
        return name.replaceAll("[^A-Za-z0-9-]+", "_");
    }

    private ProjectionException impossible(String why) {
        return new ProjectionException("The projection '" + definition.name() + "' has no ESRI WKT: " + why);
    }
}
