package io.dfs4j.formats.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Notes the first time that repeats and the first that goes back, each with the option that may mend it. */
final class StandstillNote {
    private static final Pattern STATION = Pattern.compile("(?i)stat|site|gauge|loc|sensor|name|\\bid\\b|_id");
    private static final Pattern FRACTION = Pattern.compile("\\d[.,]\\d");

    private final TableLayout table;
    private final TableSettings options;
    private @Nullable TableRow lastRow;
    private StoredRows.Time last = new StoredRows.Time(0, 0);
    private boolean repeatNoted;
    private boolean returnNoted;

    StandstillNote(TableLayout table, TableSettings options) {
        this.table = table;
        this.options = options;
        // An export may repeat times; in a plain table the hours or the stations may have been missed.
        repeatNoted = table.station >= 0 || table.columns.get(0).heading().tagged();
        returnNoted = table.station >= 0 || options.sort;
    }

    void add(TableRow row, StoredRows.Time time) {
        int order = time.compareTo(last);
        if (lastRow != null && (order == 0 ? !repeatNoted : order < 0 && !returnNoted)) {
            repeatNoted |= order == 0;
            returnNoted |= order < 0;
            boolean midnight = table.time.unit == null && table.time.timeOfDay == null && time.whole() % 86_400 == 0;
            options.notes.accept(table.source.at(
                    row.line(),
                    "the time " + TableProblems.quote(table.time.text(row))
                            + " is not later than the one before; the rows are kept as they are"
                            + (order < 0 ? "; --sort orders them by time" : "")
                            + (order == 0 && midnight ? "; --hour-column names a column of hours" : "")
                            + stationHint(row, lastRow, order == 0)));
        }
        lastRow = row;
        last = time;
    }

    /** A station changes where the time stands still, and its name is no measurement. */
    private String stationHint(TableRow row, TableRow before, boolean repeated) {
        List<Integer> changed = IntStream.range(0, row.cells().size())
                .filter(i -> !table.time.all.contains(i) && !row.cell(i).equals(before.cell(i)))
                .boxed()
                .toList();
        return changed.stream()
                .filter(i -> STATION.matcher(table.head.name(i)).find())
                .findFirst()
                .or(() -> changed.stream()
                        .filter(i -> (repeated || !DecimalStyle.isNumber(row.cell(i)) || i < table.time.main)
                                && row.cells().size() > table.time.all.size() + 1
                                && !row.cell(i).isEmpty()
                                && !FRACTION.matcher(row.cell(i)).find())
                        .findFirst())
                .map(i -> "; --station-column "
                        + (table.head.name(i).matches("\\w{1,40}") ? table.head.name(i) : String.valueOf(i + 1))
                        + " gives an item for each station in that column")
                .orElse("");
    }
}
