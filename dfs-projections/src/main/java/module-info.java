import org.jspecify.annotations.NullMarked;

/** Geographic, projected and grid coordinates of MIKE files. It uses no network. */
@NullMarked
module io.dfs4j.projections {
    requires transitive io.dfs4j.dfs;
    requires org.apache.sis.referencing;
    requires static org.jspecify;

    exports io.dfs4j.projections;

    provides io.dfs4j.dfs.spi.ProjectionProvider with
            io.dfs4j.projections.internal.OriginProvider;
}
