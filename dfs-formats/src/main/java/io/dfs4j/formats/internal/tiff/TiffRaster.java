package io.dfs4j.formats.internal.tiff;

import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.PlainNumbers;
import io.dfs4j.formats.internal.gis.TextLines;
import io.dfs4j.formats.internal.raster.Raster;
import io.dfs4j.formats.internal.raster.RasterBand;
import io.dfs4j.formats.internal.raster.RasterPlacement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF: the first image, with its no-data value, mask, alpha band, scale and offset applied. */
public final class TiffRaster implements Raster {
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final Pattern OVERRIDE =
            Pattern.compile("<(NoDataValue|GeoTransform|SRS|Scale|Offset|GeodataXform)");
    private static final String MERGE = "; 'gdal_translate' makes a GeoTIFF that holds it";
    /** Interleaved bands are unpacked together, as far as so many values allow. */
    private static final int GROUP_VALUES = 1 << 22;

    private final Path path;
    private final FileTime modified;
    private final TiffImage image;
    private final @Nullable TiffImage mask;
    private final RasterPlacement placement;
    private final Optional<GisProjection> projection;
    private final GdalMetadata metadata;
    private final double noData;
    private final boolean hasAlpha;
    private double[][] group = {};
    private int groupStart;

    public TiffRaster(Path path, @Nullable String givenProjection) throws IOException {
        this.path = path;
        modified = Files.getLastModifiedTime(path);
        try (BinaryFile file = new BinaryFile(path)) {
            List<TiffDirectory> all = TiffDirectory.readAll(file);
            TiffDirectory first = all.get(0);
            image = new TiffImage(file, first);
            mask = maskAmong(file, all.subList(1, all.size()));
            GeoKeys keys = new GeoKeys(first);
            placement = TiffPlacement.read(path, first, keys, image.width, image.height);
            Optional<GisProjection> own = givenProjection == null ? GeoKeySystem.of(keys, path) : Optional.empty();
            projection = own.isPresent() ? own : GisProjection.givenOrBeside(givenProjection, path);
            byte[] xml = first.text(TiffTag.GDAL_METADATA).getBytes(StandardCharsets.ISO_8859_1);
            metadata = new GdalMetadata(new String(xml, StandardCharsets.UTF_8));
            noData = number(first.text(TiffTag.GDAL_NODATA).replace('\0', ' ').strip(), Double.NaN, "no-data value");
            double[] extras = first.numbers(TiffTag.EXTRA_SAMPLES);
            hasAlpha = !first.has(TiffTag.GDAL_NODATA)
                    && extras.length > 0
                    && (extras[extras.length - 1] == 1 || extras[extras.length - 1] == 2);
        }
        noteOverrides();
    }

    /** GDAL keeps beside a file what it could not write into it, and lets that win. */
    private void noteOverrides() throws IOException {
        Path aux = path.resolveSibling(path.getFileName() + ".aux.xml");
        if (Files.isRegularFile(aux)) {
            try (InputStream in = Files.newInputStream(aux)) {
                String start = new String(in.readNBytes(1 << 20), StandardCharsets.ISO_8859_1);
                if (OVERRIDE.matcher(start).find()) {
                    Notes.say(aux, "its position, scale or no-data value is not read" + MERGE);
                }
            }
        }
        Path masks = path.resolveSibling(path.getFileName() + ".msk");
        if (Files.exists(masks)) {
            Notes.say(masks, "this mask is not read" + MERGE);
        }
    }

    private @Nullable TiffImage maskAmong(BinaryFile file, List<TiffDirectory> others) throws IOException {
        TiffImage found = null;
        for (TiffDirectory other : others) {
            int kind = other.number(TiffTag.NEW_SUBFILE_TYPE, 0);
            if ((kind & (OVERVIEW | MASK)) == MASK && found == null) {
                found = new TiffImage(file, other);
                if (found.width != image.width || found.height != image.height || found.bands != 1) {
                    throw other.fault("the mask is not one band of the image's size");
                }
            } else if ((kind & OVERVIEW) == 0) {
                throw other.fault("the file has a second image; 'gdal_translate GTIFF_DIR:1:FILE' takes one out");
            }
        }
        return found;
    }

    @Override
    public RasterPlacement placement() {
        return placement;
    }

    @Override
    public Optional<GisProjection> projection() {
        return projection;
    }

    @Override
    public List<RasterBand> bands() {
        return IntStream.range(0, image.bands).mapToObj(metadata::band).toList();
    }

    @Override
    public boolean fitsFloat() throws IOException {
        for (int band = 0; band < image.bands; band++) {
            boolean scaled = scale(band) != 1 || offset(band) != 0;
            // Scaled steps stay apart as floats unless the offset dwarfs them.
            boolean fine = image.samples.isNarrow() && (!scaled || Math.abs(offset(band) / scale(band)) < 1 << 18);
            if (!fine && !Arrays.stream(read(band)).allMatch(value -> (float) value == value || Double.isNaN(value))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double[] read(int band) throws IOException {
        if (!Files.getLastModifiedTime(path).equals(modified)) {
            throw new DfsException(path + " has changed since it was opened");
        }
        try (BinaryFile file = new BinaryFile(path)) {
            double[] values = stored(file, band);
            double[] valid = mask != null
                    ? mask.read(file, 0, 1)[0]
                    : hasAlpha && band < image.bands - 1 ? image.read(file, image.bands - 1, 1)[0] : null;
            double scale = scale(band);
            double offset = offset(band);
            // As in GDAL, a float is no data within a few last digits, which the text of the tag often lacks.
            double gap = image.samples.isFloat() ? (float) noData : noData;
            double slack = image.samples.isFloat() && Double.isFinite(gap) ? Math.abs(gap) * 4 * Math.ulp(1f) : 0;
            for (int i = 0; i < values.length; i++) {
                if (values[i] == gap || Math.abs(values[i] - gap) < slack || (valid != null && !(valid[i] > 0))) {
                    values[i] = Double.NaN;
                } else if (scale != 1 || offset != 0) {
                    values[i] = values[i] * scale + offset;
                }
            }
            return values;
        }
    }

    private double[] stored(BinaryFile file, int band) throws IOException {
        return image.samples.stride() == 1 ? image.read(file, band, 1)[0] : interleaved(file, band);
    }

    private synchronized double[] interleaved(BinaryFile file, int band) throws IOException {
        int count = Math.min(image.bands - band, GROUP_VALUES / (image.width * image.height));
        if (band < groupStart || band >= groupStart + group.length) {
            if (count < 2) {
                return image.read(file, band, 1)[0];
            }
            group = image.read(file, band, count);
            groupStart = band;
        }
        return group[band - groupStart].clone();
    }

    private double scale(int band) {
        return number(metadata.get("SCALE", band), 1, "scale");
    }

    private double offset(int band) {
        return number(metadata.get("OFFSET", band), 0, "offset");
    }

    private double number(String text, double otherwise, String what) {
        if (text.isEmpty()) {
            return otherwise;
        }
        return PlainNumbers.parse(text)
                .orElseThrow(
                        () -> new DfsException(path + ": the " + what + " " + TextLines.quote(text) + " is no number"));
    }
}
