package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.naming.UnitSpellings;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.gis.MapLayers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a raster says of one band. A text that it does not give is empty.
 *
 * @param time a date, or a number and its unit
 * @param eum the codes of the EUM type and unit, and the value type, between blanks
 */
public record RasterBand(String name, String unit, String time, String eum) {
    static final RasterBand PLAIN = new RasterBand("", "", "", "");

    private static final Pattern EUM = Pattern.compile("(\\d{1,9}) (\\d{1,9}) (\\w++)");

    public static RasterBand of(Item item, Times times, int step) {
        String eum = item.quantity().getItemInt() + " " + item.quantity().getUnitInt() + " " + item.valueType();
        return new RasterBand(MapLayers.name(item), MapLayers.unit(item), MapLayers.time(times, step), eum);
    }

    Item toItem(String otherwise) {
        Item item = Item.of(name.isEmpty() ? otherwise : name);
        Matcher codes = EUM.matcher(eum);
        if (!codes.matches()) {
            return UnitSpellings.find(unit, EumItem.ITEM_UNDEFINED)
                    .map(known -> item.withQuantity(new EumQuantity(EumItem.ITEM_UNDEFINED, known)))
                    .orElse(item);
        }
        return item.withQuantity(new EumQuantity(
                        EumItem.of(Integer.parseInt(codes.group(1))), EumUnit.of(Integer.parseInt(codes.group(2)))))
                .withValueType(Stream.of(DataValueType.values())
                        .filter(type -> type.toString().equals(codes.group(3)))
                        .findFirst()
                        .orElse(DataValueType.INSTANTANEOUS));
    }
}
