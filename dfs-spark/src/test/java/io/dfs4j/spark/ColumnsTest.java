package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnsTest {
    @TempDir
    Path folder;

    private static List<String> itemColumns(Dataset<Row> table) {
        return Arrays.stream(table.columns()).skip(4).toList();
    }

    private static Dataset<Row> choose(String items, Path file) {
        return Spark.reader().option("items", items).load(file.toString());
    }

    @Test
    void repeatedEmptyAndReservedNamesAreMadeUnique() {
        Path file =
                Sample.of(1, "Q", "q", "", "Time", "q_2", "x", "Høyde m.o.h.").write(folder.resolve("a.dfs0"), 1);
        Dataset<Row> table = Spark.load(file);

        assertThat(itemColumns(table)).containsExactly("Q", "q_2_", "item_3", "Time_4", "q_2", "x", "Høyde m.o.h.");
        Row row = table.where("`Høyde m.o.h.` > 0")
                .select("q_2_", "q_2", "item_3")
                .first();
        assertThat(List.of(row.get(0), row.get(1), row.get(2))).containsExactly(2e6f, 5e6f, 3e6f);
        Metadata metadata = table.schema().apply("q_2_").metadata();
        assertThat(metadata.getString("name")).isEqualTo("q");
        assertThat(metadata.getLong("number")).isEqualTo(2);
        assertThat(metadata.getString("unit")).isEqualTo("meter");
        assertThat(metadata.getString("unitAbbreviation")).isEqualTo("m");
        assertThat(metadata.getString("type")).isEqualTo("Water Level");
    }

    @Test
    void anUnknownUnitKeepsItsCode() {
        EumQuantity unknown = new EumQuantity(EumItem.of(999), EumUnit.of(987_654));
        Path file = new Sample()
                .item("a", unknown, DfsSimpleType.FLOAT, Sample.FACTORY.createAxisEqD0())
                .write(folder.resolve("a.dfs0"), 1);
        assertThat(Spark.load(file).schema().apply("a").metadata().getLong("unitCode"))
                .isEqualTo(987_654);
    }

    @Test
    void itemsOfAnotherSizeAreLeftOutUnlessChosen() {
        Path file = Sample.of(3, "Z").item("Salt", 2).item("U, mean", 2).write(folder.resolve("a.dfs1"), 1);

        assertThat(itemColumns(Spark.load(file))).containsExactly("Salt", "U, mean");
        assertThat(Spark.<Float>column(choose("z", file), "Z")).containsExactly(1e6f, 1e6f + 1, 1e6f + 2);
        assertThat(itemColumns(choose("U, mean", file))).containsExactly("U, mean");
        Dataset<Row> swapped = choose("3, Salt", file);
        assertThat(itemColumns(swapped)).containsExactly("U, mean", "Salt");
        assertThat(swapped.first().getFloat(4)).isEqualTo(3e6f);
        assertThatThrownBy(() -> choose("Z,Salt", file))
                .hasMessageContainingAll("a.dfs1", "'Z' has 3 values", "'Salt' has 2");
        assertThatThrownBy(() -> choose("Salt,4", file)).hasMessageContainingAll("'4'", "a.dfs1", "[Z, Salt, U, mean]");
    }

    @Test
    void filesThatDifferAreRefusedByLoad() {
        Path first = Sample.of(2, "a", "b").write(folder.resolve("first.dfs1"), 1);
        IDfsSpatialAxis axis = Sample.FACTORY.createAxisDummy(2);
        EumQuantity feet = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.FEET);
        Map<String, Sample> others = Map.of(
                "the number of items is 2", Sample.of(2, "a"),
                "but 'c'", Sample.of(2, "a", "c"),
                "feet", Sample.of(2, "a").item("b", feet, DfsSimpleType.FLOAT, axis),
                "DOUBLE", Sample.of(2, "a").item("b", Sample.LEVEL, DfsSimpleType.DOUBLE, axis),
                "[3, 2]", Sample.of(3, "a").item("b", 2),
                "a number in second",
                        Sample.of(2, "a", "b").time(Sample.FACTORY.createTemporalNonEqTimeAxis(EumUnit.SEC), i -> i));
        others.forEach((cause, other) -> {
            Path second = other.write(folder.resolve("second.dfs1"), 1);
            assertThatThrownBy(() ->
                            Spark.reader().option("ignoreCorruptFiles", true).load(first.toString(), second.toString()))
                    .hasMessageContainingAll("first.dfs1", "second.dfs1", cause);
        });
    }

    @Test
    void thousandsOfItemsWork() {
        String[] names = IntStream.range(0, 6500).mapToObj(i -> "n" + i).toArray(String[]::new);
        Path file =
                Sample.of(1, names).values((item, step, index) -> item + step).write(folder.resolve("a.dfs0"), 2);
        assertThat(Spark.<Float>column(Spark.load(file), "n6499")).containsExactly(6500f, 6501f);
    }
}
