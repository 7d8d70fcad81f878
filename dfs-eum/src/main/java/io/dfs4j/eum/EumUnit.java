package io.dfs4j.eum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure, which files store as a code.
 *
 * <pre>{@code
 * EumUnit unit = EumUnit.of(1003);              // EumUnit.FEET
 * boolean length = unit.isConvertibleTo(EumUnit.METER);
 * }</pre>
 *
 * <p>The set is open, since real files carry codes that no table knows. Units are immutable and equal by code; a known
 * one is always the constant itself.
 */
public final class EumUnit {
    // Filled as the constants are made. Nothing in this class may touch EumItem, or two threads that initialise one
    // class each could deadlock.
    private static final Map<Integer, EumUnit> KNOWN = new LinkedHashMap<>(1024);

    private final int code;
    private final String description;
    private final String abbreviation;
    private final int baseCode;
    private final double factor;
    private final double offset;

    private EumUnit(int code, String description, String abbreviation, int baseCode, double factor, double offset) {
        this.code = code;
        this.description = description;
        this.abbreviation = abbreviation;
        this.baseCode = baseCode;
        this.factor = factor;
        this.offset = offset;
    }

    /** Returns the constant with this code, or else an unknown unit that keeps the code. */
    public static EumUnit of(int code) {
        EumUnit known = KNOWN.get(code);
        return known != null ? known : new EumUnit(code, "unknown unit " + code, "unit " + code, code, Double.NaN, 0);
    }

    /** Returns every known unit, {@link #UNIT_UNDEFINED} among them, as an unmodifiable list. */
    public static List<EumUnit> values() {
        return List.copyOf(KNOWN.values());
    }

    /**
     * Finds the unit with this description, such as {@code "meter/sec"}. Case matters; surrounding blanks do not.
     *
     * @throws IllegalArgumentException if several units share it: {@link EumItem#findUnitByDescription} can tell them
     *     apart
     */
    public static Optional<EumUnit> findByDescription(String description) {
        return Lookup.only(description, KNOWN.values(), EumUnit::getDescription, EumUnit::getCode);
    }

    /**
     * Finds the unit with this abbreviation, such as {@code "m/s"}. Case matters; surrounding blanks do not.
     *
     * @throws IllegalArgumentException if several units share it, as meter and meters of water share {@code "m"}:
     *     {@link EumItem#findUnitByAbbreviation} can tell them apart
     */
    public static Optional<EumUnit> findByAbbreviation(String abbreviation) {
        return Lookup.only(abbreviation, KNOWN.values(), EumUnit::getAbbreviation, EumUnit::getCode);
    }

    /** Returns the number that stands for this unit in a file. */
    public int getCode() {
        return code;
    }

    /** Returns the long name that MIKE shows, such as {@code "meter/sec"}; for an unknown unit, text with its code. */
    public String getDescription() {
        return description;
    }

    /** Returns the short name that MIKE shows, such as {@code "m/s"}; for an unknown unit, text with its code. */
    public String getAbbreviation() {
        return abbreviation;
    }

    /** Tells whether the table has this code, as it has that of {@link #UNIT_UNDEFINED}. */
    public boolean isKnown() {
        return KNOWN.containsKey(code);
    }

    /**
     * Returns the unit that DHI takes as the base of this one's dimension. That is often not SI: it is lb/ft² for
     * kg/m², {@link #DEGREE_CELSIUS} for temperatures and {@link #RADIAN} for all that has no dimension. A unit
     * that {@linkplain #hasFactor() has no factor} is its own base.
     *
     * @see #getSiUnit()
     */
    public EumUnit getBaseUnit() {
        return baseCode == code ? this : of(baseCode);
    }

    /**
     * Tells whether the size and dimension of this unit are known. They are not for an unknown or undefined unit, nor
     * for the flows per root of a pressure, codes 7530 to 7540, of which DHI has published only the names.
     */
    public boolean hasFactor() {
        return code != 0 && !Double.isNaN(factor);
    }

    /**
     * Returns the unit in which {@link #toSi} gives its values, such as kg/m² for lb/ft², and kelvin for degrees
     * Celsius. It is empty if {@code toSi} refuses this unit, or if EUM has no code for the SI unit, as for kg/m³/s.
     */
    public Optional<EumUnit> getSiUnit() {
        return SiUnits.of(this);
    }

    /**
     * Converts a value in this unit to SI, by DHI's factor. Temperatures come out in kelvin, and angles in radians.
     *
     * @throws IllegalArgumentException if the unit {@linkplain #hasFactor() has no factor}, or is one of the
     *     four whose factor does not lead to SI: %/100 m, %/100 ft, g-acceleration and dB re 1 µPa²s
     */
    public double toSi(double value) {
        return value * factor + SiUnits.offset(this);
    }

    /** Converts a value in SI to this unit: the reverse of {@link #toSi}, which refuses the same units. */
    public double fromSi(double siValue) {
        return (siValue - SiUnits.offset(this)) / factor;
    }

    /** Tells whether both units have one dimension. A unit with no factor converts only to itself. */
    public boolean isConvertibleTo(EumUnit other) {
        return baseCode == other.baseCode;
    }

    /**
     * Returns the length of this unit in seconds. A month is 30 days and a year 365.
     *
     * @throws IllegalArgumentException if it is no unit of time
     */
    public double toSecondsFactor() {
        return new UnitConverter(this, SEC).getFactor();
    }

    /** With {@link #offset()}, takes a value to the scale that all units of this dimension are stated against. */
    double factor() {
        return factor;
    }

    double offset() {
        return offset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EumUnit unit && code == unit.code;
    }

    @Override
    public int hashCode() {
        return code;
    }

    /** Returns the description. */
    @Override
    public String toString() {
        return description;
    }

    private static EumUnit define(
            int code, String description, String abbreviation, int baseCode, double factor, double offset) {
        EumUnit unit = new EumUnit(code, description, abbreviation, baseCode, factor, offset);
        KNOWN.put(code, unit);
        return unit;
    }

    private static EumUnit define(int code, String description, String abbreviation) {
        return define(code, description, abbreviation, code, Double.NaN, 0);
    }

    // The rest of this file is written by interop/eum_table.py.

    /** Unit 1000, {@code meter}; {@code eumUmeter} in .NET. */
    public static final EumUnit METER = define(1000, "meter", "m", 1000, 1.0, 0.0);

    /** Unit 1001, {@code kilometer}; {@code eumUkilometer} in .NET. */
    public static final EumUnit KILOMETER = define(1001, "kilometer", "km", 1000, 1000.0, 0.0);

    /** Unit 1002, {@code millimeter}; {@code eumUmillimeter} in .NET. */
    public static final EumUnit MILLIMETER = define(1002, "millimeter", "mm", 1000, 0.001, 0.0);

    /** Unit 1004, {@code inch}; {@code eumUinch} in .NET. */
    public static final EumUnit INCH = define(1004, "inch", "in", 1000, 0.0254, 0.0);

    /** Unit 1003, {@code feet}; {@code eumUfeet} in .NET. */
    public static final EumUnit FEET = define(1003, "feet", "ft", 1000, 0.30479999999999996, 0.0);

    /** Unit 1006, {@code yard}; {@code eumUyard} in .NET. */
    public static final EumUnit YARD = define(1006, "yard", "yd", 1000, 0.9143999999999999, 0.0);

    /** Unit 1005, {@code mile}; {@code eumUmile} in .NET. */
    public static final EumUnit MILE = define(1005, "mile", "mi", 1000, 1609.3439999999998, 0.0);

    /** Unit 1007, {@code centimeter}; {@code eumUcentimeter} in .NET. */
    public static final EumUnit CENTIMETER = define(1007, "centimeter", "cm", 1000, 0.01, 0.0);

    /** Unit 1008, {@code micrometer}; {@code eumUmicrometer} in .NET. */
    public static final EumUnit MICROMETER = define(1008, "micrometer", "mu-m", 1000, 1e-06, 0.0);

    /** Unit 1009, {@code nautical mile}; {@code eumUnauticalmile} in .NET. */
    public static final EumUnit NAUTICAL_MILE = define(1009, "nautical mile", "nmi", 1000, 1852.0, 0.0);

    /** Unit 1010, {@code millifeet}; {@code eumUmillifeet} in .NET. */
    public static final EumUnit MILLIFEET = define(1010, "millifeet", "mft", 1000, 0.0003048, 0.0);

    /** Unit 1011, {@code liter/meter^2}; {@code eumULiterPerM2} in .NET. */
    public static final EumUnit LITER_PER_M2 = define(1011, "liter/meter^2", "l/m^2", 1000, 0.001, 0.0);

    /** Unit 1012, {@code millimeterD50}; {@code eumUMilliMeterD50} in .NET. */
    public static final EumUnit MILLI_METER_D50 = define(1012, "millimeterD50", "mm D50", 1000, 0.001, 0.0);

    /** Unit 1013, {@code inch US}; {@code eumUinchUS} in .NET. */
    public static final EumUnit INCH_US = define(1013, "inch US", "in US", 1000, 0.025400050800101603, 0.0);

    /** Unit 1014, {@code feet US}; {@code eumUfeetUS} in .NET. */
    public static final EumUnit FEET_US = define(1014, "feet US", "ft US", 1000, 0.30480060960121924, 0.0);

    /** Unit 1015, {@code yard US}; {@code eumUyardUS} in .NET. */
    public static final EumUnit YARD_US = define(1015, "yard US", "yd US", 1000, 0.9144018288036577, 0.0);

    /** Unit 1016, {@code mile US}; {@code eumUmileUS} in .NET. */
    public static final EumUnit MILE_US = define(1016, "mile US", "mi US", 1000, 1609.3472186944375, 0.0);

    /** Unit 1200, {@code kilogram}; {@code eumUkilogram} in .NET. */
    public static final EumUnit KILOGRAM = define(1200, "kilogram", "kg", 1200, 1.0, 0.0);

    /** Unit 1201, {@code gram}; {@code eumUgram} in .NET. */
    public static final EumUnit GRAM = define(1201, "gram", "g", 1200, 0.001, 0.0);

    /** Unit 1202, {@code milligram}; {@code eumUmilligram} in .NET. */
    public static final EumUnit MILLIGRAM = define(1202, "milligram", "mg", 1200, 1e-06, 0.0);

    /** Unit 1203, {@code microgram}; {@code eumUmicrogram} in .NET. */
    public static final EumUnit MICROGRAM = define(1203, "microgram", "mu-g", 1200, 1e-09, 0.0);

    /** Unit 1204, {@code ton}; {@code eumUton} in .NET. */
    public static final EumUnit TON = define(1204, "ton", "t", 1200, 1000.0, 0.0);

    /** Unit 1205, {@code kiloton}; {@code eumUkiloton} in .NET. */
    public static final EumUnit KILOTON = define(1205, "kiloton", "kt", 1200, 1000000.0, 0.0);

    /** Unit 1206, {@code megaton}; {@code eumUmegaton} in .NET. */
    public static final EumUnit MEGATON = define(1206, "megaton", "Mt", 1200, 1000000000.0, 0.0);

    /** Unit 1207, {@code pound}; {@code eumUPound} in .NET. */
    public static final EumUnit POUND = define(1207, "pound", "lb", 1200, 0.45359237, 0.0);

    /** Unit 1208, {@code ton US}; {@code eumUtonUS} in .NET. */
    public static final EumUnit TON_US = define(1208, "ton US", "t US", 1200, 1016.0469088000001, 0.0);

    /** Unit 1209, {@code ounce}; {@code eumUounce} in .NET. */
    public static final EumUnit OUNCE = define(1209, "ounce", "oz", 1200, 0.028349523125, 0.0);

    /** Unit 1250, {@code per kg}; {@code eumUperKilogram} in .NET. */
    public static final EumUnit PER_KILOGRAM = define(1250, "per kg", "/kg", 1250, 1.0, 0.0);

    /** Unit 1251, {@code per gram}; {@code eumUperGram} in .NET. */
    public static final EumUnit PER_GRAM = define(1251, "per gram", "/g", 1250, 1000.0, 0.0);

    /** Unit 1252, {@code per mg}; {@code eumUperMilligram} in .NET. */
    public static final EumUnit PER_MILLIGRAM = define(1252, "per mg", "/mg", 1250, 1000000.0, 0.0);

    /** Unit 1253, {@code per mu-g}; {@code eumUperMicrogram} in .NET. */
    public static final EumUnit PER_MICROGRAM = define(1253, "per mu-g", "/mu-g", 1250, 999999999.9999999, 0.0);

    /** Unit 1254, {@code per ton}; {@code eumUperTon} in .NET. */
    public static final EumUnit PER_TON = define(1254, "per ton", "/t", 1250, 0.001, 0.0);

    /** Unit 1255, {@code per kiloton}; {@code eumUperKiloton} in .NET. */
    public static final EumUnit PER_KILOTON = define(1255, "per kiloton", "/kt", 1250, 1e-06, 0.0);

    /** Unit 1256, {@code per megaton}; {@code eumUperMegaton} in .NET. */
    public static final EumUnit PER_MEGATON = define(1256, "per megaton", "/Mt", 1250, 1e-09, 0.0);

    /** Unit 1257, {@code per pound}; {@code eumUperPound} in .NET. */
    public static final EumUnit PER_POUND = define(1257, "per pound", "/lb", 1250, 2.2046226218487757, 0.0);

    /** Unit 1258, {@code per ton US}; {@code eumUperTonUS} in .NET. */
    public static final EumUnit PER_TON_US = define(1258, "per ton US", "/t US", 1250, 0.0009842065276110606, 0.0);

    /** Unit 1259, {@code per ounce}; {@code eumUperOunce} in .NET. */
    public static final EumUnit PER_OUNCE = define(1259, "per ounce", "/oz", 1250, 35.27396194958041, 0.0);

    /** Unit 1400, {@code second}; {@code eumUsec} in .NET. */
    public static final EumUnit SEC = define(1400, "second", "sec", 1400, 1.0, 0.0);

    /** Unit 1401, {@code minute}; {@code eumUminute} in .NET. */
    public static final EumUnit MINUTE = define(1401, "minute", "min", 1400, 60.0, 0.0);

    /** Unit 1402, {@code hour}; {@code eumUhour} in .NET. */
    public static final EumUnit HOUR = define(1402, "hour", "h", 1400, 3600.0, 0.0);

    /** Unit 1403, {@code day}; {@code eumUday} in .NET. */
    public static final EumUnit DAY = define(1403, "day", "d", 1400, 86400.0, 0.0);

    /** Unit 1404, {@code year}; {@code eumUyear} in .NET. */
    public static final EumUnit YEAR = define(1404, "year", "yr", 1400, 31536000.0, 0.0);

    /** Unit 1405, {@code month}; {@code eumUmonth} in .NET. */
    public static final EumUnit MONTH = define(1405, "month", "mth", 1400, 2592000.0, 0.0);

    /** Unit 1406, {@code millisecond}; {@code eumUmillisec} in .NET. */
    public static final EumUnit MILLISEC = define(1406, "millisecond", "ms", 1400, 0.001, 0.0);

    /** Unit 3200, {@code meter^2}; {@code eumUm2} in .NET. */
    public static final EumUnit M2 = define(3200, "meter^2", "m^2", 3200, 1.0, 0.0);

    /** Unit 3201, {@code meter^3/meter}; {@code eumUm3PerM} in .NET. */
    public static final EumUnit M3_PER_M = define(3201, "meter^3/meter", "m^3/m", 3200, 1.0, 0.0);

    /** Unit 3202, {@code acre}; {@code eumUacre} in .NET. */
    public static final EumUnit ACRE = define(3202, "acre", "ac", 3200, 4046.856422399999, 0.0);

    /** Unit 3203, {@code feet^2}; {@code eumUft2} in .NET. */
    public static final EumUnit FT2 = define(3203, "feet^2", "ft^2", 3200, 0.09290303999999998, 0.0);

    /** Unit 3204, {@code hectare}; {@code eumUha} in .NET. */
    public static final EumUnit HA = define(3204, "hectare", "ha", 3200, 10000.0, 0.0);

    /** Unit 3205, {@code km^2}; {@code eumUkm2} in .NET. */
    public static final EumUnit KM2 = define(3205, "km^2", "km^2", 3200, 1000000.0, 0.0);

    /** Unit 3206, {@code mile^2}; {@code eumUmi2} in .NET. */
    public static final EumUnit MI2 = define(3206, "mile^2", "mi^2", 3200, 2589988.1103359996, 0.0);

    /** Unit 3207, {@code feet^3/feet}; {@code eumUft3PerFt} in .NET. */
    public static final EumUnit FT3_PER_FT = define(3207, "feet^3/feet", "ft^3/ft", 3200, 0.09290303999999998, 0.0);

    /** Unit 3208, {@code feet US^2}; {@code eumUftUS2} in .NET. */
    public static final EumUnit FT_US2 = define(3208, "feet US^2", "ft US^2", 3200, 0.09290341161327487, 0.0);

    /** Unit 3209, {@code yard US^2}; {@code eumUydUS2} in .NET. */
    public static final EumUnit YD_US2 = define(3209, "yard US^2", "yd US^2", 3200, 0.8361307045194738, 0.0);

    /** Unit 3210, {@code mile US^2}; {@code eumUmiUS2} in .NET. */
    public static final EumUnit MI_US2 = define(3210, "mile US^2", "mi US^2", 3200, 2589998.4703195216, 0.0);

    /** Unit 3211, {@code acre US}; {@code eumUacreUS} in .NET. */
    public static final EumUnit ACRE_US = define(3211, "acre US", "ac US", 3200, 4046.872609874253, 0.0);

    /** Unit 3212, {@code yard US^3/yard US}; {@code eumUydUS3PeryardUS} in .NET. */
    public static final EumUnit YD_US3_PER_YARD_US =
            define(3212, "yard US^3/yard US", "yd US^3/yd US", 3200, 0.8361307045194738, 0.0);

    /** Unit 3213, {@code yard^3/yard}; {@code eumUYard3PerYard} in .NET. */
    public static final EumUnit YARD3_PER_YARD = define(3213, "yard^3/yard", "yd^3/yd", 3200, 0.8361273599999998, 0.0);

    /** Unit 3214, {@code feet US^3/feet US}; {@code eumUftUS3PerftUS} in .NET. */
    public static final EumUnit FT_US3_PER_FT_US =
            define(3214, "feet US^3/feet US", "ft US^3/ft US", 3200, 0.09290341161327487, 0.0);

    /** Unit 3215, {@code liter/meter}; {@code eumUliterPerMeter} in .NET. */
    public static final EumUnit LITER_PER_METER = define(3215, "liter/meter", "l/m", 3200, 0.001, 0.0);

    /** Unit 1600, {@code meter^3}; {@code eumUm3} in .NET. */
    public static final EumUnit M3 = define(1600, "meter^3", "m^3", 1600, 1.0, 0.0);

    /** Unit 1601, {@code liter}; {@code eumUliter} in .NET. */
    public static final EumUnit LITER = define(1601, "liter", "l", 1600, 0.001, 0.0);

    /** Unit 1602, {@code milliliter}; {@code eumUmilliliter} in .NET. */
    public static final EumUnit MILLILITER = define(1602, "milliliter", "ml", 1600, 1e-06, 0.0);

    /** Unit 1603, {@code feet^3}; {@code eumUft3} in .NET. */
    public static final EumUnit FT3 = define(1603, "feet^3", "ft^3", 1600, 0.02831684659199999, 0.0);

    /** Unit 1604, {@code gallon}; {@code eumUgal} in .NET. */
    public static final EumUnit GAL = define(1604, "gallon", "gal", 1600, 0.0037854118, 0.0);

    /** Unit 1605, {@code milligallon}; {@code eumUmgal} in .NET. */
    public static final EumUnit MGAL = define(1605, "milligallon", "mgal", 1600, 3.7854118000000002e-06, 0.0);

    /** Unit 1606, {@code km^3}; {@code eumUkm3} in .NET. */
    public static final EumUnit KM3 = define(1606, "km^3", "km^3", 1600, 1000000000.0, 0.0);

    /** Unit 1607, {@code acre-feet}; {@code eumUacft} in .NET. */
    public static final EumUnit ACFT = define(1607, "acre-feet", "ac-ft", 1600, 1233.4818375475195, 0.0);

    /** Unit 1608, {@code megagallon}; {@code eumUMegaGal} in .NET. */
    public static final EumUnit MEGA_GAL = define(1608, "megagallon", "Mgal", 1600, 3785.4118, 0.0);

    /** Unit 1609, {@code megaliter}; {@code eumUMegaLiter} in .NET. */
    public static final EumUnit MEGA_LITER = define(1609, "megaliter", "Ml", 1600, 1000.0, 0.0);

    /** Unit 1610, {@code 10^6meter^3}; {@code eumUTenTo6m3} in .NET. */
    public static final EumUnit TEN_TO_6_M3 = define(1610, "10^6meter^3", "10^6m^3", 1600, 1000000.0, 0.0);

