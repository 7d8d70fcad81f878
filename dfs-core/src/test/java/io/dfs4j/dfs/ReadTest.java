package io.dfs4j.dfs;

import static io.dfs4j.dfs.Samples.testdata;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.axis.Coords;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD2;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD3;
import io.dfs4j.dfs.axis.IDfsAxisEqD0;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsAxisNeqD1;
import io.dfs4j.dfs.axis.IDfsAxisNeqD2;
import io.dfs4j.dfs.axis.IDfsAxisNeqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.ValueStatistics;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading files that DHI's library wrote; their values follow the formulas in interop/make_testdata.py. */
class ReadTest {
    @TempDir
    Path folder;

    @Test
    void everySpatialAxis() {
        try (IDfsFile file = testdata("all-axes.dfs")) {
            List<IDfsSpatialAxis> axes = file.getItemInfo().stream()
                    .map(IDfsItemInfo::getSpatialAxis)
                    .toList();
            assertThat(axes).extracting(IDfsSpatialAxis::getSizeOfData).containsExactly(1, 3, 6, 12, 2, 2, 4, 2, 1);
            assertThat(axes.get(0)).isInstanceOf(IDfsAxisEqD0.class);
            assertThat(axes.get(2)).isInstanceOf(IDfsAxisEqD2.class).isNotInstanceOf(IDfsAxisEqD1.class);
            IDfsAxisEqD3 block = (IDfsAxisEqD3) axes.get(3);
            assertThat(List.of(
                            block.getX0(), block.getDx(), block.getY0(), block.getDy(), block.getZ0(), block.getDz()))
                    .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
            assertThat(block.getAxisUnit()).isEqualTo(EumUnit.FEET);
            assertThat(block.createAllCoordinates()).hasSize(12).endsWith(new Coords(5, 7, 11));
            assertThat(((IDfsAxisNeqD1) axes.get(4)).getCoordinates())
                    .containsExactly(new Coords(1, 2, 3), new Coords(4, 5, 6));
            assertThat(((IDfsAxisNeqD2) axes.get(5)).getXCoordinates()).containsExactly(0, 1, 3);
            assertThat(axes.get(5).createAllCoordinates()).hasSize(6).endsWith(new Coords(3, 20, 0));
            assertThat(((IDfsAxisNeqD3) axes.get(6)).getZCoordinates()).containsExactly(-5, -2, 0);
            assertThat(((IDfsAxisCurveLinearD2) axes.get(7)).xCoordinatesTo2D()[2])
                    .containsExactly(2, 2.5);
            assertThat(((IDfsAxisCurveLinearD3) axes.get(8)).getYCoordinates()).containsExactly(0, 0, 2, 2, 0, 0, 2, 2);
            for (int number = 1; number <= axes.size(); number++) {
                IDfsSpatialAxis axis = axes.get(number - 1);
                assertThat(file.readStaticItem(number).getSpatialAxis().axisEquals(axis.clone()))
                        .isTrue();
                assertThat(file.readItemTimeStep(number, 1).getFloatData())
                        .startsWith(101)
                        .endsWith(100 + axis.getSizeOfData());
            }
            IDfsDynamicItemInfo line = file.getItemInfo().get(1);
            assertThat(line.getAssociatedStaticItemNumbers()).containsExactly(2, 3);
            assertThat(List.of(line.getReferenceCoordinateZ(), line.getOrientationAlpha()))
                    .containsExactly(3f, 4f);
        }
    }

    @Test
    void everyValueType() {
        double[] last = {6.5, 6.5, 127, 2147483647, 4294967295.0, 32767, 65535};
        try (IDfsFile file = testdata("all-types.dfs1")) {
            assertThat(file.getFileInfo().getFileTitle()).isEqualTo("Every value type: æøå");
            for (DfsSimpleType type : DfsSimpleType.values()) {
                int number = type.ordinal() + 1;
                double[] expected = {4, 5, last[type.ordinal()]};
                assertThat(file.readItemTimeStep(number, 1).getData()).isInstanceOf(type.getArrayClass());
                assertThat(file.readItemTimeStep(number, 1).toDoubleArray()).isEqualTo(expected);
                assertThat(file.readTimeSeries(number, 2, 0)).isDeepEqualTo(new double[][] {{3, expected[2]}, {1, 4}});
                assertThat(file.readStaticItem(number).toDoubleArray()).isEqualTo(expected);
                assertThat(file.getFileInfo().getCustomBlocks().get(number - 1).getDouble(2))
                        .isEqualTo(expected[2]);
            }
            assertThatThrownBy(() -> file.readItemTimeStep(2, 0).getFloatData())
                    .hasMessageContaining("holds DOUBLE, not FLOAT");
        }
    }

