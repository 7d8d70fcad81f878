package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.EumNames;
import io.dfs4j.dfs.internal.naming.ItemTag;
import io.dfs4j.dfs.internal.naming.Quoted;
import io.dfs4j.eum.EumItem;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The left side of a formula.
 *
 * @param tag what its brackets hold
 */
record FormulaTarget(String name, int tagPlace, Optional<String> tag) {
    private static final Pattern NAME = Pattern.compile("[^\\[=]*");

    static FormulaTarget read(FormulaText text) {
        int place = text.place();
        String name = text.takeBetween('{', '}')
                .orElseGet(() -> text.take(NAME).orElse("").strip());
        if (name.isEmpty()) {
            throw text.mistake(place, "expected the name of the item to compute");
        }
        return new FormulaTarget(name, text.place(), text.takeBetween('[', ']'));
    }

    /** An item as the brackets change it. They can leave out its type, and start with the unit. */
    Item describe(Item item) {
        if (tag.isEmpty()) {
            return item;
        }
        String description = tag.get();
        String first = description.split("\\|", -1)[0].strip();
        EumItem type = item.quantity().getItem();
        if (!isType(first)) {
            if (!first.isEmpty() && !isUnit(first, type)) {
                throw new IllegalArgumentException(
                        Quoted.of(first) + " is no EUM type, such as Water Level, and no unit"
                                + (type.equals(EumItem.ITEM_UNDEFINED)
                                        ? ""
                                        : " of " + type + ", which has " + type.getAllowedUnits()));
            }
            description = "#" + type.getCode() + (first.isEmpty() ? "" : "|") + description;
        }
        ItemTag parsed = new ItemTag(item.quantity(), item.valueType(), item.dataType()).describedAs(description);
        return item.withQuantity(parsed.quantity())
                .withValueType(parsed.valueType())
                .withDataType(parsed.dataType());
    }

    private static boolean isType(String text) {
        return !text.isEmpty() && succeeds(() -> EumNames.type(text));
    }

    private static boolean isUnit(String text, EumItem type) {
        return succeeds(() -> EumNames.unit(text, type));
    }

    private static boolean succeeds(Runnable lookup) {
        try {
            lookup.run();
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