    /** Unit 1611, {@code meter^3/currency}; {@code eumUm3PerCurrency} in .NET. */
    public static final EumUnit M3_PER_CURRENCY = define(1611, "meter^3/currency", "m^3/$", 1600, 1.0, 0.0);

    /** Unit 1612, {@code gallonUK}; {@code eumUgalUK} in .NET. */
    public static final EumUnit GAL_UK = define(1612, "gallonUK", "galUK", 1600, 0.004546087, 0.0);

    /** Unit 1613, {@code megagallonUK}; {@code eumUMegagalUK} in .NET. */
    public static final EumUnit MEGAGAL_UK = define(1613, "megagallonUK", "MgalUK", 1600, 4546.0869999999995, 0.0);

    /** Unit 1614, {@code yard US^3}; {@code eumUydUS3} in .NET. */
    public static final EumUnit YD_US3 = define(1614, "yard US^3", "yd US^3", 1600, 0.7645594453314976, 0.0);

    /** Unit 1615, {@code yard^3}; {@code eumUYard3} in .NET. */
    public static final EumUnit YARD3 = define(1615, "yard^3", "yd^3", 1600, 0.7645548579839997, 0.0);

    /** Unit 1800, {@code meter^3/sec}; {@code eumUm3PerSec} in .NET. */
    public static final EumUnit M3_PER_SEC = define(1800, "meter^3/sec", "m^3/s", 1800, 1.0, 0.0);

    /** Unit 1801, {@code feet^3/sec}; {@code eumUft3PerSec} in .NET. */
    public static final EumUnit FT3_PER_SEC = define(1801, "feet^3/sec", "ft^3/s", 1800, 0.02831684659199999, 0.0);

    /** Unit 1802, {@code Ml/day}; {@code eumUMlPerDay} in .NET. */
    public static final EumUnit ML_PER_DAY = define(1802, "Ml/day", "Ml/d", 1800, 0.011574074074074073, 0.0);

    /** Unit 1803, {@code Mgal/day}; {@code eumUMgalPerDay} in .NET. */
    public static final EumUnit MGAL_PER_DAY = define(1803, "Mgal/day", "Mgal/d", 1800, 0.043812636574074075, 0.0);

    /** Unit 1804, {@code acre-feet/day}; {@code eumUacftPerDay} in .NET. */
    public static final EumUnit ACFT_PER_DAY =
            define(1804, "acre-feet/day", "ac-ft/d", 1800, 0.014276410156799995, 0.0);

    /** Unit 1805, {@code meter^3/year}; {@code eumUm3PerYear} in .NET. */
    public static final EumUnit M3_PER_YEAR = define(1805, "meter^3/year", "m^3/yr", 1800, 3.1709791983764586e-08, 0.0);

    /** Unit 1806, {@code gal/day/head}; {@code eumUGalPerDayPerHead} in .NET. */
    public static final EumUnit GAL_PER_DAY_PER_HEAD =
            define(1806, "gal/day/head", "gal/d/head", 1800, 4.381263657407407e-08, 0.0);

    /** Unit 1807, {@code liter/day/head}; {@code eumULiterPerDayPerHead} in .NET. */
    public static final EumUnit LITER_PER_DAY_PER_HEAD =
            define(1807, "liter/day/head", "l/d/head", 1800, 1.1574074074074074e-08, 0.0);

    /** Unit 1808, {@code meter^3/sec/head}; {@code eumUm3PerSecPerHead} in .NET. */
    public static final EumUnit M3_PER_SEC_PER_HEAD = define(1808, "meter^3/sec/head", "m^3/s/head", 1800, 1.0, 0.0);

    /** Unit 1809, {@code liter/person/day}; {@code eumUliterPerPersonPerDay} in .NET. */
    public static final EumUnit LITER_PER_PERSON_PER_DAY =
            define(1809, "liter/person/day", "l/person/d", 1800, 1.1574074074074074e-08, 0.0);

    /** Unit 1810, {@code meter^3/day}; {@code eumUm3PerDay} in .NET. */
    public static final EumUnit M3_PER_DAY = define(1810, "meter^3/day", "m^3/d", 1800, 1.1574074074074073e-05, 0.0);

    /** Unit 1811, {@code gallon/sec}; {@code eumUGalPerSec} in .NET. */
    public static final EumUnit GAL_PER_SEC = define(1811, "gallon/sec", "gal/s", 1800, 0.0037854118, 0.0);

    /** Unit 1812, {@code gallon/day}; {@code eumUGalPerDay} in .NET. */
    public static final EumUnit GAL_PER_DAY = define(1812, "gallon/day", "gal/d", 1800, 4.381263657407407e-08, 0.0);

    /** Unit 1813, {@code gallon/year}; {@code eumUGalPerYear} in .NET. */
    public static final EumUnit GAL_PER_YEAR = define(1813, "gallon/year", "gal/yr", 1800, 1.2003462075088789e-10, 0.0);

    /** Unit 1814, {@code feet^3/day}; {@code eumUft3PerDay} in .NET. */
    public static final EumUnit FT3_PER_DAY = define(1814, "feet^3/day", "ft^3/d", 1800, 3.277412799999999e-07, 0.0);

    /** Unit 1815, {@code feet^3/year}; {@code eumUft3PerYear} in .NET. */
    public static final EumUnit FT3_PER_YEAR = define(1815, "feet^3/year", "ft^3/yr", 1800, 8.979213150684928e-10, 0.0);

    /** Unit 1816, {@code meter^3/min}; {@code eumUm3PerMinute} in .NET. */
    public static final EumUnit M3_PER_MINUTE = define(1816, "meter^3/min", "m^3/min", 1800, 0.016666666666666666, 0.0);

    /** Unit 1817, {@code feet^3/min}; {@code eumUft3PerMin} in .NET. */
    public static final EumUnit FT3_PER_MIN = define(1817, "feet^3/min", "ft^3/min", 1800, 0.0004719474431999998, 0.0);

    /** Unit 1818, {@code gallon/min}; {@code eumUGalPerMin} in .NET. */
    public static final EumUnit GAL_PER_MIN = define(1818, "gallon/min", "gal/min", 1800, 6.309019666666667e-05, 0.0);

    /** Unit 1819, {@code liter/sec}; {@code eumUliterPerSec} in .NET. */
    public static final EumUnit LITER_PER_SEC = define(1819, "liter/sec", "l/s", 1800, 0.001, 0.0);

    /** Unit 1820, {@code liter/min}; {@code eumUliterPerMin} in .NET. */
    public static final EumUnit LITER_PER_MIN = define(1820, "liter/min", "l/min", 1800, 1.6666666666666667e-05, 0.0);

    /** Unit 1821, {@code meter^3/hour}; {@code eumUm3PerHour} in .NET. */
    public static final EumUnit M3_PER_HOUR = define(1821, "meter^3/hour", "m^3/h", 1800, 0.0002777777777777778, 0.0);

    /** Unit 1822, {@code galUK/day}; {@code eumUgalUKPerDay} in .NET. */
    public static final EumUnit GAL_UK_PER_DAY = define(1822, "galUK/day", "galUK/d", 1800, 5.261674768518518e-08, 0.0);

    /** Unit 1823, {@code MgalUK/day}; {@code eumUMgalUKPerDay} in .NET. */
    public static final EumUnit MGAL_UK_PER_DAY =
            define(1823, "MgalUK/day", "MgalUK/d", 1800, 0.05261674768518518, 0.0);

    /** Unit 1824, {@code feet^3/PE/day}; {@code eumUft3PerDayPerHead} in .NET. */
    public static final EumUnit FT3_PER_DAY_PER_HEAD =
            define(1824, "feet^3/PE/day", "ft^3/PE/d", 1800, 3.277412799999999e-07, 0.0);

    /** Unit 1825, {@code meter^3/PE/day}; {@code eumUm3PerDayPerHead} in .NET. */
    public static final EumUnit M3_PER_DAY_PER_HEAD =
            define(1825, "meter^3/PE/day", "m^3/PE/d", 1800, 1.1574074074074073e-05, 0.0);

    /** Unit 1826, {@code galUK/sec}; {@code eumUGalUKPerSec} in .NET. */
    public static final EumUnit GAL_UK_PER_SEC = define(1826, "galUK/sec", "galUK/s", 1800, 0.004546087, 0.0);

    /** Unit 1827, {@code galUK/year}; {@code eumUGalUKPerYear} in .NET. */
    public static final EumUnit GAL_UK_PER_YEAR =
            define(1827, "galUK/year", "galUK/yr", 1800, 1.4415547311009638e-10, 0.0);

    /** Unit 1828, {@code galUK/PE/day}; {@code eumUGalUKPerDayPerHead} in .NET. */
    public static final EumUnit GAL_UK_PER_DAY_PER_HEAD =
            define(1828, "galUK/PE/day", "galUK/PE/d", 1800, 5.261674768518518e-08, 0.0);

    /** Unit 1829, {@code yard US^3/sec}; {@code eumUydUS3PerSec} in .NET. */
    public static final EumUnit YD_US3_PER_SEC =
            define(1829, "yard US^3/sec", "yd US^3/s", 1800, 0.7645594453314976, 0.0);

    /** Unit 1830, {@code yard^3/sec}; {@code eumUyard3PerSec} in .NET. */
    public static final EumUnit YARD3_PER_SEC = define(1830, "yard^3/sec", "yd^3/s", 1800, 0.7645548579839997, 0.0);

    /** Unit 1831, {@code feet US^3/sec}; {@code eumUftUS3PerSec} in .NET. */
    public static final EumUnit FT_US3_PER_SEC =
            define(1831, "feet US^3/sec", "ft US^3/s", 1800, 0.02831701649375917, 0.0);

    /** Unit 1832, {@code feet US^3/min}; {@code eumUftUS3PerMin} in .NET. */
    public static final EumUnit FT_US3_PER_MIN =
            define(1832, "feet US^3/min", "ft US^3/min", 1800, 0.00047195027489598613, 0.0);

    /** Unit 1833, {@code feet US^3/day}; {@code eumUftUS3PerDay} in .NET. */
    public static final EumUnit FT_US3_PER_DAY =
            define(1833, "feet US^3/day", "ft US^3/day", 1800, 3.2774324645554593e-07, 0.0);

    /** Unit 1834, {@code feet US^3/year}; {@code eumUftUS3PerYear} in .NET. */
    public static final EumUnit FT_US3_PER_YEAR =
            define(1834, "feet US^3/year", "ft US^3/yr", 1800, 8.979267026179341e-10, 0.0);

    /** Unit 1835, {@code yard US^3/sec}; {@code eumUyardUS3PerSec} in .NET. */
    public static final EumUnit YARD_US3_PER_SEC =
            define(1835, "yard US^3/sec", "yd US^3/s", 1800, 0.7645594453314976, 0.0);

    /** Unit 1836, {@code liter/day}; {@code eumUliterPerDay} in .NET. */
    public static final EumUnit LITER_PER_DAY = define(1836, "liter/day", "l/d", 1800, 1.1574074074074074e-08, 0.0);

    /** Unit 2000, {@code meter/sec}; {@code eumUmeterPerSec} in .NET. */
    public static final EumUnit METER_PER_SEC = define(2000, "meter/sec", "m/s", 2000, 1.0, 0.0);

    /** Unit 2001, {@code mm/hour}; {@code eumUmillimeterPerHour} in .NET. */
    public static final EumUnit MILLIMETER_PER_HOUR =
            define(2001, "mm/hour", "mm/h", 2000, 2.7777777777777776e-07, 0.0);

    /** Unit 2002, {@code feet/sec}; {@code eumUfeetPerSec} in .NET. */
    public static final EumUnit FEET_PER_SEC = define(2002, "feet/sec", "ft/s", 2000, 0.30479999999999996, 0.0);

    /** Unit 2003, {@code liter/sec/km^2}; {@code eumUliterPerSecPerKm2} in .NET. */
    public static final EumUnit LITER_PER_SEC_PER_KM2 = define(2003, "liter/sec/km^2", "l/s/km^2", 2000, 1e-09, 0.0);

    /** Unit 2004, {@code mm/day}; {@code eumUmillimeterPerDay} in .NET. */
    public static final EumUnit MILLIMETER_PER_DAY = define(2004, "mm/day", "mm/d", 2000, 1.1574074074074074e-08, 0.0);

    /** Unit 2005, {@code acre-feet/sec/acre}; {@code eumUacftPerSecPerAcre} in .NET. */
    public static final EumUnit ACFT_PER_SEC_PER_ACRE =
            define(2005, "acre-feet/sec/acre", "ac-ft/s/ac", 2000, 0.30479999999999996, 0.0);

    /** Unit 2006, {@code meter/day}; {@code eumUmeterPerDay} in .NET. */
    public static final EumUnit METER_PER_DAY = define(2006, "meter/day", "m/d", 2000, 1.1574074074074073e-05, 0.0);

    /** Unit 2007, {@code feet^3/sec/mile^2}; {@code eumUft3PerSecPerMi2} in .NET. */
    public static final EumUnit FT3_PER_SEC_PER_MI2 =
            define(2007, "feet^3/sec/mile^2", "ft^3/s/mi^2", 2000, 1.09331955922865e-08, 0.0);

    /** Unit 2008, {@code meter/hour}; {@code eumUmeterPerHour} in .NET. */
    public static final EumUnit METER_PER_HOUR = define(2008, "meter/hour", "m/h", 2000, 0.0002777777777777778, 0.0);

    /** Unit 2009, {@code feet/day}; {@code eumUfeetPerDay} in .NET. */
    public static final EumUnit FEET_PER_DAY = define(2009, "feet/day", "ft/d", 2000, 3.5277777777777775e-06, 0.0);

    /** Unit 2010, {@code mm/month}; {@code eumUmillimeterPerMonth} in .NET. */
    public static final EumUnit MILLIMETER_PER_MONTH =
            define(2010, "mm/month", "mm/mth", 2000, 3.858024691358025e-10, 0.0);

    /** Unit 2011, {@code inch/sec}; {@code eumUinchPerSec} in .NET. */
    public static final EumUnit INCH_PER_SEC = define(2011, "inch/sec", "in/s", 2000, 0.0254, 0.0);

    /** Unit 2012, {@code meter/min}; {@code eumUmeterPerMinute} in .NET. */
    public static final EumUnit METER_PER_MINUTE = define(2012, "meter/min", "m/min", 2000, 0.016666666666666666, 0.0);

    /** Unit 2013, {@code feet/min}; {@code eumUfeetPerMinute} in .NET. */
    public static final EumUnit FEET_PER_MINUTE = define(2013, "feet/min", "ft/min", 2000, 0.0050799999999999994, 0.0);

    /** Unit 2014, {@code inch/min}; {@code eumUinchPerMinute} in .NET. */
    public static final EumUnit INCH_PER_MINUTE = define(2014, "inch/min", "in/min", 2000, 0.00042333333333333334, 0.0);

    /** Unit 2015, {@code feet/hour}; {@code eumUfeetPerHour} in .NET. */
    public static final EumUnit FEET_PER_HOUR = define(2015, "feet/hour", "ft/h", 2000, 8.466666666666666e-05, 0.0);

    /** Unit 2016, {@code inch/hour}; {@code eumUinchPerHour} in .NET. */
    public static final EumUnit INCH_PER_HOUR = define(2016, "inch/hour", "in/h", 2000, 7.055555555555555e-06, 0.0);

    /** Unit 2017, {@code mm/sec}; {@code eumUmillimeterPerSecond} in .NET. */
    public static final EumUnit MILLIMETER_PER_SECOND = define(2017, "mm/sec", "mm/s", 2000, 0.001, 0.0);

    /** Unit 2018, {@code cm/hour}; {@code eumUcmPerHour} in .NET. */
    public static final EumUnit CM_PER_HOUR = define(2018, "cm/hour", "cm/h", 2000, 2.777777777777778e-06, 0.0);

    /** Unit 2019, {@code knot}; {@code eumUknot} in .NET. */
    public static final EumUnit KNOT = define(2019, "knot", "knot", 2000, 0.5144444444444445, 0.0);

    /** Unit 2020, {@code miles/hour}; {@code eumUmilePerHour} in .NET. */
    public static final EumUnit MILE_PER_HOUR = define(2020, "miles/hour", "mi/h", 2000, 0.44703999999999994, 0.0);

    /** Unit 2021, {@code km/hour}; {@code eumUkilometerPerHour} in .NET. */
    public static final EumUnit KILOMETER_PER_HOUR = define(2021, "km/hour", "km/h", 2000, 0.2777777777777778, 0.0);

    /** Unit 2022, {@code acre-feet/day/acre}; {@code eumUAcreFeetPerDayPerAcre} in .NET. */
    public static final EumUnit ACRE_FEET_PER_DAY_PER_ACRE =
            define(2022, "acre-feet/day/acre", "AFD/ac", 2000, 3.5277777777777775e-06, 0.0);

    /** Unit 2023, {@code cm/sec}; {@code eumUCentiMeterPerSecond} in .NET. */
    public static final EumUnit CENTI_METER_PER_SECOND = define(2023, "cm/sec", "cm/s", 2000, 0.01, 0.0);

    /** Unit 2024, {@code feet^3/acre/sec}; {@code eumUCubicFeetPerSecondPerAcre} in .NET. */
    public static final EumUnit CUBIC_FEET_PER_SECOND_PER_ACRE =
            define(2024, "feet^3/acre/sec", "ft^3/ac/s", 2000, 6.997245179063361e-06, 0.0);

    /** Unit 2025, {@code meter^3/ha/day}; {@code eumUCubicMeterPerDayPerHectar} in .NET. */
    public static final EumUnit CUBIC_METER_PER_DAY_PER_HECTAR =
            define(2025, "meter^3/ha/day", "m^3/ha/d", 2000, 1.1574074074074074e-09, 0.0);

    /** Unit 2026, {@code meter^3/ha/hour}; {@code eumUCubicMeterPerHourPerHectar} in .NET. */
    public static final EumUnit CUBIC_METER_PER_HOUR_PER_HECTAR =
            define(2026, "meter^3/ha/hour", "m^3/ha/h", 2000, 2.777777777777778e-08, 0.0);

    /** Unit 2027, {@code meter^3/ha/sec}; {@code eumUCubicMeterPerSecondPerHectar} in .NET. */
    public static final EumUnit CUBIC_METER_PER_SECOND_PER_HECTAR =
            define(2027, "meter^3/ha/sec", "m^3/ha/s", 2000, 0.0001, 0.0);

    /** Unit 2028, {@code gallon/min/acre}; {@code eumUGallonPerMinutePerAcre} in .NET. */
    public static final EumUnit GALLON_PER_MINUTE_PER_ACRE =
            define(2028, "gallon/min/acre", "gal/min/ac", 2000, 1.5589927114155156e-08, 0.0);

    /** Unit 2029, {@code liter/min/ha}; {@code eumULiterPerMinutePerHectar} in .NET. */
    public static final EumUnit LITER_PER_MINUTE_PER_HECTAR =
            define(2029, "liter/min/ha", "l/min/ha", 2000, 1.6666666666666667e-09, 0.0);

    /** Unit 2030, {@code liter/sec/ha}; {@code eumULiterPerSecondPerHectar} in .NET. */
    public static final EumUnit LITER_PER_SECOND_PER_HECTAR = define(2030, "liter/sec/ha", "l/s/ha", 2000, 1e-07, 0.0);

    /** Unit 2031, {@code mu-m/sec}; {@code eumUMicroMeterPerSecond} in .NET. */
    public static final EumUnit MICRO_METER_PER_SECOND = define(2031, "mu-m/sec", "mu-m/s", 2000, 1e-06, 0.0);

    /** Unit 2032, {@code Mgal/day/acre}; {@code eumUMillionGalPerDayPerAcre} in .NET. */
    public static final EumUnit MILLION_GAL_PER_DAY_PER_ACRE =
            define(2032, "Mgal/day/acre", "MGD/ac", 2000, 1.0826338273718857e-05, 0.0);

    /** Unit 2033, {@code MgalUK/day/acre}; {@code eumUMillionGalUKPerDayPerAcre} in .NET. */
    public static final EumUnit MILLION_GAL_UK_PER_DAY_PER_ACRE =
            define(2033, "MgalUK/day/acre", "IMGD/ac", 2000, 1.3001881508309276e-05, 0.0);

    /** Unit 2034, {@code Ml/day/ha}; {@code eumUMillionLiterPerDayPerHectar} in .NET. */
    public static final EumUnit MILLION_LITER_PER_DAY_PER_HECTAR =
            define(2034, "Ml/day/ha", "Ml/d/ha", 2000, 1.1574074074074074e-06, 0.0);

    /** Unit 2035, {@code inch US/sec}; {@code eumUinchUSPerSecond} in .NET. */
    public static final EumUnit INCH_US_PER_SECOND =
            define(2035, "inch US/sec", "in US/s", 2000, 0.025400050800101603, 0.0);

    /** Unit 2036, {@code feet US/sec}; {@code eumUfeetUSPerSecond} in .NET. */
    public static final EumUnit FEET_US_PER_SECOND =
            define(2036, "feet US/sec", "ft US/s", 2000, 0.30480060960121924, 0.0);

