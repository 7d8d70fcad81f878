package io.dfs4j.cli.plot;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.awt.geom.Rectangle2D;

/**
 * What the two axes of a map show.
 *
 * @param xScale the length on the ground of a unit of x, over that of a unit of y; NaN if they do not compare
 * @param divisor what the coordinates are divided by for their labels, such as 1000 for kilometres
 */
record MapAxes(String xLabel, String yLabel, double xScale, double divisor) {
    static final double KILOMETRES_FROM = 5000;

    static MapAxes of(CoordinateSystem system, Rectangle2D bounds) {
        if (system.isGeographic()) {
            // Equal lengths at the middle latitude, unless the map is near a pole, where nothing would be left.
            double scale = Math.max(0.2, Math.cos(Math.toRadians(bounds.getCenterY())));
            return new MapAxes("Longitude (°E)", "Latitude (°N)", scale, 1);
        }
        boolean large = Math.max(bounds.getWidth(), bounds.getHeight()) * metresIn(system) >= KILOMETRES_FROM;
        String unit = large ? " (km)" : " (m)";
        if (system.isLocal()) {
            return new MapAxes("x" + unit, "y" + unit, 1, (large ? 1000 : 1) / metresIn(system));
        }
        return new MapAxes("Easting" + unit, "Northing" + unit, 1, (large ? 1000 : 1) / metresIn(system));
    }

    static MapAxes unscaled(String xLabel, String yLabel) {
        return new MapAxes(xLabel, yLabel, Double.NaN, 1);
    }

    static double metresIn(CoordinateSystem system) {
        return new UnitConverter(system.unit(), EumUnit.METER).getFactor();
    }
}
