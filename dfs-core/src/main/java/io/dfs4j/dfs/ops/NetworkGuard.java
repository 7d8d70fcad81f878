package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;

/**
 * Keeps operations from changing the items of a res1d or res11. Its static items say which node or reach each value
 * belongs to by the item's position, so with another list of items DHI's reader puts series under the wrong node.
 */
final class NetworkGuard {
    private NetworkGuard() {}

    /** Throws if the file is a network result. The action completes "cannot ...". */
    static void refuse(IDfsFile file, Path path, String action) {
        if (FileKind.of(file) == FileKind.NETWORK) {
            throw new DfsException("cannot " + action + " " + path
                    + ": it is a network result (res1d or res11), whose nodes and reaches are tied to its list of"
                    + " items");
        }
    }
}
