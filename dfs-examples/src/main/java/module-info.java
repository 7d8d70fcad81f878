import org.jspecify.annotations.NullMarked;

/** Short programs that show how to use dfs4j. Each class stands alone, to be copied. */
@NullMarked
module io.dfs4j.examples {
    requires io.dfs4j.projections;
    requires static org.jspecify;
}
