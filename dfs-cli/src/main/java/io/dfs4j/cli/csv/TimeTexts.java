package io.dfs4j.cli.csv;

import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The time column of an export: its header cell, and the cell of each step. */
record TimeTexts(String heading, IntFunction<String> cells) {
    /** Times that MIKE kept as days or sums of steps are off by a few microseconds, which are not worth printing. */
    private static final long NOISE_NANOS = 10_000;

    static TimeTexts of(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        if (axis.isCalendar() && axis.getTimeUnit().isConvertibleTo(EumUnit.SEC)) {
            return new TimeTexts("Time", dates(file.getDateTimes(true)));
        }
        String heading = "Time [" + EumNames.of(axis.getTimeUnit(), EumItem.ITEM_UNDEFINED) + "]";
        if (!axis.isEquidistant()) {
            return new TimeTexts(heading, step -> Double.toString(file.readTime(step)));
        }
        // In decimal, so that three steps of 0.1 are 0.3.
        BigDecimal first = BigDecimal.valueOf(axis.getStartTimeOffset());
        BigDecimal length = BigDecimal.valueOf(
                axis instanceof IDfsEqTimeAxis even ? even.getTimeStep() : ((IDfsEqCalendarAxis) axis).getTimeStep());
        return new TimeTexts(
                heading,
                step -> first.add(length.multiply(BigDecimal.valueOf(step)))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    /** All rows get the same number of decimals, as strict readers of dates require. */
    private static IntFunction<String> dates(List<LocalDateTime> dates) {
        long offSecond = 0;
        long offMilli = 0;
        long allowed = NOISE_NANOS;
        LocalDateTime before = null;
        for (LocalDateTime date : dates) {
            offSecond = Math.max(offSecond, Math.abs(toNearest(date, 1_000_000_000)));
            offMilli = Math.max(offMilli, Math.abs(toNearest(date, 1_000_000)));
            Duration gap = before == null
                    ? Duration.ZERO
                    : Duration.between(before, date).abs();
            if (!gap.isZero() && gap.toSeconds() == 0) {
                allowed = Math.min(allowed, gap.toNanos() / 1000);
            }
            before = date;
        }
        String fraction = offSecond <= allowed ? "" : offMilli <= allowed ? ".SSS" : ".SSSSSS";
        long tick = offSecond <= allowed ? 1_000_000_000 : offMilli <= allowed ? 1_000_000 : 1_000;
        DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss" + fraction, Locale.ROOT);
        return step -> {
            LocalDateTime date = dates.get(step);
            return format.format(date.plusNanos(toNearest(date, tick)));
        };
    }

    private static long toNearest(LocalDateTime date, long tick) {
        return (date.getNano() + tick / 2) / tick * tick - date.getNano();
    }
}
