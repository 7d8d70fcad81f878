package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Bed levels in the form in which MIKE 21 takes its domain. */
public final class Bathymetry {
    /** The bathymetries that MIKE writes have a calendar axis, whose date means nothing. */
    private static final Times ANY_DATE = Times.every(LocalDateTime.of(2000, 1, 1, 0, 0), Duration.ofSeconds(1), 1);

    private Bathymetry() {}

    public static Dataset of(Dataset levels, double landValue) {
        if (!Float.isFinite((float) landValue) || Math.abs(landValue) < 1e-20) {
            throw new IllegalArgumentException(
                    "Expected a land value other than 0, which in a file means none, but got " + landValue);
        }
        if (!(levels.geometry() instanceof GridGeometry grid)
                || grid.layerCount() > 0
                || levels.items().size() != 1
                || levels.times().size() != 1) {
            throw new IllegalArgumentException(levels.name() + ": a bathymetry is one item and step of a flat grid,"
                    + " but it is " + levels.geometry() + " with "
                    + levels.items().size() + " items and "
                    + levels.times().size() + " steps");
        }
        Item source = levels.items().get(0);
        if (Set.of(EumItem.WATER_DEPTH, EumItem.STILL_WATER_DEPTH)
                .contains(source.quantity().getItem())) {
            throw new IllegalArgumentException(levels.name() + ": '" + source.name()
                    + "' is a depth, but a bathymetry is positive upwards; 'dfs calc' changes the sign");
        }
        boolean length = source.unit().isConvertibleTo(EumUnit.METER);
        if (!length) {
            Notes.say(levels.name(), "its levels have no unit of length, and are taken to be metres");
        }
        Item bed = Item.of("Bathymetry", EumItem.BATHYMETRY, length ? source.unit() : EumUnit.METER);
        return levels.derive(grid.withLandValue(landValue), ANY_DATE, List.of(bed), (item, step, into) -> {
            levels.read(source, 0, into);
            // A model has no use for a gap in its bed.
            Arrays.setAll(into, i -> Double.isNaN(into[i]) ? landValue : into[i]);
        });
    }
}
