package io.dfs4j.spark;

import io.dfs4j.testing.ModelRule;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void readsNoCustomBlockAndNoSpatialAxis() {
        ModelRule.check("io.dfs4j.spark");
    }
}
