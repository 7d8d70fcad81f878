package io.dfs4j.dfs.internal.network;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The two ways in which a DFS file stores a network. */
public enum NetworkFormat {
    RES1D,
    RES11;

    public static final String RES11_START = "Number of static items per branch";

    private static final Set<String> TITLES = Set.of("MIKE1D result file", "MIKE 11");
    private static final Set<String> AFTER_VERSION = Set.of("ResultInfo", "SimulationEndTime", "NoDynamicItems");

    /** The format of a file, or null if it holds no network. It reads two static items at most. */
    public static @Nullable NetworkFormat of(IDfsFile file) {
        IDfsFileInfo info = file.getFileInfo();
        boolean titled = TITLES.contains(info.getFileTitle());
        // The first static item of a grid or a mesh is large, so the header rules those out.
        boolean spatial = !info.getCustomBlocks().isEmpty()
                || file.getItemInfo().stream()
                        .anyMatch(item -> item.getSpatialAxis().getDimension() > 1);
        if (spatial && !titled) {
            return null;
        }
        String first = name(file, 1);
        if (first.equals(RES11_START)) {
            return RES11;
        }
        return first.equals("Version") && (titled || AFTER_VERSION.contains(name(file, 2))) ? RES1D : null;
    }

    private static String name(IDfsFile file, int number) {
        try {
            IDfsStaticItem item = file.readStaticItem(number);
            return item == null ? "" : item.getName();
        } catch (DfsException e) {
            // Whoever reads the file's values meets the same damage, and reports it.
            return "";
        }
    }
}
