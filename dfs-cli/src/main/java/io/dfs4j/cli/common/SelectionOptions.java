package io.dfs4j.cli.common;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Times;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin for the options that choose a part of the input. They mean the same in every command. */
public final class SelectionOptions {
    private static final Pattern NUMBER = Pattern.compile(Words.NUMBER);

    @Option(
            names = "--item",
            paramLabel = "N|NAME",
            description = "An item, by number from 1 or by name; in a network, also a quantity. May repeat.")
    List<String> items = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "T",
            description = "Leave out earlier steps. T is as 2024-03-01 or 2024-03-01T12:30:00; in a file with no dates,"
                    + " a number in the unit of its axis.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "T", description = "Leave out later steps. A date alone means 00:00.")
    @Nullable
    String to;

    @Option(names = "--step", paramLabel = "N|all", description = "One time step, from 0; -1 is the last.")
    @Nullable
    String step;

    @Mixin
    SpaceOptions space = new SpaceOptions();

    public boolean hasItems() {
        return !items.isEmpty();
    }

    /** Whether {@code --step} chooses a single step. */
    public boolean hasOneStep() {
        return step != null && !step.equalsIgnoreCase("all");
    }

    /** Whether any option says which steps to take. */
    public boolean hasSteps() {
        return step != null || hasPeriod();
    }

    /** Such as {@code bottom layer}; empty if none is chosen. */
    public String layerName() {
        return space.layerName();
    }

    public boolean isGiven() {
        return hasItems() || hasSteps() || space.isGiven();
    }

    public Dataset apply(Dataset source) {
        return applyInSpace(applyInTime(applyToItems(source)));
    }

    public Dataset applyToItems(Dataset source) {
        if (!hasItems()) {
            return source;
        }
        return source.geometry() instanceof NetworkGeometry network
                ? NetworkItems.select(source, network, items)
                : source.select(items(source));
    }

    /** The values of {@code --item}. */
    public List<String> itemNames() {
        return List.copyOf(items);
    }

    /** The items that {@code --item} names. */
    public List<Item> items(Dataset source) {
        return items.stream().map(name -> item(source, name)).toList();
    }

    public Dataset applyInSpace(Dataset source) {
        return space.apply(source);
    }

    /** The same for a map, which has the first step and the top layer unless others are chosen. */
    public Dataset applyToMap(Dataset source) {
        return asMap(apply(source));
    }

    /** Adds the defaults of {@link #applyToMap} to what has been selected. */
    public Dataset asMap(Dataset selected) {
        Dataset chosen = hasSteps() || selected.times().size() == 1 ? selected : selected.steps(0);
        return chosen.geometry().layerCount() > 0 && chosen.geometry().isMap() ? chosen.layer(Layer.of(-1)) : chosen;
    }

    /** A number wins over a name. */
    public static Item item(Dataset source, String choice) {
        refuseNumberInNetwork(source, choice);
        if (choice.matches("[0-9]{1,9}")) {
            int number = Integer.parseInt(choice);
            int first = source.heights().isPresent() ? 2 : 1;
            if (number >= 1 && number < first + source.items().size()) {
                return source.item(number);
            }
        }
        return source.item(choice);
    }

    public static void refuseNumberInNetwork(Dataset source, String choice) {
        if (choice.matches("[0-9]{1,9}") && source.geometry() instanceof NetworkGeometry) {
            throw new UserError("item " + choice + " of a network may be only part of a quantity; name the quantity");
        }
    }

    public Dataset applyInTime(Dataset source) {
        String index = step;
        if (index != null && hasOneStep()) {
            if (hasPeriod()) {
                throw new UserError("give --step, or --from and --to, but not both");
            }
            if (!index.matches("[-+]?[0-9]{1,9}")) {
                throw new UserError(
                        "--step takes a number from 0, or -1 for the last, or 'all', but got '" + index + "'");
            }
            return source.steps(Integer.parseInt(index));
        }
        if (!hasPeriod()) {
            return source;
        }
        return source.between(first(source.times()), last(source.times()));
    }

    /** Whether {@code --from} or {@code --to} is given. */
    public boolean hasPeriod() {
        return from != null || to != null;
    }

    /** Whether any of these times lies between {@code --from} and {@code --to}. */
    public boolean keepsAny(Times times) {
        return times.within(first(times), last(times)).findAny().isPresent();
    }

    private double first(Times times) {
        return from == null ? Double.NEGATIVE_INFINITY : time("--from", from, times);
    }

    private double last(Times times) {
        return to == null ? Double.POSITIVE_INFINITY : time("--to", to, times);
    }

    /** In a file with dates a number could as well be a year or a step, so it is taken for none of them. */
    private static double time(String option, String text, Times times) {
        return !times.hasDates() && NUMBER.matcher(text).matches()
                ? Double.parseDouble(text)
                : times.valueOf(date(option, text));
    }

    public static LocalDateTime date(String option, String text) {
        String iso = text.strip().replaceFirst(" +", "T");
        try {
            return iso.contains("T")
                    ? LocalDateTime.parse(iso)
                    : LocalDate.parse(iso).atStartOfDay();
        } catch (DateTimeParseException e) {
            throw new UserError(
                    option + " '" + text + "' is no date; write it as 2024-03-01 or 2024-03-01T12:30:00, or as a number"
                            + " if the file has no dates",
                    e);
        }
    }
}
