package io.dfs4j.formats.internal.tiff;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.PlainNumbers;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.raster.RasterPlacement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The tags, or the world file, that put a TIFF's pixels on a map. */
final class TiffPlacement {
    private TiffPlacement() {}

    static void write(TiffWriter tiff, RasterPlacement p) {
        if (p.isNorthUp()) {
            tiff.doubles(TiffTag.MODEL_PIXEL_SCALE, p.columnX(), -p.rowY(), 0);
            tiff.doubles(TiffTag.MODEL_TIEPOINT, 0, 0, 0, p.x(), p.y(), 0);
        } else {
            double[] rows = {p.columnX(), p.rowX(), 0, p.x(), p.columnY(), p.rowY(), 0, p.y(), 0, 0, 0, 0, 0, 0, 0, 1};
            tiff.doubles(TiffTag.MODEL_TRANSFORMATION, rows);
        }
    }

    static RasterPlacement read(Path file, TiffDirectory image, GeoKeys keys, int width, int height)
            throws IOException {
        if (image.number(TiffTag.ORIENTATION, 1) != 1) {
            throw image.fault("its Orientation tag turns the image, which one GIS heeds and another does not");
        }
        double[] scale = image.numbers(TiffTag.MODEL_PIXEL_SCALE);
        double[] tie = image.numbers(TiffTag.MODEL_TIEPOINT);
        double[] m = image.numbers(TiffTag.MODEL_TRANSFORMATION);
        double half = keys.code(GeoKeys.RASTER_TYPE) == GeoKeys.PIXEL_IS_POINT ? 0.5 : 0;
        if (scale.length >= 2 && tie.length >= 6) {
            // As in GDAL, a negative scale is taken for a writer's slip, and the rows still run south.
            return new RasterPlacement(width, height, tie[3], tie[4], scale[0], 0, 0, -Math.abs(scale[1]))
                    .shifted(-tie[0] - half, -tie[1] - half);
        } else if (m.length == 16) {
            return new RasterPlacement(width, height, m[3], m[7], m[0], m[4], m[1], m[5]).shifted(-half, -half);
        }
        for (String extension : List.of("tfw", "tifw", "wld")) {
            Optional<String> text = Sidecars.text(file, extension);
            if (text.isPresent()) {
                double[] w = Arrays.stream(text.get().split("\\s+"))
                        .mapToDouble(word -> PlainNumbers.parse(word).orElse(Double.NaN))
                        .toArray();
                if (w.length != 6 || !Arrays.stream(w).allMatch(Double::isFinite)) {
                    throw new DfsException(Sidecars.named(file, extension) + " does not hold six numbers");
                }
                return new RasterPlacement(width, height, w[4], w[5], w[0], w[1], w[2], w[3]).shifted(-0.5, -0.5);
            }
        }
        throw new DfsException(file
                + (tie.length > 0
                        ? " is placed by control points, not as a grid; 'gdalwarp' makes one of it"
                        : " has no geo tags and no world file (.tfw), so its pixels have no place and no size"));
    }
}
