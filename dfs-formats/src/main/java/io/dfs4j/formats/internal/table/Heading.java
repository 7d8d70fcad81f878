package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsSimpleDynamicItemInfo;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header cell of an item: {@code Rain [Rainfall | millimeter | step accumulated | double]}.
 *
 * @param tagged whether the cell has the part in brackets; one without is a name alone
 */
record Heading(String name, EumQuantity quantity, DataValueType valueType, DfsSimpleType dataType, boolean tagged) {
    private static final Pattern TAG = Pattern.compile(" ?\\[([^\\[\\]|]*\\|[^\\[\\]]*)]\\z");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\nr=+\\-@])");

    /** A formula that starts a cell of its own where a spreadsheet splits at another mark than the comma. */
    private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t]\"*)([=+\\-@])");
    /** What a spreadsheet takes for a formula, what a reader trims, and the guard itself. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("[=+\\-@'\"\\p{Z}\\p{Cntrl}]");

    static Heading of(IDfsSimpleDynamicItemInfo item) {
        return new Heading(item.getName(), item.getQuantity(), item.getValueType(), item.getDataType(), true);
    }

    static boolean isTagged(String cell) {
        return TAG.matcher(cell).find();
    }

    /** Reads a cell. A tag that is not understood is an {@link IllegalArgumentException}. */
    static Heading parse(String cell) {
        DataValueType valueType = DataValueType.INSTANTANEOUS;
        DfsSimpleType dataType = DfsSimpleType.FLOAT;
        Matcher tag = TAG.matcher(cell);
        if (!tag.find()) {
            return new Heading(
                    cell, new EumQuantity(EumItem.ITEM_UNDEFINED, EumUnit.UNIT_UNDEFINED), valueType, dataType, false);
        }
        String[] parts = tag.group(1).split("\\|", -1);
        EumItem type = EumNames.type(parts[0].strip());
        EumQuantity quantity = new EumQuantity(type, EumNames.unit(parts[1].strip(), type));
        for (int i = 2; i < parts.length; i++) {
            String part = parts[i].strip();
            Optional<DataValueType> asValueType = find(part, DataValueType.values());
            if (asValueType.isPresent()) {
                valueType = asValueType.get();
            } else {
                dataType = find(part, DfsSimpleType.values())
                        .orElseThrow(() -> new IllegalArgumentException("\"" + part + "\" is neither a value type "
                                + words(DataValueType.values()) + " nor a precision " + words(DfsSimpleType.values())));
            }
        }
        String name = cell.substring(cell.startsWith("'") ? 1 : 0, tag.start());
        name = ESCAPE.matcher(name).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
        return new Heading(name, quantity, valueType, dataType, true);
    }

    Heading withDataType(DfsSimpleType type) {
        return new Heading(name, quantity, valueType, type, tagged);
    }

    String format() {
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

    private static String words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(EnumWords::of).toList().toString();
    }

    private static <E extends Enum<E>> Optional<E> find(String text, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> EnumWords.of(constant).equalsIgnoreCase(text))
                .findFirst();
    }
}
