package io.dfs4j.formats.internal.table;

import java.util.ArrayList;
import java.util.List;

/** Puts the names of a table that blanks separate over their columns, since blanks also split names and times. */
final class BlankSeparatedNames {
    private BlankSeparatedNames() {}

    static TableRow align(TableRow header, TableRow first) {
        List<StringBuilder> names = new ArrayList<>();
        boolean inBrackets = false;
        for (String word : header.cells()) {
            boolean opens = word.startsWith("[") || word.startsWith("(");
            if ((opens || inBrackets) && !names.isEmpty()) {
                names.get(names.size() - 1).append(' ').append(word);
                inBrackets = !word.endsWith("]") && !word.endsWith(")");
            } else if (!word.equals("#") || !names.isEmpty()) {
                names.add(new StringBuilder(word));
            }
        }
        int date = first.dateColumn();
        if (date >= 0 && date < names.size() && DateText.isClock(first.cell(date + 1))) {
            int words = TimeColumns.isMeridiem(first.cell(date + 2)) ? 2 : 1;
            int lacking = first.width() - names.size();
            for (int i = 0; lacking <= words && i < lacking; i++) {
                names.add(date + 1, new StringBuilder("Time"));
            }
        }
        return TableRow.of(header.line(), names.stream().map(String::valueOf).toList());
    }
}
