package io.dfs4j.formats.internal.tiff;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.formats.internal.raster.GridPixels;
import io.dfs4j.formats.internal.raster.RasterBand;
import io.dfs4j.formats.internal.raster.RasterDataset;
import io.dfs4j.formats.internal.raster.RasterPlacement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** GeoTIFF, with a band for each item at each step. Public only for the service loader. */
public final class GeoTiffFormat implements DatasetFormat {
    private static final Set<String> STARTS = Set.of("II*\0", "MM\0*", "II+\0", "MM\0+");

    @Override
    public boolean reads(Path file, byte[] start) {
        return start.length >= 4 && STARTS.contains(new String(start, 0, 4, StandardCharsets.ISO_8859_1));
    }

    @Override
    public Dataset open(Path file) throws IOException {
        return RasterDataset.of(new TiffRaster(file, null), file, List.of());
    }

    @Override
    public Set<String> extensions() {
        return Set.of("tif", "tiff");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) throws IOException {
        write(dataset, output.path(), TiffWriter.CLASSIC_LIMIT);
    }

    static void write(Dataset whole, Path file, long classicLimit) throws IOException {
        GridPixels grid = GridPixels.of(whole, "GeoTIFF");
        Dataset dataset = grid.dataset();
        long count = (long) dataset.items().size() * dataset.times().size();
        if (count > TiffWriter.MAX_BANDS) {
            throw new IllegalArgumentException("GeoTIFF holds " + TiffWriter.MAX_BANDS
                    + " bands, and its items and steps need " + count + "; select fewer, or write netCDF");
        }
        PixelType type = PixelType.of(dataset);
        RasterPlacement placement = grid.placement();
        try (TiffWriter tiff = new TiffWriter(file, placement.width(), placement.height(), type.sample())) {
            TiffPlacement.write(tiff, placement);
            if (!grid.system().isLocal()) {
                GeoKeys.write(tiff, grid.system().projection());
            }
            if (!Double.isNaN(type.noData())) {
                tiff.text(TiffTag.GDAL_NODATA, type.noDataText());
            }
            List<RasterBand> bands = new ArrayList<>();
            double[] values = new double[dataset.geometry().size()];
            for (int step = 0; step < dataset.times().size(); step++) {
                for (Item item : dataset.items()) {
                    dataset.read(item, step, values);
                    tiff.addBand(pixel -> {
                        double value = values[grid.cell(pixel)];
                        return Double.isNaN(value) ? type.noData() : value;
                    });
                    bands.add(RasterBand.of(item, dataset.times(), step));
                }
            }
            tiff.text(TiffTag.GDAL_METADATA, GdalMetadata.write(bands));
            tiff.finish(classicLimit);
        }
    }
}
