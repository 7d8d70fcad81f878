package io.dfs4j.examples.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One row of the list of .NET members. */
record DotNetMember(String type, String kind, String name, List<Parameter> parameters) {
    /** The name is empty where the list has none. */
    record Parameter(String type, String name, boolean returned) {
        static Parameter parse(String text) {
            String[] words = text.replace("out/ref ", "").split(" ");
            return new Parameter(words[0], words.length > 1 ? words[1] : "", text.startsWith("out/ref "));
        }
    }

    static DotNetMember parse(String row) {
        String[] cells = row.split("\t", -1);
        List<Parameter> parameters = Arrays.stream(cells[4].split(", "))
                .filter(text -> !text.isEmpty())
                .map(Parameter::parse)
                .toList();
        return new DotNetMember(cells[1], cells[2], cells[3], parameters);
    }

    /** As the porting page names it. */
    @Override
    public String toString() {
        String types = parameters.stream().map(Parameter::type).collect(Collectors.joining(", ", "(", ")"));
        return switch (kind) {
            case "type" -> type;
            case "constant", "property" -> type + "." + name;
            case "method" -> type + "." + name + types;
            default -> type + " " + kind + types;
        };
    }
}
