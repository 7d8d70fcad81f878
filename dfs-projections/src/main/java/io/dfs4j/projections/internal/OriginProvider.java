package io.dfs4j.projections.internal;

import io.dfs4j.dfs.spi.ProjectionProvider;
import io.dfs4j.projections.Cartography;
import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.GeoPoint;
import io.dfs4j.projections.MapProjection;

/** Answers the questions that {@code DfsFactory} has about projections. Public only for the service loader. */
public final class OriginProvider implements ProjectionProvider {
    @Override
    public double[] toGeographicOrigin(String projection, double easting, double northing, double orientation) {
        Cartography grid = Cartography.createProjOrigin(projection, easting, northing, orientation);
        return new double[] {grid.getLonOrigin(), grid.getLatOrigin(), grid.getOrientation()};
    }

    @Override
    public double[] projectionOrigin(String projection) {
        GeoPoint origin = MapProjection.projectionOrigin(projection);
        return new double[] {origin.lon(), origin.lat()};
    }

    @Override
    public String expandCode(String code) {
        String wkt = Epsg.resolve(code);
        return wkt.equals(code) ? new MapProjection(code).getProjectionString() : wkt;
    }
}
