package io.dfs4j.pfs.internal;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Waits for a file that another program holds: Windows then refuses to open, move or delete it. */
final class HeldFileRetry {
    /** The waits double from the first to the last, and so come to 2.5 seconds. */
    private static final long FIRST_MILLIS = 10;

    private static final long LAST_MILLIS = 1280;

    private HeldFileRetry() {}

    /** Runs a step that can be repeated. An interrupt does not stop it, and the thread keeps that status. */
    static void run(FileReplacement.Step step) throws IOException {
        boolean interrupted = false;
        long wait = FIRST_MILLIS;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                try {
                    step.run();
                    return;
                } catch (ClosedByInterruptException e) {
                    interrupted = true;
                } catch (FileSystemException e) {
                    // A sharing violation has no class of its own; the other subclasses are not cured by waiting.
                    if (!(e instanceof AccessDeniedException) && e.getClass() != FileSystemException.class) {
                        throw e;
                    }
                    if (wait > LAST_MILLIS) {
                        throw e instanceof AccessDeniedException ? held(e) : e;
                    }
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(wait));
                    wait *= 2;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The file may be written and its folder has taken a new one, so "permission denied" would mislead. */
    private static IOException held(FileSystemException cause) {
        return new IOException(
                "another program, such as a viewer or a virus scanner, holds it open, or its folder lets no file be replaced",
                cause);
    }
}
