package io.dfs4j.dfs.data;

import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.dfs.network.NetworkQuantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The values of one item on a network: those of a quantity, or of some of its stored items. */
final class NetworkPart {
    /**
     * The values of one stored item.
     *
     * @param start the index of the first of them in the part
     */
    record Piece(int storedItem, int start, int size) {}

    final NetworkQuantity quantity;
    final List<Piece> pieces = new ArrayList<>();
    final List<NetworkLocation> locations;
    /** The quantity's index of each value, rising. */
    private final int[] values;

    NetworkPart(NetworkQuantity quantity, List<Integer> storedItems) {
        this.quantity = quantity;
        Map<Integer, Integer> sizes = new HashMap<>();
        storedItems.forEach(item -> sizes.put(item, 0));
        values = IntStream.range(0, quantity.locations().size())
                .filter(value -> sizes.containsKey(quantity.storedItem(value)))
                .toArray();
        for (int value : values) {
            sizes.merge(quantity.storedItem(value), 1, Integer::sum);
        }
        int start = 0;
        for (int item : quantity.storedItems()) {
            Integer size = sizes.get(item);
            if (size != null) {
                pieces.add(new Piece(item, start, size));
                start += size;
            }
        }
        locations = values.length == quantity.locations().size()
                ? quantity.locations()
                : Arrays.stream(values).mapToObj(quantity.locations()::get).toList();
    }

    int storedItem(int index) {
        return quantity.storedItem(values[index]);
    }

    int storedIndex(int index) {
        return quantity.storedIndex(values[index]);
    }

    /** The indices here of those of the quantity's values that the part has. */
    int[] among(int[] ofQuantity) {
        return Arrays.stream(ofQuantity)
                .map(value -> Arrays.binarySearch(values, value))
                .filter(index -> index >= 0)
                .toArray();
    }
}
