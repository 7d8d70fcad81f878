package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.data.ValueReader;
import io.dfs4j.dfs.data.WriteOptions;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetcdfThreadsTest {
    private static final Times HOURS = Times.every(LocalDateTime.of(2024, 1, 1, 0, 0), Duration.ofHours(1), 23);

    @TempDir
    Path folder;

    private Path write(Dataset dataset, int threads) {
        Path out = folder.resolve(threads + ".nc");
        dataset.write(out, WriteOptions.DEFAULTS.withThreads(threads));
        return out;
    }

    private static GridGeometry grid(int side) {
        return GridGeometry.of(CoordinateSystem.of("NON-UTM"), 0, 0, 1, 1, side, side);
    }

    private void assertSameForAnyNumber(Path input) throws IOException {
        try (Dataset source = Dataset.open(input)) {
            Path alone = write(source, 1);
            for (int threads : new int[] {2, 7}) {
                assertThat(Files.mismatch(alone, write(source, threads))).isEqualTo(-1);
            }
        }
    }

    /** A step of the one grid is a task of its own, and those of the other share one, of which the last is short. */
    @Test
    void gridsHaveTheSameBytesForAnyNumber() throws IOException {
        Random random = new Random(1);
        for (int side : new int[] {301, 101}) {
            IntFunction<double[]> values = step -> random.doubles(side * side)
                    .map(u -> u < 0.2 ? Double.NaN : u)
                    .toArray();
            Path input = folder.resolve(side + ".dfs2");
            Dataset.of(grid(side), HOURS)
                    .with(Item.of("a"), values)
                    .with(Item.of("b").withDataType(DfsSimpleType.DOUBLE), values)
                    .write(input);
            assertSameForAnyNumber(input);
        }
    }

    @Test
    void everyNaNIsWrittenAlike() throws IOException {
        for (DfsSimpleType type : List.of(DfsSimpleType.FLOAT, DfsSimpleType.DOUBLE)) {
            Item item = Item.of("a").withDataType(type);
            double negative = Double.longBitsToDouble(0xFFF8_0000_0000_0000L);
            Path usual = write(Dataset.of(grid(2), HOURS).with(item, step -> new double[] {1, Double.NaN, 2, 3}), 1);
            Path other = write(Dataset.of(grid(2), HOURS).with(item, step -> new double[] {1, negative, 2, 3}), 2);
            assertThat(Files.mismatch(usual, other)).isEqualTo(-1);
        }
    }

    @Test
    void aLayeredMeshHasTheSameBytesForAnyNumber() throws IOException {
        Path input = folder.resolve("long.dfsu");
        try (Dataset volume = Dataset.open(Corpus.file("mikeio/oresund_sigma_z.dfsu"))) {
            Dataset heights = volume.heights().orElseThrow();
            Dataset.of(volume.geometry(), HOURS)
                    .with(Item.of("a"), step -> volume.read(volume.items().get(0), step % 3))
                    .withHeights(Dataset.of(heights.geometry(), HOURS)
                            .with(heights.item(1), step -> heights.read(1, step % 3)))
                    .write(input);
        }
        assertSameForAnyNumber(input);
    }

    @Test
    void threadsShareTheStepsAndTheFirstFailureIsReported() {
        Thread caller = Thread.currentThread();
        Set<Thread> readers = ConcurrentHashMap.newKeySet();
        ValueReader reader = new ValueReader() {
            @Override
            public void read(int item, int step, double[] into) {
                throw new AssertionError("Threads may ask for parts alone");
            }

            @Override
            public boolean readsParts() {
                return true;
            }

            @Override
            public boolean readsInParallel() {
                return true;
            }

            @Override
            public void readPart(int item, int step, int first, int count, double[] into) {
                readers.add(Thread.currentThread());
                long end = System.nanoTime() + 20_000_000_000L;
                while (Thread.currentThread() == caller && readers.size() == 1 && System.nanoTime() < end) {
                    Thread.yield();
                }
                Arrays.fill(into, step < 9 ? 0 : step * 1e300);
            }
        };
        Dataset dataset = Dataset.of(grid(400), HOURS, List.of(Item.of("a")), reader);
        assertThatThrownBy(() -> write(dataset, 4)).hasMessageContainingAll("4.nc", 9 * 1e300 + " is too large");
        assertThat(readers).anyMatch(thread -> thread != caller);
        assertThat(folder).isEmptyDirectory();
    }
}
