package io.dfs4j.projections;

/** The box around a grid in the turned coordinates of another projection, with the size of a cell there. */
final class GridEnvelope {
    /** The inside is sampled as well as the edges, since an extreme such as a pole can lie there. */
    private static final int SAMPLES = 256;

    private final PlacedGrid source;
    private final Reprojector datum;
    private final Cartography target;
    /** The cells of a global grid reach half a cell beyond the poles, where no formula can follow. */
    private final boolean endsAtPoles;

    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;

    GridEnvelope(PlacedGrid source, Reprojector datum, double orientationProj) {
        this.source = source;
        this.datum = datum;
        MapProjection projection = new MapProjection(datum.getProjectionStringTarget());
        endsAtPoles = datum.getDoDatumConversions() || projection.definition().isProjected();
        ProjPoint origin = projection.geo2Proj(
                projection.getOrigin().lon(), projection.getOrigin().lat());
        target = Cartography.createProjOrigin(
                projection.getProjectionString(), origin.east(), origin.north(), orientationProj);
        double margin = source.margin();
        for (int k = 0; k <= SAMPLES; k++) {
            for (int j = 0; j <= SAMPLES; j++) {
                XyPoint point = inTarget(
                        margin + (source.xCount() - 2 * margin) * j / SAMPLES,
                        margin + (source.yCount() - 2 * margin) * k / SAMPLES);
                minX = Math.min(minX, point.x());
                maxX = Math.max(maxX, point.x());
                minY = Math.min(minY, point.y());
                maxY = Math.max(maxY, point.y());
            }
        }
    }

    /** An axis that covers the box with cells as large as the middle one of the source. */
    GridAxis keepingCellSize() {
        double j = source.xCount() / 2.0;
        double k = source.yCount() / 2.0;
        double dx = distance(inTarget(j - 0.5, k), inTarget(j + 0.5, k));
        double dy = distance(inTarget(j, k - 0.5), inTarget(j, k + 0.5));
        return new GridAxis(count(maxX - minX, dx), 0, dx, count(maxY - minY, dy), 0, dy);
    }

    /** An axis that divides the box into so many cells. */
    GridAxis dividedInto(int xCount, int yCount) {
        return new GridAxis(xCount, 0, (maxX - minX) / xCount, yCount, 0, (maxY - minY) / yCount);
    }

    /** Coordinates that start at the lower left corner of the box. */
    Cartography corner() {
        ProjPoint corner = target.xy2Proj(minX, minY);
        return Cartography.createProjOrigin(
                target.getProjectionString(), corner.east(), corner.north(), target.getOrientationProj());
    }

    private XyPoint inTarget(double j, double k) {
        ProjPoint point = source.position().at(j, k);
        GeoPoint geo = source.projection().proj2Geo(point.east(), point.north());
        XyPoint shifted = datum.convert(geo.lon(), endsAtPoles ? Math.max(-90, Math.min(90, geo.lat())) : geo.lat());
        // A datum shift wraps at the date line, and the box must not be cut there.
        double lon = shifted.x() + 360 * Math.rint((geo.lon() - shifted.x()) / 360);
        return target.geo2Xy(lon, shifted.y());
    }

    private static double distance(XyPoint a, XyPoint b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }

    /** Rounds up, but not for the sake of rounding errors. */
    private static int count(double length, double step) {
        return (int) Math.max(1, Math.ceil(length / step - 1e-3));
    }
}
