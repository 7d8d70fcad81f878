package io.dfs4j.projections.internal;

import io.dfs4j.dfs.spi.ProjectionProvider;
import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.GeoPoint;
import io.dfs4j.projections.MapProjection;
import io.dfs4j.projections.ProjPoint;
import org.jspecify.annotations.Nullable;

/** Answers the questions that {@code dfs-core} has about projections. Public only for the service loader. */
public final class OriginProvider implements ProjectionProvider {
    /** A map is converted point by point, and its text takes long to parse. */
    private volatile @Nullable MapProjection last;

    private MapProjection map(String projection) {
        MapProjection known = last;
        if (known == null || !known.getProjectionString().equals(projection)) {
            known = new MapProjection(projection);
            last = known;
        }
        return known;
    }

    @Override
    public double[] toGeographicOrigin(String projection, double easting, double northing, double orientation) {
        MapProjection map = map(projection);
        GeoPoint point = map.proj2Geo(easting, northing);
        return new double[] {point.lon(), point.lat(), orientation + map.getConvergence(point.lon(), point.lat())};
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

    @Override
    public double[] toProjectedOrigin(String projection, double longitude, double latitude, double heading) {
        MapProjection map = map(projection);
        ProjPoint point = map.geo2Proj(longitude, latitude);
        return new double[] {point.east(), point.north(), map.geo2ProjRotation(longitude, latitude, heading)};
    }

    @Override
    public boolean areIdentical(String first, String second) {
        return MapProjection.areIdentical(first, second);
    }
}
