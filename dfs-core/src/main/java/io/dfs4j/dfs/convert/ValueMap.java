package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.internal.math.FloatRange;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;

/** How the float or double values of one item change between the file and the caller. Whole numbers never do. */
record ValueMap(Side file, Side caller) {
    /** The form of the values on one side. The delete value may be NaN. */
    record Side(DfsSimpleType type, EumUnit unit, double delete) {}

    /** The caller's values, in the same array if it has the right type. */
    Object toCaller(Object values) {
        return map(file, caller, values, true);
    }

    /** The file's values; the caller's array is left alone. */
    Object toFile(Object values) {
        Object stored = map(caller, file, values, false);
        if (!caller.unit.equals(file.unit) && values instanceof float[] given && stored instanceof float[] converted) {
            FloatRange.requireNoOverflow(given, converted);
        }
        return stored;
    }

    UnitConverter units() {
        return new UnitConverter(file.unit, caller.unit);
    }

    private static Object map(Side from, Side to, Object values, boolean inPlace) {
        if (from.equals(to) || !from.type.isFloatingPoint()) {
            return values;
        }
        // A converter changes the type, the unit or the delete value, never two of them. Each has a tight loop.
        if (from.type != to.type) {
            return values instanceof float[] floats
                    ? widen(floats, (float) from.delete, to.delete)
                    : narrow((double[]) values, from.delete, (float) to.delete);
        }
        Object result = inPlace ? values : from.type.copyOf(values);
        if (from.unit.equals(to.unit)) {
            mark(result, from.delete, to.delete);
        } else if (result instanceof float[] floats) {
            new UnitConverter(from.unit, to.unit).convertArray(floats, (float) from.delete);
        } else {
            new UnitConverter(from.unit, to.unit).convertArray((double[]) result, from.delete);
        }
        return result;
    }

    private static boolean isMissing(double value, double delete) {
        return Double.isNaN(delete) ? Double.isNaN(value) : value == delete;
    }

    private static double[] widen(float[] values, float delete, double marker) {
        double[] doubles = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            doubles[i] = isMissing(values[i], delete) ? marker : values[i];
        }
        return doubles;
    }

    private static float[] narrow(double[] values, double delete, float marker) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = isMissing(values[i], delete) ? marker : FloatRange.narrow(values[i]);
        }
        return floats;
    }

    private static void mark(Object values, double delete, double marker) {
        if (values instanceof float[] floats) {
            for (int i = 0; i < floats.length; i++) {
                floats[i] = isMissing(floats[i], delete) ? (float) marker : floats[i];
            }
        } else if (values instanceof double[] doubles) {
            for (int i = 0; i < doubles.length; i++) {
                doubles[i] = isMissing(doubles[i], delete) ? marker : doubles[i];
            }
        }
    }
}
