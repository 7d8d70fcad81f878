package io.dfs4j.examples;

import java.util.List;
import java.util.function.Consumer;

/**
 * One program that {@link Main} can run.
 *
 * @param parameters the names of its arguments, between blanks; one named OUT is a file to create
 */
record Example(String name, Consumer<String[]> program, String parameters, String summary) {
    List<String> parameterNames() {
        return parameters.isEmpty() ? List.of() : List.of(parameters.split(" "));
    }

    String synopsis() {
        return (name + " " + parameters).strip();
    }
}
