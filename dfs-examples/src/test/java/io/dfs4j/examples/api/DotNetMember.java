package io.dfs4j.examples.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One row of the list that reflection gives of the .NET SDK. The name of a setter ends in "=". */
record DotNetMember(String area, String type, String kind, String name, List<Parameter> parameters, boolean isStatic) {
    /** The mode is "out", "ref", "optional" or empty. */
    record Parameter(String mode, String type, String name) {
        static Parameter parse(String text) {
            String[] words = text.split(" ");
            return new Parameter(words.length > 2 ? words[0] : "", words[words.length - 2], words[words.length - 1]);
        }

        boolean returned() {
            return mode.equals("out") || mode.equals("ref");
        }
    }

    static DotNetMember parse(String row) {
        String[] cells = row.split("\t", -1);
        List<Parameter> parameters = Arrays.stream(cells[4].split(", "))
                .filter(text -> !text.isEmpty())
                .map(Parameter::parse)
                .toList();
        return new DotNetMember(cells[0], cells[1], cells[2], cells[3], parameters, cells[5].equals("yes"));
    }

    boolean isSetter() {
        return name.endsWith("=");
    }

    String plainName() {
        return name.replace("=", "");
    }

    /** A type names all its members, and a member all its overloads and its setter. */
    boolean isNamedBy(String text) {
        return List.of(toString(), type, type + "." + name, type + "." + plainName())
                .contains(text);
    }

    /** As the porting page names it. */
    @Override
    public String toString() {
        String types = parameters.stream().map(Parameter::type).collect(Collectors.joining(", ", "(", ")"));
        return switch (kind) {
            case "type" -> type;
            case "constant", "property" -> type + "." + name;
            default -> type + "." + name + types;
        };
    }
}
