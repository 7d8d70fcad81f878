package io.dfs4j.pfs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A tree as one line of text with no layout, such as {@code T{a(I:1,S:x)Sub{}}}, so that trees can be compared. */
final class Trees {
    /** A little of all the syntax, for the tests that damage or edit text at random. */
    static final String SAMPLE = """
            // Created : today

            [Run] // head
               a = 2, true, , -1.5e-003 // note
               /* block /* nested */ */
               b = 'it''s // text', |.\\a,b.dfs0|, "two", $$X$$, #1,2#
               [ Sub ] c = 1 d='x'e=,EndSect
               list = 1, // first
                  2,
               clob = '<CLOB:1, "a""b",|..\\it''s|,false>'
               [Empty]
               EndSect  // Empty

            EndSect  // Run
            [Other]
            \tz =
            endsect""";

    private Trees() {}

    static String of(String text) {
        return of(PFSFile.parse(text));
    }

    /** Visits every node, so afterwards no section is saved by copying its text. */
    static String of(PFSFile file) {
        return file.getTargets().stream().map(Trees::of).collect(joining());
    }

    static Stream<PFSSection> sections(PFSFile file) {
        List<PFSSection> all = new ArrayList<>(file.getTargets());
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).getSections());
        }
        return all.stream();
    }

    static PFSParameter value(String written) {
        return PFSFile.parse("[T]\nk = " + written + "\nEndSect")
                .get(0)
                .getKeyword(1)
                .get(0);
    }

    private static String of(PFSNode node) {
        if (node instanceof PFSSection section) {
            return section.getChildren().stream().map(Trees::of).collect(joining("", node.getName() + "{", "}"));
        }
        return ((PFSKeyword) node)
                .getParameters().stream().map(Trees::of).collect(joining(",", node.getName() + "(", ")"));
    }

    private static String of(PFSParameter parameter) {
        return switch (parameter.getToken()) {
            case PAR_UNDEFINED -> "";
            case PAR_BOOL_TRUE, PAR_BOOL_FALSE -> "B:" + parameter.toBoolean();
            case PAR_NUMBER -> "I:" + parameter;
            case PAR_FLOAT -> "D:" + parameter.toDouble();
            case PAR_STRING -> "S:" + parameter.toStringValue();
            case PAR_FILENAME -> "F:" + parameter.toFileName();
            default -> {
                List<String> items = new ArrayList<>();
                for (PFSClob clob = parameter.toClobFromStart(); !clob.isEnd(); ) {
                    items.add(of(clob.getItem()));
                }
                yield "<" + String.join(",", items) + ">";
            }
        };
    }
}
