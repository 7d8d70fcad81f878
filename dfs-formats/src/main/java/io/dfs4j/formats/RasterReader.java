package io.dfs4j.formats;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.formats.internal.gis.Reading;
import io.dfs4j.formats.internal.raster.AsciiRaster;
import io.dfs4j.formats.internal.raster.Bathymetry;
import io.dfs4j.formats.internal.raster.Raster;
import io.dfs4j.formats.internal.raster.RasterDataset;
import io.dfs4j.formats.internal.tiff.GeoTiffFormat;
import io.dfs4j.formats.internal.tiff.TiffRaster;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens a GeoTIFF or an ESRI ASCII grid with options. Without any, {@link Dataset#open} does the same.
 *
 * <pre>{@code
 * try (Dataset bed = RasterReader.defaults().projection("EPSG:25832").open(Path.of("survey.asc"))) {
 *     RasterReader.bathymetry(bed, 10).write("bathymetry.dfs2");
 * }
 * }</pre>
 *
 * <p>Each pixel is a cell, and each band an item, or a step if it has a time. A reader is immutable.
 */
public final class RasterReader {
    private final @Nullable String projection;
    private final @Nullable EumQuantity quantity;

    private RasterReader(@Nullable String projection, @Nullable EumQuantity quantity) {
        this.projection = projection;
        this.quantity = quantity;
    }

    /** {@return a reader that takes all from the file, and from the {@code .prj} and {@code .tfw} beside it} */
    public static RasterReader defaults() {
        return new RasterReader(null, null);
    }

    /**
     * {@return bed levels as the bathymetry of a MIKE 21 model} Gaps get the land value, and the levels are taken to be
     * metres unless their item has another length as its unit. Closing it closes the levels.
     *
     * @param levels one item and step of a flat grid, positive upwards
     * @param landValue the level from which a cell is always land; not 0
     */
    public static Dataset bathymetry(Dataset levels, double landValue) {
        return Bathymetry.of(levels, landValue);
    }

    /** {@return this reader with the projection that the file is in, whatever it says: WKT, a code or a short name} */
    public RasterReader projection(String text) {
        return new RasterReader(Objects.requireNonNull(text, "text"), quantity);
    }

    /** {@return this reader with the EUM type and unit of all bands} No value is converted. */
    public RasterReader quantity(EumQuantity typeAndUnit) {
        return new RasterReader(projection, Objects.requireNonNull(typeAndUnit, "typeAndUnit"));
    }

    /**
     * {@return the grid of a file, whose content tells the format}
     *
     * @throws DfsException if the file is damaged, or its encoding or projection is not supported
     */
    public Dataset open(Path file) {
        return Reading.of(file, () -> {
            byte[] start;
            try (InputStream in = Files.newInputStream(file)) {
                start = in.readNBytes(4);
            }
            Raster raster = new GeoTiffFormat().reads(file, start)
                    ? new TiffRaster(file, projection)
                    : new AsciiRaster(file, projection);
            return RasterDataset.of(raster, file, quantity).withSource(file);
        });
    }
}
