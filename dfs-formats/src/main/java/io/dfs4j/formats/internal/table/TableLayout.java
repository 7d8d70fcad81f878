package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DfsException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What each column of a table is for: the time, a station, values, or nothing. */
final class TableLayout {
    /**
     * A column of values.
     *
     * @param index its place in a row, from 0
     * @param declared whether a heading or an option says that it holds values, so that text in it is a fault
     */
    record Column(int index, ColumnHeading heading, boolean declared) {}

    final TableHead head;
    final RowSource source;
    final TableProblems problems;
    final TimeColumns time;
    final List<Column> columns = new ArrayList<>();
    /** The columns that the file declares to be text. */
    final SortedSet<Integer> text = new TreeSet<>();
    /** The column that tells series apart, or -1. */
    final int station;

    final boolean forMike;
    private final TableSettings options;
    private final List<Integer> nameless = new ArrayList<>();
    private final int width;
    private boolean shortRowNoted;

    TableLayout(TableHead head, TableSettings options) {
        this.head = head;
        this.options = options;
        source = head.source();
        problems = new TableProblems(source);
        Set<Integer> unused = new HashSet<>();
        options.skipped.forEach(name -> unused.addAll(called(name, "to skip")));
        width = Math.max(head.header().cells().size(), unused.isEmpty() ? 0 : Collections.max(unused) + 1);
        station = firstCalled(options.stationColumn, "for --station-column");
        unused.add(station);
        Map<Integer, String> given = new HashMap<>();
        options.quantities.forEach(entry ->
                called(entry.getKey(), "for --quantity").forEach(column -> given.put(column, entry.getValue())));
        Set<Integer> taken = new HashSet<>(unused);
        taken.addAll(given.keySet());
        time = new TimeColumns(head, options, taken, firstCalled(options.hourColumn, "for --hour-column"));

        SortedMap<Integer, ColumnHeading> headings = headings(unused);
        ColumnDescriptions described = new ColumnDescriptions(head, headings, time.main, problems, options.notes);
        forMike = described.forMike;
        headings.keySet().removeAll(unused);
        headings.forEach((i, heading) -> {
            String description = given.get(i);
            if (description != null) {
                columns.add(new Column(i, orProblem(i, () -> heading.describedAs(description), "--quantity: "), true));
            } else if (described.text.contains(i)) {
                text.add(i);
            } else {
                columns.add(new Column(i, heading, heading.tagged()));
            }
        });
        if (columns.isEmpty()) {
            throw problems.with(
                    new DfsException(source.at(head.header().line(), "the header names no column of values")));
        }
    }

    private SortedMap<Integer, ColumnHeading> headings(Set<Integer> unused) {
        SortedMap<Integer, ColumnHeading> headings = new TreeMap<>();
        for (int i = 0; i < width; i++) {
            String name = head.name(i);
            if (time.all.contains(i)) {
                continue;
            }
            if (!name.isEmpty()) {
                headings.put(
                        i,
                        unused.contains(i)
                                ? ColumnHeading.plain(name)
                                : orProblem(i, () -> ColumnHeading.parse(name), ""));
            } else if (!unused.contains(i)) {
                nameless.add(i);
            }
        }
        return headings;
    }

    private ColumnHeading orProblem(int column, Supplier<ColumnHeading> heading, String origin) {
        try {
            return heading.get();
        } catch (IllegalArgumentException e) {
            problems.add(head.header(), column, origin + e.getMessage());
            return ColumnHeading.plain(head.name(column));
        }
    }

    private List<Integer> called(String name, String use) {
        List<Integer> found = head.columnsCalled(name);
        if (found.isEmpty()) {
            problems.add(
                    head.header(),
                    TableProblems.WHOLE_ROW,
                    "there is no column " + TableProblems.quote(name) + " " + use);
        }
        return found;
    }

    private int firstCalled(@Nullable String name, String use) {
        return name == null ? -1 : called(name, use).stream().findFirst().orElse(-1);
    }

    /** {@return whether the cells of a row lie under their names} If not, that is a problem. */
    boolean fits(TableRow row) {
        int names = head.header().cells().size();
        boolean blanks = source.separator() == RowSource.BLANKS;
        // Between blanks, nothing tells which cell a short row lacks.
        if (row.cells().size() > width || (blanks && row.width() < names)) {
            problems.add(
                    row,
                    TableProblems.WHOLE_ROW,
                    "the row has " + row.cells().size() + " cells, but the header on " + headerPlace() + " names "
                            + width + " columns");
            return false;
        }
        for (int i = 0; i < nameless.size() && nameless.get(i) < row.cells().size(); i++) {
            int column = nameless.get(i);
            if (!row.cell(column).isEmpty()) {
                problems.add(
                        row,
                        column,
                        "the column has no name on " + headerPlace() + "; give it one, or leave it out with"
                                + " --skip-column " + (column + 1));
            }
        }
        if (row.width() < names && !shortRowNoted && source.separator() != RowSource.CELLS) {
            shortRowNoted = true;
            options.notes.accept(source.at(
                    row.line(),
                    "the row ends after " + row.width() + " of " + names + " cells; what a row lacks is read as gaps"));
        }
        return true;
    }

    private String headerPlace() {
        return source.place(head.header().line());
    }

    void timeProblem(TableRow row, String problem) {
        boolean maybeNames = row.equals(head.first()) && time.text(row).matches("\\D+");
        problems.add(
                row,
                time.main,
                problem + (maybeNames ? "; if this line has the column names, give --header-line " + row.line() : ""));
    }
}
