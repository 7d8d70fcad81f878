package io.dfs4j.projections;

/**
 * The mathematics of one projection, with a scale factor of 1, no false origin, and longitudes in degrees from its
 * central meridian. A point that it cannot convert comes back as NaN.
 */
interface Formula {
    ProjPoint forward(double lon, double lat);

    GeoPoint inverse(double east, double north);
}
