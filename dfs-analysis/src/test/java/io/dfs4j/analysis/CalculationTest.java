package io.dfs4j.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import org.junit.jupiter.api.Test;

class CalculationTest {
    @Test
    void addsAnItem() {
        Dataset input = Dataset.of(Times.none(), Item.of("a"), new double[] {2});
        Dataset output = Calculation.of(Item.of("b"), a -> a * 3, "a").apply(input);
        assertThat(output.read("b", 0)).containsExactly(6);
    }
}
