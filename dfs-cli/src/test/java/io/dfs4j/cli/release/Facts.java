package io.dfs4j.cli.release;

import com.google.gson.JsonElement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What was seen of a run or a file, as lines that each stand alone, so that two sets can be compared in any order. */
final class Facts {
    /** Leaves room for the last bits of a sine, which differ between platforms. */
    private static final MathContext DIGITS = new MathContext(12);

    private static final int MOST_LISTED = 12;

    private final String prefix;
    private final List<String> lines;

    Facts() {
        this("", new ArrayList<>());
    }

    private Facts(String prefix, List<String> lines) {
        this.prefix = prefix;
        this.lines = lines;
    }

    List<String> lines() {
        return lines;
    }

    /** A view whose lines start with the subject. */
    Facts about(String subject) {
        return new Facts(prefix + subject + " ", lines);
    }

    void add(String name, Object... values) {
        String text = Arrays.stream(values).map(Facts::text).collect(Collectors.joining(" | "));
        lines.add((prefix + name + ": " + text).strip());
    }

    void addLines(String text) {
        List<String> all = text.lines().toList();
        add("lines", all.size());
        for (int i = 0; i < all.size(); i++) {
            add("line " + (i + 1), all.get(i));
        }
    }

    /** One line for each member, with the values of all the elements of the arrays above it. */
    void addJson(JsonElement json) {
        Map<String, List<Object>> members = new LinkedHashMap<>();
        gather("", json, members);
        members.forEach((path, values) -> {
            if (values.stream().allMatch(Double.class::isInstance)) {
                add(path, values.stream().mapToDouble(Double.class::cast).toArray());
            } else if (values.size() > MOST_LISTED) {
                add(path, values.size() + " values", "hash " + values.toString().hashCode());
            } else {
                add(path, values.toArray());
            }
        });
    }

    private static void gather(String path, JsonElement json, Map<String, List<Object>> members) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((name, member) -> gather(path + "." + name, member, members));
        } else if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(element -> gather(path + "[]", element, members));
        } else {
            members.computeIfAbsent(path, unused -> new ArrayList<>()).add(leaf(json));
        }
    }

    private static Object leaf(JsonElement json) {
        if (json.isJsonNull()) {
            return Double.NaN;
        }
        return json.getAsJsonPrimitive().isNumber() ? (Object) json.getAsDouble() : json.toString();
    }

    private static String text(Object value) {
        if (value instanceof int[] whole) {
            return numbers(Arrays.stream(whole).asDoubleStream().toArray());
        } else if (value instanceof double[] numbers) {
            return numbers(numbers);
        } else if (value instanceof Double || value instanceof Float) {
            return number(((Number) value).doubleValue());
        }
        return String.valueOf(value);
    }

    /** The moments make the order count: a flipped grid has the same sum. NaN is a gap. */
    private static String numbers(double[] values) {
        if (values.length <= MOST_LISTED) {
            return Arrays.stream(values).mapToObj(Facts::number).collect(Collectors.joining(" "));
        }
        double sum = 0;
        double moment = 0;
        long gaps = 0;
        long gapMoment = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                gaps++;
                gapMoment += i + 1;
            } else {
                sum += values[i];
                moment += values[i] * (i + 1);
            }
        }
        return values.length + " values, sum " + number(sum) + ", moment " + number(moment)
                + (gaps == 0 ? "" : ", " + gaps + " gaps with moment " + gapMoment);
    }

    /** Not by Double.toString, whose digits changed in Java 19. */
    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "none" : String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e12 && Math.abs(value) > 1e-6 ? rounded.toPlainString() : rounded.toString();
    }
}
