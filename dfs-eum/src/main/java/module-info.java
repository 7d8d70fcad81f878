import org.jspecify.annotations.NullMarked;

/** EUM, the item types and units of MIKE software, with unit conversion and UBG settings. */
@NullMarked
module io.dfs4j.eum {
    requires static org.jspecify;
    requires transitive io.dfs4j.pfs;
    requires org.slf4j;

    exports io.dfs4j.eum;
}
