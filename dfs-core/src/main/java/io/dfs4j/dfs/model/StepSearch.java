package io.dfs4j.dfs.model;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** Binary search for the first step at a given time. */
final class StepSearch {
    private StepSearch() {}

    static int find(List<LocalDateTime> dates, ToIntFunction<LocalDateTime> comparison) {
        return find(dates.size(), step -> comparison.applyAsInt(dates.get(step)));
    }

    static int find(IDfsFile file, double time) {
        // 3 * 0.1 is not 0.3, but a caller who asks for 0.3 means that step.
        double tolerance = 4 * Math.ulp(Double.isFinite(time) ? time : 0);
        return find(file.getFileInfo().getTimeAxis().getNumberOfTimeSteps(), step -> {
            double stepTime = file.readTime(step);
            return Math.abs(stepTime - time) <= tolerance ? 0 : Double.compare(stepTime, time);
        });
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
