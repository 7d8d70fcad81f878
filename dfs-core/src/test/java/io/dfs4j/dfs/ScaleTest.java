package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.dfs4j.dfs.convert.DfsConvertFloatToDouble;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsOutOfMemoryException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.StatType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large files, many threads and many opens. */
class ScaleTest {
    @TempDir
    Path folder;

    @Test
    void offsetsPast4GbInASparseFile() throws IOException {
        int size = 1_000_000;
        int steps = 600;
        long stepBytes = 4 + 2 * (5 + 4L * size);
        ByteBuffer small = Samples.bytes(Samples.write(folder.resolve("small"), Samples.minutes(), size, 1));
        int dataStart = (int) (small.limit() - stepBytes);
        small.putInt(Samples.block(small, 30000) - 9, steps);
        Path path = folder.resolve("sparse");
        try (FileChannel out = FileChannel.open(
                path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(small.slice(0, dataStart), 0);
            out.write(small.position(dataStart), dataStart + (steps - 1) * stepBytes);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path)) {
            Samples.append(file, 1);
            file.writeItemTimeStep(2, steps - 1, 0, Samples.values(7, 7, size));
        }
        assertThat(Files.size(path)).isGreaterThan(1L << 32).isEqualTo(dataStart + (steps + 1) * stepBytes);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            assertThat(file.readItemTimeStep(1, steps).getFloatData()).isEqualTo(Samples.values(1, steps, size));
            assertThat(file.readTimeSeries(2, new int[] {400_000}, steps - 1, 2)[0])
                    .containsExactly(107_007, 102_600);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20_000})
    void threadsShareAFileWhileOneIsInterrupted(int size) throws Exception {
        Path path = Samples.write(folder.resolve("shared"), Samples.irregular(), size, 50);
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            AtomicReference<Thread> victim = new AtomicReference<>();
            List<Future<Integer>> results = IntStream.range(0, 4)
                    .mapToObj(seed -> pool.submit(() -> {
                        victim.compareAndSet(null, Thread.currentThread());
                        Random random = new Random(seed);
                        int wrong = 0;
                        for (int i = 0; i < 1500; i++) {
                            int item = 1 + random.nextInt(2);
                            int step = random.nextInt(50);
                            IDfsItemData<float[]> data = file.readItemTimeStep(item, step);
                            wrong += Arrays.equals(data.getData(), Samples.values(item, step, size))
                                            && data.getTime() == 60.0 * step
                                    ? 0
                                    : 1;
                        }
                        return wrong;
                    }))
                    .toList();
            while (!results.stream().allMatch(Future::isDone)) {
                Optional.ofNullable(victim.get()).ifPresent(Thread::interrupt);
                LockSupport.parkNanos(50_000);
            }
            for (Future<Integer> result : results) {
                assertThat(result.get()).isZero();
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void anInterruptedThreadFinishesItsFileAndKeepsItsStatus() {
        Thread.currentThread().interrupt();
        try {
            assertThat(Samples.verify(Samples.write(folder.resolve("f"), Samples.minutes(), 3, 4)))
                    .isEqualTo(4);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "counts handles in /proc")
    void tenThousandOpensLeakNoHandleOrMapping() throws IOException {
        Path handles = Path.of("/proc/self/fd");
        Path good = Samples.write(folder.resolve("good"), Samples.minutes(), 3, 4);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(Files.readAllBytes(good), 500));
        Path unfinished = Files.write(folder.resolve("unfinished"), Files.readAllBytes(good));
        Samples.cut(unfinished, 1);
        int before = handles.toFile().list().length;
        for (int i = 0; i < 2500; i++) {
            DfsFileFactory.dfsGenericOpen(good).close();
            DfsFileFactory.dfsGenericOpenEdit(good).close();
            assertThat(catchThrowable(() -> DfsFileFactory.dfsGenericOpen(cut))).isInstanceOf(DfsException.class);
            assertThat(catchThrowable(() -> DfsFileFactory.dfsGenericOpenAppend(unfinished)))
                    .isInstanceOf(DfsException.class);
            assertThat(handles.toFile().list().length).isLessThan(before + 20);
        }
        assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain(folder.toString());
    }

    @Test
    void sizesPastTheLimitsOrTheHeapAreRefused() throws Exception {
        Path path = Samples.copyOfTestdata("compressed.dfs3", folder);
        ByteBuffer bytes = Samples.bytes(path);
        int xCount = Samples.block(bytes, 31058) + 12;
        Path pastLimit = Files.write(
                folder.resolve("limit"), bytes.putInt(xCount, 500_000_000).array());
        Path pastHeap = Files.write(
                folder.resolve("heap"), bytes.putInt(xCount, 50_000_000).array());
        Path manyItems = Files.write(
                folder.resolve("items"),
                bytes.putInt(Samples.block(bytes, 30001) + 8, 2_000_000).array());
        assertThat(Samples.inSmallHeap(
                        ScaleTest.class, pastLimit.toString(), pastHeap.toString(), manyItems.toString()))
                .contains(
                        "2000000000 cells; the limit is 268435456",
                        "needs 762 MB",
                        "2000000 items; the limit is 1000000");
    }

    public static void main(String[] files) {
        for (String name : files) {
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(name)) {
                file.readItemTimeStepNext();
            } catch (DfsException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void anInterruptedThreadLeavesACallersChannelOpen() throws IOException {
        Path path = folder.resolve("channel.dfs1");
        Thread.currentThread().interrupt();
        try {
            DfsBuilder builder = Samples.builder(Samples.minutes(), 2, 3);
            builder.createStream(FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try (IDfsFile file = builder.getFile()) {
                Samples.append(file, 2);
            }
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(FileChannel.open(path))) {
                assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(1000, 1001);
            }
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void convertersAndHeadersPastTheHeapAreRefused() throws Exception {
        Path grid = Samples.copyOfTestdata("compressed.dfs3", folder);
        ByteBuffer bytes = Samples.bytes(grid);
        // As floats the values take 35 MB, and as doubles more than the whole heap.
        Files.write(
                grid, bytes.putInt(Samples.block(bytes, 31058) + 12, 2_200_000).array());
        DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 500_000);
        builder.setItemStatisticsType(StatType.REGULAR_STAT);
        Path wide = folder.resolve("wide.dfs1");
        Samples.create(builder, wide).close();
        assertThat(Samples.inSmallHeap(PastTheHeap.class, grid.toString(), wide.toString()))
                .contains("all refused");
    }

    static final class PastTheHeap {
        private PastTheHeap() {}

        private static void refused(Runnable call) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(DfsOutOfMemoryException.class)
                    .hasMessageContaining("-Xmx");
        }

        public static void main(String[] files) {
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(
                    files[0],
                    Samples.parameters(choice -> choice.getConverters().add(new DfsConvertFloatToDouble())))) {
                refused(() -> file.createEmptyItemData(1));
                refused(() -> file.readItemTimeStep(1, 0));
            }
            refused(() -> DfsFileFactory.dfsGenericOpenEdit(files[1]));
            DfsBuilder builder = Samples.builder(Samples.minutes(), 1, 2_000_000);
            builder.setItemStatisticsType(StatType.REGULAR_STAT);
            refused(() -> builder.createFile(files[1]));
            System.out.println("all refused");
        }
    }
}
