package io.dfs4j.dfs.internal.convert;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The bed of a classic MIKE 21 result, and what follows from it with depth H and fluxes P and Q, in items 1 to 3. */
final class FlowField {
    private static final int RESULT_TAG = 1;

    /** What can be derived, in the order of the added items. */
    enum Derived {
        SURFACE("Surface elevation", EumItem.SURFACE_ELEVATION, EumUnit.METER),
        U("U velocity", EumItem.U_VELOCITY, EumUnit.METER_PER_SEC),
        V("V velocity", EumItem.V_VELOCITY, EumUnit.METER_PER_SEC),
        SPEED("Current speed", EumItem.CURRENT_SPEED, EumUnit.METER_PER_SEC);

        final String title;

        @SuppressWarnings("ImmutableEnumChecker")
        final EumQuantity quantity;

        Derived(String title, EumItem item, EumUnit unit) {
            this.title = title;
            this.quantity = new EumQuantity(item, unit);
        }
    }

    private final IDfsFile file;
    /** In metres, and NaN on land. */
    private final double[] bed;

    private FlowField(IDfsFile file, IDfsStaticItem bathymetry) {
        this.file = file;
        bathymetry.setUnitConversion(UnitConversionType.NO_CONVERSION, EumUnit.UNIT_UNDEFINED);
        EumUnit unit = bathymetry.getQuantity().getUnit();
        double toMetres = factor(
                unit.isConvertibleTo(EumUnit.METER)
                        ? unit
                        : file.getItemInfo().get(0).getQuantity().getUnit(),
                EumUnit.METER);
        double delete = file.getFileInfo().getDeleteValue(bathymetry.getDataType());
        double land = file.getFileInfo().getCustomBlocks().stream()
                .filter(block -> block.getName().equalsIgnoreCase("M21_Misc") && block.getCount() > 3)
                .mapToDouble(block -> block.getDouble(3))
                .filter(level -> level > 0) // Tools that know no land value write 0 or the delete value.
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        bed = Arrays.stream(bathymetry.toDoubleArray())
                .map(level -> level == delete || level >= land ? Double.NaN : level * toMetres)
                .toArray();
    }

    /** Null if the file is no such result. The tag alone does not tell, since many other files have it too. */
    static @Nullable FlowField of(IDfsFile file) {
        List<IDfsDynamicItemInfo> items = file.getItemInfo();
        if (file.getFileInfo().getDataType() != RESULT_TAG
                || items.size() < 3
                || !holds(items.get(0), "H", EumUnit.METER)
                || !holds(items.get(1), "P", EumUnit.M3_PER_SEC_PER_M)
                || !holds(items.get(2), "Q", EumUnit.M3_PER_SEC_PER_M)) {
            return null;
        }
        IDfsStaticItem bathymetry = file.readStaticItem(1);
        file.reset();
        return bathymetry != null
                        && items.stream()
                                .limit(3)
                                .allMatch(item -> item.getElementCount() == bathymetry.getElementCount())
                ? new FlowField(file, bathymetry)
                : null;
    }

    /** Files from before EUM have no units, and names such as "P Flux m^3/s/m". */
    private static boolean holds(IDfsDynamicItemInfo item, String letter, EumUnit unit) {
        EumUnit stored = item.getQuantity().getUnit();
        return item.getDataType() == DfsSimpleType.FLOAT
                && (stored.isConvertibleTo(unit)
                        || (stored.equals(EumUnit.UNIT_UNDEFINED) && (item.getName() + " ").startsWith(letter + " ")));
    }

    private static double factor(EumUnit from, EumUnit to) {
        return from.isConvertibleTo(to) ? new UnitConverter(from, to).getFactor() : 1;
    }

    /**
     * Computes values in SI units, with NaN where a cell is dry or on land.
     *
     * @param source gives a new array with some values of a stored item
     * @param cell the cell of each of those values
     */
    double[] derive(Derived what, IntFunction<double[]> source, IntUnaryOperator cell) {
        double[] values = inSi(1, source, EumUnit.METER);
        double[] p = what == Derived.U || what == Derived.SPEED ? inSi(2, source, EumUnit.M3_PER_SEC_PER_M) : values;
        double[] q = what == Derived.V || what == Derived.SPEED ? inSi(3, source, EumUnit.M3_PER_SEC_PER_M) : values;
        for (int i = 0; i < values.length; i++) {
            double depth = values[i];
            double level = bed[cell.applyAsInt(i)];
            values[i] = !(depth > 0) || Double.isNaN(level)
                    ? Double.NaN
                    : switch (what) {
                        case SURFACE -> level + depth;
                        case U -> p[i] / depth;
                        case V -> q[i] / depth;
                        case SPEED -> Math.sqrt(p[i] * p[i] + q[i] * q[i]) / depth;
                    };
        }
        return values;
    }

    private double[] inSi(int itemNumber, IntFunction<double[]> source, EumUnit unit) {
        double[] values = source.apply(itemNumber);
        double factor = factor(UnitChoice.seenUnit(file.getItemInfo().get(itemNumber - 1)), unit);
        double delete = file.getFileInfo().getDeleteValueFloat();
        Arrays.setAll(values, i -> values[i] == delete ? Double.NaN : values[i] * factor);
        return values;
    }
}
