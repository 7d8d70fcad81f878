package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are not DFS, cut off, corrupt or still being written. */
class DamageTest {
    /** The bytes of a step of two items of two floats, with no stored time. */
    private static final int STEP = 4 + 2 * 13;

    @TempDir
    Path folder;

    private Path path;

    @BeforeEach
    void writeFiveSteps() {
        path = Samples.write(folder.resolve("d.dfs1"), Samples.minutes(), 2, 5);
    }

    private void assertRefused(String... words) {
        assertThatThrownBy(() -> DfsFileFactory.dfsGenericOpen(path))
                .isInstanceOf(DfsException.class)
                .hasMessageContaining(path.toString())
                .hasMessageContainingAll(words);
    }

    @Test
    void whatIsNoDfsFileIsNamed() throws IOException {
        Files.writeString(path, "");
        assertRefused("offset 0", "empty");
        Files.writeString(path, "time,level\n");
        assertRefused("offset 0", "not a DFS file");
        Files.writeString(path, "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 5\n");
        assertRefused("Git LFS pointer");
        Files.delete(path);
        assertRefused("no such file");
        Files.createDirectory(path);
        assertRefused("cannot");
    }

    @Test
    void aCountLargerThanTheFile() throws IOException {
        ByteBuffer bytes = Samples.bytes(path);
        int title = Samples.block(bytes, 10001) + 3;
        Files.write(path, bytes.putInt(title + 1, Integer.MAX_VALUE).array());
        assertRefused("offset " + title, "2147483647 values");
    }

