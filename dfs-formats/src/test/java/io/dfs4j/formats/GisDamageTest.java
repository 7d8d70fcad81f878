package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThatCode;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.Times;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short run of {@link GisFuzzTarget} on files with a few bytes changed. The property gis.rounds makes it longer. */
@Tag("portable")
class GisDamageTest {
    private static final byte[] TELLING = "\0\1\2\3\177\377 \n-e.,019".getBytes(StandardCharsets.ISO_8859_1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tif", "asc", "shp", "geojson", "xyz"})
    void damageGivesOnlyOurOwnException(String kind) throws IOException {
        byte[] whole = sample(kind).getBytes(StandardCharsets.ISO_8859_1);
        GisFuzzTarget.fuzzerInitialize(new String[] {kind});
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("gis.rounds", 400); round++) {
            byte[] bytes = Arrays.copyOf(whole, whole.length + round % 2);
            Arrays.fill(bytes, whole.length, bytes.length, (byte) ' ');
            for (int changes = random.nextInt(4); changes >= 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
            }
            assertThatCode(() -> GisFuzzTarget.fuzzerTestOneInput(bytes))
                    .as("round " + round)
                    .doesNotThrowAnyException();
        }
    }

    private String sample(String kind) throws IOException {
        if (kind.equals("xyz")) {
            return "x y z\n0 0 0.5\n4 0 4.5\n0 4 0.5\n2 2 1\n1 1 1\n4 4 4\n2.0 0.0 3\n";
        }
        CoordinateSystem utm = CoordinateSystem.of("UTM-33");
        Path file = folder.resolve("a." + kind);
        double[] x = {350_000, 350_100, 350_000};
        double[] y = {6_150_000, 6_150_000, 6_150_100};
        Dataset.of(
                        FeatureReader.reads(file)
                                ? MeshGeometry.of(utm, x, y, new double[3], new int[][] {{0, 1, 2}})
                                : GridGeometry.of(utm, x[0], y[0], 10, 10, 1, 1),
                        Times.none())
                .with(Item.of("a"), new double[] {1.5})
                .write(file);
        List<String> parts = new ArrayList<>();
        for (String extension : List.of(kind, "prj", "dbf", "shx", "cpg")) {
            if (Files.exists(folder.resolve("a." + extension))) {
                parts.add(Files.readString(folder.resolve("a." + extension), StandardCharsets.ISO_8859_1));
            }
        }
        return String.join("<next>", parts);
    }
}
