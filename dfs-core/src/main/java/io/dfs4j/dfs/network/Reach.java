package io.dfs4j.dfs.network;

import java.util.List;

/**
 * A pipe, or a stretch of river from one junction to the next.
 *
 * @param id the name, a hyphen and the reach's position from 1, which is unique
 * @param name shared by all the stretches of one river
 * @param topoId which survey the cross sections come from
 * @param startNode an index into {@link Network#nodes}
 * @param endNode an index into {@link Network#nodes}
 * @param structureReach whether the reach only stands for a structure between two nodes
 * @param reversed whether the model counts flow against the chainage as positive; values are given as stored
 * @param line the line to draw
 * @param gridPoints where the model computes, by rising chainage
 */
public record Reach(
        String id,
        String name,
        String topoId,
        int startNode,
        int endNode,
        boolean structureReach,
        boolean reversed,
        List<MapPoint> line,
        List<GridPoint> gridPoints) {

    /** Copies the lists. */
    public Reach {
        line = List.copyOf(line);
        gridPoints = List.copyOf(gridPoints);
    }
}
