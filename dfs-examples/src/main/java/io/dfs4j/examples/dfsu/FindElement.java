package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.ElementLocator;
import java.util.Arrays;

/** Prints the element that holds a point, given in the mesh's own coordinates. Arguments: IN X Y. */
public final class FindElement {
    private FindElement() {}

    public static void main(String[] args) {
        try (DfsuFile file = DfsuFile.open(args[0])) {
            int element = ElementLocator.of(file)
                    .findElement(Double.parseDouble(args[1]), Double.parseDouble(args[2]))
                    .orElseThrow(() -> new IllegalArgumentException("The point lies outside " + args[0]));
            System.out.println("Index " + element + ", nodes " + Arrays.toString(file.getElementTable()[element]));
        }
    }
}
