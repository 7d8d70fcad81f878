package io.dfs4j.formats.internal.xlsx;

import io.dfs4j.formats.internal.table.DecimalStyle;
import io.dfs4j.formats.internal.table.TableSettings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Spells the cells of a sheet as a text file would. A date is a number there, which only its format tells apart. */
final class CellTexts {
    private enum Shown {
        NUMBER,
        DATE,
        CLOCK
    }

    private static final long DAY_MILLIS = 86_400_000;
    /** A series that was filled by adding 1/24 is this far off its whole seconds. */
    private static final long DRIFT_MILLIS = 5;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|e[+-]");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final LocalDate dayZero;
    private final TableSettings options;
    private final Map<String, Shown> formats = new HashMap<>();

    CellTexts(LocalDate dayZero, TableSettings options) {
        this.dayZero = dayZero;
        this.options = options;
    }

    String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number.doubleValue(), cell);
        }
        String text = value instanceof String string
                ? string
                : value instanceof Boolean ? value.toString() : cell.getRawValue();
        // A program that writes formulas leaves their results to the spreadsheet. That is no gap.
        boolean uncalculated = cell.getFormula() != null && value == null && (text == null || text.isEmpty());
        return uncalculated ? "=" + cell.getFormula() : text == null ? "" : text;
    }

    private String number(double value, Cell cell) {
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        Shown shown = options.hasDayNumbers() ? Shown.NUMBER : shown(cell.getDataFormatId(), format);
        if (shown != Shown.NUMBER && value >= 0 && value < 3e6) {
            long millis = Math.round(value * DAY_MILLIS);
            long whole = Math.round(millis / 1000.0) * 1000;
            return time(Math.abs(millis - whole) <= DRIFT_MILLIS && !format.contains(".0") ? whole : millis, shown);
        }
        String digits = value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
        if (options.decimal != null && options.decimal == ',') {
            return digits.replace('.', ',');
        }
        // Beside text such as "1,5", 1.234 could pass for a thousand.
        return DecimalStyle.isAmbiguous(digits) && !options.hasDayNumbers() ? digits + "e0" : digits;
    }

    private String time(long millis, Shown shown) {
        String fraction = millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", millis % 1000);
        long seconds = millis / 1000;
        if (shown == Shown.CLOCK ? millis < 366 * DAY_MILLIS : millis < DAY_MILLIS && dayZero.getYear() < 1900) {
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                    + fraction;
        }
        long day = millis / DAY_MILLIS;
        // Excel counts a 29 February 1900, as its day 60.
        if (dayZero.getYear() < 1900 && day == 60) {
            return "1900-02-29";
        }
        LocalDate zero = dayZero.getYear() < 1900 && day < 60 ? dayZero.plusDays(1) : dayZero;
        return DATE.format(zero.atStartOfDay().plusSeconds(seconds)) + fraction;
    }

    private Shown shown(@Nullable Integer id, String format) {
        int code = id == null ? 0 : id;
        if ((code >= 18 && code <= 21) || (code >= 45 && code <= 47) || code == 32 || code == 33) {
            return Shown.CLOCK;
        } else if ((code >= 14 && code <= 22) || (code >= 27 && code <= 36) || (code >= 50 && code <= 58)) {
            return Shown.DATE;
        }
        return format.length() > 255 ? Shown.NUMBER : formats.computeIfAbsent(format, CellTexts::byLetters);
    }

    private static Shown byLetters(String format) {
        String letters = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.contains("#") || letters.startsWith("0")) {
            return Shown.NUMBER;
        } else if (letters.contains("y") || letters.contains("d") || letters.contains("mmm")) {
            return Shown.DATE;
        }
        return letters.contains("h") || letters.contains("s") ? Shown.CLOCK : Shown.NUMBER;
    }
}
