package io.dfs4j.examples.generic;

import io.dfs4j.dfs.ops.Comparison;
import io.dfs4j.dfs.ops.DfsOperations;
import java.nio.file.Path;

/** Writes the first file minus the second, and prints where they differ most. Arguments: IN1 IN2 OUT. */
public final class Difference {
    private Difference() {}

    public static void main(String[] args) {
        Path first = Path.of(args[0]);
        Path second = Path.of(args[1]);
        DfsOperations operations = new DfsOperations();
        operations.diff(first, second, Path.of(args[2]));
        for (Comparison.ItemDifference item :
                operations.compare(first, second, 0).itemDifferences()) {
            System.out.println(item.name() + ": " + item.differingCount() + " values differ, by up to "
                    + (float) item.maxDifference() + " at step " + item.timeStepIndex());
        }
    }
}
