package io.dfs4j.dfs.internal.convert;

import io.dfs4j.dfs.model.DfsDynamicItemDecoratorBase;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.dfs.model.ValueStatistics;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.eum.UnitConverter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An item that the plugin computes. It lies where the depth does, and finds its statistics by reading every step. */
final class PluginItem extends DfsDynamicItemDecoratorBase {
    private final IDfsFile file;
    private final FlowField field;
    private final FlowField.Derived what;
    private final int number;
    private final UbgSettings ubg;
    private volatile String name;
    private volatile UnitChoice choice = UnitChoice.NONE;
    private DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private int stepsInRange;

    PluginItem(IDfsFile file, FlowField field, FlowField.Derived what, int number, UbgSettings ubg) {
        super(file.getItemInfo().get(0));
        this.file = file;
        this.field = field;
        this.what = what;
        this.number = number;
        this.ubg = ubg;
        name = what.title;
    }

    private double[] inSi(int step) {
        return field.derive(what, item -> file.readItemTimeStep(item, step).toDoubleArray(), cell -> cell);
    }

    void read(int step, float[] into) {
        double[] values = shown(inSi(step));
        for (int i = 0; i < into.length; i++) {
            into[i] = (float) values[i];
        }
    }

    double[][] readSeries(int[] cells, int firstStep, int stepCount) {
        Map<Integer, double[][]> stored = new HashMap<>();
        IntFunction<double[][]> series =
                item -> stored.computeIfAbsent(item, unused -> file.readTimeSeries(item, cells, firstStep, stepCount));
        double[][] result = new double[series.apply(1).length][];
        Arrays.setAll(
                result, point -> shown(field.derive(what, item -> series.apply(item)[point], step -> cells[point])));
        return result;
    }

    /** In the caller's unit and rounded to floats, with delete values. */
    private double[] shown(double[] values) {
        double factor = factor();
        float delete = file.getFileInfo().getDeleteValueFloat();
        Arrays.setAll(values, i -> Double.isNaN(values[i]) ? delete : (float) (values[i] * factor));
        return values;
    }

    private double factor() {
        return new UnitConverter(what.quantity.getUnit(), choice.or(what.quantity.getUnit())).getFactor();
    }

    private synchronized DoubleSummaryStatistics range() {
        int steps = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
        if (steps < stepsInRange) {
            range = new DoubleSummaryStatistics();
            stepsInRange = 0;
        }
        for (; stepsInRange < steps; stepsInRange++) {
            Arrays.stream(inSi(stepsInRange))
                    .filter(value -> !Double.isNaN(value))
                    .forEach(range);
        }
        return range;
    }

    private double extreme(double value) {
        return range().getCount() == 0 ? file.getFileInfo().getDeleteValueDouble() : (float) (value * factor());
    }

    @Override
    public double getMaxValue() {
        return extreme(range().getMax());
    }

    @Override
    public double getMinValue() {
        return extreme(range().getMin());
    }

    @Override
    public synchronized long getDeleteValueCount() {
        long values = range().getCount();
        return (long) stepsInRange * getElementCount() - values;
    }

    @Override
    public @Nullable ValueStatistics getValueStatistics(int valueIndex) {
        Objects.checkIndex(valueIndex, getElementCount());
        return null;
    }

    @Override
    public int getItemNumber() {
        return number;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void setName(String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    @Override
    public EumQuantity getQuantity() {
        return what.quantity;
    }

    @Override
    public void setQuantity(EumQuantity quantity) {
        throw new IllegalStateException("Item " + number + " (" + name + ") is derived, so its quantity is fixed");
    }

    @Override
    public UnitConversionType getConversionType() {
        return choice.type();
    }

    @Override
    public EumUnit getConversionUnit() {
        return choice.unit();
    }

    @Override
    public void setUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit) {
        choice = UnitChoice.of(conversionType, conversionUnit, what.quantity, ubg);
    }
}
