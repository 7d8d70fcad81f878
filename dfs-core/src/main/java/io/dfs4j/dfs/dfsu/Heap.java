package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.model.DfsException;
import java.util.function.Supplier;

/** Turns a mesh that is too large for the heap into our own exception. */
final class Heap {
    private Heap() {}

    /** The work must hold no state outside its result, so that running out of memory harms nothing. */
    static <T> T guard(String file, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new DfsException(file + ": " + noRoom());
        }
    }

    static String noRoom() {
        return "the Java heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB has no room for this mesh; raise it with -Xmx";
    }
}
