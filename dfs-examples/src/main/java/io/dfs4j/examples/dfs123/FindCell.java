package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.projections.Dfs2Grid;

/** Prints the cell of a grid that holds a geographic point. Arguments: IN LONGITUDE LATITUDE. */
public final class FindCell {
    private FindCell() {}

    public static void main(String[] args) {
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(args[0])) {
            Dfs2Grid.Cell cell = new Dfs2Grid(file)
                    .findCellGeo(Double.parseDouble(args[1]), Double.parseDouble(args[2]))
                    .orElseThrow(() -> new IllegalArgumentException("The point lies outside " + args[0]));
            System.out.println("j = " + cell.j() + ", k = " + cell.k());
        }
    }
}
