package io.dfs4j.dfs.internal.naming;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Units as people write them: {@code m3/s}, {@code m³ s-1}, {@code °C}, {@code meters}. */
public final class UnitSpellings {
    private static final int LONGEST = 40;
    private static final Pattern INVERSE = Pattern.compile("[ .*·]?(\\p{L}+)-(\\d)");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Map<String, String> WORDS = table(
            "m=meter,meters,metre,metres; mm=millimeters,millimetre,millimetres; cm=centimeters,centimetre,centimetres;"
                    + " ft=feet,foot; in=inch,inches; s=sec,secs,seconds; h=hr,hrs,hour,hours; d=day,days; min=minutes;"
                    + " l=liter,liters,litre,litres; V=volts; deg=degree,degrees,degt; knot=knots,kt,kts;"
                    + " m3/s=cumec,cumecs,cms; ft3/s=cfs; mbar=mb; hPa=hpa; PSU=psu; degC=degc,celsius;"
                    + " degF=degf,fahrenheit; degK=degk,kelvin; %=pct");
    /** Units by each of their names, the lowest code first: meter comes before meters of water. */
    private static final Map<String, List<EumUnit>> UNITS = EumUnit.values().stream()
            .filter(unit -> !unit.equals(EumUnit.UNIT_UNDEFINED))
            .sorted(Comparator.comparingInt(EumUnit::getCode))
            .flatMap(unit ->
                    Stream.of(unit.getAbbreviation(), unit.getDescription()).map(name -> Map.entry(key(name), unit)))
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));

    private UnitSpellings() {}

    private static Map<String, String> table(String text) {
        Map<String, String> words = new HashMap<>();
        for (String entry : text.split("; ")) {
            String[] sides = entry.split("=");
            Stream.of(sides[1].split(",")).forEach(word -> words.put(word, sides[0]));
        }
        return words;
    }

    /** {@return the unit that a text means for a type, if it means one that the type allows} */
    public static Optional<EumUnit> find(String text, EumItem type) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String key = key(text);
        List<EumUnit> units = UNITS.getOrDefault(key.matches("[CFK]") ? "deg" + key : key, List.of());
        List<EumUnit> offered = type.equals(EumItem.ITEM_UNDEFINED) ? units : type.getAllowedUnits();
        return units.stream()
                .filter(offered::contains)
                .findFirst()
                .or(() -> units.stream().filter(type::allows).findFirst());
    }

    /** Case is kept, since mS is not Ms, but for the litre. */
    private static String key(String text) {
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace("^", "")
                .replace("**", "")
                .replace("°", "deg ")
                .replaceFirst("^(?:μ|u(?=[gS]/))", "mu-");
        plain = INVERSE.matcher(plain)
                .replaceAll(found -> "/$1" + (found.group(2).equals("1") ? "" : "$2"));
        plain = WORD.matcher(plain).replaceAll(found -> {
            String word = found.group();
            return word.equals("L") ? "l" : WORDS.getOrDefault(word.toLowerCase(Locale.ROOT), word);
        });
        return plain.replace(" ", "").replace("Deg", "deg").replace("degdeg", "deg");
    }
}
