package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.pfs.PFSException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fails each call of the file system in turn, before and after it takes effect, once and for good. */
class FailingCallsTest {
    @TempDir
    Path folder;

    private static final class NthCall implements FailingDisk.Fault {
        final int failing;
        final boolean afterEffect;
        final boolean forGood;
        final List<String> calls = new ArrayList<>();

        NthCall(int failing, boolean afterEffect, boolean forGood) {
            this.failing = failing;
            this.afterEffect = afterEffect;
            this.forGood = forGood;
        }

        @Override
        public Object call(String name, Object detail, FailingDisk.Effect<?> effect) throws IOException {
            int index = calls.size();
            calls.add(name);
            if (index < failing || (index > failing && !forGood)) {
                return effect.apply();
            }
            if (afterEffect && index == failing) {
                effect.apply();
            }
            throw new IOException("Input/output error");
        }

        boolean hasFailed() {
            return calls.size() > failing;
        }

        @Override
        public String toString() {
            return "call " + failing + (afterEffect ? " after" : " before") + " its effect, of " + calls;
        }
    }

    /** Is given the error of the work, if it had one. */
    private interface Outcome {
        void check(Path target, byte[] old, Throwable error) throws IOException;
    }

    private void failEachCall(Consumer<Path> work, Outcome outcome) throws IOException {
        Path target = Replacer.prepare(folder);
        Path input = folder.resolve("input");
        byte[] old = Files.readAllBytes(target);
        byte[] other = Files.readAllBytes(input);
        for (int variant = 0; variant < 8; variant++) {
            for (int failing = 0; ; failing++) {
                NthCall fault = new NthCall(failing, (variant & 1) != 0, (variant & 2) != 0);
                FailingDisk disk = new FailingDisk(fault).withoutFileKeys((variant & 4) != 0);
                Files.write(target, old);
                Throwable error = catchThrowable(() -> work.accept(disk.wrap(target)));
                try {
                    if (error != null) {
                        assertThat(error)
                                .isInstanceOfAny(DfsException.class, PFSException.class)
                                .hasMessageContaining(folder.toString());
                    }
                    outcome.check(target, old, error);
                    assertThat(input).hasBinaryContent(other);
                    assertThat(disk.openChannels()).isZero();
                    assertOnlyLeftovers(fault.forGood);
                } catch (AssertionError | DfsException e) {
                    throw new AssertionError("With " + fault + ", which gave " + error, e);
                }
                if (!fault.hasFailed()) {
                    assertThat(error).isNull();
                    assertThat(fault.calls).contains("open", "write", "force", "close", "stat", "move");
                    break;
                }
            }
        }
    }

    /** A temporary file can stay only if the disk no longer deletes. */
    private void assertOnlyLeftovers(boolean diskIsGone) throws IOException {
        for (String name : folder.toFile().list()) {
            if (diskIsGone && name.startsWith(".dfs4j-")) {
                Files.delete(folder.resolve(name));
            }
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("input", "target");
    }

    @ParameterizedTest
    @EnumSource
    void theOldFileOrTheNewIsWhole(Replacer way) throws IOException {
        failEachCall(way::replace, (target, old, error) -> {
            if (Arrays.equals(old, Files.readAllBytes(target))) {
                assertThat(error).as("the error of work that was not done").isNotNull();
            } else {
                assertThat(way.isDone(target)).isTrue();
                assertThat(String.valueOf(error)).doesNotContain("keeps the old");
            }
        });
    }

    @Test
    void aWriterThatGoesOnAfterAFailedRewriteHarmsNothing() throws IOException {
        failEachCall(
                path -> {
                    try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(path)) {
                        file.getFileInfo().setFileTitle("A longer title");
                        catchThrowable(file::flush);
                        Samples.append(file, 1);
                    }
                },
                (target, old, error) -> assertThat(Samples.verify(target)).isBetween(error == null ? 4 : 3, 4));
    }
}