    /** Unit 2037, {@code feet US/day}; {@code eumUfeetUSPerDay} in .NET. */
    public static final EumUnit FEET_US_PER_DAY =
            define(2037, "feet US/day", "ft US/d", 2000, 3.5277848333474447e-06, 0.0);

    /** Unit 2038, {@code inch US/hour}; {@code eumUinchUSPerHour} in .NET. */
    public static final EumUnit INCH_US_PER_HOUR =
            define(2038, "inch US/hour", "in US/h", 2000, 7.0555696666948894e-06, 0.0);

    /** Unit 2039, {@code inch US/min}; {@code eumUinchUSPerMinute} in .NET. */
    public static final EumUnit INCH_US_PER_MINUTE =
            define(2039, "inch US/min", "in US/min", 2000, 0.0004233341800016934, 0.0);

    /** Unit 2040, {@code mm/year}; {@code eumUmillimeterPerYear} in .NET. */
    public static final EumUnit MILLIMETER_PER_YEAR =
            define(2040, "mm/year", "mm/yr", 2000, 3.1709791983764586e-11, 0.0);

    /** Unit 2041, {@code feet^3/acre/hour}; {@code eumUCubicFeetPerHourPerAcre} in .NET. */
    public static final EumUnit CUBIC_FEET_PER_HOUR_PER_ACRE =
            define(2041, "feet^3/acre/hour", "ft^3/ac/h", 2000, 1.943679216406489e-09, 0.0);

    /** Unit 2042, {@code feet^3/acre/day}; {@code eumUCubicFeetPerDayPerAcre} in .NET. */
    public static final EumUnit CUBIC_FEET_PER_DAY_PER_ACRE =
            define(2042, "feet^3/acre/day", "ft^3/ac/d", 2000, 8.098663401693704e-11, 0.0);

    /** Unit 2043, {@code liter/hour/ha}; {@code eumULiterPerHourPerHectar} in .NET. */
    public static final EumUnit LITER_PER_HOUR_PER_HECTAR =
            define(2043, "liter/hour/ha", "l/h/ha", 2000, 2.7777777777777777e-11, 0.0);

    /** Unit 2044, {@code liter/day/ha}; {@code eumULiterPerDayPerHectar} in .NET. */
    public static final EumUnit LITER_PER_DAY_PER_HECTAR =
            define(2044, "liter/day/ha", "l/d/ha", 2000, 1.1574074074074074e-12, 0.0);

    /** Unit 2100, {@code meter/sec^2}; {@code eumUMeterPerSecondPerSecond} in .NET. */
    public static final EumUnit METER_PER_SECOND_PER_SECOND = define(2100, "meter/sec^2", "m/s^2", 2100, 1.0, 0.0);

    /** Unit 2101, {@code feet/sec^2}; {@code eumUFeetPerSecondPerSecond} in .NET. */
    public static final EumUnit FEET_PER_SECOND_PER_SECOND =
            define(2101, "feet/sec^2", "ft/s^2", 2100, 0.30479999999999996, 0.0);

    /** Unit 2200, {@code kg/meter^3}; {@code eumUkiloGramPerM3} in .NET. */
    public static final EumUnit KILO_GRAM_PER_M3 = define(2200, "kg/meter^3", "kg/m^3", 2200, 1.0, 0.0);

    /** Unit 2201, {@code mu-g/meter^3}; {@code eumUmicroGramPerM3} in .NET. */
    public static final EumUnit MICRO_GRAM_PER_M3 = define(2201, "mu-g/meter^3", "mu-g/m^3", 2200, 1e-09, 0.0);

    /** Unit 2202, {@code mg/meter^3}; {@code eumUmilliGramPerM3} in .NET. */
    public static final EumUnit MILLI_GRAM_PER_M3 = define(2202, "mg/meter^3", "mg/m^3", 2200, 1e-06, 0.0);

    /** Unit 2203, {@code gram/meter^3}; {@code eumUgramPerM3} in .NET. */
    public static final EumUnit GRAM_PER_M3 = define(2203, "gram/meter^3", "g/m^3", 2200, 0.001, 0.0);

    /** Unit 2204, {@code mu-g/liter}; {@code eumUmicroGramPerL} in .NET. */
    public static final EumUnit MICRO_GRAM_PER_L = define(2204, "mu-g/liter", "mu-g/l", 2200, 1e-06, 0.0);

    /** Unit 2205, {@code mg/liter}; {@code eumUmilliGramPerL} in .NET. */
    public static final EumUnit MILLI_GRAM_PER_L = define(2205, "mg/liter", "mg/l", 2200, 0.001, 0.0);

    /** Unit 2206, {@code gram/liter}; {@code eumUgramPerL} in .NET. */
    public static final EumUnit GRAM_PER_L = define(2206, "gram/liter", "g/l", 2200, 1.0, 0.0);

    /** Unit 2207, {@code pound/feet^3}; {@code eumUPoundPerCubicFeet} in .NET. */
    public static final EumUnit POUND_PER_CUBIC_FEET =
            define(2207, "pound/feet^3", "lb/ft^3", 2200, 16.018463373960145, 0.0);

    /** Unit 2208, {@code ton/meter^3}; {@code eumUtonPerM3} in .NET. */
    public static final EumUnit TON_PER_M3 = define(2208, "ton/meter^3", "t/m^3", 2200, 1000.0, 0.0);

    /** Unit 2209, {@code pound/feet^2}; {@code eumUPoundPerSquareFeet} in .NET. */
    public static final EumUnit POUND_PER_SQUARE_FEET =
            define(2209, "pound/feet^2", "lb/ft^2", 2209, 4.882427636383052, 0.0);

    /** Unit 2210, {@code ton/meter^2}; {@code eumUtonPerM2} in .NET. */
    public static final EumUnit TON_PER_M2 = define(2210, "ton/meter^2", "t/m^2", 2209, 1000.0, 0.0);

    /** Unit 2211, {@code mu-g/meter^2}; {@code eumUmicroGramPerM2} in .NET. */
    public static final EumUnit MICRO_GRAM_PER_M2 = define(2211, "mu-g/meter^2", "mu-g/m^2", 2209, 1e-09, 0.0);

    /** Unit 2212, {@code pound/yard US^3}; {@code eumUPoundPerydUS3} in .NET. */
    public static final EumUnit POUND_PER_YD_US3 =
            define(2212, "pound/yard US^3", "lb/yd US^3", 2200, 0.5932728616063745, 0.0);

    /** Unit 2213, {@code pound/yard^3}; {@code eumUPoundPeryard3} in .NET. */
    public static final EumUnit POUND_PER_YARD3 =
            define(2213, "pound/yard^3", "lb/yd^3", 2200, 0.5932764212577832, 0.0);

    /** Unit 2214, {@code pound/feet US^3}; {@code eumUPoundPerCubicFeetUS} in .NET. */
    public static final EumUnit POUND_PER_CUBIC_FEET_US =
            define(2214, "pound/feet US^3", "lb/ft US^3", 2200, 16.018367263372113, 0.0);

    /** Unit 2215, {@code pound/feet US^2}; {@code eumUPoundPerSquareFeetUS} in .NET. */
    public static final EumUnit POUND_PER_SQUARE_FEET_US =
            define(2215, "pound/feet US^2", "lb/ft US^2", 2209, 4.882408106692034, 0.0);

    /** Unit 2216, {@code ounce/feet^3}; {@code eumUouncePerCubicFeet} in .NET. */
    public static final EumUnit OUNCE_PER_CUBIC_FEET =
            define(2216, "ounce/feet^3", "oz/ft^3", 2200, 1.001153960872509, 0.0);

    /** Unit 2217, {@code ounce/feet US^3}; {@code eumUouncePerCubicFeetUS} in .NET. */
    public static final EumUnit OUNCE_PER_CUBIC_FEET_US =
            define(2217, "ounce/feet US^3", "oz/ft US^3", 2200, 1.001147953960757, 0.0);

    /** Unit 2218, {@code ounce/yard^3}; {@code eumUouncePerYard3} in .NET. */
    public static final EumUnit OUNCE_PER_YARD3 =
            define(2218, "ounce/yard^3", "oz/yd^3", 2200, 0.03707977632861145, 0.0);

    /** Unit 2219, {@code ounce/yard US^3}; {@code eumUouncePerYardUS3} in .NET. */
    public static final EumUnit OUNCE_PER_YARD_US3 =
            define(2219, "ounce/yard US^3", "oz/yd US^3", 2200, 0.037079553850398406, 0.0);

    /** Unit 2220, {@code ounce/feet^2}; {@code eumUouncePerSquareFeet} in .NET. */
    public static final EumUnit OUNCE_PER_SQUARE_FEET =
            define(2220, "ounce/feet^2", "oz/ft^2", 2209, 0.30515172727394074, 0.0);

    /** Unit 2221, {@code ounce/feet US^2}; {@code eumUouncePerSquareFeetUS} in .NET. */
    public static final EumUnit OUNCE_PER_SQUARE_FEET_US =
            define(2221, "ounce/feet US^2", "oz/ft US^2", 2209, 0.3051505066682521, 0.0);

    /** Unit 2300, {@code kg/meter/sec}; {@code eumUKiloGramPerMeterPerSecond} in .NET. */
    public static final EumUnit KILO_GRAM_PER_METER_PER_SECOND = define(2300, "kg/meter/sec", "kg/m/s", 2300, 1.0, 0.0);

    /** Unit 2301, {@code Pascal-second}; {@code eumUPascalSecond} in .NET. */
    public static final EumUnit PASCAL_SECOND = define(2301, "Pascal-second", "Pa*s", 2300, 1.0, 0.0);

    /** Unit 2302, {@code kg/meter/day}; {@code eumUkilogramPerMeterPerDay} in .NET. */
    public static final EumUnit KILOGRAM_PER_METER_PER_DAY =
            define(2302, "kg/meter/day", "kg/m/d", 2300, 1.1574074074074073e-05, 0.0);

    /** Unit 2303, {@code gram/meter/day}; {@code eumUgramPerMeterPerDay} in .NET. */
    public static final EumUnit GRAM_PER_METER_PER_DAY =
            define(2303, "gram/meter/day", "g/m/d", 2300, 1.1574074074074074e-08, 0.0);

    /** Unit 2304, {@code gram/km/day}; {@code eumUgramPerKmPerDay} in .NET. */
    public static final EumUnit GRAM_PER_KM_PER_DAY =
            define(2304, "gram/km/day", "g/km/d", 2300, 1.1574074074074074e-11, 0.0);

    /** Unit 2305, {@code pound/feet/day}; {@code eumUpoundPerFeetPerDay} in .NET. */
    public static final EumUnit POUND_PER_FEET_PER_DAY =
            define(2305, "pound/feet/day", "lb/ft/d", 2300, 1.722411971724021e-05, 0.0);

    /** Unit 2306, {@code pound/feet US/day}; {@code eumUpoundPerFeetUSPerDay} in .NET. */
    public static final EumUnit POUND_PER_FEET_US_PER_DAY =
            define(2306, "pound/feet US/day", "lb/ft US/d", 2300, 1.722408526900077e-05, 0.0);

    /** Unit 2307, {@code ounce/feet/day}; {@code eumUouncePerFeetPerDay} in .NET. */
    public static final EumUnit OUNCE_PER_FEET_PER_DAY =
            define(2307, "ounce/feet/day", "oz/ft/d", 2300, 1.0765074823275131e-06, 0.0);

    /** Unit 2308, {@code ounce/feet US/day}; {@code eumUouncePerFeetUSPerDay} in .NET. */
    public static final EumUnit OUNCE_PER_FEET_US_PER_DAY =
            define(2308, "ounce/feet US/day", "oz/ft US/d", 2300, 1.0765053293125481e-06, 0.0);

    /** Unit 2309, {@code kg/yard/sec}; {@code eumUkilogramPerYardPerSecond} in .NET. */
    public static final EumUnit KILOGRAM_PER_YARD_PER_SECOND =
            define(2309, "kg/yard/sec", "kg/yd/s", 2300, 1.093613298337708, 0.0);

    /** Unit 2310, {@code kg/feet/sec}; {@code eumUkilogramPerFeetPerSecond} in .NET. */
    public static final EumUnit KILOGRAM_PER_FEET_PER_SECOND =
            define(2310, "kg/feet/sec", "kg/ft/s", 2300, 3.280839895013124, 0.0);

    /** Unit 2311, {@code pound/yard/sec}; {@code eumUpoundPerYardPerSecond} in .NET. */
    public static final EumUnit POUND_PER_YARD_PER_SECOND =
            define(2311, "pound/yard/sec", "lb/yd/s", 2300, 0.49605464785651804, 0.0);

    /** Unit 2312, {@code pound/feet/sec}; {@code eumUpoundPerFeetPerSecond} in .NET. */
    public static final EumUnit POUND_PER_FEET_PER_SECOND =
            define(2312, "pound/feet/sec", "lb/ft/s", 2300, 1.4881639435695542, 0.0);

    /** Unit 2400, {@code radian}; {@code eumUradian} in .NET. */
    public static final EumUnit RADIAN = define(2400, "radian", "rad", 2400, 1.0, 0.0);

    /** Unit 2401, {@code degree}; {@code eumUdegree} in .NET. */
    public static final EumUnit DEGREE = define(2401, "degree", "deg", 2400, 0.017453292519943295, 0.0);

    /** Unit 2402, {@code degree50}; {@code eumUDegreeNorth50} in .NET. */
    public static final EumUnit DEGREE_NORTH_50 = define(2402, " degree50", "degN50", 2400, 0.017453292519943295, 0.0);

    /** Unit 2403, {@code degree^2}; {@code eumUdegreesquared} in .NET. */
    public static final EumUnit DEGREE_SQUARED = define(2403, "degree^2", "deg^2", 2400, 0.00030461741978670857, 0.0);

    /** Unit 2404, {@code radian^2}; {@code eumUradiansquared} in .NET. */
    public static final EumUnit RADIAN_SQUARED = define(2404, "radian^2", "rad^2", 2400, 1.0, 0.0);

    /** Unit 2500, {@code degree/meter}; {@code eumUdegreePerMeter} in .NET. */
    public static final EumUnit DEGREE_PER_METER =
            define(2500, "degree/meter", "deg/m", 2500, 0.017453292519943295, 0.0);

    /** Unit 2501, {@code radian/meter}; {@code eumUradianPerMeter} in .NET. */
    public static final EumUnit RADIAN_PER_METER = define(2501, "radian/meter", "rad/m", 2500, 1.0, 0.0);

    /** Unit 2510, {@code degree/sec}; {@code eumUdegreePerSecond} in .NET. */
    public static final EumUnit DEGREE_PER_SECOND =
            define(2510, "degree/sec", "deg/s", 2510, 0.017453292519943295, 0.0);

    /** Unit 2511, {@code radian/sec}; {@code eumUradianPerSecond} in .NET. */
    public static final EumUnit RADIAN_PER_SECOND = define(2511, "radian/sec", "rad/s", 2510, 1.0, 0.0);

    /** Unit 2600, {@code per day}; {@code eumUperDay} in .NET. */
    public static final EumUnit PER_DAY = define(2600, "per day", "/d", 2510, 1.1574074074074073e-05, 0.0);

    /** Unit 2601, {@code percent/day}; {@code eumUpercentPerDay} in .NET. */
    public static final EumUnit PERCENT_PER_DAY = define(2601, "percent/day", "%/d", 2510, 1.1574074074074074e-07, 0.0);

    /** Unit 2602, {@code hertz}; {@code eumUhertz} in .NET. */
    public static final EumUnit HERTZ = define(2602, "hertz", "Hz", 2510, 1.0, 0.0);

    /** Unit 2603, {@code per hour}; {@code eumUperHour} in .NET. */
    public static final EumUnit PER_HOUR = define(2603, "per hour", "/h", 2510, 0.0002777777777777778, 0.0);

    /** Unit 2604, {@code currency/year}; {@code eumUcurrencyPerYear} in .NET. */
    public static final EumUnit CURRENCY_PER_YEAR =
            define(2604, "currency/year", "$/yr", 2510, 3.1709791983764586e-08, 0.0);

    /** Unit 2605, {@code per sec}; {@code eumUperSec} in .NET. */
    public static final EumUnit PER_SEC = define(2605, "per sec", "/s", 2510, 1.0, 0.0);

    /** Unit 2606, {@code 10^9/day}; {@code eumUbillionPerDay} in .NET. */
    public static final EumUnit BILLION_PER_DAY = define(2606, "10^9/day", "10^9/d", 2510, 11574.074074074073, 0.0);

    /** Unit 2607, {@code 10^12/year}; {@code eumUtrillionPerYear} in .NET. */
    public static final EumUnit TRILLION_PER_YEAR =
            define(2607, "10^12/year", "10^12/yr", 2510, 31709.791983764586, 0.0);

    /** Unit 2608, {@code meter^2/sec/ha}; {@code eumUSquareMeterPerSecondPerHectar} in .NET. */
    public static final EumUnit SQUARE_METER_PER_SECOND_PER_HECTAR =
            define(2608, "meter^2/sec/ha", "m^2/s/ha", 2510, 0.0001, 0.0);

    /** Unit 2609, {@code feet^2/sec/acre}; {@code eumUSquareFeetPerSecondPerAcre} in .NET. */
    public static final EumUnit SQUARE_FEET_PER_SECOND_PER_ACRE =
            define(2609, "feet^2/sec/acre", "ft^2/s/ac", 2510, 2.2956841138659323e-05, 0.0);

    /** Unit 2610, {@code rev/min}; {@code eumURevolutionPerMinute} in .NET. */
    public static final EumUnit REVOLUTION_PER_MINUTE = define(2610, "rev/min", "rpm", 2510, 0.016666666666666666, 0.0);

    /** Unit 2611, {@code percent/hour}; {@code eumUpercentPerHour} in .NET. */
    public static final EumUnit PERCENT_PER_HOUR =
            define(2611, "percent/hour", "%/h", 2510, 2.777777777777778e-06, 0.0);

    /** Unit 2613, {@code percent/sec}; {@code eumUpercentPerSecond} in .NET. */
    public static final EumUnit PERCENT_PER_SECOND = define(2613, "percent/sec", "%/s", 2510, 0.01, 0.0);

    /** Unit 2614, {@code rev/sec}; {@code eumURevolutionPerSecond} in .NET. */
    public static final EumUnit REVOLUTION_PER_SECOND = define(2614, "rev/sec", "rev/s", 2510, 1.0, 0.0);

    /** Unit 2615, {@code rev/hour}; {@code eumURevolutionPerHour} in .NET. */
    public static final EumUnit REVOLUTION_PER_HOUR =
            define(2615, "rev/hour", "rev/h", 2510, 0.0002777777777777778, 0.0);

    /** Unit 2800, {@code degree Celsius}; {@code eumUdegreeCelsius} in .NET. */
    public static final EumUnit DEGREE_CELSIUS = define(2800, "degree Celsius", "deg C", 2800, 1.0, 0.0);

    /** Unit 2801, {@code degree Fahrenheit}; {@code eumUdegreeFahrenheit} in .NET. */
    public static final EumUnit DEGREE_FAHRENHEIT =
            define(2801, "degree Fahrenheit", "deg F", 2800, 0.5555555555555556, -17.77777777777778);

    /** Unit 2802, {@code degree Kelvin}; {@code eumUdegreeKelvin} in .NET. */
    public static final EumUnit DEGREE_KELVIN = define(2802, "degree Kelvin", "deg K", 2800, 1.0, -273.15);

    /** Unit 2850, {@code /degree C}; {@code eumUperDegreeCelsius} in .NET. */
    public static final EumUnit PER_DEGREE_CELSIUS = define(2850, "/degree C", "/deg C", 2850, 1.0, 0.0);

    /** Unit 2851, {@code /degree F}; {@code eumUperDegreeFahrenheit} in .NET. */
    public static final EumUnit PER_DEGREE_FAHRENHEIT =
            define(2851, "/degree F", "/deg F", 2850, 1.7999999999999998, 0.0);

    /** Unit 2900, {@code degree Celsius}; {@code eumUdeltaDegreeCelsius} in .NET. */
    public static final EumUnit DELTA_DEGREE_CELSIUS = define(2900, "degree Celsius", "deg C", 2800, 1.0, 0.0);

    /** Unit 2901, {@code degree Fahrenheit}; {@code eumUdeltaDegreeFahrenheit} in .NET. */
    public static final EumUnit DELTA_DEGREE_FAHRENHEIT =
            define(2901, "degree Fahrenheit", "deg F", 2800, 0.5555555555555556, 0.0);

    /** Unit 3000, {@code million/100 ml}; {@code eumUmillPer100ml} in .NET. */
    public static final EumUnit MILL_PER_100_ML = define(3000, "million/100 ml", "M/100 ml", 3000, 10000000000.0, 0.0);

    /** Unit 3001, {@code per 100 ml}; {@code eumUPer100ml} in .NET. */
    public static final EumUnit PER_100_ML = define(3001, "per 100 ml", "1/100 ml", 3000, 10000.0, 0.0);

