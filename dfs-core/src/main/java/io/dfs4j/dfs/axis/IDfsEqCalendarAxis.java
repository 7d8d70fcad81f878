package io.dfs4j.dfs.axis;

import java.time.LocalDateTime;

/** Evenly spaced dates: step {@code i} lies {@code startTimeOffset + i * timeStep} after the start date. */
public sealed interface IDfsEqCalendarAxis extends IDfsTemporalAxis permits TemporalAxis.EqCalendar {
    /** {@return the date at relative time 0} */
    LocalDateTime getStartDateTime();

    /** Moves all steps. A file holds whole seconds of the years 0 to 9999; a fraction belongs in the offset. */
    @Override
    void setStartDateTime(LocalDateTime startDateTime);

    /** Moves all steps, so that the first lies this long after the start date, in the axis' unit. */
    void setStartTimeOffset(double startTimeOffset);

    /** {@return the time between steps, in the axis' unit} Files with a single step often have 0. */
    double getTimeStep();

    /** Spaces the steps anew, in the axis' unit. */
    void setTimeStep(double timeStep);

    /** {@return the date of the last step} */
    LocalDateTime endDateTime();
}
