package io.dfs4j.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of a table, with its cells trimmed and the empty ones at its end dropped.
 *
 * @param line where it starts, from 1
 * @param width the number of cells as written, the empty ones too
 */
public record TableRow(long line, List<String> cells, int width) {
    /** {@return the row of some cells as they were written} */
    public static TableRow of(long line, List<String> written) {
        List<String> cells = new ArrayList<>(written);
        cells.replaceAll(TableRow::trim);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new TableRow(line, cells, written.size());
    }

    /** Also takes off the quotes of a cell that a blank kept from being read as quoted. */
    private static String trim(String cell) {
        String text = strip(cell);
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted && isBlank(cell.charAt(0))
                ? strip(text.substring(1, text.length() - 1).replace("\"\"", "\""))
                : text;
    }

    private static String strip(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    /** {@return the cell in a column from 0, which is empty beyond the last} */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** A spreadsheet's #N/A or ##### in place of a time is a fault, and no comment. */
    boolean isComment(RowSource source) {
        String cell = cell(0);
        return cell.startsWith("# ")
                || (cell.startsWith("#") && (cells.size() == 1 || source.separator() == RowSource.BLANKS));
    }

    /** {@return the first column that holds a date, or -1} Digits alone, as in 20200131, count only in the first. */
    int dateColumn() {
        return IntStream.range(0, cells.size())
                .filter(i -> (i == 0 || !DecimalStyle.isNumber(cell(i))) && DateText.of(cell(i)) != null)
                .findFirst()
                .orElse(-1);
    }

    /** Whether the cells could be a time and values, as those of a remark hardly are. */
    public boolean resemblesData() {
        long numbers = cells.stream().filter(DecimalStyle::isNumber).count();
        return dateColumn() >= 0 ? width > 1 && (numbers > 0 || width > 2 || DecimalStyle.isGap(cell(1))) : numbers > 1;
    }
}
