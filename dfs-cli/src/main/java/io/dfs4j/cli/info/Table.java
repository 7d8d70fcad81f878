package io.dfs4j.cli.info;

import io.dfs4j.cli.common.Errors;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Columns of text, of which a long list shows only both ends. */
final class Table {
    private static final int MOST_ROWS = 30;
    private static final int FIRST_ROWS = 15;
    private static final int LAST_ROWS = 5;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** The alignment has {@code <} or {@code >} for each column. */
    Table(String alignment, String... header) {
        this.alignment = alignment;
        add(header);
    }

    void add(String... cells) {
        rows.add(Arrays.stream(cells).map(Errors::oneLine).toList());
    }

    void print(PrintWriter out, boolean all) {
        List<List<String>> shown = new ArrayList<>(rows);
        if (!all && rows.size() - 1 > MOST_ROWS) {
            shown.subList(1 + FIRST_ROWS, rows.size() - LAST_ROWS).clear();
        }
        int[] widths = new int[alignment.length()];
        for (List<String> row : shown) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        for (int r = 0; r < shown.size(); r++) {
            if (r == 1 + FIRST_ROWS && shown.size() < rows.size()) {
                out.println("  ... " + (rows.size() - shown.size()) + " more; --all lists them");
            }
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = shown.get(r).get(i);
                String padding = " ".repeat(widths[i] - cell.length());
                line.append("  ").append(alignment.charAt(i) == '<' ? cell + padding : padding + cell);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
