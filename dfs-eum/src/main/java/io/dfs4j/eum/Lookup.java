package io.dfs4j.eum;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Finds a type or a unit by name, and refuses to choose among several. */
final class Lookup {
    private Lookup() {}

    static <T> Optional<T> only(String text, Collection<T> among, Function<T, String> name, ToIntFunction<T> code) {
        String wanted = text.strip();
        List<T> matches = among.stream()
                .filter(candidate -> name.apply(candidate).strip().equals(wanted))
                .toList();
        if (matches.size() > 1) {
            throw new IllegalArgumentException("\"" + wanted + "\" is ambiguous: it names "
                    + matches.stream()
                            .map(match -> match + " (code " + code.applyAsInt(match) + ")")
                            .collect(joining(" and ")));
        }
        return matches.stream().findFirst();
    }
}