    /** Unit 3002, {@code per liter}; {@code eumUperLiter} in .NET. */
    public static final EumUnit PER_LITER = define(3002, "per liter", "/l", 3000, 1000.0, 0.0);

    /** Unit 3003, {@code per meter^3}; {@code eumUperM3} in .NET. */
    public static final EumUnit PER_M3 = define(3003, "per meter^3", "/m^3", 3000, 1.0, 0.0);

    /** Unit 3004, {@code per ml}; {@code eumUperMilliliter} in .NET. */
    public static final EumUnit PER_MILLILITER = define(3004, "per ml", "/ml", 3000, 1000000.0, 0.0);

    /** Unit 3005, {@code per feet^3}; {@code eumUperFt3} in .NET. */
    public static final EumUnit PER_FT3 = define(3005, "per feet^3", "/ft^3", 3000, 35.3146667214886, 0.0);

    /** Unit 3006, {@code per gallon}; {@code eumUperGallon} in .NET. */
    public static final EumUnit PER_GALLON = define(3006, "per gallon", "/gal", 3000, 264.17205124155845, 0.0);

    /** Unit 3007, {@code per mgal}; {@code eumUperMilligallon} in .NET. */
    public static final EumUnit PER_MILLIGALLON = define(3007, "per mgal", "/mgal", 3000, 264172.05124155845, 0.0);

    /** Unit 3008, {@code per km^3}; {@code eumUperKm3} in .NET. */
    public static final EumUnit PER_KM3 = define(3008, "per km^3", "/km^3", 3000, 1e-09, 0.0);

    /** Unit 3009, {@code per acre-feet}; {@code eumUperAcft} in .NET. */
    public static final EumUnit PER_ACFT = define(3009, "per acre-feet", "/ac-ft", 3000, 0.0008107131937899128, 0.0);

    /** Unit 3010, {@code per Mgal}; {@code eumUperMegagallon} in .NET. */
    public static final EumUnit PER_MEGAGALLON = define(3010, "per Mgal", "/Mgal", 3000, 0.00026417205124155843, 0.0);

    /** Unit 3011, {@code per Ml}; {@code eumUperMegaliter} in .NET. */
    public static final EumUnit PER_MEGALITER = define(3011, "per Ml", "/Ml", 3000, 0.001, 0.0);

    /** Unit 3012, {@code per gallonUK}; {@code eumUperGallonUK} in .NET. */
    public static final EumUnit PER_GALLON_UK = define(3012, "per gallonUK", "/galUK", 3000, 219.96939345859417, 0.0);

    /** Unit 3013, {@code per MgalUK}; {@code eumUperMegagallonUK} in .NET. */
    public static final EumUnit PER_MEGAGALLON_UK =
            define(3013, "per MgalUK", "/MgalUK", 3000, 0.0002199693934585942, 0.0);

    /** Unit 3014, {@code per yard US^3}; {@code eumUperYardUS3} in .NET. */
    public static final EumUnit PER_YARD_US3 = define(3014, "per yard US^3", "/yd US^3", 3000, 1.3079427716263712, 0.0);

    /** Unit 3015, {@code per yard^3}; {@code eumUperYard3} in .NET. */
    public static final EumUnit PER_YARD3 = define(3015, "per yard^3", "/yd^3", 3000, 1.3079506193143928, 0.0);

    /** Unit 3100, {@code sec/meter}; {@code eumUSecPerMeter} in .NET. */
    public static final EumUnit SEC_PER_METER = define(3100, "sec/meter", "s/m", 3100, 1.0, 0.0);

    /** Unit 3400, {@code Einstein/meter^2/day}; {@code eumUEPerM2PerDay} in .NET. */
    public static final EumUnit E_PER_M2_PER_DAY =
            define(3400, "Einstein/meter^2/day", "E/m^2/d", 3400, 1.1574074074074073e-05, 0.0);

    /** Unit 3401, {@code 1000/m^2/day}; {@code eumUThousandPerM2PerDay} in .NET. */
    public static final EumUnit THOUSAND_PER_M2_PER_DAY =
            define(3401, "1000/m^2/day", "1000/m^2/d", 3400, 0.011574074074074073, 0.0);

    /** Unit 3402, {@code /meter^2/sec}; {@code eumUPerM2PerSec} in .NET. */
    public static final EumUnit PER_M2_PER_SEC = define(3402, "/meter^2/sec", "/m^2/s", 3400, 1.0, 0.0);

    /** Unit 3600, {@code meter^(1/3)/sec}; {@code eumUMeter2One3rdPerSec} in .NET. */
    public static final EumUnit METER_2_ONE_3RD_PER_SEC = define(3600, "meter^(1/3)/sec", "m^(1/3)/s", 3600, 1.0, 0.0);

    /** Unit 3601, {@code feet^(1/3)/sec}; {@code eumUFeet2One3rdPerSec} in .NET. */
    public static final EumUnit FEET_2_ONE_3RD_PER_SEC =
            define(3601, "feet^(1/3)/sec", "ft^(1/3)/s", 3600, 0.6729843849755062, 0.0);

    /** Unit 3800, {@code sec/meter^(1/3)}; {@code eumUSecPerMeter2One3rd} in .NET. */
    public static final EumUnit SEC_PER_METER_2_ONE_3RD = define(3800, "sec/meter^(1/3)", "s/m^(1/3)", 3800, 1.0, 0.0);

    /** Unit 3801, {@code sec/feet^(1/3)}; {@code eumUSecPerFeet2One3rd} in .NET. */
    public static final EumUnit SEC_PER_FEET_2_ONE_3RD =
            define(3801, "sec/feet^(1/3)", "s/ft^(1/3)", 3800, 1.4859185774962607, 0.0);

    /** Unit 4000, {@code meter^(1/2)/sec}; {@code eumUMeter2OneHalfPerSec} in .NET. */
    public static final EumUnit METER_2_ONE_HALF_PER_SEC = define(4000, "meter^(1/2)/sec", "m^(1/2)/s", 4000, 1.0, 0.0);

    /** Unit 4001, {@code feet^(1/2)/sec}; {@code eumUFeet2OneHalfPerSec} in .NET. */
    public static final EumUnit FEET_2_ONE_HALF_PER_SEC =
            define(4001, "feet^(1/2)/sec", "ft^(1/2)/s", 4000, 0.5520869496736904, 0.0);

    /** Unit 4002, {@code feet US^(1/2)/sec}; {@code eumUFeetUS2OneHalfPerSec} in .NET. */
    public static final EumUnit FEET_US_2_ONE_HALF_PER_SEC =
            define(4002, "feet US^(1/2)/sec", "ft US^(1/2)/s", 4000, 0.5520875017614683, 0.0);

    /** Unit 4200, {@code kg/sec}; {@code eumUkilogramPerSec} in .NET. */
    public static final EumUnit KILOGRAM_PER_SEC = define(4200, "kg/sec", "kg/s", 4200, 1.0, 0.0);

    /** Unit 4201, {@code mu-g/sec}; {@code eumUmicrogramPerSec} in .NET. */
    public static final EumUnit MICROGRAM_PER_SEC = define(4201, "mu-g/sec", "mu-g/s", 4200, 1e-09, 0.0);

    /** Unit 4202, {@code mg/sec}; {@code eumUmilligramPerSec} in .NET. */
    public static final EumUnit MILLIGRAM_PER_SEC = define(4202, "mg/sec", "mg/s", 4200, 1e-06, 0.0);

    /** Unit 4203, {@code gram/sec}; {@code eumUgramPerSec} in .NET. */
    public static final EumUnit GRAM_PER_SEC = define(4203, "gram/sec", "g/s", 4200, 0.001, 0.0);

    /** Unit 4204, {@code kg/hour}; {@code eumUkilogramPerHour} in .NET. */
    public static final EumUnit KILOGRAM_PER_HOUR = define(4204, "kg/hour", "kg/h", 4200, 0.0002777777777777778, 0.0);

    /** Unit 4205, {@code kg/day}; {@code eumUkilogramPerDay} in .NET. */
    public static final EumUnit KILOGRAM_PER_DAY = define(4205, "kg/day", "kg/d", 4200, 1.1574074074074073e-05, 0.0);

    /** Unit 4206, {@code gram/day}; {@code eumUgramPerDay} in .NET. */
    public static final EumUnit GRAM_PER_DAY = define(4206, "gram/day", "g/d", 4200, 1.1574074074074074e-08, 0.0);

    /** Unit 4207, {@code kg/year}; {@code eumUkilogramPerYear} in .NET. */
    public static final EumUnit KILOGRAM_PER_YEAR = define(4207, "kg/year", "kg/yr", 4200, 3.1709791983764586e-08, 0.0);

    /** Unit 4208, {@code gram/min}; {@code eumUGramPerMinute} in .NET. */
    public static final EumUnit GRAM_PER_MINUTE = define(4208, "gram/min", "g/min", 4200, 1.6666666666666667e-05, 0.0);

    /** Unit 4209, {@code kg/PE/day}; {@code eumUKiloGramPerPersonPerDay} in .NET. */
    public static final EumUnit KILO_GRAM_PER_PERSON_PER_DAY =
            define(4209, "kg/PE/day", "kg/PE/d", 4200, 1.1574074074074073e-05, 0.0);

    /** Unit 4210, {@code kg/min}; {@code eumUKilogramPerMinute} in .NET. */
    public static final EumUnit KILOGRAM_PER_MINUTE = define(4210, "kg/min", "kg/min", 4200, 0.016666666666666666, 0.0);

    /** Unit 4212, {@code pound/day}; {@code eumUPoundPerDay} in .NET. */
    public static final EumUnit POUND_PER_DAY = define(4212, "pound/day", "lb/d", 4200, 5.249911689814815e-06, 0.0);

    /** Unit 4213, {@code pound/hour}; {@code eumUPoundPerHour} in .NET. */
    public static final EumUnit POUND_PER_HOUR = define(4213, "pound/hour", "lb/h", 4200, 0.00012599788055555556, 0.0);

    /** Unit 4214, {@code pound/min}; {@code eumUPoundPerMinute} in .NET. */
    public static final EumUnit POUND_PER_MINUTE = define(4214, "pound/min", "lb/min", 4200, 0.007559872833333333, 0.0);

    /** Unit 4215, {@code pound/sec}; {@code eumUPoundPerSecond} in .NET. */
    public static final EumUnit POUND_PER_SECOND = define(4215, "pound/sec", "lb/s", 4200, 0.45359237, 0.0);

    /** Unit 4216, {@code pound/PE/day}; {@code eumUPoundPerPersonPerDay} in .NET. */
    public static final EumUnit POUND_PER_PERSON_PER_DAY =
            define(4216, "pound/PE/day", "lb/PE/d", 4200, 5.249911689814815e-06, 0.0);

    /** Unit 4217, {@code pound/year}; {@code eumUPoundPerYear} in .NET. */
    public static final EumUnit POUND_PER_YEAR = define(4217, "pound/year", "lb/yr", 4200, 1.4383319698122781e-08, 0.0);

    /** Unit 4218, {@code ton/year}; {@code eumUTonPerYear} in .NET. */
    public static final EumUnit TON_PER_YEAR = define(4218, "ton/year", "t/yr", 4200, 3.1709791983764585e-05, 0.0);

    /** Unit 4219, {@code ton/day}; {@code eumUTonPerDay} in .NET. */
    public static final EumUnit TON_PER_DAY = define(4219, "ton/day", "t/d", 4200, 0.011574074074074073, 0.0);

    /** Unit 4220, {@code ton/sec}; {@code eumUTonPerSec} in .NET. */
    public static final EumUnit TON_PER_SEC = define(4220, "ton/sec", "t/s", 4200, 1000.0, 0.0);

    /** Unit 4400, {@code gram/meter^2}; {@code eumUgramPerM2} in .NET. */
    public static final EumUnit GRAM_PER_M2 = define(4400, "gram/meter^2", "g/m^2", 2209, 0.001, 0.0);

    /** Unit 4401, {@code kg/meter}; {@code eumUkilogramPerM} in .NET. */
    public static final EumUnit KILOGRAM_PER_M = define(4401, "kg/meter", "kg/m", 4401, 1.0, 0.0);

    /** Unit 4402, {@code kg/meter^2}; {@code eumUkilogramPerM2} in .NET. */
    public static final EumUnit KILOGRAM_PER_M2 = define(4402, "kg/meter^2", "kg/m^2", 2209, 1.0, 0.0);

    /** Unit 4403, {@code kg/ha}; {@code eumUkilogramPerHa} in .NET. */
    public static final EumUnit KILOGRAM_PER_HA = define(4403, "kg/ha", "kg/ha", 2209, 0.0001, 0.0);

    /** Unit 4404, {@code mg/meter^2}; {@code eumUmilligramPerM2} in .NET. */
    public static final EumUnit MILLIGRAM_PER_M2 = define(4404, "mg/meter^2", "mg/m^2", 2209, 1e-06, 0.0);

    /** Unit 4405, {@code pound/acre}; {@code eumUPoundPerAcre} in .NET. */
    public static final EumUnit POUND_PER_ACRE = define(4405, "pound/acre", "lb/ac", 2209, 0.00011208511561944564, 0.0);

    /** Unit 4406, {@code kg/km^2}; {@code eumUkilogramPerKm2} in .NET. */
    public static final EumUnit KILOGRAM_PER_KM2 = define(4406, "kg/km^2", "kg/km^2", 2209, 1e-06, 0.0);

    /** Unit 4407, {@code ton/km^2}; {@code eumUtonPerKm2} in .NET. */
    public static final EumUnit TON_PER_KM2 = define(4407, "ton/km^2", "t/km^2", 2209, 0.001, 0.0);

    /** Unit 4408, {@code gram/km^2}; {@code eumUgramPerKm2} in .NET. */
    public static final EumUnit GRAM_PER_KM2 = define(4408, "gram/km^2", "g/km^2", 2209, 1e-09, 0.0);

    /** Unit 4409, {@code ton/ha}; {@code eumUtonPerHa} in .NET. */
    public static final EumUnit TON_PER_HA = define(4409, "ton/ha", "t/ha", 2209, 0.1, 0.0);

    /** Unit 4410, {@code gram/ha}; {@code eumUgramPerHa} in .NET. */
    public static final EumUnit GRAM_PER_HA = define(4410, "gram/ha", "g/ha", 2209, 1e-07, 0.0);

    /** Unit 4411, {@code pound/mile^2}; {@code eumUPoundPerMi2} in .NET. */
    public static final EumUnit POUND_PER_MI2 =
            define(4411, "pound/mile^2", "lb/mi^2", 2209, 1.7513299315538379e-07, 0.0);

    /** Unit 4412, {@code kg/acre}; {@code eumUkilogramPerAcre} in .NET. */
    public static final EumUnit KILOGRAM_PER_ACRE = define(4412, "kg/acre", "kg/ac", 2209, 0.00024710538146716543, 0.0);

    /** Unit 4413, {@code kg/feet^2}; {@code eumUkilogramPerSquareFeet} in .NET. */
    public static final EumUnit KILOGRAM_PER_SQUARE_FEET =
            define(4413, "kg/feet^2", "kg/ft^2", 2209, 10.763910416709725, 0.0);

    /** Unit 4414, {@code kg/mile^2}; {@code eumUkilogramPerMi2} in .NET. */
    public static final EumUnit KILOGRAM_PER_MI2 =
            define(4414, "kg/mile^2", "kg/mi^2", 2209, 3.861021585424459e-07, 0.0);

    /** Unit 4415, {@code ton/acre}; {@code eumUtonPerAcre} in .NET. */
    public static final EumUnit TON_PER_ACRE = define(4415, "ton/acre", "t/ac", 2209, 0.2471053814671654, 0.0);

    /** Unit 4416, {@code ton/feet^2}; {@code eumUtonPerSquareFeet} in .NET. */
    public static final EumUnit TON_PER_SQUARE_FEET =
            define(4416, "ton/feet^2", "t/ft^2", 2209, 10763.910416709725, 0.0);

    /** Unit 4417, {@code ton/mile^2}; {@code eumUtonPerMi2} in .NET. */
    public static final EumUnit TON_PER_MI2 = define(4417, "ton/mile^2", "t/mi^2", 2209, 0.0003861021585424459, 0.0);

    /** Unit 4418, {@code gram/acre}; {@code eumUgramPerAcre} in .NET. */
    public static final EumUnit GRAM_PER_ACRE = define(4418, "gram/acre", "g/ac", 2209, 2.471053814671654e-07, 0.0);

    /** Unit 4419, {@code gram/feet^2}; {@code eumUgramPerSquareFeet} in .NET. */
    public static final EumUnit GRAM_PER_SQUARE_FEET =
            define(4419, "gram/feet^2", "g/ft^2", 2209, 0.010763910416709726, 0.0);

    /** Unit 4420, {@code gram/mile^2}; {@code eumUgramPerMi2} in .NET. */
    public static final EumUnit GRAM_PER_MI2 = define(4420, "gram/mile^2", "g/mi^2", 2209, 3.861021585424459e-10, 0.0);

    /** Unit 4421, {@code pound/ha}; {@code eumUPoundPerHa} in .NET. */
    public static final EumUnit POUND_PER_HA = define(4421, "pound/ha", "lb/ha", 2209, 4.5359237e-05, 0.0);

    /** Unit 4422, {@code pound/meter^2}; {@code eumUPoundPerM2} in .NET. */
    public static final EumUnit POUND_PER_M2 = define(4422, "pound/meter^2", "lb/m^2", 2209, 0.45359237, 0.0);

    /** Unit 4423, {@code pound/km^2}; {@code eumUPoundPerKm2} in .NET. */
    public static final EumUnit POUND_PER_KM2 =
            define(4423, "pound/km^2", "lb/km^2", 2209, 4.5359237000000005e-07, 0.0);

    /** Unit 4424, {@code mg/ha}; {@code eumUmilligramPerHa} in .NET. */
    public static final EumUnit MILLIGRAM_PER_HA = define(4424, "mg/ha", "mg/ha", 2209, 9.999999999999999e-11, 0.0);

    /** Unit 4425, {@code mg/km^2}; {@code eumUmilligramPerKm2} in .NET. */
    public static final EumUnit MILLIGRAM_PER_KM2 = define(4425, "mg/km^2", "mg/km^2", 2209, 1e-12, 0.0);

    /** Unit 4426, {@code mg/acre}; {@code eumUmilligramPerAcre} in .NET. */
    public static final EumUnit MILLIGRAM_PER_ACRE =
            define(4426, "mg/acre", "mg/ac", 2209, 2.4710538146716543e-10, 0.0);

    /** Unit 4427, {@code mg/feet^2}; {@code eumUmilligramPerSquareFeet} in .NET. */
    public static final EumUnit MILLIGRAM_PER_SQUARE_FEET =
            define(4427, "mg/feet^2", "mg/ft^2", 2209, 1.0763910416709725e-05, 0.0);

    /** Unit 4428, {@code mg/mile^2}; {@code eumUmilligramPerMi2} in .NET. */
    public static final EumUnit MILLIGRAM_PER_MI2 =
            define(4428, "mg/mile^2", "mg/mi^2", 2209, 3.8610215854244587e-13, 0.0);

    /** Unit 4429, {@code pound/meter}; {@code eumUPoundPerMeter} in .NET. */
    public static final EumUnit POUND_PER_METER = define(4429, "pound/meter", "lb/m", 4401, 0.45359237, 0.0);

    /** Unit 4430, {@code ton/meter}; {@code eumUtonPerMeter} in .NET. */
    public static final EumUnit TON_PER_METER = define(4430, "ton/meter", "t/m", 4401, 1000.0, 0.0);

    /** Unit 4431, {@code pound/feet}; {@code eumUpoundPerFeet} in .NET. */
    public static final EumUnit POUND_PER_FEET = define(4431, "pound/feet", "lb/ft", 4401, 1.4881639435695542, 0.0);

    /** Unit 4432, {@code pound/yard}; {@code eumUpoundPerYard} in .NET. */
    public static final EumUnit POUND_PER_YARD = define(4432, "pound/yard", "lb/yd", 4401, 0.49605464785651804, 0.0);

    /** Unit 4433, {@code pound/feet US}; {@code eumUpoundPerFeetUS} in .NET. */
    public static final EumUnit POUND_PER_FEET_US =
            define(4433, "pound/feet US", "lb/ft US", 4401, 1.4881609672416665, 0.0);

    /** Unit 4434, {@code pound/yard US}; {@code eumUpoundPerYardUS} in .NET. */
    public static final EumUnit POUND_PER_YARD_US =
            define(4434, "pound/yard US", "lb/yd US", 4401, 0.4960536557472222, 0.0);

    /** Unit 4435, {@code ounce/feet}; {@code eumUouncePerFeet} in .NET. */
    public static final EumUnit OUNCE_PER_FEET = define(4435, "ounce/feet", "oz/ft", 4401, 0.09301024647309714, 0.0);

    /** Unit 4436, {@code ounce/yard}; {@code eumUouncePerYard} in .NET. */
    public static final EumUnit OUNCE_PER_YARD = define(4436, "ounce/yard", "oz/yd", 4401, 0.031003415491032377, 0.0);

