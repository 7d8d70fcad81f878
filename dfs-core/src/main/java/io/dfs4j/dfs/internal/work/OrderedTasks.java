package io.dfs4j.dfs.internal.work;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that any thread prepares, and that the calling thread finishes in their order. It prepares some too,
 * whenever it would else wait. So the outcome is that of a plain loop, down to which failure is thrown.
 *
 * <p>A task has a slot to itself from its start to its finish, which is where its memory lies.
 */
public final class OrderedTasks {
    /** Records of fewer bytes come through one buffer of their file, which threads would only take from each other. */
    public static final int SHORTEST_RECORD = 8 << 10;
    /** The bytes that the tasks under way may take. */
    public static final long ROOM = Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 6);

    /** One half of a task. */
    public interface Stage {
        void run(long task, int slot);
    }

    private final long count;
    private final int slots;
    private final Stage prepare;

    // All of these are guarded by this object.
    private final boolean[] ready;
    private final @Nullable Throwable[] failures;
    private final Set<Runnable> calls = new LinkedHashSet<>();
    private long started;
    private long finished;
    private boolean failed;
    private boolean over;

    private OrderedTasks(long count, int slots, Stage prepare) {
        this.count = count;
        this.slots = slots;
        this.prepare = prepare;
        ready = new boolean[slots];
        failures = new Throwable[slots];
    }

    /** How many slots keep the allowed threads busy, if there is memory for so many. */
    public static int slots(long fitting) {
        int threads = ThreadAllowance.current();
        return threads == 1 ? 1 : (int) Math.max(1, Math.min(fitting, Math.min(1024, 2L * threads)));
    }

    /** With one slot or one task, no thread is started. Those that are have ended when this returns or throws. */
    public static void run(long count, int slots, Stage prepare, Stage finish) {
        long threads = Math.min(count, Math.min(slots, ThreadAllowance.current()));
        if (threads > 1) {
            new OrderedTasks(count, slots, prepare).share((int) threads, finish);
            return;
        }
        for (long task = 0; task < count; task++) {
            prepare.run(task, 0);
            finish.run(task, 0);
        }
    }

    private void share(int threads, Stage finish) {
        List<Thread> workers = new ArrayList<>();
        ThreadAllowance alone = ThreadAllowance.of(1);
        try (alone) {
            while (workers.size() < threads - 1) {
                Thread worker = new WorkerThread(this::work, this::post);
                workers.add(worker);
                worker.start();
            }
            for (long task = 0; task < count; task++) {
                int slot = (int) (task % slots);
                helpUntilReady(slot);
                finish.run(task, slot);
                release(slot);
            }
        } finally {
            end();
            workers.forEach(WorkerThread::await);
        }
    }

    private void work() {
        for (long task = claim(-1); task >= 0; task = claim(-1)) {
            prepare(task);
        }
    }

    private void helpUntilReady(int slot) {
        boolean done = false;
        while (!done) {
            long task = claim(slot);
            if (task >= 0) {
                prepare(task);
            }
            done = isReady(slot);
            takeCalls().forEach(Runnable::run);
        }
    }

    /** Waits for a task. Gives -1 at the end, or if the caller, who names the slot that it awaits, has better to do. */
    private synchronized long claim(int awaited) {
        boolean interrupted = false;
        try {
            while (awaited < 0 ? !over : !ready[awaited] && calls.isEmpty()) {
                if (!failed && started < Math.min(count, finished + slots)) {
                    return started++;
                }
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            return -1;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void prepare(long task) {
        int slot = (int) (task % slots);
        Throwable failure = null;
        try {
            prepare.run(task, slot);
        } catch (Throwable e) {
            failure = e;
        }
        synchronized (this) {
            ready[slot] = true;
            failures[slot] = failure;
            if (failure != null) {
                failed = true;
                calls.clear();
            }
            notifyAll();
        }
    }

    private synchronized boolean isReady(int slot) {
        Throwable failure = failures[slot];
        if (failure != null) {
            throw OrderedTasks.<RuntimeException>unchanged(failure);
        }
        return ready[slot];
    }

    /** A listener that is written in another language can throw a checked exception. */
    @SuppressWarnings("unchecked")
    private static <E extends Throwable> E unchanged(Throwable failure) throws E {
        throw (E) failure;
    }

    private synchronized void release(int slot) {
        ready[slot] = false;
        finished++;
        notifyAll();
    }

    /** This is also where a worker in a long task learns that the caller has given up. */
    private synchronized void post(Runnable call) {
        if (over) {
            throw new CancellationException();
        }
        if (!failed && calls.add(call)) {
            notifyAll();
        }
    }

    private synchronized List<Runnable> takeCalls() {
        List<Runnable> taken = List.copyOf(calls);
        calls.clear();
        return taken;
    }

    private synchronized void end() {
        over = true;
        notifyAll();
    }
}
