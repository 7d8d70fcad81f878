package io.dfs4j.pfs;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keywords, or the subsections, of one section, found by number or by name in constant time. */
final class SiblingIndex<T extends PFSNode> {
    private static final Comparator<PFSNode> BY_RANK = Comparator.comparingLong(node -> node.rank);

    /** The room that an appended node leaves for inserts before it. */
    private static final long GAP = 1L << 30;

    private final List<T> all = new GapList<>();
    private @Nullable Map<String, List<T>> byName;

    List<T> all() {
        return all;
    }

    /** Letter case does not count, as in DHI's library. */
    synchronized List<T> named(String name) {
        if (byName == null) {
            byName = new HashMap<>();
            for (T node : all) {
                namesakes(byName, node).add(node);
            }
        }
        return byName.getOrDefault(key(name), List.of());
    }

    static <T> @Nullable T numbered(List<T> nodes, int number) {
        return number >= 1 && number <= nodes.size() ? nodes.get(number - 1) : null;
    }

    /** The number of a node among those of its name. One pass numbers them all, so a walk stays linear. */
    synchronized int instanceNo(PFSNode node) {
        List<T> namesakes = named(node.name);
        if (!node.equals(numbered(namesakes, node.instanceHint))) {
            for (int i = 0; i < namesakes.size(); i++) {
                namesakes.get(i).instanceHint = i + 1;
            }
        }
        return node.instanceHint;
    }

    void append(T node) {
        add(all.size(), node);
    }

    synchronized void add(int index, T node) {
        all.add(index, node);
        rank(index);
        index(node);
    }

    synchronized void remove(T node) {
        unindex(node);
        all.remove(indexIn(all, node));
    }

    synchronized void rename(T node, String name) {
        unindex(node);
        node.name = name;
        index(node);
    }

    /** Ranks a new node between its neighbours. Where they leave no room, ever more of them are spread out. */
    private void rank(int index) {
        for (int reach = 0; ; reach = 2 * reach + 1) {
            int from = Math.max(0, index - reach);
            int to = Math.min(all.size(), index + reach + 1);
            long low = from == 0 ? 0 : all.get(from - 1).rank;
            long step = to == all.size() ? GAP : (all.get(to).rank - low) / (to - from + 1);
            if (step > reach) {
                for (int i = from; i < to; i++) {
                    all.get(i).rank = low + step * (i - from + 1);
                }
                return;
            }
        }
    }

    private void index(T node) {
        if (byName != null) {
            List<T> namesakes = namesakes(byName, node);
            namesakes.add(~indexIn(namesakes, node), node);
        }
    }

    private void unindex(T node) {
        if (byName != null) {
            List<T> namesakes = namesakes(byName, node);
            namesakes.remove(indexIn(namesakes, node));
        }
    }

    /** For a node that is not in the list, the complement of the index where it belongs. */
    private int indexIn(List<T> nodes, T node) {
        return Collections.binarySearch(nodes, node, BY_RANK);
    }

    private List<T> namesakes(Map<String, List<T>> index, T node) {
        return index.computeIfAbsent(key(node.name), name -> new GapList<>());
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
