package io.dfs4j.formats.internal.table;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What a user can say about a table that the file does not say itself. It is changed only just after it is copied. */
public final class TableSettings implements Cloneable {
    public @Nullable String dateOrder;
    public @Nullable Integer firstYear;
    public @Nullable String dateFormat;
    public @Nullable ZoneId zone;
    public @Nullable String timeUnit;
    public @Nullable Character decimal;
    public @Nullable Integer headerLine;
    public @Nullable Charset encoding;
    public @Nullable Charset charset;
    public @Nullable String sheet;
    public @Nullable String hourColumn;
    public @Nullable String stationColumn;
    public boolean sort;
    public List<String> missing = List.of();
    public List<String> skipped = List.of();
    /** Each is a column, and its type and unit. */
    public List<Map.Entry<String, String>> quantities = List.of();

    public Consumer<String> notes = note -> {};
    public DoubleConsumer progress = share -> {};

    @Override
    public TableSettings clone() {
        try {
            return (TableSettings) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Whether the times are a spreadsheet's day numbers. */
    public boolean hasDayNumbers() {
        return "excel".equals(dateFormat);
    }

    boolean hasNumbersAsDates() {
        return hasDayNumbers() || "unix".equals(dateFormat);
    }
}
