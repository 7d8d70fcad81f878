package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static io.dfs4j.testing.Corpus.testdata;
import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationCommandsTest {
    @TempDir
    Path folder;

    private final Path gauges = testdata("gauges.dfs0");

    private static List<LocalDateTime> dates(Path path) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            return List.copyOf(file.getDateTimes());
        }
    }

    @Test
    void twoHalvesJoinToTheWhole() {
        LocalDateTime middle = dates(gauges).get(70);
        Path a = folder.resolve("a.dfs0");
        Path b = folder.resolve("b.dfs0");
        Path both = folder.resolve("both.dfs0");
        dfs("copy", gauges, a, "--to", middle).succeeds();
        dfs("copy", gauges, b, "--from", middle.toString().replace('T', ' ')).succeeds();
        dfs("concat", b, a, both).fails("overlap", "--overlap first");
        dfs("concat", b, a, "--force").fails("two or more");
        dfs("concat", b, a, both, "--overlap", "last").succeeds();
        assertThat(dfs("diff", gauges, both).succeeds()).contains("are equal");
        Run different = dfs("diff", a, b, "--tolerance", 0.01);
        assertThat(different.status()).isOne();
        assertThat(different.out()).contains("number of steps differs: 71 and 75", "item 2 (Harbour)");
        dfs("diff", a, b, "--tolerance", -1).fails("tolerance of 0 or more");
    }

    @Test
    void outputNeedsForceAndIsNeverAnInput() throws IOException {
        Path in = Files.copy(gauges, folder.resolve("in.dfs0"));
        Path out = Files.writeString(folder.resolve("out.dfs0"), "mine");
        for (String command : List.of("copy", "stats", "repair")) {
            dfs(command, in, out).fails("out.dfs0 exists", "--force");
            dfs(command, in, in, "--force").fails("would replace the input");
        }
        dfs("copy", in, folder.resolve("out.png")).fails("dfs plot");
        assertThat(in).hasSameBinaryContentAs(gauges);
        dfs("stats", in, out, "--force", "--item", "harbour").succeeds();
        assertThat(dfs("info", out).succeeds()).contains("Max: Harbour").doesNotContain("Bay mouth");
    }

    @Test
    void aWrongChoiceSaysWhatThereIs() {
        Path out = folder.resolve("out.dfs0");
        dfs("copy", gauges, out, "--item", 3).fails("no item '3'", "2 'Harbour'");
        dfs("copy", gauges, out, "--from", "03/04/2020").fails("--from '03/04/2020' is no date");
        dfs("copy", gauges, out, "--from", 5).fails("is no date");
        dfs("copy", gauges, out, "--from", "2999-01-01").fails("no step", "runs from");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCutFileIsRefusedFoundAndRepaired() throws IOException {
        byte[] bytes = Files.readAllBytes(gauges);
        Path cut = Files.write(folder.resolve("cut.dfs0"), Arrays.copyOf(bytes, bytes.length - 3));
        Path out = folder.resolve("out.dfs0");
        dfs("copy", cut, out).fails("cut off", "dfs repair");
        assertThat(dfs("info", cut).succeeds()).contains("holds 144 whole steps");
        Run check = dfs("check", gauges, cut);
        assertThat(check.status()).isOne();
        assertThat(check.out()).contains("gauges.dfs0: OK", "cut.dfs0: the file is cut off");
        assertThat(dfs("repair", cut, out).succeeds()).contains("step 144 is lost", "saved 144 steps");
        dfs("check", out).succeeds();
    }

    @Test
    void extractTakesNegativePointsAnywhereOnTheLine() throws IOException {
        DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
        builder.setProjection(new DfsFactory().createProjection("LONG/LAT"));
        builder.setNodes(new double[] {-4, -2, -2, -4}, new double[] {-9, -9, -7, -7}, new float[4], new int[4]);
        builder.setElements(new int[][] {{1, 2, 3}, {1, 3, 4}});
        builder.setTimeInfo(LocalDateTime.of(2020, 1, 1, 0, 0), 60);
        builder.addDynamicItem("Level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER));
        Path in = folder.resolve("in.dfsu");
        try (IDfsFile file = builder.createFile(in)) {
            file.writeItemTimeStepNext(0, new float[] {1.5f, 2.5f});
        }
        Path csv = folder.resolve("out.CSV");
        dfs("extract", "--point", "-3.5,-7.5", "-2.5,-8.5", in, csv, "--point=356.5,-7.5", "--lonlat")
                .succeeds();
        assertThat(Files.readString(csv)).contains("Level at -3.5,-7.5").endsWith(",2.5,1.5,2.5\n");
        dfs("extract", in, csv, "--force", "--point", "0,0").fails("0,0 is outside");
        dfs("extract", testdata("bay.dfsu"), csv, "--force", "--point", "12.7,55.5")
                .fails("is outside", "give --lonlat");
        dfs("extract", in, csv, "--force", "--point", "1;2").fails("X,Y", "'1;2'");
        dfs("extract", in, csv, "--force", "--point", "-3,-8", "--layer", -1).fails("has no layer to choose");
        dfs("extract", gauges, csv, "--force", "--point", "0,0").fails("it is a time series");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.dfsu", "out.CSV");
    }

    @Test
    void layersCountFromZeroAsInExport() throws IOException {
        Path mesh = Corpus.file("mikeio/oresund_sigma_z.dfsu");
        Path top = folder.resolve("top.csv");
        Path out = folder.resolve("out.csv");
        String point = "--point=340000,6160000";
        dfs("extract", mesh, out, point, "--layer", 9).fails("layers 0 to 8");
        dfs("extract", mesh, out, point, "--layer", 0).fails("bed lies above layer 0", "the lowest there is");
        dfs("extract", testdata("compressed.dfs3"), out, point, "--layer", 2).fails("layers 0 to 1");
        dfs("extract", testdata("bay.dfs2"), out, point, "--layer", 0).fails("has no layer to choose");
        dfs("extract", mesh, top, point).succeeds();
        dfs("extract", mesh, out, point, "--layer", 8).succeeds();
        dfs("diff", out, top).succeeds();
    }

    @Test
    void anInputThatCannotBeReadIsBlamedAndNotTheOutput() throws IOException {
        Path missing = folder.resolve("missing.dfs2");
        dfs("export", missing, folder.resolve("a.tif")).fails("dfs: " + missing + ": ", "no such file");
        dfs("plot", missing, folder.resolve("a.png")).fails("dfs: " + missing + ": ", "no such file");
        Path workbook = Files.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4, -127});
        dfs("import", workbook, folder.resolve("a.dfs0")).fails("a.xlsx is a workbook");
    }

    @Test
    void aNameMustNotPromiseAnotherKindOfFile() throws IOException {
        dfs("stats", testdata("bay.dfs2"), folder.resolve("a.dfs0")).fails("the output is a dfs2");
        Path misnamed = Files.copy(gauges, folder.resolve("b.dfs2"));
        dfs("copy", misnamed, folder.resolve("a.dfs0")).succeeds();
    }

    @Test
    void stepsThatTheHeaderLeavesOutAreNoted() {
        Path in = Corpus.file("fmdap/diagnostics_nonMeas_SSC1.dfs0");
        assertThat(Run.notes(() -> dfs("export", in, folder.resolve("a.csv")).succeeds()))
                .hasLineCount(1)
                .contains("7 steps", "repair");
        assertThat(Run.notes(() -> dfs("plot", in, folder.resolve("a.png")).succeeds()))
                .contains("7 steps");
    }

    @Test
    void aTableOverLevelsIsCutByNumberThoughItHasAStartDate() {
        Path in = folder.resolve("in.dfs0");
        try (IDfsFile source = DfsFileFactory.dfsGenericOpen(gauges);
                DfsBuilder builder = DfsBuilder.create("", "test", 1)) {
            builder.setFromFileInfo(source.getFileInfo());
            builder.setTemporalAxis(new DfsFactory()
                    .createTemporalEqCalendarAxis(EumUnit.METER, dates(gauges).get(0), 0, 0.5));
            builder.addDynamicItem(source.getItemInfo().get(0));
            builder.createFile(in);
            try (IDfsFile table = builder.getFile()) {
                for (int step = 0; step < 3; step++) {
                    table.writeItemTimeStepNext(0, new float[] {step});
                }
            }
        }
        Path out = folder.resolve("out.dfs0");
        dfs("copy", in, out, "--from", 0.5).succeeds();
        assertThat(dfs("info", out).succeeds()).contains("0.5 m to 1 m, 2 steps");
    }
}
