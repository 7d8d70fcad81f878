package io.dfs4j.dfs.internal.work;

import java.util.function.Consumer;

/** A thread that helps with a job, and ends before the job does. */
public final class WorkerThread extends Thread {
    private final Consumer<Runnable> toCaller;

    WorkerThread(Runnable work, Consumer<Runnable> toCaller) {
        super(work, "dfs4j-worker");
        this.toCaller = toCaller;
        setDaemon(true);
    }

    /** Runs a call now, or if this is a worker, soon on the thread that it works for. Repeats may be dropped. */
    public static void onCallingThread(Runnable call) {
        if (currentThread() instanceof WorkerThread worker) {
            worker.toCaller.accept(call);
        } else {
            call.run();
        }
    }

    /** Waits for the end of a thread. An interrupt stops no job, and is kept for the caller. */
    public static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            currentThread().interrupt();
        }
    }
}
