package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.nio.file.Path;

/**
 * Keeps operations from changing the items of a res1d or res11. Its static items say which node or reach each value
 * belongs to by the item's position, so with another list of items DHI's reader puts series under the wrong node.
 */
final class NetworkGuard {
    private NetworkGuard() {}

    /** Throws if the file is a network result. The action completes "cannot ...". */
    static void refuse(IDfsFile file, Path path, String action) {
        if (isNetwork(file)) {
            throw new DfsException("cannot " + action + " " + path
                    + ": it is a network result (res1d or res11), whose nodes and reaches are tied to its list of"
                    + " items");
        }
    }

    private static boolean isNetwork(IDfsFile file) {
        IDfsStaticItem first = file.readStaticItem(1);
        String name = first == null ? "" : first.getName().strip();
        // Any file may have a static item called Version, so a res1d must also say who made it.
        IDfsFileInfo info = file.getFileInfo();
        return name.equals("Number of static items per branch")
                || (name.equals("Version") && (info.getFileTitle() + info.getApplicationTitle()).contains("MIKE1D"));
    }
}
