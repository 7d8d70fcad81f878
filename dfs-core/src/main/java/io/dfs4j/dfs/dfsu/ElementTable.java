package io.dfs4j.dfs.dfsu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of a mesh: flat until somebody asks for the table, and from then on that table, which they may edit. */
final class ElementTable {
    private Connectivity flat;
    private int @Nullable [][] rows;

    ElementTable(Connectivity flat) {
        this.flat = flat;
    }

    synchronized int[][] rows() {
        if (rows == null) {
            rows = flat.toTable();
        }
        return rows;
    }

    /** The elements as they are now, unchecked. It is the same object for as long as nothing is edited. */
    synchronized Connectivity current() {
        if (rows != null && !matches(rows)) {
            flat = Connectivity.of(rows);
        }
        return flat;
    }

    private boolean matches(int[][] table) {
        for (int i = 0; i < table.length; i++) {
            int[] row = table[i];
            if (row == null || !Arrays.equals(row, 0, row.length, flat.numbers, flat.offsets[i], flat.offsets[i + 1])) {
                return false;
            }
        }
        return true;
    }

    /** Takes as many other elements, also into a table that was handed out. */
    synchronized void replace(Connectivity elements) {
        flat = elements;
        if (rows != null) {
            System.arraycopy(elements.toTable(), 0, rows, 0, rows.length);
        }
    }
}
