package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.ItemTag;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.CfUnits;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The EUM type and unit of a variable, where they are certain. */
final class CfQuantities {
    /** GrADS servers, which give out GFS, put the unit in the long name. */
    private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]{1,40})]$");

    /** CF's names for any direction. A modifier after a blank, such as standard_error, makes it none. */
    private static final Pattern DIRECTION =
            Pattern.compile("direction_of_\\w+|\\w{1,100}_(?:from|to)_direction(?:_at_\\w+)?");

    private static final Map<String, EumItem> BY_STANDARD_NAME = new HashMap<>();
    /** ERA5 and GFS have no standard name for much. Each phrase is a part of a long name. */
    private static final Map<String, EumItem> BY_PHRASE = new LinkedHashMap<>();

    static {
        names(EumItem.WIND_VELOCITY, "eastward_wind northward_wind x_wind y_wind");
        names(EumItem.WIND_SPEED, "wind_speed wind_speed_of_gust");
        names(EumItem.WIND_DIRECTION, "wind_from_direction");
        names(EumItem.AIR_PRESSURE, "air_pressure surface_air_pressure");
        names(EumItem.AIR_PRESSURE, "air_pressure_at_mean_sea_level air_pressure_at_sea_level");
        names(EumItem.TEMPERATURE, "air_temperature dew_point_temperature sea_surface_temperature");
        names(EumItem.TEMPERATURE, "sea_water_temperature sea_water_potential_temperature");
        names(EumItem.TEMPERATURE, "sea_water_potential_temperature_at_sea_floor sea_surface_foundation_temperature");
        names(EumItem.SALINITY, "sea_water_salinity sea_water_practical_salinity sea_surface_salinity");
        names(
                EumItem.U_VELOCITY,
                "eastward_sea_water_velocity surface_eastward_sea_water_velocity sea_water_x_velocity");
        names(
                EumItem.V_VELOCITY,
                "northward_sea_water_velocity surface_northward_sea_water_velocity sea_water_y_velocity");
        names(EumItem.W_VELOCITY, "upward_sea_water_velocity");
        names(EumItem.CURRENT_SPEED, "sea_water_speed");
        names(EumItem.CURRENT_DIRECTION, "sea_water_velocity_to_direction direction_of_sea_water_velocity");
        names(EumItem.SURFACE_ELEVATION, "sea_surface_height sea_surface_elevation sea_surface_height_above_geoid");
        names(EumItem.SURFACE_ELEVATION, "sea_surface_height_above_sea_level sea_surface_height_above_mean_sea_level");
        names(EumItem.WATER_LEVEL, "water_surface_height_above_reference_datum");
        names(EumItem.STILL_WATER_DEPTH, "sea_floor_depth_below_geoid sea_floor_depth_below_mean_sea_level");
        names(EumItem.WATER_DEPTH, "sea_floor_depth_below_sea_surface");
        names(
                EumItem.ELEVATION,
                "height_above_reference_ellipsoid height_above_mean_sea_level surface_altitude altitude");
        names(EumItem.SIGNIFICANT_WAVE_HEIGHT, "sea_surface_wave_significant_height");
        names(EumItem.SIGNIFICANT_WAVE_HEIGHT, "sea_surface_wind_wave_significant_height");
        names(EumItem.SIGNIFICANT_WAVE_HEIGHT, "sea_surface_swell_wave_significant_height");
        names(EumItem.MAX_WAVE_HEIGHT, "sea_surface_wave_maximum_height");
        names(EumItem.MEAN_WAVE_DIRECTION, "sea_surface_wave_from_direction sea_surface_wind_wave_from_direction");
        names(EumItem.MEAN_WAVE_DIRECTION, "sea_surface_swell_wave_from_direction");
        names(EumItem.WAVE_DIRECTION, "sea_surface_wave_from_direction_at_variance_spectral_density_maximum");
        names(EumItem.RELATIVE_HUMIDITY, "relative_humidity");
        names(EumItem.CLOUDINESS, "cloud_area_fraction");
        names(EumItem.ICE_CONCENTRATION, "sea_ice_area_fraction");
        names(EumItem.ICE_THICKNESS, "sea_ice_thickness");
        names(EumItem.PRECIPITATION_RATE, "lwe_precipitation_rate");
        names(EumItem.DISCHARGE, "water_volume_transport_in_river_channel");
        phrases(EumItem.WIND_VELOCITY, "metre u wind component", "metre v wind component", "-component of wind");
        phrases(EumItem.AIR_PRESSURE, "mean sea level pressure", "mean sea level mslp", "pressure reduced to msl");
        phrases(EumItem.TEMPERATURE, "2 metre temperature", "2 metre dewpoint temperature", "sea surface temperature");
        phrases(EumItem.SIGNIFICANT_WAVE_HEIGHT, "significant height of ");
        phrases(EumItem.WAVE_PERIOD, "mean wave period", "peak wave period");
        phrases(EumItem.MEAN_WAVE_DIRECTION, "mean wave direction", "mean direction of ");
    }

    private CfQuantities() {}

    private static void names(EumItem type, String names) {
        Stream.of(names.split(" ")).forEach(name -> BY_STANDARD_NAME.put(name, type));
    }

    private static void phrases(EumItem type, String... phrases) {
        Stream.of(phrases).forEach(phrase -> BY_PHRASE.put(phrase, type));
    }

    static String units(NcVariable variable) {
        Matcher brackets = BRACKETS.matcher(variable.text("long_name"));
        return !variable.attributes().has("units") && brackets.find() ? brackets.group(1) : variable.text("units");
    }

    static Optional<EumUnit> unitOfAxis(NcVariable axis) {
        EumUnit stated = EumUnit.of((int) axis.attributes().number(MikeAttributes.UNIT, 0));
        return axis.attributes().has(MikeAttributes.UNIT) && CfUnits.of(stated).equals(axis.text("units"))
                ? Optional.of(stated)
                : CfUnits.find(axis.text("units"), EumItem.ITEM_UNDEFINED);
    }

    /** Under the name of the variable, or in a file of ours under that of the item that it was. */
    static Item itemOf(NcVariable variable) {
        NcType type = variable.type();
        Item item = Item.of(variable.name())
                .withDataType(type == NcType.FLOAT || type.bytes() <= 2 ? DfsSimpleType.FLOAT : DfsSimpleType.DOUBLE);
        if (!variable.attributes().has(MikeAttributes.QUANTITY)) {
            return item.withQuantity(quantity(typeOf(variable), units(variable)));
        }
        ItemTag tag = new ItemTag(item.quantity(), item.valueType(), item.dataType())
                .describedAs(variable.text(MikeAttributes.QUANTITY));
        Item stated = Item.of(variable.attributes().exactText("long_name"), tag.quantity())
                .withValueType(tag.valueType())
                .withDataType(tag.dataType());
        // Another program may have converted the values, and kept the attributes that it does not know.
        return CfUnits.of(stated.unit()).equals(units(variable))
                ? stated
                : stated.withQuantity(quantity(stated.quantity().getItem(), units(variable)));
    }

    private static EumQuantity quantity(EumItem type, String units) {
        return Stream.of(type, EumItem.ITEM_UNDEFINED)
                .flatMap(any -> CfUnits.find(units, any).map(unit -> new EumQuantity(any, unit)).stream())
                .findFirst()
                .orElse(EumQuantity.UNDEFINED);
    }

    private static EumItem typeOf(NcVariable variable) {
        String standard = variable.text("standard_name");
        String phrase = variable.text("long_name").toLowerCase(Locale.ROOT);
        if (variable.text("sdn_parameter_urn").endsWith("BATHHGHT")) {
            return EumItem.BATHYMETRY;
        } else if (standard.matches("sea_surface_(\\w+_)?wave_(mean_)?period\\w*")) {
            return EumItem.WAVE_PERIOD;
        } else if (!standard.isEmpty() && !standard.equals("unknown")) {
            boolean direction = DIRECTION.matcher(standard).matches();
            return BY_STANDARD_NAME.getOrDefault(standard, direction ? EumItem.DIRECTION : EumItem.ITEM_UNDEFINED);
        } else if (phrase.matches(".*(anomal|error|deviation|differen|spread|bias|change).*")) {
            return EumItem.ITEM_UNDEFINED;
        }
        return BY_PHRASE.entrySet().stream()
                .filter(entry -> phrase.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(EumItem.ITEM_UNDEFINED);
    }
}
