package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.PlainNumbers;
import io.dfs4j.formats.internal.gis.TextLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An ESRI ASCII grid, which is read whole when it is opened. */
public final class AsciiRaster implements Raster {
    /** What the format prescribes where the header names none. */
    static final double DEFAULT_NO_DATA = -9999;

    private static final Set<String> KEYS = Set.of(
            "ncols",
            "nrows",
            "xllcorner",
            "xllcenter",
            "yllcorner",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");
    private static final int FLOAT_DIGITS = 7;

    private final Path file;
    private final Map<String, Double> header = new HashMap<>();
    private final RasterPlacement placement;
    private final Optional<GisProjection> projection;
    private final double[] values;
    private boolean fitsFloat = true;

    public AsciiRaster(Path file, @Nullable String givenProjection) throws IOException {
        this.file = file;
        try (TextLines text = new TextLines(file)) {
            String word = text.nextWord();
            for (; word != null && KEYS.contains(word.toLowerCase(Locale.ROOT)); word = text.nextWord()) {
                if (header.put(word.toLowerCase(Locale.ROOT), number(text, text.nextWord())) != null) {
                    throw text.fault("the header has " + word + " twice");
                }
            }
            placement = place();
            values = new double[placement.width() * placement.height()];
            fill(text, word);
        }
        projection = GisProjection.givenOrBeside(givenProjection, file);
    }

    private RasterPlacement place() throws IOException {
        long width = count("ncols");
        long height = count("nrows");
        if ((double) width * height > Files.size(file) / 2.0) {
            throw new DfsException(file + " is too short for the " + width + " by " + height + " values of its header");
        }
        Raster.requireRoom(file, width, height);
        double dx = either("cellsize", "dx");
        double dy = either("cellsize", "dy");
        if (dx <= 0 || dy <= 0) {
            throw new DfsException(file + ": the cells have a size of " + dx + " by " + dy);
        }
        double west = either("xllcorner", "xllcenter") - (header.containsKey("xllcenter") ? dx / 2 : 0);
        double south = either("yllcorner", "yllcenter") - (header.containsKey("yllcenter") ? dy / 2 : 0);
        return new RasterPlacement((int) width, (int) height, west, south + height * dy, dx, 0, 0, -dy);
    }

    private void fill(TextLines text, @Nullable String first) throws IOException {
        double noData = header.getOrDefault("nodata_value", DEFAULT_NO_DATA);
        String size = placement.width() + " by " + placement.height();
        String word = first;
        for (int i = 0; i < values.length; i++, word = text.nextWord()) {
            if (word == null) {
                throw text.fault("the file ends after " + i + " of its " + size + " values");
            }
            double value = number(text, word);
            // The lowest float is written with any number of digits, and not always with the same.
            boolean gap = value == noData || (Math.abs(noData) > 1e38 && Math.abs(value / noData - 1) < 1e-6);
            values[i] = gap ? Double.NaN : value;
            fitsFloat = fitsFloat && (gap || isFloat(word, value));
        }
        if (word != null) {
            throw text.fault("there is more than the " + size + " values of the header: " + TextLines.quote(word));
        }
    }

    private static boolean isFloat(String word, double value) {
        float narrow = (float) value;
        return narrow == value
                || Double.isNaN(value)
                || (word.length() <= FLOAT_DIGITS && Math.abs(value) < 1e7 && Math.abs(value) > 1e-30)
                || Double.parseDouble(Float.toString(narrow)) == value;
    }

    private static double number(TextLines text, @Nullable String word) {
        if (word == null) {
            throw text.fault("the file ends in its header");
        }
        return PlainNumbers.parse(word).orElseThrow(() -> text.fault(TextLines.quote(word) + " is not a number"));
    }

    private long count(String key) {
        double value = either(key, key);
        if (value != Math.rint(value) || value < 1) {
            throw new DfsException(file + ": " + key + " is " + value + ", not a count");
        }
        return (long) value;
    }

    private double either(String key, String other) {
        Double value = header.getOrDefault(key, header.get(other));
        if (value == null || !Double.isFinite(value)) {
            throw new DfsException(file + " is no ESRI ASCII grid: its header has no number for " + key);
        } else if (!key.equals(other) && header.containsKey(key) && header.containsKey(other)) {
            throw new DfsException(file + ": the header has both " + key + " and " + other);
        }
        return value;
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
        return List.of(RasterBand.PLAIN);
    }

    @Override
    public boolean fitsFloat() {
        return fitsFloat;
    }

    @Override
    public double[] read(int band) {
        return values.clone();
    }
}
