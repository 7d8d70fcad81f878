package io.dfs4j.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;

/** A column name for each item, unique whatever the letter case, since Spark ignores that. */
final class ItemNames {
    private final List<ItemSignature> items;
    private final String[] names;

    ItemNames(List<ItemSignature> items, List<String> reserved) {
        this.items = items;
        names = new String[items.size()];
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(reserved);
        // All who can keep their names do so before any name is made up.
        List<Integer> unnamed = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            names[i] = items.get(i).name();
            if (names[i].isBlank() || !taken.add(names[i])) {
                unnamed.add(i);
            }
        }
        for (int i : unnamed) {
            names[i] = (names[i].isBlank() ? "item" : names[i]) + "_" + (i + 1);
            while (!taken.add(names[i])) {
                names[i] += "_";
            }
        }
    }

    String get(int item) {
        return names[item];
    }

    /** The items, from 0, that the option lists. A single name may hold commas. */
    int[] choose(String option, Path file) {
        String[] words = find(option) >= 0 ? new String[] {option} : option.split(",", -1);
        int[] chosen = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            chosen[i] = find(words[i]);
            if (chosen[i] < 0) {
                throw new IllegalArgumentException("The option items names '" + words[i].strip() + "', but " + file
                        + " has the items 1 to " + names.length + ": " + Arrays.toString(names));
            }
        }
        return IntStream.of(chosen).distinct().toArray();
    }

    private int find(String text) {
        String word = text.strip();
        IntStream byColumn = all().filter(i -> names[i].strip().equalsIgnoreCase(word));
        IntStream byName =
                all().filter(i -> !word.isEmpty() && items.get(i).name().strip().equalsIgnoreCase(word));
        IntStream byNumber = all().filter(i -> word.equals(Integer.toString(i + 1)));
        return IntStream.concat(byColumn, IntStream.concat(byName, byNumber))
                .findFirst()
                .orElse(-1);
    }

    private IntStream all() {
        return IntStream.range(0, names.length);
    }
}
