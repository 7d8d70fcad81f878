package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.Optional;
import java.util.Set;

/** The little that the operations need to know of dfsu. */
final class FlexibleMesh {
    private static final int ON_FACES = 2004;
    private static final Set<Integer> SPECTRAL = Set.of(2002, 2003);
    private static final Set<Integer> IDS_Z_AND_CODES = Set.of(1, 4, 5, 6);

    private FlexibleMesh() {}

    private static Optional<IDfsCustomBlock> block(IDfsFile file) {
        return file.getFileInfo().getCustomBlocks().stream()
                .filter(block -> block.getName().strip().equals("MIKE_FM"))
                .findFirst();
    }

    static boolean isDfsu(IDfsFile file) {
        return block(file).isPresent();
    }

    /** Whether a static item says where values lie. A scenario may change ids, codes and the bed, and be compared. */
    static boolean isGeometry(int staticItemNumber) {
        return !IDS_Z_AND_CODES.contains(staticItemNumber);
    }

    /** Whether item 1 holds the Z coordinates of the nodes. The header tells, so no geometry is read. */
    static boolean isLayered(IDfsFile file) {
        int tag = file.getFileInfo().getDataType();
        int layers = tag == ON_FACES ? 4 : 3;
        return !SPECTRAL.contains(tag)
                && block(file)
                        .filter(block -> block.getCount() > layers)
                        .filter(block -> block.getDouble(layers) > 0 || block.getDouble(layers - 1) == 3)
                        .isPresent();
    }

    static boolean isZ(IDfsFile file, IDfsDynamicItemInfo item) {
        return item.getItemNumber() == 1 && isLayered(file);
    }
}
