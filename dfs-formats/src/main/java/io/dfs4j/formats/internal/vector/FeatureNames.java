package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.model.DfsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each feature a name of its own: from an attribute, or else its number from 1. */
final class FeatureNames {
    private static final List<String> USUAL = List.of("name", "navn", "station", "label", "site", "title");

    private FeatureNames() {}

    static List<String> of(Path file, List<Feature> features, @Nullable String wanted) {
        List<String> fields = features.stream()
                .flatMap(feature -> feature.attributes().keySet().stream())
                .distinct()
                .toList();
        String field = wanted == null
                ? usual(fields).orElse("")
                : find(fields, wanted)
                        .orElseThrow(
                                () -> new DfsException(file + " has no attribute '" + wanted + "', but " + fields));
        List<String> names = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Feature feature : features) {
            String given = feature.attributes().getOrDefault(field, "").strip();
            String name = given.isEmpty() ? Integer.toString(names.size() + 1) : given;
            int count = counts.merge(name, 1, Integer::sum);
            names.add(count == 1 ? name : name + " (" + count + ")");
        }
        return names;
    }

    private static Optional<String> usual(List<String> fields) {
        return USUAL.stream()
                .flatMap(name -> find(fields, name).stream())
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> field.matches("(?is).*name.*"))
                        .findFirst())
                .or(() -> find(fields, "id"));
    }

    private static Optional<String> find(List<String> fields, String name) {
        return Stream.concat(
                        fields.stream().filter(name::equals), fields.stream().filter(name::equalsIgnoreCase))
                .findFirst();
    }
}
