package io.dfs4j.dfs.axis;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;

/** Turns floating-point seconds into dates. */
final class Dates {
    private static final double MAX_SECONDS = 1e16;

    private Dates() {}

    /** Rounds to the microsecond, or to the millisecond where a double is too coarse for that. */
    static Duration duration(double seconds) {
        if (!(Math.abs(seconds) < MAX_SECONDS)) {
            throw new DateTimeException("A time of " + seconds + " seconds is no date");
        }
        double whole = Math.floor(seconds);
        long nanosPerTick = Math.ulp(seconds) < 5e-7 ? 1_000 : 1_000_000;
        return Duration.ofSeconds((long) whole, Math.round((seconds - whole) * 1e9 / nanosPerTick) * nanosPerTick);
    }

    static LocalDateTime[] after(LocalDateTime start, double[] seconds) {
        LocalDateTime[] dates = new LocalDateTime[seconds.length];
        Arrays.setAll(dates, i -> start.plus(duration(seconds[i])));
        return dates;
    }
}
