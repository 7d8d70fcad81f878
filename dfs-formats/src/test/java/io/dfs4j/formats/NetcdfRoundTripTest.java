package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.CfUnits;
import io.dfs4j.formats.internal.netcdf.sink.NetcdfSink;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes out as netCDF comes back. The interop tests hold both directions against other programs. */
class NetcdfRoundTripTest {
    private static final Times HOURS = Times.every(LocalDateTime.of(2024, 3, 1, 0, 0), Duration.ofHours(1), 3);
    private static final Item LEVEL = Item.of("Level", EumItem.WATER_LEVEL, EumUnit.METER);
    private static final CoordinateSystem UTM = CoordinateSystem.of("UTM-33");

    @TempDir
    Path folder;

    private static Dataset counting(Geometry geometry, Times times) {
        return Dataset.of(geometry, times)
                .with(
                        LEVEL,
                        step -> IntStream.range(0, geometry.size())
                                .mapToDouble(i -> i % 7 == 3 ? Double.NaN : i + step / 4.0)
                                .toArray());
    }

    private Geometry comesBack(Dataset before) {
        before.write(folder.resolve("a.nc"));
        try (Dataset after = Dataset.open(folder.resolve("a.nc"))) {
            assertSame(before, after);
            return after.geometry();
        }
    }

    private static void assertSame(Dataset before, Dataset after) {
        assertThat(after.geometry().differenceFrom(before.geometry())).isEmpty();
        assertThat(after.times().differenceFrom(before.times())).isEmpty();
        assertThat(after.items()).hasSameSizeAs(before.items());
        for (Item item : before.items()) {
            Item back = after.item(item.number());
            assertThat(List.of(back.name(), back.quantity(), back.valueType(), back.dataType()))
                    .isEqualTo(List.of(item.name(), item.quantity(), item.valueType(), item.dataType()));
            for (int step = 0; step < before.times().size(); step++) {
                assertThat(after.read(back, step)).isEqualTo(before.read(item, step));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gauges.dfs0",
                "rain.dfs0",
                "boundary.dfs1",
                "all-types.dfs1",
                "bay.dfs2",
                "compressed.dfs3",
                "bay.dfsu"
            })
    void filesComeBack(String name) {
        try (Dataset before = Dataset.open(Corpus.testdata(name))) {
            comesBack(before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTM-33,30,5,4",
        "UTM-33,-100,1,4",
        "UTM-33,0,1,1",
        "NON-UTM,10,3,1",
        "EPSG:2263,0,3,2",
        "UTM-33,0,400,300"
    })
    void gridsComeBack(String projection, double rotation, int columns, int rows) {
        GridGeometry grid =
                GridGeometry.of(CoordinateSystem.of(projection), 350_000, 150_000, 20, 30, columns, rows, rotation);
        GridGeometry back = (GridGeometry) comesBack(counting(grid.withLandValue(10), HOURS));
        assertThat(back.landValue()).hasValue(10);
    }

    @Test
    void levelsStayWithTheirLayers() {
        GridGeometry grid = GridGeometry.of(UTM, 350_000, 6_150_000, 20, 30, 3, 2);
        counting(grid.withLevels(-20, -5, -1), HOURS).write(folder.resolve("a.dfs3"));
        try (Dataset dfs3 = Dataset.open(folder.resolve("a.dfs3"))) {
            GridGeometry back = (GridGeometry) comesBack(dfs3.within((x, y) -> x > 350_020));
            assertThat(back.levels().orElseThrow()).containsExactly(-20, -5, -1);
            assertThat(back.hasUnevenLevels()).isTrue();
            assertThat(dfs3.geometry()
                            .differenceFrom(grid.withLevels(-20, -6, -1))
                            .orElseThrow())
                    .contains("layer 1");
        }
        assertThat(grid.withLevels(-5, -3, -1).dz()).isEqualTo(2);
        assertThat(grid.withLevels(-5, -3, -1).hasUnevenLevels()).isFalse();
    }

    @Test
    void namesThatClashOrAreNoNamesComeBack() {
        Dataset series = Dataset.of(PointGeometry.SERIES, HOURS);
        for (String name : List.of("time", "Time", "", "1 Øl/µ ", "lon", "水位", "水位")) {
            series = series.with(LEVEL.withName(name), new double[] {name.length(), Double.NaN, 0x1.ep122});
        }
        comesBack(series);
    }

    @Test
    void anyAxisOfTimeComesBack() {
        LocalDateTime start = LocalDateTime.of(1, 1, 1, 0, 0);
        for (Times times : List.of(
                Times.none(),
                Times.every(start, EumUnit.SEC, 0, 1 / 3.0, 50),
                Times.every(start, EumUnit.DAY, 0, 1, 0),
                Times.every(null, EumUnit.METER, 2, 0.5, 3),
                Times.of(List.of(start.plusYears(2000), start.plusYears(2001), start.plusYears(2000))))) {
            comesBack(counting(PointGeometry.SERIES, times));
        }
    }

    @Test
    void aLayeredMeshComesBackWithItsHeights() {
        try (Dataset before = Dataset.open(Corpus.file("mikeio/oresund_sigma_z.dfsu"))) {
            comesBack(before);
            try (Dataset after = Dataset.open(folder.resolve("a.nc"))) {
                assertSame(before.heights().orElseThrow(), after.heights().orElseThrow());
            }
        }
    }

    @Test
    void aMeshFileComesBack() {
        try (Dataset bay = Dataset.open(Corpus.testdata("bay.dfsu"))) {
            MeshFile before = ((MeshGeometry) bay.geometry()).toMeshFile();
            comesBack(Dataset.of(before));
            Dataset.open(folder.resolve("a.nc")).write(folder.resolve("a.mesh"));
            MeshFile after = MeshFile.readMesh(folder.resolve("a.mesh"));
            assertThat(after.getZ()).isEqualTo(before.getZ());
            assertThat(after.getCode()).isEqualTo(before.getCode());
        }
    }

    @Test
    void cdf5IsWrittenToo() throws IOException {
        try (Dataset before = Dataset.open(Corpus.testdata("bay.dfsu"))) {
            NetcdfSink.layOut(before).write(folder.resolve("a.nc"), true);
            assertThat(Files.readAllBytes(folder.resolve("a.nc"))[3]).isEqualTo((byte) 5);
            try (Dataset after = Dataset.open(folder.resolve("a.nc"))) {
                assertSame(before, after);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"m^3/s,m3 s-1", "deg C,degC", "mu-g/l,ug L-1", "m^2*s/rad,m2 s radian-1", "/d,day-1", "m^(1/3)/s,''"})
    void unitsAreThoseOfUdunits(String abbreviation, String units) {
        assertThat(CfUnits.of(EumUnit.values().stream()
                        .filter(unit -> unit.getAbbreviation().equals(abbreviation))
                        .findFirst()
                        .orElseThrow()))
                .isEqualTo(units);
    }
}
