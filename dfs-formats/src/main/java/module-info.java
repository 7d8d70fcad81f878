import org.jspecify.annotations.NullMarked;

/** Reads and writes the open formats that MIKE data comes from and goes to. */
@NullMarked
module io.dfs4j.formats {
    requires transitive io.dfs4j.projections;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports io.dfs4j.formats;
}
