package io.dfs4j.projections;

/** An ellipsoid and its place. The prime meridian is in degrees east of Greenwich. */
record Datum(String name, Ellipsoid ellipsoid, String meridianName, double meridian, DatumShift toWgs84) {
    static final Datum WGS_1984 = of(Ellipsoid.WGS_1984);

    /** A datum of which only the ellipsoid is known; ESRI names those after the ellipsoid. */
    static Datum of(Ellipsoid ellipsoid) {
        return of(ellipsoid.name(), ellipsoid);
    }

    static Datum of(String name, Ellipsoid ellipsoid) {
        return new Datum(name, ellipsoid, "Greenwich", 0, DatumShift.NONE);
    }

    boolean sameAs(Datum other) {
        return ellipsoid.sameShape(other.ellipsoid) && toWgs84.sameAs(other.toWgs84);
    }
}
