package io.dfs4j.dfs.axis;

/** Steps with no date, each of which stores its own time. */
public sealed interface IDfsNonEqTimeAxis extends IDfsTemporalAxis permits TemporalAxis.NonEqTime {
    /**
     * {@return the span that the header records, in the axis' unit} As in DHI's files it runs from the first step to
     * the latest, or to time 0 if all times are negative.
     */
    double getTimeSpan();
}
