package io.dfs4j.dfs.dfs123;

/** Helps with dfs3 files. */
public final class Dfs3Util {
    private Dfs3Util() {}

    /**
     * {@return zeros of an item's type and size, to read into or to fill}
     *
     * @param <T> the array type, such as {@code float[]}
     */
    public static <T> IDfsItemData3D<T> createEmptyItemData(IDfs3File dfs3File, int itemNumber) {
        return dfs3File.createEmptyItemData(itemNumber);
    }
}
