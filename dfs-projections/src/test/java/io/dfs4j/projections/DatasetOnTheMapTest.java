package io.dfs4j.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a dataset can do only with this module. */
class DatasetOnTheMapTest {
    @TempDir
    Path folder;

    @Test
    void aLongitudeAndLatitudeGiveTheValueAtTheirPlace() {
        ProjPoint point = new MapProjection("UTM-33").geo2Proj(12.7, 55.5);
        for (String name : List.of("bay.dfsu", "bay.dfs2")) {
            try (Dataset sea = Dataset.open(Corpus.testdata(name))) {
                Geometry geometry = sea.geometry();
                int index = geometry.indexOf(sea.item(1), Place.lonLat(12.7, 55.5));
                assertThat(Math.hypot(geometry.x(index) - point.east(), geometry.y(index) - point.north()))
                        .isLessThan(200);
                assertThat(sea.series("Water level", Place.lonLat(12.7, 55.5)).values()[2])
                        .isEqualTo(sea.read(1, 2)[index]);
            }
        }
    }

    @Test
    void aNewTurnedGridComesBackWhereItWas() {
        GridGeometry grid = GridGeometry.of(CoordinateSystem.of("EPSG:25832"), 700_000, 6_200_000, 50, 20, 4, 3, 30);
        Path path = folder.resolve("a.dfs2");
        Dataset.of(grid, Times.none()).with(Item.of("a"), new double[12]).write(path);
        try (Dataset read = Dataset.open(path)) {
            GridGeometry stored = (GridGeometry) read.geometry();
            assertThat(stored.corner(4, 0))
                    .containsExactly(new double[] {700_000 + 100 * Math.sqrt(3), 6_199_900}, within(1e-4));
            assertThat(stored.differenceFrom(grid)).isEmpty();
        }
    }

    @Test
    void aPlaceholderOriginThatIsOffTheMapLeavesTheGridItsOwnCoordinates() {
        DfsFactory factory = new DfsFactory();
        Dfs2Builder builder = Dfs2Builder.create("", "", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionGeoOrigin("UTM-47", 0, 0, 0));
        builder.setTemporalAxis(factory.createTemporalEqTimeAxis(EumUnit.SEC, 0, 1));
        builder.setSpatialAxis(factory.createAxisEqD2(EumUnit.METER, 3, 0, 50, 2, 0, 50));
        builder.addDynamicItem("a", EumQuantity.UNDEFINED, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.createFile(folder.resolve("a.dfs2"));
        builder.getFile().close();
        try (Dataset read = Dataset.open(folder.resolve("a.dfs2"))) {
            GridGeometry grid = (GridGeometry) read.geometry();
            assertThat(grid.hasPlaceholderOrigin()).isTrue();
            assertThat(grid.coordinates().isLocal()).isTrue();
            assertThat(grid.x(2)).isEqualTo(100);
        }
    }
}
