module regridder {
    requires io.dfs4j.analysis;
    requires io.dfs4j.formats;
}
