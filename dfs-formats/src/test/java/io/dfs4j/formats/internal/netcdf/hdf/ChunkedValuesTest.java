package io.dfs4j.formats.internal.netcdf.hdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcValues;
import io.jhdf.dataset.chunked.Chunk;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkedValuesTest {
    private static final int[] SHAPE = {7, 5, 4};
    private static final int[] CHUNK = {3, 2, 3};

    /** A small budget makes slabs that are parts of chunks, as a large file does. */
    @ParameterizedTest
    @ValueSource(longs = {1, 9, 20, 45, 1000})
    void anyBudgetGivesTheSameValues(long budget, @TempDir Path folder) throws IOException {
        List<Chunk> chunks = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int c = 0; c < 18; c++) {
            long[] at = {c / 6 * 3, c / 2 % 3 * 2, c % 2 * 3};
            if (c != 6) {
                chunks.add(new io.jhdf.dataset.chunked.indexing.ChunkImpl(bytes.size(), 18, at));
                for (int i = 0; i < 18; i++) {
                    bytes.write((int) ((at[0] + i / 6) * 20 + (at[1] + i / 3 % 2) * 4 + at[2] + i % 3));
                }
            }
        }
        double[] expected = IntStream.range(0, 140)
                .mapToDouble(i -> i / 60 == 1 && i / 4 % 5 < 2 && i % 4 < 3 ? Double.NaN : i)
                .toArray();
        try (BinaryFile file = new BinaryFile(Files.write(folder.resolve("chunks"), bytes.toByteArray()))) {
            ChunkTable table =
                    new ChunkTable(chunks, CHUNK, SHAPE, new ChunkDecoder(file, "a", List.of(), CHUNK, NcType.UBYTE));
            NcValues values = new ChunkedValues(table, SHAPE, NcType.UBYTE, ByteOrder.LITTLE_ENDIAN, budget);
            double[] found = new double[140];
            for (int first = 126; first >= 0; first -= 14) {
                values.read(first, 14, found, first);
            }
            assertThat(found).isEqualTo(expected);
        }
    }
}
