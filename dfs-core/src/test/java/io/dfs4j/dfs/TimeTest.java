package io.dfs4j.dfs;

import static io.dfs4j.dfs.Samples.FACTORY;
import static io.dfs4j.dfs.Samples.START;
import static io.dfs4j.dfs.Samples.testdata;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsNonEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsNonEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumUnit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
    @TempDir
    Path folder;

    private Path write(IDfsTemporalAxis axis, double... times) {
        try (IDfsFile file = Samples.create(Samples.builder(axis, 1, 1), folder.resolve("t.dfs0"))) {
            for (double time : times) {
                file.writeItemTimeStepNext(time, new float[] {1});
            }
        }
        return folder.resolve("t.dfs0");
    }

    private static IDfsParameters modifyTimes() {
        return Samples.parameters(choice -> choice.setModifyTimes(true));
    }

    @Test
    void allFourAxesOfDhisLibrary() {
        LocalDateTime march = LocalDateTime.of(2024, 3, 1, 0, 0);
        try (IDfsFile eqTime = testdata("all-axes.dfs");
                IDfsFile neqTime = testdata("all-types.dfs1");
                IDfsFile eqCalendar = testdata("boundary.dfs1");
                IDfsFile neqCalendar = testdata("rain.dfs0")) {
            assertThat(eqTime.readTimes()).containsExactly(10, 15);
            assertThat(((IDfsEqTimeAxis) eqTime.getFileInfo().getTimeAxis()).getDateTimes(march))
                    .endsWith(march.plusSeconds(15));
            assertThat(neqTime.getFileInfo().getTimeAxis().getRelativeSeconds()).containsExactly(90, 240);
            assertThat(((IDfsNonEqTimeAxis) neqTime.getFileInfo().getTimeAxis()).getTimeSpan())
                    .isEqualTo(2.5);
            IDfsEqCalendarAxis hourly =
                    (IDfsEqCalendarAxis) eqCalendar.getFileInfo().getTimeAxis();
            assertThat(hourly.timeStepInSeconds()).isEqualTo(3600);
            assertThat(hourly.timeSpanAsTimeSpan()).isEqualTo(Duration.ofHours(12));
            assertThat(hourly.endDateTime()).isEqualTo(march.plusHours(12));
            assertThat(eqCalendar.readItemTimeStep(1, 2).timeAsDateTime(hourly)).isEqualTo(march.plusHours(2));
            IDfsNonEqCalendarAxis irregular =
                    (IDfsNonEqCalendarAxis) neqCalendar.getFileInfo().getTimeAxis();
            assertThat(irregular.getDateTimes())
                    .containsExactlyElementsOf(neqCalendar.getDateTimes(true))
                    .startsWith(march.plusMinutes(1), march.plusMinutes(3))
                    .endsWith(irregular.endDateTime());
            assertThat(irregular.endDateTime()).isEqualTo(LocalDateTime.parse("2024-03-01T00:17:00.25"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100, 1600, 2300, 9999})
    void datesOfAnyYearAreRoundedNotTruncated(int year) {
        LocalDateTime start = LocalDateTime.of(year, 1, 1, 0, 0);
        Path path = write(
                FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, start), 0.03f, 0.0605, Math.nextDown(3600.0));
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.getDateTimes())
                    .containsExactly(start.plusNanos(30_000_000), start.plusNanos(60_500_000), start.plusHours(1));
        }
    }

    @Test
    void aFractionOfASecondInTheStartIsKeptOrRefused() {
        LocalDateTime start = START.plusNanos(250_000_000);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(
                write(FACTORY.createTemporalEqCalendarAxis(EumUnit.MINUTE, start, 1, 1), 0, 0))) {
            assertThat(file.getDateTimes()).containsExactly(start.plusMinutes(1), start.plusMinutes(2));
        }
        assertThatThrownBy(() -> FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, start))
                .hasMessageContaining("whole seconds");
    }

    @Test
    void aStepOfZeroIsKept() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(
                write(FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, START, 0, 0), 0))) {
            assertThat(((IDfsEqCalendarAxis) file.getFileInfo().getTimeAxis()).getTimeStep())
                    .isZero();
            assertThat(file.search(START)).isZero();
        }
    }

    @Test
    void aTableOverLevelsHasNoDates() {
        try (IDfsFile file =
                DfsFileFactory.dfsGenericOpen(write(FACTORY.createTemporalNonEqTimeAxis(EumUnit.METER), -2, 0.5))) {
            assertThat(Dfs0Util.readDfs0DataDouble(file)).isDeepEqualTo(new double[][] {{-2, 1}, {0.5, 1}});
            assertThatThrownBy(file::getDateTimes).hasMessageContaining("has no dates");
            assertThatThrownBy(file.getFileInfo().getTimeAxis()::timeSpanInSeconds)
                    .hasMessageContaining("no unit of time");
        }
    }

    @Test
    void aMonthIs30DaysAndAYear365() {
        assertThat(FACTORY.createTemporalEqCalendarAxis(EumUnit.MONTH, START, 0, 1)
                        .toDateTime(1))
                .isEqualTo(START.plusDays(30));
        assertThat(FACTORY.createTemporalEqCalendarAxis(EumUnit.YEAR, START, 0, 1)
                        .toRelativeTime(START.plusDays(730)))
                .isEqualTo(2);
    }

    @Test
    void searchGivesTheStepOrTheComplementOfTheNext() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(write(Samples.irregular(), 1, 2, 2, 7))) {
            assertThat(List.of(file.search(0), file.search(2), file.binarySearch(3), file.search(8)))
                    .containsExactly(~0, 1, ~3, ~4);
            assertThat(file.search(START.plusSeconds(7))).isEqualTo(3);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(
                write(FACTORY.createTemporalEqTimeAxis(EumUnit.SEC, 0, 0.1), 0, 0, 0, 0))) {
            assertThat(List.of(file.search(0.3), file.search(0.25))).containsExactly(3, ~3);
        }
    }

    @Test
    void modifyTimesMovesTheOffsetIntoACalendarStart() {
        for (IDfsTemporalAxis axis :
                List.of(FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, START, 90.5, 10), Samples.irregular())) {
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(write(axis, 90.5, 100.5), modifyTimes())) {
                assertThat(file.getFileInfo().getTimeAxis().startTime()).isEqualTo(START.plusSeconds(90));
                assertThat(file.getFileInfo().getTimeAxis().getStartTimeOffset())
                        .isZero();
                assertThat(file.readItemTimeStep(1, 1).getTime()).isEqualTo(10);
            }
        }
    }

    @Test
    void modifyTimesLeavesTheOffsetOfARelativeAxis() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(
                write(FACTORY.createTemporalEqTimeAxis(EumUnit.SEC, 90, 10), 0, 0), modifyTimes())) {
            assertThat(file.readTimes()).containsExactly(90, 100);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(
                write(FACTORY.createTemporalNonEqTimeAxis(EumUnit.SEC), 90, 100), modifyTimes())) {
            assertThat(file.getFileInfo().getTimeAxis().getStartTimeOffset()).isEqualTo(90);
            assertThat(file.readTimes()).containsExactly(0, 10);
            assertThat(file.getDateTimes(START)).endsWith(START.plusSeconds(100));
        }
    }

    @Test
    void writesAndEditsUnderModifyTimesMeanWhatTheCallerSees() {
        Path path = write(Samples.irregular(), 90, 100);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path, modifyTimes())) {
            file.writeItemTimeStepNext(30, new float[] {1});
            ((IDfsNonEqCalendarAxis) file.getFileInfo().getTimeAxis()).setStartDateTime(START.plusDays(1));
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readTimes()).containsExactly(90, 100, 120);
            assertThat(file.getDateTimes()).startsWith(START.plusDays(1));
        }
    }

    @Test
    void aTimeThatGoesBackIsWrittenWithAWarning() {
        PrintStream standard = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(write(Samples.irregular(), 5, 8))) {
            file.writeItemTimeStepNext(7, new float[] {1});
            assertThat(file.readTimes()).containsExactly(5, 8, 7);
            assertThatThrownBy(() -> file.writeItemTimeStepNext(Double.NaN, new float[1]))
                    .hasMessageContaining("must be a number");
        } finally {
            System.setErr(standard);
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .contains("WARN", "t.dfs0", "goes back from 8.0 to 7.0 at step 2");
    }

    @Test
    void anAxisThatNoFileCanHoldIsRefusedBeforeAnythingIsWritten() {
        IDfsTemporalAxis late = DfsAxes.temporal(EumUnit.SEC, START.withYear(12_000), true, 0, 1, null);
        IDfsTemporalAxis noStep = DfsAxes.temporal(EumUnit.SEC, START, true, 0, Double.NaN, null);
        assertThat(Samples.builder(late, 1, 1).validate())
                .singleElement()
                .asString()
                .contains("0 to 9999");
        assertThat(Samples.builder(noStep, 1, 1).validate())
                .singleElement()
                .asString()
                .contains("NaN");
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(write(Samples.minutes(), 0))) {
            assertThatThrownBy(() -> file.getFileInfo().setTimeAxis(late)).hasMessageContaining("0 to 9999");
        }
    }

    @Test
    void datesFollowTheRecordsWhereTheHeaderHasAnotherFirstTime() throws IOException {
        Path path = write(FACTORY.createTemporalNonEqTimeAxis(EumUnit.SEC), 90, 100);
        ByteBuffer bytes = Samples.bytes(path);
        Files.write(path, bytes.putDouble(Samples.block(bytes, 20052) + 17, 0).array());
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.getFileInfo().getTimeAxis().getStartTimeOffset()).isZero();
            assertThat(file.getDateTimes(START)).containsExactly(START.plusSeconds(90), START.plusSeconds(100));
        }
    }

    @Test
    void modifyTimesAppliesToStepsThatTheHeaderNeverCounted() throws IOException {
        Path path = write(Samples.irregular(), 90, 100);
        ByteBuffer bytes = Samples.bytes(path);
        int count = Samples.block(bytes, 30000) - 9;
        Files.write(
                path,
                bytes.putInt(count, 0)
                        .putDouble(count - 21, 0)
                        .putDouble(count - 13, 0)
                        .array());
        IDfsParameters parameters = modifyTimes();
        parameters.setUseStepsOnDisk(true);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path, parameters)) {
            assertThat(file.readTimes()).containsExactly(0, 10);
            assertThat(file.getFileInfo().getTimeAxis().startTime()).isEqualTo(START.plusSeconds(90));
        }
    }

    @Test
    void anotherUnitUnderModifyTimesKeepsTheFirstDate() {
        for (IDfsTemporalAxis axis :
                List.of(Samples.irregular(), FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, START, 90, 10))) {
            Path path = write(axis, 90, 100);
            try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path, modifyTimes())) {
                file.getFileInfo().getTimeAxis().setTimeUnit(EumUnit.HOUR);
            }
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
                assertThat(file.getDateTimes())
                        .containsExactly(
                                START.plusSeconds(90), START.plusSeconds(90).plusHours(10));
            }
        }
    }
}
