package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Coordinates at equal distances, which rise along the axis. */
record EvenAxis(CfAxis axis, double first, double step) {
    /** In cells. */
    static final double SLACK = 1e-3;

    /** The same, where it is the rounding of the stored numbers that makes them uneven. */
    private static final double MOST_ROUNDING = 0.05;

    /** With the step that a single coordinate gets. */
    static EvenAxis of(NcVariable variable, double[] values, double otherwise) {
        int count = values.length;
        CfAxis axis = new CfAxis(variable.dimensions().get(0), values[count - 1] < values[0], 0);
        double first = UnpackedValues.meant(variable, values[axis.stored(0)]);
        double last = UnpackedValues.meant(variable, values[axis.stored(count - 1)]);
        double step = count == 1 ? otherwise : (last - first) / (count - 1);
        double slack = slack(variable, values, step);
        for (int i = 0; i < count; i++) {
            if (!(Math.abs(values[axis.stored(i)] - (first + i * step)) <= slack && step > 0)) {
                throw variable.fault("has uneven spacing, and the cells of a MIKE file have one size: at index "
                        + axis.stored(i) + " it has " + (float) values[axis.stored(i)] + ", where equal steps of "
                        + (float) step + " give " + (float) (first + i * step));
            }
        }
        return new EvenAxis(axis, first, step);
    }

    /** How far a coordinate may be off: by a thousandth of a cell, or by what its type or its few decimals explain. */
    static double slack(NcVariable variable, double[] values, double step) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        double precision = UnpackedValues.precision(variable, largest);
        double rounding = DoubleStream.of(1e3, 1e4, 1e5, 1e6)
                .filter(scale -> Arrays.stream(values)
                        .allMatch(value -> Math.abs(value - Math.rint(value * scale) / scale) <= precision))
                .map(scale -> 1 / scale)
                .findFirst()
                .orElse(0);
        return Math.max(SLACK * step, Math.min(2 * precision + rounding, MOST_ROUNDING * step));
    }

    /** The same for longitudes, which can jump by a full turn anywhere. */
    static EvenAxis ofLongitudes(NcVariable variable, double[] values, double otherwise) {
        int count = values.length;
        if (count > 2 && values[count - 1] > values[0]) {
            // A cut across the seam of a globe has its two parts the wrong way round.
            double usual = Math.min(values[1] - values[0], values[2] - values[1]);
            int gap = IntStream.range(1, count)
                    .filter(i -> values[i] - values[i - 1] > 1.5 * usual)
                    .findFirst()
                    .orElse(0);
            if (gap > 0 && Math.abs(values[0] + 360 - values[count - 1] - usual) < usual / 2) {
                double[] joined = new double[count];
                Arrays.setAll(joined, i -> i < count - gap ? values[i + gap] - 360 : values[i + gap - count]);
                EvenAxis even = of(variable, joined, otherwise);
                return new EvenAxis(new CfAxis(even.axis.dimension(), false, gap), even.first, even.step);
            }
        }
        double[] unwound = values.clone();
        for (int i = 1; i < count; i++) {
            unwound[i] -= 360 * Math.rint((unwound[i] - unwound[i - 1]) / 360);
        }
        return of(variable, unwound, otherwise);
    }

    /** These longitudes from -180 on, as MIKE models have them. A whole globe starts there. */
    EvenAxis fromDateLine() {
        int count = axis.length();
        double start = first - 360 * Math.floor((first + 180 + SLACK * step) / 360);
        int east = (int) Math.ceil((180 - start) / step - MOST_ROUNDING);
        if (Math.abs(count * step - 360) > MOST_ROUNDING * step || east >= count || east <= 0) {
            return new EvenAxis(axis, start, step);
        }
        // The step of a globe is known better than its rounded ends tell.
        double exact = 360.0 / count;
        CfAxis rolled = new CfAxis(axis.dimension(), axis.reversed(), (axis.shift() + east) % count);
        return new EvenAxis(rolled, start + east * exact - 360, exact);
    }
}
