package io.dfs4j.dfs.network;

import java.util.ArrayList;
import java.util.List;

/** The ids of all the parts of one network. */
final class NetworkIds {
    final IdIndex nodes;
    final IdIndex reaches;
    final IdIndex catchments;
    final IdIndex structures;
    final List<Reach> reachList;
    final List<Structure> structureList;

    NetworkIds(String file, NetworkParts parts) {
        nodes = new IdIndex(file, "node");
        reaches = new IdIndex(file, "reach");
        catchments = new IdIndex(file, "catchment");
        structures = new IdIndex(file, "structure");
        reachList = List.copyOf(parts.reaches);
        for (int i = 0; i < parts.nodes.size(); i++) {
            nodes.add(parts.nodes.get(i).id(), i);
        }
        for (int i = 0; i < parts.catchments.size(); i++) {
            catchments.add(parts.catchments.get(i).id(), i);
            catchments.alias(parts.catchments.get(i).name(), i);
        }
        List<Structure> all = new ArrayList<>();
        for (int i = 0; i < reachList.size(); i++) {
            reaches.add(reachList.get(i).name(), i);
            reaches.alias(reachList.get(i).id(), i);
            reachList.get(i).gridPoints().forEach(point -> all.addAll(point.structures()));
        }
        structureList = List.copyOf(all);
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).id().isEmpty()) {
                structures.add(all.get(i).id(), i);
            }
        }
    }
}
