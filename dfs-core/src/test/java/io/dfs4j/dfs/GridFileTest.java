package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.convert.DfsConvertFloatToDouble;
import io.dfs4j.dfs.convert.DfsConvertToBaseUnit;
import io.dfs4j.dfs.convert.DfsConvertToUbg;
import io.dfs4j.dfs.dfs123.Dfs1File;
import io.dfs4j.dfs.dfs123.Dfs1Util;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.Dfs2Util;
import io.dfs4j.dfs.dfs123.Dfs3Builder;
import io.dfs4j.dfs.dfs123.Dfs3File;
import io.dfs4j.dfs.dfs123.Dfs3Util;
import io.dfs4j.dfs.dfs123.IDfsItemData2D;
import io.dfs4j.dfs.dfs123.IDfsItemData3D;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridFileTest {
    @TempDir
    Path folder;

    @Test
    void cellsAreIndexedByColumnAndRow() {
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(Grids.write(folder.resolve("a")))) {
            IDfsItemData2D<float[]> data = file.readItemTimeStep(2, 1);
            assertThat(data.getFloat(2, 1)).isEqualTo(2002.25f);
            assertThat(data.get(1, 0)).isEqualTo(2001.25f);
            assertThat(data.getInt(0, 0)).isEqualTo(2001);
            assertThat(data.to2DArray())
                    .isEqualTo(new float[][] {{2001, 2001.75f}, {2001.25f, 2002}, {2001.5f, 2002.25f}});
            assertThatThrownBy(() -> data.getInt(1, 0)).hasMessageContaining("no int");
            assertThatThrownBy(() -> data.getFloat(3, 0)).isInstanceOf(IndexOutOfBoundsException.class);
            data.setFloat(1, 1, 9);
            assertThat(data.getData()[4]).isEqualTo(9);
            assertThat(file.readItemTimeStep(data, 2)).isSameAs(data);
            assertThat(data.getTime()).isEqualTo(120);
            assertThat(file.readItemTimeStepNext()).isNull();
        }
    }

    @Test
    void aDfs3KeepsASingleLayerAndUnsignedBits() {
        Dfs3Builder builder = Grids.described(
                new Dfs3Builder(), Samples.FACTORY.createAxisEqD3(EumUnit.METER, 2, 0, 1, 3, 0, 1, 1, 0, 1));
        builder.addDynamicItem("Count", EumQuantity.UNDEFINED, DfsSimpleType.UINT, DataValueType.INSTANTANEOUS);
        builder.createFile(folder.resolve("a"));
        try (Dfs3File file = builder.getFile()) {
            IDfsItemData3D<int[]> data = Dfs3Util.createEmptyItemData(file, 2);
            data.setInt(1, 2, 0, -1);
            file.writeItemTimeStepNext(0, new float[6]);
            file.writeItemTimeStepNext(0, data.getData());
        }
        try (Dfs3File file = DfsFileFactory.dfs3FileOpen(folder.resolve("a"))) {
            IDfsItemData3D<int[]> data = file.readItemTimeStep(2, 0);
            assertThat(data.getDouble(1, 2, 0)).isEqualTo(4294967295.0);
            assertThat(data.getInt(1, 2, 0)).isEqualTo(-1);
            assertThat(data.to3DArray()).isEqualTo(new int[][][] {{{0}, {0}, {0}}, {{0}, {0}, {-1}}});
        }
    }

    @Test
    void theWrongTypeIsNamedAndItsChannelClosed() throws IOException {
        Path grid = Grids.write(folder.resolve("grid.dfs1"));
        SeekableByteChannel channel = Files.newByteChannel(grid);
        assertThatThrownBy(() -> DfsFileFactory.dfs3StreamOpen(channel))
                .hasMessageContaining("is a dfs2 file, not a dfs3");
        assertThat(channel.isOpen()).isFalse();
        assertThatThrownBy(() -> DfsFileFactory.dfs1FileOpenEdit(grid))
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("grid.dfs1", "is a dfs2 file");
        Path series = Samples.write(folder.resolve("series"), Samples.minutes(), 1, 1);
        assertThatThrownBy(() -> DfsFileFactory.dfs2FileOpen(series)).hasMessageContaining("is a dfs0 file");

        DfsBuilder mesh = Samples.builder(Samples.minutes(), 1, 4);
        mesh.setDataType(2001);
        mesh.addCustomBlock("MIKE_FM", new int[] {5, 4, 2, 0, 0});
        Samples.create(mesh, folder.resolve("mesh")).close();
        assertThatThrownBy(() -> DfsFileFactory.dfs1FileOpen(folder.resolve("mesh")))
                .hasMessageContaining("is a dfsu file");

        DfsBuilder mixed = Samples.builder(Samples.minutes(), 1, 4);
        mixed.addDynamicItem(Samples.item("Short", DfsSimpleType.FLOAT, Samples.FACTORY.createAxisDummy(3)));
        Samples.create(mixed, folder.resolve("mixed")).close();
        assertThatThrownBy(() -> DfsFileFactory.dfs1FileOpen(folder.resolve("mixed")))
                .hasMessageContainingAll("generic DFS", "item 2");
    }

    @Test
    void appendingStartsAtTheEndAndKeepsStaticItems() {
        Path path = Grids.write(folder.resolve("a"));
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenAppend(path)) {
            file.writeItemTimeStepNext(0, Samples.values(1, 3, 6));
            ((IDfsAxisEqD2) file.getSpatialAxis()).setDx(4);
            file.flush();
            file.writeItemTimeStepNext(0, Samples.values(2, 3, 6));
        }
        assertThat(Samples.verify(path)).isEqualTo(4);
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(path)) {
            assertThat(file.readItemTimeStepNext().getTimeStepIndex()).isZero();
            assertThat(file.readStaticItemNext().getData()).isEqualTo(Grids.BED);
        }
    }

    private static List<IDfsParameters> views() {
        return List.of(
                DfsFileFactory.createDefaultParameters(),
                Samples.parameters(choice -> choice.setUbgConversion(true)),
                Grids.converters(new DfsConvertToBaseUnit(), new DfsConvertFloatToDouble(), new DfsConvertToUbg()));
    }

    private static void assertSpacing(Path path, double feet) {
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(path)) {
            assertThat(List.of(file.getItemInfo().get(0), file.getItemInfo().get(1), file.readStaticItem(1)))
                    .allSatisfy(item -> {
                        assertThat(Grids.grid(item).getDx()).isEqualTo((float) feet);
                        assertThat(Grids.grid(item).getX0()).isEqualTo(0.1f);
                        assertThat(Grids.grid(item).getAxisUnit()).isEqualTo(EumUnit.FEET);
                    });
            assertThat(((IDfsAxisEqD1) file.readStaticItem(2).getSpatialAxis()).getDx())
                    .isEqualTo(7);
        }
    }

    @Test
    void anAxisEditReachesAllItemsInTheirStoredUnit() {
        for (IDfsParameters view : views()) {
            Path path = Grids.write(folder.resolve("a"));
            double foot = view.isUbgConversion() || !view.getConverters().isEmpty() ? 0.3048 : 1;
            try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(path, view)) {
                IDfsAxisEqD2 axis = (IDfsAxisEqD2) file.getSpatialAxis();
                file.getItemInfo().get(1).setAxisUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.KILOMETER);
                axis.setDx(50.7 * foot);
                file.flush();
                assertSpacing(path, 50.7);
                axis.setDx(60 * foot);
            }
            assertSpacing(path, 60);
        }
    }

    @Test
    void anotherAxisUnitReachesAllItemsOfANewFile() {
        Dfs2Builder builder = Grids.builder();
        builder.createFile(folder.resolve("a"));
        builder.addStaticItem("Bed", Grids.FEET, Grids.BED);
        try (Dfs2File file = builder.getFile()) {
            file.getSpatialAxis().setAxisUnit(EumUnit.METER);
        }
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(folder.resolve("a"))) {
            assertThat(Grids.grid(file.getItemInfo().get(1)).getAxisUnit()).isEqualTo(EumUnit.METER);
            assertThat(Grids.grid(file.readStaticItem(1)).getAxisUnit()).isEqualTo(EumUnit.METER);
        }
    }

    @Test
    void noEditChangesNoByte() throws IOException {
        Path path = Grids.write(folder.resolve("a"));
        Files.write(path, Samples.bytes(path).putShort(102, (short) 1999).array()); // the year of the last write
        byte[] before = Files.readAllBytes(path);
        for (IDfsParameters view : views()) {
            try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(path, view)) {
                assertThat(file.getSpatialAxis().getSizeOfData()).isEqualTo(6);
                file.flush();
                file.getItemInfo().get(0).setAxisUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.MILE);
            }
            assertThat(path).hasBinaryContent(before);
        }
    }

    @Test
    void threadsReadOneFileAtOnce() {
        Path path = Grids.write(folder.resolve("a"));
        for (IDfsParameters view : views()) {
            try (Dfs2File file = DfsFileFactory.dfs2FileOpen(path, view)) {
                IntFunction<Double> read =
                        i -> file.readItemTimeStep(1 + i % 2, i % 3).getDouble(2, 1);
                assertThat(IntStream.range(0, 3000).parallel().mapToObj(read).toList())
                        .isEqualTo(IntStream.range(0, 3000).mapToObj(read).toList());
            }
        }
    }

    @Test
    void seriesAndExtremesOfCells() {
        Path path = Grids.write(folder.resolve("a"));
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(path)) {
            assertThat(Dfs2Util.readFloatTimeSeriesByPoint(file, 1, 1))
                    .isEqualTo(new float[][] {{1001, 2001}, {1002, 2002}, {1003, 2003}});
            float gap = Samples.GAP;
            file.writeItemTimeStep(1, 0, 0, new float[] {gap, gap, Float.NaN, 1, -5, 0});
            file.writeItemTimeStep(1, 1, 0, new float[] {gap, 2, 3, 2, -4, 0});
            file.writeItemTimeStep(1, 2, 0, new float[] {gap, 4, 1, 3, gap, 0});
            assertThat(Dfs2Util.generateMinItemData(file, 1).getFloatData()).containsExactly(gap, 2, 1, 1, -5, 0);
            assertThat(Dfs2Util.generateMaxItemData(file, 1).getFloatData()).containsExactly(gap, 4, 3, 3, -4, 0);
        }
        try (Dfs1File file = DfsFileFactory.dfs1FileOpen(Samples.write(path, Samples.minutes(), 4, 3))) {
            assertThat(Dfs1Util.readFloatDataByStep(file, 2, new int[] {2, 0}))
                    .isEqualTo(new float[][] {Samples.values(2, 2, 4), Samples.values(2, 0, 4)});
            assertThatThrownBy(() -> Dfs1Util.readFloatDataByStep(file, 3, new int[0]))
                    .hasMessageContaining("item 3");
        }
    }

    @Test
    void theLandValueIsTheFourthNumberOfM21Misc() {
        Dfs2Builder builder = Grids.builder();
        builder.addCustomBlock(Dfs2Util.createM21MiscCustomBlock(327, 0.2f, 10));
        try (Dfs2File with = DfsFileFactory.dfs2FileOpen(Grids.write(builder, folder.resolve("a")));
                Dfs2File without = DfsFileFactory.dfs2FileOpen(Grids.write(folder.resolve("b")))) {
            assertThat(with.getFileInfo().getCustomBlocks().get(0).getValues())
                    .isEqualTo(new float[] {327, 0.2f, -900, 10, 0, 0, 0});
            assertThat(Dfs2Util.landValue(with)).isEqualTo(10);
            assertThatThrownBy(() -> Dfs2Util.landValue(without))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContaining("M21_Misc");
        }
    }
}
