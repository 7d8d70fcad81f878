package io.dfs4j.pfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keywords, or the subsections, of one section, found by number or by name in constant time. */
final class Siblings<T extends PFSNode> {
    private final List<T> all = new ArrayList<>();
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

    /** Puts the node before the namesakes that follow it. */
    private void index(T node) {
        if (byName == null) {
            return;
        }
        List<T> namesakes = namesakes(byName, node);
        int place = node.equals(all.get(0)) ? 0 : namesakes.size();
        for (int i = all.size() - 1; place > 0 && !all.get(i).equals(node); i--) {
            if (all.get(i).equals(namesakes.get(place - 1))) {
                place--;
            }
        }
        namesakes.add(place, node);
    }

    private void unindex(T node) {
        if (byName != null) {
            List<T> namesakes = namesakes(byName, node);
            namesakes.remove(indexIn(namesakes, node));
        }
    }

    /** Searches from both ends, since programs empty a list from one or the other. */
    private int indexIn(List<T> nodes, T node) {
        int front = 0;
        while (!nodes.get(front).equals(node)) {
            int back = nodes.size() - 1 - front++;
            if (nodes.get(back).equals(node)) {
                return back;
            }
        }
        return front;
    }

    private List<T> namesakes(Map<String, List<T>> index, T node) {
        return index.computeIfAbsent(key(node.name), name -> new ArrayList<>(1));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
