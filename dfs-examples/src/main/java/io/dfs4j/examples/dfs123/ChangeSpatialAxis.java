package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.dfs123.Dfs2File;

/** Gives the cells of a grid another size, in place. Arguments: FILE DX DY. */
public final class ChangeSpatialAxis {
    private ChangeSpatialAxis() {}

    public static void main(String[] args) {
        double dx = Double.parseDouble(args[1]);
        double dy = Double.parseDouble(args[2]);
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(args[0])) {
            if (!(file.getSpatialAxis() instanceof IDfsAxisEqD2 grid)) {
                throw new IllegalArgumentException(args[0] + " has cells of uneven size");
            }
            grid.setDx(dx);
            grid.setDy(dy);
        }
    }
}
