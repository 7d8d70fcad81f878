package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.lang.reflect.Array;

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
        return map(caller, file, values, false);
    }

    UnitConverter units() {
        return new UnitConverter(file.unit, caller.unit);
    }

    private static Object map(Side from, Side to, Object values, boolean inPlace) {
        if (from.equals(to) || !from.type.isFloatingPoint()) {
            return values;
        }
        int length = Array.getLength(values);
        Object result = inPlace && from.type == to.type ? values : to.type.newArray(length);
        UnitConverter units = new UnitConverter(from.unit, to.unit);
        boolean nanDeletes = Double.isNaN(from.delete);
        for (int i = 0; i < length; i++) {
            double value = from.type.getDouble(values, i);
            boolean deleted = nanDeletes ? Double.isNaN(value) : value == from.delete;
            to.type.setDouble(result, i, deleted ? to.delete : units.convert(value));
        }
        return result;
    }
}
