package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.eum.EumQuantity;

/** The value of the option {@code --quantity}, for any format: what the brackets of a CSV heading hold. */
public final class ItemDescription {
    private ItemDescription() {}

    /**
     * {@return an item as a text such as {@code Rainfall | mm | step accumulated} describes it} A type alone keeps the
     * item's unit. What is not understood is an {@link IllegalArgumentException}.
     */
    public static Item apply(Item item, String description) {
        ColumnHeading heading = new ColumnHeading(
                        item.name(), item.quantity(), item.valueType(), item.dataType(), false)
                .describedAs(description);
        return item.withQuantity(heading.quantity())
                .withValueType(heading.valueType())
                .withDataType(heading.dataType());
    }

    /** {@return the text that gives exactly a quantity} */
    public static String of(EumQuantity quantity) {
        return "#" + quantity.getItem().getCode() + "|#" + quantity.getUnit().getCode();
    }
}
