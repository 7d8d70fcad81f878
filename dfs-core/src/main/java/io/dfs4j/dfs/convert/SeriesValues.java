package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.internal.convert.UnitChoice;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.Arrays;

/**
 * A series of one value for each step, with what the values mean. It converts among the four value types that can
 * describe the same thing: accumulated and step accumulated totals, and backward and forward mean rates.
 *
 * <pre>{@code
 * SeriesValues rain = SeriesValues.read(file, 1, 0); // accumulated millimetres
 * double[] intensity = rain.to(DataValueType.MEAN_STEP_BACKWARD).values(); // micrometres per second
 * }</pre>
 *
 * <p>A mean that has no step to cover is 0: the first backward one and the last forward one. What is computed from a
 * missing value is missing, so an accumulated series is missing from a gap on.
 *
 * @param seconds the time of each step, from any origin; not copied
 * @param values the value of each step; not copied, and never changed
 * @param valueType what each value says about the time around its step
 * @param quantity the type and unit of the values
 * @param deleteValue marks a missing value, as NaN also does
 */
public record SeriesValues(
        double[] seconds, double[] values, DataValueType valueType, EumQuantity quantity, double deleteValue) {

    /** Checks that there is a time for each value. */
    public SeriesValues {
        if (seconds.length != values.length) {
            throw new IllegalArgumentException(
                    "Expected a time for each of the " + values.length + " values, but got " + seconds.length);
        }
    }

    /** A series with no quantity, whose rates are per second, and in which NaN marks a missing value. */
    public SeriesValues(double[] seconds, double[] values, DataValueType valueType) {
        this(seconds, values, valueType, EumQuantity.UNDEFINED, Double.NaN);
    }

    /**
     * {@return one value of an item at every step, in the unit of any conversion that is set}
     *
     * @param valueIndex an index into the item's data, from 0; always 0 in a dfs0
     */
    public static SeriesValues read(IDfsFile file, int itemNumber, int valueIndex) {
        double[] values = file.readTimeSeries(itemNumber, valueIndex)[0];
        IDfsDynamicItemInfo item = file.getItemInfo().get(itemNumber - 1);
        EumQuantity seen = item.getDataType().isFloatingPoint()
                ? new EumQuantity(item.getQuantity().getItem(), UnitChoice.seenUnit(item))
                : item.getQuantity();
        IDfsFileInfo info = file.getFileInfo();
        return new SeriesValues(
                info.getTimeAxis().getRelativeSeconds(),
                values,
                item.getValueType(),
                seen,
                info.getDeleteValue(item.getDataType()));
    }

    /**
     * {@return the same series in another value type, with the quantity that goes with it} Rainfall becomes rainfall
     * intensity in micrometres per second, a volume a discharge, a mass a mass flux, and back. A type that has no such
     * partner becomes the undefined one, in an SI unit.
     *
     * @throws IllegalArgumentException as {@link #to(DataValueType, EumQuantity)} does
     */
    public SeriesValues to(DataValueType target) {
        boolean sameKind = StepTotals.isRate(target) == StepTotals.isRate(valueType);
        return to(target, sameKind ? quantity : RateQuantities.partner(quantity, StepTotals.isRate(target)));
    }

    /**
     * {@return the same series in another value type and in the given quantity}
     *
     * @throws IllegalArgumentException if only one of the two types is instantaneous, if the units do not belong
     *     together, or if a rate is wanted over a step that goes back or has a total but no length
     */
    public SeriesValues to(DataValueType target, EumQuantity targetQuantity) {
        double[] given = Arrays.stream(values)
                .map(value -> value == deleteValue ? Double.NaN : value)
                .toArray();
        double[] result = StepTotals.convert(seconds, given, valueType, target);
        EumUnit from = quantity.getUnit();
        EumUnit unit = targetQuantity.getUnit();
        if (StepTotals.isRate(target) == StepTotals.isRate(valueType)) {
            new UnitConverter(from, unit).convertArray(result);
        } else {
            double factor = StepTotals.isRate(target)
                    ? RateQuantities.factor(from, unit)
                    : 1 / RateQuantities.factor(unit, from);
            Arrays.setAll(result, step -> result[step] * factor);
        }
        Arrays.setAll(result, step -> Double.isNaN(result[step]) ? deleteValue : result[step]);
        return new SeriesValues(seconds, result, target, targetQuantity, deleteValue);
    }
}
