package io.dfs4j.projections;

/** The New Zealand Map Grid: a complex polynomial, with the coefficients that define it (EPSG method 9811). */
final class NewZealandFormula extends IteratedFormula {
    private static final double[] ISOMETRIC = {
        0.6399175073,
        -0.1358797613,
        0.063294409,
        -0.02526853,
        0.0117879,
        -0.0055161,
        0.0026906,
        -0.001333,
        0.00067,
        -0.00034
    };
    private static final double[] REAL = {0.7557853228, 0.249204646, -0.001541739, -0.10162907, -0.26623489, -0.6870983
    };
    private static final double[] IMAGINARY = {0, 0.003371507, 0.041058560, 0.01727609, -0.36249218, -1.1651967};

    private final double radius;
    private final double originLat;

    NewZealandFormula(Ellipsoid shape, double originLat) {
        super(originLat);
        this.radius = shape.semiMajor();
        this.originLat = originLat;
    }

    @Override
    public ProjPoint forward(double lon, double lat) {
        // The series counts in units of 100,000 arc seconds.
        double offset = (lat - originLat) * 0.036;
        double psi = 0;
        for (int i = ISOMETRIC.length - 1; i >= 0; i--) {
            psi = (psi + ISOMETRIC[i]) * offset;
        }
        double lambda = Math.toRadians(lon);
        double north = 0;
        double east = 0;
        for (int i = REAL.length - 1; i >= 0; i--) {
            double re = north + REAL[i];
            double im = east + IMAGINARY[i];
            north = re * psi - im * lambda;
            east = re * lambda + im * psi;
        }
        return new ProjPoint(radius * east, radius * north);
    }
}
