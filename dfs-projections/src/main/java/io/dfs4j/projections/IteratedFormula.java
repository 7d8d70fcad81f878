package io.dfs4j.projections;

/** A formula whose inverse is found from its forward direction, by Newton's method. */
abstract class IteratedFormula implements Formula {
    private static final double STEP = 1e-6;

    private final double startLat;

    IteratedFormula(double startLat) {
        this.startLat = startLat;
    }

    @Override
    public final GeoPoint inverse(double east, double north) {
        double lon = 0;
        double lat = startLat;
        for (int i = 0; i < 40; i++) {
            ProjPoint here = forward(lon, lat);
            ProjPoint alongLon = forward(lon + STEP, lat);
            ProjPoint alongLat = forward(lon, lat + STEP);
            double a = alongLon.east() - here.east();
            double b = alongLat.east() - here.east();
            double c = alongLon.north() - here.north();
            double d = alongLat.north() - here.north();
            double factor = STEP / (a * d - b * c);
            double dLon = factor * (d * (east - here.east()) - b * (north - here.north()));
            double dLat = factor * (a * (north - here.north()) - c * (east - here.east()));
            double length = Math.hypot(dLon, dLat);
            // Short steps keep the search from jumping over a pole.
            double damping = Math.min(1, 10 / length);
            lon += damping * dLon;
            lat += damping * dLat;
            if (length < 1e-10) {
                return new GeoPoint(lon, lat);
            }
        }
        return new GeoPoint(Double.NaN, Double.NaN);
    }
}
