package io.dfs4j.formats.internal.table;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a table down to its first row of data, which the export of a file without steps lacks.
 *
 * @param above the rows above the header
 * @param between the rows between the header and the data
 */
public record TableHead(
        RowSource source,
        List<TableRow> above,
        TableRow header,
        List<TableRow> between,
        @Nullable TableRow first) {
    /** Shows each row of data to a visitor, until that returns false. Joined files repeat their header's lines. */
    void read(Predicate<TableRow> visitor) {
        long from = first == null ? Long.MAX_VALUE : first.line();
        Set<List<String>> repeated = new HashSet<>();
        between.forEach(row -> repeated.add(row.cells()));
        source.read(row -> row.line() < from
                || row.isComment(source)
                || row.cells().equals(header.cells())
                || (!repeated.isEmpty() && repeated.contains(row.cells()) && !row.resemblesData())
                || visitor.test(row));
    }

    /** Reads as far as the rows can be split. The pass that follows reports a broken one, with the problems before it. */
    void survey(Predicate<TableRow> visitor) {
        try {
            read(visitor);
        } catch (BrokenRowException reportedLater) {
            return;
        }
    }

    /** {@return a cell of the first row of data, or empty text if there is none} */
    String firstCell(int column) {
        return first == null ? "" : first.cell(column);
    }

    /** {@return the columns from 0 that an option names by their heading, or by their number from 1} */
    List<Integer> columnsCalled(String name) {
        String wanted = Normalizer.normalize(name, Normalizer.Form.NFC);
        List<Integer> found = columnsWhere(i -> name.equals(Integer.toString(i + 1)) || wanted.equals(name(i)));
        return found.isEmpty() ? columnsWhere(i -> wanted.equals(HeadingUnits.stem(name(i)))) : found;
    }

    private List<Integer> columnsWhere(IntPredicate test) {
        return IntStream.range(0, header.width()).filter(test).boxed().toList();
    }

    /** macOS keeps an accent apart from its letter, and no code page does. */
    String name(int column) {
        return Normalizer.normalize(header.cell(column), Normalizer.Form.NFC);
    }
}
