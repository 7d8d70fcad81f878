package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.Quoted;
import io.dfs4j.dfs.model.DfsException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Collects what is wrong with a table, so that one message tells it all. Like faults of a column count as one. */
public final class TableProblems {
    /** In place of a column, for a fault of a whole row. */
    static final int WHOLE_ROW = -1;

    private static final int MOST_PROBLEMS = 30;
    private static final int MOST_REPEATS = 5;
    private static final String TEXT = "text";
    private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|'[^']*'|\\d+");

    private record Kind(int column, String words) {}

    private final RowSource source;
    private final Map<Kind, Problem> problems = new LinkedHashMap<>();

    TableProblems(RowSource source) {
        this.source = source;
    }

    /** A cell as a message shows it: on one line, and not too long. */
    public static String quote(String cell) {
        return Quoted.of(cell);
    }

    void add(TableRow row, int column, String problem) {
        add(row, new Kind(column, PARTICULARS.matcher(problem).replaceAll("")), () -> problem);
    }

    /** Adds text among numbers, which {@link #forgiveText} takes back if the column turns out to hold no number. */
    void addText(TableRow row, int column, Supplier<String> problem) {
        add(row, new Kind(column, TEXT), problem);
    }

    void forgiveText(int column) {
        problems.remove(new Kind(column, TEXT));
    }

    private void add(TableRow row, Kind kind, Supplier<String> words) {
        Problem known = problems.get(kind);
        String cell = kind.column() == WHOLE_ROW ? "" : row.cell(kind.column());
        if (known == null) {
            problems.put(kind, new Problem(row.line(), kind.column(), cell, words.get()));
        } else {
            known.repeat(row.line(), cell);
        }
    }

    void throwIfAny() {
        if (!problems.isEmpty()) {
            throw new DfsException(message(List.of()));
        }
    }

    /** {@return a failure that ends the reading, with the problems that were found before it} */
    DfsException with(DfsException last) {
        String text = String.valueOf(last.getMessage()).replaceFirst("^" + Pattern.quote(source.name()) + "[:,]? ", "");
        return problems.isEmpty() ? last : new DfsException(message(List.of(text)), last);
    }

    private String message(List<String> last) {
        List<String> shown = new ArrayList<>();
        problems.values().stream()
                .sorted(Comparator.comparingLong(problem -> problem.line))
                .limit(MOST_PROBLEMS)
                .forEach(problem -> shown.add(problem.describe()));
        shown.addAll(last);
        int count = problems.size() + last.size();
        if (count == 1) {
            return source.name() + ", " + shown.get(0);
        }
        StringBuilder text = new StringBuilder(source.name() + " has " + count + " problems:");
        for (int i = 0; i < shown.size(); i++) {
            text.append("\n(").append(i + 1).append(") ").append(shown.get(i));
        }
        return text + (count > shown.size() ? "\nand " + (count - shown.size()) + " more" : "");
    }

    private final class Problem {
        private final long line;
        private final int column;
        private final String words;
        private final Set<String> cells = new HashSet<>();
        private final List<String> repeats = new ArrayList<>();
        private long others;

        Problem(long line, int column, String cell, String words) {
            this.line = line;
            this.column = column;
            this.words = words;
            cells.add(cell);
        }

        /** After the first few, only a cell that was not shown yet is worth its place. */
        void repeat(long at, String cell) {
            if (repeats.size() < MOST_REPEATS && (cells.add(cell) || repeats.size() < 2)) {
                repeats.add(source.place(at) + (cell.isEmpty() ? "" : " " + quote(cell)));
            } else {
                others++;
            }
        }

        String describe() {
            String more = others == 0 ? "" : " and " + others + " more";
            return source.place(line) + (column == WHOLE_ROW ? "" : ", column " + (column + 1)) + ": " + words
                    + (repeats.isEmpty() ? "" : " (likewise " + String.join(", ", repeats) + more + ")");
        }
    }
}
