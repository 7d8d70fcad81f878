package io.dfs4j.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;

/** Takes from Spark the columns and the filters of one query. */
final class DfsScanBuilder implements SupportsPushDownRequiredColumns, SupportsPushDownFilters {
    private final DfsTable table;
    private StructType schema;
    private Filter[] pushed = {};

    DfsScanBuilder(DfsTable table) {
        this.table = table;
        schema = table.schema();
    }

    @Override
    public void pruneColumns(StructType required) {
        schema = required;
    }

    @Override
    public Filter[] pushFilters(Filter[] filters) {
        pushed = Arrays.stream(filters)
                .filter(filter -> !RowFilter.ALL.and(filter).equals(RowFilter.ALL))
                .toArray(Filter[]::new);
        return filters;
    }

    @Override
    public Filter[] pushedFilters() {
        return pushed;
    }

    @Override
    public Scan build() {
        return new DfsScan(table, schema, List.of(pushed));
    }
}
