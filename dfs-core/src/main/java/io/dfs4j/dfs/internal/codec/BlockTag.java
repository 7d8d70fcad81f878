package io.dfs4j.dfs.internal.codec;

/** The numbers of the blocks, and the arrays that each must begin with. */
public final class BlockTag {
    static final int HEADER = 10000;
    static final int FILE_TITLE = 10001;
    static final int APPLICATION_TITLE = 10002;
    static final int APPLICATION_VERSION = 10003;
    static final int FILE_TYPE = 10004;
    static final int STATISTICS_TYPE = 10005;
    /** The first of five, in the order of the value types. */
    static final int DELETE_FLOAT = 10006;

    static final int PROJECTION = 10011;
    static final int DATA_TYPE = 10012;
    static final int COMPRESSED = 10013;
    static final int TIME_AXIS = 20000;
    /** The first of four: equidistant and non-equidistant time, then the same with a calendar. */
    static final int EQ_TIME = 20051;

    static final int ITEMS = 30000;
    static final int ITEM_COUNT = 30001;
    static final int VALUE_STATISTICS = 30003;
    static final int ASSOCIATED = 30004;
    static final int ITEM = 30005;
    static final int VALUE_TYPE = 30006;
    /** Plus the code of the kind of axis. */
    static final int AXIS = 31050;

    public static final int STATIC_ITEMS = 40000;
    public static final int STATIC_DATA = 40001;
    public static final int DYNAMIC_DATA = 50000;
    static final int STEP = 50001;
    static final int CUSTOM = 60000;

    private BlockTag() {}

    /** For each array a letter for its type (text, short, int, float, double) and a digit for its least length. */
    static String signature(int tag) {
        return switch (tag) {
            case FILE_TITLE, APPLICATION_TITLE, CUSTOM -> "t0";
            case APPLICATION_VERSION, STATISTICS_TYPE, DATA_TYPE, COMPRESSED, ITEM_COUNT, VALUE_TYPE -> "i1";
            case FILE_TYPE -> "s1";
            case DELETE_FLOAT -> "f1";
            case DELETE_FLOAT + 1 -> "d1";
            case DELETE_FLOAT + 2 -> "t1";
            case DELETE_FLOAT + 3, DELETE_FLOAT + 4 -> "i1";
            case PROJECTION -> "t0d3";
            case EQ_TIME, EQ_TIME + 1 -> "i1d2i2";
            case EQ_TIME + 2, EQ_TIME + 3 -> "t0t0i1d2i2";
            case ITEM -> "i1t0i1i1d3f3f3";
            case VALUE_STATISTICS -> "d0";
            case ASSOCIATED -> "i0";
            case AXIS + 1 -> "i1";
            case AXIS + 2 -> "i2f2";
            case AXIS + 3 -> "i2f0";
            case AXIS + 5 -> "i3f4";
            case AXIS + 6, AXIS + 11 -> "i3d0d0";
            case AXIS + 8 -> "i4f6";
            case AXIS + 9, AXIS + 12 -> "i4d0d0d0";
            default -> "";
        };
    }
}
