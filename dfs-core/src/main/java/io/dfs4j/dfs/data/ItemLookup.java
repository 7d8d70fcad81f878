package io.dfs4j.dfs.data;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Finds the items that a user names. */
final class ItemLookup {
    private static final int LISTED = 8;

    private ItemLookup() {}

    /** The exact name wins over one in another letter case, and that over one with other blanks. */
    static Item named(String source, List<Item> items, String name) {
        List<UnaryOperator<String>> spellings = List.of(
                text -> text,
                text -> text.strip().toLowerCase(Locale.ROOT),
                text -> text.replaceAll("\\s", "").toLowerCase(Locale.ROOT));
        for (UnaryOperator<String> spelling : spellings) {
            String wanted = spelling.apply(name);
            List<Item> found = items.stream()
                    .filter(item -> spelling.apply(item.name()).equals(wanted))
                    .toList();
            if (found.size() > 1) {
                throw new IllegalArgumentException(
                        source + " has several items named '" + name + "'; give the number: " + list(found));
            }
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw missing(source, items, "'" + name + "'");
    }

    static IllegalArgumentException missing(String source, List<Item> items, String wanted) {
        return new IllegalArgumentException(
                source + " has no item " + wanted + "; it has " + (items.isEmpty() ? "none" : list(items)));
    }

    private static String list(List<Item> items) {
        return items.stream()
                        .limit(LISTED)
                        .map(item -> item.number() + " '" + item.name() + "'")
                        .collect(Collectors.joining(", "))
                + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
    }
}
