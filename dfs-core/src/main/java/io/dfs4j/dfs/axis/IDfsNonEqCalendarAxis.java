package io.dfs4j.dfs.axis;

import java.time.LocalDateTime;

/** Steps that each store their own time after a start date. Times may repeat, and in real files also go back. */
public sealed interface IDfsNonEqCalendarAxis extends IDfsTemporalAxis permits TemporalAxis.NonEqCalendar {
    /** {@return the date at relative time 0} */
    LocalDateTime getStartDateTime();

    /** Moves all steps. A file holds whole seconds of the years 0 to 9999. */
    @Override
    void setStartDateTime(LocalDateTime startDateTime);

    /**
     * {@return the span that the header records, in the axis' unit} As in DHI's files it runs from the first step to
     * the latest, or to the start date if all steps lie before that.
     */
    double getTimeSpan();

    /** {@return the date at which {@link #getTimeSpan} ends} */
    LocalDateTime endDateTime();
}
