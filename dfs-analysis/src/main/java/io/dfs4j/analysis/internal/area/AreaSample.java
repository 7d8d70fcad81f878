package io.dfs4j.analysis.internal.area;

import io.dfs4j.analysis.internal.space.Blend;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import java.util.Arrays;

/** The values that one area has at one step, with the area of each. For one thread. */
final class AreaSample {
    private final Blend blend;
    private final boolean direction;
    private final double[] values;
    private final double[] areas;
    private int count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private double integral;
    private double area;

    AreaSample(Dataset source, Item item, double[] allValues, double[] allAreas, int[] members) {
        blend = new Blend(source, item);
        direction = item.isDirection();
        values = new double[members.length];
        areas = new double[members.length];
        for (int member : members) {
            double value = allValues[member];
            if (!Double.isNaN(value)) {
                values[count] = value;
                areas[count++] = allAreas[member];
                min = value < min ? value : min;
                max = value > max ? value : max;
                sum += value;
                integral += value * allAreas[member];
                area += allAreas[member];
            }
        }
    }

    double min() {
        return count == 0 ? Double.NaN : min;
    }

    double max() {
        return count == 0 ? Double.NaN : max;
    }

    double sum() {
        return count == 0 ? Double.NaN : sum;
    }

    double integral() {
        return integral;
    }

    double area() {
        return area;
    }

    double mean() {
        return direction ? blend.mean(values, areas, count) : integral / area;
    }

    double deviation() {
        if (direction) {
            return blend.directions(values, areas, count).deviation(0);
        }
        double mean = mean();
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += areas[i] * (values[i] - mean) * (values[i] - mean);
        }
        return Math.sqrt(squares / area);
    }

    /** Searches the sorted values for the first with enough area at or below it. */
    double percentile(double percent) {
        double[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        // Equal cells reach a round share exactly, and rounding must not move that to the next value.
        double wanted = area * percent / 100 * (1 - 1e-10);
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            double below = 0;
            for (int i = 0; i < count; i++) {
                below += values[i] <= sorted[middle] ? areas[i] : 0;
            }
            if (below >= wanted) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return count == 0 ? Double.NaN : sorted[low];
    }
}
