package io.dfs4j.cli.common;

import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the dynamic items that a user names, by number from 1 or by name. */
public final class ItemChoice {
    private static final int LISTED = 8;

    private ItemChoice() {}

    /** The numbers of the chosen items, in the order given; of all items if there is no choice. */
    public static List<Integer> numbers(IDfsFile file, List<String> choices) {
        if (choices.isEmpty()) {
            return file.getItemInfo().stream()
                    .map(IDfsDynamicItemInfo::getItemNumber)
                    .toList();
        }
        return choices.stream().map(choice -> number(file, choice)).distinct().toList();
    }

    /** The number of one item. A number wins over a name, and the exact name over one in another letter case. */
    public static int number(IDfsFile file, String choice) {
        List<IDfsDynamicItemInfo> items = file.getItemInfo();
        if (choice.matches("[0-9]{1,9}")) {
            int number = Integer.parseInt(choice);
            if (number >= 1 && number <= items.size()) {
                return number;
            }
        }
        List<IDfsDynamicItemInfo> found = named(items, choice::equals);
        if (found.isEmpty()) {
            found = named(items, name -> name.strip().equalsIgnoreCase(choice.strip()));
        }
        String name = file.getFileInfo().getFileName();
        if (found.isEmpty()) {
            throw new UserError(name + " has no item '" + choice + "'; it has " + list(items));
        }
        if (found.size() > 1) {
            throw new UserError(name + " has several items named '" + choice + "'; give the number: " + list(found));
        }
        return found.get(0).getItemNumber();
    }

    private static List<IDfsDynamicItemInfo> named(List<IDfsDynamicItemInfo> items, Predicate<String> test) {
        return items.stream().filter(item -> test.test(item.getName())).toList();
    }

    private static String list(List<IDfsDynamicItemInfo> items) {
        return items.stream()
                        .limit(LISTED)
                        .map(item -> item.getItemNumber() + " '" + item.getName() + "'")
                        .collect(Collectors.joining(", "))
                + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
    }
}
