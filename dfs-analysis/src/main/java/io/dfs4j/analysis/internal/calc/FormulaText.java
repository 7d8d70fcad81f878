package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.internal.naming.Quoted;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula, and the place that has been reached in it. For one thread. */
final class FormulaText {
    private static final int LONGEST = 4000;

    private final String text;
    private int at;

    FormulaText(String text) {
        this.text = text;
        if (text.length() > LONGEST) {
            throw mistake(LONGEST, "a formula has at most " + LONGEST + " characters");
        }
    }

    /** The index of what comes next, after any blanks. */
    int place() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at;
    }

    boolean isAtEnd() {
        return place() == text.length();
    }

    /** Passes what comes next, if it matches. */
    Optional<String> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(place(), text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    /** The same in lower case. */
    Optional<String> takeWord(Pattern pattern) {
        return take(pattern).map(word -> word.toLowerCase(Locale.ROOT));
    }

    boolean take(char symbol) {
        boolean found = !isAtEnd() && text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }

    /** What stands between two marks, if the first comes next. */
    Optional<String> takeBetween(char open, char close) {
        int start = place();
        if (!take(open)) {
            return Optional.empty();
        }
        int end = text.indexOf(close, at);
        if (end < 0) {
            throw mistake(start, "this " + open + " has no " + close);
        }
        at = end + 1;
        return Optional.of(text.substring(start + 1, end));
    }

    /** Adds a place to what the work refuses. */
    <T> T at(int place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(where(place) + e.getMessage(), e);
        }
    }

    IllegalArgumentException mistake(int place, String reason) {
        return new IllegalArgumentException(where(place) + reason);
    }

    private String where(int place) {
        return "The formula " + Quoted.of(text) + ", "
                + (place == text.length()
                        ? "at its end"
                        : "at character " + (place + 1) + ", where it says " + Quoted.of(text.substring(place)))
                + ": ";
    }
}
