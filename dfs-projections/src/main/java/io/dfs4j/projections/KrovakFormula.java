package io.dfs4j.projections;

import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

/** The Czech and Slovak projection: a conformal sphere, turned, and laid on a conformal cone (EPSG method 9819). */
final class KrovakFormula extends IteratedFormula {
    private final boolean eastNorth;
    private final double eccentricity;
    private final double azimuth;
    private final double parallel;
    private final double sphereRatio;
    private final double sphereOffset;
    private final double parallelRadius;

    KrovakFormula(Method.Krovak krovak, Ellipsoid shape, double originLat) {
        super(originLat);
        double e2 = shape.eccentricitySquared();
        double phi = toRadians(originLat);
        eastNorth = krovak.eastNorth();
        eccentricity = sqrt(e2);
        azimuth = toRadians(krovak.azimuth());
        parallel = toRadians(krovak.parallel());
        sphereRatio = sqrt(1 + e2 * Math.pow(cos(phi), 4) / (1 - e2));
        sphereOffset = isometric(asin(sin(phi) / sphereRatio), 0) - sphereRatio * isometric(phi, eccentricity);
        parallelRadius = shape.semiMinor() / (1 - e2 * sin(phi) * sin(phi)) / tan(parallel);
    }

    @Override
    public ProjPoint forward(double lon, double lat) {
        double u = atan(sinh(sphereOffset + sphereRatio * isometric(toRadians(lat), eccentricity)));
        double v = -sphereRatio * toRadians(lon);
        double turnedLat = asin(cos(azimuth) * sin(u) + sin(azimuth) * cos(u) * cos(v));
        double turnedLon = atan2(cos(u) * sin(v), cos(azimuth) * cos(u) * cos(v) - sin(azimuth) * sin(u));
        double cone = sin(parallel);
        double r = parallelRadius * exp(cone * (isometric(parallel, 0) - isometric(turnedLat, 0)));
        double south = r * cos(cone * turnedLon);
        double west = r * sin(cone * turnedLon);
        return eastNorth ? new ProjPoint(-west, -south) : new ProjPoint(south, west);
    }

    private static double isometric(double phi, double e) {
        return log(tan(Math.PI / 4 + phi / 2)) + e / 2 * log((1 - e * sin(phi)) / (1 + e * sin(phi)));
    }
}
