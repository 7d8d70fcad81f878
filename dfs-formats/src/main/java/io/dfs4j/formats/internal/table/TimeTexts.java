package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The time column of an export: its header cell, and the cell of each step. */
record TimeTexts(String heading, IntFunction<String> cells) {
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
        int digits = dates.stream()
                .mapToInt(date -> date.getNano() == 0 ? 0 : date.getNano() % 1_000_000 == 0 ? 3 : 6)
                .max()
                .orElse(0);
        String fraction = digits == 0 ? "" : "." + "S".repeat(digits);
        DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss" + fraction, Locale.ROOT);
        return step -> format.format(dates.get(step));
    }
}
