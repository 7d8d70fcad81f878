package io.dfs4j.spark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The one session that all tests share. */
final class Spark {
    static final SparkSession SESSION = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.adaptive.enabled", false)
            .config(
                    "spark.sql.warehouse.dir",
                    Path.of("target", "warehouse").toUri().toString())
            .config("spark.hadoop.fs.counted.impl", CountingFileSystem.class.getName())
            .getOrCreate();

    private Spark() {}

    static DataFrameReader reader() {
        return SESSION.read().format("dfs");
    }

    static Dataset<Row> load(Path... paths) {
        return reader().load(Arrays.stream(paths).map(Path::toString).toArray(String[]::new));
    }

    static <T> List<T> column(Dataset<Row> table, String name) {
        return table.select(name).collectAsList().stream()
                .map(row -> row.<T>getAs(0))
                .toList();
    }

    static void with(String setting, String value, Runnable body) {
        SESSION.conf().set(setting, value);
        try {
            body.run();
        } finally {
            SESSION.conf().unset(setting);
        }
    }
}
