package io.dfs4j.examples.generic;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFile;

/** Sets one number of a custom block; number 3 of M21_Misc is the land value. Arguments: FILE BLOCK INDEX VALUE. */
public final class ChangeCustomBlock {
    private ChangeCustomBlock() {}

    public static void main(String[] args) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(args[0])) {
            IDfsCustomBlock block = file.getFileInfo().getCustomBlocks().stream()
                    .filter(candidate -> candidate.getName().equals(args[1]))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(args[0] + " has no custom block " + args[1]));
            block.set(Integer.parseInt(args[2]), Double.parseDouble(args[3]));
        }
    }
}
