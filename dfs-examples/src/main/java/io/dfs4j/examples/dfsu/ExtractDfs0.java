package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.Location;
import io.dfs4j.dfs.ops.Selection;
import java.nio.file.Path;
import java.util.List;

/** Writes the series of every item at one point of a dfsu file. Arguments: IN OUT X Y. */
public final class ExtractDfs0 {
    private ExtractDfs0() {}

    public static void main(String[] args) {
        int element;
        try (DfsuFile file = DfsuFile.open(args[0])) {
            element = ElementLocator.of(file)
                    .findElement(Double.parseDouble(args[2]), Double.parseDouble(args[3]))
                    .orElseThrow(() -> new IllegalArgumentException("The point lies outside " + args[0]));
        }
        // For the same values as an array, call file.readTimeSeries(item, element).
        Location point = new Location(args[2] + " " + args[3], element);
        new DfsOperations().extract(Path.of(args[0]), Path.of(args[1]), Selection.all(), List.of(point));
    }
}