    /** Unit 4437, {@code ounce/feet US}; {@code eumUouncePerFeetUS} in .NET. */
    public static final EumUnit OUNCE_PER_FEET_US =
            define(4437, "ounce/feet US", "oz/ft US", 4401, 0.09301006045260415, 0.0);

    /** Unit 4438, {@code ounce/yard US}; {@code eumUouncePerYardUS} in .NET. */
    public static final EumUnit OUNCE_PER_YARD_US =
            define(4438, "ounce/yard US", "oz/yd US", 4401, 0.031003353484201388, 0.0);

    /** Unit 4439, {@code kg/yard}; {@code eumUkilogramPerYard} in .NET. */
    public static final EumUnit KILOGRAM_PER_YARD = define(4439, "kg/yard", "kg/yd", 4401, 1.093613298337708, 0.0);

    /** Unit 4440, {@code kg/feet}; {@code eumUkilogramPerFeet} in .NET. */
    public static final EumUnit KILOGRAM_PER_FEET = define(4440, "kg/feet", "kg/ft", 4401, 3.280839895013124, 0.0);

    /** Unit 4500, {@code gram/meter^2/day}; {@code eumUgramPerM2PerDay} in .NET. */
    public static final EumUnit GRAM_PER_M2_PER_DAY =
            define(4500, "gram/meter^2/day", "g/m^2/d", 4500, 1.1574074074074074e-08, 0.0);

    /** Unit 4501, {@code gram/meter^2/sec}; {@code eumUgramPerM2PerSec} in .NET. */
    public static final EumUnit GRAM_PER_M2_PER_SEC = define(4501, "gram/meter^2/sec", "g/m^2/s", 4500, 0.001, 0.0);

    /** Unit 4502, {@code kg/ha/hour}; {@code eumUkilogramPerHaPerHour} in .NET. */
    public static final EumUnit KILOGRAM_PER_HA_PER_HOUR =
            define(4502, "kg/ha/hour", "kg/ha/h", 4500, 2.777777777777778e-08, 0.0);

    /** Unit 4503, {@code kg/meter^2/sec}; {@code eumUkilogramPerM2PerSec} in .NET. */
    public static final EumUnit KILOGRAM_PER_M2_PER_SEC = define(4503, "kg/meter^2/sec", "kg/m^2/s", 4500, 1.0, 0.0);

    /** Unit 4504, {@code kg/ha/day}; {@code eumUKiloGramPerHectarPerDay} in .NET. */
    public static final EumUnit KILO_GRAM_PER_HECTAR_PER_DAY =
            define(4504, "kg/ha/day", "kg/ha/d", 4500, 1.1574074074074074e-09, 0.0);

    /** Unit 4505, {@code pound/acre/day}; {@code eumUPoundPerAcrePerDay} in .NET. */
    public static final EumUnit POUND_PER_ACRE_PER_DAY =
            define(4505, "pound/acre/day", "lb/ac/d", 4500, 1.2972814307806207e-09, 0.0);

    /** Unit 4506, {@code kg/meter^2/day}; {@code eumUkilogramPerM2PerDay} in .NET. */
    public static final EumUnit KILOGRAM_PER_M2_PER_DAY =
            define(4506, "kg/meter^2/day", "kg/m^2/d", 4500, 1.1574074074074073e-05, 0.0);

    /** Unit 4507, {@code pound/feet^2/sec}; {@code eumUPoundPerFt2PerSec} in .NET. */
    public static final EumUnit POUND_PER_FT2_PER_SEC =
            define(4507, "pound/feet^2/sec", "lb/ft^2/s", 4500, 4.882427636383052, 0.0);

    /** Unit 4600, {@code gram/meter^3/hour}; {@code eumUgramPerM3PerHour} in .NET. */
    public static final EumUnit GRAM_PER_M3_PER_HOUR =
            define(4600, "gram/meter^3/hour", "g/m^3/h", 4600, 2.7777777777777776e-07, 0.0);

    /** Unit 4601, {@code gram/meter^3/day}; {@code eumUgramPerM3PerDay} in .NET. */
    public static final EumUnit GRAM_PER_M3_PER_DAY =
            define(4601, "gram/meter^3/day", "g/m^3/d", 4600, 1.1574074074074074e-08, 0.0);

    /** Unit 4602, {@code gram/meter^3/sec}; {@code eumUgramPerM3PerSec} in .NET. */
    public static final EumUnit GRAM_PER_M3_PER_SEC = define(4602, "gram/meter^3/sec", "g/m^3/s", 4600, 0.001, 0.0);

    /** Unit 4603, {@code mg/liter/day}; {@code eumUMilliGramPerLiterPerDay} in .NET. */
    public static final EumUnit MILLI_GRAM_PER_LITER_PER_DAY =
            define(4603, "mg/liter/day", "mg/l/d", 4600, 1.1574074074074074e-08, 0.0);

    /** Unit 4700, {@code meter^3/sec/meter}; {@code eumUm3PerSecPerM} in .NET. */
    public static final EumUnit M3_PER_SEC_PER_M = define(4700, "meter^3/sec/meter", "m^3/s/m", 4700, 1.0, 0.0);

    /** Unit 4701, {@code meter^3/year/meter}; {@code eumUm3PerYearPerM} in .NET. */
    public static final EumUnit M3_PER_YEAR_PER_M =
            define(4701, "meter^3/year/meter", "m^3/yr/m", 4700, 3.1709791983764586e-08, 0.0);

    /** Unit 4702, {@code meter^2/sec}; {@code eumUm2PerSec} in .NET. */
    public static final EumUnit M2_PER_SEC = define(4702, "meter^2/sec", "m^2/s", 4700, 1.0, 0.0);

    /** Unit 4704, {@code feet^2/sec}; {@code eumUft2PerSec} in .NET. */
    public static final EumUnit FT2_PER_SEC = define(4704, "feet^2/sec", "ft^2/s", 4700, 0.09290303999999998, 0.0);

    /** Unit 4706, {@code meter^3/sec/10mm}; {@code eumUm3PerSecPer10mm} in .NET. */
    public static final EumUnit M3_PER_SEC_PER_10_MM = define(4706, "meter^3/sec/10mm", "m^3/s/10mm", 4700, 100.0, 0.0);

    /** Unit 4707, {@code feet^3/sec/inch}; {@code eumUft3PerSecPerInch} in .NET. */
    public static final EumUnit FT3_PER_SEC_PER_INCH =
            define(4707, "feet^3/sec/inch", "ft^3/s/in", 4700, 1.1148364799999997, 0.0);

    /** Unit 4708, {@code meter^2/hour}; {@code eumUm2PerHour} in .NET. */
    public static final EumUnit M2_PER_HOUR = define(4708, "meter^2/hour", "m^2/h", 4700, 0.0002777777777777778, 0.0);

    /** Unit 4709, {@code meter^2/day}; {@code eumUm2PerDay} in .NET. */
    public static final EumUnit M2_PER_DAY = define(4709, "meter^2/day", "m^2/d", 4700, 1.1574074074074073e-05, 0.0);

    /** Unit 4710, {@code feet^2/hour}; {@code eumUft2PerHour} in .NET. */
    public static final EumUnit FT2_PER_HOUR = define(4710, "feet^2/hour", "ft^2/h", 4700, 2.5806399999999994e-05, 0.0);

    /** Unit 4711, {@code feet^2/day}; {@code eumUft2PerDay} in .NET. */
    public static final EumUnit FT2_PER_DAY = define(4711, "feet^2/day", "ft^2/d", 4700, 1.0752666666666665e-06, 0.0);

    /** Unit 4712, {@code galUK/day/feet}; {@code eumUGalUKPerDayPerFeet} in .NET. */
    public static final EumUnit GAL_UK_PER_DAY_PER_FEET =
            define(4712, "galUK/day/feet", "galUK/d/ft", 4700, 1.7262712495139498e-07, 0.0);

    /** Unit 4713, {@code gallon/day/feet}; {@code eumUGalPerDayPerFeet} in .NET. */
    public static final EumUnit GAL_PER_DAY_PER_FEET =
            define(4713, "gallon/day/feet", "gal/d/ft", 4700, 1.4374224597793332e-07, 0.0);

    /** Unit 4714, {@code gallon/min/feet}; {@code eumUGalPerMinutePerFeet} in .NET. */
    public static final EumUnit GAL_PER_MINUTE_PER_FEET =
            define(4714, "gallon/min/feet", "gal/min/ft", 4700, 0.000206988834208224, 0.0);

    /** Unit 4715, {@code liter/day/meter}; {@code eumULiterPerDayPerMeter} in .NET. */
    public static final EumUnit LITER_PER_DAY_PER_METER =
            define(4715, "liter/day/meter", "l/d/m", 4700, 1.1574074074074074e-08, 0.0);

    /** Unit 4716, {@code liter/min/meter}; {@code eumULiterPerMinutePerMeter} in .NET. */
    public static final EumUnit LITER_PER_MINUTE_PER_METER =
            define(4716, "liter/min/meter", "l/min/m", 4700, 1.6666666666666667e-05, 0.0);

    /** Unit 4717, {@code liter/sec/meter}; {@code eumULiterPerSecondPerMeter} in .NET. */
    public static final EumUnit LITER_PER_SECOND_PER_METER = define(4717, "liter/sec/meter", "l/s/m", 4700, 0.001, 0.0);

    /** Unit 4718, {@code feet^3/sec/feet}; {@code eumUft3PerSecPerFt} in .NET. */
    public static final EumUnit FT3_PER_SEC_PER_FT =
            define(4718, "feet^3/sec/feet", "ft^3/s/ft", 4700, 0.09290303999999998, 0.0);

    /** Unit 4719, {@code feet^3/hour/feet}; {@code eumUft3PerHourPerFt} in .NET. */
    public static final EumUnit FT3_PER_HOUR_PER_FT =
            define(4719, "feet^3/hour/feet", "ft^3/h/ft", 4700, 2.5806399999999994e-05, 0.0);

    /** Unit 4720, {@code feet^2/sec^2}; {@code eumUft2PerSec2} in .NET. */
    public static final EumUnit FT2_PER_SEC2 = define(4720, "feet^2/sec^2", "ft^2/s^2", 4720, 0.09290303999999998, 0.0);

    /** Unit 4721, {@code cm^3/sec/cm}; {@code eumUcm3PerSecPerCm} in .NET. */
    public static final EumUnit CM3_PER_SEC_PER_CM =
            define(4721, "cm^3/sec/cm", "cm^3/s/cm", 4700, 0.00010000000000000002, 0.0);

    /** Unit 4722, {@code mm^3/sec/mm}; {@code eumUmm3PerSecPerMm} in .NET. */
    public static final EumUnit MM3_PER_SEC_PER_MM = define(4722, "mm^3/sec/mm", "mm^3/s/mm", 4700, 1e-06, 0.0);

    /** Unit 4723, {@code feet US^3/sec/feet US}; {@code eumUftUS3PerSecPerFtUS} in .NET. */
    public static final EumUnit FT_US3_PER_SEC_PER_FT_US =
            define(4723, "feet US^3/sec/feet US", "ft US^3/s/ft US", 4700, 0.09290341161327487, 0.0);

    /** Unit 4724, {@code inch^3/sec/inch}; {@code eumUin3PerSecPerIn} in .NET. */
    public static final EumUnit IN3_PER_SEC_PER_IN =
            define(4724, "inch^3/sec/inch", "in^3/s/in", 4700, 0.00064516, 0.0);

    /** Unit 4725, {@code inch US^3/sec/inch US}; {@code eumUinUS3PerSecPerInUS} in .NET. */
    public static final EumUnit IN_US3_PER_SEC_PER_IN_US =
            define(4725, "inch US^3/sec/inch US", "in US^3/s/in US", 4700, 0.0006451625806477421, 0.0);

    /** Unit 4726, {@code yard US^3/sec/yard US}; {@code eumUydUS3PerSecPerydUS} in .NET. */
    public static final EumUnit YD_US3_PER_SEC_PER_YD_US =
            define(4726, "yard US^3/sec/yard US", "yd US^3/s/yd US", 4700, 0.8361307045194738, 0.0);

    /** Unit 4727, {@code yard^3/sec/yard}; {@code eumUyard3PerSecPeryard} in .NET. */
    public static final EumUnit YARD3_PER_SEC_PER_YARD =
            define(4727, "yard^3/sec/yard", "yd^3/s/yd", 4700, 0.8361273599999998, 0.0);

    /** Unit 4728, {@code yard^3/year/yard}; {@code eumUyard3PerYearPeryard} in .NET. */
    public static final EumUnit YARD3_PER_YEAR_PER_YARD =
            define(4728, "yard^3/year/yard", "yd^3/yr/yd", 4700, 2.6513424657534237e-08, 0.0);

    /** Unit 4729, {@code yard US^3/year/yard US}; {@code eumUydUS3PerYearPerydUS} in .NET. */
    public static final EumUnit YD_US3_PER_YEAR_PER_YD_US =
            define(4729, "yard US^3/year/yard US", "yd US^3/yr/yd US", 4700, 2.6513530711551047e-08, 0.0);

    /** Unit 4730, {@code meter^3/hour/meter}; {@code eumUm3PerHourPerM} in .NET. */
    public static final EumUnit M3_PER_HOUR_PER_M =
            define(4730, "meter^3/hour/meter", "m^3/h/m", 4700, 0.0002777777777777778, 0.0);

    /** Unit 4731, {@code meter^3/day/meter}; {@code eumUm3PerDayPerM} in .NET. */
    public static final EumUnit M3_PER_DAY_PER_M =
            define(4731, "meter^3/day/meter", "m^3/d/m", 4700, 1.1574074074074073e-05, 0.0);

    /** Unit 4732, {@code feet^3/day/feet}; {@code eumUft3PerDayPerFt} in .NET. */
    public static final EumUnit FT3_PER_DAY_PER_FT =
            define(4732, "feet^3/day/feet", "ft^3/d/ft", 4700, 1.0752666666666665e-06, 0.0);

    /** Unit 4801, {@code mm/day}; {@code eumUmmPerDay} in .NET. */
    public static final EumUnit MM_PER_DAY = define(4801, "mm/day", "mm/d", 2000, 1.1574074074074074e-08, 0.0);

    /** Unit 4802, {@code inch/day}; {@code eumUinPerDay} in .NET. */
    public static final EumUnit IN_PER_DAY = define(4802, "inch/day", "in/d", 2000, 2.939814814814815e-07, 0.0);

    /** Unit 4803, {@code meter^3/km^2/day}; {@code eumUm3PerKm2PerDay} in .NET. */
    public static final EumUnit M3_PER_KM2_PER_DAY =
            define(4803, "meter^3/km^2/day", "m^3/km^2/d", 2000, 1.1574074074074074e-11, 0.0);

    /** Unit 4900, {@code watt}; {@code eumUwatt} in .NET. */
    public static final EumUnit WATT = define(4900, "watt", "W", 4900, 1.0, 0.0);

    /** Unit 4901, {@code kilowatt}; {@code eumUkwatt} in .NET. */
    public static final EumUnit KWATT = define(4901, "kilowatt", "kW", 4900, 1000.0, 0.0);

    /** Unit 4902, {@code megawatt}; {@code eumUmwatt} in .NET. */
    public static final EumUnit MWATT = define(4902, "megawatt", "MW", 4900, 1000000.0, 0.0);

    /** Unit 4903, {@code gigawatt}; {@code eumUgwatt} in .NET. */
    public static final EumUnit GWATT = define(4903, "gigawatt", "GW", 4900, 1000000000.0, 0.0);

    /** Unit 4904, {@code horsepower}; {@code eumUHorsePower} in .NET. */
    public static final EumUnit HORSE_POWER = define(4904, "horsepower", "hp", 4900, 745.7, 0.0);

    /** Unit 5000, {@code per meter}; {@code eumUperMeter} in .NET. */
    public static final EumUnit PER_METER = define(5000, "per meter", "/m", 2500, 1.0, 0.0);

    /** Unit 5001, {@code percent/100meter}; {@code eumUpercentPer100meter} in .NET. */
    public static final EumUnit PERCENT_PER_100_METER = define(5001, "percent/100meter", "%/100m", 2500, 1.0, 0.0);

    /** Unit 5002, {@code percent/100feet}; {@code eumUpercentPer100feet} in .NET. */
    public static final EumUnit PERCENT_PER_100_FEET =
            define(5002, "percent/100feet", "%/100ft", 2500, 3.280839895013124, 0.0);

    /** Unit 5003, {@code per feet}; {@code eumUperFeet} in .NET. */
    public static final EumUnit PER_FEET = define(5003, "per feet", "/ft", 2500, 3.280839895013124, 0.0);

    /** Unit 5004, {@code per inch}; {@code eumUperInch} in .NET. */
    public static final EumUnit PER_INCH = define(5004, "per inch", "/in", 2500, 39.37007874015748, 0.0);

    /** Unit 5005, {@code per feet US}; {@code eumUperFeetUS} in .NET. */
    public static final EumUnit PER_FEET_US = define(5005, "per feet US", "/ft US", 2500, 3.280833333333333, 0.0);

    /** Unit 5006, {@code per inch US}; {@code eumUperInchUS} in .NET. */
    public static final EumUnit PER_INCH_US = define(5006, "per inch US", "/in US", 2500, 39.37, 0.0);

    /** Unit 5100, {@code meter^3/sec^2}; {@code eumUm3PerS2} in .NET. */
    public static final EumUnit M3_PER_S2 = define(5100, "meter^3/sec^2", "m^3/s^2", 5100, 1.0, 0.0);

    /** Unit 5200, {@code meter^2*sec/rad}; {@code eumUm2SecPerRad} in .NET. */
    public static final EumUnit M2_SEC_PER_RAD = define(5200, "meter^2*sec/rad", "m^2*s/rad", 5200, 1.0, 0.0);

    /** Unit 5201, {@code meter^2/rad}; {@code eumUm2PerRad} in .NET. */
    public static final EumUnit M2_PER_RAD = define(5201, "meter^2/rad", "m^2/rad", 3200, 1.0, 0.0);

    /** Unit 5202, {@code meter^2*sec}; {@code eumUm2Sec} in .NET. */
    public static final EumUnit M2_SEC = define(5202, "meter^2*sec", "m^2*s", 5200, 1.0, 0.0);

    /** Unit 5203, {@code meter^2/deg}; {@code eumUm2PerDegree} in .NET. */
    public static final EumUnit M2_PER_DEGREE = define(5203, "meter^2/deg", "m^2/deg", 3200, 57.29577951308232, 0.0);

    /** Unit 5204, {@code meter^2*sec^2/rad}; {@code eumUm2Sec2PerRad} in .NET. */
    public static final EumUnit M2_SEC2_PER_RAD = define(5204, "meter^2*sec^2/rad", "m^2*s^2/rad", 5204, 1.0, 0.0);

    /** Unit 5205, {@code meter^2/sec/rad}; {@code eumUm2PerSecPerRad} in .NET. */
    public static final EumUnit M2_PER_SEC_PER_RAD = define(5205, "meter^2/sec/rad", "m^2/s/rad", 4700, 1.0, 0.0);

    /** Unit 5206, {@code meter^2*sec/deg}; {@code eumUm2SecPerDegree} in .NET. */
    public static final EumUnit M2_SEC_PER_DEGREE =
            define(5206, "meter^2*sec/deg", "m^2*s/deg", 5200, 57.29577951308232, 0.0);

    /** Unit 5207, {@code meter^2*sec^2/deg}; {@code eumUm2Sec2PerDegree} in .NET. */
    public static final EumUnit M2_SEC2_PER_DEGREE =
            define(5207, "meter^2*sec^2/deg", "m^2*s^2/deg", 5204, 57.29577951308232, 0.0);

    /** Unit 5208, {@code meter^2/sec/deg}; {@code eumUm2PerSecPerDegree} in .NET. */
    public static final EumUnit M2_PER_SEC_PER_DEGREE =
            define(5208, "meter^2/sec/deg", "m^2/s/deg", 4700, 57.29577951308232, 0.0);

    /** Unit 5209, {@code feet^2/sec/rad}; {@code eumUft2PerSecPerRad} in .NET. */
    public static final EumUnit FT2_PER_SEC_PER_RAD =
            define(5209, "feet^2/sec/rad", "ft^2/s/rad", 4700, 0.09290303999999998, 0.0);

    /** Unit 5210, {@code feet^2/sec/deg}; {@code eumUft2PerSecPerDegree} in .NET. */
    public static final EumUnit FT2_PER_SEC_PER_DEGREE =
            define(5210, "feet^2/sec/deg", "ft^2/s/deg", 4700, 5.322952095935066, 0.0);

    /** Unit 5211, {@code feet^2*sec^2/rad}; {@code eumUft2Sec2PerRad} in .NET. */
    public static final EumUnit FT2_SEC2_PER_RAD =
            define(5211, "feet^2*sec^2/rad", "ft^2*s^2/rad", 5204, 0.09290303999999998, 0.0);

