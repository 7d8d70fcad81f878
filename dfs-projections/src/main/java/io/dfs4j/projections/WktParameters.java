package io.dfs4j.projections;

import io.dfs4j.projections.Definition.Origin;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The PARAMETER elements of a PROJCS, by their ESRI names, in metres and in degrees from Greenwich. */
final class WktParameters {
    private static final Map<String, String> SYNONYMS = Map.of(
            "longitude_of_center", "central_meridian",
            "longitude_of_origin", "central_meridian",
            "latitude_of_center", "latitude_of_origin",
            "rectified_grid_angle", "xy_plane_rotation");

    private final Map<String, Double> values = new HashMap<>();
    private final double metres;
    private final double degrees;
    private final double primeMeridian;

    WktParameters(Wkt system, double primeMeridian) {
        this.primeMeridian = primeMeridian;
        metres = unit(system);
        degrees = degrees(system.child("GEOGCS"));
        for (Wkt parameter : system.all("PARAMETER")) {
            double value = parameter.number(1);
            Double earlier = values.put(key(parameter.text(0)), value);
            if (earlier != null && earlier != value) {
                throw new ProjectionException("it has two values for " + parameter.text(0));
            }
        }
    }

    boolean has(String name) {
        return values.containsKey(key(name));
    }

    double number(String name) {
        Double value = values.get(key(name));
        if (value == null) {
            throw new ProjectionException("it lacks the parameter " + name);
        }
        return value;
    }

    double number(String name, double otherwise) {
        return has(name) ? number(name) : otherwise;
    }

    double angle(String name) {
        return number(name) * degrees;
    }

    double latitude(String name) {
        double lat = angle(name);
        if (Math.abs(lat) > 90 + 1e-9) {
            throw new ProjectionException("its " + name + " of " + lat + " degrees lies beyond the pole");
        }
        return Math.abs(lat) > 90 - 1e-9 ? Math.copySign(90, lat) : lat;
    }

    double longitude(String name) {
        return angle(name) + primeMeridian;
    }

    double scale() {
        return number("Scale_Factor", 1);
    }

    Origin origin() {
        return origin(latitude("Latitude_Of_Origin"), scale());
    }

    Origin origin(double lat, double scale) {
        if (scale == 0) {
            throw new ProjectionException("its scale factor is 0");
        }
        return new Origin(
                longitude("Central_Meridian"),
                lat,
                scale,
                number("False_Easting") * metres,
                number("False_Northing") * metres);
    }

    /** For a method that has no scale factor: MIKE would ignore one, and a GIS would apply it. */
    Origin unscaledOrigin(double lat) {
        if (scale() != 1) {
            throw new ProjectionException("its method takes no Scale_Factor other than 1");
        }
        return origin(lat, 1);
    }

    static String normalize(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    private static String key(String name) {
        String key = normalize(name);
        return SYNONYMS.getOrDefault(key, key);
    }

    /** The size in degrees of the unit of a GEOGCS. */
    static double degrees(Wkt geographic) {
        double given = Math.toDegrees(unit(geographic));
        // The size of a degree is written with as few as seven digits.
        return Math.abs(given - 1) < 1e-6 ? 1 : given;
    }

    static double unit(Wkt system) {
        double size = system.child("UNIT").number(1);
        if (size <= 0) {
            throw new ProjectionException("the UNIT of its " + system.keyword() + " has the size " + size);
        }
        return size;
    }
}
