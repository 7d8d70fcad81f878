package io.dfs4j.dfs.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.network.NetworkEdits;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That DHI's reader agrees is shown in interop/test_network_outputs.py. */
class NetworkOperationsTest extends OperationsTestBase {
    private static final Path SEWER = Corpus.testdata("sewer.res1d");

    /** Where a river is cut at a junction, two series have one name. */
    private static Map<String, List<Double>> series(Path path) {
        try (Dataset network = Dataset.open(path)) {
            Dataset all = network.at(Place.wholeNetwork());
            return all.items().stream()
                    .collect(Collectors.groupingBy(
                            Item::name,
                            Collectors.flatMapping(
                                    item -> DoubleStream.of(all.series(item).values())
                                            .boxed(),
                                    Collectors.toList())));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mikeio1d/network_river.res1d, 2, WaterLevel:river:",
        "mikeio1d/network_river.res1d, 7, FlowAreaInStructure:W_left_1_1:",
        "mikeio1d/network_cali.res11, 2, Water Level:OLD_CALI:"
    })
    void aCopyOfOneStoredItemKeepsEachSeriesInItsPlace(String name, int item, String some) {
        Path in = Corpus.file(name);
        operations.copy(in, file("out"), Selection.all().items(item));
        Map<String, List<Double>> all = series(in);
        assertThat(series(file("out")))
                .hasSizeLessThan(all.size())
                .anySatisfy((series, values) -> assertThat(series).startsWith(some))
                .allSatisfy((series, values) -> assertThat(values).isEqualTo(all.get(series)));
    }

    @Test
    void statisticsAndDifferencesLieWhereTheirSourcesDo() {
        operations.stats(SEWER, file("stats"), Selection.all().items(3, 1));
        assertThat(series(file("stats")))
                .hasSize(3 * (4 + 5))
                .containsEntry("Max: Discharge:P2:25", List.of(32.0))
                .containsEntry("Mean: WaterLevel:2", List.of(2.375));
        operations.diff(SEWER, SEWER, file("diff"));
        assertThat(series(file("diff")))
                .containsOnlyKeys(series(SEWER).keySet())
                .containsEntry("WaterLevel:Sea", List.of(0.0, 0.0, 0.0, 0.0));
    }

    @Test
    void aNetworkIsCopiedAndComparedWithAllItsItems() {
        operations.copy(SEWER, file("out"), Selection.all());
        assertThat(operations.compare(SEWER, file("out"), 0).isEqual()).isTrue();
    }

    @Test
    void networksWhoseSeriesLieElsewhereAreNeitherJoinedNorSubtracted() {
        Path swapped = NetworkEdits.with(SEWER, file("a"), "NodeIDs", "\"2\";\"1\";\"3\";\"Sea\";\"Weir Outlet:W1\"");
        Path moved = NetworkEdits.with(SEWER, file("b"), "DynamicItemIndexList", new int[] {0});
        for (Path other : List.of(swapped, moved)) {
            assertRefused(() -> operations.diff(SEWER, other, file("out")), "the location of value 0");
            assertRefused(() -> operations.concat(List.of(SEWER, other), file("out"), Overlap.KEEP_FIRST), "location");
        }
        Path deeper = NetworkEdits.with(SEWER, file("c"), "ManholeBottomLevels", new float[] {2, 1, 0});
        operations.diff(SEWER, deeper, file("out"));
        assertThat(file("out")).exists();
    }

    @Test
    void theItemsOfANetworkThatCannotBeReadAreNotChanged() {
        Path unknown = NetworkEdits.with(SEWER, file("a"), "Version", new float[] {9});
        Path other = NetworkEdits.with(unknown, file("b"), "DynamicItemIndexList", new int[] {0});
        assertRefused(
                () -> operations.copy(unknown, file("out"), Selection.all().items(2)), "network result");
        assertRefused(() -> operations.stats(unknown, file("out"), Selection.all()), "network result");
        assertRefused(() -> operations.diff(unknown, other, file("out")), "network result");
        assertRefused(() -> operations.concat(List.of(unknown, other), file("out"), Overlap.KEEP_FIRST), "static item");
    }

    @Test
    void eventsAreNotJoined() {
        Path events = Corpus.file("mikeio1d/lts_event_statistics.res1d");
        assertRefused(() -> operations.concat(List.of(events, events), file("out"), Overlap.KEEP_FIRST), "by rank");
    }

    @Test
    void anIndexIsIntoAStoredItem() {
        operations.extract(SEWER, file("out"), Selection.all().items(2), List.of(new Location("end", 1)));
        try (Dataset series = Dataset.open(file("out"))) {
            assertThat(series.series("WaterLevel at end").values()).containsExactly(2, 2.25, 2.5, 2.75);
        }
    }

    private void assertRefused(ThrowingCallable call, String reason) {
        assertThatThrownBy(call).isInstanceOf(DfsException.class).hasMessageContaining(reason);
        assertThat(file("out")).doesNotExist();
    }
}
