package io.dfs4j.dfs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.Selection;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreadsTest {
    private static final int STEPS = 23;
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final Times HOURS = Times.every(START, Duration.ofHours(1), STEPS);
    private static final GridGeometry GRID = GridGeometry.of(CoordinateSystem.of("NON-UTM"), 0, 0, 199, 199, 199, 199);
    private static final Statistic[] USUAL = {Statistic.MIN, Statistic.MAX, Statistic.MEAN};

    private static Path input;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeInput(@TempDir Path shared) {
        input = shared.resolve("in.dfs2");
        Random random = new Random(1);
        double[] odd = {Double.NaN, Double.NaN, 0.0, -0.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        Dataset dataset = Dataset.of(GRID, HOURS);
        for (Item item : List.of(Item.of("a"), Item.of("b").withDataType(DfsSimpleType.DOUBLE), Item.of("c"))) {
            dataset = dataset.with(
                    item,
                    step -> IntStream.range(0, GRID.size())
                            .mapToDouble(i -> i % 50 < odd.length
                                    ? odd[random.nextInt(i % 50 + 1)]
                                    : random.nextInt(9) == 0 ? Double.NaN : random.nextGaussian())
                            .toArray());
        }
        dataset.write(input);
    }

    @AfterEach
    void noThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("dfs4j"));
    }

    private Path write(Dataset dataset, int threads) {
        Path out = folder.resolve(threads + ".dfs2");
        dataset.write(out, WriteOptions.DEFAULTS.withThreads(threads));
        return out;
    }

    /** The preamble is left out, since it has the time of writing. */
    static int mismatch(Path a, Path b) throws IOException {
        byte[] one = Files.readAllBytes(a);
        byte[] other = Files.readAllBytes(b);
        return Arrays.mismatch(one, 128, one.length, other, 128, other.length);
    }

    private static DfsOperations operations(int threads) {
        DfsOperations operations = new DfsOperations();
        operations.setThreads(threads);
        return operations;
    }

    @Test
    void anyNumberGivesTheSameBits() throws IOException {
        List<UnaryOperator<Dataset>> jobs = List.of(
                all -> all,
                all -> all.select("c", "a").steps(1, 2, 5, 22),
                all -> all.within((x, y) -> x + y < 30_000),
                all -> all.select("a").minus(all.select("c")),
                all -> all.overTime(USUAL),
                all -> all.overTime(Statistic.STD, Statistic.percentile(95), Statistic.TIME_OF_MAX),
                all -> all.overPeriods(Times.every(START, Duration.ofHours(8), 4), Statistic.MEAN));
        try (Dataset source = Dataset.open(input)) {
            for (UnaryOperator<Dataset> job : jobs) {
                Path alone = write(job.apply(source), 1);
                for (int threads : new int[] {2, 7}) {
                    assertThat(mismatch(alone, write(job.apply(source), threads)))
                            .isEqualTo(-1);
                }
            }
        }
        for (int threads : new int[] {1, 2, 7}) {
            Path copy = folder.resolve("copy" + threads);
            operations(threads).copy(input, copy, Selection.all());
            assertThat(mismatch(input, copy)).isEqualTo(-1);
        }
    }

    @Test
    void storedFloatsGiveTheBitsThatAnyOtherSourceGives() {
        try (Dataset source = Dataset.open(input)) {
            Dataset quick = source.select("a").overTime(USUAL);
            Dataset plain = Dataset.of(GRID, HOURS)
                    .with(Item.of("a"), step -> source.read("a", step))
                    .overTime(USUAL);
            for (int item = 1; item <= USUAL.length; item++) {
                assertThat(Arrays.mismatch(quick.read(item, 0), plain.read(item, 0)))
                        .isEqualTo(-1);
            }
        }
    }

    @Test
    void floatsAreSubtractedAsDoublesAre() throws IOException {
        Path floats = folder.resolve("floats.dfs2");
        Random random = new Random(2);
        // The first step has a difference that hits the delete value, and the last one that no float holds.
        Dataset.of(GRID, HOURS)
                .with(
                        Item.of("a"),
                        step -> random.doubles(GRID.size())
                                .map(u -> u < 0.1
                                        ? Double.NaN
                                        : u < 0.9 ? Math.exp(u * 40) : step == 0 ? 0 : step == 22 ? 3e38 : u)
                                .toArray())
                .with(
                        Item.of("b"),
                        step -> random.doubles(GRID.size())
                                .map(u -> u < 0.1 ? Double.NaN : u < 0.9 ? u : step == 22 ? -3e38 : 1e-35)
                                .toArray())
                .write(floats);
        try (Dataset source = Dataset.open(floats)) {
            Dataset all = source.select("a").minus(source.select("b"));
            Dataset quick = all.steps(0, 1, 2, 3);
            Dataset plain = quick.derive(
                    quick.geometry(),
                    quick.times(),
                    quick.items(),
                    (item, step, into) -> quick.read(quick.item(1), step, into));
            assertThat(mismatch(write(quick, 2), write(plain, 1))).isEqualTo(-1);
            assertThatThrownBy(() -> write(all, 2)).hasMessageContainingAll("step 22", "too large for a float");
        }
    }

    /** A reader that allows threads. The caller's first read waits for that of a worker, so that there is one. */
    private static Dataset shared(Consumer<Thread> onWorker) {
        Thread caller = Thread.currentThread();
        CountDownLatch helped = new CountDownLatch(1);
        return Dataset.of(GRID, HOURS, List.of(Item.of("a")), new ValueReader() {
            @Override
            public void read(int item, int step, double[] into) {
                readPart(item, step, 0, into.length, into);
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
                Arrays.fill(into, 0, count, step);
                if (Thread.currentThread() != caller) {
                    helped.countDown();
                    onWorker.accept(Thread.currentThread());
                }
                try {
                    assertThat(helped.await(1, TimeUnit.MINUTES)).isTrue();
                } catch (InterruptedException e) {
                    throw new AssertionError(e);
                }
            }
        });
    }

    @Test
    void theListenerStaysOnTheCallingThreadAndEndsAtOne() {
        for (UnaryOperator<Dataset> job : List.<UnaryOperator<Dataset>>of(all -> all, all -> all.overTime(USUAL))) {
            Set<Thread> workers = ConcurrentHashMap.newKeySet();
            Set<Thread> listening = ConcurrentHashMap.newKeySet();
            List<Double> told = new ArrayList<>();
            Dataset watched = shared(workers::add).withProgress(fraction -> {
                listening.add(Thread.currentThread());
                told.add(fraction);
            });
            write(job.apply(watched), 3);
            assertThat(workers).hasSizeBetween(1, 2);
            assertThat(listening).containsExactly(Thread.currentThread());
            assertThat(told).isSorted().endsWith(1.0);
        }
    }

    @Test
    void aListenerThatThrowsCancelsAndIsNotCalledAgain() {
        List<Double> told = new ArrayList<>();
        RuntimeException stop = new IllegalStateException("stop");
        DfsOperations operations = operations(4);
        operations.setProgress(fraction -> {
            told.add(fraction);
            throw stop;
        });
        Path out = folder.resolve("out.dfs2");
        assertThatThrownBy(() -> operations.copy(input, out, Selection.all())).isSameAs(stop);
        assertThatThrownBy(() -> operations.stats(input, out, Selection.all())).isSameAs(stop);
        assertThatThrownBy(() -> operations.diff(input, input, out)).isSameAs(stop);
        assertThat(told).hasSize(3);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theFailureOfAWorkerReachesTheCaller() {
        Error failure = new OutOfMemoryError("made up");
        Consumer<Thread> fail = worker -> {
            throw failure;
        };
        assertThatThrownBy(() -> write(shared(fail), 2)).isSameAs(failure);
        assertThatThrownBy(() -> write(shared(fail).overTime(USUAL), 2)).isSameAs(failure);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void damageIsReportedAtItsFirstPlace(@TempDir Path elsewhere) throws IOException {
        Path damaged = Files.copy(input, elsewhere.resolve("damaged.dfs2"));
        try (RandomAccessFile file = new RandomAccessFile(damaged.toFile(), "rw")) {
            file.seek(file.length() / 2);
            file.write(new byte[(int) file.length() / 4]);
        }
        Set<String> messages = ConcurrentHashMap.newKeySet();
        for (int threads : new int[] {1, 2, 7}) {
            assertThatThrownBy(() -> operations(threads).copy(damaged, folder.resolve("out"), Selection.all()))
                    .isInstanceOfSatisfying(DfsException.class, e -> messages.add(e.getMessage()));
        }
        assertThat(messages).singleElement().asString().contains("damaged.dfs2", "step 11");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFunctionIsCalledInOrderOnTheCallingThread() {
        Thread caller = Thread.currentThread();
        List<Integer> steps = new ArrayList<>();
        try (Dataset source = Dataset.open(input)) {
            write(
                    source.with(Item.of("d"), step -> {
                        steps.add(Thread.currentThread() == caller ? step : -1);
                        return new double[GRID.size()];
                    }),
                    4);
        }
        assertThat(steps).isEqualTo(IntStream.range(0, STEPS).boxed().toList());
    }

    @Test
    void oneThreadAndPlainReadsStartNone() {
        try (Dataset source = Dataset.open(input)) {
            Dataset watched = source.steps(0, 1, 2, 3, 4, 5).withProgress(fraction -> noThreadIsLeft());
            write(watched, 1);
            assertThat(watched.overTime(USUAL).read(1, 0)).hasSize(GRID.size());
        }
        assertThatThrownBy(() -> operations(0)).hasMessageContaining("1 or more threads");
    }

    @Test
    void anInterruptStopsNothingAndIsKept() throws IOException {
        Thread.currentThread().interrupt();
        operations(3).copy(input, folder.resolve("out"), Selection.all());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(mismatch(input, folder.resolve("out"))).isEqualTo(-1);
    }
}
