package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.eum.UnitConverter;
import org.jspecify.annotations.Nullable;

/** A unit conversion between the file and the caller, of an item's values or of its axis. */
record Conversion(
        UnitConversionType type,
        EumUnit unit,
        @Nullable UnitConverter converter,
        @Nullable UnitConverter inverse) {
    static final Conversion NONE = new Conversion(UnitConversionType.NO_CONVERSION, EumUnit.UNIT_UNDEFINED, null, null);

    /** Like DHI's library, a UBG conversion leaves alone a unit that does not convert to that of the settings. */
    static Conversion of(UnitConversionType type, EumUnit wanted, EumItem kind, EumUnit stored, UbgSettings ubg) {
        if (type == UnitConversionType.NO_CONVERSION) {
            return NONE;
        }
        EumUnit target = wanted;
        if (type == UnitConversionType.UBG_CONVERSION) {
            target = stored.isConvertibleTo(ubg.getUnit(kind)) ? ubg.getUnit(kind) : stored;
        }
        return between(type, stored, target);
    }

    static Conversion between(UnitConversionType type, EumUnit stored, EumUnit target) {
        if (type == UnitConversionType.NO_CONVERSION) {
            return NONE;
        }
        return stored.equals(target)
                ? new Conversion(type, target, null, null)
                : new Conversion(type, target, new UnitConverter(stored, target), new UnitConverter(target, stored));
    }

    boolean isIdentity() {
        return converter == null;
    }

    double factor() {
        return converter == null ? 1 : converter.getFactor();
    }

    double toCaller(double value) {
        return converter == null ? value : converter.convert(value);
    }

    /** Converts float and double values in place. */
    void toCaller(Object values, double delete) {
        if (converter != null && values instanceof float[] floats) {
            converter.convertArray(floats, (float) delete);
        } else if (converter != null && values instanceof double[] doubles) {
            converter.convertArray(doubles, delete);
        }
    }

    /** The caller's values in the file's unit: a copy if they differ. */
    Object toFile(Object values, double delete) {
        if (converter != null && values instanceof float[] floats) {
            float[] copy = floats.clone();
            converter.invConvertArray(copy, (float) delete);
            return copy;
        }
        if (converter != null && values instanceof double[] doubles) {
            double[] copy = doubles.clone();
            converter.invConvertArray(copy, delete);
            return copy;
        }
        return values;
    }

    IDfsSpatialAxis toCaller(IDfsSpatialAxis axis) {
        return converter == null ? axis : DfsAxes.convert(axis, converter, axis.getAxisUnit());
    }

    IDfsSpatialAxis toFile(IDfsSpatialAxis axis) {
        return inverse == null ? axis : DfsAxes.convert(axis, inverse, axis.getAxisUnit());
    }
}
