package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.time.OrderedTimes;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.dfs.model.DataValueType;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** What the names in formulas stand for. For one thread. */
final class FormulaScope {
    private final Dataset input;
    private final Map<String, Dataset> others;
    private final Map<String, Term> added = new HashMap<>();
    /** One term for each item, so that it is read once. */
    private final Map<Item, Term> own = new HashMap<>();

    private final Map<String, Term> further = new HashMap<>();

    FormulaScope(Dataset input, Map<String, Dataset> others) {
        this.input = input;
        this.others = others;
    }

    static boolean isReserved(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return PlaceOperand.WORDS.contains(lower) || lower.matches("pi|gap|and|or|not") || FormulaFunctions.has(lower);
    }

    private static String key(String name) {
        return name.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isNumber(String name) {
        return name.strip().matches("[0-9]{1,9}");
    }

    static Item find(Dataset holder, String name) {
        Item found = isNumber(name) ? holder.item(Integer.parseInt(name.strip())) : holder.item(name);
        // A layered mesh answers with a copy, and items are told apart by identity here.
        return holder.items().stream()
                .filter(item -> item.number() == found.number())
                .findFirst()
                .orElse(found);
    }

    /** The item of the input that a name or number means. A number must mean one. */
    Optional<Item> existing(String name) {
        boolean known = isNumber(name)
                || input.items().stream().anyMatch(item -> key(item.name()).equals(key(name)))
                || (input.heights().isPresent() && key(input.item(1).name()).equals(key(name)));
        return known ? Optional.of(find(input, name)) : Optional.empty();
    }

    /** Lets later formulas use a new item. */
    void add(String name, Term values) {
        if (added.put(key(name), values) != null) {
            throw new IllegalArgumentException("two formulas give the item '" + name + "'");
        }
    }

    /** What stands in braces. */
    Term item(String name) {
        int colon = name.indexOf(':');
        String file = colon < 0 ? "" : name.substring(0, colon).strip();
        Dataset other = others.get(file);
        if (other != null) {
            return further(file, other, find(other, name.substring(colon + 1)));
        }
        Term earlier = added.get(key(name));
        return earlier != null ? earlier : own(find(input, name));
    }

    Term own(Item item) {
        return own.computeIfAbsent(
                item, key -> Term.of(new ItemOperand(input, input, item, step -> step), Meaning.of(item)));
    }

    /** What a function in Java is to get. */
    Term source(String name) {
        boolean isWord = PlaceOperand.WORDS.contains(name) || others.containsKey(name);
        return isWord && existing(name).isEmpty() ? word(name) : item(name);
    }

    /** A name without braces. */
    Term word(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        Dataset other = others.get(word);
        if (other != null) {
            if (other.items().size() != 1) {
                throw new IllegalArgumentException(
                        other.name() + " has " + other.items().size() + " items; name one as {" + word + ":ITEM}");
            }
            return further(word, other, other.items().get(0));
        }
        if (PlaceOperand.WORDS.contains(lower)) {
            PlaceOperand operand = new PlaceOperand(input, lower);
            return Term.of(operand, operand.meaning());
        }
        return switch (lower) {
            case "pi" -> Term.of(Math.PI);
            case "gap" -> Term.of(Double.NaN);
            default ->
                throw new IllegalArgumentException("'" + word + "' is not x, y, bed, pi, gap or a further file; "
                        + (FormulaFunctions.has(lower)
                                ? "a function needs parentheses"
                                : "an item stands in {braces}"));
        };
    }

    private Term further(String file, Dataset other, Item item) {
        return further.computeIfAbsent(
                file + ":" + item.number(),
                key -> Term.of(new ItemOperand(input, other, item, stepsIn(other, item)), Meaning.of(item)));
    }

    private IntUnaryOperator stepsIn(Dataset other, Item item) {
        Times wanted = input.times();
        Times held = other.times();
        if (held.size() == 1) {
            return step -> 0;
        }
        if (wanted.differenceFrom(held).isEmpty()) {
            return step -> step;
        }
        OrderedTimes times = new OrderedTimes(held.size(), held.secondsOn(wanted));
        IntToDoubleFunction seconds = wanted.secondsOn(wanted);
        TimeRounding rounding = TimeRounding.forStep(times.size() < 2 ? 0 : times.at(1) - times.at(0));
        boolean ofSteps =
                item.valueType() != DataValueType.INSTANTANEOUS && item.valueType() != DataValueType.ACCUMULATED;
        int[] steps = new int[wanted.size()];
        for (int step = 0; step < steps.length; step++) {
            double time = times.snap(seconds.applyAsDouble(step), rounding);
            steps[step] = times.countBefore(time, false);
            if (steps[step] == times.size() || times.at(steps[step]) != time) {
                throw new IllegalArgumentException(other.name() + " has no step at " + wanted.describe(step)
                        + "; resample it to the times of " + input.name());
            }
            if (ofSteps && step > 0 && steps[step] != steps[step - 1] + 1) {
                throw new IllegalArgumentException("'" + item.name() + "' in " + other.name()
                        + " is a total or mean of shorter steps; resample it to the times of " + input.name());
            }
        }
        return step -> steps[step];
    }
}
