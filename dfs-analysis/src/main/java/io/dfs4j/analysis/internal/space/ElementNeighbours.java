package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.Connectivity;
import java.util.Arrays;

/** Finds the elements that share a node with one. For one thread. */
final class ElementNeighbours {
    private final Connectivity elements;
    private final int[] starts;
    private final int[] atNodes;
    /** For each element the last search that found it. */
    private final int[] seen;

    private int search;
    private int[] found = new int[32];

    ElementNeighbours(MeshGeometry mesh) {
        elements = mesh.elements();
        seen = new int[elements.size()];
        starts = new int[mesh.nodeCount() + 1];
        for (int number : elements.getNodeNumbers()) {
            starts[number]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        atNodes = new int[starts[mesh.nodeCount()]];
        int[] next = starts.clone();
        for (int element = 0; element < elements.size(); element++) {
            for (int corner = 0; corner < elements.getNodeCount(element); corner++) {
                atNodes[next[elements.getNodeIndex(element, corner)]++] = element;
            }
        }
    }

    /** The element itself, and then its neighbours. */
    int[] around(int element) {
        seen[element] = ++search;
        found[0] = element;
        int count = 1;
        for (int corner = 0; corner < elements.getNodeCount(element); corner++) {
            int node = elements.getNodeIndex(element, corner);
            for (int i = starts[node]; i < starts[node + 1]; i++) {
                if (seen[atNodes[i]] != search) {
                    seen[atNodes[i]] = search;
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = atNodes[i];
                }
            }
        }
        return Arrays.copyOf(found, count);
    }
}
