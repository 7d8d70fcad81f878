package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.convert.DfsConvertFloatToDouble;
import io.dfs4j.dfs.convert.DfsConvertToBaseUnit;
import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsParameters;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file cannot hold is refused before it is written, and a damaged time is reported as damage. */
class LimitsTest {
    private static final DfsFactory FACTORY = Samples.FACTORY;

    @TempDir
    Path folder;

    private void assertRefused(IDfsSpatialAxis axis, String cause) {
        Path path = folder.resolve("refused");
        assertThatThrownBy(() -> {
                    DfsBuilder builder = Samples.builder(Samples.minutes(), 0, 1);
                    builder.addDynamicItem(Samples.item("Level", DfsSimpleType.BYTE, axis));
                    Samples.create(builder, path).close();
                })
                .isInstanceOf(DfsException.class)
                .hasMessageContaining(cause);
        assertThat(path).doesNotExist();
    }

    @Test
    void theBuilderTakesTheRecordSizesThatTheReaderDoes() {
        int largest = 2_147_483_631;
        assertRefused(FACTORY.createAxisEqD1(EumUnit.METER, largest + 1, 0, 1), "at most " + largest);
        Path path = Samples.write(folder.resolve("largest"), Samples.minutes(), largest, 0);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.getItemInfo().get(0).getElementCount()).isEqualTo(largest);
        }
    }

    @Test
    void anAxisMustFitItsFloats() {
        assertRefused(FACTORY.createAxisEqD1(EumUnit.METER, 2, 0, 1e300), "1.0E300");
        assertRefused(FACTORY.createAxisEqD1(EumUnit.METER, 2, 0, 1e-300), "1.0E-300");
        IDfsSpatialAxis grid = FACTORY.createAxisEqD2(EumUnit.METER, 2, 0, 1, 2, -1e39, 1);
        assertRefused(grid, "-1.0E39");
        Dfs2Builder builder = Dfs2Builder.create("Title", "Tests", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(FACTORY.createProjectionUndefined());
        builder.setTemporalAxis(Samples.minutes());
        builder.setSpatialAxis(grid);
        builder.addDynamicItem("Level", Samples.LEVEL, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        assertThatThrownBy(() -> builder.createFile(folder.resolve("grid")))
                .isInstanceOf(DfsException.class)
                .hasMessageContaining("-1.0E39");
    }

    @Test
    void soMustAnEditedAxisAndTheStepsAreKept() {
        Path path = Samples.write(folder.resolve("a.dfs1"), Samples.minutes(), 2, 3);
        IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path);
        Samples.append(file, 1);
        ((IDfsAxisEqD1) file.getItemInfo().get(0).getSpatialAxis()).setDx(1e300);
        assertThatThrownBy(file::close)
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("a.dfs1", "item 1", "1.0E300");
        assertThat(Samples.verify(path)).isEqualTo(4);
        try (IDfsFile kept = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(((IDfsAxisEqD1) kept.getItemInfo().get(0).getSpatialAxis()).getDx())
                    .isEqualTo(1);
        }
    }

    @Test
    void aDoubleMustFitTheFloatThatStoresIt() {
        assertThatThrownBy(() -> DfsSimpleType.FLOAT.setDouble(new float[1], 0, 1e300))
                .hasMessageContaining("1.0E300");
        try (IDfsFile file = Samples.create(Samples.builder(Samples.minutes(), 1, 1), folder.resolve("a.dfs0"))) {
            assertThatThrownBy(() ->
                            Dfs0Util.writeDfs0DataInSeconds(file, new double[2], new double[][] {{1}, {-1e39}}))
                    .hasMessageContainingAll("a.dfs0", "row 1, item 1", "-1.0E39");
            Dfs0Util.writeDfs0DataInSeconds(
                    file, new double[2], new double[][] {{Double.NEGATIVE_INFINITY}, {Float.MAX_VALUE}});
            assertThat(file.countTimeStepsOnDisk()).isEqualTo(2);
        }
        DfsuBuilder mesh = DfsuBuilder.create(DfsuFileType.DFSU_SPECTRAL_2D);
        mesh.setFrequencies(new double[] {1e300});
        assertThat(String.join("\n", mesh.validate())).contains("A frequency or direction");
    }

    private void assertWriteIsRefused(IDfsParameters parameters, UnitConversionType conversion, Object values) {
        Path path = Samples.write(folder.resolve("a.dfs0"), Samples.minutes(), 1, 3);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path, parameters)) {
            file.getItemInfo().get(0).setUnitConversion(conversion, EumUnit.KILOMETER);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> file.writeItemTimeStep(1, 0, 0, values))
                    .withMessageContaining("FLOAT holds numbers up to");
        }
        assertThat(Samples.verify(path)).isEqualTo(3);
    }

    @Test
    void soMustAValueThatIsConvertedOnItsWayToTheFile() {
        UnitConversionType toKilometres = UnitConversionType.FREE_CONVERSION;
        assertWriteIsRefused(new DfsParameters(), toKilometres, new float[] {1e37f});
        assertWriteIsRefused(Grids.converters(new DfsConvertToBaseUnit()), toKilometres, new float[] {1e37f});
        assertWriteIsRefused(
                Grids.converters(new DfsConvertFloatToDouble()), UnitConversionType.NO_CONVERSION, new double[] {1e300
                });
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e300, -1e17})
    void aDamagedTimeIsReportedWithItsFile(double time) throws IOException {
        Path path = Samples.write(folder.resolve("a.dfs0"), Samples.irregular(), 1, 3);
        ByteBuffer bytes = Samples.bytes(path);
        // The last step ends with its time, the end of that block, and two records of one float.
        Files.write(path, bytes.putDouble(bytes.limit() - 2 * 9 - 1 - 8, time).array());
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
            for (Runnable call : List.<Runnable>of(
                    () -> axis.toDateTime(file.readTime(2)),
                    () -> file.readItemTimeStep(1, 2).timeAsDateTime(axis),
                    axis::getDateTimes)) {
                assertThatThrownBy(call::run).isInstanceOf(DfsException.class).hasMessageContaining("a.dfs0");
            }
        }
    }
}
