package io.dfs4j.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@code dfs import} asks of any kind of file.
 *
 * @param items what {@code --item} names
 * @param quantities for each {@code --quantity}, the name and the description
 * @param codePage that of the output, if it is a DFS file
 * @param notes told what had to be assumed
 * @param progress told the share that is read, by a kind that reads all when it opens
 */
record ImportRequest(
        Path file,
        List<String> items,
        List<Map.Entry<String, String>> quantities,
        @Nullable Charset codePage,
        Consumer<String> notes,
        DoubleConsumer progress) {}
