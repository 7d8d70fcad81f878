package io.dfs4j.spark;

import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets Spark read DFS files in place, with one row for each file, step and value position.
 *
 * <pre>{@code
 * Dataset<Row> runs = spark.read().format("dfs").load("runs/*.dfsu");
 * runs.where("step < 24").groupBy("file").max("Surface elevation").show();
 * }</pre>
 *
 * <p>The columns are {@code file}, {@code step}, {@code time}, {@code index}, then {@code x} and {@code y} where the
 * files have a geometry, and then one for each item. The option {@code items} chooses items by name or number,
 * separated by commas; {@code coordinates=map} puts projected grids on their map, and {@code view=network} gives a
 * row for each series of a river or sewer network. Spark finds and calls this class itself, on the driver.
 */
public final class DfsDataSource implements TableProvider, DataSourceRegister {
    /** Spark asks for the schema and then for the table, and the headers should be read once. */
    private @Nullable DfsTable inferred;

    /** For Spark's service loader. */
    public DfsDataSource() {}

    @Override
    public String shortName() {
        return "dfs";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        inferred = new DfsTable(options);
        return inferred.schema();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        CaseInsensitiveStringMap options = new CaseInsensitiveStringMap(properties);
        return inferred != null && inferred.options.equals(options) ? inferred : new DfsTable(options);
    }
}
