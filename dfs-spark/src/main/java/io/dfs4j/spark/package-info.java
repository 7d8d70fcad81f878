/** The read-only {@code dfs} data source for Apache Spark 3.5 and 4.0. See {@link io.dfs4j.spark.DfsDataSource}. */
@NullMarked
package io.dfs4j.spark;

import org.jspecify.annotations.NullMarked;
