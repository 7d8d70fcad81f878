package io.dfs4j.dfs.internal.codec;

/** The sizes past which a file is refused, so that a damaged count cannot exhaust the memory. */
public final class DfsLimits {
    public static final int DYNAMIC_ITEMS = 1_000_000;
    public static final int ARRAY_LENGTH = Integer.MAX_VALUE - 16;
    /** The full size of a compressed item, which the length of the file does not bound. */
    public static final int COMPRESSED_CELLS = 1 << 28;

    public static final int CUSTOM_BLOCKS = 10_000;
    static final int BLOCKS_PER_ITEM = 256;
    static final int ARRAYS_PER_BLOCK = 32;

    private DfsLimits() {}
}
