package io.dfs4j.dfs.internal.codec;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What opening a file reads: its header, where its static items and steps lie, and its compression. */
public record FileOutline(
        FileHeader header, StaticIndex statics, @Nullable CompressionKeys compression) {
    public static FileOutline read(ByteSource file, Charset charset) {
        HeaderReader reader = new HeaderReader(file, charset);
        FileHeader header = reader.read();
        StaticIndex statics =
                StaticIndex.skim(file, reader.end(), header.timeAxis().count() > 0);
        return new FileOutline(
                header, statics, header.isCompressed() ? CompressionKeys.read(file, header, statics) : null);
    }
}
