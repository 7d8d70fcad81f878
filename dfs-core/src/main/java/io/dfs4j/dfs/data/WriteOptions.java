package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.work.ThreadAllowance;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How {@link Dataset#write(Path, WriteOptions)} writes. It is immutable. */
public final class WriteOptions {
    /** Replaces an existing file, takes the format from the extension, and keeps the charset of the input. */
    public static final WriteOptions DEFAULTS = new WriteOptions(true, null, null, 0);

    final boolean replace;
    final @Nullable Charset charset;
    final @Nullable DatasetFormat format;
    /** 0 for the default. */
    private final int threads;

    private WriteOptions(boolean replace, @Nullable Charset charset, @Nullable DatasetFormat format, int threads) {
        this.replace = replace;
        this.charset = charset;
        this.format = format;
        this.threads = threads;
    }

    /** {@return these options, replacing an existing file or refusing to} An input is never replaced. */
    public WriteOptions replacing(boolean existing) {
        return new WriteOptions(existing, charset, format, threads);
    }

    /** {@return these options with a code page for the text of a DFS file} */
    public WriteOptions withCharset(Charset codePage) {
        return new WriteOptions(replace, Objects.requireNonNull(codePage, "codePage"), format, threads);
    }

    /** {@return these options with a format, whatever the extension} */
    public WriteOptions withFormat(DatasetFormat newFormat) {
        return new WriteOptions(replace, charset, Objects.requireNonNull(newFormat, "newFormat"), threads);
    }

    /**
     * {@return these options with at most so many threads at work, the caller's included} The default is one for each
     * processor, up to 8. The output has the same bits for any number, but for the time of writing in a DFS header.
     *
     * <p>With 1, no thread is started. With more, one further thread waits for the disk, and all have ended when the write
     * returns or throws. They read a DFS file, also through a channel of the caller's, and call a {@link ValueReader} that
     * {@linkplain ValueReader#readsInParallel allows it}. Other readers, the functions of {@link Dataset#with}, progress
     * listeners and the format stay on the calling thread.
     */
    public WriteOptions withThreads(int count) {
        return new WriteOptions(replace, charset, format, ThreadAllowance.checked(count));
    }

    int threads() {
        return threads == 0 ? ThreadAllowance.byDefault() : threads;
    }
}
