package io.dfs4j.dfs.data;

import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How {@link Dataset#write(Path, WriteOptions)} writes. It is immutable. */
public final class WriteOptions {
    /** Replaces an existing file, takes the format from the extension, and keeps the charset of the input. */
    public static final WriteOptions DEFAULTS = new WriteOptions(true, null, null);

    final boolean replace;
    final @Nullable Charset charset;
    final @Nullable DatasetFormat format;

    private WriteOptions(boolean replace, @Nullable Charset charset, @Nullable DatasetFormat format) {
        this.replace = replace;
        this.charset = charset;
        this.format = format;
    }

    /** {@return these options, replacing an existing file or refusing to} An input is never replaced. */
    public WriteOptions replacing(boolean existing) {
        return new WriteOptions(existing, charset, format);
    }

    /** {@return these options with a code page for the text of a DFS file} */
    public WriteOptions withCharset(Charset codePage) {
        return new WriteOptions(replace, Objects.requireNonNull(codePage, "codePage"), format);
    }

    /** {@return these options with a format, whatever the extension} */
    public WriteOptions withFormat(DatasetFormat newFormat) {
        return new WriteOptions(replace, charset, Objects.requireNonNull(newFormat, "newFormat"));
    }
}
