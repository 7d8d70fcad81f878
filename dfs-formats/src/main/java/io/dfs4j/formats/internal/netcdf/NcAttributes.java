package io.dfs4j.formats.internal.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The attributes of a variable or a file. */
public final class NcAttributes {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Set<String> floats = new HashSet<>();

    public void put(String name, String text) {
        int end = text.indexOf('\0');
        texts.put(name, end < 0 ? text : text.substring(0, end));
    }

    public void put(String name, NcType type, ByteBuffer bytes, int count) {
        if (type == NcType.CHAR) {
            put(name, StandardCharsets.UTF_8.decode(bytes.slice(0, count)).toString());
            return;
        }
        double[] values = new double[count];
        type.decode(bytes, 0, count, values, 0);
        numbers.put(name, values);
        if (type == NcType.FLOAT) {
            floats.add(name);
        }
    }

    public boolean has(String name) {
        return texts.containsKey(name) || numbers.containsKey(name);
    }

    public boolean isFloat(String name) {
        return floats.contains(name);
    }

    /** Empty if there is no such text. */
    public String exactText(String name) {
        return texts.getOrDefault(name, "");
    }

    /** The same without the blanks around it. */
    public String text(String name) {
        return exactText(name).strip();
    }

    /** The names of variables that an attribute lists. */
    public List<String> words(String name) {
        return text(name).isEmpty() ? List.of() : List.of(BLANKS.split(text(name)));
    }

    /** None if there is no such attribute. Some files have a number as a text. */
    public double[] numbers(String name) {
        try {
            return texts.containsKey(name)
                    ? new double[] {Double.parseDouble(text(name))}
                    : numbers.getOrDefault(name, new double[0]);
        } catch (NumberFormatException noNumber) {
            return new double[0];
        }
    }

    public double number(String name, double otherwise) {
        double[] found = numbers(name);
        return found.length == 0 ? otherwise : found[0];
    }
}
