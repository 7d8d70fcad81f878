package io.dfs4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.model.IDfsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class Dfs0ExamplesTest extends ExampleRunner {
    @Test
    void readDfs0() {
        assertThat(run("ReadDfs0", data("rain.dfs0")))
                .containsExactly(
                        "Item 1: Rain, Rainfall [mm]",
                        "2024-03-01T00:01\t0.0",
                        "2024-03-01T00:03\t0.4",
                        "2024-03-01T00:07\t1.5",
                        "2024-03-01T00:17:00.250\t0.2");
        assertThat(run("ReadDfs0", data("gauges.dfs0")))
                .filteredOn(line -> line.endsWith("\tmissing"))
                .hasSize(6);
    }

    @Test
    void createDfs0() {
        Path file = out("new.dfs0");
        run("CreateDfs0", file);
        assertThat(dates(file)).hasSize(24).startsWith(START).endsWith(START.plusHours(23));
        assertThat(series(file, 1, 0)).startsWith(2, 2.125);
        assertThat(series(file, 2, 0)).endsWith(32, 33);
    }

    @Test
    void createRelativeDfs0() {
        Path file = out("storm.dfs0");
        run("CreateRelativeDfs0", file);
        assertThat(read(file, IDfsFile::readTimes)).containsExactly(0, 10, 20, 30, 40);
        assertThat(series(file, 1, 0)).containsExactly(0, 2, 9, 4, 1);
        assertThat(run("FindMaximum", file, 1)).containsExactly("9.0 mm at 20.0");
    }

    @Test
    void createDfs0FromArrays() {
        Path file = out("samples.dfs0");
        run("CreateDfs0FromArrays", file);
        assertThat(run("ReadDfs0", file))
                .endsWith("2024-03-01T08:00\t6.5\t4.1", "2024-03-01T08:15\t6.9\tmissing", "2024-03-01T09:30\t7.8\t4.2");
    }

    @Test
    void updateDfs0LeavesGapsAndOtherItems() throws IOException {
        Path file = copy("gauges.dfs0");
        run("UpdateDfs0", file, 2, 4);
        double[] expected = Arrays.stream(series(data("gauges.dfs0"), 2, 0))
                .map(value -> value == -1e-35f ? value : 4 * value)
                .toArray();
        assertThat(series(file, 2, 0)).contains(-1e-35f).containsExactly(expected);
        assertThat(series(file, 1, 0)).containsExactly(series(data("gauges.dfs0"), 1, 0));
        assertThat(refusal("UpdateDfs0", copy("bay.dfs2"), 1, 2)).contains("no series");
    }

    @Test
    void findMaximum() {
        assertThat(run("FindMaximum", data("rain.dfs0"), 1)).containsExactly("1.5 mm at 2024-03-01T00:07");
    }
}
