package io.dfs4j.dfs.network;

import java.util.List;
import java.util.Map;

/**
 * The shape of a river or pipe at a grid point. What its shape does not have is NaN or empty.
 *
 * @param id the modeller's name for it
 * @param shape which of the other components apply
 * @param centerLevel the level of the middle of a circle or an egg
 * @param diameter the diameter of a circle or an egg
 * @param width the width of a rectangle
 * @param height the height of a rectangle
 * @param points the outline of an open or a polygonal section, from the left
 * @param markers from a marker's number to an index into {@code points}: 1 is the left bank, 2 the lowest point, 3 the
 *     right bank, and 4 and 5 the left and right low-flow banks
 * @param line where an open section lies on the map
 */
public record CrossSection(
        String id,
        Shape shape,
        double centerLevel,
        double diameter,
        double width,
        double height,
        List<Point> points,
        Map<Integer, Integer> markers,
        List<MapPoint> line) {

    /** Copies the collections. */
    public CrossSection {
        points = List.copyOf(points);
        markers = Map.copyOf(markers);
        line = List.copyOf(line);
    }

    /**
     * A point of an outline.
     *
     * @param x the distance across
     * @param z the level
     */
    public record Point(double x, double z) {}

    /** The shapes of section. */
    public enum Shape {
        /** A surveyed channel. */
        OPEN,
        /** A closed outline. */
        POLYGON,
        /** A round pipe. */
        CIRCLE,
        /** An egg-shaped pipe. */
        EGG,
        /** A box culvert. */
        RECTANGLE,
        /** One that the model made from its neighbours, and did not store. */
        INTERPOLATED
    }
}