    /** Unit 5212, {@code feet^2*sec^2/deg}; {@code eumUft2Sec2PerDegree} in .NET. */
    public static final EumUnit FT2_SEC2_PER_DEGREE =
            define(5212, "feet^2*sec^2/deg", "ft^2*s^2/deg", 5204, 5.322952095935066, 0.0);

    /** Unit 5213, {@code feet^2*sec/rad}; {@code eumUft2SecPerRad} in .NET. */
    public static final EumUnit FT2_SEC_PER_RAD =
            define(5213, "feet^2*sec/rad", "ft^2*s/rad", 5200, 0.09290303999999998, 0.0);

    /** Unit 5214, {@code feet^2*sec/deg}; {@code eumUft2SecPerDegree} in .NET. */
    public static final EumUnit FT2_SEC_PER_DEGREE =
            define(5214, "feet^2*sec/deg", "ft^2*s/deg", 5200, 5.322952095935066, 0.0);

    /** Unit 5215, {@code feet^2/rad}; {@code eumUft2PerRad} in .NET. */
    public static final EumUnit FT2_PER_RAD = define(5215, "feet^2/rad", "ft^2/rad", 3200, 0.09290303999999998, 0.0);

    /** Unit 5216, {@code feet^2/deg}; {@code eumUft2PerDegree} in .NET. */
    public static final EumUnit FT2_PER_DEGREE = define(5216, "feet^2/deg", "ft^2/deg", 3200, 5.322952095935066, 0.0);

    /** Unit 5217, {@code feet^2*sec}; {@code eumUft2Sec} in .NET. */
    public static final EumUnit FT2_SEC = define(5217, "feet^2*sec", "ft^2*s", 5200, 0.09290303999999998, 0.0);

    /** Unit 5300, {@code (mg/l)^(1/2)/day}; {@code eumUmilliGramPerL2OneHalfPerDay} in .NET. */
    public static final EumUnit MILLI_GRAM_PER_L_2_ONE_HALF_PER_DAY =
            define(5300, "(mg/l)^(1/2)/day", "(mg/l)^(1/2)/d", 5300, 3.6600435881578463e-07, 0.0);

    /** Unit 5301, {@code (mg/l)^(1/2)/hour}; {@code eumUmilliGramPerL2OneHalfPerHour} in .NET. */
    public static final EumUnit MILLI_GRAM_PER_L_2_ONE_HALF_PER_HOUR =
            define(5301, "(mg/l)^(1/2)/hour", "(mg/l)^(1/2)/h", 5300, 8.78410461157883e-06, 0.0);

    /** Unit 5400, {@code newton/meter^2}; {@code eumUNewtonPerSqrMeter} in .NET. */
    public static final EumUnit NEWTON_PER_SQR_METER = define(5400, "newton/meter^2", "N/m^2", 5400, 1.0, 0.0);

    /** Unit 5401, {@code kN/meter^2}; {@code eumUkiloNewtonPerSqrMeter} in .NET. */
    public static final EumUnit KILO_NEWTON_PER_SQR_METER = define(5401, "kN/meter^2", "kN/m^2", 5400, 1000.0, 0.0);

    /** Unit 5402, {@code pound/feet/sec^2}; {@code eumUPoundPerFeetPerSec2} in .NET. */
    public static final EumUnit POUND_PER_FEET_PER_SEC2 =
            define(5402, "pound/feet/sec^2", "lb/ft/s^2", 5400, 1.4881639435695542, 0.0);

    /** Unit 5500, {@code newton/meter^3}; {@code eumUNewtonPerM3} in .NET. */
    public static final EumUnit NEWTON_PER_M3 = define(5500, "newton/meter^3", "N/m^3", 5500, 1.0, 0.0);

    /** Unit 5501, {@code kN/meter^3}; {@code eumUkiloNewtonPerM3} in .NET. */
    public static final EumUnit KILO_NEWTON_PER_M3 = define(5501, "kN/meter^3", "kN/m^3", 5500, 1000.0, 0.0);

    /** Unit 5550, {@code kg*meter^2}; {@code eumUkilogramM2} in .NET. */
    public static final EumUnit KILOGRAM_M2 = define(5550, "kg*meter^2", "kg*m^2", 5550, 1.0, 0.0);

    /** Unit 5551, {@code pound*feet^2}; {@code eumUPoundSqrFeet} in .NET. */
    public static final EumUnit POUND_SQR_FEET =
            define(5551, "pound*feet^2", "lb*ft^2", 5550, 0.04214011009380479, 0.0);

    /** Unit 5600, {@code joule}; {@code eumUJoule} in .NET. */
    public static final EumUnit JOULE = define(5600, "joule", "J", 5600, 1.0, 0.0);

    /** Unit 5601, {@code kilojoule}; {@code eumUkiloJoule} in .NET. */
    public static final EumUnit KILO_JOULE = define(5601, "kilojoule", "kJ", 5600, 1000.0, 0.0);

    /** Unit 5602, {@code megajoule}; {@code eumUmegaJoule} in .NET. */
    public static final EumUnit MEGA_JOULE = define(5602, "megajoule", "MJ", 5600, 1000000.0, 0.0);

    /** Unit 5603, {@code gigajoule}; {@code eumUgigaJoule} in .NET. */
    public static final EumUnit GIGA_JOULE = define(5603, "gigajoule", "GJ", 5600, 1000000000.0, 0.0);

    /** Unit 5604, {@code terajoule}; {@code eumUteraJoule} in .NET. */
    public static final EumUnit TERA_JOULE = define(5604, "terajoule", "TJ", 5600, 1000000000000.0, 0.0);

    /** Unit 5605, {@code kilowatt-hour}; {@code eumUKiloWattHour} in .NET. */
    public static final EumUnit KILO_WATT_HOUR = define(5605, "kilowatt-hour", "kWh", 5600, 3600000.0, 0.0);

    /** Unit 5606, {@code watt-second}; {@code eumUWattSecond} in .NET. */
    public static final EumUnit WATT_SECOND = define(5606, "watt-second", "Ws", 5600, 1.0, 0.0);

    /** Unit 5607, {@code petajoule}; {@code eumUpetaJoule} in .NET. */
    public static final EumUnit PETA_JOULE = define(5607, "petajoule", "PJ", 5600, 1000000000000000.0, 0.0);

    /** Unit 5608, {@code exajoule}; {@code eumUexaJoule} in .NET. */
    public static final EumUnit EXA_JOULE = define(5608, "exajoule", "EJ", 5600, 1e+18, 0.0);

    /** Unit 5609, {@code megawatt-hour}; {@code eumUmegaWattHour} in .NET. */
    public static final EumUnit MEGA_WATT_HOUR = define(5609, "megawatt-hour", "MWh", 5600, 3600000000.0, 0.0);

    /** Unit 5610, {@code gigawatt-hour}; {@code eumUgigaWattHour} in .NET. */
    public static final EumUnit GIGA_WATT_HOUR = define(5610, "gigawatt-hour", "GWh", 5600, 3600000000000.0, 0.0);

    /** Unit 5650, {@code per joule}; {@code eumUperJoule} in .NET. */
    public static final EumUnit PER_JOULE = define(5650, "per joule", "/J", 5650, 1.0, 0.0);

    /** Unit 5651, {@code per kJ}; {@code eumUperKiloJoule} in .NET. */
    public static final EumUnit PER_KILO_JOULE = define(5651, "per kJ", "/kJ", 5650, 0.001, 0.0);

    /** Unit 5652, {@code per MJ}; {@code eumUperMegaJoule} in .NET. */
    public static final EumUnit PER_MEGA_JOULE = define(5652, "per MJ", "/MJ", 5650, 1e-06, 0.0);

    /** Unit 5653, {@code per GJ}; {@code eumUperGigaJoule} in .NET. */
    public static final EumUnit PER_GIGA_JOULE = define(5653, "per GJ", "/GJ", 5650, 1e-09, 0.0);

    /** Unit 5654, {@code per TJ}; {@code eumUperTeraJoule} in .NET. */
    public static final EumUnit PER_TERA_JOULE = define(5654, "per TJ", "/TJ", 5650, 1e-12, 0.0);

    /** Unit 5655, {@code per PJ}; {@code eumUperPetaJoule} in .NET. */
    public static final EumUnit PER_PETA_JOULE = define(5655, "per PJ", "/PJ", 5650, 1e-15, 0.0);

    /** Unit 5656, {@code per EJ}; {@code eumUperExaJoule} in .NET. */
    public static final EumUnit PER_EXA_JOULE = define(5656, "per EJ", "/EJ", 5650, 1e-18, 0.0);

    /** Unit 5657, {@code per kWh}; {@code eumUperKiloWattHour} in .NET. */
    public static final EumUnit PER_KILO_WATT_HOUR = define(5657, "per kWh", "/kWh", 5650, 2.7777777777777776e-07, 0.0);

    /** Unit 5658, {@code per Ws}; {@code eumUperWattSecond} in .NET. */
    public static final EumUnit PER_WATT_SECOND = define(5658, "per Ws", "/Ws", 5650, 1.0, 0.0);

    /** Unit 5659, {@code per MWh}; {@code eumUperMegaWattHour} in .NET. */
    public static final EumUnit PER_MEGA_WATT_HOUR = define(5659, "per MWh", "/MWh", 5650, 2.7777777777777777e-10, 0.0);

    /** Unit 5660, {@code per GWh}; {@code eumUperGigaWattHour} in .NET. */
    public static final EumUnit PER_GIGA_WATT_HOUR = define(5660, "per GWh", "/GWh", 5650, 2.777777777777778e-13, 0.0);

    /** Unit 5700, {@code kJ/meter^2/hour}; {@code eumUkiloJoulePerM2PerHour} in .NET. */
    public static final EumUnit KILO_JOULE_PER_M2_PER_HOUR =
            define(5700, "kJ/meter^2/hour", "kJ/m^2/h", 5700, 0.2777777777777778, 0.0);

    /** Unit 5701, {@code kJ/meter^2/day}; {@code eumUkiloJoulePerM2PerDay} in .NET. */
    public static final EumUnit KILO_JOULE_PER_M2_PER_DAY =
            define(5701, "kJ/meter^2/day", "kJ/m^2/d", 5700, 0.011574074074074073, 0.0);

    /** Unit 5702, {@code MJ/meter^2/day}; {@code eumUmegaJoulePerM2PerDay} in .NET. */
    public static final EumUnit MEGA_JOULE_PER_M2_PER_DAY =
            define(5702, "MJ/meter^2/day", "MJ/m^2/d", 5700, 11.574074074074074, 0.0);

    /** Unit 5703, {@code joule/meter^2/day}; {@code eumUJoulePerM2PerDay} in .NET. */
    public static final EumUnit JOULE_PER_M2_PER_DAY =
            define(5703, "joule/meter^2/day", "J/m^2/d", 5700, 1.1574074074074073e-05, 0.0);

    /** Unit 5710, {@code mm/(kJ/meter^2)}; {@code eumUm2mmPerKiloJoule} in .NET. */
    public static final EumUnit M2_MM_PER_KILO_JOULE = define(5710, "mm/(kJ/meter^2)", "mm/(kJ/m^2)", 5710, 1e-06, 0.0);

    /** Unit 5711, {@code mm/(MJ/meter^2)}; {@code eumUm2mmPerMegaJoule} in .NET. */
    public static final EumUnit M2_MM_PER_MEGA_JOULE = define(5711, "mm/(MJ/meter^2)", "mm/(MJ/m^2)", 5710, 1e-09, 0.0);

    /** Unit 5800, {@code mm/deg C/day}; {@code eumUMilliMeterPerDegreeCelsiusPerDay} in .NET. */
    public static final EumUnit MILLI_METER_PER_DEGREE_CELSIUS_PER_DAY =
            define(5800, "mm/deg C/day", "mm/deg C/d", 5800, 1.1574074074074074e-08, 0.0);

    /** Unit 5801, {@code mm/deg C/hour}; {@code eumUMilliMeterPerDegreeCelsiusPerHour} in .NET. */
    public static final EumUnit MILLI_METER_PER_DEGREE_CELSIUS_PER_HOUR =
            define(5801, "mm/deg C/hour", "mm/deg C/h", 5800, 2.7777777777777776e-07, 0.0);

    /** Unit 5802, {@code inch/deg F/day}; {@code eumUInchPerDegreeFahrenheitPerDay} in .NET. */
    public static final EumUnit INCH_PER_DEGREE_FAHRENHEIT_PER_DAY =
            define(5802, "inch/deg F/day", "in/deg F/d", 5800, 5.291666666666666e-07, 0.0);

    /** Unit 5803, {@code inch/deg F/hour}; {@code eumUInchPerDegreeFahrenheitPerHour} in .NET. */
    public static final EumUnit INCH_PER_DEGREE_FAHRENHEIT_PER_HOUR =
            define(5803, "inch/deg F/hour", "in/deg F/h", 5800, 1.2699999999999999e-05, 0.0);

    /** Unit 5900, {@code /deg C/day}; {@code eumUPerDegreeCelsiusPerDay} in .NET. */
    public static final EumUnit PER_DEGREE_CELSIUS_PER_DAY =
            define(5900, "/deg C/day", "/deg C/d", 5900, 1.1574074074074073e-05, 0.0);

    /** Unit 5901, {@code /deg C/hour}; {@code eumUPerDegreeCelsiusPerHour} in .NET. */
    public static final EumUnit PER_DEGREE_CELSIUS_PER_HOUR =
            define(5901, "/deg C/hour", "/deg C/h", 5900, 0.0002777777777777778, 0.0);

    /** Unit 5902, {@code /deg F/day}; {@code eumUPerDegreeFahrenheitPerDay} in .NET. */
    public static final EumUnit PER_DEGREE_FAHRENHEIT_PER_DAY =
            define(5902, "/deg F/day", "/deg F/d", 5900, 2.0833333333333333e-05, 0.0);

    /** Unit 5903, {@code /deg F/hour}; {@code eumUPerDegreeFahrenheitPerHour} in .NET. */
    public static final EumUnit PER_DEGREE_FAHRENHEIT_PER_HOUR =
            define(5903, "/deg F/hour", "/deg F/h", 5900, 0.0004999999999999999, 0.0);

    /** Unit 6000, {@code deg C/100meter}; {@code eumUDegreeCelsiusPer100meter} in .NET. */
    public static final EumUnit DEGREE_CELSIUS_PER_100_METER =
            define(6000, "deg C/100meter", "deg C/100m", 6000, 0.01, 0.0);

    /** Unit 6001, {@code deg C/100feet}; {@code eumUDegreeCelsiusPer100feet} in .NET. */
    public static final EumUnit DEGREE_CELSIUS_PER_100_FEET =
            define(6001, "deg C/100feet", "deg C/100ft", 6000, 0.03280839895013124, 0.0);

    /** Unit 6002, {@code deg F/100meter}; {@code eumUDegreeFahrenheitPer100meter} in .NET. */
    public static final EumUnit DEGREE_FAHRENHEIT_PER_100_METER =
            define(6002, "deg F/100meter", "deg F/100m", 6000, 0.005555555555555556, 0.0);

    /** Unit 6003, {@code deg F/100feet}; {@code eumUDegreeFahrenheitPer100feet} in .NET. */
    public static final EumUnit DEGREE_FAHRENHEIT_PER_100_FEET =
            define(6003, "deg F/100feet", "deg F/100ft", 6000, 0.018226888305628467, 0.0);

    /** Unit 6100, {@code pascal}; {@code eumUPascal} in .NET. */
    public static final EumUnit PASCAL = define(6100, "pascal", "Pa", 5400, 1.0, 0.0);

    /** Unit 6101, {@code hectopascal}; {@code eumUhectoPascal} in .NET. */
    public static final EumUnit HECTO_PASCAL = define(6101, "hectopascal", "hPa", 5400, 100.0, 0.0);

    /** Unit 6102, {@code kilopascal}; {@code eumUkiloPascal} in .NET. */
    public static final EumUnit KILO_PASCAL = define(6102, "kilopascal", "kPa", 5400, 1000.0, 0.0);

    /** Unit 6103, {@code psi}; {@code eumUpsi} in .NET. */
    public static final EumUnit PSI = define(6103, "psi", "psi", 5400, 6894.757293168361, 0.0);

    /** Unit 6104, {@code megapascal}; {@code eumUMegaPascal} in .NET. */
    public static final EumUnit MEGA_PASCAL = define(6104, "megapascal", "MPa", 5400, 1000000.0, 0.0);

    /** Unit 6105, {@code Metres of Water}; {@code eumUMetresOfWater} in .NET. */
    public static final EumUnit METRES_OF_WATER = define(6105, "Metres of Water", "m", 5400, 9806.65, 0.0);

    /** Unit 6106, {@code Feet of Water}; {@code eumUFeetOfWater} in .NET. */
    public static final EumUnit FEET_OF_WATER = define(6106, "Feet of Water", "ft", 5400, 2989.0669199999993, 0.0);

    /** Unit 6107, {@code bar}; {@code eumUBar} in .NET. */
    public static final EumUnit BAR = define(6107, "bar", "bar", 5400, 100000.0, 0.0);

    /** Unit 6108, {@code millibar}; {@code eumUmilliBar} in .NET. */
    public static final EumUnit MILLI_BAR = define(6108, "millibar", "mbar", 5400, 100.0, 0.0);

    /** Unit 6109, {@code micropascal}; {@code eumUmicroPascal} in .NET. */
    public static final EumUnit MICRO_PASCAL = define(6109, "micropascal", "mu-Pa", 5400, 1e-06, 0.0);

    /** Unit 6110, {@code decibar}; {@code eumUdeciBar} in .NET. */
    public static final EumUnit DECI_BAR = define(6110, "decibar", "dbar", 5400, 10000.0, 0.0);

    /** Unit 6150, {@code dB re 1 mu-Pa^2*sec}; {@code eumUdB_re_1muPa2second} in .NET. */
    public static final EumUnit DB_RE_1_MU_PA2_SECOND =
            define(6150, "dB re 1 mu-Pa^2*sec", "dB re 1 mu-Pa^2*s", 6150, 1e-12, 0.0);

    /** Unit 6160, {@code dB/lambda}; {@code eumUdBperLambda} in .NET. */
    public static final EumUnit DB_PER_LAMBDA = define(6160, "dB/lambda", "dB/lambda", 2400, 1.0, 0.0);

    /** Unit 6200, {@code PSU}; {@code eumUPSU} in .NET. */
    public static final EumUnit PSU = define(6200, "PSU", "PSU", 2400, 1.0, 0.0);

    /** Unit 6300, {@code PSU*meter^3/sec}; {@code eumUPSUM3PerSec} in .NET. */
    public static final EumUnit PSU_M3_PER_SEC = define(6300, "PSU*meter^3/sec", "PSU*m^3/s", 1800, 1.0, 0.0);

    /** Unit 6301, {@code deg C*meter^3/sec}; {@code eumUDegreeCelsiusM3PerSec} in .NET. */
    public static final EumUnit DEGREE_CELSIUS_M3_PER_SEC =
            define(6301, "deg C*meter^3/sec", "deg C*m^3/s", 6301, 1.0, 0.0);

    /** Unit 6302, {@code meter^3/sec}; {@code eumUConcNonDimM3PerSec} in .NET. */
    public static final EumUnit CONC_NON_DIM_M3_PER_SEC = define(6302, "meter^3/sec", "m^3/s", 1800, 1.0, 0.0);

    /** Unit 6303, {@code PSU*feet^3/sec}; {@code eumUPSUft3PerSec} in .NET. */
    public static final EumUnit PSU_FT3_PER_SEC =
            define(6303, "PSU*feet^3/sec", "PSU*ft^3/s", 1800, 0.02831684659199999, 0.0);

    /** Unit 6304, {@code deg F*feet^3/sec}; {@code eumUDegreeFahrenheitFt3PerSec} in .NET. */
    public static final EumUnit DEGREE_FAHRENHEIT_FT3_PER_SEC =
            define(6304, "deg F*feet^3/sec", "deg F*ft^3/s", 6301, 0.015731581439999996, 0.0);

    /** Unit 6400, {@code meter^2/sec^2}; {@code eumUm2PerSec2} in .NET. */
    public static final EumUnit M2_PER_SEC2 = define(6400, "meter^2/sec^2", "m^2/s^2", 4720, 1.0, 0.0);

    /** Unit 6401, {@code meter^2/sec^3}; {@code eumUm2PerSec3} in .NET. */
    public static final EumUnit M2_PER_SEC3 = define(6401, "meter^2/sec^3", "m^2/s^3", 6401, 1.0, 0.0);

    /** Unit 6402, {@code feet^2/sec^3}; {@code eumUft2PerSec3} in .NET. */
    public static final EumUnit FT2_PER_SEC3 = define(6402, "feet^2/sec^3", "ft^2/s^3", 6401, 0.09290303999999998, 0.0);

    /** Unit 6403, {@code meter^2/sec^3/rad}; {@code eumUm2PerSec3PerRad} in .NET. */
    public static final EumUnit M2_PER_SEC3_PER_RAD = define(6403, "meter^2/sec^3/rad", "m^2/s^3/rad", 6401, 1.0, 0.0);

