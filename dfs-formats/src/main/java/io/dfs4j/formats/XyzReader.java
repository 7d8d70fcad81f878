package io.dfs4j.formats;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.OptionHints;
import io.dfs4j.formats.internal.gis.FileWork;
import io.dfs4j.formats.internal.xyz.Survey;
import io.dfs4j.formats.internal.xyz.XyzParser;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a grid or a mesh its levels from a text file of points, each an x, a y and a z.
 *
 * <pre>{@code
 * XyzReader.defaults().onMesh(Path.of("survey.xyz"), MeshFile.readMesh("old.mesh")).write("new.mesh");
 * }</pre>
 *
 * <p>Levels are linear on the Delaunay triangles of the points, and nothing is made up outside those. Points at one
 * place give their mean. All points are held in memory. A fault of the file is a {@link DfsException}, and so is a
 * target that the points miss altogether. A reader is immutable.
 */
public final class XyzReader {
    private final @Nullable String projection;
    private final int @Nullable [] columns;
    private final double maxSide;

    private XyzReader(@Nullable String projection, int @Nullable [] columns, double maxSide) {
        this.projection = projection;
        this.columns = columns;
        this.maxSide = maxSide;
    }

    /** {@return a reader for points in the projection of the {@code .prj} beside them, or else in that of the target}
     * A header can say that they are longitudes and latitudes, that z has another unit, or that it is a depth.
     */
    public static XyzReader defaults() {
        return new XyzReader(null, null, Double.POSITIVE_INFINITY);
    }

    /** {@return this reader with the projection that the points are in: WKT, a code or a short name} */
    public XyzReader projection(String text) {
        return new XyzReader(Objects.requireNonNull(text, "text"), columns, maxSide);
    }

    /** {@return this reader with the columns of x, y and z, from 1} By default a header or their order tells. */
    public XyzReader columns(int x, int y, int z) {
        int[] indices = IntStream.of(x, y, z)
                .filter(n -> n > 0)
                .distinct()
                .map(n -> n - 1)
                .toArray();
        if (indices.length < 3) {
            throw new IllegalArgumentException("Expected three columns from 1, but got " + x + "," + y + "," + z);
        }
        return new XyzReader(projection, indices, maxSide);
    }

    /** {@return this reader without the triangles that have a longer side, in the target's unit} They span holes. */
    public XyzReader maxSide(double length) {
        if (!(length > 0)) {
            throw new IllegalArgumentException("Expected a length above 0, but got " + length);
        }
        return new XyzReader(projection, columns, length);
    }

    /** {@return a copy of a mesh with new z} Nodes outside the points keep theirs, and a warning counts them. */
    public MeshFile onMesh(Path file, MeshFile mesh) {
        return read(file, CoordinateSystem.of(mesh.getProjectionString())).onMesh(mesh);
    }

    /** {@return one step of the level at the centres of a flat grid or mesh, with gaps outside the points} */
    public Dataset on(Path file, Geometry geometry) {
        return read(file, geometry.coordinates()).on(geometry);
    }

    /** {@return the same on a new grid around the points, with square cells of a size in metres or degrees} */
    public Dataset onGrid(Path file, double cell) {
        Survey survey = read(file, null);
        return survey.on(survey.gridAround(cell));
    }

    private Survey read(Path file, @Nullable CoordinateSystem target) {
        return OptionHints.forJava(
                XyzReader.class,
                () -> FileWork.of(
                        file, () -> new Survey(file, XyzParser.read(file, columns), projection, target, maxSide)));
    }
}
