package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.UnitSpellings;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The quantity that a plain name gives away, as {@code Water Level [m]} and {@code Q (m3/s)} do. */
final class HeadingUnits {
    private static final Pattern BRACKETS = Pattern.compile("(?:\\[([^\\[\\]]+)]|[(（]([^()（）]+)[)）])\\z");
    /** In parentheses these may as well be a minimum, an inflow, the north or gauge A. */
    private static final Pattern DOUBTFUL = Pattern.compile("min|in|[A-UW-Z]");

    private static final Pattern SETTLED = Pattern.compile("(?is).*(?:(?:rain|precip|snow).*\\(in|temp.*\\([CFK])\\)");
    private static final int LONGEST_SETTLED = 200;
    private static final Map<String, List<EumItem>> TYPES = EumItem.values().stream()
            .collect(Collectors.groupingBy(type -> type.getDescription().strip()));

    private HeadingUnits() {}

    /** {@return a name without the brackets at its end} */
    static String stem(String name) {
        return BRACKETS.matcher(name).replaceFirst("").strip();
    }

    /** {@return the quantity of a name that ends in a unit, or else the undefined one} */
    static EumQuantity of(String name) {
        Matcher brackets = BRACKETS.matcher(name);
        if (!brackets.find()) {
            return EumQuantity.UNDEFINED;
        }
        String unit = brackets.group(brackets.group(1) == null ? 2 : 1).strip();
        EumQuantity quantity = of(stem(name), unit);
        boolean doubtful = brackets.group(1) == null
                && DOUBTFUL.matcher(unit).matches()
                && quantity.getItem().equals(EumItem.ITEM_UNDEFINED)
                && !(name.length() < LONGEST_SETTLED && SETTLED.matcher(name).matches());
        return doubtful ? EumQuantity.UNDEFINED : quantity;
    }

    /** {@return a unit, with the type that has exactly this name if it allows the unit} */
    static EumQuantity of(String name, String unit) {
        String bare = unit.matches("(?s)\\[.*]|\\(.*\\)") ? unit.substring(1, unit.length() - 1) : unit;
        // A header in capitals has its units in capitals.
        boolean capitals = bare.equals(bare.toUpperCase(Locale.ROOT)) && name.equals(name.toUpperCase(Locale.ROOT));
        return find(name, bare)
                .or(() -> capitals && name.length() > 2 ? find(name, bare.toLowerCase(Locale.ROOT)) : Optional.empty())
                .orElse(EumQuantity.UNDEFINED);
    }

    private static Optional<EumQuantity> find(String name, String unit) {
        return Stream.concat(TYPES.getOrDefault(name, List.of()).stream(), Stream.of(EumItem.ITEM_UNDEFINED))
                .flatMap(type -> UnitSpellings.find(unit, type).map(found -> new EumQuantity(type, found)).stream())
                .findFirst();
    }
}
