package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCommandsTest {
    private static final Path SEWER = Corpus.testdata("sewer.res1d");

    @TempDir
    Path folder;

    private static List<String> names(Path csv) throws IOException {
        return Stream.of(Files.readAllLines(csv).get(0).split(","))
                .skip(1)
                .map(cell -> cell.replaceFirst(" \\[.*", ""))
                .toList();
    }

    /** The sewer with some of its bytes changed. */
    private Path edited(String from, String to) throws IOException {
        String bytes = Files.readString(SEWER, StandardCharsets.ISO_8859_1);
        assertThat(bytes).contains(from);
        return Files.writeString(folder.resolve("edited.res1d"), bytes.replace(from, to), StandardCharsets.ISO_8859_1);
    }

    @Test
    void infoNamesTheResultItsPartsAndItsQuantities() {
        assertThat(dfs("info", SEWER).succeeds())
                .contains("network and runoff", "5 nodes, 4 reaches, 12 grid points, 1 structure, 1 catchment")
                .containsPattern("WaterLevel +m +5 nodes, 8 grid points");
        JsonObject network = JsonParser.parseString(dfs("info", "--json", SEWER).succeeds())
                .getAsJsonObject()
                .getAsJsonObject("network");
        assertThat(network.get("reaches").getAsInt()).isEqualTo(4);
        assertThat(network.getAsJsonArray("quantities")).hasSize(5);
        assertThat(dfs("info", Corpus.file("mikeio1d/catchment_merge_a.res1d")).succeeds())
                .containsPattern("Result: +runoff")
                .doesNotContain("MIKE 21");
    }

    @Test
    void aDamagedNetworkIsStillDescribed() throws IOException {
        Path damaged = edited("NodeXs", "NodeQs");
        assertThat(dfs("info", damaged).succeeds()).contains("\"NodeXs\" is due here", "TotalRunOff");
        assertThat(dfs("extract", damaged, folder.resolve("a.csv"), "--node", 1).status())
                .isEqualTo(2);
    }

    @Test
    void extractTakesEveryKindOfPlaceAndSaysWhichPointItTook() throws IOException {
        Path csv = folder.resolve("a.csv");
        Run run = dfs(
                "extract", SEWER, csv, "--node", 2, "--reach", "P1:40", "--structure", "W1", "--catchment", "Roofs");
        run.succeeds();
        assertThat(run.err()).contains("P1:40 give WaterLevel:P1:50, Discharge:P1:25");
        assertThat(names(csv))
                .containsExactly(
                        "WaterLevel:2",
                        "WaterLevel:P1:50",
                        "Discharge:P1:25",
                        "Discharge:Weir:W1:25",
                        "DischargeInStructure:W1:Weir:W1:25",
                        "TotalRunOff:Roofs");
        assertThat(Files.readAllLines(csv).get(2)).isEqualTo("2024-03-01 00:10:00,2.25,2.25,11.0,14.0,14.0,1.0");
    }

    @Test
    void theNameOfAReachCanLookLikeOneWithAChainage() throws IOException {
        Path csv = folder.resolve("a.csv");
        dfs("extract", edited("Weir:W1", "P1:0050"), csv, "--reach", "P1:0050", "--item", "water level")
                .succeeds();
        assertThat(names(csv)).containsExactly("WaterLevel:P1:0050:0", "WaterLevel:P1:0050:50");
    }

    @Test
    void wrongPlacesAreExplained() {
        Path csv = folder.resolve("a.csv");
        dfs("extract", SEWER, csv, "--node", "sea").fails("no node \"sea\"", "closest are \"Sea\"");
        dfs("extract", SEWER, csv, "--reach", "P9:3").fails("no reach \"P9\"", "\"P1\"");
        dfs("extract", SEWER, csv, "--node", 1, "--item", "Discharge").fails("which has WaterLevel");
        dfs("extract", Corpus.testdata("bay.dfs2"), csv, "--node", 1).fails("need a network");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNumberIsAStoredItemAndANameAQuantity() throws IOException {
        Path csv = folder.resolve("a.csv");
        dfs("export", SEWER, csv, "--item", "total runoff", "--item", 1).succeeds();
        assertThat(names(csv)).hasSize(6).startsWith("TotalRunOff:Roofs", "WaterLevel:1");
        dfs("export", SEWER, csv, "--force", "--item", 7).fails("no item '7'");
    }

    @Test
    void statisticsHaveARowForEachLocationAndIdsStayText() throws IOException {
        Path csv = folder.resolve("a.csv");
        dfs("stats", edited("\"Sea\"", "\"=A1\""), csv, "--item", "WaterLevel", "--item", "Volume")
                .succeeds();
        assertThat(Files.readAllLines(csv))
                .hasSize(1 + 5 + 8 + 1)
                .contains(
                        "node,2,,,350050,6150000,2.0,4.0,2.0,2.75,2.375,,,",
                        "node,'=A1,,,350150,6150000,0.0,2.0,0.0,0.75,0.375,,,",
                        "reach,P1,50,,350050,6150000,2.0,,2.0,2.75,2.375,,,",
                        "global,,,,,,,,,,,0.0,300.0,150.0");
    }

    @Test
    void oneStepGoesToGeoJsonWithTheLinesOfTheReaches() throws IOException {
        Path json = folder.resolve("a.geojson");
        dfs("export", SEWER, json, "--item", "Discharge", "--step", -1).succeeds();
        List<String> features =
                JsonParser.parseString(Files.readString(json))
                        .getAsJsonObject()
                        .getAsJsonArray("features")
                        .asList()
                        .stream()
                        .map(JsonElement::toString)
                        .toList();
        assertThat(features).hasSize(4 + 5 + 4 + 1);
        assertThat(features.get(0)).contains("\"from\":\"1\",\"to\":\"2\"", "LineString\",\"coordinates\":[[12.6");
        assertThat(features.get(10)).contains("\"location\":\"P2\",\"chainage\":25.0", "\"Discharge\":32.0");
        assertThat(features.get(13)).contains("Roofs", "Polygon");
    }

    @Test
    void checkSaysThatItCannotReadANetwork() throws IOException {
        Path damaged = edited("NodeXs", "NodeQs");
        assertThat(Run.notes(() -> dfs("check", damaged).succeeds())).contains("NodeQs", "only as a plain DFS file");
        assertThat(Run.notes(() -> dfs("check", SEWER).succeeds())).isEmpty();
    }

    @Test
    void adviceOnANetworkIsAdviceThatWorks() {
        dfs("export", SEWER, folder.resolve("a.csv"), "--item", "Flow").fails("it has WaterLevel, Discharge,");
        dfs("plot", SEWER, folder.resolve("a.png"), "--point", "1,2").fails("takes a node", "not the point 1,2");
    }
}
