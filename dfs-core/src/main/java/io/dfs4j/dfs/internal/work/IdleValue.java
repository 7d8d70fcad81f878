package io.dfs4j.dfs.internal.work;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps working memory between calls. Each {@link WorkerThread} has its own, which goes with it. All other threads
 * share one, and whoever comes second finds none.
 */
public final class IdleValue<T> {
    private final AtomicReference<@Nullable T> shared = new AtomicReference<>();

    @SuppressWarnings("ThreadLocalUsage") // Only workers use it, and they are short-lived.
    private final ThreadLocal<AtomicReference<@Nullable T>> own = ThreadLocal.withInitial(AtomicReference::new);

    public @Nullable T take() {
        return place().getAndSet(null);
    }

    public T take(Supplier<T> fresh) {
        T idle = take();
        return idle != null ? idle : fresh.get();
    }

    public void keep(T value) {
        place().set(value);
    }

    private AtomicReference<@Nullable T> place() {
        return Thread.currentThread() instanceof WorkerThread ? own.get() : shared;
    }
}
