package io.dfs4j.formats.internal.gis;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** What all GIS files take of a dataset, and what they call it. */
public final class MapLayers {
    private MapLayers() {}

    /** The top layer, if there are layers. */
    public static Dataset flat(Dataset dataset) {
        if (dataset.items().isEmpty() || dataset.times().size() == 0) {
            throw new IllegalArgumentException("it has no " + (dataset.items().isEmpty() ? "items" : "steps"));
        }
        if (dataset.geometry().layerCount() == 0) {
            return dataset;
        }
        Notes.say(dataset.name(), "a map holds one layer, so the top one is written");
        return dataset.layer(Layer.TOP);
    }

    public static void requireOneStep(Dataset dataset, String format) {
        if (dataset.times().size() > 1) {
            throw new IllegalArgumentException(
                    format + " holds one step, and it has " + dataset.times().size() + "; select one");
        }
    }

    /** Refuses a geometry, and says where else it can go. */
    public static IllegalArgumentException unfit(Geometry geometry, String takes) {
        String way = "";
        if (geometry instanceof SpectrumGeometry) {
            way = "; spectra are no map, which needs one value for each place";
        } else if (geometry instanceof PointGeometry) {
            way = "; a dfs0 goes to .csv";
        } else if (geometry instanceof GridGeometry grid && grid.isEven()) {
            way = "; a dfs2 or dfs3 goes to .tif or .asc";
        } else if (geometry instanceof MeshGeometry mesh) {
            way = mesh.isMap()
                    ? "; a dfsu or mesh goes to .geojson or .shp, or to a raster with --cell"
                    : ", which covers no area of a map";
        }
        return new IllegalArgumentException(takes + ", but it is " + geometry + way);
    }

    /** The name of an item, or its number if it has none. */
    public static String name(Item item) {
        return item.name().isBlank() ? "Item " + item.number() : item.name().strip();
    }

    /** The abbreviation of the unit; empty if it is undefined or a plain number. */
    public static String unit(Item item) {
        String text = item.unit().getAbbreviation().strip();
        return text.equals("-") || text.equals("()") ? "" : text;
    }

    /** The date of a step to the millisecond, or else its time and unit; empty for what has no time, as a mesh file. */
    public static String time(Times times, int step) {
        if (times.hasDates()) {
            LocalDateTime date = times.date(step).plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date).replace('T', ' ');
        } else if (times.equals(Times.none()) || !Double.isFinite(times.value(step))) {
            return "";
        }
        BigDecimal time = new BigDecimal(times.value(step), new MathContext(10));
        return time.stripTrailingZeros().toPlainString() + " " + times.unit().getAbbreviation();
    }

    /** The metres in a unit of a system's coordinates; 1 for degrees. */
    public static double metres(CoordinateSystem system) {
        return system.unit().isConvertibleTo(EumUnit.METER)
                ? new UnitConverter(system.unit(), EumUnit.METER).getFactor()
                : 1;
    }
}
