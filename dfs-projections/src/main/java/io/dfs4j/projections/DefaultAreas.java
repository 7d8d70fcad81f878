package io.dfs4j.projections;

import io.dfs4j.projections.Method.Simple;

/** The areas that DHI's library gives as a projection's default. The numbers were fitted to its results. */
final class DefaultAreas {
    private DefaultAreas() {}

    static ProjArea of(MapProjection projection) {
        Definition definition = projection.definition();
        Method method = definition.method();
        Definition.Origin origin = definition.origin();
        if (method == Simple.LOCAL) {
            return new ProjArea(0, 0, 10_000, 10_000);
        } else if (method == Simple.NEW_ZEALAND) {
            return new ProjArea(2_000_000, 5_300_000, 3_000_000, 6_800_000);
        } else if (definition.isGeographic()) {
            return new ProjArea(-180, -60, 180, 81);
        } else if (method == Simple.WEB_MERCATOR || projection.getName().equals("Google Maps - Mercator")) {
            return between(projection, origin.lon() - 180, -60, origin.lon() + 180, 81);
        }
        boolean wide =
                method == Simple.CASSINI || (method instanceof Method.Conic c && c.cone() != Method.Cone.LAMBERT);
        double reach = wide ? 5 : 3;
        double lat = method instanceof Method.Polar polar ? Math.copySign(90, polar.parallel()) : origin.lat();
        if (Math.abs(lat) + reach > 90) {
            // Two corners say nothing about an area that holds a pole.
            ProjPoint pole = projection.geo2Proj(origin.lon(), Math.copySign(90, lat));
            ProjPoint rim = projection.geo2Proj(origin.lon(), lat - Math.copySign(reach, lat));
            double radius = Math.hypot(rim.east() - pole.east(), rim.north() - pole.north());
            return new ProjArea(
                    pole.east() - radius, pole.north() - radius, pole.east() + radius, pole.north() + radius);
        }
        return between(projection, origin.lon() - reach, lat - reach, origin.lon() + reach, lat + reach);
    }

    private static ProjArea between(MapProjection projection, double west, double south, double east, double north) {
        ProjPoint a = projection.geo2Proj(west, south);
        ProjPoint b = projection.geo2Proj(east, north);
        return new ProjArea(
                Math.min(a.east(), b.east()),
                Math.min(a.north(), b.north()),
                Math.max(a.east(), b.east()),
                Math.max(a.north(), b.north()));
    }
}