    /** Unit 6404, {@code feet^2/sec^3/rad}; {@code eumUft2PerSec3PerRad} in .NET. */
    public static final EumUnit FT2_PER_SEC3_PER_RAD =
            define(6404, "feet^2/sec^3/rad", "ft^2/s^3/rad", 6401, 0.09290303999999998, 0.0);

    /** Unit 6500, {@code joule/kg}; {@code eumUJoulePerKilogram} in .NET. */
    public static final EumUnit JOULE_PER_KILOGRAM = define(6500, "joule/kg", "J/kg", 4720, 1.0, 0.0);

    /** Unit 6600, {@code watt/meter^2}; {@code eumUWattPerM2} in .NET. */
    public static final EumUnit WATT_PER_M2 = define(6600, "watt/meter^2", "W/m^2", 5700, 1.0, 0.0);

    /** Unit 6700, {@code joule*kg/deg K}; {@code eumUJouleKilogramPerKelvin} in .NET. */
    public static final EumUnit JOULE_KILOGRAM_PER_KELVIN =
            define(6700, "joule*kg/deg K", "J*kg/deg K", 6700, 1.0, 0.0);

    /** Unit 6800, {@code meter^3/sec^2}; {@code eumUm3PerSec2} in .NET. */
    public static final EumUnit M3_PER_SEC2 = define(6800, "meter^3/sec^2", "m^3/s^2", 5100, 1.0, 0.0);

    /** Unit 6801, {@code feet^3/sec^2}; {@code eumUft3PerSec2} in .NET. */
    public static final EumUnit FT3_PER_SEC2 = define(6801, "feet^3/sec^2", "ft^3/s^2", 5100, 0.02831684659199999, 0.0);

    /** Unit 6802, {@code AFD/sec}; {@code eumUAcreFeetPerDayPerSecond} in .NET. */
    public static final EumUnit ACRE_FEET_PER_DAY_PER_SECOND =
            define(6802, "AFD/sec", "AFD/s", 5100, 0.014276410156799995, 0.0);

    /** Unit 6803, {@code IMGD/sec}; {@code eumUMillionGalUKPerDayPerSecond} in .NET. */
    public static final EumUnit MILLION_GAL_UK_PER_DAY_PER_SECOND =
            define(6803, "IMGD/sec", "IMGD/s", 5100, 0.05261674768518518, 0.0);

    /** Unit 6804, {@code MGD/sec}; {@code eumUMillionGalPerDayPerSecond} in .NET. */
    public static final EumUnit MILLION_GAL_PER_DAY_PER_SECOND =
            define(6804, "MGD/sec", "MGD/s", 5100, 0.043812636574074075, 0.0);

    /** Unit 6805, {@code GPM/sec}; {@code eumUGalPerMinutePerSecond} in .NET. */
    public static final EumUnit GAL_PER_MINUTE_PER_SECOND =
            define(6805, "GPM/sec", "GPM/s", 5100, 6.309019666666667e-05, 0.0);

    /** Unit 6806, {@code meter^3/day/sec}; {@code eumUCubicMeterPerDayPerSecond} in .NET. */
    public static final EumUnit CUBIC_METER_PER_DAY_PER_SECOND =
            define(6806, "meter^3/day/sec", "m^3/d/s", 5100, 1.1574074074074073e-05, 0.0);

    /** Unit 6807, {@code meter^3/hour/sec}; {@code eumUCubicMeterPerHourPerSecond} in .NET. */
    public static final EumUnit CUBIC_METER_PER_HOUR_PER_SECOND =
            define(6807, "meter^3/hour/sec", "m^3/h/s", 5100, 0.0002777777777777778, 0.0);

    /** Unit 6808, {@code Ml/day/sec}; {@code eumUMillionLiterPerDayPerSecond} in .NET. */
    public static final EumUnit MILLION_LITER_PER_DAY_PER_SECOND =
            define(6808, "Ml/day/sec", "Ml/d/s", 5100, 0.011574074074074073, 0.0);

    /** Unit 6809, {@code liter/min/sec}; {@code eumULiterPerMinutePerSecond} in .NET. */
    public static final EumUnit LITER_PER_MINUTE_PER_SECOND =
            define(6809, "liter/min/sec", "l/min/s", 5100, 1.6666666666666667e-05, 0.0);

    /** Unit 6810, {@code liter/sec^2}; {@code eumULiterPerSecondSquare} in .NET. */
    public static final EumUnit LITER_PER_SECOND_SQUARE = define(6810, "liter/sec^2", "l/s^2", 5100, 0.001, 0.0);

    /** Unit 6900, {@code meter^3/gram}; {@code eumUm3Pergram} in .NET. */
    public static final EumUnit M3_PER_GRAM = define(6900, "meter^3/gram", "m^3/g", 6900, 1000.0, 0.0);

    /** Unit 6901, {@code liter/gram}; {@code eumULiterPergram} in .NET. */
    public static final EumUnit LITER_PER_GRAM = define(6901, "liter/gram", "l/g", 6900, 1.0, 0.0);

    /** Unit 6902, {@code meter^3/mg}; {@code eumUm3PerMilligram} in .NET. */
    public static final EumUnit M3_PER_MILLIGRAM = define(6902, "meter^3/mg", "m^3/mg", 6900, 1000000.0, 0.0);

    /** Unit 6903, {@code meter^3/mu-g}; {@code eumUm3PerMicrogram} in .NET. */
    public static final EumUnit M3_PER_MICROGRAM =
            define(6903, "meter^3/mu-g", "m^3/mu-g", 6900, 999999999.9999999, 0.0);

    /** Unit 7000, {@code newton}; {@code eumUNewton} in .NET. */
    public static final EumUnit NEWTON = define(7000, "newton", "N", 7000, 1.0, 0.0);

    /** Unit 7001, {@code kilonewton}; {@code eumUkiloNewton} in .NET. */
    public static final EumUnit KILO_NEWTON = define(7001, "kilonewton", "kN", 7000, 1000.0, 0.0);

    /** Unit 7002, {@code meganewton}; {@code eumUmegaNewton} in .NET. */
    public static final EumUnit MEGA_NEWTON = define(7002, "meganewton", "MN", 7000, 1000000.0, 0.0);

    /** Unit 7003, {@code millinewton}; {@code eumUmilliNewton} in .NET. */
    public static final EumUnit MILLI_NEWTON = define(7003, "millinewton", "mN", 7000, 0.001, 0.0);

    /** Unit 7050, {@code kg*meter}; {@code eumUkilogramMeter} in .NET. */
    public static final EumUnit KILOGRAM_METER = define(7050, "kg*meter", "kg*m", 7050, 1.0, 0.0);

    /** Unit 7060, {@code kg*meter^2}; {@code eumUkilogramMeter2} in .NET. */
    public static final EumUnit KILOGRAM_METER2 = define(7060, "kg*meter^2", "kg*m^2", 5550, 1.0, 0.0);

    /** Unit 7070, {@code kg*meter/sec}; {@code eumUkilogramMeterPerSecond} in .NET. */
    public static final EumUnit KILOGRAM_METER_PER_SECOND = define(7070, "kg*meter/sec", "kg*m/s", 7070, 1.0, 0.0);

    /** Unit 7080, {@code kg*meter^2/sec}; {@code eumUkilogramMeter2PerSecond} in .NET. */
    public static final EumUnit KILOGRAM_METER2_PER_SECOND = define(7080, "kg*meter^2/sec", "kg*m^2/s", 7080, 1.0, 0.0);

    /** Unit 7100, {@code meter^2/hertz}; {@code eumUm2PerHertz} in .NET. */
    public static final EumUnit M2_PER_HERTZ = define(7100, "meter^2/hertz", "m^2/Hz", 5200, 1.0, 0.0);

    /** Unit 7101, {@code meter^2/hertz/deg}; {@code eumUm2PerHertzPerDegree} in .NET. */
    public static final EumUnit M2_PER_HERTZ_PER_DEGREE =
            define(7101, "meter^2/hertz/deg", "m^2/Hz/deg", 5200, 57.29577951308232, 0.0);

    /** Unit 7102, {@code meter^2/hertz/rad}; {@code eumUm2PerHertzPerRadian} in .NET. */
    public static final EumUnit M2_PER_HERTZ_PER_RADIAN =
            define(7102, "meter^2/hertz/rad", "m^2/Hz/rad", 5200, 1.0, 0.0);

    /** Unit 7103, {@code feet^2/hertz}; {@code eumUft2PerHertz} in .NET. */
    public static final EumUnit FT2_PER_HERTZ = define(7103, "feet^2/hertz", "ft^2/Hz", 5200, 0.09290303999999998, 0.0);

    /** Unit 7104, {@code feet^2/hertz/deg}; {@code eumUft2PerHertzPerDegree} in .NET. */
    public static final EumUnit FT2_PER_HERTZ_PER_DEGREE =
            define(7104, "feet^2/hertz/deg", "ft^2/Hz/deg", 5200, 5.322952095935066, 0.0);

    /** Unit 7105, {@code feet^2/hertz/rad}; {@code eumUft2PerHertzPerRadian} in .NET. */
    public static final EumUnit FT2_PER_HERTZ_PER_RADIAN =
            define(7105, "feet^2/hertz/rad", "ft^2/Hz/rad", 5200, 0.09290303999999998, 0.0);

    /** Unit 7200, {@code meter^2/hertz^2}; {@code eumUm2PerHertz2} in .NET. */
    public static final EumUnit M2_PER_HERTZ2 = define(7200, "meter^2/hertz^2", "m^2/Hz^2", 5204, 1.0, 0.0);

    /** Unit 7201, {@code meter^2/hertz^2/deg}; {@code eumUm2PerHertz2PerDegree} in .NET. */
    public static final EumUnit M2_PER_HERTZ2_PER_DEGREE =
            define(7201, "meter^2/hertz^2/deg", "m^2/Hz^2/deg", 5204, 57.29577951308232, 0.0);

    /** Unit 7202, {@code meter^2/hertz^2/rad}; {@code eumUm2PerHertz2PerRadian} in .NET. */
    public static final EumUnit M2_PER_HERTZ2_PER_RADIAN =
            define(7202, "meter^2/hertz^2/rad", "m^2/Hz^2/rad", 5204, 1.0, 0.0);

    /** Unit 7500, {@code liter/sec/meter}; {@code eumUliterPerSecPerMeter} in .NET. */
    public static final EumUnit LITER_PER_SEC_PER_METER =
            define(7500, "liter/sec/meter", "l/s/m", 7500, 1.0197162129779283e-07, 0.0);

    /** Unit 7501, {@code liter/min/meter}; {@code eumUliterPerMinPerMeter} in .NET. */
    public static final EumUnit LITER_PER_MIN_PER_METER =
            define(7501, "liter/min/meter", "l/min/m", 7500, 1.6995270216298806e-09, 0.0);

    /** Unit 7502, {@code Ml/day/meter}; {@code eumUMegaLiterPerDayPerMeter} in .NET. */
    public static final EumUnit MEGA_LITER_PER_DAY_PER_METER =
            define(7502, "Ml/day/meter", "Ml/d/m", 7500, 1.1802270983540837e-06, 0.0);

    /** Unit 7503, {@code meter^3/hour/meter}; {@code eumUm3PerHourPerMeter} in .NET. */
    public static final EumUnit M3_PER_HOUR_PER_METER =
            define(7503, "meter^3/hour/meter", "m^3/h/m", 7500, 2.8325450360498008e-08, 0.0);

    /** Unit 7504, {@code meter^3/day/meter}; {@code eumUm3PerDayPerMeter} in .NET. */
    public static final EumUnit M3_PER_DAY_PER_METER =
            define(7504, "meter^3/day/meter", "m^3/d/m", 7500, 1.1802270983540835e-09, 0.0);

    /** Unit 7505, {@code feet^3/sec/psi}; {@code eumUft3PerSecPerPsi} in .NET. */
    public static final EumUnit FT3_PER_SEC_PER_PSI =
            define(7505, "feet^3/sec/psi", "ft^3/s/psi", 7500, 4.107011369357063e-06, 0.0);

    /** Unit 7506, {@code gallon/min/psi}; {@code eumUgallonPerMinPerPsi} in .NET. */
    public static final EumUnit GALLON_PER_MIN_PER_PSI =
            define(7506, "gallon/min/psi", "gal/min/psi", 7500, 9.150459397487322e-09, 0.0);

    /** Unit 7507, {@code Mgal/day/psi}; {@code eumUMgalPerDayPerPsi} in .NET. */
    public static final EumUnit MGAL_PER_DAY_PER_PSI =
            define(7507, "Mgal/day/psi", "Mgal/d/psi", 7500, 6.354485692699528e-06, 0.0);

    /** Unit 7508, {@code MgalUK/day/psi}; {@code eumUMgalUKPerDayPerPsi} in .NET. */
    public static final EumUnit MGAL_UK_PER_DAY_PER_PSI =
            define(7508, "MgalUK/day/psi", "MgalUK/d/psi", 7500, 7.631414050980482e-06, 0.0);

    /** Unit 7509, {@code acre-feet/day/psi}; {@code eumUacftPerDayPerPsi} in .NET. */
    public static final EumUnit ACFT_PER_DAY_PER_PSI =
            define(7509, "acre-feet/day/psi", "ac-ft/d/psi", 7500, 2.0706182320508527e-06, 0.0);

    /** Unit 7510, {@code meter^3/hour/bar}; {@code eumUm3PerHourPerBar} in .NET. */
    public static final EumUnit M3_PER_HOUR_PER_BAR =
            define(7510, "meter^3/hour/bar", "m^3/h/bar", 7500, 2.777777777777778e-09, 0.0);

    /** Unit 8100, {@code kg/sec^2}; {@code eumUKilogramPerS2} in .NET. */
    public static final EumUnit KILOGRAM_PER_S2 = define(8100, "kg/sec^2", "kg/s^2", 8100, 1.0, 0.0);

    /** Unit 9100, {@code meter^2/kg}; {@code eumUm2Perkilogram} in .NET. */
    public static final EumUnit M2_PER_KILOGRAM = define(9100, "meter^2/kg", "m^2/kg", 9100, 1.0, 0.0);

    /** Unit 9200, {@code /meter/sec}; {@code eumUPerMeterPerSecond} in .NET. */
    public static final EumUnit PER_METER_PER_SECOND = define(9200, "/meter/sec", "/m/s", 9200, 1.0, 0.0);

    /** Unit 9201, {@code meter/sec/ha}; {@code eumUMeterPerSecondPerHectar} in .NET. */
    public static final EumUnit METER_PER_SECOND_PER_HECTAR = define(9201, "meter/sec/ha", "m/s/ha", 9200, 0.0001, 0.0);

    /** Unit 9202, {@code feet/sec/acre}; {@code eumUFeetPerSecondPerAcre} in .NET. */
    public static final EumUnit FEET_PER_SECOND_PER_ACRE =
            define(9202, "feet/sec/acre", "ft/s/ac", 9200, 7.531772027119201e-05, 0.0);

    /** Unit 9300, {@code per meter^2}; {@code eumUPerSquareMeter} in .NET. */
    public static final EumUnit PER_SQUARE_METER = define(9300, "per meter^2", "/m^2", 9300, 1.0, 0.0);

    /** Unit 9301, {@code per acre}; {@code eumUPerAcre} in .NET. */
    public static final EumUnit PER_ACRE = define(9301, "per acre", "/ac", 9300, 0.00024710538146716543, 0.0);

    /** Unit 9302, {@code per hectare}; {@code eumUPerHectar} in .NET. */
    public static final EumUnit PER_HECTAR = define(9302, "per hectare", "/ha", 9300, 0.0001, 0.0);

    /** Unit 9303, {@code per km^2}; {@code eumUperKm2} in .NET. */
    public static final EumUnit PER_KM2 = define(9303, "per km^2", "/km^2", 9300, 1e-06, 0.0);

    /** Unit 9350, {@code per meter^3}; {@code eumUPerCubicMeter} in .NET. */
    public static final EumUnit PER_CUBIC_METER = define(9350, "per meter^3", "/m^3", 3000, 1.0, 0.0);

    /** Unit 9351, {@code per meter^3}; {@code eumUCurrencyPerCubicMeter} in .NET. */
    public static final EumUnit CURRENCY_PER_CUBIC_METER = define(9351, "per meter^3", "/m^3", 3000, 1.0, 0.0);

    /** Unit 9352, {@code per feet^3}; {@code eumUCurrencyPerCubicFeet} in .NET. */
    public static final EumUnit CURRENCY_PER_CUBIC_FEET =
            define(9352, "per feet^3", "/ft^3", 3000, 35.3146667214886, 0.0);

    /** Unit 9400, {@code meter^2/sec}; {@code eumUSquareMeterPerSecond} in .NET. */
    public static final EumUnit SQUARE_METER_PER_SECOND = define(9400, "meter^2/sec", "m^2/s", 4700, 1.0, 0.0);

    /** Unit 9401, {@code feet^2/sec}; {@code eumUSquareFeetPerSecond} in .NET. */
    public static final EumUnit SQUARE_FEET_PER_SECOND =
            define(9401, "feet^2/sec", "ft^2/s", 4700, 0.09290303999999998, 0.0);

    /** Unit 9600, {@code per watt}; {@code eumUPerWatt} in .NET. */
    public static final EumUnit PER_WATT = define(9600, "per watt", "/W", 9600, 1.0, 0.0);

    /** Unit 9700, {@code newton meter}; {@code eumUNewtonMeter} in .NET. */
    public static final EumUnit NEWTON_METER = define(9700, "newton meter", "N*m", 5600, 1.0, 0.0);

    /** Unit 9701, {@code kilonewton meter}; {@code eumUkiloNewtonMeter} in .NET. */
    public static final EumUnit KILO_NEWTON_METER = define(9701, "kilonewton meter", "kNm", 5600, 1000.0, 0.0);

    /** Unit 9702, {@code meganewton meter}; {@code eumUmegaNewtonMeter} in .NET. */
    public static final EumUnit MEGA_NEWTON_METER = define(9702, "meganewton meter", "MNm", 5600, 1000000.0, 0.0);

    /** Unit 9703, {@code newton millimeter}; {@code eumUNewtonMillimeter} in .NET. */
    public static final EumUnit NEWTON_MILLIMETER = define(9703, "newton millimeter", "Nmm", 5600, 0.001, 0.0);

    /** Unit 9800, {@code newton meter second}; {@code eumUNewtonMeterSecond} in .NET. */
    public static final EumUnit NEWTON_METER_SECOND = define(9800, "newton meter second", "N*m*s", 7080, 1.0, 0.0);

    /** Unit 9900, {@code newton/meter/sec}; {@code eumUNewtonPerMeterPerSecond} in .NET. */
    public static final EumUnit NEWTON_PER_METER_PER_SECOND = define(9900, "newton/meter/sec", "N/m/s", 5700, 1.0, 0.0);

    /** Unit 12000, {@code mole}; {@code eumUmole} in .NET. */
    public static final EumUnit MOLE = define(12000, "mole", "mol", 12000, 1.0, 0.0);

    /** Unit 12001, {@code millimole}; {@code eumUmillimole} in .NET. */
    public static final EumUnit MILLIMOLE = define(12001, "millimole", "mmol", 12000, 0.001, 0.0);

    /** Unit 12002, {@code micromole}; {@code eumUmicromole} in .NET. */
    public static final EumUnit MICROMOLE = define(12002, "micromole", "mu-mol", 12000, 1e-06, 0.0);

    /** Unit 12003, {@code nanomole}; {@code eumUnanomole} in .NET. */
    public static final EumUnit NANOMOLE = define(12003, "nanomole", "nmol", 12000, 1e-09, 0.0);

    /** Unit 12020, {@code mole/liter}; {@code eumUmolePerLiter} in .NET. */
    public static final EumUnit MOLE_PER_LITER = define(12020, "mole/liter", "mol/l", 12020, 1000.0, 0.0);

    /** Unit 12021, {@code mmol/liter}; {@code eumUmillimolePerLiter} in .NET. */
    public static final EumUnit MILLIMOLE_PER_LITER = define(12021, "mmol/liter", "mmol/l", 12020, 1.0, 0.0);

    /** Unit 12022, {@code mu-mol/liter}; {@code eumUmicromolePerLiter} in .NET. */
    public static final EumUnit MICROMOLE_PER_LITER = define(12022, "mu-mol/liter", "mu-mol/l", 12020, 0.001, 0.0);

    /** Unit 12023, {@code nmol/liter}; {@code eumUnanomolePerLiter} in .NET. */
    public static final EumUnit NANOMOLE_PER_LITER = define(12023, "nmol/liter", "nmol/l", 12020, 1e-06, 0.0);

    /** Unit 12024, {@code mole/meter^3}; {@code eumUmolePerM3} in .NET. */
    public static final EumUnit MOLE_PER_M3 = define(12024, "mole/meter^3", "mol/m^3", 12020, 1.0, 0.0);

