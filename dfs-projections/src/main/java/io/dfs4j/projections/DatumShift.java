package io.dfs4j.projections;

import java.util.Arrays;

/** A Helmert shift in the position vector convention: metres, radians, and a scale difference with no unit. */
record DatumShift(double dx, double dy, double dz, double rx, double ry, double rz, double scale) {
    static final DatumShift NONE = new DatumShift(0, 0, 0, 0, 0, 0, 0);

    private static final double ARC_SECOND = Math.toRadians(1.0 / 3600);
    private static final double PPM = 1e-6;

    DatumShift {
        double[] all = {dx, dy, dz, rx, ry, rz, scale};
        if (!Arrays.stream(all).allMatch(Double::isFinite) || scale <= -1) {
            throw new ProjectionException(
                    "A datum shift needs finite numbers and a scale difference above -1: " + Arrays.toString(all));
        }
    }

    /** From the seven numbers of TOWGS84, which counts in arc seconds and parts per million. */
    static DatumShift fromWkt(double[] v) {
        return new DatumShift(v[0], v[1], v[2], v[3] * ARC_SECOND, v[4] * ARC_SECOND, v[5] * ARC_SECOND, v[6] * PPM);
    }

    double[] toWkt() {
        return new double[] {dx, dy, dz, rx / ARC_SECOND, ry / ARC_SECOND, rz / ARC_SECOND, scale / PPM};
    }

    boolean sameAs(DatumShift other) {
        return Definition.close(toWkt(), other.toWkt());
    }

    XyzPoint apply(XyzPoint p) {
        double m = 1 + scale;
        return new XyzPoint(
                dx + m * (p.x() - rz * p.y() + ry * p.z()),
                dy + m * (rz * p.x() + p.y() - rx * p.z()),
                dz + m * (-ry * p.x() + rx * p.y() + p.z()));
    }

    /** Turns back by the opposite angles, as MIKE does. That is the inverse to the first order in the angles. */
    XyzPoint revert(XyzPoint p) {
        double m = 1 + scale;
        double x = (p.x() - dx) / m;
        double y = (p.y() - dy) / m;
        double z = (p.z() - dz) / m;
        return new XyzPoint(x + rz * y - ry * z, -rz * x + y + rx * z, ry * x - rx * y + z);
    }
}
