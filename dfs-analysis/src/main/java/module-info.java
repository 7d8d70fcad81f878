import org.jspecify.annotations.NullMarked;

/** Calculates, resamples, regrids and summarises datasets of any size. */
@NullMarked
module io.dfs4j.analysis {
    requires transitive io.dfs4j.projections;
    requires static org.jspecify;

    exports io.dfs4j.analysis;
}
