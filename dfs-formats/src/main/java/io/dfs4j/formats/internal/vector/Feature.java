package io.dfs4j.formats.internal.vector;

import java.util.List;
import java.util.Map;

/**
 * One feature of a GIS file, in the file's own coordinates.
 *
 * @param parts x and y in turn, for each point, line or ring; holes are rings like the others
 * @param attributes as text, in the file's order
 */
public record Feature(Kind kind, List<double[]> parts, Map<String, String> attributes) {
    /** What the parts are. */
    public enum Kind {
        NOTHING,
        POINT,
        LINE,
        POLYGON
    }
}
