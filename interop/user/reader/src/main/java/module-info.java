module reader {
    requires io.dfs4j.dfs;
}
