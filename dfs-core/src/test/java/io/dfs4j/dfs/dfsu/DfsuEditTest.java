package io.dfs4j.dfs.dfsu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.convert.DfsConvertFloatToDouble;
import io.dfs4j.dfs.convert.DfsConvertToUbg;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.eum.UnitConverter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DfsuEditTest {
    @TempDir
    Path folder;

    private Path sample(DfsuFileType type) {
        return Meshes.write(Meshes.builder(type), folder.resolve("edited.dfsu"));
    }

    @Test
    void lookingChangesNoByte() throws IOException {
        Path path = Meshes.generic(
                folder.resolve("old.dfsu"),
                2001,
                new int[] {3, 1, 2, 0},
                1,
                arrays -> arrays.set(3, new double[] {0.1, 0.2, 0.3}));
        byte[] before = Files.readAllBytes(path);
        try (DfsuFile file = DfsuFile.openEdit(path)) {
            file.setZ(file.getZ().clone());
            file.setElementTable(file.getElementTable());
            file.flush();
        }
        try (DfsuFile file = DfsuFile.open(path)) {
            file.getX()[0] = 5;
            file.flush();
        }
        assertThat(path).hasBinaryContent(before);
    }

    @Test
    void editsThroughSettersAndArraysReachTheDisk() {
        Path path = sample(DfsuFileType.DFSU_2D);
        try (DfsuFile file = DfsuFile.openEdit(path)) {
            double[] x = file.getX();
            x[0] = -1;
            file.setCode(new int[] {5, 4, 3, 2, 1});
            file.flush();
            try (DfsuFile seen = DfsuFile.open(path)) {
                assertThat(seen.getX()[0]).isEqualTo(-1);
                assertThat(seen.getCode()).containsExactly(5, 4, 3, 2, 1);
            }
            x[0] = 0;
            x[1] = 11;
            file.getElementTable()[1] = new int[] {5, 3, 2};
            file.setStartDateTime(Meshes.START.plusDays(1));
            file.setTimeStepInSeconds(0.5);
            file.setFileTitle("A title that is longer than the one before");
        }
        try (DfsuFile file = DfsuFile.open(path)) {
            assertThat(file.getX()).containsExactly(0, 11, 10, 0, 20);
            assertThat(file.getElementTable()[1]).containsExactly(5, 3, 2);
            assertThat(DfsuUtil.getDateTimes(file)[1]).isEqualTo("2024-03-02T00:00:00.5");
            assertThat(file.getFileTitle()).startsWith("A title");
        }
    }

    @Test
    void editsPassBackThroughConverters() {
        IDfsParameters parameters = DfsFileFactory.createDefaultParameters();
        parameters.setUbgSettings(UbgSettings.us());
        parameters.getConverters().addAll(List.of(new DfsConvertFloatToDouble(), new DfsConvertToUbg()));
        Path path = sample(DfsuFileType.DFSU_2D);
        try (DfsuFile file = DfsFileFactory.dfsuFileOpenAppend(path, parameters)) {
            UnitConverter fromMetres = new UnitConverter(EumUnit.METER, file.getZUnit());
            assertThat(fromMetres.getFactor()).isGreaterThan(3);
            file.getZ()[0] = (float) fromMetres.convert(-7);
            file.flush();
            file.writeItemTimeStepNext(0, new double[2]);
        }
        try (DfsuFile file = DfsuFile.open(path)) {
            assertThat(file.getZ()).containsExactly(new float[] {-7, -3, -3, -3, -3}, within(1e-6f));
            assertThat(file.getNumberOfTimeSteps()).isEqualTo(3);
        }
    }

    @Test
    void anOldFileKeepsItsFloats() {
        Path path = Meshes.generic(folder.resolve("old.dfsu"), 2001, new int[] {3, 1, 2, 0}, 1, arrays -> {});
        try (DfsuFile file = DfsuFile.openEdit(path)) {
            file.getY()[2] = 2.1;
        }
        try (DfsuFile file = DfsuFile.open(path)) {
            assertThat(file.getY()).containsExactly(0, 0, 2.1f);
        }
    }

    @Test
    void savingTheGeometryKeepsTheCursor() {
        Path path = sample(DfsuFileType.DFSU_3D_SIGMA);
        try (DfsuFile file = DfsuFile.openAppend(path)) {
            Meshes.addStep(file, 2);
            file.getZ()[0]--;
            file.flush();
            file.writeItemTimeStepNext(0, file.getZ());
            file.getZ()[0]--;
            file.flush();
            file.writeItemTimeStepNext(0, new float[] {3, 3, 3, 3, 3, 3});
            file.findItem(2, 1);
            file.getZ()[0]--;
            file.flush();
            assertThat(file.readItemTimeStepNext().getFloatData()).hasSize(6).containsOnly(1);
        }
        try (DfsuFile file = DfsuFile.open(path)) {
            assertThat(file.readTimeSeries(2, 0)[0]).containsExactly(0, 1, 2, 3);
            assertThat(file.getZ()[0]).isEqualTo(-6);
        }
    }

    @Test
    void aBadTableIsReportedAndCostsNothingElse() {
        Path path = sample(DfsuFileType.DFSU_2D);
        DfsuFile file = DfsuFile.openAppend(path);
        Meshes.addStep(file, 2);
        file.getY()[0] = -1;
        file.getElementTable()[0][0] = 99;
        assertThatThrownBy(file::flush).isInstanceOf(DfsException.class).hasMessageContainingAll("edited.dfsu", "[99]");
        assertThatThrownBy(file::close).isInstanceOf(DfsException.class).hasMessageContaining("is not saved");
        assertThatThrownBy(() -> file.setY(new double[5])).hasMessageContaining("is closed");
        try (DfsuFile seen = DfsuFile.open(path)) {
            assertThat(seen.getNumberOfTimeSteps()).isEqualTo(3);
            assertThat(seen.getY()[0]).isEqualTo(-1);
            assertThat(seen.getElementTable()[0]).containsExactly(1, 2, 3, 4);
        }
    }

    @Test
    void wrongArgumentsChangeNothing() throws IOException {
        Path path = sample(DfsuFileType.DFSU_2D);
        byte[] before = Files.readAllBytes(path);
        try (DfsuFile file = DfsuFile.openEdit(path)) {
            assertThatThrownBy(() -> file.setX(new double[4])).hasMessageContaining("needs 5 values, but got 4");
            assertThatThrownBy(() -> file.setElementTable(new int[][] {{1, 2, 3}, {2, 5, 3}}))
                    .hasMessageContaining("room for exactly 4");
            assertThatThrownBy(() -> file.writeStaticItemData(file.readStaticItem(2), new double[5]))
                    .hasMessageContaining("is geometry");
        }
        assertThat(path).hasBinaryContent(before);
    }

    @Test
    void aDamagedRecordAtTheCursorDoesNotStopAFlush() throws IOException {
        Path path = sample(DfsuFileType.DFSU_2D);
        byte[] whole = Files.readAllBytes(path);
        byte[] corrupt = whole.clone();
        Arrays.fill(corrupt, whole.length - 14, whole.length - 4, (byte) 7);
        for (byte[] damaged : List.of(corrupt, Arrays.copyOf(whole, whole.length - 3))) {
            try (DfsuFile file = DfsFileFactory.dfsuFileOpenEdit(Files.write(path, damaged))) {
                file.readItemTimeStepNext();
                file.getZ()[0] = 5;
                file.flush();
                try (DfsuFile seen = DfsuFile.open(path)) {
                    assertThat(seen.getZ()[0]).isEqualTo(5);
                }
                assertThatThrownBy(file::readItemTimeStepNext)
                        .isInstanceOf(DfsException.class)
                        .hasMessageContaining("step 1");
            }
        }
    }

    @Test
    void aUsersOwnViewKeepsItsCursorToo() {
        Path path = sample(DfsuFileType.DFSU_2D);
        try (DfsuFile file = new DfsuFile(new DfsAbstractFile(DfsFileFactory.dfsGenericOpenEdit(path)) {})) {
            for (int step = 0; step < 2; step++) {
                file.getZ()[0]--;
                file.flush();
                assertThat(file.readItemTimeStepNext().getTimeStepIndex()).isEqualTo(step);
            }
            file.getZ()[0]--;
            file.flush();
            Meshes.addStep(file, 2);
            assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(0, 1, 2);
        }
    }
}
