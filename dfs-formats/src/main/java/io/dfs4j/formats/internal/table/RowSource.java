package io.dfs4j.formats.internal.table;

import java.time.LocalDate;
import java.util.function.Predicate;

/** The rows of a text file or a sheet. They are read anew for each pass, so that no pass holds them. */
public interface RowSource {
    /** The most characters in a cell. */
    int MAX_CELL = 1_000_000;

    /** The most cells in a row. */
    int MAX_COLUMNS = 1_000_000;

    /** Stands for any run of blanks as a separator. */
    char BLANKS = ' ';

    /** Stands for the separator of a sheet, whose cells need none. */
    char CELLS = '\0';

    /** {@return the file, as a message names it} */
    String name();

    char separator();

    /** {@return about how many characters the rows have} */
    long characters();

    /** Shows each row that has any text to a visitor, until that returns false. A failure is a DfsException. */
    void read(Predicate<TableRow> visitor);

    /** {@return day 0 of a spreadsheet's day numbers, for the days from March 1900} */
    default LocalDate dayZero() {
        return LocalDate.of(1899, 12, 30);
    }

    /** {@return such as {@code line 3}} */
    default String place(long line) {
        return (separator() == CELLS ? "row " : "line ") + line;
    }

    /** {@return a message about a line} */
    default String at(long line, String text) {
        return name() + ", " + place(line) + ": " + text;
    }
}
