package io.dfs4j.dfs.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
    private static final Path SEWER = Corpus.testdata("sewer.res1d");

    private final Network sewer = NetworkEdits.read(SEWER);
    private final NetworkQuantity level = sewer.quantity("WaterLevel");

    private static List<String> names(NetworkQuantity quantity, int[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> quantity.locations().get(value).seriesName(quantity.id()))
                .toList();
    }

    @Test
    void partsHaveTheirKindsAndLevels() {
        assertThat(sewer.kind()).isEqualTo(ResultKind.NETWORK_AND_RUNOFF);
        assertThat(sewer.node("2")).isEqualTo(new Node("2", Node.Kind.MANHOLE, 350_050, 6_150_000, 2, 4, 3.5, 1.25));
        assertThat(sewer.node("Sea").diameter()).isNaN();
        assertThat(sewer.reaches("P2-2")).isEqualTo(sewer.reaches("P2")).hasSize(1);
        assertThat(sewer.structure("W1")).isEqualTo(new Structure("W1", "Overflow Weir", 3, 1));
        assertThat(sewer.catchment("Roofs").outline()).hasSize(4);
    }

    @Test
    void aQuantityJoinsItsStoredItems() {
        assertThat(level.storedItems()).containsExactly(1, 2);
        int value = level.atChainage("P2", 49)[0];
        assertThat(List.of(level.storedItem(value), level.storedIndex(value))).containsExactly(2, 3);
        assertThat(sewer.quantity("water LEVEL")).isSameAs(level);
        assertThat(sewer.quantity("DischargeInStructure").description()).isEqualTo("Discharge in structure");
    }

    @Test
    void aChainageTakesTheNearestPointThatHasTheQuantity() {
        NetworkQuantity discharge = sewer.quantity("Discharge");
        assertThat(names(discharge, discharge.atChainage("P1", 0))).containsExactly("Discharge:P1:25");
        assertThat(names(level, level.atChainage("P1", 26))).containsExactly("WaterLevel:P1:50");
        assertThat(names(level, level.atChainage("P1", 25))).containsExactly("WaterLevel:P1:0");
        assertThat(discharge.atNode("1")).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> level.atChainage("P1", Double.NaN));
    }

    @Test
    void aStructureHasItsOwnSeriesAndTheOneOfItsReach() {
        assertThat(sewer.quantities().stream().flatMap(each -> names(each, each.atStructure("W1")).stream()))
                .containsExactly("Discharge:Weir:W1:25", "DischargeInStructure:W1:Weir:W1:25");
    }

    @Test
    void anUnknownIdNamesTheClosest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> level.atNode("sae"))
                .withMessageContaining("sewer.res1d has no node \"sae\"; the closest are \"Sea\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sewer.quantity("Dischrge"))
                .withMessageContaining("closest are \"Discharge\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> level.atStructure("W2"))
                .withMessageContaining("closest are \"W1\"");
    }

    @Test
    void idsAreText(@TempDir Path folder) {
        Network network = NetworkEdits.read(
                NetworkEdits.with(SEWER, folder.resolve("ids"), "NodeIDs", "\"01\";\"1\";\"a;\"\"b\"\"\";;\"1\""));
        assertThat(network.nodes()).extracting(Node::id).containsExactly("01", "1", "a;\"b\"", "", "1");
        assertThat(network.quantity("WaterLevel").atNode("1")).containsExactly(1, 4);
        assertThatIllegalArgumentException().isThrownBy(() -> network.node("1")).withMessageContaining("more than one");
    }

    @Test
    void aListOfOneNullIsAHyphen(@TempDir Path folder) {
        Network network = NetworkEdits.read(NetworkEdits.with(SEWER, folder.resolve("one"), "CatchmentNames", "-"));
        assertThat(network.catchment("Roofs").name()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "23.84138,23.8414",
        "-2.5,-2.5",
        "100000,100000",
        "999999.5,1e+06",
        "1234567,1.23457e+06",
        "2e-5,2e-05"
    })
    void chainagesInNamesHaveSixDigits(double chainage, String text) {
        assertThat(ChainageText.sixDigits(chainage)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"sewer.res1d,true", "bay.dfs2,false", "bay.dfsu,false", "gauges.dfs0,false", "boundary.dfs1,false"})
    void onlyANetworkIsTakenForOne(String name, boolean expected) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(Corpus.testdata(name))) {
            assertThat(FileKind.of(file) == FileKind.NETWORK).isEqualTo(expected);
        }
    }

    @Test
    void aRiverIsSearchedAcrossItsJunctions() {
        Network river = NetworkEdits.read(Corpus.file("mikeio1d/network_river.res1d"));
        NetworkQuantity inStructure = river.quantity("DischargeInStructure");
        assertThat(river.reaches("river")).hasSizeGreaterThan(1);
        assertThat(inStructure.atChainage("river", 53_700)).hasSize(3);
        assertThat(river.quantity("Discharge").atStructure("DamCrest")).isEmpty();
        assertThat(river.levelUnit()).isEqualTo(EumUnit.METER);
        assertThat(river.chainageUnit()).isEqualTo(EumUnit.METER);
    }

    @Test
    void oldFilesAndStatisticsSayWhatTheyAre() {
        Network cali = NetworkEdits.read(Corpus.file("mikeio1d/network_cali.res11"));
        assertThat(cali.node("108080 CALI").kind()).isEqualTo(Node.Kind.PLAIN);
        assertThat(cali.quantity("WaterLevel").id()).isEqualTo("Water Level");
        assertThat(NetworkEdits.read(Corpus.shared("networks/network.res1d")).version())
                .isEqualTo("1.1");
        Network events = NetworkEdits.read(Corpus.file("mikeio1d/lts_event_statistics.res1d"));
        assertThat(events.kind()).isEqualTo(ResultKind.EVENT_STATISTICS);
        assertThat(events.simulationEnd()).isAfter(LocalDateTime.of(1957, 1, 1, 0, 0));
    }
}
