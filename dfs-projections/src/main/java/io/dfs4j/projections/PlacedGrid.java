package io.dfs4j.projections;

/**
 * A grid on the map, whether a file or a {@link GridInfo} describes it. Indices are fractional, and count cells from
 * the lower left corner of the first one. A node counts as the centre of a cell.
 *
 * @param margin how far inside the outer cell edges the values end, in cells: a half for values on nodes
 * @param position the projected position at two indices
 * @param indexOfGeo the indices at a longitude and latitude; NaN for a point off the map
 */
record PlacedGrid(
        MapProjection projection,
        int xCount,
        int yCount,
        double margin,
        Mapping<ProjPoint> position,
        Mapping<XyPoint> indexOfGeo) {
    interface Mapping<T> {
        T at(double first, double second);
    }

    static PlacedGrid of(Dfs2Grid grid, double margin) {
        return new PlacedGrid(
                grid.getProjection(), grid.getXCount(), grid.getYCount(), margin, grid::position, grid::indexOfGeo);
    }
}
