package io.dfs4j.formats.internal.csv;

import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.naming.EumNames;
import io.dfs4j.eum.EumItem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The time column of an export: its header cell, and the cell of each step. */
record TimeTexts(String heading, IntFunction<String> cells) {
    static TimeTexts of(Times times) {
        if (times.hasDates()) {
            return new TimeTexts("Time", dates(times));
        }
        String heading = "Time [" + EumNames.of(times.unit(), EumItem.ITEM_UNDEFINED) + "]";
        if (!times.isEquidistant() || times.size() == 0) {
            return new TimeTexts(heading, step -> Double.toString(times.value(step)));
        }
        // In decimal, so that three steps of 0.1 are 0.3.
        BigDecimal length = BigDecimal.valueOf(times.step());
        BigDecimal first = withoutNoise(times.value(0), length);
        return new TimeTexts(
                heading,
                step -> first.add(length.multiply(BigDecimal.valueOf(step)))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    /** The first of some selected steps is such a sum already. */
    private static BigDecimal withoutNoise(double time, BigDecimal step) {
        BigDecimal exact = BigDecimal.valueOf(time);
        BigDecimal round = exact.setScale(step.scale() + 3, RoundingMode.HALF_EVEN);
        double noise = 4 * Math.ulp(Math.max(Math.abs(time), step.doubleValue()));
        return Math.abs(round.doubleValue() - time) <= noise ? round : exact;
    }

    /** All rows get the same number of decimals, as strict readers of dates require. */
    private static IntFunction<String> dates(Times times) {
        int decimals = IntStream.range(0, times.size())
                .map(step -> times.date(step).getNano())
                .map(nano -> nano == 0 ? 0 : nano % 1_000_000 == 0 ? 3 : 6)
                .max()
                .orElse(0);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                "uuuu-MM-dd HH:mm:ss" + (decimals == 0 ? "" : "." + "S".repeat(decimals)), Locale.ROOT);
        return step -> format.format(times.date(step));
    }
}
