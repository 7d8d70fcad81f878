package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the values of a table, and learns from them each column's precision, and which columns are text. */
final class ColumnValues {
    /** Such as {@code <0.1} and {@code 12 m}, which are measurements, and not to be left out as text. */
    private static final Pattern NEARLY_A_NUMBER = Pattern.compile("[<>~=$€£(]? ?[-+\u2212]?[.,]?\\d|=");

    private static final Pattern GAP_LIKE = Pattern.compile("(?:-99+|9999*)(?:\\.9*0*)?|-32768|-1(?:\\.0*)?[eE]-0?30");
    /** No float has more significant digits than this, and BigDecimal is quadratic in them. */
    private static final int MOST_DIGITS = 200;

    private final TableLayout table;
    private final NumberCells numbers;
    private final DfsSimpleType[] types;
    private final BitSet withNumbers = new BitSet();
    private final BitSet withText = new BitSet();
    private final Map<String, Long> gapLike = new LinkedHashMap<>();

    ColumnValues(TableLayout table, NumberCells numbers) {
        this.table = table;
        this.numbers = numbers;
        types = table.columns.stream()
                .map(column -> column.heading().dataType())
                .toArray(DfsSimpleType[]::new);
    }

    /** {@return the bits of a row's value in one of the columns of values, or {@link StoredRows#GAP}} */
    long read(TableRow row, int item) {
        TableLayout.Column column = table.columns.get(item);
        String cell = row.cell(column.index());
        boolean tagged = column.heading().tagged();
        String plain = numbers.isGap(cell) ? "" : numbers.plainOrNull(cell);
        if (plain == null) {
            takeText(row, item, cell);
            return StoredRows.GAP;
        }
        double value = plain.isEmpty() ? Double.NaN : Double.parseDouble(plain);
        if (plain.isEmpty() || numbers.isGap(value, tagged)) {
            if (types[item] == DfsSimpleType.SHORT || types[item] == DfsSimpleType.USHORT) {
                table.problems.add(row, column.index(), "a " + EnumWords.of(types[item]) + " item cannot have a gap");
            }
            return StoredRows.GAP;
        }
        withNumbers.set(item);
        if (tagged && types[item] == DfsSimpleType.FLOAT) {
            // Going through a double would round twice.
            value = Float.parseFloat(plain);
        } else if (!tagged) {
            types[item] = types[item] == DfsSimpleType.FLOAT && !fitsFloat(plain) ? DfsSimpleType.DOUBLE : types[item];
            if (gapLike.size() < 5 && resemblesGap(plain, value)) {
                gapLike.putIfAbsent(plain, row.line());
            }
        }
        requireRoom(row, item, plain, value);
        return Double.doubleToLongBits(value);
    }

    private static boolean resemblesGap(String plain, double value) {
        return (plain.startsWith("-99") || plain.startsWith("999") || value == -32768 || value == -1e-30)
                && plain.length() < 20
                && GAP_LIKE.matcher(plain).matches();
    }

    private void takeText(TableRow row, int item, String cell) {
        int column = table.columns.get(item).index();
        withText.set(item);
        if (!withNumbers.get(item)
                && NEARLY_A_NUMBER.matcher(cell).lookingAt()
                && DateText.of(cell) == null
                && !DateText.isClock(cell)) {
            withNumbers.set(item);
        }
        table.problems.addText(
                row,
                column,
                () -> numbers.whyNoNumber(cell)
                        + (DecimalStyle.isNumber(cell)
                                ? ""
                                : "; --missing names a mark for gaps, and --skip-column " + (column + 1)
                                        + " leaves the column out"));
    }

    private void requireRoom(TableRow row, int item, String plain, double value) {
        DfsSimpleType type = types[item];
        int column = table.columns.get(item).index();
        if (Double.isInfinite(value) && !plain.endsWith("Infinity")) {
            table.problems.add(row, column, TableProblems.quote(plain) + " is too large for a " + EnumWords.of(type));
        } else if (type != DfsSimpleType.FLOAT && type != DfsSimpleType.DOUBLE) {
            try {
                type.setDouble(type.newArray(1), 0, value);
            } catch (IllegalArgumentException e) {
                table.problems.add(row, column, String.valueOf(e.getMessage()));
            }
        }
    }

    /** Whether a float gives back every digit that was written. */
    private static boolean fitsFloat(String plain) {
        float value = Float.parseFloat(plain);
        if (!Float.isFinite(value) || Math.abs(value) < Float.MIN_NORMAL || plain.length() > MOST_DIGITS) {
            return value == Double.parseDouble(plain);
        } else if (plain.length() <= 6) {
            return true;
        }
        BigDecimal written = new BigDecimal(plain).stripTrailingZeros();
        return new BigDecimal(value).round(new MathContext(written.precision())).compareTo(written) == 0;
    }

    ColumnHeading heading(int item) {
        return table.columns.get(item).heading().withDataType(types[item]);
    }

    /** {@return the columns of values that are no text} Text is forgiven in the others, unless it is all there is. */
    int[] settle(Consumer<String> notes) {
        SortedSet<Integer> text = new TreeSet<>(table.text);
        IntPredicate isText = i ->
                withText.get(i) && !withNumbers.get(i) && !table.columns.get(i).declared();
        int[] kept = IntStream.range(0, types.length).filter(isText.negate()).toArray();
        if (kept.length > 0) {
            IntStream.range(0, types.length)
                    .filter(isText)
                    .forEach(i -> text.add(table.columns.get(i).index()));
            text.forEach(table.problems::forgiveText);
        }
        if (!text.isEmpty()) {
            notes.accept(table.source.name() + ": left out as text: "
                    + text.stream()
                            .limit(20)
                            .map(i -> "column " + (i + 1) + " " + TableProblems.quote(table.head.name(i)))
                            .collect(Collectors.joining(", "))
                    + (text.size() > 20 ? " and " + (text.size() - 20) + " more" : ""));
        }
        gapLike.forEach((plain, line) -> notes.accept(
                table.source.at(line, plain + " is kept as a value; if it marks a gap, give --missing " + plain)));
        return kept;
    }
}
