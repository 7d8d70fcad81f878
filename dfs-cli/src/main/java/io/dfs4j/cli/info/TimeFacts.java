package io.dfs4j.cli.info;

import com.google.gson.JsonObject;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import java.time.format.DateTimeFormatter;

/** The time range of a DFS file, and whether the steps that it counts are there. */
final class TimeFacts {
    private static final int DIGITS = 10;

    private TimeFacts() {}

    static void describe(IDfsFile file, Summary summary) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        int steps = axis.getNumberOfTimeSteps();
        String unit = axis.getTimeUnit().getAbbreviation();
        JsonObject json = Summary.object(summary.json, "time");
        json.addProperty("axis", Words.of(axis.getTimeAxisType()));
        json.addProperty("unit", axis.getTimeUnit().getDescription());
        json.addProperty("steps", steps);
        String text = Words.count(steps, "step");
        double step = axis instanceof IDfsEqCalendarAxis calendar
                ? calendar.getTimeStep()
                : axis instanceof IDfsEqTimeAxis relative ? relative.getTimeStep() : Double.NaN;
        Summary.put(json, "step", step);
        text += axis.isEquidistant() ? " of " + Words.number(step, DIGITS) + " " + unit : ", non-equidistant";
        if (steps > 0) {
            String first = instant(axis, axis.getStartTimeOffset(), json, "start");
            String last = instant(axis, lastTime(file, steps), json, "end");
            text = first + (steps > 1 ? " to " + last : "") + ", " + text;
        }
        summary.line("Time", text);
        int onDisk = file.countTimeStepsOnDisk();
        json.addProperty("stepsOnDisk", onDisk);
        if (onDisk != steps) {
            summary.line("Warning", "the file holds " + Words.count(onDisk, "whole step") + "; see 'dfs check'");
        }
    }

    /** The span in the header is not always last minus first, so it serves only if the last step is lost. */
    private static double lastTime(IDfsFile file, int steps) {
        try {
            return file.readTime(steps - 1);
        } catch (DfsException e) {
            IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
            return axis.getStartTimeOffset() + axis.timeSpan();
        }
    }

    private static String instant(IDfsTemporalAxis axis, double time, JsonObject json, String name) {
        try {
            json.addProperty(name, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(axis.toDateTime(time)));
            return Words.date(axis.toDateTime(time));
        } catch (IllegalStateException | DfsException noDate) {
            Summary.put(json, name, time);
            return Words.number(time, DIGITS) + " " + axis.getTimeUnit().getAbbreviation();
        }
    }
}
