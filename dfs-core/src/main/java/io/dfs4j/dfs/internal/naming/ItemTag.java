package io.dfs4j.dfs.internal.naming;

import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.Optional;

/** What the brackets after an item's name say: {@code Rainfall | millimeter | step accumulated | double}. */
public record ItemTag(EumQuantity quantity, DataValueType valueType, DfsSimpleType dataType) {
    /**
     * {@return this tag with the parts that a text gives} A type alone keeps the unit. What is not understood is an
     * {@link IllegalArgumentException}.
     */
    public ItemTag describedAs(String description) {
        String[] parts = description.split("\\|", -1);
        EumItem type = EumNames.type(parts[0].strip());
        EumUnit unit = parts.length > 1 ? EumNames.unit(parts[1].strip(), type) : ownUnit(type);
        DataValueType newValueType = valueType;
        DfsSimpleType precision = dataType;
        for (int i = 2; i < parts.length; i++) {
            String part = parts[i].strip();
            Optional<DataValueType> asValueType = find(part, DataValueType.values());
            if (asValueType.isPresent()) {
                newValueType = asValueType.get();
            } else {
                precision = find(part, DfsSimpleType.values())
                        .orElseThrow(() -> new IllegalArgumentException(Quoted.of(part) + " is neither a value type "
                                + words(DataValueType.values()) + " nor a precision " + words(DfsSimpleType.values())));
            }
        }
        return new ItemTag(new EumQuantity(type, unit), newValueType, precision);
    }

    private EumUnit ownUnit(EumItem type) {
        if (type.equals(EumItem.ITEM_UNDEFINED)) {
            return quantity.getUnit();
        }
        return UnitSpellings.find(quantity.getUnit().getAbbreviation(), type)
                .orElseThrow(() -> new IllegalArgumentException("the item has no unit that fits; give one, as in \""
                        + type.getDescription() + " | " + type.getDefaultUnit().getAbbreviation() + "\""));
    }

    private static String words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(EnumWords::of).toList().toString();
    }

    private static <E extends Enum<E>> Optional<E> find(String text, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> EnumWords.of(constant).replace(" ", "").equalsIgnoreCase(text.replace(" ", "")))
                .findFirst();
    }
}
