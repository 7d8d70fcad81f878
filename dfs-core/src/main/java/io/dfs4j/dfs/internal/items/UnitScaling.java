package io.dfs4j.dfs.internal.items;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.math.FloatRange;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.eum.UnitConverter;
import org.jspecify.annotations.Nullable;

/** A unit conversion between the file and the caller, of an item's values or of its axis. */
public record UnitScaling(
        UnitConversionType type,
        EumUnit unit,
        @Nullable UnitConverter converter,
        @Nullable UnitConverter inverse) {
    static final UnitScaling NONE =
            new UnitScaling(UnitConversionType.NO_CONVERSION, EumUnit.UNIT_UNDEFINED, null, null);

    public static UnitScaling of(
            UnitConversionType type, EumUnit wanted, EumItem kind, EumUnit stored, UbgSettings ubg) {
        return between(type, stored, target(type, wanted, kind, stored, ubg));
    }

    /** Like DHI's library, a conversion that goes by the item's type leaves alone a unit that does not convert. */
    public static EumUnit target(
            UnitConversionType type, EumUnit wanted, EumItem kind, EumUnit stored, UbgSettings ubg) {
        EumUnit target = switch (type) {
            case NO_CONVERSION -> stored;
            case FREE_CONVERSION -> wanted;
            case UBG_CONVERSION -> ubg.getUnit(kind);
            case FIRST_REGISTERED_UNIT_CONVERSION ->
                kind.getAllowedUnits().stream().findFirst().orElse(stored);
        };
        return type == UnitConversionType.FREE_CONVERSION || stored.isConvertibleTo(target) ? target : stored;
    }

    public static UnitScaling between(UnitConversionType type, EumUnit stored, EumUnit target) {
        if (type == UnitConversionType.NO_CONVERSION) {
            return NONE;
        }
        return stored.equals(target)
                ? new UnitScaling(type, target, null, null)
                : new UnitScaling(type, target, new UnitConverter(stored, target), new UnitConverter(target, stored));
    }

    public boolean isIdentity() {
        return converter == null;
    }

    public double factor() {
        return converter == null ? 1 : converter.getFactor();
    }

    public double toCaller(double value) {
        return converter == null ? value : converter.convert(value);
    }

    /** Converts float and double values in place. */
    public void toCaller(Object values, double delete) {
        if (converter != null && values instanceof float[] floats) {
            converter.convertArray(floats, (float) delete);
        } else if (converter != null && values instanceof double[] doubles) {
            converter.convertArray(doubles, delete);
        }
    }

    /** The caller's values in the file's unit: a copy if they differ. */
    public Object toFile(Object values, double delete) {
        if (converter != null && values instanceof float[] floats) {
            float[] copy = floats.clone();
            converter.invConvertArray(copy, (float) delete);
            FloatRange.requireNoOverflow(floats, copy);
            return copy;
        }
        if (converter != null && values instanceof double[] doubles) {
            double[] copy = doubles.clone();
            converter.invConvertArray(copy, delete);
            return copy;
        }
        return values;
    }

    public IDfsSpatialAxis toCaller(IDfsSpatialAxis axis) {
        return converter == null ? axis : DfsAxes.convert(axis, converter, axis.getAxisUnit());
    }

    public IDfsSpatialAxis toFile(IDfsSpatialAxis axis) {
        return inverse == null ? axis : DfsAxes.convert(axis, inverse, axis.getAxisUnit());
    }
}
