package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.Coords;
import io.dfs4j.dfs.dfs123.Dfs1File;

/** Prints the first item of a profile at one step. Arguments: IN STEP. */
public final class ReadDfs1 {
    private ReadDfs1() {}

    public static void main(String[] args) {
        try (Dfs1File file = DfsFileFactory.dfs1FileOpen(args[0])) {
            float[] values = file.readItemTimeStep(1, Integer.parseInt(args[1])).getFloatData();
            Coords[] points = file.getSpatialAxis().createAllCoordinates();
            float missing = file.getFileInfo().getDeleteValueFloat();
            for (int i = 0; i < values.length; i++) {
                System.out.println("x = " + points[i].getX() + ": " + (values[i] == missing ? "missing" : values[i]));
            }
        }
    }
}
