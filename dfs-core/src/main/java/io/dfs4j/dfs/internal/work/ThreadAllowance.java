package io.dfs4j.dfs.internal.work;

/**
 * How many threads the work on the current thread may use, itself included. That is one, but within a job that writes
 * a file. The number goes with the thread since a dataset is lazy: its statistics are computed deep inside a write.
 */
public final class ThreadAllowance implements AutoCloseable {
    /** More only queue for the one thread that writes. */
    private static final int MOST_BY_DEFAULT = 8;

    private static final ThreadLocal<Integer> GRANTED = new ThreadLocal<>();

    private final int before = current();

    private ThreadAllowance(int threads) {
        GRANTED.set(threads);
    }

    /** Holds until it is closed, on the same thread. */
    public static ThreadAllowance of(int threads) {
        return new ThreadAllowance(threads);
    }

    public static int current() {
        Integer granted = GRANTED.get();
        return granted == null ? 1 : granted;
    }

    public static int byDefault() {
        return Math.min(MOST_BY_DEFAULT, Runtime.getRuntime().availableProcessors());
    }

    /** Returns a number that a caller gave, if it is one of threads. */
    public static int checked(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("Expected 1 or more threads, but got " + threads);
        }
        return threads;
    }

    @Override
    public void close() {
        if (before == 1) {
            GRANTED.remove();
        } else {
            GRANTED.set(before);
        }
    }
}