    /** Unit 12025, {@code mmol/meter^3}; {@code eumUmillimolePerM3} in .NET. */
    public static final EumUnit MILLIMOLE_PER_M3 = define(12025, "mmol/meter^3", "mmol/m^3", 12020, 0.001, 0.0);

    /** Unit 12026, {@code mu-mol/meter^3}; {@code eumUmicromolePerM3} in .NET. */
    public static final EumUnit MICROMOLE_PER_M3 = define(12026, "mu-mol/meter^3", "mu-mol/m^3", 12020, 1e-06, 0.0);

    /** Unit 12040, {@code mole/kg}; {@code eumUmolePerKilogram} in .NET. */
    public static final EumUnit MOLE_PER_KILOGRAM = define(12040, "mole/kg", "mol/kg", 12040, 1.0, 0.0);

    /** Unit 12041, {@code mmol/kg}; {@code eumUmillimolePerKilogram} in .NET. */
    public static final EumUnit MILLIMOLE_PER_KILOGRAM = define(12041, "mmol/kg", "mmol/kg", 12040, 0.001, 0.0);

    /** Unit 12042, {@code mu-mol/kg}; {@code eumUmicromolePerKilogram} in .NET. */
    public static final EumUnit MICROMOLE_PER_KILOGRAM = define(12042, "mu-mol/kg", "mu-mol/kg", 12040, 1e-06, 0.0);

    /** Unit 12043, {@code nmol/kg}; {@code eumUnanomolePerKilogram} in .NET. */
    public static final EumUnit NANOMOLE_PER_KILOGRAM = define(12043, "nmol/kg", "nmol/kg", 12040, 1e-09, 0.0);

    /** Unit 12060, {@code mole/meter^2}; {@code eumUmolePerM2} in .NET. */
    public static final EumUnit MOLE_PER_M2 = define(12060, "mole/meter^2", "mol/m^2", 12060, 1.0, 0.0);

    /** Unit 12061, {@code mmol/meter^2}; {@code eumUmillimolePerM2} in .NET. */
    public static final EumUnit MILLIMOLE_PER_M2 = define(12061, "mmol/meter^2", "mmol/m^2", 12060, 0.001, 0.0);

    /** Unit 12062, {@code mu-mol/meter^2}; {@code eumUmicromolePerM2} in .NET. */
    public static final EumUnit MICROMOLE_PER_M2 = define(12062, "mu-mol/meter^2", "mu-mol/m^2", 12060, 1e-06, 0.0);

    /** Unit 12063, {@code nmol/meter^2}; {@code eumUnanomolePerM2} in .NET. */
    public static final EumUnit NANOMOLE_PER_M2 = define(12063, "nmol/meter^2", "nmol/m^2", 12060, 1e-09, 0.0);

    /** Unit 99000, {@code ()}; {@code eumUOnePerOne} in .NET. */
    public static final EumUnit ONE_PER_ONE = define(99000, "()", "()", 2400, 1.0, 0.0);

    /** Unit 99001, {@code percent}; {@code eumUPerCent} in .NET. */
    public static final EumUnit PER_CENT = define(99001, "percent", "%", 2400, 0.01, 0.0);

    /** Unit 99002, {@code per thousand}; {@code eumUPerThousand} in .NET. */
    public static final EumUnit PER_THOUSAND = define(99002, "per thousand", "o/oo", 2400, 0.001, 0.0);

    /** Unit 99003, {@code hours/day}; {@code eumUHoursPerDay} in .NET. */
    public static final EumUnit HOURS_PER_DAY = define(99003, "hours/day", "(h/d)", 2400, 0.041666666666666664, 0.0);

    /** Unit 99004, {@code person}; {@code eumUPerson} in .NET. */
    public static final EumUnit PERSON = define(99004, "person", "person", 2400, 1.0, 0.0);

    /** Unit 99005, {@code gram/gram}; {@code eumUGramPerGram} in .NET. */
    public static final EumUnit GRAM_PER_GRAM = define(99005, "gram/gram", "g/g", 2400, 1.0, 0.0);

    /** Unit 99006, {@code gram/kg}; {@code eumUGramPerKilogram} in .NET. */
    public static final EumUnit GRAM_PER_KILOGRAM = define(99006, "gram/kg", "g/kg", 2400, 0.001, 0.0);

    /** Unit 99007, {@code mg/gram}; {@code eumUMilligramPerGram} in .NET. */
    public static final EumUnit MILLIGRAM_PER_GRAM = define(99007, "mg/gram", "mg/g", 2400, 0.001, 0.0);

    /** Unit 99008, {@code mg/kg}; {@code eumUMilligramPerKilogram} in .NET. */
    public static final EumUnit MILLIGRAM_PER_KILOGRAM = define(99008, "mg/kg", "mg/kg", 2400, 1e-06, 0.0);

    /** Unit 99009, {@code mu-g/gram}; {@code eumUMicrogramPerGram} in .NET. */
    public static final EumUnit MICROGRAM_PER_GRAM = define(99009, "mu-g/gram", "mu-g/g", 2400, 1e-06, 0.0);

    /** Unit 99010, {@code kg/kg}; {@code eumUKilogramPerKilogram} in .NET. */
    public static final EumUnit KILOGRAM_PER_KILOGRAM = define(99010, "kg/kg", "kg/kg", 2400, 1.0, 0.0);

    /** Unit 99011, {@code meter^3/meter^3}; {@code eumUM3PerM3} in .NET. */
    public static final EumUnit M3_PER_M3 = define(99011, "meter^3/meter^3", "m^3/m^3", 2400, 1.0, 0.0);

    /** Unit 99012, {@code liter/meter^3}; {@code eumULiterPerM3} in .NET. */
    public static final EumUnit LITER_PER_M3 = define(99012, "liter/meter^3", "l/m^3", 2400, 0.001, 0.0);

    /** Unit 99013, {@code Integer}; {@code eumUintCode} in .NET. */
    public static final EumUnit INT_CODE = define(99013, "Integer", "Integer", 2400, 1.0, 0.0);

    /** Unit 99014, {@code meter/meter}; {@code eumUMeterPerMeter} in .NET. */
    public static final EumUnit METER_PER_METER = define(99014, "meter/meter", "m/m", 2400, 1.0, 0.0);

    /** Unit 99015, {@code per minute}; {@code eumUperminute} in .NET. */
    public static final EumUnit PER_MINUTE = define(99015, "per minute", "/min", 2510, 0.016666666666666666, 0.0);

    /** Unit 2612, {@code percent/min}; {@code eumUpercentPerMinute} in .NET. */
    public static final EumUnit PERCENT_PER_MINUTE =
            define(2612, "percent/min", "%/min", 2510, 0.00016666666666666666, 0.0);

    /** Unit 99016, {@code per month}; {@code eumUpermonth} in .NET. */
    public static final EumUnit PER_MONTH = define(99016, "per month", "/mth", 2510, 3.8580246913580245e-07, 0.0);

    /** Unit 99017, {@code per year}; {@code eumUperyear} in .NET. */
    public static final EumUnit PER_YEAR = define(99017, "per year", "/yr", 2510, 3.1709791983764586e-08, 0.0);

    /** Unit 99018, {@code ml/liter}; {@code eumUMilliliterPerLiter} in .NET. */
    public static final EumUnit MILLILITER_PER_LITER = define(99018, "ml/liter", "ml/l", 2400, 0.001, 0.0);

    /** Unit 99019, {@code mu-l/liter}; {@code eumUMicroliterPerLiter} in .NET. */
    public static final EumUnit MICROLITER_PER_LITER = define(99019, "mu-l/liter", "mu-l/l", 2400, 1e-06, 0.0);

    /** Unit 99020, {@code per million}; {@code eumUPerMillion} in .NET. */
    public static final EumUnit PER_MILLION = define(99020, "per million", "ppm", 2400, 1e-06, 0.0);

    /** Unit 99021, {@code g-acceleration}; {@code eumUgAcceleration} in .NET. */
    public static final EumUnit G_ACCELERATION = define(99021, "g-acceleration", "g", 2400, 1.0, 0.0);

    /** Unit 99100, {@code ampere}; {@code eumUampere} in .NET. */
    public static final EumUnit AMPERE = define(99100, "ampere", "A", 99100, 1.0, 0.0);

    /** Unit 99101, {@code milliampere}; {@code eumUMilliAmpere} in .NET. */
    public static final EumUnit MILLI_AMPERE = define(99101, "milliampere", "mA", 99100, 0.001, 0.0);

    /** Unit 99102, {@code microampere}; {@code eumUmicroAmpere} in .NET. */
    public static final EumUnit MICRO_AMPERE = define(99102, "microampere", "mu-A", 99100, 1e-06, 0.0);

    /** Unit 99103, {@code kiloampere}; {@code eumUkiloAmpere} in .NET. */
    public static final EumUnit KILO_AMPERE = define(99103, "kiloampere", "kA", 99100, 1000.0, 0.0);

    /** Unit 99104, {@code megaampere}; {@code eumUmegaAmpere} in .NET. */
    public static final EumUnit MEGA_AMPERE = define(99104, "megaampere", "MA", 99100, 1000000.0, 0.0);

    /** Unit 99150, {@code volt}; {@code eumUvolt} in .NET. */
    public static final EumUnit VOLT = define(99150, "volt", "V", 99150, 1.0, 0.0);

    /** Unit 99151, {@code millivolt}; {@code eumUmilliVolt} in .NET. */
    public static final EumUnit MILLI_VOLT = define(99151, "millivolt", "mV", 99150, 0.001, 0.0);

    /** Unit 99152, {@code microvolt}; {@code eumUmicroVolt} in .NET. */
    public static final EumUnit MICRO_VOLT = define(99152, "microvolt", "mu-V", 99150, 1e-06, 0.0);

    /** Unit 99153, {@code kilovolt}; {@code eumUkiloVolt} in .NET. */
    public static final EumUnit KILO_VOLT = define(99153, "kilovolt", "kV", 99150, 1000.0, 0.0);

    /** Unit 99154, {@code megavolt}; {@code eumUmegaVolt} in .NET. */
    public static final EumUnit MEGA_VOLT = define(99154, "megavolt", "MV", 99150, 1000000.0, 0.0);

    /** Unit 99180, {@code ohm}; {@code eumUohm} in .NET. */
    public static final EumUnit OHM = define(99180, "ohm", "ohm", 99180, 1.0, 0.0);

    /** Unit 99181, {@code kOhm}; {@code eumUkiloOhm} in .NET. */
    public static final EumUnit KILO_OHM = define(99181, "kOhm", "kOhm", 99180, 1000.0, 0.0);

    /** Unit 99182, {@code Mohm}; {@code eumUmegaOhm} in .NET. */
    public static final EumUnit MEGA_OHM = define(99182, "Mohm", "Mohm", 99180, 1000000.0, 0.0);

    /** Unit 0, {@code undefined}; {@code eumUUnitUndefined} in .NET. */
    public static final EumUnit UNIT_UNDEFINED = define(0, "undefined", "-", 0, 1.0, 0.0);

    /** Unit 99200, {@code watt/meter}; {@code eumUWattPerMeter} in .NET. */
    public static final EumUnit WATT_PER_METER = define(99200, "watt/meter", "W/m", 99200, 1.0, 0.0);

    /** Unit 99201, {@code kW/meter}; {@code eumUkiloWattPerMeter} in .NET. */
    public static final EumUnit KILO_WATT_PER_METER = define(99201, "kW/meter", "kW/m", 99200, 1000.0, 0.0);

    /** Unit 99202, {@code MW/meter}; {@code eumUmegaWattPerMeter} in .NET. */
    public static final EumUnit MEGA_WATT_PER_METER = define(99202, "MW/meter", "MW/m", 99200, 1000000.0, 0.0);

    /** Unit 99203, {@code GW/meter}; {@code eumUgigaWattPerMeter} in .NET. */
    public static final EumUnit GIGA_WATT_PER_METER = define(99203, "GW/meter", "GW/m", 99200, 1000000000.0, 0.0);

    /** Unit 99204, {@code kW/feet}; {@code eumUkiloWattPerFeet} in .NET. */
    public static final EumUnit KILO_WATT_PER_FEET = define(99204, "kW/feet", "kW/ft", 99200, 3280.8398950131236, 0.0);

    /** Unit 99220, {@code watt/meter/deg C}; {@code eumUWattPerMeterPerDegreeCelsius} in .NET. */
    public static final EumUnit WATT_PER_METER_PER_DEGREE_CELSIUS =
            define(99220, "watt/meter/deg C", "W/m/deg C", 99220, 1.0, 0.0);

    /** Unit 99221, {@code watt/feet/deg F}; {@code eumUWattPerFeetPerDegreeFahrenheit} in .NET. */
    public static final EumUnit WATT_PER_FEET_PER_DEGREE_FAHRENHEIT =
            define(99221, "watt/feet/deg F", "W/ft/deg F", 99220, 5.905511811023623, 0.0);

    /** Unit 99250, {@code siemens}; {@code eumUsiemens} in .NET. */
    public static final EumUnit SIEMENS = define(99250, "siemens", "S", 99250, 1.0, 0.0);

    /** Unit 99251, {@code millisiemens}; {@code eumUmilliSiemens} in .NET. */
    public static final EumUnit MILLI_SIEMENS = define(99251, "millisiemens", "mS", 99250, 0.001, 0.0);

    /** Unit 99252, {@code microsiemens}; {@code eumUmicroSiemens} in .NET. */
    public static final EumUnit MICRO_SIEMENS = define(99252, "microsiemens", "mu-S", 99250, 1e-06, 0.0);

    /** Unit 99260, {@code siemens/meter}; {@code eumUsiemensPerMeter} in .NET. */
    public static final EumUnit SIEMENS_PER_METER = define(99260, "siemens/meter", "S/m", 99260, 1.0, 0.0);

    /** Unit 99261, {@code mS/cm}; {@code eumUmilliSiemensPerCentimeter} in .NET. */
    public static final EumUnit MILLI_SIEMENS_PER_CENTIMETER = define(99261, "mS/cm", "mS/cm", 99260, 0.1, 0.0);

    /** Unit 99262, {@code mu-S/cm}; {@code eumUmicroSiemensPerCentimeter} in .NET. */
    public static final EumUnit MICRO_SIEMENS_PER_CENTIMETER =
            define(99262, "mu-S/cm", "mu-S/cm", 99260, 9.999999999999999e-05, 0.0);

    /** Unit 99263, {@code kg/(meter*sec)}; {@code eumUkilogramPerSecPerM} in .NET. */
    public static final EumUnit KILOGRAM_PER_SEC_PER_M = define(99263, "kg/(meter*sec)", "kg/(m*s)", 2300, 1.0, 0.0);

    /** Unit 99264, {@code cPoise}; {@code eumUCentipoise} in .NET. */
    public static final EumUnit CENTIPOISE = define(99264, "cPoise", "cP", 2300, 0.001, 0.0);

    /** Unit 99265, {@code lbf*sec/feet^2}; {@code eumUPoundforceSecPerSqrFt} in .NET. */
    public static final EumUnit POUNDFORCE_SEC_PER_SQR_FT =
            define(99265, "lbf*sec/feet^2", "lbf*s/ft^2", 2300, 47.88025898033584, 0.0);

    /** Unit 99266, {@code pound/(sec*feet)}; {@code eumUPoundFeetPerSec} in .NET. */
    public static final EumUnit POUND_FEET_PER_SEC =
            define(99266, "pound/(sec*feet)", "lb/(s*ft)", 2300, 1.4881639435695542, 0.0);

    /** Unit 2222, {@code gram/cm^3}; {@code eumUgramPerCubicCentimeter} in .NET. */
    public static final EumUnit GRAM_PER_CUBIC_CENTIMETER = define(2222, "gram/cm^3", "g/cm^3", 2200, 1000.0, 0.0);

    /** Unit 4221, {@code mg/min}; {@code eumUmilligramPerMin} in .NET. */
    public static final EumUnit MILLIGRAM_PER_MIN = define(4221, "mg/min", "mg/min", 4200, 1.6666666666666667e-08, 0.0);

    /** Unit 5630, {@code kg/kilowatt-hour}; {@code eumUkilogramPerKiloWattHour} in .NET. */
    public static final EumUnit KILOGRAM_PER_KILO_WATT_HOUR =
            define(5630, "kg/kilowatt-hour", "kg/kWh", 5630, 2.7777777777777776e-07, 0.0);

    /** Unit 5631, {@code pound/kilowatt-hour}; {@code eumUpoundPerKiloWattHour} in .NET. */
    public static final EumUnit POUND_PER_KILO_WATT_HOUR =
            define(5631, "pound/kilowatt-hour", "lb/kWh", 5630, 1.2599788055555557e-07, 0.0);

    /** Unit 6111, {@code gigapascal}; {@code eumUGigaPascal} in .NET. */
    public static final EumUnit GIGA_PASCAL = define(6111, "gigapascal", "GPa", 5400, 1000000000.0, 0.0);

    /** Unit 9304, {@code per feet^2}; {@code eumUPerSquareFeet} in .NET. */
    public static final EumUnit PER_SQUARE_FEET = define(9304, "per feet^2", "/ft^2", 9300, 10.763910416709722, 0.0);

    /** Unit 7530, {@code liter/sec/meter^(1/2)}, with no known factor; {@code eumUliterPerSecPerMeter2OneHalf} in .NET. */
    public static final EumUnit LITER_PER_SEC_PER_METER_2_ONE_HALF =
            define(7530, "liter/sec/meter^(1/2)", "l/s/m^(1/2)");

    /** Unit 7531, {@code liter/min/meter^(1/2)}, with no known factor; {@code eumUliterPerMinPerMeter2OneHalf} in .NET. */
    public static final EumUnit LITER_PER_MIN_PER_METER_2_ONE_HALF =
            define(7531, "liter/min/meter^(1/2)", "l/min/m^(1/2)");

    /** Unit 7532, {@code Ml/day/meter^(1/2)}, with no known factor; {@code eumUMegaLiterPerDayPerMeter2OneHalf} in .NET. */
    public static final EumUnit MEGA_LITER_PER_DAY_PER_METER_2_ONE_HALF =
            define(7532, "Ml/day/meter^(1/2)", "Ml/d/m^(1/2)");

    /** Unit 7533, {@code meter^3/hour/meter^(1/2)}, with no known factor; {@code eumUm3PerHourPerMeter2OneHalf} in .NET. */
    public static final EumUnit M3_PER_HOUR_PER_METER_2_ONE_HALF =
            define(7533, "meter^3/hour/meter^(1/2)", "m^3/h/m^(1/2)");

    /** Unit 7534, {@code meter^3/day/meter^(1/2)}, with no known factor; {@code eumUm3PerDayPerMeter2OneHalf} in .NET. */
    public static final EumUnit M3_PER_DAY_PER_METER_2_ONE_HALF =
            define(7534, "meter^3/day/meter^(1/2)", "m^3/d/m^(1/2)");

    /** Unit 7535, {@code feet^3/sec/psi^(1/2)}, with no known factor; {@code eumUft3PerSecPerPsi2OneHalf} in .NET. */
    public static final EumUnit FT3_PER_SEC_PER_PSI_2_ONE_HALF =
            define(7535, "feet^3/sec/psi^(1/2)", "ft^3/s/psi^(1/2)");

    /** Unit 7536, {@code gallon/min/psi^(1/2)}, with no known factor; {@code eumUgallonPerMinPerPsi2OneHalf} in .NET. */
    public static final EumUnit GALLON_PER_MIN_PER_PSI_2_ONE_HALF =
            define(7536, "gallon/min/psi^(1/2)", "gal/min/psi^(1/2)");

    /** Unit 7537, {@code Mgal/day/psi^(1/2)}, with no known factor; {@code eumUMgalPerDayPerPsi2OneHalf} in .NET. */
    public static final EumUnit MGAL_PER_DAY_PER_PSI_2_ONE_HALF =
            define(7537, "Mgal/day/psi^(1/2)", "Mgal/d/psi^(1/2)");

    /** Unit 7538, {@code MgalUK/day/psi^(1/2)}, with no known factor; {@code eumUMgalUKPerDayPerPsi2OneHalf} in .NET. */
    public static final EumUnit MGAL_UK_PER_DAY_PER_PSI_2_ONE_HALF =
            define(7538, "MgalUK/day/psi^(1/2)", "MgalUK/d/psi^(1/2)");

    /** Unit 7539, {@code acre-feet/day/psi^(1/2)}, with no known factor; {@code eumUacftPerDayPerPsi2OneHalf} in .NET. */
    public static final EumUnit ACFT_PER_DAY_PER_PSI_2_ONE_HALF =
            define(7539, "acre-feet/day/psi^(1/2)", "ac-ft/d/psi^(1/2)");

    /** Unit 7540, {@code meter^3/hour/bar^(1/2)}, with no known factor; {@code eumUm3PerHourPerBar2OneHalf} in .NET. */
    public static final EumUnit M3_PER_HOUR_PER_BAR_2_ONE_HALF =
            define(7540, "meter^3/hour/bar^(1/2)", "m^3/h/bar^(1/2)");
}