    @Test
    void statistics() {
        try (IDfsFile file = testdata("all-types.dfs1")) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(0);
            assertThat(List.of(item.getMinValue(), item.getMaxValue())).containsExactly(1.0, 6.5);
            assertThat(item.getDeleteValueCount()).isEqualTo(1);
            assertThat(item.getValueStatistics(0))
                    .isEqualTo(new ValueStatistics(1, 4, 2.5, Math.sqrt(4.5), -0.5, 2, 0, 1));
            assertThat(item.getValueStatistics(1))
                    .isEqualTo(new ValueStatistics(5, 5, 5, Double.NaN, Double.NaN, 1, 1, 0));
        }
        try (IDfsFile file = testdata("bay.dfs2")) {
            assertThat(file.getItemInfo().get(0).getValueStatistics(0)).isNull();
        }
    }

    @Test
    void compressedRecordsAreFullAndTheKeysHidden() {
        float gap = Samples.GAP;
        try (IDfsFile file = testdata("compressed.dfs3")) {
            assertThat(file.readItemTimeStep(1, 1).getFloatData())
                    .containsExactly(101, gap, 103, gap, 105, gap, gap, gap, gap, gap, gap, 112);
            assertThat(file.readTimeSeries(1, 11, 1)).isDeepEqualTo(new double[][] {{12, 112}, {gap, gap}});
            assertThat(file.getItemInfo().get(0).getUsedElementCount()).isEqualTo(4);
            assertThat(file.getFileInfo().getEncodeKey().xKey()).containsExactly(0, 2, 1, 2);
            assertThat(file.readStaticItemNext().getName()).isEqualTo("Bed");
            assertThat(file.readStaticItemNext()).isNull();
        }
    }

    @Test
    void theCursorsFollowEachReadAndResetEachOther() {
        try (IDfsFile file = testdata("all-types.dfs1")) {
            Supplier<String> next = () -> {
                IDfsItemData<?> data = file.readItemTimeStepNext();
                return data == null ? "end" : data.getItemNumber() + "," + data.getTimeStepIndex();
            };
            assertThat(List.of(next.get(), next.get())).containsExactly("1,0", "2,0");
            file.readItemTimeStep(7, 0);
            file.readTimeSeries(3, 0);
            assertThat(next.get()).isEqualTo("1,1");
            assertThat(file.readStaticItemNext().getItemNumber()).isEqualTo(1);
            assertThat(file.readStaticItemNext().getItemNumber()).isEqualTo(2);
            assertThat(next.get()).isEqualTo("1,0");
            assertThat(file.readStaticItemNext().getItemNumber()).isEqualTo(1);
            file.findItem(7, 1);
            assertThat(List.of(next.get(), next.get(), next.get())).containsExactly("7,1", "end", "end");
            file.reset();
            assertThat(next.get()).isEqualTo("1,0");
            assertThat(file.readStaticItem(8)).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300, 3_000, 100_000})
    void seriesAndBuffersAgreeWithRecords(int size) {
        try (IDfsFile file =
                DfsFileFactory.dfsGenericOpen(Samples.write(folder.resolve("f"), Samples.irregular(), size, 5))) {
            int[] points = new Random(size).ints(40, 0, size).toArray();
            IDfsItemData<float[]> buffer = file.createEmptyItemData(2);
            double[][] series = file.readTimeSeries(2, points);
            for (int step = 4; step >= 0; step--) {
                assertThat(file.readItemTimeStep(buffer, step)).isSameAs(buffer);
                assertThat(buffer.getData()).isEqualTo(Samples.values(2, step, size));
                assertThat(buffer.getTime()).isEqualTo(60.0 * step);
                for (int i = 0; i < points.length; i++) {
                    assertThat(series[i][step]).isEqualTo(buffer.getData()[points[i]]);
                }
            }
            assertThat(file.readTimeSeries(2, points, 3, 2)[7]).containsExactly(series[7][3], series[7][4]);
            assertThat(file.readTimeSeries(2, IntStream.range(0, size).toArray())[size - 1][4])
                    .isEqualTo(Samples.values(2, 4, size)[size - 1]);
        }
    }

    @Test
    void misuseSaysWhatWasExpected() {
        IDfsFile file = testdata("gauges.dfs0");
        assertThatThrownBy(() -> file.readItemTimeStep(0, 0)).hasMessageContaining("items 1 to 2");
        assertThatThrownBy(() -> file.readItemTimeStep(1, 145)).hasMessageContaining("steps 0 to 144");
        assertThatThrownBy(() -> file.readTimeSeries(1, 1)).hasMessageContaining("indices 0 to 0");
        assertThatThrownBy(
                        () -> file.readItemTimeStep(new DfsItemData<>(1, 0, 0, DfsSimpleType.DOUBLE, new double[2]), 0))
                .hasMessageContaining("needs float[1], but got double[2]");
        assertThatThrownBy(() -> file.writeItemTimeStepNext(0, new float[1])).hasMessageContaining("read mode");
        file.close();
        file.close();
        assertThat(file.getFileMode()).isEqualTo(DfsFileMode.CLOSED);
        assertThat(file.getItemInfo().get(1).getName()).isEqualTo("Harbour");
        assertThatThrownBy(file::readItemTimeStepNext)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("gauges.dfs0 is closed");
    }

    @Test
    void anyFileSystemAnyPathAndChannels() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path path = Files.createDirectories(windows.getPath("C:\\模型 æøå")).resolve("水位.dfs1");
            Samples.write(path, Samples.minutes(), 3, 2);
            try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path)) {
                file.getFileInfo().setFileTitle("A longer title");
                Samples.append(file, 1);
            }
            assertThat(Samples.verify(path)).isEqualTo(3);
            SeekableByteChannel channel = Files.newByteChannel(path);
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(channel)) {
                assertThat(file.readItemTimeStep(2, 2).getFloatData()).isEqualTo(Samples.values(2, 2, 3));
            }
            assertThat(channel.isOpen()).isFalse();
        }
    }

    @Test
    void aFileInAZipArchive() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Path path = Files.copy(Samples.write(folder.resolve("f"), Samples.minutes(), 3, 2), zip.getPath("f.dfs1"));
            assertThat(Samples.verify(path)).isEqualTo(2);
        }
    }
}
