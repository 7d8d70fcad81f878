package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.internal.naming.EumNames;
import io.dfs4j.dfs.internal.naming.ItemTag;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumQuantity;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header cell of an item: {@code Rain [Rainfall | millimeter | step accumulated | double]}.
 *
 * @param tagged whether the cell has the part in brackets; one without is a name alone
 */
public record ColumnHeading(
        String name, EumQuantity quantity, DataValueType valueType, DfsSimpleType dataType, boolean tagged) {
    private static final Pattern TAG = Pattern.compile(" ?\\[([^\\[\\]|]*\\|[^\\[\\]]*)]\\z");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\nr=+\\-@])");

    private static final Pattern FORMULA = Pattern.compile("[\"\\p{Z}\\p{Cntrl}]*+[=+\\-@]");
    /** A formula that starts a cell of its own where a spreadsheet splits at another mark than the comma. */
    private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t]\"*)([=+\\-@])");
    /** What a spreadsheet takes for a formula, what a reader trims, and the guard itself. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("[=+\\-@'\"\\p{Z}\\p{Cntrl}]");

    /** {@return the heading of a name alone, with the unit that the name may end in} */
    static ColumnHeading plain(String name) {
        return new ColumnHeading(name, HeadingUnits.of(name), DataValueType.INSTANTANEOUS, DfsSimpleType.FLOAT, false);
    }

    static boolean isTagged(String cell) {
        return TAG.matcher(cell).find();
    }

    /** Reads a cell. A tag that is not understood is an {@link IllegalArgumentException}. */
    static ColumnHeading parse(String cell) {
        Matcher tag = TAG.matcher(cell);
        if (!tag.find()) {
            return plain(cell);
        }
        String name = cell.substring(cell.startsWith("'") ? 1 : 0, tag.start());
        name = ESCAPE.matcher(name).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
        return new ColumnHeading(name, EumQuantity.UNDEFINED, DataValueType.INSTANTANEOUS, DfsSimpleType.FLOAT, true)
                .describedAs(tag.group(1));
    }

    /**
     * {@return this heading with the parts that its brackets could hold} A type alone keeps the unit. What is not
     * understood is an {@link IllegalArgumentException}.
     */
    ColumnHeading describedAs(String description) {
        ItemTag tag = new ItemTag(quantity, valueType, dataType).describedAs(description);
        if (!tagged && tag.dataType() != dataType && tag.dataType() != DfsSimpleType.DOUBLE) {
            throw new IllegalArgumentException(
                    "only a heading can ask for the precision " + EnumWords.of(tag.dataType()));
        }
        return new ColumnHeading(name, tag.quantity(), tag.valueType(), tag.dataType(), tagged);
    }

    ColumnHeading with(EumQuantity otherQuantity, DataValueType otherValueType) {
        return new ColumnHeading(name, otherQuantity, otherValueType, dataType, tagged);
    }

    /** Whether a DFS file in a code page can hold the name. */
    boolean fits(Charset codePage) {
        // The library keeps the control codes that Windows-1252 leaves out, as Windows does.
        return codePage.newEncoder().canEncode(name.replaceAll("[\\x81\\x8D\\x8F\\x90\\x9D]", ""));
    }

    ColumnHeading withName(String other) {
        return new ColumnHeading(other, quantity, valueType, dataType, tagged);
    }

    ColumnHeading withDataType(DfsSimpleType type) {
        return new ColumnHeading(name, quantity, valueType, type, tagged);
    }

    /** {@return a cell that no spreadsheet takes for a formula} Any other text stays as it is, to be joined on. */
    public static String asText(String text) {
        return (FORMULA.matcher(text).lookingAt() ? "'" : "")
                + INNER_FORMULA.matcher(text).replaceAll("$1\\\\$2");
    }

    public String format() {
        StringBuilder cell = new StringBuilder(NEEDS_GUARD.matcher(name).lookingAt() ? "'" : "");
        String escaped = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
        cell.append(INNER_FORMULA.matcher(escaped).replaceAll("$1\\\\$2"));
        cell.append(name.isEmpty() ? "[" : " [").append(EumNames.of(quantity.getItem()));
        cell.append(" | ").append(EumNames.of(quantity.getUnit(), quantity.getItem()));
        if (valueType != DataValueType.INSTANTANEOUS) {
            cell.append(" | ").append(EnumWords.of(valueType));
        }
        if (dataType != DfsSimpleType.FLOAT) {
            cell.append(" | ").append(EnumWords.of(dataType));
        }
        return cell.append(']').toString();
    }
}
