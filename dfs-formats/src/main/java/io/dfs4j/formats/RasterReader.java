package io.dfs4j.formats;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.formats.internal.OptionHints;
import io.dfs4j.formats.internal.gis.FileWork;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.raster.AsciiGridFormat;
import io.dfs4j.formats.internal.raster.AsciiRaster;
import io.dfs4j.formats.internal.raster.Bathymetry;
import io.dfs4j.formats.internal.raster.Raster;
import io.dfs4j.formats.internal.raster.RasterDataset;
import io.dfs4j.formats.internal.table.ItemDescription;
import io.dfs4j.formats.internal.tiff.GeoTiffFormat;
import io.dfs4j.formats.internal.tiff.TiffRaster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
    private final List<Map.Entry<String, String>> quantities;

    private RasterReader(@Nullable String projection, List<Map.Entry<String, String>> quantities) {
        this.projection = projection;
        this.quantities = quantities;
    }

    /** {@return a reader that takes all from the file, and from the {@code .prj} and {@code .tfw} beside it} */
    public static RasterReader defaults() {
        return new RasterReader(null, List.of());
    }

    /** {@return whether a file is a TIFF or starts as an ESRI ASCII grid does} */
    public static boolean reads(Path file) {
        return FileWork.of(file, () -> isTiff(file) || new AsciiGridFormat().reads(file, start(file)));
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
        return new RasterReader(Objects.requireNonNull(text, "text"), quantities);
    }

    /**
     * {@return this reader with the EUM type and unit of an item} No value is converted.
     *
     * @param item its name, or its number from 1
     * @param description such as {@code Water Level | meter}
     */
    public RasterReader quantity(String item, String description) {
        return new RasterReader(
                projection,
                Stream.concat(quantities.stream(), Stream.of(Map.entry(item, description)))
                        .toList());
    }

    /** {@return the same as {@link #quantity(String, String)}} */
    public RasterReader quantity(String item, EumQuantity quantity) {
        return quantity(item, ItemDescription.of(quantity));
    }

    /**
     * {@return the grid of a file, whose content tells the format}
     *
     * @throws DfsException if the file is damaged, or its encoding or projection is not supported
     */
    public Dataset open(Path file) {
        return OptionHints.forJava(
                RasterReader.class,
                () -> FileWork.of(file, () -> {
                    Raster raster = isTiff(file) ? new TiffRaster(file, projection) : new AsciiRaster(file, projection);
                    return RasterDataset.of(raster, file, quantities).withSource(file);
                }));
    }

    /** {@return the same as {@link #open(Path)}} */
    public Dataset open(String fileName) {
        return open(Path.of(fileName));
    }

    private static boolean isTiff(Path file) throws IOException {
        GeoTiffFormat tiff = new GeoTiffFormat();
        return tiff.extensions().contains(Sidecars.extension(file)) || tiff.reads(file, start(file));
    }

    private static byte[] start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(1024);
        }
    }
}
