package io.dfs4j.projections;

import io.dfs4j.projections.Definition.Origin;
import io.dfs4j.projections.Method.Simple;
import org.jspecify.annotations.Nullable;

/** A definition at work: its formula with the origin, scale and axes around it, and a check of every point. */
final class Projector {
    private static final double MINUTE = 1.0 / 60;
    /** Metres; well above the error of any series in its usual range. */
    private static final double OFF_THE_MAP = 1000;

    final Definition definition;
    private final Origin origin;
    private final @Nullable Formula formula;
    private volatile @Nullable Sis geocentric;

    Projector(Definition definition) {
        this.definition = definition;
        origin = definition.origin();
        try {
            formula = definition.isProjected() ? Formulas.of(definition) : null;
        } catch (ProjectionException e) {
            throw Definition.unusable(definition.name(), e);
        }
    }

    ProjPoint forward(double lon, double lat) {
        ProjPoint point = forwardOrNaN(lon, lat);
        check(Double.isFinite(point.east() + point.north()), lon, lat);
        return point;
    }

    GeoPoint inverse(double east, double north) {
        GeoPoint point = inverseOrNaN(east, north);
        check(Double.isFinite(point.lon() + point.lat()), east, north);
        return point;
    }

    ProjPoint forwardOrNaN(double lon, double lat) {
        if (formula == null) {
            return new ProjPoint(lon - definition.datum().meridian(), lat);
        }
        if (Math.abs(lat) > 90) {
            return new ProjPoint(Double.NaN, Double.NaN);
        }
        ProjPoint p = formula.forward(fromCentre(lon), lat);
        return definition
                .axes()
                .apply(origin.east() + origin.scale() * p.east(), origin.north() + origin.scale() * p.north());
    }

    GeoPoint inverseOrNaN(double east, double north) {
        if (formula == null) {
            return new GeoPoint(east + definition.datum().meridian(), north);
        }
        ProjPoint p = definition.axes().revert(east, north);
        double x = (p.east() - origin.east()) / origin.scale();
        double y = (p.north() - origin.north()) / origin.scale();
        GeoPoint geo = formula.inverse(x, y);
        // Off the map, as beyond a pole, an inverse can give a likely but wrong position. It does not lead back.
        ProjPoint back = formula.forward(geo.lon(), geo.lat());
        return Math.abs(back.east() - x) + Math.abs(back.north() - y) < OFF_THE_MAP
                ? new GeoPoint(origin.lon() + geo.lon(), geo.lat())
                : new GeoPoint(Double.NaN, Double.NaN);
    }

    double convergence(double lon, double lat) {
        if (formula == null) {
            return 0;
        }
        double angle = definition.method() == Simple.TRANSVERSE_MERCATOR
                ? transverseConvergence(Math.toRadians(fromCentre(lon)), Math.toRadians(lat))
                : measuredConvergence(formula, fromCentre(lon), lat);
        check(Math.abs(lat) <= 90 && Double.isFinite(angle), lon, lat);
        return Math.toDegrees(angle);
    }

    /**
     * The textbook series, cut after the fifth power as in MIKE. The orientation in a file was computed with it, so
     * the exact angle would turn a grid that lies far from the central meridian.
     */
    private double transverseConvergence(double lambda, double phi) {
        double e2 = definition.datum().ellipsoid().eccentricitySquared();
        double sin = Math.sin(phi);
        double cos2 = 1 - sin * sin;
        double eta2 = e2 / (1 - e2) * cos2;
        double l2 = lambda * lambda;
        double third = l2 * cos2 / 3 * (1 + 3 * eta2 + 2 * eta2 * eta2);
        double fifth = l2 * l2 * cos2 / 15 * (2 * cos2 - sin * sin);
        return lambda * sin * (1 + third + fifth);
    }

    /** MIKE takes true north as the chord to the point one minute further north, not as the tangent. So must we. */
    private static double measuredConvergence(Formula formula, double lon, double lat) {
        ProjPoint south = formula.forward(lon, Math.min(90 - MINUTE, lat));
        ProjPoint north = formula.forward(lon, Math.min(90, lat + MINUTE));
        return Math.atan2(south.east() - north.east(), north.north() - south.north());
    }

    XyzPoint toXyz(double lon, double lat, double height) {
        XyzPoint p = geocentric().toXyz(lon, lat, height);
        check(Math.abs(lat) <= 90 && Double.isFinite(lon), lon, lat);
        return p;
    }

    GeoHeightPoint fromXyz(double x, double y, double z) {
        return geocentric().fromXyz(x, y, z);
    }

    private Sis geocentric() {
        Sis known = geocentric;
        if (known == null) {
            if (!definition.hasDatum()) {
                throw new ProjectionException("The projection '" + definition.name()
                        + "' has no datum, which geocentric coordinates and datum shifts need");
            }
            known = Sis.geocentric(definition.datum().ellipsoid());
            geocentric = known;
        }
        return known;
    }

    private double fromCentre(double lon) {
        return Math.IEEEremainder(lon - origin.lon(), 360);
    }

    /** NaN stands for "no value" in users' arrays, and passes through. */
    private void check(boolean converted, double first, double second) {
        if (!converted && !Double.isNaN(first) && !Double.isNaN(second)) {
            throw new ProjectionException("The point (" + first + ", " + second
                    + ") lies outside the range of the projection '" + definition.name() + "'");
        }
    }
}
