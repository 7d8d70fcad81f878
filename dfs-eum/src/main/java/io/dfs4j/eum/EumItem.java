package io.dfs4j.eum;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An item type: what the values of an item measure. Files store it as a code.
 *
 * <pre>{@code
 * EumItem type = EumItem.of(100000);            // EumItem.WATER_LEVEL
 * boolean fits = type.allows(EumUnit.FEET);
 * }</pre>
 *
 * <p>The set is open, since real files carry codes that no table knows. Types are immutable and equal by code; a known
 * one is always the constant itself.
 */
public final class EumItem {
    // Filled as the constants are made. They hold unit codes, so that making them does not initialise EumUnit.
    private static final Map<Integer, EumItem> KNOWN = new LinkedHashMap<>(1024);

    private final int code;
    private final String description;
    private final int metricUnit;
    private final int usUnit;

    /** Unit codes between blanks, or empty for a type that takes any unit. */
    private final String listedUnits;

    private EumItem(int code, String description, int metricUnit, int usUnit, String listedUnits) {
        this.code = code;
        this.description = description;
        this.metricUnit = metricUnit;
        this.usUnit = usUnit;
        this.listedUnits = listedUnits;
    }

    /** Returns the constant with this code, or else an unknown type that keeps the code. */
    public static EumItem of(int code) {
        EumItem known = KNOWN.get(code);
        return known != null ? known : new EumItem(code, "Unknown type " + code, 0, 0, "");
    }

    /** Returns every known type, {@link #ITEM_UNDEFINED} among them, as an unmodifiable list. */
    public static List<EumItem> values() {
        return List.copyOf(KNOWN.values());
    }

    /**
     * Finds the type with this description, such as {@code "Water Level"}. Case matters; surrounding blanks do not.
     *
     * @throws IllegalArgumentException if several types share it, as two share {@code "Pressure"}
     */
    public static Optional<EumItem> findByDescription(String description) {
        return Lookup.only(description, KNOWN.values(), EumItem::getDescription, EumItem::getCode);
    }

    /** Returns the number that stands for this type in a file. */
    public int getCode() {
        return code;
    }

    /** Returns the name that MIKE shows, such as {@code "Water Level"}; for an unknown type, text with its code. */
    public String getDescription() {
        return description;
    }

    /** Tells whether the table has this code, as it has that of {@link #ITEM_UNDEFINED}. */
    public boolean isKnown() {
        return KNOWN.containsKey(code);
    }

    /**
     * Returns the metric unit that DHI presets; {@link EumUnit#UNIT_UNDEFINED} for an undefined or unknown type. The
     * types from 110313 on count as unknown here and wherever units matter, since DHI has published only their names.
     */
    public EumUnit getDefaultUnit() {
        return listedUnits.isEmpty() ? EumUnit.UNIT_UNDEFINED : metricUnit();
    }

    /**
     * Returns the units that MIKE offers for this type, in its order, as an unmodifiable list; every known unit for an
     * undefined or unknown type. {@link #allows} accepts more than these.
     */
    public List<EumUnit> getAllowedUnits() {
        if (listedUnits.isEmpty()) {
            return EumUnit.values();
        }
        return Arrays.stream(listedUnits.split(" "))
                .map(unit -> EumUnit.of(Integer.parseInt(unit)))
                .toList();
    }

    /**
     * Tells whether a new item of this type may have the unit. As in DHI's library, any unit of the right dimension
     * will do, also one that {@link #getAllowedUnits()} leaves out. An undefined or unknown type allows every unit.
     */
    public boolean allows(EumUnit unit) {
        return listedUnits.isEmpty() || getDefaultUnit().isConvertibleTo(unit);
    }

    /**
     * Finds a unit by its description: among {@link #getAllowedUnits()}, and failing that among all that this type
     * {@link #allows}. Case matters; surrounding blanks do not.
     *
     * @throws IllegalArgumentException if that still leaves several units
     */
    public Optional<EumUnit> findUnitByDescription(String description) {
        return findUnit(description, EumUnit::getDescription);
    }

    /**
     * Finds a unit by its abbreviation, as {@link #findUnitByDescription} does by description. So {@code "m"} is meter
     * for a water level, and meters of water for a pressure.
     *
     * @throws IllegalArgumentException if that still leaves several units
     */
    public Optional<EumUnit> findUnitByAbbreviation(String abbreviation) {
        return findUnit(abbreviation, EumUnit::getAbbreviation);
    }

    private Optional<EumUnit> findUnit(String text, Function<EumUnit, String> name) {
        Optional<EumUnit> listed = Lookup.only(text, getAllowedUnits(), name, EumUnit::getCode);
        if (listed.isPresent()) {
            return listed;
        }
        return Lookup.only(text, EumUnit.values().stream().filter(this::allows).toList(), name, EumUnit::getCode);
    }

    /** Whether DHI's table gives this type any units. It gives the undefined type all. */
    boolean hasUnitTable() {
        return metricUnit != 0 || !listedUnits.isEmpty();
    }

    /** The default unit, but for the undefined type: DHI's settings give that one meter. */
    EumUnit metricUnit() {
        return EumUnit.of(metricUnit);
    }

