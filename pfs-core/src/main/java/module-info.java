import org.jspecify.annotations.NullMarked;

/** MIKE set-up (PFS) files. */
@NullMarked
module io.dfs4j.pfs {
    requires static org.jspecify;
    requires org.slf4j;

    exports io.dfs4j.pfs;
}
