package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small meshes of every type. */
public final class Meshes {
    static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);
    static final EumQuantity LEVEL = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);

    /** A square of 10 m, and a triangle east of it. */
    public static final String TEXT = """
            100079 1000 5 UTM-33
            1 0.0 0.0 -1.5 1
            2 10.0 0.0 -2.0 1
            3 10.0 10.0 -3.25 0
            4 0.0 10.0 -4.0 2
            5 20.0 5.0 -5.0 2
            2 4 25
            1 1 2 3 4
            2 2 5 3 0
            """;

    private Meshes() {}

    static MeshFile mesh(String projection, double[] x, double[] y, int[]... elements) {
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection(projection);
        builder.setNodes(x, y, new double[x.length], new int[x.length]);
        builder.setElements(elements);
        return builder.createMesh();
    }

    /** A complete builder. The mesh is that of {@link #TEXT}, with two sigma layers and a z layer under the square. */
    public static DfsuBuilder builder(DfsuFileType type) {
        DfsuBuilder builder = DfsuBuilder.create(type);
        builder.setProjection(new DfsFactory().createProjection("UTM-33"));
        builder.setTimeInfo(START, 60);
        builder.addDynamicItem("Level", LEVEL);
        int levels = type.needsLayers() ? 4 : 1;
        double[] x = new double[5 * levels];
        double[] y = new double[x.length];
        float[] z = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = new double[] {0, 10, 10, 0, 20}[i % 5];
            y[i] = new double[] {0, 0, 10, 10, 5}[i % 5];
            z[i] = Math.floorDiv(i, 5) - 3;
        }
        builder.setNodes(x, y, z, new int[x.length]);
        builder.setElements(elements(type));
        if (type.needsLayers()) {
            builder.setNumberOfSigmaLayers(type.isSigma() ? 3 : 2);
        }
        if (type.isSpectral()) {
            builder.setFrequencies(new double[] {0.25, 0.5});
        }
        if (type == DfsuFileType.DFSU_SPECTRAL_1D || type == DfsuFileType.DFSU_SPECTRAL_2D) {
            builder.setDirections(new double[] {0, 1.5, 3});
        }
        if (type == DfsuFileType.DFSU_FACES) {
            builder.setFaces(Connectivity.of(new int[][] {{1, 2}, {2, 3}, {3, 4}, {4, 1}, {2, 5}, {5, 3}}));
        }
        return builder;
    }

    static int[][] elements(DfsuFileType type) {
        int shallow = type.isSigma() ? 0 : 1;
        return switch (type) {
            case DFSU_1D, DFSU_SPECTRAL_0D, DFSU_SPECTRAL_1D -> new int[][] {{1, 2}, {2, 5}};
            case DFSU_2D, DFSU_SPECTRAL_2D, DFSU_NODES, DFSU_FACES -> new int[][] {{1, 2, 3, 4}, {2, 5, 3}};
            case DFSU_VERTICAL_COLUMN -> stack(0, 1, 6).toArray(int[][]::new);
            case DFSU_VERTICAL_PROFILE_SIGMA, DFSU_VERTICAL_PROFILE_SIGMA_Z ->
                Stream.concat(stack(0, 1, 2, 7, 6), stack(shallow, 2, 5, 10, 7)).toArray(int[][]::new);
            case DFSU_3D_SIGMA, DFSU_3D_SIGMA_Z ->
                Stream.concat(stack(0, 1, 2, 3, 4, 6, 7, 8, 9), stack(shallow, 2, 5, 3, 7, 10, 8))
                        .toArray(int[][]::new);
        };
    }

    private static Stream<int[]> stack(int firstLayer, int... lowest) {
        return IntStream.range(firstLayer, 3)
                .mapToObj(layer ->
                        Arrays.stream(lowest).map(node -> node + 5 * layer).toArray());
    }

    /** Writes two steps, in which every value is the step's index. */
    public static Path write(DfsuBuilder builder, Path path) {
        try (DfsuFile file = builder.createFile(path)) {
            addStep(file, 0);
            addStep(file, 1);
        }
        return path;
    }

    static void addStep(IDfsuFile file, int step) {
        for (IDfsDynamicItemInfo item : file.getItemInfo()) {
            float[] values = new float[item.getElementCount()];
            Arrays.fill(values, step);
            file.writeItemTimeStepNext(step * step, values);
        }
    }

    static DfsuFile open(DfsuFileType type, Path folder) {
        return DfsuFile.open(write(builder(type), folder.resolve(type + ".dfsu")));
    }

    /** A triangle written with the generic builder, in which a test can put any block and static items. */
    static Path generic(Path path, int tag, int[] block, int values, Consumer<List<Object>> change) {
        DfsFactory factory = new DfsFactory();
        DfsBuilder builder = new DfsBuilder();
        builder.setDataType(tag);
        builder.setGeographicalProjection(factory.createProjection("UTM-33"));
        builder.setTemporalAxis(factory.createTemporalEqCalendarAxis(EumUnit.SEC, START, 0, 1));
        if (block.length > 0) {
            builder.addCustomBlock("MIKE_FM", DfsSimpleType.INT, block);
        }
        DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
        item.set("Level", LEVEL, DfsSimpleType.FLOAT);
        item.setAxis(factory.createAxisDummy(values));
        builder.addDynamicItem(item.getDynamicItemInfo());
        builder.createFile(path);
        List<Object> arrays = new ArrayList<>(List.of(
                new int[] {1, 2, 3},
                new float[] {0, 4, 0},
                new float[] {0, 0, 2},
                new double[] {-1, -2, -3},
                new short[] {1, 1, 2},
                new int[] {1},
                new int[] {21},
                new int[] {3},
                new int[] {1, 2, 3}));
        change.accept(arrays);
        arrays.forEach(
                array -> builder.addStaticItem("Any name", EumQuantity.UNDEFINED, DfsSimpleType.of(array), array));
        builder.getFile().close();
        return path;
    }
}
