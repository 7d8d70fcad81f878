package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.formats.internal.gis.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A raster as a dataset. */
public final class RasterDataset {
    private RasterDataset() {}

    /** With a quantity for all bands, or null to keep what they say. */
    public static Dataset of(Raster raster, Path file, @Nullable EumQuantity quantity) throws IOException {
        RasterGrid grid = RasterGrid.of(raster, file);
        List<Band> bands = raster.bands();
        BandSteps steps = BandSteps.of(bands);
        boolean floats = raster.fitsFloat();
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        List<Item> items = IntStream.range(0, steps.items())
                .mapToObj(i -> bands.get(i).toItem(steps.items() == 1 ? stem : "Band " + (i + 1)))
                .map(item -> quantity == null ? item : item.withQuantity(quantity))
                .map(item -> floats ? item : item.withDataType(DfsSimpleType.DOUBLE))
                .toList();
        return Dataset.of(grid.geometry(), steps.times(), items, (item, step, into) -> {
            grid.toCells(Reading.of(file, () -> raster.read(step * steps.items() + item)), into);
            for (int i = 0; floats && i < into.length; i++) {
                into[i] = (float) into[i];
            }
        });
    }
}
