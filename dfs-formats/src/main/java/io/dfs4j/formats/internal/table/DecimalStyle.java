package io.dfs4j.formats.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways to write numbers. Each takes the other's mark, blanks and apostrophes between thousands. */
public enum DecimalStyle {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Set<String> GAPS =
            Set.of("", "na", "n/a", "#n/a", "null", "none", "-", "--", "\u2013", "\u2014");

    private final char mark;
    private final Pattern grouped;

    DecimalStyle(char mark, char thousands) {
        this.mark = mark;
        grouped = Pattern.compile(
                "[+-]?[1-9]\\d{0,2}([" + thousands + "'\u2019\\p{Z}])\\d{3}(?:\\1\\d{3})*+(?:[" + mark + "]\\d*)?");
    }

    static boolean isGap(String cell) {
        return cell.length() <= 4 && GAPS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether a cell is one number with a decimal point and another with a decimal comma, as 1.234 is. */
    public static boolean isAmbiguous(String cell) {
        String point = POINT.plain(cell);
        String comma = COMMA.plain(cell);
        return point != null && comma != null && !point.equals(comma);
    }

    static boolean isNumber(String cell) {
        return POINT.plain(cell) != null || COMMA.plain(cell) != null;
    }

    /** {@return the number as Java spells it, or null if the cell holds none in this way of writing} */
    @Nullable
    String plain(String cell) {
        String text = cell.replace('\u2212', '-');
        if (isUngrouped(text)) {
            return text.replace(mark, '.');
        }
        Matcher groups = grouped.matcher(text);
        if (groups.matches()) {
            return text.replace(groups.group(1), "").replace(mark, '.');
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan" -> "NaN";
            case "inf", "+inf", "infinity", "+infinity" -> "Infinity";
            case "-inf", "-infinity" -> "-Infinity";
            default -> null;
        };
    }

    /** Nearly every cell comes here, twice; a regular expression would take most of the import's time. */
    private boolean isUngrouped(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == mark) {
            at = afterDigits(text, at + 1);
            digits = at - start - 1;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            start = afterSign(text, at + 1);
            at = afterDigits(text, start);
            digits = Math.min(digits, at - start);
        }
        return digits > 0 && at == text.length();
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
