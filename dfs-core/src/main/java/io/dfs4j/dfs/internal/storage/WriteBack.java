package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.internal.work.ThreadAllowance;
import io.dfs4j.dfs.internal.work.WorkerThread;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Has the disk store a file while it is still being written, so that the sync at its end finds little left. Java can
 * ask for that only by a sync, which blocks, so it takes a thread. A job that is allowed only one goes without.
 */
final class WriteBack {
    private static final long STRIDE = 16 << 20;
    private static final long PAUSE_NANOS = 4_000_000;

    private final Path file;
    private final Thread thread = new Thread(this::follow, "dfs4j-write-back");
    private volatile boolean stopped;
    private volatile @Nullable IOException failure;

    WriteBack(Path file) {
        this.file = file;
    }

    void start() {
        if (ThreadAllowance.current() > 1 && file.getFileSystem().equals(FileSystems.getDefault())) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void follow() {
        long stored = 0;
        while (!stopped && failure == null) {
            long size = file.toFile().length();
            if (size - stored < STRIDE) {
                LockSupport.parkNanos(PAUSE_NANOS);
            } else if (sync()) {
                stored = size;
            } else {
                return;
            }
        }
    }

    /** The file is open only meanwhile, since Windows would not let it be moved. False if it cannot be opened. */
    private boolean sync() {
        boolean opened = false;
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            opened = true;
            channel.force(false);
        } catch (IOException e) {
            failure = opened ? e : null;
        }
        return opened;
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
        WorkerThread.await(thread);
    }

    /** Linux reports a lost write to one sync only, so the last one could succeed for a file with a hole. */
    void finish() throws IOException {
        stop();
        IOException lost = failure;
        if (lost != null) {
            throw lost;
        }
    }
}
