package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.model.IDfsSimpleItemInfo;
import org.jspecify.annotations.Nullable;

/** The part of the mesh that the values of an item belong to. */
public enum DfsuValueLocation {
    /** The corners of the elements. */
    NODES,
    /** The elements, as a mean or at their centres. */
    ELEMENTS,
    /** The faces between elements, of {@link IDfsuFile#getFaces}. */
    FACES;

    /** Where the values of an item lie, or null if their number fits no part of the mesh. */
    static @Nullable DfsuValueLocation of(FmBlock block, IDfsSimpleItemInfo item) {
        int count = item.getElementCount();
        if (block.isHeights(item)) {
            return NODES;
        }
        if (count == block.valueCount()) {
            return block.isOnNodes() ? NODES : block.tag() == FmBlock.ON_FACES ? FACES : ELEMENTS;
        }
        return count == block.elements() ? ELEMENTS : count == block.nodes() ? NODES : null;
    }
}
