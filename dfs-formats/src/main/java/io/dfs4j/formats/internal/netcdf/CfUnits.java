package io.dfs4j.formats.internal.netcdf;

import io.dfs4j.dfs.internal.naming.UnitSpellings;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** EUM units as UDUNITS spells them, which is what CF asks for. */
public final class CfUnits {
    private static final Pattern FACTOR = Pattern.compile("([/*]?)([^/*^]+)(?:\\^(\\d))?");
    private static final Set<String> SAME = Set.of(
            ("m km mm cm in ft yd mi kg g mg t lb s ms min h day Hz Pa hPa kPa MPa GPa psi bar mbar dbar W kW MW GW J"
                            + " kJ MJ GJ TJ PJ EJ N kN MN mN mol mmol nmol A mA kA MA V mV kV MV ohm S mS knot rpm ppm")
                    .split(" "));
    private static final Map<String, String> OTHERWISE = Stream.of(
                    ("sec=s;d=day;yr=year;mth=month;l=L;ml=mL;Ml=ML;ha=hectare;ac=international_acre;nmi=nautical_mile;"
                                    + "ft US=US_survey_foot;yd US=US_survey_yard;mi US=US_survey_mile;gal=gallon;"
                                    + "galUK=UK_liquid_gallon;kt=Gg;Mt=Tg;deg=degree;rad=radian;deg C=degC;deg F=degF;"
                                    + "deg K=K;mu-m=um;mu-g=ug;mu-l=uL;mu-mol=umol;mu-Pa=uPa;mu-S=uS;mu-A=uA;mu-V=uV;"
                                    + "%=percent;kWh=kW h;MWh=MW h;GWh=GW h;Ws=W s;kNm=kN m;MNm=MN m")
                            .split(";"))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    private static final Map<String, String> WHOLE = Map.of(
            "()", "1", "Integer", "1", "PSU", "1e-3", "o/oo", "1e-3", "ac", "4046.8564224 m2", "10^6m^3", "1e6 m3");

    private CfUnits() {}

    /** Empty for a unit that is undefined, or that UDUNITS cannot express. */
    public static String of(EumUnit unit) {
        String text = unit.getAbbreviation().strip();
        if (WHOLE.containsKey(text)) {
            return WHOLE.get(text);
        } else if (text.equals("g") && !unit.equals(EumUnit.GRAM)) {
            return "standard_free_fall";
        }
        List<String> factors = new ArrayList<>();
        Matcher factor = FACTOR.matcher(text);
        for (int at = 0; at < text.length(); at = factor.end()) {
            if (!factor.region(at, text.length()).lookingAt()) {
                return "";
            }
            String word = SAME.contains(factor.group(2)) ? factor.group(2) : OTHERWISE.get(factor.group(2));
            String power = factor.group(3) == null ? "1" : factor.group(3);
            power = factor.group(1).equals("/") ? "-" + power : power.equals("1") ? "" : power;
            if (word == null) {
                return "";
            }
            factors.add((word.contains(" ") && !power.isEmpty() ? "(" + word + ")" : word) + power);
        }
        return String.join(" ", factors);
    }

    /** The unit that a text of a netCDF file means for a type, if the type allows it. */
    public static Optional<EumUnit> find(String text, EumItem type) {
        String plain = text.replace('_', ' ')
                .replace("US survey foot", "ft US")
                .replaceFirst("(?i)^degrees? ?(?:true|east|north)$", "deg")
                .replaceFirst("(?i)^degrees? ?([CFK])(?:elsius|ahrenheit|elvin)?$", "deg $1")
                .replaceFirst("^pa$", "Pa")
                .replaceFirst("^millibars?$", "mbar")
                .replaceFirst("^radians$", "rad")
                .replaceFirst("^kilomet(?:er|re)s?$", "km");
        if (type.equals(EumItem.SALINITY) && plain.matches("(?i)1|1\\.?e-0?3|0\\.001|pss(-78)?")) {
            return Optional.of(EumUnit.PSU);
        }
        boolean fraction = plain.equals("1") || plain.equals("(0 - 1)");
        return UnitSpellings.find(fraction ? "()" : plain, type);
    }
}
