package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Applies what the lines around a header say of its columns: units, EUM types, and which columns are text. */
final class ColumnDescriptions {
    /** The width and type of a column in the RDB tables of the US Geological Survey. */
    private static final Pattern FORMAT = Pattern.compile("\\d{1,4}[sndSND]");
    /** How a Campbell logger made a value. Its time is that of the interval's end. */
    private static final Map<String, DataValueType> PROCESSING =
            Map.of("Tot", DataValueType.STEP_ACCUMULATED, "Avg", DataValueType.MEAN_STEP_BACKWARD);

    /** The columns that the file declares to be no numbers. */
    final Set<Integer> text = new HashSet<>();
    /** Whether the text is for MIKE's editor, which writes -1E-30 for a gap. */
    boolean forMike;

    private final TableHead head;
    private final Consumer<String> notes;
    private final SortedMap<Integer, ColumnHeading> headings;

    /** Changes the headings, which are those of all columns but the time's, by their place from 0. */
    ColumnDescriptions(
            TableHead head,
            SortedMap<Integer, ColumnHeading> headings,
            int timeColumn,
            TableProblems problems,
            Consumer<String> notes) {
        this.head = head;
        this.headings = headings;
        this.notes = notes;
        head.above().stream().filter(MikeTextLines::isTypeLine).forEach(this::takeTypes);
        boolean logger = !head.above().isEmpty() && isLoggerTitle(head.above().get(0));
        boolean unitsTaken = false;
        for (TableRow row : head.between()) {
            if (MikeTextLines.isCodeLine(row)) {
                try {
                    describe(MikeTextLines.ofCodeLine(row, headings.size()));
                } catch (IllegalArgumentException e) {
                    problems.add(row, TableProblems.WHOLE_ROW, String.valueOf(e.getMessage()));
                }
            } else if (isFormatLine(row)) {
                headings.keySet().stream()
                        .filter(i -> row.cell(i).matches(".*[^nN]"))
                        .forEach(text::add);
            } else if (!unitsTaken && (logger || isUnitLine(row, timeColumn))) {
                takeUnits(row);
                unitsTaken = true;
            } else if (logger) {
                headings.replaceAll((i, heading) ->
                        heading.with(heading.quantity(), PROCESSING.getOrDefault(row.cell(i), heading.valueType())));
            } else {
                note(
                        row,
                        "left out, as it lies between the names on "
                                + head.source().place(head.header().line())
                                + " and the data; --header-line names another header");
            }
        }
    }

    static boolean isLoggerTitle(TableRow row) {
        return row.cell(0).equals("TOA5");
    }

    static boolean isFormatLine(TableRow row) {
        return row.cells().size() > 1 && row.cells().stream().allMatch(FORMAT.asMatchPredicate());
    }

    /** Whether at least a third of what a row has after the time is units. */
    static boolean isUnitLine(TableRow row, int timeColumn) {
        List<String> cells = IntStream.range(0, row.cells().size())
                .filter(i -> i != timeColumn && !row.cell(i).isEmpty())
                .mapToObj(row::cell)
                .toList();
        long units = cells.stream()
                .filter(cell -> hasUnit(HeadingUnits.of("", cell)))
                .count();
        return units > 0 && 3 * units >= cells.size();
    }

    private static boolean hasUnit(EumQuantity quantity) {
        return !quantity.getUnit().equals(EumUnit.UNIT_UNDEFINED);
    }

    private void takeUnits(TableRow row) {
        if (head.source().separator() == RowSource.BLANKS
                && row.width() != head.header().width()) {
            note(row, "left out, as its units are not one for each column; --quantity gives a column's unit");
            return;
        }
        List<String> unknown = new ArrayList<>();
        headings.replaceAll((i, heading) -> {
            EumQuantity quantity = HeadingUnits.of(heading.name(), row.cell(i));
            if (!hasUnit(quantity) && !DecimalStyle.isGap(row.cell(i)) && unknown.size() < 10) {
                unknown.add(TableProblems.quote(row.cell(i)));
            }
            return hasUnit(quantity) && !heading.tagged() ? heading.with(quantity, heading.valueType()) : heading;
        });
        note(
                row,
                "left out of the data, and read as the units of the columns"
                        + (unknown.isEmpty()
                                ? ""
                                : "; EUM lacks " + String.join(", ", unknown) + ", and --quantity gives another"));
    }

    /** MIKE's editor takes the line for a title, so one that is not understood does not spoil the file. */
    private void takeTypes(TableRow row) {
        List<String> descriptions = MikeTextLines.ofTypeLine(row);
        forMike = true;
        try {
            if (descriptions.size() != headings.size()) {
                throw new IllegalArgumentException(
                        "it describes " + descriptions.size() + " of " + headings.size() + " columns");
            }
            describe(descriptions);
        } catch (IllegalArgumentException e) {
            note(row, "left out, as " + e.getMessage() + "; --quantity gives a column's type and unit");
        }
    }

    private void describe(List<String> descriptions) {
        forMike = true;
        Iterator<String> next = descriptions.iterator();
        SortedMap<Integer, ColumnHeading> described = new TreeMap<>(headings);
        described.replaceAll((i, heading) -> heading.describedAs(next.next()));
        headings.putAll(described);
    }

    private void note(TableRow row, String words) {
        notes.accept(head.source().at(row.line(), words));
    }
}
