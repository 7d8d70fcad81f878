package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BufferReadTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);

    @TempDir
    Path folder;

    /** Two items at 0, 5 and 7 seconds. */
    private Path write(DfsSimpleType type, int side) {
        GridGeometry grid = GridGeometry.of(CoordinateSystem.of("NON-UTM"), 0, 0, side, side, side, side);
        Dataset dataset = Dataset.of(grid, Times.of(List.of(START, START.plusSeconds(5), START.plusSeconds(7))));
        for (int offset : new int[] {1, 20}) {
            dataset = dataset.with(
                    Item.of("a" + offset, EumItem.WATER_LEVEL, EumUnit.METER).withDataType(type),
                    step -> IntStream.range(0, grid.size())
                            .mapToDouble(i -> offset + step + i % 97)
                            .toArray());
        }
        Path path = folder.resolve(side + ".dfs2");
        dataset.write(path);
        return path;
    }

    private static double next(ByteBuffer from, DfsSimpleType type) {
        return switch (type) {
            case FLOAT -> from.getFloat();
            case DOUBLE -> from.getDouble();
            case BYTE -> from.get();
            case INT, UINT -> from.getInt();
            case SHORT, USHORT -> from.getShort();
        };
    }

    private static void assertSameAsArrays(IDfsFile file) {
        for (ByteBuffer buffer : List.of(ByteBuffer.allocateDirect(60_000), ByteBuffer.allocate(60_000))) {
            for (int item = 1; item <= 2; item++) {
                IDfsItemData<Object> expected = file.readItemTimeStep(item, 1);
                file.reset();
                assertThat(file.readItemTimeStep(item, 1, buffer.clear().position(3)))
                        .isEqualTo(5);
                assertThat(file.readItemTimeStepNext().getItemNumber()).isEqualTo(3 - item);
                buffer.flip().position(3);
                for (double value : expected.toDoubleArray()) {
                    assertThat(next(buffer, expected.getDataType())).isEqualTo(value);
                }
                assertThat(buffer.remaining()).isZero();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesWhatAnArrayGets(DfsSimpleType type) {
        for (int side : new int[] {2, 70}) {
            try (IDfsFile file = DfsFileFactory.dfs2FileOpen(write(type, side))) {
                assertSameAsArrays(file);
            }
        }
    }

    @Test
    void heedsAConversionAndAViewOfTheCallers() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(write(DfsSimpleType.FLOAT, 70))) {
            file.getItemInfo().get(1).setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.FEET);
            assertSameAsArrays(file);
            assertSameAsArrays(new DfsAbstractFile(file) {
                @Override
                public <T> IDfsItemData<T> readItemTimeStep(int itemNumber, int timestepIndex) {
                    IDfsItemData<T> record = super.readItemTimeStep(itemNumber, timestepIndex);
                    record.getFloatData()[0] = 42;
                    return record;
                }
            });
        }
    }

    @Test
    void refusesAWrongBufferAndADamagedRecord() throws IOException {
        Path path = write(DfsSimpleType.FLOAT, 70);
        try (RandomAccessFile raw = new RandomAccessFile(path.toFile(), "rw")) {
            raw.seek(raw.length() - 4 * 70 * 70 - 5);
            raw.write(99);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            ByteBuffer buffer = ByteBuffer.allocateDirect(4 * 70 * 70);
            assertThatThrownBy(() -> file.readItemTimeStep(1, 0, buffer.position(1)))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessage("Item 1 takes 19600 bytes, but the buffer has room for 19599");
            assertThatThrownBy(() -> file.readItemTimeStep(1, 0, buffer.clear().asReadOnlyBuffer()))
                    .hasMessageContaining("read-only");
            assertThatThrownBy(() -> file.readItemTimeStep(2, 2, buffer)).isInstanceOf(DfsException.class);
            assertThat(buffer.position()).isZero();
        }
    }
}
