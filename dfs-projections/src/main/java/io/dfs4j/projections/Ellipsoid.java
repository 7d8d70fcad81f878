package io.dfs4j.projections;

/** The shape of the earth: the semi-major axis in metres, and the inverse flattening, which is 0 for a sphere. */
record Ellipsoid(String name, double semiMajor, double inverseFlattening) {
    static final Ellipsoid WGS_1984 = new Ellipsoid("WGS_1984", 6378137, 298.257223563);

    Ellipsoid {
        if (semiMajor <= 0 || (inverseFlattening != 0 && inverseFlattening <= 1)) {
            throw new ProjectionException("no ellipsoid has the semi-major axis " + semiMajor
                    + " and the inverse flattening " + inverseFlattening);
        }
    }

    double flattening() {
        return inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
    }

    double semiMinor() {
        return semiMajor * (1 - flattening());
    }

    double eccentricitySquared() {
        return flattening() * (2 - flattening());
    }

    /** The radius in metres of the parallel at a latitude in degrees. */
    double parallelRadius(double lat) {
        double sin = Math.sin(Math.toRadians(lat));
        return semiMajor * Math.cos(Math.toRadians(lat)) / Math.sqrt(1 - eccentricitySquared() * sin * sin);
    }

    /** Allows for rounded digits, and still tells WGS 84 from GRS 80, whose poles are 0.1 mm apart. */
    boolean sameShape(Ellipsoid other) {
        return Math.abs(semiMajor - other.semiMajor) < 1e-6 && Math.abs(semiMinor() - other.semiMinor()) < 1e-6;
    }
}
