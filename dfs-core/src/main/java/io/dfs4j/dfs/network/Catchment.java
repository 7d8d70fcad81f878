package io.dfs4j.dfs.network;

import java.util.List;

/**
 * An area whose runoff is computed.
 *
 * @param id text, even when it is all digits
 * @param name the id, if the file gives no other
 * @param type the runoff model, such as {@code Time Area}
 * @param area in {@link Network#areaUnit}
 * @param x the easting of the centre, in the file's projection, or NaN
 * @param y the northing of the centre, or NaN
 * @param outline as stored: it can be empty, and its last point need not repeat the first
 */
public record Catchment(String id, String name, String type, double area, double x, double y, List<MapPoint> outline) {
    /** Copies the list. */
    public Catchment {
        outline = List.copyOf(outline);
    }
}
