package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Carries an edit of the first item's axis to the items that had the same one. Each may see it in its own unit. */
final class SharedAxis {
    /** What is left of a double after a unit conversion there and back. */
    private static final double ROUNDING = 1e-15;

    private final IDfsItemInfo first;
    private final EumUnit storedUnit;
    private final List<IDfsItemInfo> others = new ArrayList<>();
    private IDfsSpatialAxis saved;

    SharedAxis(List<IDfsDynamicItemInfo> dynamicItems, List<IDfsStaticItem> staticItems) {
        first = dynamicItems.get(0);
        storedUnit = first.getSpatialAxis().getAxisUnit();
        saved = stored(first, storedUnit);
        Stream.concat(dynamicItems.stream().skip(1), staticItems.stream())
                .filter(item -> same(item, first))
                .forEach(others::add);
    }

    void spread() {
        IDfsSpatialAxis now = stored(first, storedUnit);
        if (same(now, saved)) {
            return;
        }
        for (IDfsItemInfo item : others) {
            // An item whose own axis was edited keeps that edit.
            if (same(stored(item, storedUnit), saved)) {
                item.getSpatialAxis().tryUpdate(seenBy(item, now));
            }
        }
        saved = now;
    }

    private IDfsSpatialAxis seenBy(IDfsItemInfo item, IDfsSpatialAxis axis) {
        if (item.getAxisConversionUnit().equals(first.getAxisConversionUnit())) {
            return first.getSpatialAxis();
        }
        return isConverted(item, storedUnit)
                ? DfsAxes.convert(axis, new UnitConverter(storedUnit, item.getAxisConversionUnit()), axis.getAxisUnit())
                : axis;
    }

    private static boolean isConverted(IDfsItemInfo item, EumUnit unit) {
        return item.getAxisConversionType() != UnitConversionType.NO_CONVERSION
                && item.getAxisConversionUnit().isConvertibleTo(unit);
    }

    private static IDfsSpatialAxis stored(IDfsItemInfo item, EumUnit unit) {
        IDfsSpatialAxis axis = item.getSpatialAxis();
        return isConverted(item, unit)
                ? DfsAxes.convert(axis, new UnitConverter(item.getAxisConversionUnit(), unit), axis.getAxisUnit())
                : axis.clone();
    }

    /** Whether two items store the same axis. */
    static boolean same(IDfsItemInfo a, IDfsItemInfo b) {
        EumUnit unit = a.getSpatialAxis().getAxisUnit();
        return a.getSpatialAxis().axisEquals(b.getSpatialAxis()) || same(stored(a, unit), stored(b, unit));
    }

    private static boolean same(IDfsSpatialAxis a, IDfsSpatialAxis b) {
        if (!GridFileCheck.sameShape(a, b) || !a.getAxisUnit().equals(b.getAxisUnit())) {
            return false;
        }
        boolean floats = a.getDimension() == 1 || a instanceof IDfsAxisEqD2 || a instanceof IDfsAxisEqD3;
        double[][] x = DfsAxes.numbers(a);
        double[][] y = DfsAxes.numbers(b);
        for (int d = 0; d < x.length; d++) {
            for (int i = 0; i < x[d].length; i++) {
                boolean equal = floats
                        ? Float.compare((float) x[d][i], (float) y[d][i]) == 0
                        : Double.compare(x[d][i], y[d][i]) == 0
                                || Math.abs(x[d][i] - y[d][i]) <= ROUNDING * Math.abs(x[d][i]);
                if (!equal) {
                    return false;
                }
            }
        }
        return true;
    }
}
