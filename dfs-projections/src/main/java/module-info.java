import org.jspecify.annotations.NullMarked;

/** Geographic, projected and grid coordinates of MIKE files. It uses no network and no EPSG database. */
@NullMarked
module io.dfs4j.projections {
    requires org.apache.sis.referencing;
    requires static org.jspecify;

    exports io.dfs4j.projections;
}
