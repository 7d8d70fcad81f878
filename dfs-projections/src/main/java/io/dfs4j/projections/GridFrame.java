package io.dfs4j.projections;

/** What a {@link GridInfo} said at one moment, with indices as {@link PlacedGrid} counts them. */
record GridFrame(Cartography cartography, GridAxis axis, double inset, double margin) {
    GridFrame(GridInfo info) {
        this(
                new Cartography(
                        info.getProjectionString(), info.getLonOrigin(), info.getLatOrigin(), info.getOrientation()),
                info.axis(),
                info.inset(),
                info.margin());
    }

    PlacedGrid placed() {
        return new PlacedGrid(
                cartography.getProjection(), axis.xCount(), axis.yCount(), margin, this::position, this::indexOfGeo);
    }

    XyPoint indexOfXy(XyPoint xy) {
        return new XyPoint((xy.x() - axis.x0()) / axis.dx() + inset, (xy.y() - axis.y0()) / axis.dy() + inset);
    }

    XyPoint indexOfGeo(double lon, double lat) {
        ProjPoint point = cartography.getProjection().projector().forwardOrNaN(lon, lat);
        double east = point.east();
        if (cartography.getProjection().definition().isGeographic()) {
            double middle = position(axis.xCount() / 2.0, axis.yCount() / 2.0).east();
            east -= 360 * Math.rint((east - middle) / 360);
        }
        return indexOfXy(cartography.proj2Xy(east, point.north()));
    }

    private ProjPoint position(double j, double k) {
        return cartography.xy2Proj(axis.x0() + (j - inset) * axis.dx(), axis.y0() + (k - inset) * axis.dy());
    }
}
