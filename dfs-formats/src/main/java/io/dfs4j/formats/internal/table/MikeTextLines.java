package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.model.DataValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two lines by which text for MIKE's time series editor describes its items. */
final class MikeTextLines {
    private static final Pattern TYPE = Pattern.compile("([^\\[\\]\\t]{1,80})\\[([^\\[\\]]{0,60})]:?([\\w -]{0,40})");
    private static final Pattern CODE = Pattern.compile("\\d{1,9}");
    /** The editor's own words for two of the value types. */
    private static final Map<String, String> VALUE_TYPES =
            Map.of("meanstepaccumulated", "mean step backward", "reversemeanstepaccumulated", "mean step forward");

    private MikeTextLines() {}

    /** Whether a row is {@code Unit}, and for each item the codes of its type, its unit and its value type. */
    static boolean isCodeLine(TableRow row) {
        if (!row.cell(0).regionMatches(true, 0, "unit", 0, 4)) {
            return false;
        }
        List<String> codes = codes(row);
        return codes.size() > 2 && codes.stream().allMatch(CODE.asMatchPredicate());
    }

    private static List<String> codes(TableRow row) {
        return Stream.of(String.join(" ", row.cells()).split("\\s+")).skip(1).toList();
    }

    /** {@return each item's description, as a heading's brackets hold it} Bad codes are an IllegalArgumentException. */
    static List<String> ofCodeLine(TableRow row, int items) {
        List<String> codes = codes(row);
        if (codes.size() != 3L * items) {
            throw new IllegalArgumentException(
                    "the line has " + codes.size() + " codes, but " + items + " items need three each");
        }
        List<String> descriptions = new ArrayList<>();
        for (int i = 0; i < codes.size(); i += 3) {
            int valueType = Integer.parseInt(codes.get(i + 2));
            if (valueType >= DataValueType.values().length) {
                throw new IllegalArgumentException(valueType + " is no code of a value type, which are 0 to 4");
            }
            descriptions.add("#" + codes.get(i) + "|#" + codes.get(i + 1) + "|"
                    + EnumWords.of(DataValueType.values()[valueType]));
        }
        return descriptions;
    }

    /** Whether a row has only cells such as {@code Discharge[meter^3/sec]:Instantaneous}. */
    static boolean isTypeLine(TableRow row) {
        return row.cells().stream().anyMatch(cell -> cell.contains("]:"))
                && typeCells(row).allMatch(TYPE.asMatchPredicate());
    }

    private static Stream<String> typeCells(TableRow row) {
        return row.cells().stream().flatMap(cell -> Stream.of(cell.split("\t"))).filter(cell -> !cell.isBlank());
    }

    /** {@return each item's description, as a heading's brackets hold it} */
    static List<String> ofTypeLine(TableRow row) {
        return typeCells(row)
                .map(TYPE::matcher)
                .filter(Matcher::matches)
                .map(cell -> {
                    String valueType = cell.group(3).replaceAll("[_ -]", "").toLowerCase(Locale.ROOT);
                    return cell.group(1) + "|" + cell.group(2)
                            + (valueType.isEmpty() ? "" : "|" + VALUE_TYPES.getOrDefault(valueType, valueType));
                })
                .toList();
    }
}
