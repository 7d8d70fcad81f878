package io.dfs4j.formats;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A target for Jazzer: any bytes are a GIS file or a {@link DfsException}. With Jazzer's jars and this module's test
 * class path, and a folder of small files of one kind (tif, asc, shp, geojson or xyz):
 *
 * <pre>java com.code_intelligence.jazzer.Jazzer --target_class=io.dfs4j.formats.GisFuzzTarget --target_args=tif -max_total_time=300 FOLDER</pre>
 *
 * <p>In the bytes, {@code <next>} starts the next file of a set: prj, then dbf, shx and cpg.
 */
public final class GisFuzzTarget {
    private static final CoordinateSystem UTM = CoordinateSystem.of("UTM-33");
    private static Path folder;
    private static String kind;

    private GisFuzzTarget() {}

    public static void fuzzerInitialize(String[] args) throws IOException {
        kind = args[0];
        folder = Files.createTempDirectory("gis");
        folder.toFile().deleteOnExit();
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        String[] parts = new String(bytes, StandardCharsets.ISO_8859_1).split("<next>", -1);
        List<Path> files = List.of(kind, "prj", "dbf", "shx", "cpg").stream()
                .limit(parts.length)
                .map(extension -> folder.resolve("a." + extension))
                .toList();
        try {
            for (int i = 0; i < files.size(); i++) {
                Files.writeString(files.get(i), parts[i], StandardCharsets.ISO_8859_1);
            }
            read(files.get(0), bytes.length % 2 == 0);
        } catch (DfsException refused) {
            Objects.requireNonNull(refused.getMessage());
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static void read(Path file, boolean either) {
        if (kind.equals("xyz")) {
            XyzReader reader =
                    either ? XyzReader.defaults() : XyzReader.defaults().maxSide(3);
            reader.on(file, GridGeometry.of(CoordinateSystem.LOCAL, 0, 0, 1, 1, 5, 5));
        } else if (!FeatureReader.reads(file)) {
            try (Dataset raster = RasterReader.defaults().open(file)) {
                List<Item> items = raster.items();
                // Tiles that were never written let a few bytes be a large and valid raster.
                if (raster.geometry().size() < 1 << 20) {
                    raster.read(
                            items.get(either ? 0 : items.size() - 1),
                            raster.times().size() - 1);
                }
            }
        } else if (either) {
            FeatureReader.defaults().area(file, UTM).contains(350_000, 6_150_000);
        } else {
            FeatureReader.defaults().points(file, UTM);
        }
    }
}
