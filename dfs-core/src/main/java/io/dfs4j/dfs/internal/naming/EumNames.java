package io.dfs4j.dfs.internal.naming;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * EUM types and units as header text. A code after {@code #} is added wherever the name alone would not lead back: it is
 * unknown, shared, or the unit does not fit the type.
 */
public final class EumNames {
    private static final Pattern CODE = Pattern.compile("#(-?\\d{1,10})$");

    private EumNames() {}

    public static String of(EumItem type) {
        return spell(type, type.isKnown() ? type.getDescription() : "", type.getCode(), EumNames::type);
    }

    public static String of(EumUnit unit, EumItem type) {
        return spell(unit, unit.isKnown() ? unit.getDescription() : "", unit.getCode(), text -> exactUnit(text, type));
    }

    private static <T> String spell(T value, String description, int code, Function<String, T> read) {
        String name = description.replaceAll("[\\[\\]|]", " ").strip();
        String coded = (name + " #" + code).strip();
        try {
            return read.apply(name).equals(value) ? name : coded;
        } catch (IllegalArgumentException e) {
            return coded;
        }
    }

    public static EumItem type(String text) {
        return code(text)
                .map(EumItem::of)
                .or(() -> EumItem.findByDescription(text))
                .or(() -> inAnyCase(text, EumItem.values(), EumItem::getDescription))
                .orElseThrow(() -> new IllegalArgumentException(
                        Quoted.of(text) + " is no EUM type; give one such as Water Level, or Undefined"));
    }

    /** Takes the names that EUM has, and failing that those that people write. */
    public static EumUnit unit(String text, EumItem type) {
        try {
            return exactUnit(text, type);
        } catch (IllegalArgumentException e) {
            return UnitSpellings.find(text, type).orElseThrow(() -> e);
        }
    }

    private static EumUnit exactUnit(String text, EumItem type) {
        List<EumUnit> fitting = type.getAllowedUnits().isEmpty() ? EumUnit.values() : type.getAllowedUnits();
        return code(text)
                .map(EumUnit::of)
                .or(() -> type.findUnitByDescription(text))
                .or(() -> text.isEmpty() ? Optional.empty() : type.findUnitByAbbreviation(text))
                .or(() -> inAnyCase(text, fitting, EumUnit::getDescription))
                .orElseThrow(() -> new IllegalArgumentException(Quoted.of(text) + " is no unit"
                        + (type.equals(EumItem.ITEM_UNDEFINED)
                                ? ""
                                : " of " + type + ", which has " + type.getAllowedUnits())));
    }

    /** The unit of a relative axis. Times come first, so that {@code s} and {@code h} are never anything else. */
    public static EumUnit axisUnit(String text) {
        return switch (text) {
            case "s", "sec", "seconds" -> EumUnit.SEC;
            case "min", "minutes" -> EumUnit.MINUTE;
            case "h", "hours" -> EumUnit.HOUR;
            case "d", "days" -> EumUnit.DAY;
            case "m" -> EumUnit.METER;
            default -> exactUnit(text, EumItem.ITEM_UNDEFINED);
        };
    }

    private static Optional<Integer> code(String text) {
        Matcher code = CODE.matcher(text);
        return code.find() ? Optional.of(Integer.valueOf(code.group(1))) : Optional.empty();
    }

    private static <T> Optional<T> inAnyCase(String text, List<T> all, Function<T, String> name) {
        List<T> found = all.stream()
                .filter(each -> name.apply(each).strip().equalsIgnoreCase(text))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
