package io.dfs4j.dfs.network;

import java.util.Locale;

/** What a network file holds, and so what its steps mean. */
public enum ResultKind {
    /** The file does not say. Steps are times. */
    UNKNOWN,
    /** Flow in rivers or sewers. Steps are times. */
    NETWORK,
    /** Runoff from catchments. Steps are times. */
    RUNOFF,
    /** Both of those. */
    NETWORK_AND_RUNOFF,
    /**
     * Step k is the event of rank k + 1, largest first, in each series by itself; its time is a placeholder. A twin
     * quantity whose id ends in {@code Time} gives when the event happened, in seconds after the file's start date.
     */
    EVENT_STATISTICS,
    /** Each step sums the month or year that starts at its time. The last, at the end of the run, is all zeros. */
    PERIOD_STATISTICS;

    static ResultKind ofDataType(int dataType) {
        return switch (dataType) {
            case 1 -> NETWORK;
            case 2 -> RUNOFF;
            case 3 -> NETWORK_AND_RUNOFF;
            case 10 -> EVENT_STATISTICS;
            case 11, 12 -> PERIOD_STATISTICS;
            default -> UNKNOWN;
        };
    }

    /** {@return the kind in words, such as {@code event statistics}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
