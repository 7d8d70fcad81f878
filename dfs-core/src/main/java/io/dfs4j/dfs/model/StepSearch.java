package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Binary search for the first step at a given time. */
final class StepSearch {
    private StepSearch() {}

    static int find(IDfsFile file, LocalDateTime date) {
        List<LocalDateTime> dates = file.getDateTimes(true);
        int exact = find(dates.size(), step -> dates.get(step).compareTo(date));
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        return exact >= 0 || dates.isEmpty() ? exact : orSame(exact, file, axis.toRelativeSeconds(date));
    }

    static int find(IDfsFile file, double time) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        // 3 * 0.1 is not 0.3, but a caller who asks for 0.3 means that step.
        double tolerance = 4 * Math.ulp(Double.isFinite(time) ? time : 0);
        int exact = find(axis.getNumberOfTimeSteps(), step -> {
            double stepTime = file.readTime(step);
            return Math.abs(stepTime - time) <= tolerance ? 0 : Double.compare(stepTime, time);
        });
        return exact >= 0 || !axis.getTimeUnit().isConvertibleTo(EumUnit.SEC)
                ? exact
                : orSame(exact, file, axis.toSeconds(time));
    }

    /** The first step that means the same time, if there is one. */
    private static int orSame(int missed, IDfsFile file, double seconds) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        TimeRounding rounding = StepDates.rounding(axis);
        int same = find(
                axis.getNumberOfTimeSteps(), step -> rounding.compare(axis.toSeconds(file.readTime(step)), seconds));
        return same >= 0 ? same : missed;
    }

    private static int find(int count, IntUnaryOperator comparison) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (comparison.applyAsInt(middle) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < count && comparison.applyAsInt(low) == 0 ? low : ~low;
    }
}
