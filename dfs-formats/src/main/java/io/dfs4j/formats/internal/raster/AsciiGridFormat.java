package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.formats.internal.ExactDigits;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.MapLayers;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** ESRI ASCII grids. Public only for the service loader. */
public final class AsciiGridFormat implements DatasetFormat {
    private static final Pattern START = Pattern.compile("(?i)\\W{0,100}+(ncols|nrows)\\s++\\d");
    private static final String NAME = "an ESRI ASCII grid";

    @Override
    public boolean reads(Path file, byte[] start) {
        // Without its zero bytes, UTF-16 reads as ASCII.
        return START.matcher(new String(start, StandardCharsets.ISO_8859_1).replace("\0", ""))
                .lookingAt();
    }

    @Override
    public Dataset open(Path file) throws IOException {
        return RasterDataset.of(new AsciiRaster(file, null), file, List.of());
    }

    @Override
    public Set<String> extensions() {
        return Set.of("asc");
    }

    @Override
    public void write(Dataset whole, OutputFiles output) throws IOException {
        GridPixels grid = GridPixels.of(whole, NAME);
        Dataset dataset = grid.dataset();
        RasterPlacement p = grid.placement();
        MapLayers.requireOneStep(dataset, NAME);
        if (dataset.items().size() > 1) {
            throw new IllegalArgumentException(
                    NAME + " holds one item, and it has " + dataset.items().size() + "; select one");
        } else if (!p.isNorthUp()) {
            throw new IllegalArgumentException(
                    NAME + " cannot be rotated, as this grid is; write a .tif, or regrid it with --cell");
        }
        GisProjection.writeBeside(output, "", grid.system());
        Item item = dataset.items().get(0);
        double[] values = dataset.read(item, 0);
        String noData = plain(unusedValue(values));
        try (Writer out = Files.newBufferedWriter(output.path(), StandardCharsets.US_ASCII)) {
            out.write("ncols " + p.width() + "\nnrows " + p.height() + "\nxllcorner " + plain(p.x()) + "\nyllcorner "
                    + plain(p.shifted(0, p.height()).y()) + "\n" + cellSize(p, output.target()) + "\nNODATA_value "
                    + noData + "\n");
            for (int pixel = 0; pixel < values.length; pixel++) {
                double value = values[grid.cell(pixel)];
                out.write(Double.isFinite(value) ? ExactDigits.of(value, item.dataType()) : noData);
                out.write((pixel + 1) % p.width() == 0 ? '\n' : ' ');
            }
        }
    }

    private static String cellSize(RasterPlacement p, Path file) {
        if (p.columnX() == -p.rowY()) {
            return "cellsize " + plain(p.columnX());
        }
        Notes.say(file, "its cells are not square, which GDAL and QGIS read, but ArcGIS does not");
        return "dx " + plain(p.columnX()) + "\ndy " + plain(-p.rowY());
    }

    /** Readers compare as floats, and with some slack. */
    private static double unusedValue(double[] values) {
        for (double noData : new double[] {AsciiRaster.DEFAULT_NO_DATA, -999_999, -Float.MAX_VALUE}) {
            if (Arrays.stream(values).noneMatch(value -> Math.abs(value / noData - 1) < 1e-6)) {
                return noData;
            }
        }
        throw new IllegalArgumentException("it has every value that could stand for no data");
    }

    private static String plain(double value) {
        return Math.abs(value) > 1e15
                ? Double.toString(value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
