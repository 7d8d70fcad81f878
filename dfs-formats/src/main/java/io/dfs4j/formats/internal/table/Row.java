package io.dfs4j.formats.internal.table;

import java.util.List;

/**
 * One record of a CSV file, with its cells trimmed and the empty ones at its end dropped.
 *
 * @param line where it starts, from 1
 * @param width the number of cells as written, the empty ones too
 */
record Row(long line, List<String> cells, int width) {
    /** {@return the cell in a column from 0, which is empty beyond the last} */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
