package io.dfs4j.cli.plot;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Marks on round dates. XChart's own are multiples of a fixed length, in a calendar that turns Julian before 1582. */
final class DateTicks {
    /** Marks at each count of a unit, as a field tells it, with the patterns of their two lines. */
    private record Scale(ChronoField field, String label, String context, int... counts) {}

    private static final List<Scale> SCALES = List.of(
            new Scale(ChronoField.MILLI_OF_SECOND, "HH:mm:ss.SSS", "d MMM uuuu", 1, 2, 5, 10, 20, 50, 100, 200, 500),
            new Scale(ChronoField.SECOND_OF_MINUTE, "HH:mm:ss", "d MMM uuuu", 1, 2, 5, 10, 15, 30),
            new Scale(ChronoField.MINUTE_OF_HOUR, "HH:mm", "d MMM uuuu", 1, 2, 5, 10, 15, 30),
            new Scale(ChronoField.HOUR_OF_DAY, "HH:mm", "d MMM uuuu", 1, 2, 3, 6, 12),
            new Scale(ChronoField.EPOCH_DAY, "d MMM", "uuuu", 1, 2, 3, 7, 14),
            new Scale(ChronoField.PROLEPTIC_MONTH, "MMM", "uuuu", 1, 2, 3, 6),
            new Scale(ChronoField.YEAR, "u", "", 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000));

    private DateTicks() {}

    /** Marks for a range of seconds after a date, on an axis of this length in points. */
    static List<Tick> between(LocalDateTime origin, double min, double max, double length) {
        for (Scale scale : SCALES) {
            double unit = seconds(scale.field().getBaseUnit().getDuration());
            for (int count : scale.counts()) {
                if (count * unit / (max - min) * length
                        >= Math.max(56, 8 * scale.label().length())) {
                    return marks(origin, min, max, scale, count);
                }
            }
        }
        return List.of();
    }

    private static List<Tick> marks(LocalDateTime origin, double min, double max, Scale scale, int count) {
        ChronoUnit unit = (ChronoUnit) scale.field().getBaseUnit();
        LocalDateTime start = origin.plusSeconds((long) Math.floor(min));
        LocalDateTime date = switch (unit) {
            case YEARS -> start.truncatedTo(ChronoUnit.DAYS).withDayOfYear(1);
            case MONTHS -> start.truncatedTo(ChronoUnit.DAYS).withDayOfMonth(1);
            default -> start.truncatedTo(unit);
        };
        if (unit != ChronoUnit.DAYS) {
            date = date.minus(Math.floorMod(date.getLong(scale.field()), count), unit);
        }
        List<Tick> ticks = new ArrayList<>();
        String shown = "";
        for (; seconds(Duration.between(origin, date)) <= max; date = date.plus(count, unit)) {
            double at = seconds(Duration.between(origin, date));
            if (at >= min) {
                String context = format(scale.context(), date);
                ticks.add(new Tick(at, format(scale.label(), date), context.equals(shown) ? "" : context));
                shown = context;
            }
        }
        return ticks;
    }

    private static String format(String pattern, LocalDateTime date) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(date);
    }

    private static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }
}
