package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;

/** Prints the size of a flexible mesh, its first element, and that element's first values. Arguments: IN. */
public final class ReadDfsu {
    private ReadDfsu() {}

    public static void main(String[] args) {
        try (DfsuFile file = DfsuFile.open(args[0])) {
            System.out.println(file.getDfsuFileType() + ": " + file.getNumberOfNodes() + " nodes, "
                    + file.getNumberOfElements() + " elements, " + file.getNumberOfTimeSteps() + " steps");
            // The element table numbers the nodes from 1.
            for (int node : file.getElementTable()[0]) {
                System.out.println("Node " + node + " at " + file.getX()[node - 1] + ", " + file.getY()[node - 1]);
            }
            for (IDfsDynamicItemInfo item : file.getItemInfo()) {
                if (file.getValueLocation(item.getItemNumber()) == DfsuValueLocation.ELEMENTS) {
                    float value = file.readItemTimeStep(item.getItemNumber(), 0).getFloat(0);
                    System.out.println(
                            item.getName() + ": " + (value == file.getDeleteValueFloat() ? "missing" : value));
                }
            }
        }
    }
}
