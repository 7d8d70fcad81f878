package io.dfs4j.dfs.dfsu;

/** The area inside an outline, whichever way round it goes. */
final class OutlineAreas {
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double POLAR_RADIUS = 6378137 * (1 - FLATTENING);
    private static final double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));

    private OutlineAreas() {}

    /** A fan of triangles around the first node, so that large map coordinates cost no digits. */
    static double onMap(Connectivity outlines, int element, double[] x, double[] y) {
        double twice = 0;
        for (int corner = 2; corner < outlines.getNodeCount(element); corner++) {
            int o = outlines.getNodeIndex(element, 0);
            int a = outlines.getNodeIndex(element, corner - 1);
            int b = outlines.getNodeIndex(element, corner);
            twice += (x[a] - x[o]) * (y[b] - y[o]) - (x[b] - x[o]) * (y[a] - y[o]);
        }
        return Math.abs(twice) / 2;
    }

    /**
     * Adds up, by Simpson's rule, the area between each edge and the parallel of the first node. Edges are straight in
     * longitude and latitude, and take the short way across the date line.
     */
    static double onEllipsoid(Connectivity outlines, int element, double[] longitude, double[] latitude) {
        int count = outlines.getNodeCount(element);
        if (count < 3) {
            return 0;
        }
        int a = outlines.getNodeIndex(element, 0);
        double base = zone(latitude[a]);
        double atA = 0;
        double sum = 0;
        for (int corner = 1; corner <= count; corner++) {
            int b = outlines.getNodeIndex(element, corner % count);
            double atB = zone(latitude[b]) - base;
            double halfway = zone((latitude[a] + latitude[b]) / 2) - base;
            sum += Math.toRadians(Math.IEEEremainder(longitude[b] - longitude[a], 360)) * (atA + 4 * halfway + atB) / 6;
            a = b;
            atA = atB;
        }
        return Math.abs(sum);
    }

    /** The m² between the equator and a parallel, for each radian of longitude. */
    private static double zone(double latitude) {
        double s = ECCENTRICITY * Math.sin(Math.toRadians(latitude));
        double atanh = (Math.log1p(s) - Math.log1p(-s)) / 2;
        return POLAR_RADIUS * POLAR_RADIUS * (s / (1 - s * s) + atanh) / (2 * ECCENTRICITY);
    }
}
