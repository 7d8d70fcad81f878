package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuUtil;
import io.dfs4j.dfs.dfsu.IFlexibleMesh;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The elements of a mesh whose centre is in an area, as a mesh of their own. Columns are kept or left whole. */
final class MeshCut {
    private MeshCut() {}

    static Subset of(MeshGeometry whole, Area area) {
        whole.requireElements();
        Area wrapped = Longitudes.wrap(area, whole.coordinates());
        IntPredicate inside = element -> wrapped.contains(whole.x(element), whole.y(element));
        int[] chosen = whole.isLayered()
                ? Arrays.stream(whole.columns().getTopElements())
                        .filter(inside)
                        .map(whole.columns()::getColumn)
                        .flatMap(column -> Arrays.stream(whole.columns().getElementsOfColumn(column)))
                        .toArray()
                : IntStream.range(0, whole.size()).filter(inside).toArray();
        if (chosen.length == 0) {
            throw Subset.empty();
        }
        MeshParts all = MeshParts.of(whole);
        int[] nodes = all.nodesOf(chosen);
        MeshParts parts = all.select(chosen, nodes);
        if (whole.isLayered()) {
            markSides(parts);
        } else {
            parts.markEdge();
        }
        int[] ids = Arrays.stream(chosen).map(whole::elementId).toArray();
        return new Subset(new MeshGeometry(build(whole, parts), ids, (x, y) -> Optional.empty()), chosen, nodes);
    }

    /** The edge of the surface gives the code to all nodes beneath it. */
    private static void markSides(MeshParts solid) {
        int[][] table = solid.elements().toTable();
        int[][] tops = DfsuUtil.findTopLayerElements(table).stream()
                .map(top -> Arrays.copyOfRange(table[top], table[top].length / 2, table[top].length))
                .toArray(int[][]::new);
        new MeshParts(
                        solid.system(),
                        solid.zUnit(),
                        solid.x(),
                        solid.y(),
                        solid.z(),
                        solid.code(),
                        Connectivity.of(tops))
                .markEdge();
        for (int element = table.length - 1; element >= 0; element--) {
            int half = table[element].length / 2;
            for (int corner = 0; corner < half; corner++) {
                int lower = table[element][corner] - 1;
                if (solid.code()[lower] == 0) {
                    solid.code()[lower] = solid.code()[table[element][half + corner] - 1];
                }
            }
        }
    }

    private static IFlexibleMesh build(MeshGeometry whole, MeshParts parts) {
        if (!(whole.mesh instanceof DfsuFile file) || file.getDfsuFileType() == DfsuFileType.DFSU_2D) {
            return parts.toFlatMesh();
        }
        return MeshStorage.build(file.getDfsuFileType(), parts, builder -> {
            if (file.isLayered()) {
                builder.setNumberOfLayers(file.getNumberOfLayers());
                builder.setNumberOfSigmaLayers(file.getNumberOfSigmaLayers());
            } else {
                builder.setFrequencies(file.getFrequencies());
                builder.setDirections(file.getDirections());
            }
        });
    }
}
