package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.Dfs3Builder;
import io.dfs4j.dfs.dfs123.Dfs3File;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridBuilderTest {
    @TempDir
    Path folder;

    @Test
    void allThatIsMissingIsListedAndNoFileIsTouched() {
        Dfs2Builder builder = Samples.FACTORY.createDfs2Builder("", "", 0);
        assertThat(builder.validate()).hasSize(5);
        assertThatThrownBy(() -> builder.createFile(folder.resolve("a")))
                .hasMessageContainingAll("spatial axis", "data type", "projection", "temporal axis", "dynamic items");
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> builder.setSpatialAxis(Samples.FACTORY.createAxisDummy(3)))
                .hasMessageContaining("2D");
        assertThatThrownBy(() -> builder.addDynamicItem(
                        "A",
                        new EumQuantity(EumItem.WATER_LEVEL, EumUnit.SEC),
                        DfsSimpleType.FLOAT,
                        DataValueType.INSTANTANEOUS))
                .hasMessageContaining("allows");
    }

    @Test
    void callsBelongToTheirStage() {
        try (Dfs2Builder builder = Grids.builder()) {
            assertThatThrownBy(builder::getFile).hasMessageContaining("stage 2");
            builder.createFile(folder.resolve("a"));
            assertThatThrownBy(() -> builder.setFileTitle("Late")).hasMessageContaining("stage 1");
            assertThatThrownBy(() -> builder.addStaticItem("Bed", Grids.FEET, new float[5]))
                    .hasMessageContaining("has 6 values");
        }
        assertThat(Samples.verify(folder.resolve("a"))).isZero();
    }

    @Test
    void aRotatedGridInDegreesOnIrregularTimesKeepsItsHeader() {
        Dfs2Builder builder = Grids.builder();
        IDfsSpatialAxis degrees = Samples.FACTORY.createAxisEqD2(EumUnit.DEGREE, 3, 0.5, 0.25, 2, 1, 0.25);
        builder.setSpatialAxis(degrees);
        degrees.setAxisUnit(EumUnit.METER);
        builder.setProjection(Samples.FACTORY.createProjectionGeoOrigin("LONG/LAT", 12, 55, 0));
        builder.getProjection().setOrientation(30);
        builder.setTemporalAxis(Samples.irregular());
        builder.setDeleteValueFloat(-1e-30f);
        builder.setDeleteValueUnsignedInt(-2);
        builder.setItemStatisticsType(StatType.REGULAR_STAT);
        builder.setCharset(Charset.forName("windows-1251"));
        builder.setFileTitle("Волга");
        assertThat(builder.getDeleteValueUnsignedInt()).isEqualTo(-2);
        IDfsParameters russian = Samples.parameters(choice -> choice.setCharset(Charset.forName("windows-1251")));
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(Grids.write(builder, folder.resolve("a")), russian)) {
            IDfsFileInfo info = file.getFileInfo();
            assertThat(info.getFileTitle()).isEqualTo("Волга");
            assertThat(info.getDeleteValueFloat()).isEqualTo(-1e-30f);
            assertThat(info.getStatsType()).isEqualTo(StatType.REGULAR_STAT);
            assertThat(List.of(
                            info.getProjection().getLongitude(),
                            info.getProjection().getOrientation()))
                    .containsExactly(12.0, 30.0);
            assertThat(file.getSpatialAxis().getAxisUnit()).isEqualTo(EumUnit.DEGREE);
            assertThat(((IDfsAxisEqD2) file.getSpatialAxis()).getX0()).isEqualTo(0.5);
            assertThat(file.readTimes()).containsExactly(0, 60, 120);
        }
    }

    @Test
    void anOutputStreamGetsStaticItemsAndSteps() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Dfs2Builder builder = Grids.builder();
        builder.setNumberOfTimeSteps(2);
        builder.createStream(bytes);
        builder.addStaticItem("Bed", Grids.FEET, Grids.BED);
        try (Dfs2File file = builder.getFile()) {
            Samples.append(file, 2);
        }
        assertThat(Samples.verify(Files.write(folder.resolve("a"), bytes.toByteArray())))
                .isEqualTo(2);
    }

    @Test
    void itemsThatWereReadThroughAConversionAreStoredAsTheyWere() {
        IDfsParameters ubg = Samples.parameters(choice -> choice.setUbgConversion(true));
        try (Dfs2File old = DfsFileFactory.dfs2FileOpen(Grids.write(folder.resolve("a")), ubg)) {
            Dfs2Builder builder = Grids.described(new Dfs2Builder(), old.getSpatialAxis());
            builder.addDynamicItem(old.getItemInfo().get(1));
            builder.createFile(folder.resolve("b"));
            builder.addStaticItem("Bed", Grids.FEET, Grids.BED);
            try (Dfs2File copy = builder.getFile()) {
                copy.writeItemTimeStepNext(0, new float[6]);
                copy.writeItemTimeStepNext(0, old.readItemTimeStep(2, 0).getData());
            }
        }
        try (Dfs2File copy = DfsFileFactory.dfs2FileOpen(folder.resolve("b"))) {
            assertThat(copy.readItemTimeStep(2, 0).getFloatData())
                    .containsExactly(Samples.values(2, 0, 6), within(1e-3f));
            assertThat(List.of(copy.getItemInfo().get(0), copy.getItemInfo().get(1), copy.readStaticItem(1)))
                    .allSatisfy(item -> assertThat(Grids.grid(item).getDx()).isEqualTo(10.3f));
        }
    }

    /** The example in section 2.7 of DHI's guide: seven cells of layer 0 hold 10. */
    @Test
    void aCompressedFileStoresOnlyItsKeys() throws IOException {
        int[] x = {0, 0, 1, 0, 2, 0, 1};
        int[] y = {0, 1, 2, 3, 3, 4, 4};
        int[] z = new int[7];
        float gap = Samples.GAP;
        float[] full = new float[30];
        Arrays.fill(full, gap);
        IntStream.of(0, 3, 7, 9, 11, 12, 13).forEach(cell -> full[cell] = 10);
        float[] tens = DfsExtensions.dfsEncode(full, 3, 5, 2, x, y, z);
        assertThat(tens).hasSize(7).containsOnly(10);

        Path path = folder.resolve("a.dfs3");
        Dfs3Builder builder = Grids.described(
                new Dfs3Builder(), Samples.FACTORY.createAxisEqD3(EumUnit.METER, 3, 0, 1, 5, 0, 1, 2, 0, 1));
        builder.setEncodingKeys(x, y, z);
        builder.createFile(path);
        builder.addStaticItem("Packed", Grids.FEET, tens);
        try (Dfs3File file = builder.getFile()) {
            file.writeItemTimeStepNext(0, full);
        }
        long oneStep = Files.size(path);
        try (Dfs3File file = DfsFileFactory.dfs3FileOpenAppend(path)) {
            file.writeItemTimeStepNext(0, full);
        }
        assertThat(Files.size(path) - oneStep)
                .as("a marker, an array head and 7 floats")
                .isEqualTo(4 + 5 + 7 * 4);
        try (Dfs3File file = DfsFileFactory.dfs3FileOpen(path)) {
            assertThat(file.getFileInfo().getEncodeKey().yKey()).isEqualTo(y);
            assertThat(file.readItemTimeStep(1, 1).getFloatData()).isEqualTo(full);
            assertThat(file.readItemTimeStep(1, 0).getFloat(2, 3, 0)).isEqualTo(10);
            assertThat(DfsExtensions.dfsDecode((float[]) file.readStaticItem(1).getData(), 3, 5, 2, x, y, z, gap))
                    .isEqualTo(full);
        }
    }
}
