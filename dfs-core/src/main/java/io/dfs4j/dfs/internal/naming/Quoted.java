package io.dfs4j.dfs.internal.naming;

/** A user's text in a message: in quotes, on one line, and cut if it is long. */
public final class Quoted {
    private Quoted() {}

    public static String of(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
