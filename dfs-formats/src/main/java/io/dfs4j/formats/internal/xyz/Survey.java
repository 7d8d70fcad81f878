package io.dfs4j.formats.internal.xyz;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.raster.Raster;
import io.dfs4j.projections.ProjectionException;
import io.dfs4j.projections.XyPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The points of a file in the coordinates of a target, and the levels that they give it. */
public final class Survey {
    private final Path file;
    private final CoordinateSystem system;
    private final PointSurface surface;
    private final Optional<EumUnit> zUnit;

    /** Moves the points in place. With no target they stay in their own projection. */
    public Survey(
            Path file, XyzPoints content, @Nullable String given, @Nullable CoordinateSystem target, double maxSide)
            throws IOException {
        this.file = file;
        zUnit = content.zUnit();
        double[] points = content.values();
        GisProjection own = GisProjection.givenOrBeside(given, file)
                .orElseGet(() -> content.degrees() ? GisProjection.of("LONG/LAT", file) : GisProjection.LOCAL);
        system = target != null ? target : CoordinateSystem.of(own.text());
        UnaryOperator<XyPoint> move = own.towards(system);
        for (int i = 0; i < points.length; i += 3) {
            try {
                XyPoint point = move.apply(new XyPoint(points[i], points[i + 1]));
                points[i] = point.x();
                points[i + 1] = point.y();
            } catch (ProjectionException e) {
                throw new DfsException(file + ", point " + (i / 3 + 1) + ": " + e.getMessage(), e);
            }
        }
        surface = new PointSurface(points, maxSide, file);
    }

    /** Its cell centres are the multiples of the cell size from the least x and y, so a gridded file keeps its points. */
    public GridGeometry gridAround(double cell) {
        if (!(cell > 0 && Double.isFinite(cell))) {
            throw new IllegalArgumentException("Expected a cell size above 0, but got " + cell);
        }
        double[] box = surface.bounds();
        long width = (long) ((box[2] - box[0]) / cell + 1.5);
        long height = (long) ((box[3] - box[1]) / cell + 1.5);
        Raster.requireRoom(file, width, height);
        if (system.isLocal()) {
            Notes.say(file, "it names no projection, so the grid is NON-UTM; --projection gives it one");
        }
        return GridGeometry.of(system, box[0] - cell / 2, box[1] - cell / 2, cell, cell, (int) width, (int) height);
    }

    public Dataset on(Geometry geometry) {
        if (!geometry.isMap() || geometry.layerCount() > 0) {
            throw new IllegalArgumentException("Points give levels to a flat grid or mesh, not to " + geometry);
        }
        double[] levels = levels(geometry.size(), geometry::x, geometry::y, "centres", "are gaps");
        return Dataset.of(geometry, Times.none())
                .with(Item.of("z", EumItem.BATHYMETRY, zUnit.orElse(EumUnit.METER)), levels)
                .withSource(file);
    }

    public MeshFile onMesh(MeshFile mesh) {
        MeshGeometry geometry = MeshGeometry.of(mesh);
        EumUnit wanted = geometry.zUnit().isConvertibleTo(EumUnit.METER) ? geometry.zUnit() : EumUnit.METER;
        double scale = zUnit.orElse(wanted).toSi(1) / wanted.toSi(1);
        MeshFile copy = geometry.toMeshFile();
        double[] x = mesh.getX();
        double[] y = mesh.getY();
        double[] z = levels(x.length, node -> x[node], node -> y[node], "nodes", "keep their z");
        Arrays.setAll(z, node -> Double.isNaN(z[node]) ? mesh.getZ(node) : scale * z[node]);
        copy.setZ(z);
        return copy;
    }

    private double[] levels(int count, IntToDoubleFunction x, IntToDoubleFunction y, String places, String fate) {
        double[] levels = new double[count];
        Arrays.setAll(levels, i -> surface.z(x.applyAsDouble(i), y.applyAsDouble(i)));
        long outside = Arrays.stream(levels).filter(Double::isNaN).count();
        if (outside == count) {
            throw new DfsException(file + ": its points, within " + Arrays.toString(surface.bounds())
                    + ", cover none of the " + places + ", of which the first is at " + x.applyAsDouble(0) + ", "
                    + y.applyAsDouble(0) + "; --projection can name the points' system");
        } else if (outside > 0) {
            Notes.say(file, outside + " of " + count + " " + places + " lie outside its points, and " + fate);
        }
        return levels;
    }
}
