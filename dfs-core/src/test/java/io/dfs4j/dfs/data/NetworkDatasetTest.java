package io.dfs4j.dfs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.network.NetworkEdits;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.testing.Corpus;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkDatasetTest {
    private static final Path SEWER = Corpus.testdata("sewer.res1d");

    private final Dataset sewer = Dataset.open(SEWER);

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        sewer.close();
    }

    private static List<String> names(Dataset dataset) {
        return dataset.items().stream().map(Item::name).toList();
    }

    @Test
    void theItemsAreTheQuantitiesAndEachHasItsOwnLocations() {
        assertThat(names(sewer))
                .containsExactly("WaterLevel", "Discharge", "DischargeInStructure", "TotalRunOff", "Volume");
        assertThat(sewer.read("water level", 0)).containsExactly(3, 2, 1, 0, 2, 3, 2, 2, 1, 1, 0, 3, 2);
        assertThat(((NetworkGeometry) sewer.geometry()).locations(sewer.item("Discharge")))
                .extracting(NetworkLocation::label)
                .containsExactly("P1:25", "P2:25", "P3:25", "Weir:W1:25");
        assertThat(sewer.geometry().coordinates().projection()).isEqualTo("UTM-33");
    }

    @Test
    void aSeriesIsFoundByItsPlaceAndSaysWhereItLies() {
        assertThat(sewer.series("WaterLevel", Place.node("2")).values()).containsExactly(2, 2.25, 2.5, 2.75);
        Series flow = sewer.steps(1, 3).series("Discharge", Place.reach("P2", 3));
        assertThat(flow.item().name()).isEqualTo("Discharge:P2:25");
        assertThat(flow.values()).containsExactly(12, 32);
        assertThat(sewer.series("Discharge", Place.structure("W1")).values()).containsExactly(4, 14, 24, 34);
        assertThat(sewer.series("TotalRunoff", Place.catchment("Roofs")).values())
                .containsExactly(0, 1, 2, 3);
        assertThat(sewer.series("Volume").get(Statistic.MAX)).isEqualTo(300);
    }

    @Test
    void placesGiveTheSeriesThatExistThere() {
        Dataset series = sewer.at(Place.node("Sea").named("outfall"), Place.reach("P3"));
        assertThat(names(series))
                .containsExactly("WaterLevel at outfall", "WaterLevel:P3:0", "WaterLevel:P3:50", "Discharge:P3:25");
        assertThat(series.read(4, 2)).containsExactly(23);
        assertThat(series.series("WaterLevel:P3:0").values()).containsExactly(1, 1.25, 1.5, 1.75);
    }

    @Test
    void aWrongPlaceIsExplained() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sewer.select("Discharge").at(Place.node("1")))
                .withMessageContaining("no series of 'Discharge' at node \"1\", which has WaterLevel");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sewer.series("WaterLevel", Place.reach("P1")))
                .withMessageContaining("2 series at reach \"P1\", from P1:0 to P1:50");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sewer.series("WaterLevel", Place.xy(350_000, 6_150_000)))
                .withMessageContaining("takes a node");
        try (Dataset grid = Dataset.open(Corpus.testdata("bay.dfs2"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> grid.at(Place.node("1")))
                    .withMessageContaining("has no nodes");
        }
    }

    @Test
    void quantitiesOfTwoFilesAreSubtractedWhereverTheyAreStored() {
        sewer.select("Discharge").write(folder.resolve("flow.res1d"));
        try (Dataset flow = Dataset.open(folder.resolve("flow.res1d"))) {
            assertThat(sewer.select("Discharge").minus(flow).read(1, 2)).containsExactly(0, 0, 0, 0);
        }
    }

    @Test
    void ownValuesAtOtherTimesAreWrittenOnTheNetwork() {
        Item flow = sewer.item("Discharge").withName("Vandføring 流量").withDataType(DfsSimpleType.DOUBLE);
        Times times = Times.every(LocalDateTime.of(2025, 1, 1, 0, 0), Duration.ofHours(1), 2);
        Dataset.of(sewer.geometry(), times)
                .with(flow, step -> new double[] {step, 2, Double.NaN, 4})
                .write(folder.resolve("own.res1d"));
        try (Dataset own = Dataset.open(folder.resolve("own.res1d"))) {
            assertThat(own.times().dates()).isEqualTo(times.dates());
            assertThat(own.read("Vandføring 流量", 1)).containsExactly(1, 2, Double.NaN, 4);
            assertThat(own.series(own.item(1), Place.structure("W1")).values()).containsExactly(4, 4);
        }
    }

    @Test
    void allSeriesGoToADfs0WhateverTheirLetters() {
        Path chinese = NetworkEdits.with(SEWER, folder.resolve("a"), "NodeIDs", "\"井\";\"2\";\"3\";\"4\";\"5\"");
        try (Dataset network = Dataset.open(chinese)) {
            network.write(folder.resolve("all.dfs0"));
        }
        try (Dataset all = Dataset.open(folder.resolve("all.dfs0"), StandardCharsets.UTF_8)) {
            assertThat(names(all)).hasSize(20).startsWith("WaterLevel:井").endsWith("TotalRunOff:Roofs", "Volume");
            assertThat(all.series("Discharge:P1:25").values()).containsExactly(1, 11, 21, 31);
        }
    }

    @Test
    void aDamagedNetworkOpensAsPlainValues() {
        try (Dataset plain = Dataset.open(NetworkEdits.with(SEWER, folder.resolve("a"), "NodeTypes", new int[5]))) {
            assertThat(plain.geometry()).isInstanceOf(PlainGeometry.class);
            assertThat(plain.read(3, 0)).containsExactly(1, 2, 3, 4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"network_river.res1d", "network_cali.res11", "lts_event_statistics.res1d"})
    void aNetworkIsWrittenBackAsItWas(String name) {
        Path in = Corpus.file("mikeio1d/" + name);
        try (Dataset network = Dataset.open(in)) {
            network.write(folder.resolve(name));
        }
        assertThat(new DfsOperations().compare(in, folder.resolve(name), 0).isEqual())
                .isTrue();
    }
}
