package io.dfs4j.dfs.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the things of one kind by id, and names the closest ids when there is none. */
final class IdIndex {
    private static final int SUGGESTIONS = 5;
    /** Longer ids are compared by their start, which keeps a search linear. */
    private static final int COMPARED = 64;

    private final String file;
    private final String kind;
    private final Map<String, List<Integer>> positions = new LinkedHashMap<>();
    private final Map<String, List<Integer>> aliases = new LinkedHashMap<>();

    IdIndex(String file, String kind) {
        this.file = file;
        this.kind = kind;
    }

    void add(String id, int position) {
        positions.computeIfAbsent(id, key -> new ArrayList<>(1)).add(position);
    }

    /** A second name, which counts only if nothing has it as its id. */
    void alias(String name, int position) {
        aliases.computeIfAbsent(name, key -> new ArrayList<>(1)).add(position);
    }

    boolean has(String id) {
        return positions.containsKey(id) || aliases.containsKey(id);
    }

    List<Integer> all(String id) {
        List<Integer> found = positions.getOrDefault(id, aliases.get(id));
        if (found == null) {
            throw new IllegalArgumentException(file + " has no " + kind + " \"" + id + "\"; "
                    + (positions.isEmpty() ? "it has none at all" : "the closest are " + closest(id)));
        }
        return found;
    }

    int one(String id) {
        List<Integer> found = all(id);
        if (found.size() > 1) {
            throw new IllegalArgumentException(
                    file + " has more than one " + kind + " \"" + id + "\": those at the indices " + found);
        }
        return found.get(0);
    }

    private String closest(String id) {
        String wanted = folded(id);
        return positions.keySet().stream()
                .map(known -> Map.entry(known, score(wanted, folded(known))))
                .sorted(Comparator.comparingInt(Map.Entry::getValue))
                .limit(SUGGESTIONS)
                .map(entry -> '"' + entry.getKey() + '"')
                .collect(Collectors.joining(", "));
    }

    private static String folded(String id) {
        return id.substring(0, Math.min(id.length(), COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** An id that holds what was typed is as close as one with a letter wrong. */
    private static int score(String wanted, String known) {
        int edits = edits(wanted, known);
        return known.contains(wanted) ? Math.min(edits, 1) : edits;
    }

    private static int edits(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
