package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.formats.internal.gis.FileWork;
import io.dfs4j.formats.internal.table.ItemDescription;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A raster as a dataset. */
public final class RasterDataset {
    private RasterDataset() {}

    /** With a description for some items, which are given by name or number. */
    public static Dataset of(Raster raster, Path file, List<Map.Entry<String, String>> quantities) throws IOException {
        List<RasterBand> bands = raster.bands();
        RasterGrid grid = RasterGrid.of(raster, file);
        BandSteps steps = BandSteps.of(bands);
        boolean floats = raster.fitsFloat();
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < steps.items(); i++) {
            Item item = bands.get(i).toItem(steps.items() == 1 ? stem : "Band " + (i + 1));
            items.add(floats ? item : item.withDataType(DfsSimpleType.DOUBLE));
        }
        Dataset plain = Dataset.of(grid.geometry(), steps.times(), items, (item, step, into) -> {})
                .withSource(file);
        for (Map.Entry<String, String> quantity : quantities) {
            String key = quantity.getKey();
            int index = (key.matches("\\d{1,9}") ? plain.item(Integer.parseInt(key)) : plain.item(key)).number() - 1;
            items.set(index, ItemDescription.apply(items.get(index), quantity.getValue()));
        }
        return Dataset.of(grid.geometry(), steps.times(), items, (item, step, into) -> {
            grid.toCells(FileWork.of(file, () -> raster.read(step * steps.items() + item)), into);
            for (int i = 0; items.get(item).dataType() == DfsSimpleType.FLOAT && i < into.length; i++) {
                into[i] = (float) into[i];
            }
        });
    }
}
