package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EnumWords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table, whose decimal mark it settles first. */
final class NumberCells {
    private final TableLayout table;
    private final List<String> missing;
    private final double[] missingValues;
    /** The buoys of the US National Data Buoy Center write MM for a gap. */
    private final boolean buoy;

    private DecimalStyle decimal = DecimalStyle.POINT;
    private String evidence = "";
    private @Nullable Doubt doubt;
    private boolean smallWholeNumbers;

    /** A cell such as 1,234, which is a number either way. */
    private record Doubt(TableRow row, String cell) {}

    /** Reads up to the first cell that only one decimal mark explains. */
    NumberCells(TableLayout table, TableSettings options) {
        this.table = table;
        missing = options.missing;
        buoy = table.head.name(0).startsWith("#YY");
        boolean numericTimes = table.time.unit != null || options.hasNumbersAsDates();
        if (options.decimal != null) {
            decimal = options.decimal == ',' ? DecimalStyle.COMMA : DecimalStyle.POINT;
            evidence = "--decimal says";
        } else {
            table.head.survey(row -> !(numericTimes && settles(row, table.time.text(row)))
                    && table.columns.stream().noneMatch(column -> settles(row, row.cell(column.index()))));
            if (evidence.isEmpty() && doubt != null) {
                decimal = byCustom(doubt);
            }
        }
        missingValues = missing.stream()
                .map(text -> DecimalStyle.POINT.plain(text.replace(',', '.')))
                .mapToDouble(plain -> plain == null ? Double.NaN : Double.parseDouble(plain))
                .toArray();
    }

    private boolean settles(TableRow row, String cell) {
        String point = DecimalStyle.POINT.plain(cell);
        String comma = DecimalStyle.COMMA.plain(cell);
        if (missing.contains(cell)) {
            return false;
        } else if ((point == null) != (comma == null)) {
            decimal = point == null ? DecimalStyle.COMMA : DecimalStyle.POINT;
            evidence = TableProblems.quote(cell) + " on " + table.source.place(row.line()) + " has";
            return true;
        } else if (point != null && !point.equals(comma)) {
            doubt = doubt == null ? new Doubt(row, cell) : doubt;
        } else if (point != null) {
            smallWholeNumbers |= cell.matches("-?[1-9]\\d{0,2}");
        }
        return false;
    }

    /** Commas between cells go with decimal points and semicolons with decimal commas. Tabs go with either. */
    private DecimalStyle byCustom(Doubt open) {
        char separator = table.source.separator();
        boolean point = open.cell().contains(".");
        if (point && (separator == ',' || (separator != ';' && separator != RowSource.CELLS && !smallWholeNumbers))) {
            return DecimalStyle.POINT;
        } else if (!point && separator == ';') {
            return DecimalStyle.COMMA;
        }
        table.problems.add(
                open.row(),
                TableProblems.WHOLE_ROW,
                TableProblems.quote(open.cell()) + " is ambiguous, as its mark may part decimals or thousands; name the"
                        + " decimal mark with --decimal point or --decimal comma");
        return DecimalStyle.POINT;
    }

    /** {@return a number as Java spells it, or null for other text} */
    @Nullable
    String plainOrNull(String cell) {
        return decimal.plain(cell);
    }

    /** {@return a number as Java spells it} Other text is an {@link IllegalArgumentException}. */
    String plain(String cell) {
        String plain = decimal.plain(cell);
        if (plain == null) {
            throw new IllegalArgumentException(whyNoNumber(cell));
        }
        return plain;
    }

    String whyNoNumber(String cell) {
        return TableProblems.quote(cell) + " is not a number"
                + (DecimalStyle.isNumber(cell) && !evidence.isEmpty()
                        ? " with a decimal " + EnumWords.of(decimal) + ", as " + evidence
                        : "");
    }

    boolean isGap(String cell) {
        return DecimalStyle.isGap(cell) || missing.contains(cell) || (buoy && cell.equals("MM"));
    }

    /** Other programs write NaN or MIKE's delete values for a gap. Only an export, whose gaps are empty, means them. */
    boolean isGap(double value, boolean exported) {
        for (double gap : missingValues) {
            if (value == gap) {
                return true;
            }
        }
        return !exported
                && (Double.isNaN(value)
                        || (float) value == -1e-35f
                        || value == -1e-255
                        || (table.forMike && (float) value == -1e-30f));
    }

    /** {@return the time of a row whose time is a number, or null after a problem} */
    StoredRows.@Nullable Time time(TableRow row) {
        try {
            double time = Double.parseDouble(plain(table.time.text(row)));
            if (Double.isFinite(time)) {
                return new StoredRows.Time(time, 0);
            }
            table.timeProblem(row, "a time cannot be " + time);
        } catch (IllegalArgumentException e) {
            table.timeProblem(row, String.valueOf(e.getMessage()));
        }
        return null;
    }
}
