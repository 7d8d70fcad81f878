import org.jspecify.annotations.NullMarked;

/** DFS and mesh files. Start at {@link io.dfs4j.dfs.DfsFileFactory} to open one, or {@link io.dfs4j.dfs.DfsBuilder}. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later, so the compiler cannot find them.
module io.dfs4j.dfs {
    requires transitive io.dfs4j.eum;
    requires org.slf4j;
    requires static org.jspecify;

    exports io.dfs4j.dfs;
    exports io.dfs4j.dfs.axis;
    exports io.dfs4j.dfs.convert;
    exports io.dfs4j.dfs.data;
    exports io.dfs4j.dfs.dfs0;
    exports io.dfs4j.dfs.dfs123;
    exports io.dfs4j.dfs.dfsu;
    exports io.dfs4j.dfs.diff;
    exports io.dfs4j.dfs.model;
    exports io.dfs4j.dfs.network;
    exports io.dfs4j.dfs.ops;
    exports io.dfs4j.dfs.spi;
    exports io.dfs4j.dfs.internal.place to
            io.dfs4j.projections;
    exports io.dfs4j.dfs.internal.math to
            io.dfs4j.analysis,
            io.dfs4j.formats;
    exports io.dfs4j.dfs.internal.naming to
            io.dfs4j.analysis,
            io.dfs4j.formats;
    exports io.dfs4j.dfs.internal.work to
            io.dfs4j.analysis,
            io.dfs4j.formats;
    exports io.dfs4j.dfs.internal.time to
            io.dfs4j.analysis;

    uses io.dfs4j.dfs.data.DatasetFormat;
    uses io.dfs4j.dfs.spi.ProjectionProvider;
}
