package io.dfs4j.dfs.ops;

import static io.dfs4j.dfs.ops.Sample.GAP;
import static io.dfs4j.dfs.ops.Sample.START;
import static io.dfs4j.dfs.ops.Sample.dates;
import static io.dfs4j.dfs.ops.Sample.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.dfs.ops.Finding.Kind;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SalvageTest extends OperationsTestBase {
    /** A type byte, a count and one float. */
    private static final int RECORD = 9;

    private static final int STEP = 4 + 2 * RECORD;
    private static final int TIMED_STEP = STEP + 13;

    private Path fiveSteps() {
        return new Sample().series(file("in"), 1, 2, 3, 4, 5);
    }

    private static void resize(Path path, int change) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        Files.write(path, Arrays.copyOf(bytes, bytes.length + change));
    }

    private static void spoil(Path path, int fromEnd) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        bytes[bytes.length - fromEnd] = 0x55;
        Files.write(path, bytes);
    }

    /** Returns the messages, once check and repair agree and the output is flawless. */
    private String repair(Path path, Kind... expected) {
        List<Finding> findings = operations.check(path);
        assertThat(findings).extracting(Finding::kind).containsExactly(expected);
        operations.setReplaceExisting(true);
        assertThat(operations.repair(path, file("out"))).isEqualTo(findings);
        assertThat(operations.check(file("out"))).isEmpty();
        return findings.stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    @Test
    void aSoundFileHasNoFindings() {
        repair(fiveSteps());
        Sample.assertKeepsExtras(file("out"));
        repair(new Sample().series(file("empty")));
        repair(new Sample().series(file("odd"), GAP, Double.NaN, Double.POSITIVE_INFINITY));
    }

    @Test
    void aCutKeepsTheWholeSteps() throws IOException {
        Path path = fiveSteps();
        resize(path, -STEP - 1);
        assertThat(repair(path, Kind.CUT)).contains("steps 3 to 4 are lost");
        assertThat(values(file("out"), 2)).containsExactly(101, 102, 103);
    }

    @Test
    void everyCutAfterTheHeaderIsFoundAndMended() throws IOException {
        byte[] whole = Files.readAllBytes(new Sample().series(file("in"), 1, 2));
        for (int length = whole.length - 2 * STEP - 60; length < whole.length; length += 3) {
            Path cut = Files.write(file("cut" + length), Arrays.copyOf(whole, length));
            assertThat(operations.repair(cut, file("out" + length))).anyMatch(Finding::isFault);
            assertThat(operations.check(file("out" + length))).isEmpty();
        }
    }

    @Test
    void aCorruptStaticItemCostsNoStep() throws IOException {
        Path path = fiveSteps();
        byte[] bytes = Files.readAllBytes(path);
        // The type of its two values, which the end of their block and the start of the steps follow.
        bytes[bytes.length - 5 * STEP - 4 - 1 - 13] = 4;
        Files.write(path, bytes);
        assertThat(repair(path, Kind.CORRUPT_STATIC_ITEM)).contains("static item 1 is lost");
        assertThat(values(file("out"), 1)).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void bytesAfterTheLastStepAreFound() throws IOException {
        for (Path path : List.of(fiveSteps(), new Sample().series(file("empty")))) {
            resize(path, 7);
            assertThat(repair(path, Kind.CUT)).contains("unfinished step");
        }
    }

    @Test
    void stepsThatTheHeaderDoesNotCountAreSaved() throws IOException {
        byte[] five = Files.readAllBytes(fiveSteps());
        Path path = new Sample().series(file("three"), 1, 2, 3);
        Files.write(path, Arrays.copyOfRange(five, five.length - 2 * STEP, five.length), StandardOpenOption.APPEND);
        assertThat(repair(path, Kind.STEP_COUNT)).contains("counts 3 steps, but 5");
        assertThat(values(file("out"), 1)).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void aCorruptRecordStopsACopyAndIsFilledByRepair() throws IOException {
        Path path = fiveSteps();
        spoil(path, STEP + RECORD);
        spoil(path, 2 * STEP + RECORD);
        assertThatThrownBy(() -> operations.copy(path, file("out"), Selection.all()))
                .hasMessageContaining("item 2 at step 2 is corrupt");
        assertThat(folder.toFile().list()).containsExactly("in");
        assertThat(repair(path, Kind.CORRUPT_RECORD)).contains("steps 2 to 3", "item 2");
        assertThat(values(file("out"), 1)).containsExactly(1, 2, 3, 4, 5);
        assertThat(values(file("out"), 2)).containsExactly(101, 102, GAP, GAP, 105);
    }

    @Test
    void aStepWhoseTimeIsLostIsLeftOut() throws IOException {
        Path path = Sample.at(START, 0, 7, 30).series(file("in"), 1, 2, 3);
        spoil(path, 2 * TIMED_STEP);
        assertThat(repair(path, Kind.CORRUPT_RECORD)).contains("corrupt time at step 1");
        assertThat(dates(file("out"))).containsExactly(START, START.plusSeconds(30));
    }

    @Test
    void muchDamageGivesAShortReport() throws IOException {
        Path path = new Sample().series(file("in"), new double[200]);
        for (int step = 0; step < 200; step += 2) {
            spoil(path, step * STEP + RECORD);
        }
        assertThat(operations.check(path)).hasSize(21).last().asString().contains("100 steps are hit");
    }

    @Test
    void statisticsThatTheDataContradictsAreAFault() throws IOException {
        Path path = fiveSteps();
        spoil(path, 1);
        assertThat(repair(path, Kind.STALE_STATISTICS)).contains("item 2 (Higher)", "101.0 to 105.0");
    }

    @Test
    void statisticsThatAnOverwriteLeftWideAreNoFault() {
        Path path = fiveSteps();
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.writeItemTimeStep(1, 4, 0, new float[] {3});
        }
        repair(path, Kind.LOOSE_STATISTICS);
        assertThat(operations.check(path)).noneMatch(Finding::isFault);
    }

    @Test
    void perValueStatisticsAreHeldAgainstTheData() throws IOException {
        Sample sample =
                new Sample().with(one -> one.more = builder -> builder.setItemStatisticsType(StatType.REGULAR_STAT));
        Path path = sample.series(file("in"), 1, GAP, Double.NaN, 5, 2);
        repair(path);
        // Within min and max, so only the mean tells.
        byte[] bytes = Files.readAllBytes(path);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(bytes.length - 4, 105);
        Files.write(path, bytes);
        assertThat(repair(path, Kind.STALE_STATISTICS)).contains("per-value statistics of item 2", "index 0");

        operations.stats(path, file("stats"), Selection.all());
        assertThat(Sample.<StatType>read(
                        file("stats"), file -> file.getFileInfo().getStatsType()))
                .isEqualTo(StatType.NO_STAT);
    }

    @Test
    void aMeshWithNoStepIsNeverSoundOnceItIsCut() throws IOException {
        DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
        builder.setProjection(Sample.FACTORY.createProjection("NON-UTM"));
        builder.setNodes(new double[] {0, 1, 0}, new double[] {0, 0, 1}, new float[3], new int[3]);
        builder.setElements(new int[][] {{1, 2, 3}});
        builder.setTimeInfo(START, 60);
        builder.addDynamicItem("Level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER));
        builder.createFile(file("in")).close();
        assertThat(operations.check(file("in"))).isEmpty();
        byte[] whole = Files.readAllBytes(file("in"));
        // More than the last static item, so one cut falls between two whole ones.
        for (int length = whole.length - 250; length < whole.length - 10; length++) {
            Path cut = Files.write(file("cut"), Arrays.copyOf(whole, length));
            assertThat(operations.check(cut))
                    .anyMatch(finding -> finding.message().contains("the mesh is lost"));
        }
        assertThatThrownBy(() -> operations.repair(file("cut"), file("out")))
                .hasMessageContaining("nothing can be saved");
        assertThat(file("out")).doesNotExist();
    }

    @Test
    void realFilesPassButForTwoThatAreFlawed() {
        Map<String, Kind> faults = new HashMap<>();
        List<JsonObject> files = Corpus.expected("dfs");
        for (JsonObject entry : files) {
            String name = entry.get("file").getAsString();
            operations.check(Corpus.file(name)).forEach(finding -> faults.putIfAbsent(name, finding.kind()));
        }
        assertThat(files).hasSizeGreaterThan(100);
        assertThat(faults)
                .isEqualTo(Map.of(
                        "fmdap/Wind_1hr_nans.dfsu", Kind.STALE_STATISTICS,
                        "fmdap/diagnostics_nonMeas_SSC1.dfs0", Kind.STEP_COUNT));
    }
}
