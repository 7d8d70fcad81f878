package io.dfs4j.formats.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table, whose decimal mark it settles first. */
final class Numbers {
    private final Table table;
    private final List<String> missing;
    private final double[] missingValues;
    private Decimal decimal = Decimal.POINT;
    private String evidence = "";
    private @Nullable Doubt doubt;
    private boolean smallWholeNumbers;

    /** A cell such as 1,234, which is a number either way. */
    private record Doubt(Row row, String cell) {}

    /**
     * Reads up to the first cell that only one decimal mark explains.
     *
     * @param numericTimes whether the time column holds numbers too
     */
    Numbers(Table table, TableSettings options, boolean numericTimes) throws IOException {
        this.table = table;
        missing = options.missing;
        if (options.decimal != null) {
            decimal = switch (options.decimal.toLowerCase(Locale.ROOT)) {
                case "point", "." -> Decimal.POINT;
                case "comma", "," -> Decimal.COMMA;
                default ->
                    throw new IllegalArgumentException("--decimal takes point or comma, but got " + options.decimal);
            };
            evidence = "--decimal says";
        } else {
            table.read(row -> !(numericTimes && settles(row, table.time(row)))
                    && table.columns.stream().noneMatch(column -> settles(row, row.cell(column.index()))));
            if (evidence.isEmpty() && doubt != null) {
                decimal = byCustom(doubt);
            }
        }
        missingValues = missing.stream()
                .map(text -> Decimal.POINT.plain(text.replace(',', '.')))
                .mapToDouble(plain -> plain == null ? Double.NaN : Double.parseDouble(plain))
                .toArray();
    }

    private boolean settles(Row row, String cell) {
        String point = Decimal.POINT.plain(cell);
        String comma = Decimal.COMMA.plain(cell);
        if (missing.contains(cell)) {
            return false;
        } else if ((point == null) != (comma == null)) {
            decimal = point == null ? Decimal.COMMA : Decimal.POINT;
            evidence = CsvSource.quote(cell) + " on line " + row.line() + " has";
            return true;
        } else if (point != null && !point.equals(comma)) {
            doubt = doubt == null ? new Doubt(row, cell) : doubt;
        } else if (point != null) {
            smallWholeNumbers |= cell.matches("-?[1-9]\\d{0,2}");
        }
        return false;
    }

    /** Commas between cells go with decimal points and semicolons with decimal commas. Tabs go with either. */
    private Decimal byCustom(Doubt open) {
        char separator = table.source.separator();
        boolean point = open.cell().contains(".");
        if (point && (separator == ',' || (separator != ';' && !smallWholeNumbers))) {
            return Decimal.POINT;
        } else if (!point && separator == ';') {
            return Decimal.COMMA;
        }
        throw table.source.error(
                open.row(),
                CsvSource.quote(open.cell()) + " is ambiguous, as its mark may part decimals or thousands; name the"
                        + " decimal mark with --decimal point or --decimal comma");
    }

    /** {@return a number as Java spells it} Other text is an {@link IllegalArgumentException}. */
    String plain(String cell) {
        String plain = decimal.plain(cell);
        if (plain != null) {
            return plain;
        }
        throw new IllegalArgumentException(CsvSource.quote(cell) + " is not a number"
                + (Decimal.isNumber(cell) && !evidence.isEmpty()
                        ? " with a decimal " + EnumWords.of(decimal) + ", as " + evidence
                        : ""));
    }

    /** {@return the value of a cell as Java spells it, or null for a gap} */
    @Nullable
    String value(Row row, Table.Column column) {
        String cell = row.cell(column.index());
        if (Decimal.isGap(cell) || missing.contains(cell)) {
            return null;
        }
        String plain;
        try {
            plain = plain(cell);
        } catch (IllegalArgumentException e) {
            String hint = "; --missing names a mark for gaps, and --skip-column " + (column.index() + 1)
                    + " leaves the column out";
            throw table.error(row, column.index(), e.getMessage() + (Decimal.isNumber(cell) ? "" : hint));
        }
        for (double value : missingValues) {
            if (Double.parseDouble(plain) == value) {
                return null;
            }
        }
        // MATLAB and NumPy write NaN for a gap. Only an export, whose gaps are empty, means it as a value.
        return plain.equals("NaN") && !column.heading().tagged() ? null : plain;
    }
}