    EumUnit usUnit() {
        return EumUnit.of(usUnit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EumItem item && code == item.code;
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

    private static EumItem define(int code, String description, int metricUnit, int usUnit, String listedUnits) {
        EumItem item = new EumItem(code, description, metricUnit, usUnit, listedUnits);
        KNOWN.put(code, item);
        return item;
    }

    // The rest of this file is written by interop/eum_table.py.

    /** Type 100000, {@code Water Level}; {@code eumIWaterLevel} in .NET. */
    public static final EumItem WATER_LEVEL =
            define(100000, "Water Level", 1000, 1003, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100001, {@code Discharge}; {@code eumIDischarge} in .NET. */
    public static final EumItem DISCHARGE = define(
            100001,
            "Discharge",
            1800,
            1801,
            "1800 1816 1801 1817 1814 1815 1810 1805 1804 1821 1818 1820 1819 1803 1823 1802");

    /** Type 100002, {@code Wind Velocity}; {@code eumIWindVelocity} in .NET. */
    public static final EumItem WIND_VELOCITY = define(100002, "Wind Velocity", 2000, 2019, "2000 2002 2020 2021 2019");

    /** Type 100003, {@code Wind Direction}; {@code eumIWindDirection} in .NET. */
    public static final EumItem WIND_DIRECTION = define(100003, "Wind Direction", 2401, 2401, "2401");

    /** Type 100004, {@code Rainfall}; {@code eumIRainfall} in .NET. */
    public static final EumItem RAINFALL = define(100004, "Rainfall", 1002, 1004, "1002 1004 1003 1006 1000 1007");

    /** Type 100005, {@code Evaporation}; {@code eumIEvaporation} in .NET. */
    public static final EumItem EVAPORATION =
            define(100005, "Evaporation", 1002, 1004, "1002 1004 1003 1006 1000 1007");

    /** Type 100006, {@code Temperature}; {@code eumITemperature} in .NET. */
    public static final EumItem TEMPERATURE = define(100006, "Temperature", 2800, 2801, "2800 2801 2802");

    /** Type 100007, {@code Concentration}; {@code eumIConcentration} in .NET. */
    public static final EumItem CONCENTRATION = define(
            100007, "Concentration", 2201, 2205, "2201 2202 2203 2200 2204 2205 2206 2207 2216 2217 2218 2219 2208");

    /** Type 100008, {@code Bacteria concentration}; {@code eumIBacteriaConc} in .NET. */
    public static final EumItem BACTERIA_CONC = define(100008, "Bacteria concentration", 3000, 3000, "3000 3001 3002");

    /** Type 100009, {@code Resistance factor}; {@code eumIResistFactor} in .NET. */
    public static final EumItem RESIST_FACTOR = define(100009, "Resistance factor", 99000, 99000, "99000");

    /** Type 100010, {@code Sediment transport}; {@code eumISedimentTransport} in .NET. */
    public static final EumItem SEDIMENT_TRANSPORT = define(
            100010,
            "Sediment transport",
            1800,
            1829,
            "1800 1801 1831 1802 1803 1804 1805 1810 1814 1833 1815 1834 1816 1817 1832 1818 1819 1820 1821 1823 1829 1830");

    /** Type 100011, {@code Bottom level}; {@code eumIBottomLevel} in .NET. */
    public static final EumItem BOTTOM_LEVEL = define(100011, "Bottom level", 1000, 1003, "1000 1003 1014");

    /** Type 100012, {@code Bottom level change}; {@code eumIBottomLevelChange} in .NET. */
    public static final EumItem BOTTOM_LEVEL_CHANGE =
            define(100012, "Bottom level change", 2000, 2002, "2000 2006 2002 2036");

    /** Type 100013, {@code Sediment fraction}; {@code eumISedimentFraction} in .NET. */
    public static final EumItem SEDIMENT_FRACTION = define(100013, "Sediment fraction", 99001, 99001, "99001 99000");

    /** Type 100014, {@code Sediment fraction change}; {@code eumISedimentFractionChange} in .NET. */
    public static final EumItem SEDIMENT_FRACTION_CHANGE =
            define(100014, "Sediment fraction change", 2601, 2601, "2601");

    /** Type 100015, {@code Gate level}; {@code eumIGateLevel} in .NET. */
    public static final EumItem GATE_LEVEL = define(100015, "Gate level", 1000, 1003, "1000 1007 1003 1004");

    /** Type 100016, {@code Flow velocity}; {@code eumIFlowVelocity} in .NET. */
    public static final EumItem FLOW_VELOCITY =
            define(100016, "Flow velocity", 2000, 2002, "2000 2023 2017 2002 2036 2011 2035");

    /** Type 100017, {@code Density}; {@code eumIDensity} in .NET. */
    public static final EumItem DENSITY = define(100017, "Density", 2200, 2207, "2200 2203 2207 2216 2217 2218 2219");

    /** Type 100018, {@code Dam breach level}; {@code eumIDamBreachLevel} in .NET. */
    public static final EumItem DAM_BREACH_LEVEL = define(100018, "Dam breach level", 1000, 1003, "1000 1003 1014");

    /** Type 100019, {@code Dam breach width}; {@code eumIDamBreachWidth} in .NET. */
    public static final EumItem DAM_BREACH_WIDTH = define(100019, "Dam breach width", 1000, 1003, "1000 1003 1014");

    /** Type 100020, {@code Dam breach slope}; {@code eumIDamBreachSlope} in .NET. */
    public static final EumItem DAM_BREACH_SLOPE = define(100020, "Dam breach slope", 99000, 99000, "99000");

    /** Type 100021, {@code Sunshine}; {@code eumISunShine} in .NET. */
    public static final EumItem SUN_SHINE = define(100021, "Sunshine", 99003, 99003, "99003");

    /** Type 100022, {@code Sun radiation}; {@code eumISunRadiation} in .NET. */
    public static final EumItem SUN_RADIATION = define(100022, "Sun radiation", 6600, 6600, "6600 5703 5700 5701 5702");

    /** Type 100023, {@code Relative humidity}; {@code eumIRelativeHumidity} in .NET. */
    public static final EumItem RELATIVE_HUMIDITY = define(100023, "Relative humidity", 99001, 99001, "99001 99000");

    /** Type 100024, {@code Salinity}; {@code eumISalinity} in .NET. */
    public static final EumItem SALINITY = define(100024, "Salinity", 6200, 6200, "6200 99002");

    /** Type 100025, {@code Surface Slope}; {@code eumISurfaceSlope} in .NET. */
    public static final EumItem SURFACE_SLOPE = define(100025, "Surface Slope", 99000, 99000, "99000");

    /** Type 100026, {@code Flow Area}; {@code eumIFlowArea} in .NET. */
    public static final EumItem FLOW_AREA = define(100026, "Flow Area", 3200, 3203, "3200 3203");

    /** Type 100027, {@code Flow Width}; {@code eumIFlowWidth} in .NET. */
    public static final EumItem FLOW_WIDTH = define(100027, "Flow Width", 1000, 1003, "1000 1003");

    /** Type 100028, {@code Hydraulic Radius}; {@code eumIHydraulicRadius} in .NET. */
    public static final EumItem HYDRAULIC_RADIUS = define(100028, "Hydraulic Radius", 1000, 1003, "1000 1003");

    /** Type 100029, {@code Resistance Radius}; {@code eumIResistanceRadius} in .NET. */
    public static final EumItem RESISTANCE_RADIUS = define(100029, "Resistance Radius", 1000, 1000, "1000 1003");

    /** Type 100030, {@code Manning's M}; {@code eumIManningsM} in .NET. */
    public static final EumItem MANNINGS_M = define(100030, "Manning's M", 3600, 3600, "3600 3601");

    /** Type 100031, {@code Manning's n}; {@code eumIManningsn} in .NET. */
    public static final EumItem MANNINGS_N = define(100031, "Manning's n", 3800, 3800, "3800 3801");

    /** Type 100032, {@code Chezy No}; {@code eumIChezyNo} in .NET. */
    public static final EumItem CHEZY_NO = define(100032, "Chezy No", 4000, 4000, "4000 4001 4002");

    /** Type 100033, {@code Conveyance}; {@code eumIConveyance} in .NET. */
    public static final EumItem CONVEYANCE = define(100033, "Conveyance", 1800, 1801, "1800 1801 1831");

    /** Type 100034, {@code Froude No}; {@code eumIFroudeNo} in .NET. */
    public static final EumItem FROUDE_NO = define(100034, "Froude No", 99000, 99000, "99000");

    /** Type 100035, {@code Water Volume}; {@code eumIWaterVolume} in .NET. */
    public static final EumItem WATER_VOLUME =
            define(100035, "Water Volume", 1600, 1603, "1600 1601 1609 1606 1607 1603 1604 1608 1610");

    /** Type 100036, {@code Flooded Area}; {@code eumIFloodedArea} in .NET. */
    public static final EumItem FLOODED_AREA = define(100036, "Flooded Area", 3200, 3202, "3200 3203 3202");

    /** Type 100037, {@code Water Volume Error}; {@code eumIWaterVolumeError} in .NET. */
    public static final EumItem WATER_VOLUME_ERROR =
            define(100037, "Water Volume Error", 1600, 1603, "1600 1601 1609 1606 1607 1603 1604 1608 1610");

    /** Type 100038, {@code Acc. Water Volume Error}; {@code eumIAccWaterVolumeError} in .NET. */
    public static final EumItem ACC_WATER_VOLUME_ERROR =
            define(100038, "Acc. Water Volume Error", 1600, 1603, "1600 1603");

    /** Type 100039, {@code Component Mass}; {@code eumICompMass} in .NET. */
    public static final EumItem COMP_MASS =
            define(100039, "Component Mass", 1200, 1207, "1200 1201 1202 1203 1204 1207 1209");

    /** Type 100040, {@code Component Mass Error}; {@code eumICompMassError} in .NET. */
    public static final EumItem COMP_MASS_ERROR =
            define(100040, "Component Mass Error", 1200, 1200, "1200 1201 1202 1203 1207 1209");

    /** Type 100041, {@code Acc. Component Mass Error}; {@code eumIAccCompMassError} in .NET. */
    public static final EumItem ACC_COMP_MASS_ERROR =
            define(100041, "Acc. Component Mass Error", 1200, 1200, "1200 1201 1202 1203 1204 1205 1206");

    /** Type 100042, {@code Relative Component Mass Error}; {@code eumIRelCompMassError} in .NET. */
    public static final EumItem REL_COMP_MASS_ERROR =
            define(100042, "Relative Component Mass Error", 99002, 99002, "99002");

    /** Type 100043, {@code Relative Acc. Component Mass Error}; {@code eumIRelAccCompMassError} in .NET. */
    public static final EumItem REL_ACC_COMP_MASS_ERROR =
            define(100043, "Relative Acc. Component Mass Error", 99002, 99002, "99002");

    /** Type 100044, {@code Component Decay}; {@code eumICompDecay} in .NET. */
    public static final EumItem COMP_DECAY = define(100044, "Component Decay", 4200, 4200, "4200 4203 4202 4201 4215");

    /** Type 100045, {@code Acc. Component Decay}; {@code eumIAccCompDecay} in .NET. */
    public static final EumItem ACC_COMP_DECAY =
            define(100045, "Acc. Component Decay", 1200, 1200, "1200 1201 1202 1203 1204 1205 1206");

    /** Type 100046, {@code Component Transport}; {@code eumICompTransp} in .NET. */
    public static final EumItem COMP_TRANSP =
            define(100046, "Component Transport", 4200, 4200, "4200 4203 4202 4201 4215");

    /** Type 100047, {@code Acc. Component Transport}; {@code eumIAccCompTransp} in .NET. */
    public static final EumItem ACC_COMP_TRANSP =
            define(100047, "Acc. Component Transport", 1200, 1200, "1200 1201 1202 1203 1204 1205 1206");

    /** Type 100048, {@code Component Disp. Transport}; {@code eumICompDispTransp} in .NET. */
    public static final EumItem COMP_DISP_TRANSP =
            define(100048, "Component Disp. Transport", 4200, 4200, "4200 4203 4202 4201 4215");

    /** Type 100049, {@code Acc. Component Disp. Transport}; {@code eumIAccCompDispTransp} in .NET. */
    public static final EumItem ACC_COMP_DISP_TRANSP =
            define(100049, "Acc. Component Disp. Transport", 1200, 1200, "1200 1201 1202 1203 1204 1205 1206");

    /** Type 100050, {@code Component Conv. Transport}; {@code eumICompConvTransp} in .NET. */
    public static final EumItem COMP_CONV_TRANSP =
            define(100050, "Component Conv. Transport", 4200, 4200, "4200 4203 4202 4201 4215");

    /** Type 100051, {@code Acc. Component Conv. Transport}; {@code eumIAccCompConvTransp} in .NET. */
    public static final EumItem ACC_COMP_CONV_TRANSP =
            define(100051, "Acc. Component Conv. Transport", 1200, 1200, "1200 1201 1202 1203 1204 1205 1206");

    /** Type 100052, {@code Acc. Sediment transport}; {@code eumIAccSedimentTransport} in .NET. */
    public static final EumItem ACC_SEDIMENT_TRANSPORT =
            define(100052, "Acc. Sediment transport", 1600, 1614, "1600 1615 1614");

    /** Type 100053, {@code Dune length}; {@code eumIDuneLength} in .NET. */
    public static final EumItem DUNE_LENGTH = define(100053, "Dune length", 1000, 1000, "1000 1003");

    /** Type 100054, {@code Dune height}; {@code eumIDuneHeight} in .NET. */
    public static final EumItem DUNE_HEIGHT = define(100054, "Dune height", 1000, 1000, "1000 1003 1014 1015 1006");

    /** Type 100055, {@code Bed sediment load}; {@code eumIBedSedimentLoad} in .NET. */
    public static final EumItem BED_SEDIMENT_LOAD =
            define(100055, "Bed sediment load", 1800, 1800, "1800 1801 1831 1830 1835 1814 1836");

    /** Type 100056, {@code Suspended sediment load}; {@code eumISuspSedimentLoad} in .NET. */
    public static final EumItem SUSP_SEDIMENT_LOAD =
            define(100056, "Suspended sediment load", 1800, 1800, "1800 1814 1836 1801 1831 1830 1829");

    /** Type 100057, {@code Irrigation}; {@code eumIIrrigation} in .NET. */
    public static final EumItem IRRIGATION = define(100057, "Irrigation", 1002, 1002, "1002");

    /** Type 100058, {@code Relative moisture content}; {@code eumIRelMoistureCont} in .NET. */
    public static final EumItem REL_MOISTURE_CONT = define(100058, "Relative moisture content", 99000, 99000, "99000");

    /** Type 100059, {@code Ground water depth}; {@code eumIGroundWaterDepth} in .NET. */
    public static final EumItem GROUND_WATER_DEPTH = define(100059, "Ground water depth", 1000, 1000, "1000");

    /** Type 100060, {@code Snow Water Content}; {@code eumISnowCover} in .NET. */
    public static final EumItem SNOW_COVER = define(100060, "Snow Water Content", 1002, 1004, "1002 1000 1004 1003");

    /** Type 100061, {@code Infiltration}; {@code eumIInfiltration} in .NET. */
    public static final EumItem INFILTRATION = define(
            100061, "Infiltration", 2001, 2016, "2001 2004 2016 2018 2000 2006 2009 2014 2031 4802 2030 2002 2040");

    /** Type 100062, {@code Recharge}; {@code eumIRecharge} in .NET. */
    public static final EumItem RECHARGE =
            define(100062, "Recharge", 2001, 2016, "2001 2004 2018 2000 2006 2009 2016 2014 2040");

    /** Type 100063, {@code OF1_Flow}; {@code eumIOF1_Flow} in .NET. */
    public static final EumItem OF1_FLOW = define(100063, "OF1_Flow", 2001, 2001, "2001");

    /** Type 100064, {@code IF1_Flow}; {@code eumIIF1_Flow} in .NET. */
    public static final EumItem IF1_FLOW = define(100064, "IF1_Flow", 2001, 2001, "2001");

    /** Type 100065, {@code CapillaryFlux}; {@code eumICapillaryFlux} in .NET. */
    public static final EumItem CAPILLARY_FLUX = define(100065, "CapillaryFlux", 2001, 2001, "2001");

    /** Type 100066, {@code SurfStorage_OF1}; {@code eumISurfStorage_OF1} in .NET. */
    public static final EumItem SURF_STORAGE_OF1 = define(100066, "SurfStorage_OF1", 1002, 1002, "1002");

    /** Type 100067, {@code SurfStorage_OF0}; {@code eumISurfStorage_OF0} in .NET. */
    public static final EumItem SURF_STORAGE_OF0 = define(100067, "SurfStorage_OF0", 1002, 1002, "1002");

    /** Type 100068, {@code Sediment layer}; {@code eumISedimentLayer} in .NET. */
    public static final EumItem SEDIMENT_LAYER =
            define(100068, "Sediment layer", 3201, 3201, "3201 3207 3214 3213 3212");

    /** Type 100069, {@code Bed level}; {@code eumIBedLevel} in .NET. */
    public static final EumItem BED_LEVEL = define(100069, "Bed level", 1000, 1003, "1000 1007 1003 1014 1004 1013");

    /** Type 100070, {@code Rainfall Intensity}; {@code eumIRainfallIntensity} in .NET. */
    public static final EumItem RAINFALL_INTENSITY =
            define(100070, "Rainfall Intensity", 2001, 2016, "2001 2016 2000 2004 2031 2018 4802 2030");

    /** Type 100071, {@code Production rate}; {@code eumIproductionRate} in .NET. */
    public static final EumItem PRODUCTION_RATE = define(100071, "Production rate", 4204, 4204, "4204");

    /** Type 100072, {@code Sediment mass}; {@code eumIsedimentMass} in .NET. */
    public static final EumItem SEDIMENT_MASS = define(100072, "Sediment mass", 4400, 4400, "4400");

    /** Type 100073, {@code Primary production}; {@code eumIprimaryProduction} in .NET. */
    public static final EumItem PRIMARY_PRODUCTION = define(100073, "Primary production", 4500, 4500, "4500");

    /** Type 100074, {@code Vol. specific prod. rate}; {@code eumIprodPerVolume} in .NET. */
    public static final EumItem PROD_PER_VOLUME = define(100074, "Vol. specific prod. rate", 4600, 4600, "4600");

    /** Type 100075, {@code Secchi depth}; {@code eumIsecchiDepth} in .NET. */
    public static final EumItem SECCHI_DEPTH = define(100075, "Secchi depth", 1000, 1003, "1000 1003");

    /** Type 100076, {@code Acc. Sediment Mass}; {@code eumIAccSedimentMass} in .NET. */
    public static final EumItem ACC_SEDIMENT_MASS = define(100076, "Acc. Sediment Mass", 1204, 1208, "1204 1200 1208");

    /** Type 100077, {@code Sediment Mass per Length}; {@code eumISedimentMassPerM} in .NET. */
    public static final EumItem SEDIMENT_MASS_PER_M =
            define(100077, "Sediment Mass per Length", 4401, 4431, "4401 4431 4432 4433 4434 4435 4436 4437 4438");

    /** Type 100078, {@code Surface Elevation}; {@code eumISurfaceElevation} in .NET. */
    public static final EumItem SURFACE_ELEVATION = define(
            100078, "Surface Elevation", 1000, 1003, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100079, {@code Bathymetry}; {@code eumIBathymetry} in .NET. */
    public static final EumItem BATHYMETRY =
            define(100079, "Bathymetry", 1000, 1003, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100080, {@code Flow Flux}; {@code eumIFlowFlux} in .NET. */
    public static final EumItem FLOW_FLUX =
            define(100080, "Flow Flux", 4700, 4718, "4700 4721 4722 4718 4723 4724 4725");

    /** Type 100081, {@code Bed sediment load per length}; {@code eumIBedLoadPerM} in .NET. */
    public static final EumItem BED_LOAD_PER_M =
            define(100081, "Bed sediment load per length", 4700, 4726, "4700 4726 4727");

    /** Type 100082, {@code Suspended load per length}; {@code eumISuspLoadPerM} in .NET. */
    public static final EumItem SUSP_LOAD_PER_M =
            define(100082, "Suspended load per length", 4700, 4700, "4700 4727 4726");

    /** Type 100083, {@code Sediment transport per length}; {@code eumISediTransportPerM} in .NET. */
    public static final EumItem SEDI_TRANSPORT_PER_M =
            define(100083, "Sediment transport per length", 4700, 4726, "4700 4701 4726 4727");

    /** Type 100084, {@code Wave height}; {@code eumIWaveHeight} in .NET. */
    public static final EumItem WAVE_HEIGHT = define(100084, "Wave height", 1000, 1014, "1000 1003 1014");

    /** Type 100085, {@code Wave period}; {@code eumIWavePeriod} in .NET. */
    public static final EumItem WAVE_PERIOD = define(100085, "Wave period", 1400, 1400, "1400");

    /** Type 100086, {@code Wave frequency}; {@code eumIWaveFrequency} in .NET. */
    public static final EumItem WAVE_FREQUENCY = define(100086, "Wave frequency", 2602, 2602, "2602");

    /** Type 100087, {@code Potential evaporation rate}; {@code eumIPotentialEvapRate} in .NET. */
    public static final EumItem POTENTIAL_EVAP_RATE =
            define(100087, "Potential evaporation rate", 4801, 4801, "4801 4802");

    /** Type 100088, {@code Rainfall rate}; {@code eumIRainfallRate} in .NET. */
    public static final EumItem RAINFALL_RATE = define(100088, "Rainfall rate", 4801, 4802, "4801 4802 2000");

    /** Type 100089, {@code Water Flow}; {@code eumIWaterDemand} in .NET. */
    public static final EumItem WATER_DEMAND =
            define(100089, "Water Flow", 1800, 1800, "1800 1802 1803 1804 1801 1821 1805 1819 1818 1823 1820 1810");

    /** Type 100090, {@code Return Flow Fraction}; {@code eumIReturnFlowFraction} in .NET. */
    public static final EumItem RETURN_FLOW_FRACTION = define(100090, "Return Flow Fraction", 99000, 99000, "99000");

    /** Type 100091, {@code Linear Routing Coefficient}; {@code eumILinearRoutingCoef} in .NET. */
    public static final EumItem LINEAR_ROUTING_COEF = define(100091, "Linear Routing Coefficient", 1403, 1403, "1403");

    /** Type 100092, {@code Specific runoff}; {@code eumISpecificRunoff} in .NET. */
    public static final EumItem SPECIFIC_RUNOFF =
            define(100092, "Specific runoff", 2003, 2003, "2003 2005 4801 2007 2030");

    /** Type 100093, {@code Machine Efficiency}; {@code eumIMachineEfficiency} in .NET. */
    public static final EumItem MACHINE_EFFICIENCY = define(100093, "Machine Efficiency", 99001, 99001, "99001");

    /** Type 100094, {@code Target power}; {@code eumITargetPower} in .NET. */
    public static final EumItem TARGET_POWER = define(100094, "Target power", 4900, 4900, "4900 4901 4902 4903");

    /** Type 100095, {@code Wave direction}; {@code eumIWaveDirection} in .NET. */
    public static final EumItem WAVE_DIRECTION = define(100095, "Wave direction", 2400, 2400, "2400 2401");

    /** Type 100096, {@code Accumulated transport per length unit}; {@code eumIAccSediTransportPerM} in .NET. */
    public static final EumItem ACC_SEDI_TRANSPORT_PER_M =
            define(100096, "Accumulated transport per length unit", 3201, 3212, "3201 3212 3213");

    /** Type 100097, {@code Significant wave height}; {@code eumISignificantWaveHeight} in .NET. */
    public static final EumItem SIGNIFICANT_WAVE_HEIGHT =
            define(100097, "Significant wave height", 1000, 1003, "1000 1003");

    /** Type 100098, {@code Critical Shields parameter}; {@code eumIShieldsParameter} in .NET. */
    public static final EumItem SHIELDS_PARAMETER = define(100098, "Critical Shields parameter", 99000, 99000, "99000");

    /** Type 100099, {@code Phib-angle og bed velocity}; {@code eumIAngleBedVelocity} in .NET. */
    public static final EumItem ANGLE_BED_VELOCITY =
            define(100099, "Phib-angle og bed velocity", 2400, 2400, "2400 2401");

    /** Type 100100, {@code Profile number}; {@code eumIProfileNumber} in .NET. */
    public static final EumItem PROFILE_NUMBER = define(100100, "Profile number", 99000, 99000, "99000");

    /** Type 100101, {@code Climate number}; {@code eumIClimateNumber} in .NET. */
    public static final EumItem CLIMATE_NUMBER = define(100101, "Climate number", 99000, 99000, "99000");

    /** Type 100102, {@code Spectral description}; {@code eumISpectralDescription} in .NET. */
    public static final EumItem SPECTRAL_DESCRIPTION = define(100102, "Spectral description", 99000, 99000, "99000");

    /** Type 100103, {@code Spreading factor}; {@code eumISpreadingFactor} in .NET. */
    public static final EumItem SPREADING_FACTOR = define(100103, "Spreading factor", 99000, 99000, "99000");

    /** Type 100104, {@code Reference point number}; {@code eumIRefPointNumber} in .NET. */
    public static final EumItem REF_POINT_NUMBER = define(100104, "Reference point number", 99000, 99000, "99000");

    /** Type 100105, {@code Wind friction factor}; {@code eumIWindFrictionFactor} in .NET. */
    public static final EumItem WIND_FRICTION_FACTOR = define(100105, "Wind friction factor", 99000, 99000, "99000");

    /** Type 100106, {@code Wave Disturbance Coefficient}; {@code eumIWaveDisturbanceCoefficient} in .NET. */
    public static final EumItem WAVE_DISTURBANCE_COEFFICIENT =
            define(100106, "Wave Disturbance Coefficient", 99000, 99000, "99000");

    /** Type 100107, {@code Time of first wave arrival}; {@code eumITimeFirstWaveArrival} in .NET. */
    public static final EumItem TIME_FIRST_WAVE_ARRIVAL =
            define(100107, "Time of first wave arrival", 1400, 1400, "1400");

    /** Type 100108, {@code Surface Curvature}; {@code eumISurfaceCurvature} in .NET. */
    public static final EumItem SURFACE_CURVATURE = define(100108, "Surface Curvature", 5000, 5003, "5000 5003 5005");

    /** Type 100109, {@code Radiation Stress}; {@code eumIRadiationStress} in .NET. */
    public static final EumItem RADIATION_STRESS = define(100109, "Radiation Stress", 5100, 5100, "5100");

    /** Type 100120, {@code Spectral density}; {@code eumISpectralDensity} in .NET. */
    public static final EumItem SPECTRAL_DENSITY = define(100120, "Spectral density", 5200, 5213, "5200 5213");

    /** Type 100121, {@code Frequency integrated spectral density}; {@code eumIFreqIntegSpectralDensity} in .NET. */
    public static final EumItem FREQ_INTEG_SPECTRAL_DENSITY =
            define(100121, "Frequency integrated spectral density", 5201, 5215, "5201 5215");

    /** Type 100122, {@code Directional integrated spectral density}; {@code eumIDirecIntegSpectralDensity} in .NET. */
    public static final EumItem DIREC_INTEG_SPECTRAL_DENSITY =
            define(100122, "Directional integrated spectral density", 5202, 5217, "5202 5217");

    /** Type 100123, {@code Viscosity}; {@code eumIViscosity} in .NET. */
    public static final EumItem VISCOSITY = define(100123, "Viscosity", 4702, 4704, "4702 4704");

    /** Type 100124, {@code Standard deviation, DSD}; {@code eumIDSD} in .NET. */
    public static final EumItem DSD = define(100124, "Standard deviation, DSD", 2400, 2400, "2400 2401");

    /** Type 100125, {@code Beach position}; {@code eumIBeachPosition} in .NET. */
    public static final EumItem BEACH_POSITION =
            define(100125, "Beach position", 1000, 1014, "1000 1003 1014 1006 1015");

    /** Type 100126, {@code Trench position}; {@code eumITrenchPosition} in .NET. */
    public static final EumItem TRENCH_POSITION = define(100126, "Trench position", 1000, 1000, "1000");

    /** Type 100127, {@code Grain diameter}; {@code eumIGrainDiameter} in .NET. */
    public static final EumItem GRAIN_DIAMETER = define(100127, "Grain diameter", 1000, 1004, "1000 1002 1004");

    /** Type 100128, {@code Settling velocity}; {@code eumIFallVelocity} in .NET. */
    public static final EumItem FALL_VELOCITY =
            define(100128, "Settling velocity", 2000, 2002, "2000 2002 2036 2011 2035 2023 2017");

    /** Type 100129, {@code Geometrical deviation}; {@code eumIGeoDeviation} in .NET. */
    public static final EumItem GEO_DEVIATION = define(100129, "Geometrical deviation", 99000, 99000, "99000");

    /** Type 100130, {@code Breaking wave}; {@code eumIBreakingWave} in .NET. */
    public static final EumItem BREAKING_WAVE = define(100130, "Breaking wave", 99013, 99013, "99013");

    /** Type 100131, {@code Dune position}; {@code eumIDunePosition} in .NET. */
    public static final EumItem DUNE_POSITION = define(100131, "Dune position", 1000, 1003, "1000 1003 1014 1006 1015");

    /** Type 100132, {@code Contour angle}; {@code eumIContourAngle} in .NET. */
    public static final EumItem CONTOUR_ANGLE = define(100132, "Contour angle", 2400, 2400, "2400 2401");

    /** Type 100133, {@code Flow direction}; {@code eumIFlowDirection} in .NET. */
    public static final EumItem FLOW_DIRECTION = define(100133, "Flow direction", 2400, 2400, "2400 2401");

    /** Type 100134, {@code Bed slope}; {@code eumIBedSlope} in .NET. */
    public static final EumItem BED_SLOPE = define(100134, "Bed slope", 99000, 99000, "99000");

    /** Type 100135, {@code Surface area}; {@code eumISurfaceArea} in .NET. */
    public static final EumItem SURFACE_AREA = define(100135, "Surface area", 3200, 3202, "3200 3204 3205 3202 3203");

    /** Type 100136, {@code Catchment area}; {@code eumICatchmentArea} in .NET. */
    public static final EumItem CATCHMENT_AREA =
            define(100136, "Catchment area", 3205, 3202, "3205 3204 3200 3206 3202 3203");

    /** Type 100137, {@code Roughness}; {@code eumIRoughness} in .NET. */
    public static final EumItem ROUGHNESS = define(100137, "Roughness", 1000, 1003, "1000 1002 1004 1003 1010");

    /** Type 100138, {@code Active Depth}; {@code eumIActiveDepth} in .NET. */
    public static final EumItem ACTIVE_DEPTH = define(100138, "Active Depth", 1000, 1003, "1000 1003 1014 1006 1015");

    /** Type 100139, {@code Sediment Gradation}; {@code eumISedimentGradation} in .NET. */
    public static final EumItem SEDIMENT_GRADATION = define(100139, "Sediment Gradation", 99000, 99000, "99000");

    /** Type 100140, {@code Groundwater recharge}; {@code eumIGroundwaterRecharge} in .NET. */
    public static final EumItem GROUNDWATER_RECHARGE =
            define(100140, "Groundwater recharge", 2003, 2005, "2003 2005 4801 2007");

    /** Type 100141, {@code Solute flux}; {@code eumISoluteFlux} in .NET. */
    public static final EumItem SOLUTE_FLUX =
            define(100141, "Solute flux", 4200, 4200, "4200 4201 4202 4203 4204 4205 4207");

    /** Type 100142, {@code River structure geometry}; {@code eumIRiverStructGeo} in .NET. */
    public static final EumItem RIVER_STRUCT_GEO =
            define(100142, "River structure geometry", 1000, 1003, "1000 1003 1004");

    /** Type 100143, {@code River chainage}; {@code eumIRiverChainage} in .NET. */
    public static final EumItem RIVER_CHAINAGE = define(100143, "River chainage", 1000, 1003, "1000 1001 1003 1005");

    /** Type 100144, {@code Dimensionless factor}; {@code eumINonDimFactor} in .NET. */
    public static final EumItem NON_DIM_FACTOR = define(100144, "Dimensionless factor", 99000, 99000, "99000");

    /** Type 100145, {@code Dimensionless exponent}; {@code eumINonDimExp} in .NET. */
    public static final EumItem NON_DIM_EXP = define(100145, "Dimensionless exponent", 99000, 99000, "99000");

    /** Type 100146, {@code Storage depth}; {@code eumIStorageDepth} in .NET. */
    public static final EumItem STORAGE_DEPTH = define(100146, "Storage depth", 1002, 1004, "1002 1000 1004 1003");

    /** Type 100147, {@code River width}; {@code eumIRiverWidth} in .NET. */
    public static final EumItem RIVER_WIDTH = define(100147, "River width", 1000, 1003, "1000 1003");

    /** Type 100148, {@code Flow routing time constant}; {@code eumIFlowRoutingTimeCnst} in .NET. */
    public static final EumItem FLOW_ROUTING_TIME_CNST =
            define(100148, "Flow routing time constant", 1402, 1402, "1402 1403");

    /** Type 100149, {@code 1st order rate AD model}; {@code eumIFstOrderRateAD} in .NET. */
    public static final EumItem FST_ORDER_RATE_AD = define(100149, "1st order rate AD model", 2603, 2603, "2603 2600");

    /** Type 100150, {@code 1st order rate WQ model}; {@code eumIFstOrderRateWQ} in .NET. */
    public static final EumItem FST_ORDER_RATE_WQ =
            define(100150, "1st order rate WQ model", 2600, 2600, "2600 2603 2605");

    /** Type 100151, {@code Erosion/deposition coefficient}; {@code eumIEroDepoCoef} in .NET. */
    public static final EumItem ERO_DEPO_COEF =
            define(100151, "Erosion/deposition coefficient", 4500, 4500, "4500 4501 4503");

    /** Type 100152, {@code Shear stress}; {@code eumIShearStress} in .NET. */
    public static final EumItem SHEAR_STRESS = define(100152, "Shear stress", 5400, 5402, "5400 5401 5402");

    /** Type 100153, {@code Dispersion coefficient}; {@code eumIDispCoef} in .NET. */
    public static final EumItem DISP_COEF = define(100153, "Dispersion coefficient", 4702, 4704, "4702 4704");

    /** Type 100154, {@code Dispersion factor}; {@code eumIDispFact} in .NET. */
    public static final EumItem DISP_FACT = define(100154, "Dispersion factor", 4702, 4704, "4702 4704");

    /** Type 100155, {@code Sediment volume per length unit}; {@code eumISedimentVolumePerLengthUnit} in .NET. */
    public static final EumItem SEDIMENT_VOLUME_PER_LENGTH_UNIT =
            define(100155, "Sediment volume per length unit", 3201, 3212, "3201 3207 3214 3212 3213");

    /** Type 100157, {@code Latitude/longitude}; {@code eumILatLong} in .NET. */
    public static final EumItem LAT_LONG = define(100157, "Latitude/longitude", 2401, 2401, "2401 2400");

    /** Type 100158, {@code Specific gravity}; {@code eumISpecificGravity} in .NET. */
    public static final EumItem SPECIFIC_GRAVITY = define(100158, "Specific gravity", 5500, 5500, "5500 5501");

    /** Type 100159, {@code Transmission coefficient}; {@code eumITransmissionCoefficient} in .NET. */
    public static final EumItem TRANSMISSION_COEFFICIENT =
            define(100159, "Transmission coefficient", 99000, 99000, "99000");

    /** Type 100160, {@code Reflection coefficient}; {@code eumIReflectionCoefficient} in .NET. */
    public static final EumItem REFLECTION_COEFFICIENT =
            define(100160, "Reflection coefficient", 99000, 99000, "99000");

    /** Type 100161, {@code Friction factor}; {@code eumIFrictionFactor} in .NET. */
    public static final EumItem FRICTION_FACTOR = define(100161, "Friction factor", 99000, 99000, "99000");

    /** Type 100162, {@code Radiation intensity}; {@code eumIRadiationIntensity} in .NET. */
    public static final EumItem RADIATION_INTENSITY =
            define(100162, "Radiation intensity", 5700, 5700, "5700 5701 5702 6600");

    /** Type 100163, {@code Duration}; {@code eumIDuration} in .NET. */
    public static final EumItem DURATION = define(100163, "Duration", 1402, 1402, "1402 1403");

    /** Type 100164, {@code Respiration/production per area}; {@code eumIRespProdPerArea} in .NET. */
    public static final EumItem RESP_PROD_PER_AREA =
            define(100164, "Respiration/production per area", 4500, 4500, "4500 4501");

    /** Type 100165, {@code Respiration/production per volume}; {@code eumIRespProdPerVolume} in .NET. */
    public static final EumItem RESP_PROD_PER_VOLUME =
            define(100165, "Respiration/production per volume", 4601, 4601, "4601 4600");

    /** Type 100166, {@code Sediment depth}; {@code eumISedimentDepth} in .NET. */
    public static final EumItem SEDIMENT_DEPTH = define(100166, "Sediment depth", 1000, 1003, "1000 1003");

    /** Type 100167, {@code Angle of repose}; {@code eumIAngleOfRespose} in .NET. */
    public static final EumItem ANGLE_OF_RESPOSE = define(100167, "Angle of repose", 2401, 2401, "2401 2400");

    /** Type 100168, {@code Half order rate WQ model}; {@code eumIHalfOrderRateWQ} in .NET. */
    public static final EumItem HALF_ORDER_RATE_WQ =
            define(100168, "Half order rate WQ model", 5300, 5300, "5300 5301");

    /** Type 100169, {@code Rearation constant}; {@code eumIRearationConstant} in .NET. */
    public static final EumItem REARATION_CONSTANT = define(100169, "Rearation constant", 2600, 2600, "2600 2603");

    /** Type 100170, {@code Deposition rate}; {@code eumIDepositionRate} in .NET. */
    public static final EumItem DEPOSITION_RATE = define(100170, "Deposition rate", 2006, 2009, "2006 2008 2009");

    /** Type 100171, {@code BOD at river bed}; {@code eumIBODAtRiverBed} in .NET. */
    public static final EumItem BOD_AT_RIVER_BED = define(100171, "BOD at river bed", 4400, 4400, "4400");

    /** Type 100172, {@code Crop demand}; {@code eumICropDemand} in .NET. */
    public static final EumItem CROP_DEMAND =
            define(100172, "Crop demand", 2000, 2000, "2000 2004 2003 2007 2005 2009 4802");

    /** Type 100173, {@code Irrigated area}; {@code eumIIrrigatedArea} in .NET. */
    public static final EumItem IRRIGATED_AREA =
            define(100173, "Irrigated area", 3200, 3200, "3200 3202 3204 3205 3206");

    /** Type 100174, {@code Livestock demand}; {@code eumILiveStockDemand} in .NET. */
    public static final EumItem LIVE_STOCK_DEMAND = define(100174, "Livestock demand", 1806, 1806, "1806 1807 1808");

    /** Type 100175, {@code Number of livestock}; {@code eumINumberOfLiveStock} in .NET. */
    public static final EumItem NUMBER_OF_LIVE_STOCK = define(100175, "Number of livestock", 99000, 99000, "99000");

    /** Type 100176, {@code Total Gas}; {@code eumITotalGas} in .NET. */
    public static final EumItem TOTAL_GAS = define(100176, "Total Gas", 99001, 99001, "99001");

    /** Type 100177, {@code Ground water abstraction}; {@code eumIGroundWaterAbstraction} in .NET. */
    public static final EumItem GROUND_WATER_ABSTRACTION =
            define(100177, "Ground water abstraction", 2010, 4802, "2010 2004 2009 4802");

    /** Type 100178, {@code Melting coefficient}; {@code eumIMeltingCoefficient} in .NET. */
    public static final EumItem MELTING_COEFFICIENT =
            define(100178, "Melting coefficient", 5800, 5802, "5800 5801 5802 5803");

    /** Type 100179, {@code Rain melting coefficient per degree per time}; {@code eumIRainMeltingCoefficient} in .NET. */
    public static final EumItem RAIN_MELTING_COEFFICIENT =
            define(100179, "Rain melting coefficient per degree per time", 5900, 5902, "5900 5901 5902 5903");

    /** Type 100180, {@code Elevation}; {@code eumIElevation} in .NET. */
    public static final EumItem ELEVATION = define(100180, "Elevation", 1000, 1003, "1000 1003 1014");

    /** Type 100181, {@code Cross section X data}; {@code eumICrossSectionXdata} in .NET. */
    public static final EumItem CROSS_SECTION_X_DATA =
            define(100181, "Cross section X data", 1000, 1003, "1000 1003 1014");

    /** Type 100182, {@code Vegetation height}; {@code eumIVegetationHeight} in .NET. */
    public static final EumItem VEGETATION_HEIGHT = define(100182, "Vegetation height", 1000, 1003, "1000 1003");

    /** Type 100183, {@code Geographical coordinate}; {@code eumIGeographicalCoordinate} in .NET. */
    public static final EumItem GEOGRAPHICAL_COORDINATE =
            define(100183, "Geographical coordinate", 1000, 1014, "1000 1001 1003 1005 1006 1014 1016 1015");

    /** Type 100184, {@code Angle}; {@code eumIAngle} in .NET. */
    public static final EumItem ANGLE = define(100184, "Angle", 2400, 2400, "2400 2401");

    /** Type 100185, {@code Item geometry 0-dimensional}; {@code eumIItemGeometry0D} in .NET. */
    public static final EumItem ITEM_GEOMETRY_0D = define(
            100185,
            "Item geometry 0-dimensional",
            1000,
            1014,
            "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100186, {@code Item geometry 1-dimensional}; {@code eumIItemGeometry1D} in .NET. */
    public static final EumItem ITEM_GEOMETRY_1D = define(
            100186,
            "Item geometry 1-dimensional",
            1000,
            1014,
            "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100187, {@code Item geometry 2-dimensional}; {@code eumIItemGeometry2D} in .NET. */
    public static final EumItem ITEM_GEOMETRY_2D = define(
            100187,
            "Item geometry 2-dimensional",
            1000,
            1014,
            "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100188, {@code Item geometry 3-dimensional}; {@code eumIItemGeometry3D} in .NET. */
    public static final EumItem ITEM_GEOMETRY_3D = define(
            100188,
            "Item geometry 3-dimensional",
            1000,
            1014,
            "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100189, {@code Temperature lapse rate}; {@code eumITemperatureLapseRate} in .NET. */
    public static final EumItem TEMPERATURE_LAPSE_RATE =
            define(100189, "Temperature lapse rate", 6000, 6000, "6000 6001 6003 6002");

    /** Type 100190, {@code Correction of precipitation}; {@code eumICorrectionOfPrecipitation} in .NET. */
    public static final EumItem CORRECTION_OF_PRECIPITATION =
            define(100190, "Correction of precipitation", 5001, 5001, "5001 5002");

    /** Type 100191, {@code Temperature correction}; {@code eumITemperatureCorrection} in .NET. */
    public static final EumItem TEMPERATURE_CORRECTION =
            define(100191, "Temperature correction", 2900, 2901, "2900 2901");

    /** Type 100192, {@code Precipitation correction}; {@code eumIPrecipitationCorrection} in .NET. */
    public static final EumItem PRECIPITATION_CORRECTION =
            define(100192, "Precipitation correction", 99001, 99001, "99001");

    /** Type 100193, {@code Max Water}; {@code eumIMaxWater} in .NET. */
    public static final EumItem MAX_WATER = define(100193, "Max Water", 99001, 99001, "99001");

    /** Type 100194, {@code Lower Baseflow}; {@code eumILowerBaseflow} in .NET. */
    public static final EumItem LOWER_BASEFLOW = define(100194, "Lower Baseflow", 99001, 99001, "99001");

    /** Type 100195, {@code Mass flux}; {@code eumIMassFlux} in .NET. */
    public static final EumItem MASS_FLUX =
            define(100195, "Mass flux", 4200, 4215, "4200 4206 4205 4215 4203 4202 4201 4220");

    /** Type 100196, {@code Pressure}; {@code eumIPressureSI} in .NET. */
    public static final EumItem PRESSURE_SI = define(100196, "Pressure", 6100, 6108, "6100 6101 6108");

    /** Type 100197, {@code Turbulent kinetic energy}; {@code eumITurbulentKineticEnergy} in .NET. */
    public static final EumItem TURBULENT_KINETIC_ENERGY =
            define(100197, "Turbulent kinetic energy", 6400, 4720, "6400 4720");

    /** Type 100198, {@code Dissipation of TKE}; {@code eumIDissipationTKE} in .NET. */
    public static final EumItem DISSIPATION_TKE = define(100198, "Dissipation of TKE", 6401, 6402, "6401 6402");

    /** Type 100199, {@code Salt Flux}; {@code eumISaltFlux} in .NET. */
    public static final EumItem SALT_FLUX = define(100199, "Salt Flux", 6300, 6303, "6300 6303");

    /** Type 100200, {@code Temperature Flux}; {@code eumITemperatureFlux} in .NET. */
    public static final EumItem TEMPERATURE_FLUX = define(100200, "Temperature Flux", 6301, 6304, "6301 6304");

    /** Type 100201, {@code Concentration Non Dim}; {@code eumIConcentration1} in .NET. */
    public static final EumItem CONCENTRATION1 =
            define(100201, "Concentration Non Dim", 99000, 99000, "99000 99002 99007 99018 99020 99008 99019");

    /** Type 100202, {@code Latent Heat}; {@code eumILatentHeat} in .NET. */
    public static final EumItem LATENT_HEAT = define(100202, "Latent Heat", 6500, 6500, "6500");

    /** Type 100203, {@code Heat Flux}; {@code eumIHeatFlux} in .NET. */
    public static final EumItem HEAT_FLUX = define(100203, "Heat Flux", 6600, 6600, "6600");

    /** Type 100204, {@code Specific Heat}; {@code eumISpecificHeat} in .NET. */
    public static final EumItem SPECIFIC_HEAT = define(100204, "Specific Heat", 6700, 6700, "6700");

    /** Type 100205, {@code Visibility}; {@code eumIVisibility} in .NET. */
    public static final EumItem VISIBILITY = define(100205, "Visibility", 1001, 1001, "1001 1005");

    /** Type 100206, {@code Ice thickness}; {@code eumIIceThickness} in .NET. */
    public static final EumItem ICE_THICKNESS = define(100206, "Ice thickness", 1000, 1000, "1000 1007 1006 1003 1004");

    /** Type 100207, {@code Structure geometry / time}; {@code eumIStructureGeometryPerTime} in .NET. */
    public static final EumItem STRUCTURE_GEOMETRY_PER_TIME = define(
            100207, "Structure geometry / time", 2000, 2002, "2000 2002 2011 2012 2013 2014 2008 2015 2016 2001");

    /** Type 100208, {@code Discharge / time}; {@code eumIDischargePerTime} in .NET. */
    public static final EumItem DISCHARGE_PER_TIME = define(100208, "Discharge / time", 6800, 6801, "6800 6801");

    /** Type 100209, {@code Fetch length}; {@code eumIFetchLength} in .NET. */
    public static final EumItem FETCH_LENGTH = define(100209, "Fetch length", 1000, 1003, "1000 1003 1001 1009");

    /** Type 100210, {@code Rubble mound}; {@code eumIRubbleMound} in .NET. */
    public static final EumItem RUBBLE_MOUND = define(100210, "Rubble mound", 1000, 1003, "1000 1003");

    /** Type 100211, {@code Grid Spacing}; {@code eumIGridSpacing} in .NET. */
    public static final EumItem GRID_SPACING = define(100211, "Grid Spacing", 1000, 1014, "1000 1003 1014");

    /** Type 100212, {@code TimeStep}; {@code eumITimeStep} in .NET. */
    public static final EumItem TIME_STEP = define(100212, "TimeStep", 1400, 1400, "1400 1401 1402 1403 1405 1404");

    /** Type 100213, {@code Length Scale}; {@code eumILengthScale} in .NET. */
    public static final EumItem LENGTH_SCALE = define(100213, "Length Scale", 1000, 1003, "1000 1003");

    /** Type 100214, {@code Erosion Coefficient Factor}; {@code eumIErosionCoefficientFactor} in .NET. */
    public static final EumItem EROSION_COEFFICIENT_FACTOR =
            define(100214, "Erosion Coefficient Factor", 4602, 4602, "4602");

    /** Type 100215, {@code Friction Coefficient}; {@code eumIFrictionCoeffient} in .NET. */
    public static final EumItem FRICTION_COEFFIENT = define(100215, "Friction Coefficient", 4702, 4704, "4702 4704");

    /** Type 100216, {@code Transition Rate}; {@code eumITransitionRate} in .NET. */
    public static final EumItem TRANSITION_RATE = define(100216, "Transition Rate", 4501, 4501, "4501");

    /** Type 100217, {@code Distance}; {@code eumIDistance} in .NET. */
    public static final EumItem DISTANCE = define(100217, "Distance", 1000, 1003, "1000 1003 1001 1005");

    /** Type 100218, {@code Time Correction At Noon}; {@code eumITimeCorrectionAtNoon} in .NET. */
    public static final EumItem TIME_CORRECTION_AT_NOON =
            define(100218, "Time Correction At Noon", 1402, 1402, "1402 1401 1403 1400");

    /** Type 100219, {@code Critical Velocity}; {@code eumICriticalVelocity} in .NET. */
    public static final EumItem CRITICAL_VELOCITY = define(100219, "Critical Velocity", 2000, 2002, "2000 2002 2036");

    /** Type 100220, {@code Light Extinction Background}; {@code eumILightExtinctionBackground} in .NET. */
    public static final EumItem LIGHT_EXTINCTION_BACKGROUND =
            define(100220, "Light Extinction Background", 5000, 5003, "5000 5003");

    /** Type 100221, {@code Particle Production Rate}; {@code eumIParticleProductionRate} in .NET. */
    public static final EumItem PARTICLE_PRODUCTION_RATE =
            define(100221, "Particle Production Rate", 4500, 4500, "4500");

    /** Type 100222, {@code First Order Grazing Rate Dependance}; {@code eumIFirstOrderGrazingRateDependance} in .NET. */
    public static final EumItem FIRST_ORDER_GRAZING_RATE_DEPENDANCE =
            define(100222, "First Order Grazing Rate Dependance", 6900, 6900, "6900");

    /** Type 100223, {@code Resuspension Rate}; {@code eumIResuspensionRate} in .NET. */
    public static final EumItem RESUSPENSION_RATE = define(100223, "Resuspension Rate", 4500, 4500, "4500");

    /** Type 100224, {@code Adsorption Coefficient}; {@code eumIAdsorptionCoefficient} in .NET. */
    public static final EumItem ADSORPTION_COEFFICIENT = define(100224, "Adsorption Coefficient", 2600, 2600, "2600");

    /** Type 100225, {@code Desorption Coefficient}; {@code eumIDesorptionCoefficient} in .NET. */
    public static final EumItem DESORPTION_COEFFICIENT = define(100225, "Desorption Coefficient", 2600, 2600, "2600");

    /** Type 100226, {@code Sedimentation Velocity}; {@code eumISedimentationVelocity} in .NET. */
    public static final EumItem SEDIMENTATION_VELOCITY =
            define(100226, "Sedimentation Velocity", 2006, 2002, "2006 2002 2036");

    /** Type 100227, {@code Boundary Layer Thickness}; {@code eumIBoundaryLayerThickness} in .NET. */
    public static final EumItem BOUNDARY_LAYER_THICKNESS =
            define(100227, "Boundary Layer Thickness", 1002, 1002, "1002");

    /** Type 100228, {@code Diffusion Coefficient}; {@code eumIDiffusionCoefficient} in .NET. */
    public static final EumItem DIFFUSION_COEFFICIENT =
            define(100228, "Diffusion Coefficient", 4702, 4704, "4702 4704");

    /** Type 100229, {@code Bioconcentration Factor}; {@code eumIBioconcentrationFactor} in .NET. */
    public static final EumItem BIOCONCENTRATION_FACTOR = define(100229, "Bioconcentration Factor", 6901, 6901, "6901");

    /** Type 100230, {@code Fcoli Concentration}; {@code eumIFcoliConcentration} in .NET. */
    public static final EumItem FCOLI_CONCENTRATION = define(100230, "Fcoli Concentration", 3001, 3001, "3001 3000");

    /** Type 100231, {@code Specific Discharge}; {@code eumISpecificDischarge} in .NET. */
    public static final EumItem SPECIFIC_DISCHARGE =
            define(100231, "Specific Discharge", 2000, 2000, "2000 2002 2027 2026 2025 2024 2041 2042 2029 2030 2028");

    /** Type 100232, {@code Precipitation}; {@code eumIPrecipitation} in .NET. */
    public static final EumItem PRECIPITATION = define(100232, "Precipitation", 1800, 1800, "1800 1801");

    /** Type 100233, {@code Specific Precipitation}; {@code eumISpecificPrecipitation} in .NET. */
    public static final EumItem SPECIFIC_PRECIPITATION =
            define(100233, "Specific Precipitation", 2000, 2016, "2000 2002 2001 4801 2016 2014");

    /** Type 100234, {@code Power}; {@code eumIPower} in .NET. */
    public static final EumItem POWER = define(100234, "Power", 4900, 4900, "4900 4901 4902 4903 4904");

    /** Type 100235, {@code Conveyance Loss}; {@code eumIConveyanceLoss} in .NET. */
    public static final EumItem CONVEYANCE_LOSS = define(100235, "Conveyance Loss", 1800, 1800, "1800 1801 1831");

    /** Type 100236, {@code Infiltration Flux}; {@code eumIInfiltrationFlux} in .NET. */
    public static final EumItem INFILTRATION_FLUX = define(
            100236, "Infiltration Flux", 1800, 1800, "1800 1801 1816 1821 1810 1805 1817 1814 1815 1818 1819 1820");

    /** Type 100237, {@code Evaporation Flux}; {@code eumIEvaporationFlux} in .NET. */
    public static final EumItem EVAPORATION_FLUX = define(100237, "Evaporation Flux", 1800, 1800, "1800 1801");

    /** Type 100238, {@code Ground Water Abstraction Flux}; {@code eumIGroundWaterAbstractionFlux} in .NET. */
    public static final EumItem GROUND_WATER_ABSTRACTION_FLUX =
            define(100238, "Ground Water Abstraction Flux", 1800, 1800, "1800 1801");

    /** Type 100239, {@code Fraction}; {@code eumIFraction} in .NET. */
    public static final EumItem FRACTION = define(100239, "Fraction", 99000, 99000, "99000 99001");

    /** Type 100240, {@code Yield Factor}; {@code eumIYieldfactor} in .NET. */
    public static final EumItem YIELD_FACTOR = define(100240, "Yield Factor", 99000, 99000, "99000");

    /** Type 100241, {@code Specific Solute Flux Per Area}; {@code eumISpecificSoluteFluxPerArea} in .NET. */
    public static final EumItem SPECIFIC_SOLUTE_FLUX_PER_AREA =
            define(100241, "Specific Solute Flux Per Area", 4501, 4501, "4501 4500 4502 4504 4507 4505");

    /** Type 100242, {@code Current Speed}; {@code eumICurrentSpeed} in .NET. */
    public static final EumItem CURRENT_SPEED =
            define(100242, "Current Speed", 2000, 2002, "2000 2023 2017 2002 2036 2011 2035 2019");

    /** Type 100243, {@code Current Direction}; {@code eumICurrentDirection} in .NET. */
    public static final EumItem CURRENT_DIRECTION = define(100243, "Current Direction", 2400, 2400, "2400 2401");

    /** Type 100244, {@code Current Magnitude}; {@code eumICurrentMagnitude} in .NET. */
    public static final EumItem CURRENT_MAGNITUDE = define(100244, "Current Magnitude", 2000, 2002, "2000 2002 2036");

    /** Type 100245, {@code First Order Piston Position}; {@code eumIPistonPosition} in .NET. */
    public static final EumItem PISTON_POSITION =
            define(100245, "First Order Piston Position", 1000, 1000, "1000 1003");

    /** Type 100246, {@code Subharmonic Piston Position}; {@code eumISubPistonPosition} in .NET. */
    public static final EumItem SUB_PISTON_POSITION =
            define(100246, "Subharmonic Piston Position", 1000, 1000, "1000 1003");

    /** Type 100247, {@code Superharmonic Piston Position}; {@code eumISupPistonPosition} in .NET. */
    public static final EumItem SUP_PISTON_POSITION =
            define(100247, "Superharmonic Piston Position", 1000, 1000, "1000 1003");

    /** Type 100248, {@code First Order Flap Position}; {@code eumIFlapPosition} in .NET. */
    public static final EumItem FLAP_POSITION = define(100248, "First Order Flap Position", 1000, 1000, "1000 1003");

    /** Type 100249, {@code Subharmonic Flap Position}; {@code eumISubFlapPosition} in .NET. */
    public static final EumItem SUB_FLAP_POSITION =
            define(100249, "Subharmonic Flap Position", 1000, 1000, "1000 1003");

    /** Type 100250, {@code Superharmonic Flap Position}; {@code eumISupFlapPosition} in .NET. */
    public static final EumItem SUP_FLAP_POSITION =
            define(100250, "Superharmonic Flap Position", 1000, 1000, "1000 1003");

    /** Type 100251, {@code Length Zero Crossing}; {@code eumILengthZeroCrossing} in .NET. */
    public static final EumItem LENGTH_ZERO_CROSSING = define(100251, "Length Zero Crossing", 1000, 1000, "1000 1003");

    /** Type 100252, {@code Time Zero Crossing}; {@code eumITimeZeroCrossing} in .NET. */
    public static final EumItem TIME_ZERO_CROSSING = define(100252, "Time Zero Crossing", 1400, 1400, "1400 1401");

    /** Type 100253, {@code Length Logged Data}; {@code eumILengthLoggedData} in .NET. */
    public static final EumItem LENGTH_LOGGED_DATA = define(100253, "Length Logged Data", 1000, 1000, "1000 1003");

    /** Type 100254, {@code Force Logged Data}; {@code eumIForceLoggedData} in .NET. */
    public static final EumItem FORCE_LOGGED_DATA = define(100254, "Force Logged Data", 7000, 7000, "7000");

    /** Type 100255, {@code Speed Logged Data}; {@code eumISpeedLoggedData} in .NET. */
    public static final EumItem SPEED_LOGGED_DATA = define(100255, "Speed Logged Data", 2000, 2000, "2000 2002");

    /** Type 100256, {@code Volume Flow Logged Data}; {@code eumIVolumeFlowLoggedData} in .NET. */
    public static final EumItem VOLUME_FLOW_LOGGED_DATA =
            define(100256, "Volume Flow Logged Data", 1800, 1800, "1800 1801");

    /** Type 100257, {@code 2D Surface Elevation Spectrum}; {@code eumI2DSurfaceElevationSpectrum} in .NET. */
    public static final EumItem SURFACE_ELEVATION_SPECTRUM_2D =
            define(100257, "2D Surface Elevation Spectrum", 7100, 7103, "7100 7103");

    /** Type 100258, {@code 3D Surface Elevation Spectrum}; {@code eumI3DSurfaceElevationSpectrum} in .NET. */
    public static final EumItem SURFACE_ELEVATION_SPECTRUM_3D =
            define(100258, "3D Surface Elevation Spectrum", 7101, 7104, "7101 7102 7104 7105");

    /** Type 100259, {@code Directional Spreading Function}; {@code eumIDirectionalSpreadingFunction} in .NET. */
    public static final EumItem DIRECTIONAL_SPREADING_FUNCTION =
            define(100259, "Directional Spreading Function", 2401, 2401, "2401 2400");

    /** Type 100260, {@code Auto Spectrum}; {@code eumIAutoSpectrum} in .NET. */
    public static final EumItem AUTO_SPECTRUM = define(100260, "Auto Spectrum", 7100, 7103, "7100 7103");

    /** Type 100261, {@code Cross Spectrum}; {@code eumICrossSpectrum} in .NET. */
    public static final EumItem CROSS_SPECTRUM = define(100261, "Cross Spectrum", 7100, 7103, "7100 7103");

    /** Type 100262, {@code Coherence Spectrum}; {@code eumICoherenceSpectrum} in .NET. */
    public static final EumItem COHERENCE_SPECTRUM = define(100262, "Coherence Spectrum", 99000, 99000, "99000");

    /** Type 100263, {@code Coherent Spectrum}; {@code eumICoherentSpectrum} in .NET. */
    public static final EumItem COHERENT_SPECTRUM = define(100263, "Coherent Spectrum", 7100, 7103, "7100 7103");

    /** Type 100264, {@code Frequency Response Spectrum}; {@code eumIFrequencyResponseSpectrum} in .NET. */
    public static final EumItem FREQUENCY_RESPONSE_SPECTRUM =
            define(100264, "Frequency Response Spectrum", 99000, 99000, "99000 2401 2400");

    /** Type 100265, {@code Phase Spectrum}; {@code eumIPhaseSpectrum} in .NET. */
    public static final EumItem PHASE_SPECTRUM = define(100265, "Phase Spectrum", 2401, 2401, "2401 2400");

    /** Type 100266, {@code FIR Filter coefficient}; {@code eumIFIRCoefficient} in .NET. */
    public static final EumItem FIR_COEFFICIENT = define(100266, "FIR Filter coefficient", 99000, 99000, "99000");

    /** Type 100267, {@code Fourier a Coefficient}; {@code eumIFourierACoefficient} in .NET. */
    public static final EumItem FOURIER_A_COEFFICIENT =
            define(100267, "Fourier a Coefficient", 1000, 1003, "1000 1003");

    /** Type 100268, {@code Fourier b Coefficient}; {@code eumIFourierBCoefficient} in .NET. */
    public static final EumItem FOURIER_B_COEFFICIENT =
            define(100268, "Fourier b Coefficient", 1000, 1003, "1000 1003");

    /** Type 100269, {@code u-velocity component}; {@code eumIuVelocity} in .NET. */
    public static final EumItem U_VELOCITY =
            define(100269, "u-velocity component", 2000, 2002, "2000 2023 2017 2002 2036 2011 2035 2019");

    /** Type 100270, {@code v-velocity component}; {@code eumIvVelocity} in .NET. */
    public static final EumItem V_VELOCITY =
            define(100270, "v-velocity component", 2000, 2002, "2000 2023 2017 2002 2036 2011 2035 2019");

    /** Type 100271, {@code w-velocity component}; {@code eumIwVelocity} in .NET. */
    public static final EumItem W_VELOCITY =
            define(100271, "w-velocity component", 2000, 2002, "2000 2023 2017 2002 2036 2011 2035 2019");

    /** Type 100272, {@code Bed Thickness}; {@code eumIBedThickness} in .NET. */
    public static final EumItem BED_THICKNESS =
            define(100272, "Bed Thickness", 1000, 1003, "1000 1002 1003 1014 1004 1013");

    /** Type 100273, {@code Dispersion Velocity Factor}; {@code eumIDispersionVelocityFactor} in .NET. */
    public static final EumItem DISPERSION_VELOCITY_FACTOR =
            define(100273, "Dispersion Velocity Factor", 1000, 1003, "1000 1003");

    /** Type 100274, {@code Wind speed}; {@code eumIWindSpeed} in .NET. */
    public static final EumItem WIND_SPEED = define(100274, "Wind speed", 2000, 2019, "2000 2002 2019 2021 2020");

    /** Type 100275, {@code Shore Current Zone}; {@code eumIShoreCurrentZone} in .NET. */
    public static final EumItem SHORE_CURRENT_ZONE = define(100275, "Shore Current Zone", 1000, 1003, "1000 1003");

    /** Type 100276, {@code Depth of Wind}; {@code eumIDepthofWind} in .NET. */
    public static final EumItem DEPTH_OF_WIND = define(100276, "Depth of Wind", 1000, 1003, "1000 1003");

    /** Type 100277, {@code Emulsification Constant K1}; {@code eumIEmulsificationConstantK1} in .NET. */
    public static final EumItem EMULSIFICATION_CONSTANT_K1 =
            define(100277, "Emulsification Constant K1", 2200, 2200, "2200");

    /** Type 100278, {@code Emulsification Constant K2}; {@code eumIEmulsificationConstantK2} in .NET. */
    public static final EumItem EMULSIFICATION_CONSTANT_K2 =
            define(100278, "Emulsification Constant K2", 8100, 8100, "8100");

    /** Type 100279, {@code Light Extinction}; {@code eumILightExtinction} in .NET. */
    public static final EumItem LIGHT_EXTINCTION = define(100279, "Light Extinction", 9100, 9100, "9100");

    /** Type 100280, {@code Water Depth}; {@code eumIWaterDepth} in .NET. */
    public static final EumItem WATER_DEPTH =
            define(100280, "Water Depth", 1000, 1003, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 100281, {@code Reference settling velocity}; {@code eumIReferenceSettlingVelocity} in .NET. */
    public static final EumItem REFERENCE_SETTLING_VELOCITY =
            define(100281, "Reference settling velocity", 2017, 2002, "2017 2002");

    /** Type 100282, {@code Phase Error}; {@code eumIPhaseError} in .NET. */
    public static final EumItem PHASE_ERROR = define(100282, "Phase Error", 1402, 1402, "1402");

    /** Type 100283, {@code Level Amplitude Error}; {@code eumILevelAmplitudeError} in .NET. */
    public static final EumItem LEVEL_AMPLITUDE_ERROR =
            define(100283, "Level Amplitude Error", 1000, 1000, "1000 1003");

    /** Type 100284, {@code Discharge Amplitude Error}; {@code eumIDischargeAmplitudeError} in .NET. */
    public static final EumItem DISCHARGE_AMPLITUDE_ERROR =
            define(100284, "Discharge Amplitude Error", 1800, 1800, "1800 1801");

    /** Type 100285, {@code Level Correction}; {@code eumILevelCorrection} in .NET. */
    public static final EumItem LEVEL_CORRECTION = define(100285, "Level Correction", 1000, 1000, "1000 1003");

    /** Type 100286, {@code Discharge Correction}; {@code eumIDischargeCorrection} in .NET. */
    public static final EumItem DISCHARGE_CORRECTION = define(100286, "Discharge Correction", 1800, 1800, "1800 1801");

    /** Type 100287, {@code Level Simulated}; {@code eumILevelSimulated} in .NET. */
    public static final EumItem LEVEL_SIMULATED = define(100287, "Level Simulated", 1000, 1000, "1000 1003");

    /** Type 100288, {@code Discharge Simulated}; {@code eumIDischargeSimulated} in .NET. */
    public static final EumItem DISCHARGE_SIMULATED = define(100288, "Discharge Simulated", 1800, 1800, "1800 1801");

    /** Type 100289, {@code Summ Q-Corrected}; {@code eumISummQCorrected} in .NET. */
    public static final EumItem SUMM_Q_CORRECTED = define(100289, "Summ Q-Corrected", 1800, 1800, "1800 1801");

    /** Type 100290, {@code Time Scale}; {@code eumITimeScale} in .NET. */
    public static final EumItem TIME_SCALE = define(100290, "Time Scale", 1400, 1400, "1400 1401 1402 1403");

    /** Type 100291, {@code Sponge Coefficient}; {@code eumISpongeCoefficient} in .NET. */
    public static final EumItem SPONGE_COEFFICIENT = define(100291, "Sponge Coefficient", 99000, 99000, "99000");

    /** Type 100292, {@code Porosity Coefficient}; {@code eumIPorosityCoefficient} in .NET. */
    public static final EumItem POROSITY_COEFFICIENT = define(100292, "Porosity Coefficient", 99000, 99000, "99000");

    /** Type 100293, {@code Filter Coefficient}; {@code eumIFilterCoefficient} in .NET. */
    public static final EumItem FILTER_COEFFICIENT = define(100293, "Filter Coefficient", 99000, 99000, "99000");

    /** Type 100294, {@code Skewness}; {@code eumISkewness} in .NET. */
    public static final EumItem SKEWNESS = define(100294, "Skewness", 99000, 99000, "99000");

    /** Type 100295, {@code Asymmetry}; {@code eumIAsymmetry} in .NET. */
    public static final EumItem ASYMMETRY = define(100295, "Asymmetry", 99000, 99000, "99000");

    /** Type 100296, {@code Atiltness}; {@code eumIAtiltness} in .NET. */
    public static final EumItem ATILTNESS = define(100296, "Atiltness", 99000, 99000, "99000");

    /** Type 100297, {@code Kurtosis}; {@code eumIKurtosis} in .NET. */
    public static final EumItem KURTOSIS = define(100297, "Kurtosis", 99000, 99000, "99000");

    /** Type 100298, {@code Auxiliary variable w}; {@code eumIAuxiliaryVariableW} in .NET. */
    public static final EumItem AUXILIARY_VARIABLE_W = define(100298, "Auxiliary variable w", 5000, 5000, "5000");

    /** Type 100299, {@code Roller Thickness}; {@code eumIRollerThickness} in .NET. */
    public static final EumItem ROLLER_THICKNESS =
            define(100299, "Roller Thickness", 1000, 1000, "1000 1003 1014 1006 1015");

    /** Type 100300, {@code Line Thickness}; {@code eumILineThickness} in .NET. */
    public static final EumItem LINE_THICKNESS = define(100300, "Line Thickness", 1002, 1002, "1002 1007 1004");

    /** Type 100301, {@code Marker Size}; {@code eumIMarkerSize} in .NET. */
    public static final EumItem MARKER_SIZE = define(100301, "Marker Size", 1002, 1002, "1002 1007 1004");

    /** Type 100302, {@code Roller Celerity}; {@code eumIRollerCelerity} in .NET. */
    public static final EumItem ROLLER_CELERITY = define(100302, "Roller Celerity", 2000, 2002, "2000 2002 2036");

    /** Type 100303, {@code Encroachment offset}; {@code eumIEncroachmentOffset} in .NET. */
    public static final EumItem ENCROACHMENT_OFFSET = define(100303, "Encroachment offset", 1000, 1000, "1000 1003");

    /** Type 100304, {@code Encroachment position}; {@code eumIEncroachmentPosition} in .NET. */
    public static final EumItem ENCROACHMENT_POSITION =
            define(100304, "Encroachment position", 1000, 1000, "1000 1003");

    /** Type 100305, {@code Encroachment width}; {@code eumIEncroachmentWidth} in .NET. */
    public static final EumItem ENCROACHMENT_WIDTH = define(100305, "Encroachment width", 1000, 1000, "1000 1003");

    /** Type 100306, {@code Conveyance reduction}; {@code eumIConveyanceReduction} in .NET. */
    public static final EumItem CONVEYANCE_REDUCTION = define(100306, "Conveyance reduction", 99001, 99001, "99001");

    /** Type 100307, {@code Water level change}; {@code eumIWaterLevelChange} in .NET. */
    public static final EumItem WATER_LEVEL_CHANGE = define(100307, "Water level change", 1000, 1000, "1000 1003");

    /** Type 100308, {@code Energy level change}; {@code eumIEnergyLevelChange} in .NET. */
    public static final EumItem ENERGY_LEVEL_CHANGE = define(100308, "Energy level change", 1000, 1000, "1000 1003");

    /** Type 100309, {@code Horizontal particle velocity}; {@code eumIParticleVelocityU} in .NET. */
    public static final EumItem PARTICLE_VELOCITY_U =
            define(100309, "Horizontal particle velocity", 2000, 2000, "2000");

    /** Type 100310, {@code Vertical particle velocity}; {@code eumIParticleVelocityV} in .NET. */
    public static final EumItem PARTICLE_VELOCITY_V = define(100310, "Vertical particle velocity", 2000, 2000, "2000");

    /** Type 100311, {@code Area fraction}; {@code eumIAreaFraction} in .NET. */
    public static final EumItem AREA_FRACTION = define(100311, "Area fraction", 99001, 99001, "99001");

    /** Type 100312, {@code Catchment slope}; {@code eumICatchmentSlope} in .NET. */
    public static final EumItem CATCHMENT_SLOPE = define(100312, "Catchment slope", 99002, 99002, "99002");

    /** Type 100313, {@code Average length}; {@code eumIAverageLength} in .NET. */
    public static final EumItem AVERAGE_LENGTH =
            define(100313, "Average length", 1000, 1003, "1000 1001 1003 1005 1006");

    /** Type 100314, {@code PE}; {@code eumIPersonEqui} in .NET. */
    public static final EumItem PERSON_EQUI = define(100314, "PE", 99000, 99000, "99000");

    /** Type 100315, {@code Inverse exponent}; {@code eumIInverseExpo} in .NET. */
    public static final EumItem INVERSE_EXPO = define(100315, "Inverse exponent", 2602, 2602, "2602");

    /** Type 100316, {@code Time shift}; {@code eumITimeShift} in .NET. */
    public static final EumItem TIME_SHIFT = define(100316, "Time shift", 1402, 1402, "1402");

    /** Type 100317, {@code Attenuation}; {@code eumIAttenuation} in .NET. */
    public static final EumItem ATTENUATION = define(100317, "Attenuation", 5000, 5000, "5000");

    /** Type 100318, {@code Population}; {@code eumIPopulation} in .NET. */
    public static final EumItem POPULATION = define(100318, "Population", 99004, 99004, "99004");

    /** Type 100319, {@code Industrial output}; {@code eumIIndustrialOutput} in .NET. */
    public static final EumItem INDUSTRIAL_OUTPUT = define(100319, "Industrial output", 2604, 2604, "2604");

    /** Type 100320, {@code Agricultural area}; {@code eumIAgriculturalArea} in .NET. */
    public static final EumItem AGRICULTURAL_AREA =
            define(100320, "Agricultural area", 3205, 3205, "3205 3204 3200 3202 3203");

    /** Type 100321, {@code Population usage}; {@code eumIPopulationUsage} in .NET. */
    public static final EumItem POPULATION_USAGE = define(100321, "Population usage", 1809, 1809, "1809");

    /** Type 100322, {@code Industrial use}; {@code eumIIndustrialUse} in .NET. */
    public static final EumItem INDUSTRIAL_USE = define(100322, "Industrial use", 1611, 1611, "1611");

    /** Type 100323, {@code Agricultural usage}; {@code eumIAgriculturalUsage} in .NET. */
    public static final EumItem AGRICULTURAL_USAGE = define(100323, "Agricultural usage", 4803, 4803, "4803");

    /** Type 100324, {@code Layer Thickness}; {@code eumILayerThickness} in .NET. */
    public static final EumItem LAYER_THICKNESS =
            define(100324, "Layer Thickness", 1002, 1003, "1002 1007 1000 1004 1003");

    /** Type 100325, {@code Snow Depth}; {@code eumISnowDepth} in .NET. */
    public static final EumItem SNOW_DEPTH = define(100325, "Snow Depth", 1002, 1002, "1002 1000 1004");

    /** Type 100326, {@code Snow Cover Percentage}; {@code eumISnowCoverPercentage} in .NET. */
    public static final EumItem SNOW_COVER_PERCENTAGE = define(100326, "Snow Cover Percentage", 99001, 99001, "99001");

    /** Type 100353, {@code Pressure Head}; {@code eumIPressureHead} in .NET. */
    public static final EumItem PRESSURE_HEAD = define(100353, "Pressure Head", 1000, 1003, "1000 1003");

    /** Type 100354, {@code Crop Coefficient}; {@code eumIKC} in .NET. */
    public static final EumItem KC = define(100354, "Crop Coefficient", 99000, 99000, "99000 99001");

    /** Type 100355, {@code Aroot Kristensen and Jensen}; {@code eumIAroot} in .NET. */
    public static final EumItem AROOT = define(100355, "Aroot Kristensen and Jensen", 5000, 5000, "5000 5003 5004");

    /** Type 100356, {@code C1 Kristensen and Jensen}; {@code eumIC1} in .NET. */
    public static final EumItem C1 = define(100356, "C1 Kristensen and Jensen", 99000, 99000, "99000");

    /** Type 100357, {@code C2 Kristensen and Jensen}; {@code eumIC2} in .NET. */
    public static final EumItem C2 = define(100357, "C2 Kristensen and Jensen", 99000, 99000, "99000");

    /** Type 100358, {@code C3 Kristensen and Jensen}; {@code eumIC3} in .NET. */
    public static final EumItem C3 = define(100358, "C3 Kristensen and Jensen", 4801, 4801, "4801 4802");

    /** Type 100359, {@code Irrigation Demand}; {@code eumIIrrigationDemand} in .NET. */
    public static final EumItem IRRIGATION_DEMAND =
            define(100359, "Irrigation Demand", 2001, 2001, "2001 2004 2008 2000 2009 2016 2040");

    /** Type 100360, {@code Transmissivity}; {@code eumIHydrTransmissivity} in .NET. */
    public static final EumItem HYDR_TRANSMISSIVITY =
            define(100360, "Transmissivity", 4702, 4711, "4702 4708 4709 4704 4710 4711");

    /** Type 100361, {@code Darcy Velocity}; {@code eumIDarcyVelocity} in .NET. */
    public static final EumItem DARCY_VELOCITY =
            define(100361, "Darcy Velocity", 2004, 2009, "2004 2001 2018 2000 2006 2009 2037 2016 2038 2014 2039 4802");

    /** Type 100362, {@code Leakage Coeff./Drain Time Const.}; {@code eumIHydrLeakageCoefficient} in .NET. */
    public static final EumItem HYDR_LEAKAGE_COEFFICIENT =
            define(100362, "Leakage Coeff./Drain Time Const.", 2605, 2605, "2605 2603 2600 2608 2609");

    /** Type 100363, {@code Conductance}; {@code eumIHydrConductance} in .NET. */
    public static final EumItem HYDR_CONDUCTANCE = define(100363, "Conductance", 4702, 4704, "4702 4704");

    /** Type 100364, {@code Height Above Ground}; {@code eumIHeightAboveGround} in .NET. */
    public static final EumItem HEIGHT_ABOVE_GROUND =
            define(100364, "Height Above Ground", 1000, 1003, "1000 1007 1003 1004");

    /** Type 100365, {@code Pumping Rate}; {@code eumIPumpingRate} in .NET. */
    public static final EumItem PUMPING_RATE =
            define(100365, "Pumping Rate", 1800, 1801, "1800 1810 1805 1801 1814 1815 1811 1812 1813");

    /** Type 100366, {@code Depth Below Ground}; {@code eumIDepthBelowGround} in .NET. */
    public static final EumItem DEPTH_BELOW_GROUND =
            define(100366, "Depth Below Ground", 1000, 1003, "1000 1007 1003 1004");

    /** Type 100367, {@code Cell Height}; {@code eumICellHeight} in .NET. */
    public static final EumItem CELL_HEIGHT =
            define(100367, "Cell Height", 1000, 1003, "1000 1007 1003 1014 1004 1013");

    /** Type 100368, {@code Head Gradient}; {@code eumIHeadGradient} in .NET. */
    public static final EumItem HEAD_GRADIENT = define(100368, "Head Gradient", 99000, 99000, "99000 99001");

    /** Type 100369, {@code Ground Water Flow Velocity}; {@code eumIGroundWaterFlowVelocity} in .NET. */
    public static final EumItem GROUND_WATER_FLOW_VELOCITY =
            define(100369, "Ground Water Flow Velocity", 2001, 2009, "2001 2018 2000 2006 2009 2016 2014");

    /** Type 100370, {@code Grid Codes}; {@code eumIIntegerCode} in .NET. */
    public static final EumItem INTEGER_CODE = define(100370, "Grid Codes", 99013, 99013, "99013");

    /** Type 100371, {@code Drainage Time Constant}; {@code eumIDrainageTimeConstant} in .NET. */
    public static final EumItem DRAINAGE_TIME_CONSTANT =
            define(100371, "Drainage Time Constant", 2603, 2603, "2603 2605 2600");

    /** Type 100372, {@code Head Elevation}; {@code eumIHeadElevation} in .NET. */
    public static final EumItem HEAD_ELEVATION = define(100372, "Head Elevation", 1000, 1003, "1000 1003");

    /** Type 100373, {@code Length Error}; {@code eumILengthError} in .NET. */
    public static final EumItem LENGTH_ERROR = define(100373, "Length Error", 5000, 5003, "5000 5003 5004");

    /** Type 100374, {@code Specific Storage}; {@code eumIElasticStorage} in .NET. */
    public static final EumItem ELASTIC_STORAGE = define(100374, "Specific Storage", 5000, 5003, "5000 5003 5004");

    /** Type 100375, {@code Specific Yield}; {@code eumISpecificYield} in .NET. */
    public static final EumItem SPECIFIC_YIELD = define(100375, "Specific Yield", 99000, 99000, "99000 99001");

    /** Type 100376, {@code Exchange Rate}; {@code eumIExchangeRate} in .NET. */
    public static final EumItem EXCHANGE_RATE =
            define(100376, "Exchange Rate", 2001, 2016, "2001 2018 2000 2006 2009 2016 2014 2004 4802");

    /** Type 100377, {@code Volumetric Water Content}; {@code eumIVolumetricWaterContent} in .NET. */
    public static final EumItem VOLUMETRIC_WATER_CONTENT =
            define(100377, "Volumetric Water Content", 99000, 99000, "99000 99001");

    /** Type 100378, {@code Storage Change Rate}; {@code eumIStorageChangeRate} in .NET. */
    public static final EumItem STORAGE_CHANGE_RATE =
            define(100378, "Storage Change Rate", 2001, 2016, "2001 2018 2000 2006 2009 2016 2014 2004 4802");

    /** Type 100379, {@code Seepage}; {@code eumISeepage} in .NET. */
    public static final EumItem SEEPAGE = define(100379, "Seepage", 2001, 2016, "2001 2018 2000 2006 2009 2016 2014");

    /** Type 100380, {@code Root Depth}; {@code eumIRootDepth} in .NET. */
    public static final EumItem ROOT_DEPTH = define(100380, "Root Depth", 1002, 1004, "1002 1007 1000 1004 1003");

    /** Type 100381, {@code Rill Depth}; {@code eumIRillDepth} in .NET. */
    public static final EumItem RILL_DEPTH = define(100381, "Rill Depth", 1002, 1004, "1002 1007 1000 1004 1003");

    /** Type 100382, {@code Logical}; {@code eumILogical} in .NET. */
    public static final EumItem LOGICAL = define(100382, "Logical", 99000, 99000, "99000");

    /** Type 100383, {@code Leaf Area Index}; {@code eumILAI} in .NET. */
    public static final EumItem LAI = define(100383, "Leaf Area Index", 99000, 99000, "99000 99001");

    /** Type 100384, {@code Irrigation Rate}; {@code eumIIrrigationRate} in .NET. */
    public static final EumItem IRRIGATION_RATE =
            define(100384, "Irrigation Rate", 2001, 2016, "2001 2018 2000 2006 2009 2016 2014 2004 4802 2040");

    /** Type 100385, {@code Irrigation Index}; {@code eumIIrrigationIndex} in .NET. */
    public static final EumItem IRRIGATION_INDEX = define(100385, "Irrigation Index", 99000, 99000, "99000");

    /** Type 100386, {@code Interception}; {@code eumIInterception} in .NET. */
    public static final EumItem INTERCEPTION = define(100386, "Interception", 1002, 1004, "1002 1007 1004 1003");

    /** Type 100387, {@code Evapotranspiration Rate}; {@code eumIETRate} in .NET. */
    public static final EumItem ET_RATE =
            define(100387, "Evapotranspiration Rate", 2004, 2016, "2004 2001 2018 2000 2006 2009 2016 2014 4802 2040");

    /** Type 100388, {@code Erosion Surface Load}; {@code eumIErosionSurfaceLoad} in .NET. */
    public static final EumItem EROSION_SURFACE_LOAD = define(100388, "Erosion Surface Load", 4402, 4402, "4402 4400");

    /** Type 100389, {@code Erosion Concentration}; {@code eumIErosionConcentration} in .NET. */
    public static final EumItem EROSION_CONCENTRATION =
            define(100389, "Erosion Concentration", 99011, 99011, "99011 99012");

    /** Type 100390, {@code Epsilon UZ}; {@code eumIEpsilonUZ} in .NET. */
    public static final EumItem EPSILON_UZ = define(100390, "Epsilon UZ", 1002, 1004, "1002 1007 1004 1003");

    /** Type 100391, {@code Drainage}; {@code eumIDrainage} in .NET. */
    public static final EumItem DRAINAGE = define(100391, "Drainage", 2001, 2016, "2001 2018 2016 2015");

    /** Type 100392, {@code Deficit}; {@code eumIDeficit} in .NET. */
    public static final EumItem DEFICIT = define(100392, "Deficit", 1002, 1004, "1002 1007 1004 1003");

    /** Type 100393, {@code Crop Yield}; {@code eumICropYield} in .NET. */
    public static final EumItem CROP_YIELD = define(
            100393,
            "Crop Yield",
            4403,
            4403,
            "4403 4400 4402 4406 4408 4410 2210 4407 4409 2209 4405 4411 2220 2221 4412 4413 4414 4415 4416 4417 4418 4419 4420 4421 4422 4423");

    /** Type 100394, {@code Crop Type}; {@code eumICropType} in .NET. */
    public static final EumItem CROP_TYPE = define(100394, "Crop Type", 99013, 99013, "99013");

    /** Type 100395, {@code Crop Stress}; {@code eumICropStress} in .NET. */
    public static final EumItem CROP_STRESS = define(100395, "Crop Stress", 99000, 99000, "99000");

    /** Type 100396, {@code Crop Stage}; {@code eumICropStage} in .NET. */
    public static final EumItem CROP_STAGE = define(100396, "Crop Stage", 99013, 99013, "99013");

    /** Type 100397, {@code Crop Loss}; {@code eumICropLoss} in .NET. */
    public static final EumItem CROP_LOSS = define(100397, "Crop Loss", 4502, 4502, "4502 4501");

    /** Type 100398, {@code Crop Index}; {@code eumICropIndex} in .NET. */
    public static final EumItem CROP_INDEX = define(100398, "Crop Index", 99000, 99000, "99000");

    /** Type 100399, {@code Age}; {@code eumIAge} in .NET. */
    public static final EumItem AGE = define(100399, "Age", 1403, 1403, "1403 1404 1402 1400");

    /** Type 100400, {@code Conductivity}; {@code eumIHydrConductivity} in .NET. */
    public static final EumItem HYDR_CONDUCTIVITY =
            define(100400, "Conductivity", 2000, 2009, "2000 2006 2018 2009 2016 2014");

    /** Type 100401, {@code Print Scale Equivalence}; {@code eumIPrintScaleEquivalence} in .NET. */
    public static final EumItem PRINT_SCALE_EQUIVALENCE =
            define(100401, "Print Scale Equivalence", 1007, 1007, "1007 1002 1004");

    /** Type 100402, {@code Concentration_1}; {@code eumIConcentration_1} in .NET. */
    public static final EumItem CONCENTRATION_1 = define(100402, "Concentration_1", 2203, 2203, "2203 2205 2206 2200");

    /** Type 100403, {@code Concentration_2}; {@code eumIConcentration_2} in .NET. */
    public static final EumItem CONCENTRATION_2 = define(
            100403, "Concentration_2", 2200, 2207, "2200 2205 2206 2203 2207 2214 2212 2213 2216 2217 2218 2219");

    /** Type 100404, {@code Concentration_3}; {@code eumIConcentration_3} in .NET. */
    public static final EumItem CONCENTRATION_3 =
            define(100404, "Concentration_3", 2205, 2205, "2205 2203 2204 2206 2200");

    /** Type 100405, {@code Concentration_4}; {@code eumIConcentration_4} in .NET. */
    public static final EumItem CONCENTRATION_4 =
            define(100405, "Concentration_4", 99005, 99005, "99005 99006 99007 99008 99009 99010");

    /** Type 100406, {@code Sediment diameter}; {@code eumISedimentDiameter} in .NET. */
    public static final EumItem SEDIMENT_DIAMETER =
            define(100406, "Sediment diameter", 1002, 1004, "1002 1000 1008 1004");

    /** Type 100407, {@code Mean Wave Direction}; {@code eumIMeanWaveDirection} in .NET. */
    public static final EumItem MEAN_WAVE_DIRECTION = define(100407, "Mean Wave Direction", 2401, 2401, "2401 2400");

    /** Type 100408, {@code Flow Direction_1}; {@code eumIFlowDirection_1} in .NET. */
    public static final EumItem FLOW_DIRECTION_1 = define(100408, "Flow Direction_1", 2401, 2401, "2401 2400");

    /** Type 100409, {@code Air Pressure}; {@code eumIAirPressure} in .NET. */
    public static final EumItem AIR_PRESSURE = define(100409, "Air Pressure", 6101, 6101, "6101 6108");

    /** Type 100410, {@code Decay Factor}; {@code eumIDecayFactor} in .NET. */
    public static final EumItem DECAY_FACTOR = define(100410, "Decay Factor", 2605, 2605, "2605");

    /** Type 100411, {@code Sediment Bed Density}; {@code eumISedimentBedDensity} in .NET. */
    public static final EumItem SEDIMENT_BED_DENSITY =
            define(100411, "Sediment Bed Density", 2203, 2207, "2203 2200 2207 2216 2217 2218 2219");

    /** Type 100412, {@code Dispersion Coefficient}; {@code eumIDispersionCoefficient} in .NET. */
    public static final EumItem DISPERSION_COEFFICIENT =
            define(100412, "Dispersion Coefficient", 4702, 4704, "4702 4704");

    /** Type 100413, {@code Velocity Profile}; {@code eumIFlowVelocityProfile} in .NET. */
    public static final EumItem FLOW_VELOCITY_PROFILE = define(100413, "Velocity Profile", 2000, 2002, "2000 2002");

    /** Type 100414, {@code Habitat Index}; {@code eumIHabitatIndex} in .NET. */
    public static final EumItem HABITAT_INDEX = define(100414, "Habitat Index", 99000, 99000, "99000");

    /** Type 100415, {@code Angles}; {@code eumIAngle2} in .NET. */
    public static final EumItem ANGLE2 = define(100415, "Angles", 2401, 2401, "2401 2400");

    /** Type 100416, {@code Hydraulic Length}; {@code eumIHydraulicLength} in .NET. */
    public static final EumItem HYDRAULIC_LENGTH = define(100416, "Hydraulic Length", 1001, 1005, "1001 1000 1005");

    /** Type 100417, {@code SCS Catchment slope}; {@code eumISCSCatchSlope} in .NET. */
    public static final EumItem SCS_CATCH_SLOPE = define(100417, "SCS Catchment slope", 99001, 99001, "99001");

    /** Type 100418, {@code Turbidity_FTU}; {@code eumITurbidity_FTU} in .NET. */
    public static final EumItem TURBIDITY_FTU = define(100418, "Turbidity_FTU", 99000, 99000, "99000");

    /** Type 100419, {@code Turbidity_MgPerL}; {@code eumITurbidity_MgPerL} in .NET. */
    public static final EumItem TURBIDITY_MG_PER_L = define(100419, "Turbidity_MgPerL", 2205, 2205, "2205");

    /** Type 100420, {@code Bacteria Flow}; {@code eumIBacteriaFlow} in .NET. */
    public static final EumItem BACTERIA_FLOW = define(100420, "Bacteria Flow", 2606, 2606, "2606 2600 2607");

    /** Type 100421, {@code Bed Distribution}; {@code eumIBedDistribution} in .NET. */
    public static final EumItem BED_DISTRIBUTION = define(100421, "Bed Distribution", 99001, 99001, "99001");

    /** Type 100422, {@code Surface Elevation at Paddle}; {@code eumISurfaceElevationAtPaddle} in .NET. */
    public static final EumItem SURFACE_ELEVATION_AT_PADDLE =
            define(100422, "Surface Elevation at Paddle", 1000, 1000, "1000");

    /** Type 100423, {@code Unit Hydrograph Response}; {@code eumIUnitHydrographOrdinate} in .NET. */
    public static final EumItem UNIT_HYDROGRAPH_ORDINATE =
            define(100423, "Unit Hydrograph Response", 4706, 4707, "4706 4707");

    /** Type 100424, {@code Transfer Rate}; {@code eumITransferRate} in .NET. */
    public static final EumItem TRANSFER_RATE = define(100424, "Transfer Rate", 4503, 4507, "4503 4507");

    /** Type 100425, {@code Return period}; {@code eumIReturnPeriod} in .NET. */
    public static final EumItem RETURN_PERIOD = define(100425, "Return period", 1404, 1404, "1404");

    /** Type 100426, {@code Constant Settling Velocity}; {@code eumIConstFallVelocity} in .NET. */
    public static final EumItem CONST_FALL_VELOCITY =
            define(100426, "Constant Settling Velocity", 2000, 2002, "2000 2002 2036");

    /** Type 100427, {@code Deposition Concentration Flux}; {@code eumIDepositionConcFlux} in .NET. */
    public static final EumItem DEPOSITION_CONC_FLUX =
            define(100427, "Deposition Concentration Flux", 1800, 1801, "1800 1801");

    /** Type 100428, {@code Settling Velocity Coefficient}; {@code eumISettlingVelocityCoef} in .NET. */
    public static final EumItem SETTLING_VELOCITY_COEF =
            define(100428, "Settling Velocity Coefficient", 2000, 2002, "2000 2002 2036");

    /** Type 100429, {@code Erosion Coefficient}; {@code eumIErosionCoefficient} in .NET. */
    public static final EumItem EROSION_COEFFICIENT = define(100429, "Erosion Coefficient", 4503, 4503, "4503");

    /** Type 100430, {@code Volume Flux}; {@code eumIVolumeFlux} in .NET. */
    public static final EumItem VOLUME_FLUX = define(
            100430,
            "Volume Flux",
            1800,
            1801,
            "1800 1816 1801 1817 1814 1815 1810 1805 1804 1821 1818 1820 1819 1803 1823 1802");

    /** Type 100431, {@code Precipitation Rate}; {@code eumIPrecipitationRate} in .NET. */
    public static final EumItem PRECIPITATION_RATE =
            define(100431, "Precipitation Rate", 2004, 4802, "2004 2001 2018 2000 2006 2009 2016 2014 4802 2040");

    /** Type 100432, {@code Evaporation Rate}; {@code eumIEvaporationRate} in .NET. */
    public static final EumItem EVAPORATION_RATE =
            define(100432, "Evaporation Rate", 2004, 4802, "2004 2001 2018 2000 2006 2009 2016 2014 4802 2040");

    /** Type 100433, {@code Co-Spectrum}; {@code eumICoSpectrum} in .NET. */
    public static final EumItem CO_SPECTRUM = define(100433, "Co-Spectrum", 7100, 7103, "7100 7103");

    /** Type 100434, {@code Quad-Spectrum}; {@code eumIQuadSpectrum} in .NET. */
    public static final EumItem QUAD_SPECTRUM = define(100434, "Quad-Spectrum", 7100, 7103, "7100 7103");

    /** Type 100435, {@code Propagation Direction}; {@code eumIPropagationDirection} in .NET. */
    public static final EumItem PROPAGATION_DIRECTION =
            define(100435, "Propagation Direction", 2401, 2401, "2401 2400");

    /** Type 100436, {@code Directional Spreading}; {@code eumIDirectionalSpreading} in .NET. */
    public static final EumItem DIRECTIONAL_SPREADING =
            define(100436, "Directional Spreading", 2401, 2401, "2401 2400");

    /** Type 100437, {@code Mass per Unit Area}; {@code eumIMassPerUnitArea} in .NET. */
    public static final EumItem MASS_PER_UNIT_AREA =
            define(100437, "Mass per Unit Area", 4400, 2209, "4400 2210 4402 4404 2211 2209 4405 2220 2221");

    /** Type 100438, {@code Incident Spectrum}; {@code eumIIncidentSpectrum} in .NET. */
    public static final EumItem INCIDENT_SPECTRUM = define(100438, "Incident Spectrum", 7100, 7103, "7100 7103");

    /** Type 100439, {@code Reflected Spectrum}; {@code eumIReflectedSpectrum} in .NET. */
    public static final EumItem REFLECTED_SPECTRUM = define(100439, "Reflected Spectrum", 7100, 7103, "7100 7103");

    /** Type 100440, {@code Reflection Function}; {@code eumIReflectionFunction} in .NET. */
    public static final EumItem REFLECTION_FUNCTION = define(100440, "Reflection Function", 99000, 99000, "99000");

    /** Type 100441, {@code Bacteria Flux}; {@code eumIBacteriaFlux} in .NET. */
    public static final EumItem BACTERIA_FLUX = define(100441, "Bacteria Flux", 3401, 3401, "3401 3402");

    /** Type 100442, {@code Head Difference}; {@code eumIHeadDifference} in .NET. */
    public static final EumItem HEAD_DIFFERENCE = define(100442, "Head Difference", 1000, 1003, "1000 1003");

    /** Type 100443, {@code Energy}; {@code eumIenergy} in .NET. */
    public static final EumItem ENERGY =
            define(100443, "Energy", 5604, 5604, "5604 5603 5602 5601 5600 5607 5608 5605 5609 5610");

    /** Type 100444, {@code Directional Standard Deviation}; {@code eumIDirStdDev} in .NET. */
    public static final EumItem DIR_STD_DEV = define(100444, "Directional Standard Deviation", 2401, 2401, "2401 2400");

    /** Type 100445, {@code Rainfall Depth}; {@code eumIRainfallDepth} in .NET. */
    public static final EumItem RAINFALL_DEPTH =
            define(100445, "Rainfall Depth", 1002, 1002, "1002 1004 1000 1008 1007 1003 1011");

    /** Type 100446, {@code Ground Water Abstraction Depth}; {@code eumIGroundWaterAbstractionDepth} in .NET. */
    public static final EumItem GROUND_WATER_ABSTRACTION_DEPTH =
            define(100446, "Ground Water Abstraction Depth", 1002, 1002, "1002 1004 1000 1008 1007 1003 1011");

    /** Type 100447, {@code Evapo-Transpiration}; {@code eumIEvaporationIntesity} in .NET. */
    public static final EumItem EVAPORATION_INTESITY =
            define(100447, "Evapo-Transpiration", 2004, 2004, "2001 2000 2004 2031 2018 4802 2016 2030");

    /** Type 100448, {@code Longitudinal Infiltration}; {@code eumILongitudinalInfiltration} in .NET. */
    public static final EumItem LONGITUDINAL_INFILTRATION = define(
            100448,
            "Longitudinal Infiltration",
            4700,
            4700,
            "4700 4730 4731 4718 4719 4732 4701 4704 4708 4709 4710 4711 4712 4713 4714 4715 4716 4717");

    /** Type 100449, {@code Pollutant Load}; {@code eumIPollutantLoad} in .NET. */
    public static final EumItem POLLUTANT_LOAD = define(
            100449,
            "Pollutant Load",
            4205,
            4205,
            "4205 4200 4201 4202 4203 4204 4206 4208 4212 4213 4214 4215 4217 4218 4207");

    /** Type 100450, {@code Pressure}; {@code eumIPressure} in .NET. */
    public static final EumItem PRESSURE =
            define(100450, "Pressure", 6100, 6100, "6100 6105 6106 6101 6102 6104 6103 5400 6107 6108 6110");

    /** Type 100451, {@code Cost per Time}; {@code eumICostPerTime} in .NET. */
    public static final EumItem COST_PER_TIME = define(100451, "Cost per Time", 2604, 2604, "2604");

    /** Type 100452, {@code Mass}; {@code eumIMass} in .NET. */
    public static final EumItem MASS = define(100452, "Mass", 1201, 1201, "1201 1200 1204 1202 1203");

    /** Type 100453, {@code Mass per Time}; {@code eumIMassPerTime} in .NET. */
    public static final EumItem MASS_PER_TIME = define(100453, "Mass per Time", 4206, 4206, "4206 4205 4203 4200 4212");

    /** Type 100454, {@code Mass per Area per Time}; {@code eumIMassPerAreaPerTime} in .NET. */
    public static final EumItem MASS_PER_AREA_PER_TIME =
            define(100454, "Mass per Area per Time", 4500, 4500, "4500 4506 4501 4503 4504 4505");

    /** Type 100455, {@code Kd}; {@code eumIKd} in .NET. */
    public static final EumItem KD = define(100455, "Kd", 6900, 6900, "6900 6902 6903");

    /** Type 100456, {@code Porosity}; {@code eumIPorosity} in .NET. */
    public static final EumItem POROSITY = define(100456, "Porosity", 99000, 99000, "99000 99001");

    /** Type 100457, {@code Half Life}; {@code eumIHalfLife} in .NET. */
    public static final EumItem HALF_LIFE = define(100457, "Half Life", 1404, 1404, "1404 1405 1403 1402 1400");

    /** Type 100458, {@code Dispersivity}; {@code eumIDispersivity} in .NET. */
    public static final EumItem DISPERSIVITY = define(100458, "Dispersivity", 1000, 1000, "1000 1003");

    /** Type 100459, {@code Friction Coefficient cfw}; {@code eumIFrictionCoeffientcfw} in .NET. */
    public static final EumItem FRICTION_COEFFIENT_CFW =
            define(100459, "Friction Coefficient cfw", 2000, 2002, "2000 2002");

    /** Type 100460, {@code Wave amplitude}; {@code eumIWaveamplitude} in .NET. */
    public static final EumItem WAVE_AMPLITUDE = define(100460, "Wave amplitude", 1000, 1000, "1000 1003");

    /** Type 100461, {@code Sediment grain diameter}; {@code eumISedimentGrainDiameter} in .NET. */
    public static final EumItem SEDIMENT_GRAIN_DIAMETER =
            define(100461, "Sediment grain diameter", 1002, 1002, "1002 1000 1004");

    /** Type 100463, {@code Sediment spill}; {@code eumISedimentSpill} in .NET. */
    public static final EumItem SEDIMENT_SPILL = define(100463, "Sediment spill", 99001, 99001, "99001 99000");

    /** Type 100464, {@code Number of Particles}; {@code eumINumberOfParticles} in .NET. */
    public static final EumItem NUMBER_OF_PARTICLES = define(100464, "Number of Particles", 99013, 99013, "99013");

    /** Type 100500, {@code Ellipsoidal height}; {@code eumIEllipsoidalHeight} in .NET. */
    public static final EumItem ELLIPSOIDAL_HEIGHT =
            define(100500, "Ellipsoidal height", 1000, 1000, "1000 1001 1003 1005 1006 1014 1016 1015");

    /** Type 100501, {@code Cloudiness}; {@code eumICloudiness} in .NET. */
    public static final EumItem CLOUDINESS = define(100501, "Cloudiness", 99000, 99000, "99000");

    /** Type 100502, {@code Probability}; {@code eumIProbability} in .NET. */
    public static final EumItem PROBABILITY = define(100502, "Probability", 99000, 99000, "99000");

    /** Type 100503, {@code Activity of Dispersant}; {@code eumIDispersantActivity} in .NET. */
    public static final EumItem DISPERSANT_ACTIVITY = define(100503, "Activity of Dispersant", 99000, 99000, "99000");

    /** Type 100504, {@code Dredge Rate}; {@code eumIDredgeRate} in .NET. */
    public static final EumItem DREDGE_RATE =
            define(100504, "Dredge Rate", 4200, 4200, "4200 4204 4205 4215 4213 4212 4203 4208 4206 4219");

    /** Type 100505, {@code Dredge Spill}; {@code eumIDredgeSpill} in .NET. */
    public static final EumItem DREDGE_SPILL = define(100505, "Dredge Spill", 99001, 99001, "99001 99000");

    /** Type 100506, {@code Clearness Coefficient}; {@code eumIClearnessCoefficient} in .NET. */
    public static final EumItem CLEARNESS_COEFFICIENT =
            define(100506, "Clearness Coefficient", 99001, 99001, "99001 99000");

    /** Type 100507, {@code Coastline Orientation}; {@code eumIProfileOrientation} in .NET. */
    public static final EumItem PROFILE_ORIENTATION = define(100507, "Coastline Orientation", 2401, 2401, "2401");

    /** Type 100508, {@code Reduction Factor}; {@code eumIReductionFactor} in .NET. */
    public static final EumItem REDUCTION_FACTOR = define(100508, "Reduction Factor", 99000, 99000, "99000");

    /** Type 100509, {@code Active Beach Height}; {@code eumIActiveBeachHeight} in .NET. */
    public static final EumItem ACTIVE_BEACH_HEIGHT =
            define(100509, "Active Beach Height", 1000, 1003, "1000 1003 1014 1006 1015");

    /** Type 100510, {@code Update Period}; {@code eumIUpdatePeriod} in .NET. */
    public static final EumItem UPDATE_PERIOD = define(100510, "Update Period", 1402, 1402, "1402");

    /** Type 100511, {@code Accumulated Erosion}; {@code eumIAccumulatedErosion} in .NET. */
    public static final EumItem ACCUMULATED_EROSION = define(100511, "Accumulated Erosion", 1000, 1003, "1000 1003");

    /** Type 100512, {@code Erosion Rate}; {@code eumIErosionRate} in .NET. */
    public static final EumItem EROSION_RATE = define(100512, "Erosion Rate", 2006, 2009, "2006 2009 2000 2002");

    /** Type 100513, {@code Non dimensional transport}; {@code eumINonDimTransport} in .NET. */
    public static final EumItem NON_DIM_TRANSPORT = define(100513, "Non dimensional transport", 99000, 99000, "99000");

    /** Type 100514, {@code Local coordinate}; {@code eumILocalCoordinate} in .NET. */
    public static final EumItem LOCAL_COORDINATE = define(100514, "Local coordinate", 1000, 1003, "1000 1003");

    /** Type 100515, {@code Radii of Gyration}; {@code eumIRadiiOfGyration} in .NET. */
    public static final EumItem RADII_OF_GYRATION = define(100515, "Radii of Gyration", 1000, 1003, "1000 1003 1002");

    /** Type 100516, {@code Percentage}; {@code eumIPercentage} in .NET. */
    public static final EumItem PERCENTAGE = define(100516, "Percentage", 99001, 99001, "99001 99000");

    /** Type 100517, {@code Line Capacity}; {@code eumILineCapacity} in .NET. */
    public static final EumItem LINE_CAPACITY = define(100517, "Line Capacity", 1204, 1204, "1204 1200 1207 1209");

    /** Type 999, {@code Undefined}; {@code eumIItemUndefined} in .NET. */
    public static final EumItem ITEM_UNDEFINED = define(999, "Undefined", 1000, 1003, "");

    /** Type 110001, {@code Diverted discharge}; {@code eumIDiverteddischarge} in .NET. */
    public static final EumItem DIVERTED_DISCHARGE = define(110001, "Diverted discharge", 6302, 6302, "6302 1801 1800");

    /** Type 110002, {@code Demand carry-over fraction}; {@code eumIDemandcarryoverfraction} in .NET. */
    public static final EumItem DEMAND_CARRY_OVER_FRACTION =
            define(110002, "Demand carry-over fraction", 99000, 99000, "99000");

    /** Type 110003, {@code Groundwater demand}; {@code eumIGroundwaterdemand} in .NET. */
    public static final EumItem GROUNDWATER_DEMAND = define(110003, "Groundwater demand", 1800, 1800, "1800 1801");

    /** Type 110004, {@code Dam crest level}; {@code eumIDamcrestlevel} in .NET. */
    public static final EumItem DAM_CREST_LEVEL = define(110004, "Dam crest level", 1000, 1003, "1000 1003 1014");

    /** Type 110005, {@code Seepage flux}; {@code eumISeepageflux} in .NET. */
    public static final EumItem SEEPAGE_FLUX = define(110005, "Seepage flux", 1800, 1800, "1800 1801");

    /** Type 110006, {@code Seepage fraction}; {@code eumISeepagefraction} in .NET. */
    public static final EumItem SEEPAGE_FRACTION = define(110006, "Seepage fraction", 99000, 99000, "99000");

    /** Type 110007, {@code Evaporation fraction}; {@code eumIEvaporationfraction} in .NET. */
    public static final EumItem EVAPORATION_FRACTION = define(110007, "Evaporation fraction", 99000, 99000, "99000");

    /** Type 110008, {@code Residence time}; {@code eumIResidencetime} in .NET. */
    public static final EumItem RESIDENCE_TIME = define(110008, "Residence time", 1402, 1402, "1402 1403");

    /** Type 110009, {@code Owned fraction of inflow}; {@code eumIOwnedfractionofinflow} in .NET. */
    public static final EumItem OWNED_FRACTION_OF_INFLOW =
            define(110009, "Owned fraction of inflow", 99000, 99000, "99000");

    /** Type 110010, {@code Owned fraction of volume}; {@code eumIOwnedfractionofvolume} in .NET. */
    public static final EumItem OWNED_FRACTION_OF_VOLUME =
            define(110010, "Owned fraction of volume", 99000, 99000, "99000");

    /** Type 110011, {@code Reduction level}; {@code eumIReductionlevel} in .NET. */
    public static final EumItem REDUCTION_LEVEL = define(110011, "Reduction level", 1000, 1000, "1000 1003");

    /** Type 110012, {@code Reduction threshold}; {@code eumIReductionthreshold} in .NET. */
    public static final EumItem REDUCTION_THRESHOLD = define(110012, "Reduction threshold", 99000, 99000, "99000");

    /** Type 110013, {@code Reduction fraction}; {@code eumIReductionfraction} in .NET. */
    public static final EumItem REDUCTION_FRACTION = define(110013, "Reduction fraction", 99000, 99000, "99000");

    /** Type 110014, {@code Total losses}; {@code eumITotalLosses} in .NET. */
    public static final EumItem TOTAL_LOSSES =
            define(110014, "Total losses", 2001, 2001, "2001 2016 2000 2004 2031 2018 4802 2030");

    /** Type 110015, {@code Counts per liter}; {@code eumICountsPerLiter} in .NET. */
    public static final EumItem COUNTS_PER_LITER = define(110015, "Counts per liter", 3002, 3002, "3002 3003 3004");

    /** Type 110016, {@code Assimilative Capacity}; {@code eumIAssimilativeCapacity} in .NET. */
    public static final EumItem ASSIMILATIVE_CAPACITY =
            define(110016, "Assimilative Capacity", 4219, 4219, "4219 4202 4203 4200 4205");

    /** Type 110017, {@code Still water depth}; {@code eumIStillWaterDepth} in .NET. */
    public static final EumItem STILL_WATER_DEPTH = define(110017, "Still water depth", 1000, 1003, "1000 1003");

    /** Type 110018, {@code Total water depth}; {@code eumITotalWaterDepth} in .NET. */
    public static final EumItem TOTAL_WATER_DEPTH = define(110018, "Total water depth", 1000, 1003, "1000 1003");

    /** Type 110019, {@code Maximum wave height}; {@code eumIMaxWaveHeight} in .NET. */
    public static final EumItem MAX_WAVE_HEIGHT = define(110019, "Maximum wave height", 1000, 1003, "1000 1003");

    /** Type 110020, {@code Ice concentration}; {@code eumIIceConcentration} in .NET. */
    public static final EumItem ICE_CONCENTRATION = define(110020, "Ice concentration", 99000, 99000, "99000");

    /** Type 110021, {@code Wind friction speed}; {@code eumIWindFrictionSpeed} in .NET. */
    public static final EumItem WIND_FRICTION_SPEED =
            define(110021, "Wind friction speed", 2000, 2019, "2000 2002 2019");

    /** Type 110022, {@code Roughness length}; {@code eumIRoughnessLength} in .NET. */
    public static final EumItem ROUGHNESS_LENGTH = define(110022, "Roughness length", 1000, 1003, "1000 1003");

    /** Type 110023, {@code Drag coefficient}; {@code eumIWindDragCoefficient} in .NET. */
    public static final EumItem WIND_DRAG_COEFFICIENT = define(110023, "Drag coefficient", 99000, 99000, "99000");

    /** Type 110024, {@code Charnock constant}; {@code eumICharnockConstant} in .NET. */
    public static final EumItem CHARNOCK_CONSTANT = define(110024, "Charnock constant", 99000, 99000, "99000");

    /** Type 110025, {@code Breaking parameter, Gamma}; {@code eumIBreakingParameterGamma} in .NET. */
    public static final EumItem BREAKING_PARAMETER_GAMMA =
            define(110025, "Breaking parameter, Gamma", 99000, 99000, "99000");

    /** Type 110026, {@code Threshold period}; {@code eumIThresholdPeriod} in .NET. */
    public static final EumItem THRESHOLD_PERIOD = define(110026, "Threshold period", 1400, 1400, "1400");

    /** Type 110027, {@code Courant number}; {@code eumICourantNumber} in .NET. */
    public static final EumItem COURANT_NUMBER = define(110027, "Courant number", 99000, 99000, "99000");

    /** Type 110028, {@code Time step factor}; {@code eumITimeStepFactor} in .NET. */
    public static final EumItem TIME_STEP_FACTOR = define(110028, "Time step factor", 99000, 99000, "99000");

    /** Type 110029, {@code Element length}; {@code eumIElementLength} in .NET. */
    public static final EumItem ELEMENT_LENGTH = define(110029, "Element length", 1000, 1003, "1000 1003");

    /** Type 110030, {@code Element area}; {@code eumIElementArea} in .NET. */
    public static final EumItem ELEMENT_AREA = define(110030, "Element area", 3200, 3203, "3200 3203 3202");

    /** Type 110031, {@code Roller angle}; {@code eumIRollerAngle} in .NET. */
    public static final EumItem ROLLER_ANGLE = define(110031, "Roller angle", 2401, 2401, "2401");

    /** Type 110032, {@code Rate of bed level change}; {@code eumIRateBedLevelChange} in .NET. */
    public static final EumItem RATE_BED_LEVEL_CHANGE =
            define(110032, "Rate of bed level change", 2006, 2009, "2006 2009 2037");

    /** Type 110033, {@code Bed level change}; {@code eumIBedLevelChange} in .NET. */
    public static final EumItem BED_LEVEL_CHANGE = define(110033, "Bed level change", 1000, 1003, "1000 1003 1014");

    /** Type 110034, {@code Sediment transport direction}; {@code eumISedimentTransportDirection} in .NET. */
    public static final EumItem SEDIMENT_TRANSPORT_DIRECTION =
            define(110034, "Sediment transport direction", 2401, 2401, "2401");

    /** Type 110035, {@code Wave action density}; {@code eumIWaveActionDensity} in .NET. */
    public static final EumItem WAVE_ACTION_DENSITY =
            define(110035, "Wave action density", 5204, 5211, "5204 5207 5211 5212");

    /** Type 110036, {@code Zero moment of wave action}; {@code eumIZeroMomentWaveAction} in .NET. */
    public static final EumItem ZERO_MOMENT_WAVE_ACTION =
            define(110036, "Zero moment of wave action", 5201, 5215, "5201 5203 5215 5216");

    /** Type 110037, {@code First moment of wave action}; {@code eumIFirstMomentWaveAction} in .NET. */
    public static final EumItem FIRST_MOMENT_WAVE_ACTION =
            define(110037, "First moment of wave action", 5205, 5209, "5205 5208 5209 5210");

    /** Type 110038, {@code Bed Mass}; {@code eumIBedMass} in .NET. */
    public static final EumItem BED_MASS = define(110038, "Bed Mass", 4402, 2209, "4402 2209 2215 2220 2221");

    /** Type 110039, {@code Water Quality}; {@code eumIEPANETWaterQuality} in .NET. */
    public static final EumItem EPANET_WATER_QUALITY = define(110039, "Water Quality", 99000, 99000, "99000");

    /** Type 110040, {@code Status}; {@code eumIEPANETStatus} in .NET. */
    public static final EumItem EPANET_STATUS = define(110040, "Status", 99000, 99000, "99000");

    /** Type 110041, {@code Setting}; {@code eumIEPANETSetting} in .NET. */
    public static final EumItem EPANET_SETTING = define(110041, "Setting", 99000, 99000, "99000");

    /** Type 110042, {@code Reaction Rate}; {@code eumIEPANETReactionRate} in .NET. */
    public static final EumItem EPANET_REACTION_RATE = define(110042, "Reaction Rate", 99000, 99000, "99000");

    /** Type 110043, {@code Fast Runoff Discharge}; {@code eumIFRDischarge} in .NET. */
    public static final EumItem FR_DISCHARGE = define(
            110043,
            "Fast Runoff Discharge",
            1800,
            1800,
            "1800 1801 1802 1803 1804 1805 1810 1814 1815 1816 1817 1818 1819 1820 1821 1823");

    /** Type 110044, {@code Slow Runoff Discharge}; {@code eumISRDischarge} in .NET. */
    public static final EumItem SR_DISCHARGE = define(
            110044,
            "Slow Runoff Discharge",
            1800,
            1800,
            "1800 1801 1802 1803 1804 1805 1810 1814 1815 1816 1817 1818 1819 1820 1821 1823");

    /** Type 110045, {@code Average Sediment Transport per length unit}; {@code eumIAveSediTransportPerLengthUnit} in .NET. */
    public static final EumItem AVE_SEDI_TRANSPORT_PER_LENGTH_UNIT =
            define(110045, "Average Sediment Transport per length unit", 4701, 4701, "4701 4728 4729");

    /** Type 110046, {@code Valve Setting}; {@code eumIValveSetting} in .NET. */
    public static final EumItem VALVE_SETTING = define(110046, "Valve Setting", 99001, 99001, "99001 99000");

    /** Type 110047, {@code Wave energy density}; {@code eumIWaveEnergyDensity} in .NET. */
    public static final EumItem WAVE_ENERGY_DENSITY =
            define(110047, "Wave energy density", 5206, 5214, "5200 5206 5213 5214");

    /** Type 110048, {@code Wave energy distribution}; {@code eumIWaveEnergyDistribution} in .NET. */
    public static final EumItem WAVE_ENERGY_DISTRIBUTION =
            define(110048, "Wave energy distribution", 5203, 5216, "5201 5203 5215 5216");

    /** Type 110049, {@code Wave energy}; {@code eumIWaveEnergy} in .NET. */
    public static final EumItem WAVE_ENERGY = define(110049, "Wave energy", 3200, 3200, "3200 3202 3203");

    /** Type 110050, {@code Radiation Melting Coefficient}; {@code eumIRadiationMeltingCoefficient} in .NET. */
    public static final EumItem RADIATION_MELTING_COEFFICIENT =
            define(110050, "Radiation Melting Coefficient", 5710, 5710, "5710 5711");

    /** Type 110051, {@code Rain melting coefficient}; {@code eumIRainMeltingCoefficientPerDegree} in .NET. */
    public static final EumItem RAIN_MELTING_COEFFICIENT_PER_DEGREE =
            define(110051, "Rain melting coefficient", 2850, 2850, "2850 2851");

    /** Type 110052, {@code Friction}; {@code eumIEPANETFriction} in .NET. */
    public static final EumItem EPANET_FRICTION = define(110052, "Friction", 99000, 99000, "99000");

    /** Type 110053, {@code Wave action density rate}; {@code eumIWaveActionDensityRate} in .NET. */
    public static final EumItem WAVE_ACTION_DENSITY_RATE =
            define(110053, "Wave action density rate", 6403, 6403, "6403 6404");

    /** Type 110054, {@code Element area Long/Lat}; {@code eumIElementAreaLongLat} in .NET. */
    public static final EumItem ELEMENT_AREA_LONG_LAT = define(110054, "Element area Long/Lat", 2403, 2403, "2403");

    /** Type 110100, {@code Electric Current}; {@code eumIElectricCurrent} in .NET. */
    public static final EumItem ELECTRIC_CURRENT =
            define(110100, "Electric Current", 99100, 99100, "99100 99101 99102 99103 99104");

    /** Type 110200, {@code Heat Flux Resistance}; {@code eumIHeatFluxResistance} in .NET. */
    public static final EumItem HEAT_FLUX_RESISTANCE = define(110200, "Heat Flux Resistance", 3100, 3100, "3100");

    /** Type 110210, {@code Absolute Humidity}; {@code eumIAbsoluteHumidity} in .NET. */
    public static final EumItem ABSOLUTE_HUMIDITY = define(
            110210, "Absolute Humidity", 2200, 2200, "2200 2203 2202 2201 2206 2205 2204 2207 2216 2217 2218 2219");

    /** Type 110220, {@code Length}; {@code eumILength} in .NET. */
    public static final EumItem LENGTH =
            define(110220, "Length", 1000, 1003, "1000 1007 1002 1008 1001 1003 1004 1006 1005 1009");

    /** Type 110225, {@code Area}; {@code eumIArea} in .NET. */
    public static final EumItem AREA =
            define(110225, "Area", 3200, 3203, "3200 3202 3203 3204 3205 3206 3208 3209 3210 3211");

    /** Type 110230, {@code Volume}; {@code eumIVolume} in .NET. */
    public static final EumItem VOLUME =
            define(110230, "Volume", 1600, 1600, "1600 1601 1602 1603 1604 1605 1606 1607 1608 1609 1612 1613");

    /** Type 110231, {@code Element Volume}; {@code eumIElementVolume} in .NET. */
    public static final EumItem ELEMENT_VOLUME = define(110231, "Element Volume", 1600, 1603, "1600 1603");

    /** Type 110232, {@code Wave power}; {@code eumIWavePower} in .NET. */
    public static final EumItem WAVE_POWER =
            define(110232, "Wave power", 99201, 99204, "99201 99200 99202 99203 99204");

    /** Type 110233, {@code Moment of Inertia}; {@code eumIMomentOfInertia} in .NET. */
    public static final EumItem MOMENT_OF_INERTIA = define(110233, "Moment of Inertia", 5550, 5551, "5550 5551");

    /** Type 110234, {@code Topography}; {@code eumITopography} in .NET. */
    public static final EumItem TOPOGRAPHY =
            define(110234, "Topography", 1000, 1000, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 110235, {@code Scour Depth}; {@code eumIScourDepth} in .NET. */
    public static final EumItem SCOUR_DEPTH =
            define(110235, "Scour Depth", 1000, 1003, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 110236, {@code Scour Width}; {@code eumIScourWidth} in .NET. */
    public static final EumItem SCOUR_WIDTH =
            define(110236, "Scour Width", 1000, 1003, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 110237, {@code Cost per Volume}; {@code eumICostPerVolume} in .NET. */
    public static final EumItem COST_PER_VOLUME = define(
            110237,
            "Cost per Volume",
            3003,
            3003,
            "3003 3002 3004 3008 3011 3005 3006 3007 3009 3010 3014 3015 3012 3013");

    /** Type 110238, {@code Cost per Energy}; {@code eumICostPerEnergy} in .NET. */
    public static final EumItem COST_PER_ENERGY =
            define(110238, "Cost per Energy", 5650, 5650, "5650 5651 5652 5653 5654 5655 5656 5657 5658 5659 5660");

    /** Type 110239, {@code Cost per Mass}; {@code eumICostPerMass} in .NET. */
    public static final EumItem COST_PER_MASS =
            define(110239, "Cost per Mass", 1250, 1250, "1250 1251 1252 1253 1254 1255 1256 1257 1259 1258");

    /** Type 110240, {@code Application Intensity}; {@code eumIApplicationIntensity} in .NET. */
    public static final EumItem APPLICATION_INTENSITY = define(
            110240,
            "Application Intensity",
            4403,
            4403,
            "4403 4400 4402 4406 4408 4410 2210 4407 4409 2209 4405 4411 2220 2221 4412 4413 4414 4415 4416 4417 4418 4419 4420 4421 4422 4423 4424 4404 4425 4426 4427 4428");

    /** Type 110241, {@code Cost}; {@code eumICost} in .NET. */
    public static final EumItem COST = define(110241, "Cost", 99000, 99000, "99000");

    /** Type 110242, {@code Voltage}; {@code eumIVoltage} in .NET. */
    public static final EumItem VOLTAGE = define(110242, "Voltage", 99150, 99150, "99150 99151 99152 99153 99154");

    /** Type 110243, {@code Normal Velocity}; {@code eumINormalVelocity} in .NET. */
    public static final EumItem NORMAL_VELOCITY =
            define(110243, "Normal Velocity", 2000, 2000, "2000 2023 2017 2002 2036 2011 2035");

    /** Type 110244, {@code Gravity}; {@code eumIGravity} in .NET. */
    public static final EumItem GRAVITY = define(110244, "Gravity", 2100, 2100, "2100 2101");

    /** Type 110245, {@code Vessel Displacement}; {@code eumIVesselDisplacement} in .NET. */
    public static final EumItem VESSEL_DISPLACEMENT =
            define(110245, "Vessel Displacement", 1600, 1603, "1600 1601 1604 1603 1615");

    /** Type 110246, {@code Hydrostatic Matrix}; {@code eumIHydrostaticMatrix} in .NET. */
    public static final EumItem HYDROSTATIC_MATRIX = define(110246, "Hydrostatic Matrix", 99000, 99000, "99000");

    /** Type 110247, {@code Wave Number}; {@code eumIWaveNumber} in .NET. */
    public static final EumItem WAVE_NUMBER = define(110247, "Wave Number", 5000, 5000, "5000 5003");

    /** Type 110248, {@code Radiation Potential}; {@code eumIRadiationPotential} in .NET. */
    public static final EumItem RADIATION_POTENTIAL = define(
            110248, "Radiation Potential", 1000, 1000, "1000 1001 1007 1002 1003 1014 1004 1013 1005 1016 1006 1015");

    /** Type 110249, {@code Added Mass TT}; {@code eumIAddedMassTT} in .NET. */
    public static final EumItem ADDED_MASS_TT = define(110249, "Added Mass TT", 1200, 1200, "1200 1207 1209 1204");

    /** Type 110250, {@code Radiation Damping}; {@code eumIRadiationDamping} in .NET. */
    public static final EumItem RADIATION_DAMPING = define(110250, "Radiation Damping", 99000, 99000, "99000");

    /** Type 110251, {@code Frequency}; {@code eumIFrequency} in .NET. */
    public static final EumItem FREQUENCY = define(110251, "Frequency", 2602, 2602, "2602");

    /** Type 110252, {@code Sound Exposure Level}; {@code eumISoundExposureLevel} in .NET. */
    public static final EumItem SOUND_EXPOSURE_LEVEL = define(110252, "Sound Exposure Level", 6150, 6150, "6150");

    /** Type 110253, {@code Transmission Loss}; {@code eumITransmissionLoss} in .NET. */
    public static final EumItem TRANSMISSION_LOSS = define(110253, "Transmission Loss", 6150, 6150, "6150");

    /** Type 110254, {@code pH}; {@code eumIpH} in .NET. */
    public static final EumItem PH = define(110254, "pH", 99000, 99000, "99000");

    /** Type 110255, {@code Acoustic Attenuation}; {@code eumIAcousticAttenuation} in .NET. */
    public static final EumItem ACOUSTIC_ATTENUATION = define(110255, "Acoustic Attenuation", 6160, 6160, "6160");

    /** Type 110256, {@code Sound Speed}; {@code eumISoundSpeed} in .NET. */
    public static final EumItem SOUND_SPEED = define(110256, "Sound Speed", 2000, 2000, "2000 2002 2019 2021 2020");

    /** Type 110257, {@code Leakage}; {@code eumILeakage} in .NET. */
    public static final EumItem LEAKAGE =
            define(110257, "Leakage", 2001, 2001, "2001 2004 2016 2018 2000 2006 2009 2014 2031 4802 2030 2002");

    /** Type 110258, {@code Height Above Keel}; {@code eumIHeightAboveKeel} in .NET. */
    public static final EumItem HEIGHT_ABOVE_KEEL = define(110258, "Height Above Keel", 1000, 1003, "1000 1003");

    /** Type 110259, {@code Submerged Mass}; {@code eumISubmergedMass} in .NET. */
    public static final EumItem SUBMERGED_MASS = define(110259, "Submerged Mass", 4401, 4401, "4401 4429 4430");

    /** Type 110260, {@code Deflection}; {@code eumIDeflection} in .NET. */
    public static final EumItem DEFLECTION = define(110260, "Deflection", 1000, 1000, "1000 1003");

    /** Type 110261, {@code Linear Damping Coefficient}; {@code eumILinearDampingCoefficient} in .NET. */
    public static final EumItem LINEAR_DAMPING_COEFFICIENT =
            define(110261, "Linear Damping Coefficient", 4200, 4200, "4200 4215 4220");

    /** Type 110262, {@code Quadratic Damping Coefficient}; {@code eumIQuadraticDampingCoefficient} in .NET. */
    public static final EumItem QUADRATIC_DAMPING_COEFFICIENT =
            define(110262, "Quadratic Damping Coefficient", 4401, 4401, "4401 4429 4430");

    /** Type 110263, {@code Damping TT}; {@code eumIDampingTT} in .NET. */
    public static final EumItem DAMPING_TT = define(110263, "Damping TT", 4200, 4200, "4200 4215 4220");

    /** Type 110264, {@code RAO Motion}; {@code eumIRAOmotion} in .NET. */
    public static final EumItem RAO_MOTION = define(110264, "RAO Motion", 99014, 99014, "99014");

    /** Type 110265, {@code RAO Rotation}; {@code eumIRAOrotation} in .NET. */
    public static final EumItem RAO_ROTATION = define(110265, "RAO Rotation", 2500, 2500, "2500 2501");

    /** Type 110266, {@code Added Mass Coefficient}; {@code eumIAddedMassCoefficient} in .NET. */
    public static final EumItem ADDED_MASS_COEFFICIENT =
            define(110266, "Added Mass Coefficient", 99000, 99000, "99000");

    /** Type 110267, {@code Electrical Conductivity}; {@code eumIElectricConductivity} in .NET. */
    public static final EumItem ELECTRIC_CONDUCTIVITY =
            define(110267, "Electrical Conductivity", 99261, 99261, "99261 99262 99260");

    /** Type 110268, {@code Added Mass TR}; {@code eumIAddedMassTR} in .NET. */
    public static final EumItem ADDED_MASS_TR = define(110268, "Added Mass TR", 7050, 7050, "7050");

    /** Type 110269, {@code Added Mass RT}; {@code eumIAddedMassRT} in .NET. */
    public static final EumItem ADDED_MASS_RT = define(110269, "Added Mass RT", 7050, 7050, "7050");

    /** Type 110270, {@code Added Mass RR}; {@code eumIAddedMassRR} in .NET. */
    public static final EumItem ADDED_MASS_RR = define(110270, "Added Mass RR", 7060, 7060, "7060");

    /** Type 110271, {@code Damping TR}; {@code eumIDampingTR} in .NET. */
    public static final EumItem DAMPING_TR = define(110271, "Damping TR", 7070, 7070, "7070");

    /** Type 110272, {@code Damping RT}; {@code eumIDampingRT} in .NET. */
    public static final EumItem DAMPING_RT = define(110272, "Damping RT", 7070, 7070, "7070");

    /** Type 110273, {@code Damping RR}; {@code eumIDampingRR} in .NET. */
    public static final EumItem DAMPING_RR = define(110273, "Damping RR", 7080, 7080, "7080");

    /** Type 110274, {@code Fender Force}; {@code eumIFenderForce} in .NET. */
    public static final EumItem FENDER_FORCE = define(110274, "Fender Force", 7001, 7001, "7001 7002 7000");

    /** Type 110275, {@code Force}; {@code eumIForce} in .NET. */
    public static final EumItem FORCE = define(110275, "Force", 7000, 7000, "7000 7001 7002 7003");

    /** Type 110276, {@code Moment}; {@code eumIMoment} in .NET. */
    public static final EumItem MOMENT = define(110276, "Moment", 9700, 9700, "9700 9701 9702 9703");

    /** Type 110277, {@code Reduced Pollutant Load}; {@code eumIReducedPollutantLoad} in .NET. */
    public static final EumItem REDUCED_POLLUTANT_LOAD = define(
            110277,
            "Reduced Pollutant Load",
            4205,
            4205,
            "4205 4200 4201 4202 4203 4204 4206 4208 4212 4213 4214 4215 4217 4218 4207");

    /** Type 110278, {@code Size and Position}; {@code eumISizeAndPosition} in .NET. */
    public static final EumItem SIZE_AND_POSITION = define(110278, "Size and Position", 1002, 1002, "1002 1007 1004");

    /** Type 110279, {@code Frame Rate}; {@code eumIFrameRate} in .NET. */
    public static final EumItem FRAME_RATE = define(110279, "Frame Rate", 2605, 2605, "2605");

    /** Type 110280, {@code Dynamic Viscosity}; {@code eumIDynamicViscosity} in .NET. */
    public static final EumItem DYNAMIC_VISCOSITY =
            define(110280, "Dynamic Viscosity", 99263, 99263, "99263 99264 99265 99266");

    /** Type 110281, {@code Grid Rotation}; {@code eumIGridRotation} in .NET. */
    public static final EumItem GRID_ROTATION = define(110281, "Grid Rotation", 2400, 2400, "2400 2401");

    /** Type 110282, {@code Agent Density}; {@code eumIAgentDensity} in .NET. */
    public static final EumItem AGENT_DENSITY = define(110282, "Agent Density", 9303, 9303, "9303 9300 9301 9302");

    /** Type 110283, {@code Emitter Coefficient}; {@code eumIEmitterCoefficient} in .NET. */
    public static final EumItem EMITTER_COEFFICIENT =
            define(110283, "Emitter Coefficient", 7500, 7500, "7500 7501 7502 7503 7504 7505 7506 7507 7508 7509");

    /** Type 110284, {@code Pipe Diameter}; {@code eumIPipeDiameter} in .NET. */
    public static final EumItem PIPE_DIAMETER =
            define(110284, "Pipe Diameter", 1002, 1002, "1002 1007 1000 1003 1014 1004 1013");

    /** Type 110285, {@code Speed}; {@code eumISpeed} in .NET. */
    public static final EumItem SPEED = define(110285, "Speed", 2000, 2000, "2000 2023 2017");

    /** Type 110286, {@code Velocity}; {@code eumIVelocity} in .NET. */
    public static final EumItem VELOCITY = define(110286, "Velocity", 2000, 2000, "2000 2023 2017");

    /** Type 110287, {@code Direction}; {@code eumIDirection} in .NET. */
    public static final EumItem DIRECTION = define(110287, "Direction", 2401, 2401, "2401 2400");

    /** Type 110288, {@code Displacement}; {@code eumIDisplacement} in .NET. */
    public static final EumItem DISPLACEMENT = define(110288, "Displacement", 1000, 1000, "1000 1007 1002 1001");

    /** Type 110289, {@code Position}; {@code eumIPosition} in .NET. */
    public static final EumItem POSITION = define(110289, "Position", 1000, 1000, "1000 1007 1002 1001");

    /** Type 110290, {@code Rotation}; {@code eumIRotation} in .NET. */
    public static final EumItem ROTATION = define(110290, "Rotation", 2401, 2401, "2401 2400");

    /** Type 110291, {@code Torque}; {@code eumITorque} in .NET. */
    public static final EumItem TORQUE = define(110291, "Torque", 9700, 9700, "9700 9701 9702 9703");

    /** Type 110292, {@code Overtopping}; {@code eumIOvertopping} in .NET. */
    public static final EumItem OVERTOPPING = define(110292, "Overtopping", 3215, 3215, "3215 3201");

    /** Type 110293, {@code Flow Rate}; {@code eumIFlowRate} in .NET. */
    public static final EumItem FLOW_RATE = define(110293, "Flow Rate", 1800, 1800, "1800 1819 1821");

    /** Type 110294, {@code Acceleration}; {@code eumIAcceleration} in .NET. */
    public static final EumItem ACCELERATION = define(110294, "Acceleration", 2100, 2100, "2100");

    /** Type 110295, {@code Dimensionless Acceleration}; {@code eumIDimensionlessAcceleration} in .NET. */
    public static final EumItem DIMENSIONLESS_ACCELERATION =
            define(110295, "Dimensionless Acceleration", 99021, 99021, "99021");

    /** Type 110296, {@code Time}; {@code eumITime} in .NET. */
    public static final EumItem TIME = define(110296, "Time", 1400, 1400, "1400 1401 1402 1406");

    /** Type 110297, {@code Resistance}; {@code eumIResistance} in .NET. */
    public static final EumItem RESISTANCE = define(110297, "Resistance", 99180, 99180, "99180 99181 99182");

    /** Type 110298, {@code Amount of Substance}; {@code eumIAmountOfSubstance} in .NET. */
    public static final EumItem AMOUNT_OF_SUBSTANCE =
            define(110298, "Amount of Substance", 12000, 12000, "12000 12001 12002 12003");

    /** Type 110299, {@code Molar Concentration}; {@code eumIMolarConcentration} in .NET. */
    public static final EumItem MOLAR_CONCENTRATION =
            define(110299, "Molar Concentration", 12020, 12020, "12020 12021 12022 12023 12024 12025 12026");

    /** Type 110300, {@code Molal Concentration}; {@code eumIMolalConcentration} in .NET. */
    public static final EumItem MOLAL_CONCENTRATION =
            define(110300, "Molal Concentration", 12040, 12040, "12040 12041 12042 12043");

    /** Type 110301, {@code Suspended sediment load per area}; {@code eumISuspSedimentLoadPerArea} in .NET. */
    public static final EumItem SUSP_SEDIMENT_LOAD_PER_AREA = define(
            110301,
            "Suspended sediment load per area",
            2030,
            2030,
            "2030 2029 2043 2044 2027 2026 2025 2024 2041 2042 2003");

    /** Type 110302, {@code Bollard Force}; {@code eumIBollardForce} in .NET. */
    public static final EumItem BOLLARD_FORCE = define(110302, "Bollard Force", 7001, 7001, "7001 7002 7000");

    /** Type 110303, {@code Discharge per Pressure}; {@code eumIDischargePerPressure} in .NET. */
    public static final EumItem DISCHARGE_PER_PRESSURE =
            define(110303, "Discharge per Pressure", 7510, 7510, "7510 7506");

    /** Type 110304, {@code Rotational Speed}; {@code eumIRotationalSpeed} in .NET. */
    public static final EumItem ROTATIONAL_SPEED = define(110304, "Rotational Speed", 2610, 2610, "2610 2614 2615");

    /** Type 110305, {@code Infiltration per area}; {@code eumIInfiltrationPerArea} in .NET. */
    public static final EumItem INFILTRATION_PER_AREA =
            define(110305, "Infiltration per area", 9201, 9201, "9201 9202");

    /** Type 110306, {@code Mass per Length per Time}; {@code eumIMassPerLengthPerTime} in .NET. */
    public static final EumItem MASS_PER_LENGTH_PER_TIME =
            define(110306, "Mass per Length per Time", 2302, 2305, "2302 2303 2304 2305 2306 2307 2308");

    /** Type 110307, {@code Near bed sediment load per length}; {@code eumINearBedLoadPerLength} in .NET. */
    public static final EumItem NEAR_BED_LOAD_PER_LENGTH =
            define(110307, "Near bed sediment load per length", 2300, 2312, "2300 2309 2310 2311 2312");

    /** Type 110308, {@code Amount of Substance per Area}; {@code eumISubstancePerUnitArea} in .NET. */
    public static final EumItem SUBSTANCE_PER_UNIT_AREA =
            define(110308, "Amount of Substance per Area", 12060, 12060, "12060 12061 12062 12063");

    /** Type 110309, {@code Accumulated near bed sediment load per length}; {@code eumIAccNearBedLoadPerLength} in .NET. */
    public static final EumItem ACC_NEAR_BED_LOAD_PER_LENGTH =
            define(110309, "Accumulated near bed sediment load per length", 4401, 4431, "4401 4439 4440 4432 4431");

    /** Type 110310, {@code Thermal Conductivity}; {@code eumIThermalConductivity} in .NET. */
    public static final EumItem THERMAL_CONDUCTIVITY =
            define(110310, "Thermal Conductivity", 99220, 99221, "99220 99221");

    /** Type 110311, {@code Directional Variance}; {@code eumIDirectionalVariance} in .NET. */
    public static final EumItem DIRECTIONAL_VARIANCE = define(110311, "Directional Variance", 2404, 2404, "2404 2403");

    /** Type 110312, {@code Specific Dissipation Rate}; {@code eumISpecificDissipationRate} in .NET. */
    public static final EumItem SPECIFIC_DISSIPATION_RATE =
            define(110312, "Specific Dissipation Rate", 2605, 2605, "2605");

    /** Type 110313, {@code Angular Frequency}; {@code eumIAngularFrequency} in .NET. */
    public static final EumItem ANGULAR_FREQUENCY = define(110313, "Angular Frequency", 0, 0, "");

    /** Type 110314, {@code Stem Diameter}; {@code eumIStemDiameter} in .NET. */
    public static final EumItem STEM_DIAMETER = define(110314, "Stem Diameter", 0, 0, "");

    /** Type 110315, {@code Vegetation Density}; {@code eumIVegetationDensity} in .NET. */
    public static final EumItem VEGETATION_DENSITY = define(110315, "Vegetation Density", 0, 0, "");

    /** Type 110316, {@code Elastic Modulus}; {@code eumIElasticModulus} in .NET. */
    public static final EumItem ELASTIC_MODULUS = define(110316, "Elastic Modulus", 0, 0, "");

    /** Type 110317, {@code Blade Width}; {@code eumIBladeWidth} in .NET. */
    public static final EumItem BLADE_WIDTH = define(110317, "Blade Width", 0, 0, "");

    /** Type 110318, {@code Blade Thickness}; {@code eumIBladeThickness} in .NET. */
    public static final EumItem BLADE_THICKNESS = define(110318, "Blade Thickness", 0, 0, "");

    /** Type 110319, {@code Plant Density}; {@code eumIPlantDensity} in .NET. */
    public static final EumItem PLANT_DENSITY = define(110319, "Plant Density", 0, 0, "");

    /** Type 110320, {@code Thickness}; {@code eumIThickness} in .NET. */
    public static final EumItem THICKNESS = define(110320, "Thickness", 0, 0, "");

    /** Type 110321, {@code Carbon Emission Factor}; {@code eumICarbonEmmisionFactor} in .NET. */
    public static final EumItem CARBON_EMMISION_FACTOR = define(110321, "Carbon Emission Factor", 0, 0, "");

    /** Type 110322, {@code Aluminium (Al)}; {@code eumIAluminiumAl} in .NET. */
    public static final EumItem ALUMINIUM_AL = define(110322, "Aluminium (Al)", 0, 0, "");

    /** Type 110323, {@code Bismuth (Bi)}; {@code eumIBismuthBi} in .NET. */
    public static final EumItem BISMUTH_BI = define(110323, "Bismuth (Bi)", 0, 0, "");

    /** Type 110324, {@code Calcium (Ca)}; {@code eumICalciumCa} in .NET. */
    public static final EumItem CALCIUM_CA = define(110324, "Calcium (Ca)", 0, 0, "");

    /** Type 110325, {@code Cadmium (Cd)}; {@code eumICadmiumCd} in .NET. */
    public static final EumItem CADMIUM_CD = define(110325, "Cadmium (Cd)", 0, 0, "");

    /** Type 110326, {@code Cobalt (Co)}; {@code eumICobaltCo} in .NET. */
    public static final EumItem COBALT_CO = define(110326, "Cobalt (Co)", 0, 0, "");

    /** Type 110327, {@code Chromium (Cr)}; {@code eumIChromiumCr} in .NET. */
    public static final EumItem CHROMIUM_CR = define(110327, "Chromium (Cr)", 0, 0, "");

    /** Type 110328, {@code Copper (Cu)}; {@code eumICopperCu} in .NET. */
    public static final EumItem COPPER_CU = define(110328, "Copper (Cu)", 0, 0, "");

    /** Type 110329, {@code Iron (Fe)}; {@code eumIIronFe} in .NET. */
    public static final EumItem IRON_FE = define(110329, "Iron (Fe)", 0, 0, "");

    /** Type 110330, {@code Potassium (K)}; {@code eumIPotassiumK} in .NET. */
    public static final EumItem POTASSIUM_K = define(110330, "Potassium (K)", 0, 0, "");

    /** Type 110331, {@code Lithium (Li)}; {@code eumILithiumLi} in .NET. */
    public static final EumItem LITHIUM_LI = define(110331, "Lithium (Li)", 0, 0, "");

    /** Type 110332, {@code Magnesium (Mg)}; {@code eumIMagnesiumMg} in .NET. */
    public static final EumItem MAGNESIUM_MG = define(110332, "Magnesium (Mg)", 0, 0, "");

    /** Type 110333, {@code Manganese (Mn)}; {@code eumIManganeseMn} in .NET. */
    public static final EumItem MANGANESE_MN = define(110333, "Manganese (Mn)", 0, 0, "");

    /** Type 110334, {@code Sodium (Na)}; {@code eumISodiumNa} in .NET. */
    public static final EumItem SODIUM_NA = define(110334, "Sodium (Na)", 0, 0, "");

    /** Type 110335, {@code Nickel (Ni)}; {@code eumINickelNi} in .NET. */
    public static final EumItem NICKEL_NI = define(110335, "Nickel (Ni)", 0, 0, "");

    /** Type 110336, {@code Lead (Pb)}; {@code eumILeadPb} in .NET. */
    public static final EumItem LEAD_PB = define(110336, "Lead (Pb)", 0, 0, "");

    /** Type 110337, {@code Strontium (Sr)}; {@code eumIStrontiumSr} in .NET. */
    public static final EumItem STRONTIUM_SR = define(110337, "Strontium (Sr)", 0, 0, "");

    /** Type 110338, {@code Zinc (Zn)}; {@code eumIZincZn} in .NET. */
    public static final EumItem ZINC_ZN = define(110338, "Zinc (Zn)", 0, 0, "");

    /** Type 110339, {@code Silver (Ag)}; {@code eumISilverAg} in .NET. */
    public static final EumItem SILVER_AG = define(110339, "Silver (Ag)", 0, 0, "");

    /** Type 110340, {@code Barium (Ba)}; {@code eumIBariumBa} in .NET. */
    public static final EumItem BARIUM_BA = define(110340, "Barium (Ba)", 0, 0, "");

    /** Type 110341, {@code Beryllium (Be)}; {@code eumIBerylliumBe} in .NET. */
    public static final EumItem BERYLLIUM_BE = define(110341, "Beryllium (Be)", 0, 0, "");

    /** Type 110342, {@code Indium (In)}; {@code eumIIndiumIn} in .NET. */
    public static final EumItem INDIUM_IN = define(110342, "Indium (In)", 0, 0, "");

    /** Type 110343, {@code Vanadium (V)}; {@code eumIVanadiumV} in .NET. */
    public static final EumItem VANADIUM_V = define(110343, "Vanadium (V)", 0, 0, "");

    /** Type 110344, {@code Arsenic (As)}; {@code eumIArsenicAs} in .NET. */
    public static final EumItem ARSENIC_AS = define(110344, "Arsenic (As)", 0, 0, "");

    /** Type 110345, {@code Sulfur (S)}; {@code eumISulfurS} in .NET. */
    public static final EumItem SULFUR_S = define(110345, "Sulfur (S)", 0, 0, "");

    /** Type 110346, {@code Molybdenum (Mo)}; {@code eumIMolybdenumMo} in .NET. */
    public static final EumItem MOLYBDENUM_MO = define(110346, "Molybdenum (Mo)", 0, 0, "");

    /** Type 110347, {@code Phosphorus (P)}; {@code eumIPhosphorusP} in .NET. */
    public static final EumItem PHOSPHORUS_P = define(110347, "Phosphorus (P)", 0, 0, "");

    /** Type 110348, {@code Mercury (Hg)}; {@code eumIMercuryHg} in .NET. */
    public static final EumItem MERCURY_HG = define(110348, "Mercury (Hg)", 0, 0, "");

    /** Type 110349, {@code Antimony (Sb)}; {@code eumIAntimonySb} in .NET. */
    public static final EumItem ANTIMONY_SB = define(110349, "Antimony (Sb)", 0, 0, "");

    /** Type 110350, {@code Selenium (Se)}; {@code eumISeleniumSe} in .NET. */
    public static final EumItem SELENIUM_SE = define(110350, "Selenium (Se)", 0, 0, "");

    /** Type 110351, {@code Uranium (U)}; {@code eumIUraniumU} in .NET. */
    public static final EumItem URANIUM_U = define(110351, "Uranium (U)", 0, 0, "");

    /** Type 110352, {@code Boron (B)}; {@code eumIBoronB} in .NET. */
    public static final EumItem BORON_B = define(110352, "Boron (B)", 0, 0, "");

    /** Type 110353, {@code Oxidation Reduction Potential (ORP)}; {@code eumIOxidationReductionPotentialORP} in .NET. */
    public static final EumItem OXIDATION_REDUCTION_POTENTIAL_ORP =
            define(110353, "Oxidation Reduction Potential (ORP)", 0, 0, "");

    /** Type 110354, {@code Total Suspended Solids (TSS)}; {@code eumITotalSuspendedSolidsTSS} in .NET. */
    public static final EumItem TOTAL_SUSPENDED_SOLIDS_TSS = define(110354, "Total Suspended Solids (TSS)", 0, 0, "");

    /** Type 110355, {@code Total Dissolved Solids (TDS)}; {@code eumITotalDissolvedSolidsTDS} in .NET. */
    public static final EumItem TOTAL_DISSOLVED_SOLIDS_TDS = define(110355, "Total Dissolved Solids (TDS)", 0, 0, "");

    /** Type 110356, {@code Chloride (Cl)}; {@code eumIChlorideCl} in .NET. */
    public static final EumItem CHLORIDE_CL = define(110356, "Chloride (Cl)", 0, 0, "");

    /** Type 110357, {@code Turbidity (NTU)}; {@code eumITurbidityNTU} in .NET. */
    public static final EumItem TURBIDITY_NTU = define(110357, "Turbidity (NTU)", 0, 0, "");

    /** Type 110358, {@code Sulphate (SO4)}; {@code eumISulphateSO4} in .NET. */
    public static final EumItem SULPHATE_SO4 = define(110358, "Sulphate (SO4)", 0, 0, "");

    /** Type 110359, {@code Phosphate (PO4)}; {@code eumIPhosphatePO4} in .NET. */
    public static final EumItem PHOSPHATE_PO4 = define(110359, "Phosphate (PO4)", 0, 0, "");

    /** Type 110360, {@code Nitrate (NO3)}; {@code eumINitrateNO3} in .NET. */
    public static final EumItem NITRATE_NO3 = define(110360, "Nitrate (NO3)", 0, 0, "");

    /** Type 110361, {@code Nitrite (NO2)}; {@code eumINitriteNO2} in .NET. */
    public static final EumItem NITRITE_NO2 = define(110361, "Nitrite (NO2)", 0, 0, "");

    /** Type 110362, {@code Fluoride (F)}; {@code eumIFluorideF} in .NET. */
    public static final EumItem FLUORIDE_F = define(110362, "Fluoride (F)", 0, 0, "");

    /** Type 110363, {@code Total Alkalinity}; {@code eumITotalAlkanlinity} in .NET. */
    public static final EumItem TOTAL_ALKANLINITY = define(110363, "Total Alkalinity", 0, 0, "");

    /** Type 110364, {@code Chemical Oxygen Demand (COD)}; {@code eumIChemicalOxygenDemandCOD} in .NET. */
    public static final EumItem CHEMICAL_OXYGEN_DEMAND_COD = define(110364, "Chemical Oxygen Demand (COD)", 0, 0, "");
}
