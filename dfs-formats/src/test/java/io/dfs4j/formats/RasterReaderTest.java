package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.projections.Epsg;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RasterReaderTest {
    private static final String HEADER =
            "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 6200000\ncellsize 10\nNODATA_value -9999\n";

    @TempDir
    Path folder;

    private Path ascii(String text) throws IOException {
        return Files.writeString(folder.resolve("bed.asc"), text);
    }

    @Test
    void theFirstRowIsTheNorthernOneAndTheOriginACornerOrACentre() throws IOException {
        Dataset corner = Dataset.open(ascii(HEADER + "1 2\n-9999 4.5\n"));
        assertThat(corner.read("bed", 0)).containsExactly(Double.NaN, 4.5, 1, 2);
        assertThat(corner.geometry().x(0)).isEqualTo(500_005);
        String danish = (HEADER + "1 2 -9999 4,5").replace("corner", "CENTER").replace("\n", "\r\n");
        Dataset centre = Dataset.open(Files.writeString(folder.resolve("a.txt"), danish, StandardCharsets.UTF_16));
        assertThat(centre.read(1, 0)).containsExactly(Double.NaN, 4.5, 1, 2);
        assertThat(centre.geometry().y(0)).isEqualTo(6_200_000);
    }

    @Test
    void digitsThatAFloatWouldLoseMakeDoubles() throws IOException {
        assertThat(Dataset.open(ascii(HEADER + "0.1 2 3 4")).item(1).dataType()).isEqualTo(DfsSimpleType.FLOAT);
        assertThat(Dataset.open(ascii(HEADER + "16777217 2 3 4")).read(1, 0)).contains(16_777_217);
    }

    @Test
    void theProjectionComesFromThePrjOrTheUserAndFeetBecomeMetres() throws IOException {
        Path file = ascii(HEADER + "1 2 3 4");
        Files.writeString(folder.resolve("bed.prj"), Epsg.toWkt(25832));
        assertThat(Epsg.codeOf(Dataset.open(file).geometry().coordinates().projection()))
                .hasValue(25832);
        GridGeometry feet = (GridGeometry)
                RasterReader.defaults().projection("EPSG:2263").open(file).geometry();
        assertThat(feet.dx()).isCloseTo(3.048006, within(1e-6));
        assertThatThrownBy(() -> RasterReader.defaults().projection("EPSG:4326").open(file))
                .hasMessageContainingAll("bed.asc", "pole");
    }

    @Test
    void aBathymetryHasLandForItsGaps() throws IOException {
        Path out = folder.resolve("bed.dfs2");
        RasterReader.bathymetry(Dataset.open(ascii(HEADER + "-1 -2 -9999 -4")), 10)
                .write(out);
        try (Dataset bed = Dataset.open(out)) {
            assertThat(bed.read(1, 0)).containsExactly(10, -4, -1, -2);
            assertThat(bed.item(1).quantity().getItem()).isEqualTo(EumItem.BATHYMETRY);
            assertThat(((GridGeometry) bed.geometry()).landValue()).hasValue(10);
        }
    }

    @Test
    void anInconsistentGridIsRefusedWithItsPlace() throws IOException {
        Map<String, String> faults = Map.of(
                HEADER + "1 2\n3", "line 8: the file ends after 3",
                HEADER + "1 2\n3 4 5", "line 8: there is more",
                HEADER + "1 2\n3 4f", "line 8: '4f' is not a number",
                HEADER.replace("ncols 2", "ncols 2000000000") + "1", "too short",
                HEADER.replace("cellsize 10", "cellsize 0") + "1 2 3 4", "size of 0",
                HEADER + "xllcenter 1\n1 2 3 4", "both xllcorner and xllcenter");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Path file = ascii(fault.getKey());
            assertThatThrownBy(() -> Dataset.open(file))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("bed.asc", fault.getValue());
        }
    }

    @Test
    void anAsciiGridKeepsMinus9999AndLosesAnOldProjection() throws IOException {
        Path file = folder.resolve("a.asc");
        Files.writeString(folder.resolve("a.prj"), Epsg.toWkt(25832));
        Dataset.of(GridGeometry.of(CoordinateSystem.LOCAL, 1, 2, 0.5, 0.5, 2, 1), Times.none())
                .with(Item.of("a"), new double[] {-9999, Double.NaN})
                .write(file);
        assertThat(file)
                .hasContent("ncols 2\nnrows 1\nxllcorner 1\nyllcorner 2\ncellsize 0.5\nNODATA_value -999999\n"
                        + "-9999.0 -999999");
        assertThat(Dataset.open(file).geometry().coordinates().isLocal()).isTrue();
        Dataset turned = Dataset.of(GridGeometry.of(CoordinateSystem.LOCAL, 1, 2, 1, 1, 1, 1, 5), Times.none())
                .with(Item.of("a"), new double[1]);
        assertThatThrownBy(() -> turned.write(file)).hasMessageContaining("rotated");
    }
}
