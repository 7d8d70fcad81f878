package io.dfs4j.formats.internal.table;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user can say about a table that the file does not say itself. */
public final class TableSettings {
    public @Nullable String dateOrder;
    public @Nullable Integer firstYear;
    public @Nullable String dateFormat;
    public @Nullable ZoneId zone;
    public @Nullable String timeUnit;
    public @Nullable String decimal;
    public @Nullable Integer headerLine;
    public @Nullable Charset encoding;
    public List<String> missing = List.of();
    public List<String> skipped = List.of();
}
