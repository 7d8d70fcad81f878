package io.dfs4j.cli.release;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFImageReadParam;
import javax.imageio.stream.ImageInputStream;

/** Reads the pixels of a GeoTIFF and where they lie, with the JDK's reader. Strips and compression are left out. */
final class GeoTiffContent {
    private static final Map<Integer, String> PLACE =
            new TreeMap<>(Map.of(33550, "pixel scale", 33922, "tie point", 34264, "transformation"));
    private static final int GEO_KEYS = 34735;
    private static final int NO_DATA = 42113;
    private static final Map<Integer, String> CODES = Map.of(1025, "raster type", 2048, "datum", 3072, "projection");

    private GeoTiffContent() {}

    static void read(Path path, Facts facts) throws IOException {
        ImageReader reader = readerOfTheJdk();
        try (ImageInputStream in = ImageIO.createImageInputStream(path.toFile())) {
            reader.setInput(in);
            TIFFImageReadParam allTags = new TIFFImageReadParam();
            allTags.setReadUnknownTags(true);
            Raster pixels = reader.read(0, allTags).getRaster();
            TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
            double noData = Double.parseDouble(tags.getTIFFField(NO_DATA).getAsString(0));
            double[] values = pixels.getPixels(0, 0, pixels.getWidth(), pixels.getHeight(), (double[]) null);
            facts.add("size", pixels.getWidth(), pixels.getHeight(), pixels.getNumBands());
            facts.add("no data", noData);
            facts.add(
                    "pixels",
                    Arrays.stream(values)
                            .map(value -> value == noData ? Double.NaN : value)
                            .toArray());
            place(tags, facts);
        } finally {
            reader.dispose();
        }
    }

    private static void place(TIFFDirectory tags, Facts facts) {
        PLACE.forEach((tag, name) -> {
            TIFFField field = tags.getTIFFField(tag);
            if (field != null) {
                facts.add(
                        name,
                        IntStream.range(0, field.getCount())
                                .mapToObj(field::getAsDouble)
                                .toArray());
            }
        });
        TIFFField keys = tags.getTIFFField(GEO_KEYS);
        for (int i = 4; keys != null && i < keys.getCount(); i += 4) {
            if (CODES.containsKey(keys.getAsInt(i))) {
                facts.add(CODES.get(keys.getAsInt(i)), keys.getAsInt(i + 3));
            }
        }
    }

    /** A library on the class path may bring a reader of its own. */
    private static ImageReader readerOfTheJdk() {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName("tiff");
        ImageReader reader = readers.next();
        while (reader.getClass().getModule() != ImageIO.class.getModule()) {
            reader = readers.next();
        }
        return reader;
    }
}
