package io.dfs4j.cli.release;

import io.dfs4j.cli.Main;
import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsSimpleDynamicItemInfo;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.pfs.PFSBuilder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;

/** Writes a small file of each kind into the {@code files} of a release, and two damaged ones into its inputs. */
final class SampleFiles {
    private static final DfsFactory FACTORY = new DfsFactory();
    private static final float GAP = -1e-35f;
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);
    private static final EumQuantity LEVEL = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);
    private static final EumQuantity WARMTH = new EumQuantity(EumItem.TEMPERATURE, EumUnit.DEGREE_CELSIUS);

    private SampleFiles() {}

    static void write(Path release) throws IOException {
        Path folder = Files.createDirectories(release.resolve("files"));
        IDfsSpatialAxis point = FACTORY.createAxisEqD0();
        IDfsSpatialAxis plane = FACTORY.createAxisEqD2(EumUnit.METER, 3, 0, 100, 2, 0, 50);
        grid(folder.resolve("series.dfs0"), point, hourlyFrom(0));
        grid(folder.resolve("relative.dfs0"), point, FACTORY.createTemporalEqTimeAxis(EumUnit.SEC, 0, 10));
        grid(folder.resolve("line.dfs1"), FACTORY.createAxisEqD1(EumUnit.METER, 3, 0, 100), hourlyFrom(0));
        grid(folder.resolve("grid.dfs2"), plane, hourlyFrom(0));
        grid(folder.resolve("overlapping.dfs2"), plane, hourlyFrom(2));
        grid(folder.resolve("following.dfs2"), plane, hourlyFrom(3));
        grid(folder.resolve("later.dfs2"), plane, hourlyFrom(7));
        grid(
                folder.resolve("volume.dfs3"),
                FACTORY.createAxisEqD3(EumUnit.METER, 3, 0, 100, 2, 0, 50, 2, 0, 1),
                hourlyFrom(0));
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(
                Files.copy(folder.resolve("grid.dfs2"), folder.resolve("edited.dfs2")))) {
            file.getFileInfo().setFileTitle("A title that is longer than the first");
            file.writeItemTimeStep(1, 1, 0, new float[] {7, 7, 7, 7, 7, 7.25f});
        }
        meshes(folder);
        setUp(folder.resolve("run.pfs"));
        for (String name : List.of("all-axes.dfs", "all-types.dfs1", "compressed.dfs3", "rain.dfs0")) {
            dfs("copy", release.resolve("../../" + name), folder.resolve("copy-of-" + name));
        }
        dfs("export", release.resolve("../../rain.dfs0"), folder.resolve("rain.csv"));
        dfs("export", folder.resolve("series.dfs0"), folder.resolve("series.csv"));
        dfs("export", folder.resolve("relative.dfs0"), folder.resolve("relative.csv"));

        byte[] whole = Files.readAllBytes(folder.resolve("grid.dfs2"));
        Files.write(release.resolve("inputs/cut.dfs2"), Arrays.copyOf(whole, whole.length - 20));
        Files.write(release.resolve("inputs/headless.dfs2"), Arrays.copyOf(whole, 200));
    }

    private static IDfsTemporalAxis hourlyFrom(int hour) {
        return FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, START.plusHours(hour), 0, 3600);
    }

    private static void grid(Path path, IDfsSpatialAxis axis, IDfsTemporalAxis time) {
        DfsBuilder builder = DfsBuilder.create("Sample", "dfs4j", 1);
        builder.setCharset(Charset.forName("windows-1250"));
        builder.setDataType(0);
        builder.setDeleteValueFloat(GAP);
        builder.setGeographicalProjection(FACTORY.createProjectionGeoOrigin("UTM-33", 15, 55, 0));
        builder.setTemporalAxis(time);
        builder.addCustomBlock("Note", DfsSimpleType.INT, new int[] {1, 2});
        for (EumQuantity quantity : List.of(LEVEL, WARMTH)) {
            DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
            item.set(quantity == LEVEL ? "Level" : "Łeba", quantity, DfsSimpleType.FLOAT);
            item.setAxis(axis);
            builder.addDynamicItem(item.getDynamicItemInfo());
        }
        builder.createFile(path);
        builder.addStaticItem("Bed", LEVEL, DfsSimpleType.FLOAT, new float[] {-5, -6});
        try (IDfsFile file = builder.getFile()) {
            fill(file.getItemInfo(), file::writeItemTimeStepNext);
        }
    }

    private interface Records {
        void write(double time, float[] values);
    }

    /** Three steps of values that tell their place and rise upwards. The last item has a gap at the second step. */
    private static void fill(List<? extends IDfsSimpleDynamicItemInfo> items, Records records) {
        for (int step = 0; step < 3; step++) {
            for (IDfsSimpleDynamicItemInfo item : items) {
                float[] values = new float[item.getElementCount()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = 10 * item.getItemNumber() + step * step + i / 8f;
                }
                if (step == 1 && item.getItemNumber() == items.size()) {
                    values[0] = GAP;
                }
                records.write(0, values);
            }
        }
    }

    private static void meshes(Path folder) {
        double[] x = {500_000, 500_100, 500_100, 500_000, 500_200};
        double[] y = {6_100_000, 6_100_000, 6_100_100, 6_100_100, 6_100_050};
        MeshBuilder mesh = new MeshBuilder();
        mesh.setProjection("UTM-33");
        mesh.setEumQuantity(new EumQuantity(EumItem.BATHYMETRY, EumUnit.METER));
        mesh.setNodes(x, y, new double[] {-1, -2, -3, -4, -5.5}, new int[] {1, 1, 1, 1, 2});
        mesh.setElements(new int[][] {{1, 2, 3, 4}, {2, 5, 3}});
        mesh.createMesh().write(folder.resolve("harbour.mesh"));

        for (DfsuFileType type : List.of(DfsuFileType.DFSU_2D, DfsuFileType.DFSU_SPECTRAL_2D)) {
            DfsuBuilder builder = DfsuBuilder.create(type);
            builder.setFromMeshFile(MeshFile.readMesh(folder.resolve("harbour.mesh")));
            if (type.isSpectral()) {
                builder.setFrequencies(new double[] {0.125, 0.25});
                builder.setDirections(new double[] {0, 2, 4});
            }
            dfsu(builder, folder.resolve(type.isSpectral() ? "spectra.dfsu" : "harbour.dfsu"));
        }

        // One triangle with two layers, so three nodes at each corner.
        DfsuBuilder layered = DfsuBuilder.create(DfsuFileType.DFSU_3D_SIGMA);
        layered.setProjection(FACTORY.createProjection("UTM-33"));
        layered.setNumberOfSigmaLayers(2);
        double[] xs = new double[9];
        double[] ys = new double[9];
        Arrays.setAll(xs, node -> x[node / 3]);
        Arrays.setAll(ys, node -> y[node / 3]);
        layered.setNodes(xs, ys, new float[] {-2, -1, 0, -4, -2, 0, -6, -3, 0}, new int[9]);
        layered.setElements(new int[][] {{1, 4, 7, 2, 5, 8}, {2, 5, 8, 3, 6, 9}});
        dfsu(layered, folder.resolve("layers.dfsu"));
    }

    private static void dfsu(DfsuBuilder builder, Path path) {
        builder.setTimeInfo(START, 3600);
        builder.setDeleteValueFloat(GAP);
        builder.addDynamicItem("Level", LEVEL);
        builder.addDynamicItem("Temperature", WARMTH);
        try (var file = builder.createFile(path)) {
            fill(file.getItemInfo(), file::writeItemTimeStepNext);
        }
    }

    private static void setUp(Path path) {
        PFSBuilder builder = new PFSBuilder();
        builder.addTarget("Run");
        builder.addKeywordValues("start", START);
        builder.addKeywordValues("title", "Køge");
        builder.addKeywordValues("mixed", true, 3, 0.25);
        for (String name : List.of(".\\a.dfs0", ".\\b.dfs0")) {
            builder.addSection("OUTPUT");
            builder.addKeyword("file");
            builder.addFileName(name);
            builder.endSection();
        }
        builder.endSection();
        builder.write(path);
    }

    private static void dfs(String command, Path in, Path out) {
        PrintWriter err = new PrintWriter(System.err);
        if (Main.run(err, err, command, in.toString(), out.toString()) != 0) {
            throw new IllegalStateException("dfs " + command + " failed on " + in);
        }
    }
}
