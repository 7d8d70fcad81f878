package io.dfs4j.cli.plot;

import io.dfs4j.projections.MapProjection;
import java.awt.geom.Rectangle2D;

/**
 * What the two axes of a map show.
 *
 * @param xScale the length on the ground of a unit of x, over that of a unit of y; NaN if they do not compare
 * @param divisor what the coordinates are divided by for their labels, such as 1000 for kilometres
 */
record MapAxes(String xLabel, String yLabel, double xScale, double divisor) {
    static final double KILOMETRES_FROM = 5000;

    static MapAxes of(String projection, Rectangle2D bounds) {
        if (MapProjection.isGeographical(projection)) {
            // Equal lengths at the middle latitude, unless the map is near a pole, where nothing would be left.
            double scale = Math.max(0.2, Math.cos(Math.toRadians(bounds.getCenterY())));
            return new MapAxes("Longitude (°E)", "Latitude (°N)", scale, 1);
        }
        boolean large = Math.max(bounds.getWidth(), bounds.getHeight()) >= KILOMETRES_FROM;
        String unit = large ? " (km)" : " (m)";
        if (projection.isBlank() || MapProjection.isLocal(projection)) {
            return new MapAxes("x" + unit, "y" + unit, 1, large ? 1000 : 1);
        }
        return new MapAxes("Easting" + unit, "Northing" + unit, 1, large ? 1000 : 1);
    }

    static MapAxes unscaled(String xLabel, String yLabel) {
        return new MapAxes(xLabel, yLabel, Double.NaN, 1);
    }
}
