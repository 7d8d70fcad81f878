package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeatureReaderTest {
    private static final FeatureReader READER = FeatureReader.defaults();
    private static final CoordinateSystem UTM = CoordinateSystem.of("UTM-33");

    @TempDir
    Path folder;

    private Path json(String text) throws IOException {
        return Files.writeString(folder.resolve("a.geojson"), text.replace('\'', '"'));
    }

    @Test
    void aHoleIsOutsideAndLongitudesGoEitherWayRound() throws IOException {
        Path file = json("{'type':'Polygon','coordinates':[[[-9,0],[-1,0],[-1,8],[-9,8]],[[-6,3],[-4,3],[-5,5]]]}");
        Area area = READER.area(file, CoordinateSystem.LON_LAT);
        assertThat(List.of(area.contains(-8, 1), area.contains(352, 1), area.contains(-9, 0)))
                .containsOnly(true);
        assertThat(List.of(area.contains(-5, 4), area.contains(0, 1))).containsOnly(false);
    }

    @Test
    void pointsAreNamedAndMoved() throws IOException {
        String point = "{'type':'Feature','properties':%s,'geometry':{'type':'Point','coordinates':[15,0,3]}}";
        Path file = json("\uFEFF{'features':[" + point.formatted("{'no':7,'NAME':'Køge'}") + ","
                + point.formatted("{'NAME':'Køge'}") + "," + point.formatted("null") + "],'type':'FeatureCollection'}");
        List<Place> places = READER.points(file, UTM);
        assertThat(places).map(Place::name).containsExactly("Køge", "Køge (2)", "3");
        assertThat(places.get(0).in(UTM)).containsExactly(new double[] {500_000, 0}, within(1e-6));
        assertThat(READER.nameField("No").points(file, UTM).get(0).name()).isEqualTo("7");
        assertThatThrownBy(() -> READER.nameField("x").points(file, UTM)).hasMessageContaining("[no, NAME]");
        assertThatThrownBy(() -> READER.area(file, UTM)).hasMessageContaining("no polygons");
    }

    @Test
    void projectedCoordinatesWithNoSystemAreTheDatasets() throws IOException {
        Path file = json("{'type':'Point','coordinates':[350000,6150000]}");
        assertThat(READER.points(file, UTM).get(0).in(UTM)).containsExactly(350_000, 6_150_000);
    }

    @Test
    void faultyGeoJsonIsRefused() throws IOException {
        Map<String, String> faults = Map.of(
                "{'type':'Point','coordinates':[1,",
                "is cut",
                "{'type':'Point','coordinates':[1,'2']}",
                "feature 1: a position",
                "{'type':'Point','coordinates':[691875,6098698562795762],'crs':{'properties':{'name':'EPSG:25832'}}}",
                "outside the range",
                "{'type':'Point','coordinates':[55,120]}",
                "no place",
                "{'type':'Point','coordinates':[1,2],'crs':{'type':'link','properties':{'href':'a.prj'}}}",
                "link",
                "{'type':'Point','coordinates':" + "[".repeat(100_000),
                "not JSON");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Path file = json(fault.getKey());
            assertThatThrownBy(() -> READER.points(file, UTM))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("a.geojson", fault.getValue());
        }
    }

    @Test
    void eachWrittenElementHoldsItsOwnCentre() {
        try (Dataset bay = Dataset.open(Corpus.testdata("bay.dfsu"))) {
            Geometry mesh = bay.geometry();
            for (Path file : List.of(folder.resolve("a.shp"), folder.resolve("a.geojson"))) {
                assertThatThrownBy(() -> bay.write(file)).hasMessageContaining("one step");
                bay.steps(0).write(file);
                List<Area> elements = READER.areas(file, mesh.coordinates());
                assertThat(elements).hasSize(mesh.size());
                assertThat(elements)
                        .filteredOn(element -> element.contains(mesh.x(6), mesh.y(6)))
                        .map(Area::name)
                        .containsExactly("7");
            }
        }
    }

    @Test
    void aShapefileWithACutPartIsRefused() throws IOException {
        Path shp = folder.resolve("a.shp");
        try (Dataset bay = Dataset.open(Corpus.testdata("bay.dfsu"))) {
            bay.steps(0).write(shp);
        }
        for (String name : List.of("a.shp", "a.shx", "a.dbf", "a.prj")) {
            byte[] whole = Files.readAllBytes(folder.resolve(name));
            Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length - 9));
            assertThatThrownBy(() -> READER.area(shp, UTM))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContaining(name);
            Files.write(folder.resolve(name), whole);
        }
    }
}