    @Test
    void aMissingStepIsAnErrorUntilTheStepsOnDiskAreChosen() throws IOException {
        Samples.cut(path, STEP + 3);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.countTimeStepsOnDisk()).isEqualTo(3);
            file.readItemTimeStep(2, 2);
            for (int i = 0; i < 9; i++) {
                assertThatThrownBy(file::readItemTimeStepNext)
                        .isInstanceOf(DfsException.class)
                        .hasMessageContainingAll("d.dfs1", "last whole step is 2");
            }
            assertThatThrownBy(() -> file.readTimeSeries(1, 0)).hasMessageContaining("last whole step is 2");
        }
        assertThatThrownBy(() -> DfsFileFactory.dfsGenericOpenAppend(path)).hasMessageContaining("leave a gap");
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path, Samples.stepsOnDisk())) {
            assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(1000, 1001, 1002);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path, Samples.stepsOnDisk())) {
            file.flush();
            assertThat(file.getItemInfo().get(0).getMaxValue()).isEqualTo(1002.25);
            Samples.append(file, 1);
        }
        assertThat(Samples.verify(path)).isEqualTo(4);
    }

    @Test
    void stepsThatTheHeaderDoesNotCountAreNeverDestroyed() throws IOException {
        ByteBuffer bytes = Samples.bytes(path);
        Files.write(path, bytes.putInt(Samples.block(bytes, 30000) - 9, 2).array());
        assertThat(Samples.verify(path)).isEqualTo(2);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            assertThatThrownBy(() -> Samples.append(file, 1)).hasMessageContaining("would destroy 3");
            file.getFileInfo().setFileTitle("A longer title");
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path, Samples.stepsOnDisk())) {
            Samples.append(file, 1);
        }
        assertThat(Samples.verify(path)).isEqualTo(6);
    }

    @Test
    void zerosAfterACrashAreNoSteps() throws IOException {
        Files.write(path, new byte[10 * STEP], StandardOpenOption.APPEND);
        assertThatThrownBy(() -> DfsFileFactory.dfsGenericOpenAppend(path))
                .hasMessageContaining("300 bytes that are no time steps");
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path, Samples.stepsOnDisk())) {
            assertThat(file.countTimeStepsOnDisk()).isEqualTo(5);
            Samples.append(file, 1);
        }
        assertThat(Samples.verify(path)).isEqualTo(6);
    }

    @Test
    void followsAFileThatIsBeingWritten() {
        DfsBuilder builder = Samples.builder(Samples.irregular(), 2, 2);
        builder.createFile(path);
        try (IDfsFile reader = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(reader.refresh()).isZero();
            builder.addStaticItem("Late", new int[9]);
            try (IDfsFile writer = builder.getFile()) {
                for (int step = 0; step < 3; step++) {
                    Samples.append(writer, 1);
                    writer.flushTimeStep();
                    assertThat(reader.readItemTimeStepNext()).isNull();
                    assertThat(reader.refresh()).isEqualTo(step + 1);
                    assertThat(reader.readItemTimeStepNext().getTime()).isEqualTo(60.0 * step);
                    assertThat(reader.readItemTimeStepNext().getFloatData()).isEqualTo(Samples.values(2, step, 2));
                }
            }
            assertThat(reader.getFileInfo().getTimeAxis().timeSpan()).isEqualTo(120);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 50_000})
    void oneCorruptRecordLeavesTheOthersReadable(int size) throws IOException {
        ByteBuffer bytes = Samples.bytes(Samples.write(path, Samples.minutes(), size, 5));
        int record = 5 + 4 * size;
        int offset = bytes.limit() - 2 * (4 + 2 * record) - record;
        Files.write(path, bytes.put(offset, (byte) 9).array());
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            file.findItem(2, 2);
            assertThatThrownBy(file::readItemTimeStepNext)
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("item 2", "step 2", "offset " + offset);
            assertThat(file.readItemTimeStepNext().getFloatData()).isEqualTo(Samples.values(1, 3, size));
            assertThat(file.readTimeSeries(2, new int[] {size - 1}, 3, 2)[0]).hasSize(2);
            assertThatThrownBy(() -> file.readTimeSeries(2, size - 1)).hasMessageContaining("offset " + offset);
            file.writeItemTimeStep(2, 2, 0, Samples.values(2, 2, size));
        }
        assertThat(Samples.verify(path)).isEqualTo(5);
    }

    @Test
    void aFileCutInItsStaticItemsOpensAndReportsTheCut() throws IOException {
        try (DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 1)) {
            builder.createFile(path);
            builder.addStaticItem("Whole", new int[9]);
            builder.addStaticItem("Cut", new int[9]);
        }
        Samples.cut(path, 20);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readStaticItemNext().getName()).isEqualTo("Whole");
            assertThatThrownBy(file::readStaticItemNext)
                    .isInstanceOf(DfsException.class)
                    .hasMessageContaining("offset " + Files.size(path));
            assertThatThrownBy(file::readItemTimeStepNext).isInstanceOf(DfsException.class);
            assertThat(file.countTimeStepsOnDisk()).isZero();
        }
    }

    @Test
    @Tag("portable")
    void cutAndChangedBytesGiveValuesOrOurExceptionInASmallHeap() throws Exception {
        assertThat(Samples.inSmallHeap(Mutations.class, Corpus.testdata("").toString()))
                .contains("refused every cut");
    }

    @Test
    void theDateHelpersOfADamagedAxisThrowOurException() throws IOException {
        ByteBuffer noStep = Samples.bytes(path);
        int count = Samples.block(noStep, 30000) - 9;
        noStep.putDouble(count - 13, Double.NaN);
        ByteBuffer noUnit = Samples.bytes(path).putInt(count - 30, 1000);
        for (ByteBuffer damaged : List.of(noStep, noUnit)) {
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(Files.write(path, damaged.array()))) {
                IDfsEqCalendarAxis axis =
                        (IDfsEqCalendarAxis) file.getFileInfo().getTimeAxis();
                assertThatThrownBy(axis::getDateTimes)
                        .isInstanceOf(DfsException.class)
                        .hasMessageContaining("d.dfs1");
                assertThatThrownBy(axis::endDateTime).isInstanceOf(DfsException.class);
                assertThatThrownBy(axis::timeSpanAsTimeSpan).isInstanceOf(DfsException.class);
                assertThatThrownBy(() -> file.readItemTimeStep(1, 1).timeAsDateTime(axis))
                        .isInstanceOf(DfsException.class);
            }
        }
    }

    @Test
    void aDamagedStepCountSizesNoArrayOfDates() throws IOException {
        ByteBuffer bytes = Samples.bytes(path);
        Files.write(
                path, bytes.putInt(Samples.block(bytes, 30000) - 9, 3_000_000).array());
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThatThrownBy(file.getFileInfo().getTimeAxis()::getDateTimes)
                    .hasMessageContaining("last whole step is 4");
        }
    }
}
