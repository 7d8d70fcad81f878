package io.dfs4j.projections;

import java.util.Arrays;
import java.util.Map;
import org.apache.sis.referencing.operation.transform.DefaultMathTransformFactory;
import org.apache.sis.referencing.operation.transform.MathTransformBuilder;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * One transform of Apache SIS, and our only use of that library. It is built from a method's name and numbers alone:
 * reference systems and authority codes are what make SIS look for an EPSG database, and log that it found none.
 */
final class Sis implements Formula {
    private final MathTransform forward;
    private final MathTransform inverse;

    Sis(String method, Map<String, Double> parameters) {
        try {
            MathTransformBuilder builder =
                    DefaultMathTransformFactory.provider().builder(method);
            parameters.forEach(
                    (name, value) -> builder.parameters().parameter(name).setValue(value));
            forward = builder.create();
            inverse = forward.inverse();
        } catch (FactoryException | NoninvertibleTransformException | IllegalArgumentException e) {
            throw new ProjectionException("its parameters do not suit " + method + ": " + e.getMessage(), e);
        }
    }

    /** The conversion between longitude, latitude and height, and coordinates from the centre of the ellipsoid. */
    static Sis geocentric(Ellipsoid ellipsoid) {
        return new Sis(
                "Ellipsoid_To_Geocentric",
                Map.of("semi_major", ellipsoid.semiMajor(), "semi_minor", ellipsoid.semiMinor()));
    }

    @Override
    public ProjPoint forward(double lon, double lat) {
        double[] point = transform(forward, lon, lat);
        return new ProjPoint(point[0], point[1]);
    }

    @Override
    public GeoPoint inverse(double east, double north) {
        double[] point = transform(inverse, east, north);
        return new GeoPoint(point[0], point[1]);
    }

    XyzPoint toXyz(double lon, double lat, double height) {
        double[] point = transform(forward, lon, lat, height);
        return new XyzPoint(point[0], point[1], point[2]);
    }

    GeoHeightPoint fromXyz(double x, double y, double z) {
        double[] point = transform(inverse, x, y, z);
        return new GeoHeightPoint(point[0], point[1], point[2]);
    }

    private static double[] transform(MathTransform transform, double... point) {
        try {
            transform.transform(point, 0, point, 0, 1);
        } catch (TransformException | AssertionError outsideItsDomain) {
            // With assertions on, as in users' tests, SIS fails one of its own far off the map.
            Arrays.fill(point, Double.NaN);
        }
        return point;
    }
}
