package io.dfs4j.dfs.axis;

/** The kinds of temporal axis: with or without a start date, and with or without a fixed step. */
public enum TimeAxisType {
    /** No axis has this kind. */
    UNDEFINED,
    /** An {@link IDfsEqTimeAxis}. */
    TIME_EQUIDISTANT,
    /** An {@link IDfsNonEqTimeAxis}. */
    TIME_NON_EQUIDISTANT,
    /** An {@link IDfsEqCalendarAxis}. */
    CALENDAR_EQUIDISTANT,
    /** An {@link IDfsNonEqCalendarAxis}. */
    CALENDAR_NON_EQUIDISTANT
}
