package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.IDfsItemData2D;

/** Sets one cell of the first item at the first step, in place. Arguments: FILE J K VALUE. */
public final class ChangeDfs2Data {
    private ChangeDfs2Data() {}

    public static void main(String[] args) {
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(args[0])) {
            IDfsItemData2D<?> record = file.readItemTimeStep(1, 0);
            record.set(Integer.parseInt(args[1]), Integer.parseInt(args[2]), Double.parseDouble(args[3]));
            file.writeItemTimeStep(1, 0, record.getTime(), record.getData());
        }
    }
}
