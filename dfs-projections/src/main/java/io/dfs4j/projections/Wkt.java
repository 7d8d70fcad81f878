package io.dfs4j.projections;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One element of well-known text, such as {@code UNIT["Meter",1]}, with no meaning attached. The parser of SIS is not
 * used because it gives the elements their standard meaning, and MIKE gives some of them another.
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final int MAX_DEPTH = 16;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    static Wkt parse(String text) {
        Parser parser = new Parser(text);
        Wkt root = parser.element(parser.word(), 0);
        // ArcGIS puts the vertical system after the horizontal one.
        if (parser.accept(",")) {
            parser.element(parser.word(), 0);
        }
        if (parser.position < text.length()) {
            throw parser.expected("the end of the text");
        }
        return root;
    }

    List<Wkt> all(String name) {
        return children.stream().filter(child -> child.keyword.equals(name)).toList();
    }

    Optional<Wkt> find(String name) {
        return all(name).stream().findFirst();
    }

    Wkt child(String name) {
        return find(name).orElseThrow(() -> new ProjectionException(keyword + " has no " + name));
    }

    String text(int index) {
        if (index >= values.size()) {
            throw new ProjectionException(keyword + values + " has too few values");
        }
        return values.get(index);
    }

    double number(int index) {
        String text = text(index);
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new ProjectionException("'" + text + "' in " + keyword + values + " is not a number");
        }
        return value;
    }

    private static final class Parser {
        private final String text;
        private int position;

        Parser(String text) {
            this.text = text;
        }

        Wkt element(String keyword, int depth) {
            if (depth > MAX_DEPTH) {
                throw expected("at most " + MAX_DEPTH + " levels of brackets");
            }
            if (!accept("[(")) {
                throw expected("'['");
            }
            List<String> values = new ArrayList<>();
            List<Wkt> children = new ArrayList<>();
            do {
                if (sees("\"")) {
                    values.add(quoted());
                } else {
                    String word = word();
                    if (sees("[(")) {
                        children.add(element(word, depth + 1));
                    } else {
                        values.add(word);
                    }
                }
            } while (accept(","));
            if (!accept("])")) {
                throw expected("',' or ']'");
            }
            return new Wkt(keyword.toUpperCase(Locale.ROOT), values, children);
        }

        String quoted() {
            int start = position + 1;
            int end = text.indexOf('"', start);
            if (end < 0) {
                throw expected("a closing quote for the text");
            }
            position = end + 1;
            return text.substring(start, end);
        }

        String word() {
            int start = position;
            while (position < text.length() && "[](),\"".indexOf(text.charAt(position)) < 0) {
                position++;
            }
            String word = text.substring(start, position).strip();
            if (word.isEmpty()) {
                throw expected("a value");
            }
            return word;
        }

        boolean sees(String characters) {
            while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
                position++;
            }
            return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
        }

        boolean accept(String characters) {
            boolean seen = sees(characters);
            position += seen ? 1 : 0;
            return seen;
        }

        ProjectionException expected(String what) {
            return new ProjectionException("expected " + what + " at character " + (position + 1));
        }
    }
}
