package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class NetworkViewTest {
    private static Dataset<Row> view(Path path, String items) {
        return Spark.reader().option("view", "network").option("items", items).load(path.toString());
    }

    @Test
    void everySeriesHasItsQuantityLocationAndChainage() {
        for (Path path : List.of(Corpus.testdata("sewer.res1d"), Corpus.file("mikeio1d/network_cali.res11"))) {
            List<String> expected = new ArrayList<>();
            try (io.dfs4j.dfs.data.Dataset network = io.dfs4j.dfs.data.Dataset.open(path)) {
                for (Item item : network.items()) {
                    List<NetworkLocation> places = ((NetworkGeometry) network.geometry()).locations(item);
                    double[] values = network.read(item, 1);
                    for (int i = 0; i < values.length; i++) {
                        NetworkLocation at = places.get(i);
                        expected.add(
                                "[" + item.name() + "," + (at.structure().isEmpty() ? at.id() : at.structure()) + ","
                                        + (Double.isNaN(at.chainage()) ? null : at.chainage()) + ","
                                        + (Double.isNaN(values[i]) ? null : (float) values[i]) + "]");
                    }
                }
            }
            assertThat(view(path, null)
                            .where("step = 1")
                            .select("quantity", "location", "chainage", "value")
                            .collectAsList())
                    .map(Row::toString)
                    .isNotEmpty()
                    .isEqualTo(expected);
        }
    }

    @Test
    void filtersOnNamesGiveWhatAFullScanDoes() {
        Dataset<Row> all = view(Corpus.file("mikeio1d/network_river.res1d"), "water level, Discharge");
        String reach = all.where("kind = 'reach'").first().getAs("location");
        Dataset<Row> pushed = all.where("quantity = 'Discharge' and location in ('" + reach + "', 'none')");
        assertThat(pushed.queryExecution().executedPlan().toString()).contains("EqualTo(quantity,Discharge)");
        assertThat(pushed.collectAsList())
                .isNotEmpty()
                .isEqualTo(all.where("concat(quantity, location) = 'Discharge" + reach + "'")
                        .collectAsList());
        assertThat(all.where("location = 'none'").count()).isZero();
    }

    @Test
    void theDefaultStaysAndOtherFilesAreRefused() {
        assertThat(Spark.load(Corpus.testdata("sewer.res1d")).columns()).doesNotContain("quantity");
        assertThatThrownBy(() -> view(Corpus.testdata("bay.dfsu"), null)).hasMessageContaining("holds no network");
        assertThatThrownBy(() -> view(Corpus.testdata("sewer.res1d"), "Salt")).hasMessageContaining("no item 'Salt'");
    }
}
