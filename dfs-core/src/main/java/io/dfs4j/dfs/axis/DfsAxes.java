package io.dfs4j.dfs.axis;

import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes an axis of any kind from plain numbers, for code that treats all kinds alike, as a file reader or a unit
 * converter does. To make one of a known kind, {@code DfsFactory} is simpler.
 */
public final class DfsAxes {
    private DfsAxes() {}

    /** The steps that a file holds. A temporal axis asks at every call, so that it follows a file that grows. */
    public interface Steps {
        /** {@return the number of whole time steps} */
        int count();

        /** {@return the time of the first step of a non-equidistant axis} */
        double first();

        /** {@return the time span of a non-equidistant axis} */
        double span();

        /** {@return the time of every step} */
        double[] times();

        /** {@return what to throw when the file's own times give no date} */
        RuntimeException noDate(RuntimeException cause);
    }

    /**
     * {@return a spatial axis, with copies of the arrays}
     *
     * @param counts the number of values along each dimension
     * @param numbers an array for each dimension: origin and spacing on an equidistant axis, x, y and z of each point
     *     in turn on {@code NEQ_D1}, and the coordinates on the others
     */
    public static IDfsSpatialAxis spatial(SpaceAxisType type, EumUnit unit, int[] counts, double[][] numbers) {
        return switch (type) {
            case EQ_D0 -> new EquidistantAxis.D0(unit, sized(counts, 0), numbers);
            case EQ_D1 -> new EquidistantAxis.D1(unit, sized(counts, 1), numbers);
            case EQ_D2 -> new EquidistantAxis.D2(unit, sized(counts, 2), numbers);
            case EQ_D3 -> new EquidistantAxis.D3(unit, sized(counts, 3), numbers);
            case EQ_D4 -> new EquidistantAxis.D4(unit, sized(counts, 4), numbers);
            case NEQ_D1 -> new PolylineAxis(unit, sized(counts, 1), numbers);
            case NEQ_D2 -> new CornerAxis.NeqD2(unit, sized(counts, 2), numbers);
            case NEQ_D3 -> new CornerAxis.NeqD3(unit, sized(counts, 3), numbers);
            case CURVE_LINEAR_D2 -> new CornerAxis.CurveLinearD2(unit, sized(counts, 2), numbers);
            case CURVE_LINEAR_D3 -> new CornerAxis.CurveLinearD3(unit, sized(counts, 3), numbers);
            case UNDEFINED, TVAR_D1, TVAR_D2, TVAR_D3 ->
                throw new IllegalArgumentException("There is no axis of the kind " + type);
        };
    }

    private static int[] sized(int[] counts, int dimension) {
        if (counts.length != dimension) {
            throw new IllegalArgumentException("Expected " + dimension + " counts, but got " + counts.length);
        }
        return counts;
    }

    /** {@return a copy of the numbers that place an axis, in the form that {@link #spatial} takes} */
    public static double[][] numbers(IDfsSpatialAxis axis) {
        return Arrays.stream(((SpatialAxis) axis).numbers())
                .map(double[]::clone)
                .toArray(double[][]::new);
    }

    /** {@return a copy of an axis with its coordinates converted, which reports the given unit} */
    public static IDfsSpatialAxis convert(IDfsSpatialAxis axis, UnitConverter converter, EumUnit reportedUnit) {
        double[][] numbers = numbers(axis);
        for (double[] values : numbers) {
            converter.convertArray(values);
        }
        int[] counts = new int[axis.getDimension()];
        Arrays.setAll(counts, i -> axis.sizeOfDimension(i + 1));
        return spatial(axis.getAxisType(), reportedUnit, counts, numbers);
    }

    /**
     * {@return a temporal axis}
     *
     * @param start the date at time 0, or null for a relative axis
     * @param equidistant whether {@code offset} and {@code step} give the times; if not, the steps do
     * @param steps those of the file that the axis describes, or null if there is no file yet
     */
    public static IDfsTemporalAxis temporal(
            EumUnit unit,
            @Nullable LocalDateTime start,
            boolean equidistant,
            double offset,
            double step,
            @Nullable Steps steps) {
        if (equidistant) {
            return start == null
                    ? new TemporalAxis.EqTime(unit, offset, step, steps)
                    : new TemporalAxis.EqCalendar(unit, start, offset, step, steps);
        }
        return start == null
                ? new TemporalAxis.NonEqTime(unit, steps)
                : new TemporalAxis.NonEqCalendar(unit, start, steps);
    }
}
