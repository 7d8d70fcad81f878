package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.Selection;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fails each write and each move in turn. The old content must stay whole, and the failure must be reported. */
class FullDiskTest {
    @TempDir
    Path folder;

    /** One write or move fails, or all from that one on. A failing write gets half through. */
    private static final class NoSpace implements FailingDisk.Fault {
        private final int failing;
        private final boolean staysFull;
        private int calls;

        NoSpace(int failing, boolean staysFull) {
            this.failing = failing;
            this.staysFull = staysFull;
        }

        boolean hasFailed() {
            return calls > failing;
        }

        @Override
        public synchronized Object call(String name, Object detail, FailingDisk.Effect<?> effect) throws IOException {
            if (!(name.equals("write") || name.equals("move")) || !(calls++ == failing || (staysFull && hasFailed()))) {
                return effect.apply();
            }
            if (detail instanceof ByteBuffer bytes) {
                bytes.limit(bytes.position() + bytes.remaining() / 2);
                effect.apply();
            }
            throw new IOException("No space left on device");
        }
    }

    /** Runs an edit with ever later failures until it gets through, and returns how many there were. */
    private int failEachInTurn(int size, boolean diskStaysFull, Consumer<IDfsFile> edit) throws IOException {
        for (int failing = 0; ; failing++) {
            Path path = Samples.write(folder.resolve("f.dfs1"), Samples.irregular(), size, 3);
            NoSpace fault = new NoSpace(failing, diskStaysFull);
            FailingDisk disk = new FailingDisk(fault);
            Throwable error = catchThrowable(() -> {
                try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(disk.wrap(path))) {
                    edit.accept(file);
                }
            });
            if (!fault.hasFailed()) {
                assertThat(error).isNull();
                return failing;
            }
            assertThat(error).isInstanceOf(DfsException.class).hasMessageContainingAll("f.dfs1", "No space left");
            assertThat(Samples.verify(path)).isGreaterThanOrEqualTo(3);
            assertThat(folder.toFile().list()).containsExactly("f.dfs1");
            assertThat(disk.openChannels()).isZero();
            try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path, Samples.stepsOnDisk())) {
                assertThat(file.getItemInfo().get(0).getName()).isIn("Item 1", "A longer name");
                Samples.append(file, 1);
            }
            assertThat(Samples.verify(path)).isGreaterThanOrEqualTo(4);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void append(boolean diskStaysFull) throws IOException {
        for (int size : new int[] {2, 40_000}) {
            assertThat(failEachInTurn(size, diskStaysFull, file -> {
                        Samples.append(file, 2);
                        file.flushTimeStep();
                        Samples.append(file, 1);
                        file.flush();
                        Samples.append(file, 1);
                    }))
                    .isGreaterThanOrEqualTo(6);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void headerRewrite(boolean diskStaysFull) throws IOException {
        assertThat(failEachInTurn(40_000, diskStaysFull, file -> {
                    Samples.append(file, 1);
                    file.getItemInfo().get(0).setName("A longer name");
                }))
                .isGreaterThanOrEqualTo(10);
    }

    @Test
    void aFailedRewriteAloneLeavesEveryByte() throws IOException {
        Path path = Samples.write(folder.resolve("f.dfs1"), Samples.irregular(), 2, 3);
        byte[] before = Files.readAllBytes(path);
        for (int failing = 0; failing < 3; failing++) {
            IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(new FailingDisk(new NoSpace(failing, true)).wrap(path));
            file.getFileInfo().setFileTitle("A longer title");
            assertThatThrownBy(file::close).isInstanceOf(DfsException.class);
            assertThat(path).hasBinaryContent(before);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyThatThreadsShareIsWholeOrAbsent(boolean diskStaysFull) throws IOException {
        Path in = Samples.write(folder.resolve("f.dfs1"), Samples.irregular(), 40_000, 5);
        Path out = folder.resolve("copy.dfs1");
        DfsOperations operations = new DfsOperations();
        operations.setThreads(3);
        for (int failing = 0; ; failing++) {
            NoSpace fault = new NoSpace(failing, diskStaysFull);
            FailingDisk disk = new FailingDisk(fault);
            Throwable error = catchThrowable(() -> operations.copy(in, disk.wrap(out), Selection.all()));
            assertThat(disk.openChannels()).isZero();
            if (error == null) {
                assertThat(Samples.verify(out)).isEqualTo(5);
                Files.delete(out);
            } else {
                assertThat(error)
                        .isInstanceOf(DfsException.class)
                        .hasMessageContainingAll("copy.dfs1", "No space left");
            }
            assertThat(folder.toFile().list()).containsExactly("f.dfs1");
            if (!fault.hasFailed()) {
                assertThat(error).isNull();
                assertThat(failing).isGreaterThan(10);
                return;
            }
        }
    }
}
