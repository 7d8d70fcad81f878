package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.eum.EumUnit;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;

/** Learns the temporal axis from the rows of a table, in one pass, and gives each row's time on it in the next. */
sealed interface Timeline {
    /** Takes note of the next row's time. */
    void add(Row row);

    /** {@return the axis for the rows so far, which is equidistant only if they rise in equal steps} */
    IDfsTemporalAxis axis();

    /** {@return the relative time of a row on that axis} */
    double time(Row row);

    /** Dates, as seconds after the whole second of the first. */
    final class Calendar implements Timeline {
        private final Table table;
        private final Dates dates;
        private LocalDateTime first = LocalDateTime.of(1970, 1, 1, 0, 0);
        private LocalDateTime last = first;
        private Duration step = Duration.ZERO;
        private long count;
        private boolean even = true;

        Calendar(Table table, Dates dates) {
            this.table = table;
            this.dates = dates;
        }

        @Override
        public void add(Row row) {
            LocalDateTime date = dates.read(row);
            if (count == 0) {
                if (date.getYear() < 0 || date.getYear() > 9999) {
                    throw table.timeError(row, "a dfs0 cannot start in the year " + date.getYear());
                }
                first = date;
            } else if (count == 1) {
                step = Duration.between(last, date);
            } else {
                even = even && last.plus(step).equals(date);
            }
            if (count > 0 && !date.isAfter(last)) {
                table.noteStandstill(row, date.equals(last));
            }
            last = date;
            count++;
        }

        @Override
        public IDfsTemporalAxis axis() {
            DfsFactory factory = new DfsFactory();
            return even && seconds(step) > 0
                    ? factory.createTemporalEqCalendarAxis(
                            EumUnit.SEC, first.withNano(0), first.getNano() / 1e9, seconds(step))
                    : factory.createTemporalNonEqCalendarAxis(EumUnit.SEC, first.withNano(0));
        }

        @Override
        public double time(Row row) {
            return seconds(Duration.between(first.withNano(0), dates.read(row)));
        }

        private static double seconds(Duration duration) {
            return duration.toSeconds() + duration.toNanosPart() / 1e9;
        }
    }

    /** Numbers in any unit. */
    final class Relative implements Timeline {
        private final Table table;
        private final Numbers numbers;
        private final EumUnit unit;
        private BigDecimal first = BigDecimal.ZERO;
        private double last;
        private double step;
        private long count;
        private boolean even = true;

        Relative(Table table, Numbers numbers, EumUnit unit) {
            this.table = table;
            this.numbers = numbers;
            this.unit = unit;
        }

        @Override
        public void add(Row row) {
            double time = time(row);
            if (count > 0 && time <= last) {
                table.noteStandstill(row, time == last);
            }
            last = time;
            if (count == 0) {
                first = BigDecimal.valueOf(time);
            } else if (count == 1) {
                // In decimal, so that 0.3 - 0.2 is 0.1.
                step = BigDecimal.valueOf(time).subtract(first).doubleValue();
            } else {
                double rounding = 4 * Math.ulp(Math.max(Math.abs(time), Math.abs(first.doubleValue())));
                even = even && Math.abs(first.doubleValue() + count * step - time) <= rounding;
            }
            count++;
        }

        @Override
        public IDfsTemporalAxis axis() {
            DfsFactory factory = new DfsFactory();
            return even && step > 0
                    ? factory.createTemporalEqTimeAxis(unit, first.doubleValue(), step)
                    : factory.createTemporalNonEqTimeAxis(unit);
        }

        @Override
        public double time(Row row) {
            double time;
            try {
                time = Double.parseDouble(numbers.plain(table.time(row)));
            } catch (IllegalArgumentException e) {
                throw table.timeError(row, String.valueOf(e.getMessage()));
            }
            if (!Double.isFinite(time)) {
                throw table.timeError(row, "a time cannot be " + time);
            }
            return time;
        }
    }
}
