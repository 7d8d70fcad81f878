package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetcdfReaderTest {
    @TempDir
    Path folder;

    private byte[] exported(String name) throws IOException {
        try (Dataset source = Dataset.open(Corpus.testdata(name))) {
            source.steps(0, 1).write(folder.resolve("whole.nc"));
        }
        return Files.readAllBytes(folder.resolve("whole.nc"));
    }

    @Test
    void optionsPickAndDescribeVariables() {
        NetcdfReader reader = NetcdfReader.defaults().item("vgrd10m").item("ugrd10m");
        try (Dataset wind = reader.quantity("ugrd10m", "Wind speed").open(Corpus.shared("rasters/gfs_wind.nc"))) {
            assertThat(wind.items()).map(Item::name).containsExactly("vgrd10m", "ugrd10m");
            assertThat(wind.item(2).quantity()).isEqualTo(new EumQuantity(EumItem.WIND_SPEED, EumUnit.METER_PER_SEC));
            assertThat(wind.times().date(1)).isEqualTo(LocalDateTime.of(2021, 9, 2, 15, 0));
        }
        EumQuantity knots = new EumQuantity(EumItem.WIND_SPEED, EumUnit.KNOT);
        try (Dataset wind = reader.quantity("1", knots)
                .open(Corpus.shared("rasters/gfs_wind.nc").toString())) {
            assertThat(wind.item(1).quantity()).isEqualTo(knots);
        }
        assertThatThrownBy(() -> reader.projection("UTM-33").open(Corpus.shared("rasters/gfs_wind.nc")))
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("gfs_wind.nc", "degrees", "NetcdfReader.projection");
    }

    @Test
    void anyPartIsThatOfTheWholeStep() throws IOException {
        ClassicWriter file = new ClassicWriter();
        NcDimension lat = file.dimension("lat", 3);
        NcDimension lon = file.dimension("lon", 4);
        file.fixed("lat", NcType.FLOAT, List.of(lat), i -> 10 - i);
        file.fixed("lon", NcType.FLOAT, List.of(lon), i -> 90 * i);
        file.fixed("depth", NcType.INT, List.of(lat, lon), i -> i)
                .with("standard_name", "sea_floor_depth_below_geoid")
                .with("units", "m");
        file.write(folder.resolve("a.nc"));
        try (Dataset globe = Dataset.open(folder.resolve("a.nc"))) {
            double[] whole = globe.read(1, 0);
            assertThat(whole).containsExactly(10, 11, 8, 9, 6, 7, 4, 5, 2, 3, 0, 1);
            assertThat(globe.geometry().x(0)).isEqualTo(-180);
            for (int first = 0; first < 7; first++) {
                double[] part = new double[6];
                globe.readPart(globe.item(1), 0, first, 6, part);
                assertThat(part).isEqualTo(Arrays.copyOfRange(whole, first, first + 6));
            }
            assertThatThrownBy(() -> RasterReader.bathymetry(globe, 10)).hasMessageContaining("is a depth");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gauges.dfs0", "bay.dfsu"})
    void aFileThatIsCutAnywhereIsRefused(String name) throws IOException {
        byte[] whole = exported(name);
        for (int length = whole.length - 1; length > 0; length -= 1 + length / 10) {
            Path cut = Files.write(folder.resolve("cut.nc"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> NetcdfReader.defaults().open(cut))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("cut.nc, byte ", "cut or damaged");
        }
    }

    @Test
    void aCountIsHeldAgainstTheLengthOfTheFile() throws IOException {
        for (int at : new int[] {4, 12}) {
            byte[] bytes = exported("gauges.dfs0");
            ByteBuffer.wrap(bytes).putInt(at, 2_000_000_000);
            Path file = Files.write(folder.resolve("a.nc"), bytes);
            assertThatThrownBy(() -> Dataset.open(file)).hasMessageContaining("the file has " + bytes.length);
        }
    }

    @Test
    @Tag("portable")
    void damageGivesNoFailureButOurOwn() throws IOException {
        Random random = new Random(1);
        for (byte[] whole : List.of(exported("bay.dfsu"), Files.readAllBytes(Corpus.shared("rasters/gfs_wind.nc")))) {
            for (int run = 0; run < 150; run++) {
                byte[] bytes = whole.clone();
                bytes[random.nextInt(3000)] ^= (byte) (1 << random.nextInt(8));
                NetcdfFuzzTarget.read(Files.write(folder.resolve("a.nc"), bytes));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "standard_name, sea_surface_primary_swell_wave_from_direction, true",
        "standard_name, wind_to_direction, true",
        "long_name, Mean direction of total swell, true",
        "standard_name, wind_from_direction standard_error, false",
        "standard_name, sea_surface_wave_directional_spread, false"
    })
    void directionsAreKnownByAnyOfTheirNames(String attribute, String name, boolean direction) throws IOException {
        ClassicWriter file = new ClassicWriter();
        List<NcDimension> time = List.of(file.dimension("time", 2));
        file.fixed("time", NcType.INT, time, i -> i).with("units", "hours since 2024-01-01");
        file.fixed("a", NcType.FLOAT, time, i -> i).with(attribute, name).with("units", "degree");
        file.write(folder.resolve("a.nc"));
        try (Dataset series = Dataset.open(folder.resolve("a.nc"))) {
            assertThat(series.item(1).isDirection()).isEqualTo(direction);
        }
    }
}
