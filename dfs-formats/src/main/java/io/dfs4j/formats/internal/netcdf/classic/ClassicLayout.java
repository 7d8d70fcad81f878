package io.dfs4j.formats.internal.netcdf.classic;

/** The rules that reading and writing share. */
final class ClassicLayout {
    static final int DIMENSIONS = 10;
    static final int VARIABLES = 11;
    static final int ATTRIBUTES = 12;

    private ClassicLayout() {}

    static long padded(long bytes) {
        return Math.addExact(bytes, 3) & ~3L;
    }
}
