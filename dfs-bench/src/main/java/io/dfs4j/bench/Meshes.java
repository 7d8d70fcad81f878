package io.dfs4j.bench;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The jobs on a mesh of a million triangles. */
@State(Scope.Benchmark)
public class Meshes {
    private static final int COLUMNS = 1001;
    private static final int ROWS = 501;
    private static final double SPACING = 20;
    private static final double EAST = 350_000;
    private static final double NORTH = 6_150_000;

    /** The mesh with its index built, and random points in it. */
    @State(Scope.Benchmark)
    public static class Search {
        final MeshFile mesh = MeshFile.readMesh(Inputs.file("million.mesh"));
        final ElementLocator index = ElementLocator.of(mesh);
        final double[] x = new Random(4)
                .doubles(100_000, EAST, EAST + SPACING * (COLUMNS - 1))
                .toArray();
        final double[] y = new Random(5)
                .doubles(100_000, NORTH, NORTH + SPACING * (ROWS - 1))
                .toArray();
        int next;
    }

    /** Writes a grid of nodes, each moved at random so that its coordinates take all their digits. */
    static void writeInputs() {
        Random random = new Random(6);
        int nodes = COLUMNS * ROWS;
        double[] x = new double[nodes];
        double[] y = new double[nodes];
        List<int[]> triangles = new ArrayList<>();
        for (int i = 0; i < nodes; i++) {
            x[i] = EAST + SPACING * (i % COLUMNS + 0.3 * random.nextDouble());
            y[i] = NORTH + SPACING * (Math.floorDiv(i, COLUMNS) + 0.3 * random.nextDouble());
            if (i % COLUMNS > 0 && i > COLUMNS) {
                triangles.add(new int[] {i - COLUMNS, i - COLUMNS + 1, i + 1});
                triangles.add(new int[] {i - COLUMNS, i + 1, i});
            }
        }
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection("UTM-33");
        builder.setNodes(x, y, random.doubles(nodes, -30, 0).toArray(), new int[nodes]);
        builder.setElements(triangles.toArray(new int[0][]));
        MeshFile mesh = builder.createMesh();
        mesh.write(Inputs.file("million.mesh"));

        DfsuBuilder dfsu = DfsuBuilder.create(DfsuFileType.DFSU_2D);
        dfsu.setFromMeshFile(mesh);
        dfsu.setTimeInfo(LocalDateTime.of(2020, 1, 1, 0, 0), 60);
        dfsu.addDynamicItem("Water level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER));
        try (DfsuFile file = dfsu.createFile(Inputs.file("million.dfsu"))) {
            file.writeItemTimeStepNext(0, new float[triangles.size()]);
        }
    }

    @Benchmark
    public Object[] openDfsu() {
        try (DfsuFile file = DfsFileFactory.dfsuFileOpen(Inputs.file("million.dfsu"))) {
            return new Object[] {file.getX(), file.getY(), file.getZ(), file.getCode(), file.getConnectivity()};
        }
    }

    @Benchmark
    public MeshFile readMesh() {
        return MeshFile.readMesh(Inputs.file("million.mesh"));
    }

    @Benchmark
    public int[] findPoints(Search search) {
        return search.index.findElements(search.x, search.y);
    }

    /** One point held against every element, which is what users write without an index. */
    @Benchmark
    public int searchEveryElement(Search search) {
        int point = search.next++ % search.x.length;
        double px = search.x[point];
        double py = search.y[point];
        double[] x = search.mesh.getX();
        double[] y = search.mesh.getY();
        int[][] table = search.mesh.getElementTable();
        int found = -1;
        for (int element = 0; element < table.length; element++) {
            int[] nodes = table[element];
            boolean inside = true;
            for (int corner = 0; inside && corner < nodes.length; corner++) {
                int a = nodes[corner] - 1;
                int b = nodes[corner + 1 == nodes.length ? 0 : corner + 1] - 1;
                inside = (x[b] - x[a]) * (py - y[a]) >= (y[b] - y[a]) * (px - x[a]);
            }
            found = inside ? element : found;
        }
        return found;
    }
}
