package io.dfs4j.formats.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What columns that hold a part of the time are called, in the languages whose months are known too. */
enum TimeNames {
    DATE("date|datetime|timestamp|dato|datum|fecha|data"),
    YEAR("year|years|yyyy|yy|yr|år|aar|jahr|jaar|année|annee|año|ano|anno"),
    MONTH("month|months|mm|mo|mon|måned|maaned|månad|monat|maand|mois|mes|mês|mese"),
    DAY("day|days|dd|dy|dag|tag|jour|día|dia|giorno"),
    DAY_OF_YEAR("doy|dayofyear|julianday|jday|yday"),
    HOUR("hour|hh|hhmm|hhmmss|hrmn|hourminute|hourofday|hourending|time|timeofday|clock|stunde|uhrzeit|zeit|heure|hora"
            + "|ora|uur|tijd|tid|tidspunkt|timme|kl|klokken|klokkeslæt|klockslag"),
    /** Also a water level, a humidity or a duration. */
    PERHAPS_HOUR("h|hr|hrs|hours|he|std"),
    MINUTE("minute|minutes|mn|mi|minut|minuto|minuut"),
    /** Also a minimum, or millimetres. */
    PERHAPS_MINUTE("min|mm"),
    SECOND("second|seconds|sec|ss|sekund|sekunde|seconde|segundo");

    private static final int LONGEST = 60;
    private static final Pattern ASIDES = Pattern.compile(
            "[(\\[](?:h|hour|hours|hh[:ms]*|y+|mm|dd|[0-9 -]+|utc.*|gmt.*|local.*|[a-z]{1,2}[sde]t)[)\\]]"
                    + "|[ _](?:utc|gmt|lst|local)$|[#._ /:-]");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> names;

    TimeNames(String names) {
        this.names = Set.of(names.split("\\|"));
    }

    /** {@return a heading without its case, its marks, and a zone or a range in brackets} */
    static String key(String heading) {
        return heading.length() > LONGEST
                ? ""
                : ASIDES.matcher(Normalizer.normalize(heading, Normalizer.Form.NFC)
                                .toLowerCase(Locale.ROOT))
                        .replaceAll("");
    }

    static boolean isTime(String heading) {
        return DATE.names(heading) || HOUR.names(heading);
    }

    boolean names(String heading) {
        return names.contains(key(heading));
    }
}
