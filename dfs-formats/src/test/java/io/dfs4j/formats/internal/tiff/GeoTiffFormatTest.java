package io.dfs4j.formats.internal.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoTiffFormatTest {
    @TempDir
    Path folder;

    private Path row(DfsSimpleType type, double... values) {
        Path tiff = folder.resolve("row.tif");
        Dataset.of(GridGeometry.of(CoordinateSystem.LOCAL, 0, 0, 1, 1, values.length, 1), Times.none())
                .with(Item.of("a").withDataType(type), values)
                .write(tiff);
        return tiff;
    }

    private static Raster readByTheJdk(Path tiff) throws IOException {
        return ImageIO.read(tiff.toFile()).getRaster();
    }

    @Test
    void aRowMayCompressToOver65535Bytes() throws IOException {
        double[] noise =
                new Random(1).doubles(40_000).map(value -> (float) value).toArray();
        Path tiff = row(DfsSimpleType.FLOAT, noise);
        assertThat(Files.size(tiff)).isGreaterThan(100_000);
        assertThat(readByTheJdk(tiff).getSamples(0, 0, noise.length, 1, 0, (double[]) null))
                .isEqualTo(noise);
    }

    @Test
    void unsignedIntsKeepTheirUpperHalf() throws IOException {
        Path tiff = row(DfsSimpleType.UINT, 2_147_483_648.0, 4_294_967_295.0, Double.NaN);
        assertThat(readByTheJdk(tiff).getSamples(0, 0, 3, 1, 0, (int[]) null))
                .containsExactly(Integer.MIN_VALUE, -1, Integer.MAX_VALUE);
        assertThat(Dataset.open(tiff).read(1, 0)).containsExactly(2_147_483_648.0, 4_294_967_295.0, Double.NaN);
    }

    @Test
    void noValueIsTakenForNoData() {
        for (double[] values : new double[][] {{0, 1, Double.NaN}, {0, 32_767, -32_768, Double.NaN}, {0.5, 1}}) {
            assertThat(Dataset.open(row(DfsSimpleType.BYTE, values)).read(1, 0)).containsExactly(values);
        }
    }

    @Test
    void itemsAndStepsComeBackFromClassicAndFromBigTiff() throws IOException {
        GridGeometry grid = GridGeometry.of(CoordinateSystem.of("EPSG:25832"), 5e5, 62e5, 10, 20, 3, 2, 33);
        Times times = Times.every(LocalDateTime.of(2024, 3, 1, 0, 0), Duration.ofMillis(1500), 3);
        Item rain =
                Item.of("Regn <ø>", EumItem.RAINFALL, EumUnit.MILLIMETER).withValueType(DataValueType.STEP_ACCUMULATED);
        Dataset source = Dataset.of(grid, times)
                .with(rain, step -> new double[] {step, 1, 2, 3, 4, Double.NaN})
                .with(Item.of("b"), step -> new double[] {-step, 6, 7, 8, 9, 10});
        for (long limit : new long[] {TiffWriter.CLASSIC_LIMIT, 0}) {
            Path tiff = folder.resolve(limit + ".tif");
            GeoTiffFormat.write(source, tiff, limit);
            assertThat(Files.readAllBytes(tiff)[2]).isEqualTo((byte) (limit == 0 ? 43 : 42));
            Dataset back = Dataset.open(tiff);
            assertThat(back.geometry().differenceFrom(grid)).isEmpty();
            assertThat(back.times().dates()).isEqualTo(times.dates());
            assertThat(back.items()).hasToString(source.items().toString());
            assertThat(back.item(1).valueType()).isEqualTo(DataValueType.STEP_ACCUMULATED);
            assertThat(back.read(1, 2)).containsExactly(source.read(1, 2));
            assertThat(back.read(2, 1)).containsExactly(source.read(2, 1));
        }
    }

    @Test
    void aFileThatIsCutAnywhereIsRefusedAndADamagedStripToo() throws IOException {
        byte[] whole = Files.readAllBytes(row(DfsSimpleType.FLOAT, 1, 2, 3, 4));
        Path bad = folder.resolve("bad.tif");
        for (int length = 4; length < whole.length; length += 3) {
            Files.write(bad, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Dataset.open(bad))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContaining("bad.tif");
        }
        whole[24] ^= 1;
        Files.write(bad, whole);
        assertThatThrownBy(() -> Dataset.open(bad).write(folder.resolve("out.dfs2")))
                .hasMessageContainingAll("bad.tif, byte 16", "damaged");
        assertThat(folder.resolve("out.dfs2")).doesNotExist();
    }

    @Test
    void aSpectrumIsNoMap() {
        try (Dataset spectrum = Dataset.open(Corpus.file("mikeio/spectra/pt_spectra.dfs2"))) {
            assertThatThrownBy(() -> spectrum.write(folder.resolve("a.tif"))).hasMessageContaining("no map");
        }
    }
}
