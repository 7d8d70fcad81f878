package io.dfs4j.cli.plot;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.MeshGeometry;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A vertical profile, laid out along its line. Its nodes rise and fall with the steps, inside one frame. */
final class MeshSection {
    private static final double METRES_PER_DEGREE = 111_195;

    private final Dataset profile;
    private final MeshGeometry mesh;
    private final boolean edges;
    private final double[] along;
    private final Rectangle2D bounds;
    private final boolean far;

    MeshSection(Dataset profile, MeshGeometry mesh, boolean edges) {
        this.profile = profile;
        this.mesh = mesh;
        this.edges = edges;
        double[] metres = distances(mesh);
        far = metres[metres.length - 1] >= MapAxes.KILOMETRES_FROM;
        along = Arrays.stream(metres)
                .map(distance -> distance / (far ? 1000 : 1))
                .toArray();
        bounds = Cells.around(
                Arrays.stream(along),
                IntStream.range(0, profile.times().size())
                        .mapToObj(step -> heights(profile, mesh, step))
                        .flatMapToDouble(Arrays::stream));
    }

    /** Of each node, in metres. The nodes come column by column along the line. */
    static double[] distances(MeshGeometry mesh) {
        boolean degrees = mesh.coordinates().isGeographic();
        double metres = degrees ? METRES_PER_DEGREE : MapAxes.metresIn(mesh.coordinates());
        double[] along = new double[mesh.nodeCount()];
        for (int i = 1; i < along.length; i++) {
            double squeeze = degrees ? Math.cos(Math.toRadians((mesh.nodeY(i) + mesh.nodeY(i - 1)) / 2)) : 1;
            double east = (mesh.nodeX(i) - mesh.nodeX(i - 1)) * squeeze;
            along[i] = along[i - 1] + Math.hypot(east, mesh.nodeY(i) - mesh.nodeY(i - 1)) * metres;
        }
        return along;
    }

    /** A dry node has no height, and is drawn where the mesh has it. */
    static double[] heights(Dataset layered, MeshGeometry mesh, int step) {
        double[] z = layered.heights().orElseThrow().read(1, step);
        Arrays.setAll(z, node -> Double.isFinite(z[node]) ? z[node] : mesh.nodeZ(node));
        return z;
    }

    MapAxes axes() {
        return MapAxes.unscaled(
                "Distance along the profile " + (far ? "(km)" : "(m)"),
                Canvas.withUnit("Elevation", Canvas.unitOf(mesh.zUnit())));
    }

    Cells at(int step) {
        return new MeshCells(along, heights(profile, mesh, step), mesh.elements(), bounds, edges);
    }
}
