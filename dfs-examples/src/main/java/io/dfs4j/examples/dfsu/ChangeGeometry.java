package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.dfsu.DfsuFile;
import java.util.Arrays;

/** Moves every node of a dfsu file, in place. Arguments: FILE DX DY. */
public final class ChangeGeometry {
    private ChangeGeometry() {}

    public static void main(String[] args) {
        double dx = Double.parseDouble(args[1]);
        double dy = Double.parseDouble(args[2]);
        try (DfsuFile file = DfsuFile.openEdit(args[0])) {
            file.setX(Arrays.stream(file.getX()).map(x -> x + dx).toArray());
            file.setY(Arrays.stream(file.getY()).map(y -> y + dy).toArray());
        }
    }
}
