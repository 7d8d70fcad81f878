package io.dfs4j.dfs.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that is written in pieces has the bytes of one that is written record by record. */
class PiecesTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final double[] AWKWARD = {0.0, -0.0, Double.NaN};

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    /** Some are never above zero, so that the sign of the first zero shows in the header. */
    private double[] values(Item item, int size) {
        boolean whole = !item.dataType().isFloatingPoint();
        double top = item.name().equals("0") ? 0 : 50 * random.nextDouble();
        return random.doubles(size)
                .map(u -> whole ? Math.floor(u * top) + 1 : u < 0.001 ? AWKWARD[random.nextInt(3)] : top - 99 * u)
                .toArray();
    }

    private Path made(int size, int steps, boolean even, DfsSimpleType... types) {
        Times times = even
                ? Times.every(START, Duration.ofHours(1), steps)
                : Times.of(IntStream.range(0, steps)
                        .mapToObj(i -> START.plusSeconds(i * i * 7L + i))
                        .toList());
        Dataset dataset = Dataset.of(GridGeometry.of(CoordinateSystem.of("NON-UTM"), 0, 0, 1, 1, size, 1), times);
        for (int i = 0; i < types.length; i++) {
            Item item = Item.of("" + i).withDataType(types[i]);
            dataset = dataset.with(item, step -> values(item, size));
        }
        Path file = folder.resolve("in.dfs2");
        dataset.write(file);
        return file;
    }

    private void assertWrittenAlike(Path input) throws IOException {
        Path out = folder.resolve("out.dfs2");
        try (Dataset source = Dataset.open(input)) {
            assertThat(source.readsInParallel()).isTrue();
            Dataset computed = source.within((x, y) -> true);
            assertThat(computed.readsInParallel()).isTrue();
            Path plain = folder.resolve("plain.dfs2");
            computed.derive(
                            computed.geometry(),
                            computed.times(),
                            computed.items(),
                            (item, step, into) -> computed.read(computed.item(item + 1), step, into))
                    .write(plain);
            for (int threads : new int[] {1, 3}) {
                source.write(out, WriteOptions.DEFAULTS.withThreads(threads));
                assertThat(ThreadsTest.mismatch(input, out)).isEqualTo(-1);
                computed.write(out, WriteOptions.DEFAULTS.withThreads(threads));
                assertThat(ThreadsTest.mismatch(plain, out)).isEqualTo(-1);
            }
        }
    }

    @Test
    void stepsThatShareAPiece() throws IOException {
        assertWrittenAlike(made(2_100, 70, true, DfsSimpleType.FLOAT));
        assertWrittenAlike(made(17_001, 7, false, DfsSimpleType.FLOAT));
        assertWrittenAlike(made(3_001, 20, false, DfsSimpleType.values()));
    }

    @Test
    void recordsAtTheLengthOfAPiece() throws IOException {
        for (int size : new int[] {65_535, 65_536, 65_537}) {
            assertWrittenAlike(made(size, 3, size % 2 == 1, DfsSimpleType.FLOAT, DfsSimpleType.FLOAT));
        }
    }

    @Test
    void recordsOfSeveralPieces() throws IOException {
        assertWrittenAlike(made(270_001, 3, false, DfsSimpleType.FLOAT, DfsSimpleType.BYTE, DfsSimpleType.DOUBLE));
    }

    @Test
    void morePiecesThanThreadsCanGetAhead() throws IOException {
        assertWrittenAlike(made(33_000, 140, true, DfsSimpleType.FLOAT));
    }
}
