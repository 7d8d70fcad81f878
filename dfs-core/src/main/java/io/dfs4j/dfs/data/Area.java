package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.naming.Notes;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A part of the map, in the coordinates of the dataset that it is used on. */
@FunctionalInterface
public interface Area {
    /** {@return whether a point is inside or on the edge} */
    boolean contains(double x, double y);

    /** {@return what to call the area, or an empty text} */
    default String name() {
        return "";
    }

    /** {@return a rectangle} */
    static Area box(double xMin, double yMin, double xMax, double yMax) {
        if (!(xMin <= xMax && yMin <= yMax)) {
            throw new IllegalArgumentException("Expected the least x and y of an area and then the greatest, but got "
                    + DoubleStream.of(xMin, yMin, xMax, yMax)
                            .mapToObj(Notes::number)
                            .collect(Collectors.joining(",")));
        }
        return (x, y) -> x >= xMin && x <= xMax && y >= yMin && y <= yMax;
    }
}
