package io.dfs4j.cli.gis;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The values of one item at one time.
 *
 * @param values by the index of a cell or element, with NaN for what is missing
 */
public record Field(String name, EumQuantity quantity, DfsSimpleType type, IntToDoubleFunction values) {
    public static Field read(IDfsFile file, int itemNumber, int step) {
        IDfsDynamicItemInfo item = file.getItemInfo().get(itemNumber - 1);
        IDfsItemData<Object> record = file.readItemTimeStep(itemNumber, step);
        double delete = file.getFileInfo().getDeleteValue(item.getDataType());
        return new Field(nameOf(item), item.getQuantity(), item.getDataType(), index -> {
            double value = record.getDouble(index);
            return value == delete ? Double.NaN : value;
        });
    }

    /** The name of an item, or its number if it has none. */
    public static String nameOf(IDfsDynamicItemInfo item) {
        return item.getName().isBlank()
                ? "Item " + item.getItemNumber()
                : item.getName().strip();
    }

    /** The abbreviation of a unit; empty if it is undefined or a plain number. */
    public static String unitOf(EumUnit unit) {
        String text = unit.getAbbreviation().strip();
        return text.equals("-") || text.equals("()") ? "" : text;
    }

    public String unit() {
        return unitOf(quantity.getUnit());
    }

    public double value(int index) {
        return values.applyAsDouble(index);
    }

    public Field with(IntToDoubleFunction others) {
        return new Field(name, quantity, type, others);
    }

    /** A part of this field, whose values lie at the indices that a function gives. */
    Field at(IntUnaryOperator source) {
        return with(index -> value(source.applyAsInt(index)));
    }
}
