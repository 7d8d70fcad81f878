package io.dfs4j.dfs.network;

/**
 * Where a series lies. Quantities that share a place have equal locations.
 *
 * @param kind what the series belongs to
 * @param id the id of the node or catchment, or the name of the reach; empty for the whole model
 * @param index the position of that node, catchment or reach in the network's list; -1 for the whole model
 * @param gridPoint the position among the reach's grid points, or -1
 * @param chainage the grid point's chainage, or NaN
 * @param structure the structure's id; empty for the other kinds
 * @param x the easting of the node, grid point or catchment's centre, in the file's projection, or NaN
 * @param y the northing, or NaN
 */
public record NetworkLocation(
        Kind kind, String id, int index, int gridPoint, double chainage, String structure, double x, double y) {

    /** What a series can belong to. */
    public enum Kind {
        /** A node. */
        NODE,
        /** A grid point of a reach. */
        REACH,
        /** One of the structures on a grid point. */
        STRUCTURE,
        /** A catchment. */
        CATCHMENT,
        /** The whole model. */
        GLOBAL
    }

    /**
     * {@return the location as mikeio1d writes it: an id, {@code reach:chainage} or {@code structure:reach:chainage}}
     * The chainage has six digits. Where a river is cut at a junction, the two ends have the same label.
     */
    public String label() {
        String point = gridPoint < 0 ? id : id + ":" + ChainageText.sixDigits(chainage);
        return kind == Kind.STRUCTURE ? structure + ":" + point : point;
    }

    /** {@return mikeio1d's name for the series of a quantity here, such as {@code Discharge:river:53100}} */
    public String seriesName(String quantity) {
        return kind == Kind.GLOBAL ? quantity : quantity + ":" + label();
    }
}
