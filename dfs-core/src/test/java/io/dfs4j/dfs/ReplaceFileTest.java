package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way to replace a file keeps the same rules. */
class ReplaceFileTest {
    @AutoClose
    private final FileSystem unix = Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setAttributeViews("posix").build());

    @TempDir
    Path folder;

    private Path target;
    private byte[] old;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        target = Replacer.prepare(folder);
        old = Files.readAllBytes(target);
    }

    private void nothingHasChanged() {
        assertThat(target).hasBinaryContent(old);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("input", "target");
    }

    /** What Windows reports for a move onto a file that is open. */
    private Path heldFor(int moves) {
        AtomicInteger tried = new AtomicInteger();
        return new FailingDisk((name, detail, effect) -> {
                    if (name.equals("move") && tried.incrementAndGet() <= moves) {
                        throw new AccessDeniedException("temporary", "target", null);
                    }
                    return effect.apply();
                })
                .wrap(target);
    }

    @ParameterizedTest
    @EnumSource
    void aMoveIsTriedAgain(Replacer way) throws IOException {
        way.replace(heldFor(3));
        assertThat(way.isDone(target)).isTrue();
    }

    @Test
    void aFileThatStaysHeldIsNotBlamedOnPermissions() {
        assertThatThrownBy(() -> Replacer.OPERATION.replace(heldFor(Integer.MAX_VALUE)))
                .hasMessageContainingAll("target", "another program")
                .hasMessageNotContaining("permission denied");
        nothingHasChanged();
    }

    @ParameterizedTest
    @EnumSource
    void aReadOnlyFileIsKept(Replacer way) {
        // Simulated, since root may write any file.
        FailingDisk disk = new FailingDisk((name, detail, effect) -> {
            if (detail.equals(List.of(AccessMode.WRITE))) {
                throw new AccessDeniedException("target");
            }
            return effect.apply();
        });
        assertThatThrownBy(() -> way.replace(disk.wrap(target))).hasMessageContaining("permission denied");
        nothingHasChanged();
    }

    @ParameterizedTest
    @EnumSource
    void ownerGroupAndPermissionsAreKept(Replacer way) throws IOException {
        Path path = Replacer.prepare(unix.getPath("/work"));
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        view.setOwner(unix.getUserPrincipalLookupService().lookupPrincipalByName("modeller"));
        view.setGroup(unix.getUserPrincipalLookupService().lookupPrincipalByGroupName("project"));
        view.setPermissions(PosixFilePermissions.fromString("r--rw----"));
        way.replace(path);
        PosixFileAttributes now = Files.readAttributes(path, PosixFileAttributes.class);
        assertThat(List.of(
                        now.owner().getName(), now.group().getName(), PosixFilePermissions.toString(now.permissions())))
                .containsExactly("modeller", "project", "r--rw----");
        assertThat(way.isDone(path)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"PFS_SAVE", "MESH_SAVE", "OPERATION"})
    void aDanglingLinkIsWrittenThrough(Replacer way) throws IOException {
        Path path = Replacer.prepare(unix.getPath("/work"));
        Files.delete(path);
        Path link = Files.createSymbolicLink(path.resolveSibling("link"), path.getFileName());
        way.replace(link);
        assertThat(link).isSymbolicLink();
        assertThat(way.isDone(path)).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptStopsNothingAndIsKept(Replacer way) throws IOException {
        Thread.currentThread().interrupt();
        try {
            way.replace(target);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(way.isDone(target)).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptDuringTheSyncStopsNothing(Replacer way) throws IOException {
        AtomicInteger syncs = new AtomicInteger();
        FailingDisk disk = new FailingDisk((name, detail, effect) -> {
            if (name.equals("force") && syncs.incrementAndGet() == 1) {
                Thread.currentThread().interrupt();
            }
            return effect.apply();
        });
        try {
            way.replace(disk.wrap(target));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(way.isDone(target)).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void runningOutOfMemoryLeavesNothingBehind(Replacer way) {
        FailingDisk disk = new FailingDisk((name, detail, effect) -> {
            if (name.equals("write")) {
                throw new OutOfMemoryError("simulated");
            }
            return effect.apply();
        });
        assertThatThrownBy(() -> way.replace(disk.wrap(target))).isInstanceOf(OutOfMemoryError.class);
        nothingHasChanged();
        assertThat(disk.openChannels()).isZero();
    }
}
