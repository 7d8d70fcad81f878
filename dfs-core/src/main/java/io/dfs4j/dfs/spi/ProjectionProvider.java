package io.dfs4j.dfs.spi;

/** Computes with map projections. {@code dfs-projections} supplies it through {@link java.util.ServiceLoader}. */
public interface ProjectionProvider {
    /**
     * {@return longitude, latitude and heading from true north, all in degrees, of a projected origin}
     *
     * @param orientation degrees clockwise from the projection's north
     */
    double[] toGeographicOrigin(String projection, double easting, double northing, double orientation);

    /** {@return longitude and latitude, in degrees, of the point that a projection is centred on} */
    double[] projectionOrigin(String projection);

    /** {@return the WKT of a code such as {@code EPSG:25832}} */
    default String expandCode(String code) {
        throw new IllegalArgumentException("The projection " + code + " is a code, and no table of codes is at hand");
    }

    /**
     * {@return the inverse of {@link #toGeographicOrigin}: easting, northing and degrees from the projection's north}
     *
     * @throws IllegalArgumentException if the projection is not supported, or the point is off its map
     */
    default double[] toProjectedOrigin(String projection, double longitude, double latitude, double heading) {
        throw new IllegalArgumentException("This provider cannot project a point into " + projection);
    }

    /** {@return whether two projection strings mean the same} */
    default boolean areIdentical(String first, String second) {
        return first.equals(second);
    }
}
