import org.jspecify.annotations.NullMarked;

/** MIKE set-up (PFS) files. */
@NullMarked
@SuppressWarnings("module") // dfs-core is built later, so the compiler cannot find it.
module io.dfs4j.pfs {
    requires static org.jspecify;
    requires org.slf4j;

    exports io.dfs4j.pfs;
    exports io.dfs4j.pfs.internal to
            io.dfs4j.dfs;
}
