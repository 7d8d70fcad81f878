package io.dfs4j.dfs.axis;

import java.time.LocalDateTime;

/** Evenly spaced steps with no date: step {@code i} lies at {@code startTimeOffset + i * timeStep}. */
public sealed interface IDfsEqTimeAxis extends IDfsTemporalAxis permits TemporalAxis.EqTime {
    /** Moves all steps, so that the first lies at this time in the axis' unit. */
    void setStartTimeOffset(double startTimeOffset);

    /** {@return the time between steps, in the axis' unit} Files with a single step often have 0. */
    double getTimeStep();

    /** Spaces the steps anew, in the axis' unit. */
    void setTimeStep(double timeStep);

    /** {@return the date of every step, if time 0 is {@code startTime}} */
    LocalDateTime[] getDateTimes(LocalDateTime startTime);
}
