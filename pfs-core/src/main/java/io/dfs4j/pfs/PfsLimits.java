package io.dfs4j.pfs;

/** What we refuse, so that a damaged file cannot use up the stack or the heap. docs/pfs.md lists the same figures. */
final class PfsLimits {
    static final int DEPTH = 1000;
    static final String TOO_DEEP = "sections are nested more than " + DEPTH + " deep";

    /** Characters in one streamed token. The longest real line that we know has 400,000. */
    static final int STREAMED_TOKEN = 8_000_000;

    private static final int FILE_SIZE = 250_000_000;
    /** The bytes read, their characters and the token tape are in memory together. */
    private static final int HEAP_PER_BYTE = 8;

    private static final int HEAP_PER_TOKEN = 32;

    private PfsLimits() {}

    /** The largest text, in bytes or characters, that is loaded whole. */
    static int fileSize() {
        return (int) Math.min(FILE_SIZE, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    }

    static void checkFileSize(Object source, long size) {
        if (size > fileSize()) {
            throw new PFSException(source + " is too large to load: the limit is " + fileSize() + " bytes (" + FILE_SIZE
                    + ", or an eighth of the heap if that is less). Stream it with PFSTokenReader");
        }
    }

    /** Real text has a token per ten bytes or so; only a run of commas or the like comes near this. */
    static void checkTokens(Object source, int count) {
        long limit = Runtime.getRuntime().maxMemory() / HEAP_PER_TOKEN;
        if (count > limit) {
            throw new PFSException(source + " is too large to load: this heap has room for " + limit
                    + " tokens. Stream it with PFSTokenReader");
        }
    }
}
