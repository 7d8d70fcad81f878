package io.dfs4j.cli.common;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What {@code --item} means on a network: a name is a quantity, and a number a stored item, as {@code info} lists it. */
final class NetworkItems {
    private NetworkItems() {}

    static Dataset select(Dataset source, NetworkGeometry geometry, List<String> choices) {
        Dataset stored = geometry.storedItems();
        if (choices.stream().noneMatch(choice -> isStored(choice, source, stored))) {
            return source.select(
                    choices.stream().map(choice -> quantity(source, choice)).toList());
        }
        List<Integer> numbers = new ArrayList<>();
        for (String choice : choices) {
            if (isStored(choice, source, stored)) {
                numbers.add(SelectionOptions.item(stored, choice).number());
            } else {
                int quantity = quantity(source, choice).number() - 1;
                numbers.addAll(geometry.network().quantities().get(quantity).storedItems());
            }
        }
        return geometry.selectStored(source, numbers);
    }

    /** The library's message would number the quantities, and here a number means something else. */
    private static Item quantity(Dataset source, String name) {
        try {
            return source.item(name);
        } catch (IllegalArgumentException e) {
            throw new UserError(
                    source.name() + " has no single quantity '" + name + "'; it has "
                            + source.items().stream().map(Item::name).collect(Collectors.joining(", "))
                            + ", and 'dfs info' numbers the items that store them",
                    e);
        }
    }

    /** The stored items of a res11 have names of their own, with the branch. */
    private static boolean isStored(String choice, Dataset source, Dataset stored) {
        return choice.matches("[0-9]+") || (isNamed(choice, stored) && !isNamed(choice, source));
    }

    private static boolean isNamed(String choice, Dataset dataset) {
        return dataset.items().stream().map(Item::name).map(String::strip).anyMatch(choice.strip()::equalsIgnoreCase);
    }
}
