package io.dfs4j.dfs.internal.time;

import java.util.function.IntToDoubleFunction;

/**
 * Finds steps among times that do not go back. A backward step lasts from the time before its own, and includes its
 * end. A forward one lasts until the next time, and includes its start.
 */
public record OrderedTimes(int size, IntToDoubleFunction times) {
    public double at(int step) {
        return times.applyAsDouble(step);
    }

    /** The number of steps before a time, with or without those at it. */
    public int countBefore(double limit, boolean included) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            double at = at(middle);
            if (at < limit || (included && at == limit)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The time of a step that means the same as a time, or else that time. */
    public double snap(double time, TimeRounding rounding) {
        int next = countBefore(time, false);
        for (int step = Math.min(next, size - 1); step >= Math.max(0, next - 1); step--) {
            if (rounding.isSame(at(step), time)) {
                return at(step);
            }
        }
        return time;
    }

    /** The first step that reaches into a period that starts at a time. */
    public int firstReaching(double from, boolean backward) {
        int first = countBefore(from, backward);
        return !backward && first > 0 && first < size && at(first) > from ? first - 1 : first;
    }

    /** The step after the last that reaches into a period that ends at a time. */
    public int endReaching(double to, boolean backward) {
        int past = countBefore(to, backward);
        return backward && past > 0 && past < size && at(past - 1) < to ? past + 1 : past;
    }
}
