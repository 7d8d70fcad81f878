package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.dfsu.IFlexibleMesh;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** One layer of a mesh: a flat mesh of a volume, a line of a profile, and a series of a column. */
final class MeshLayers {
    private MeshLayers() {}

    static Subset select(String source, MeshGeometry whole, Layer layer) {
        if (whole.location() != DfsuValueLocation.ELEMENTS) {
            throw whole.cannot("does not have one value for each element");
        }
        DfsuLayers columns = whole.columns();
        int index = layer.index(source, columns.getNumberOfLayers());
        int[] chosen = layer.equals(Layer.BOTTOM) ? columns.getBottomElements() : columns.getElementsOfLayer(index + 1);
        if (chosen.length == 0) {
            throw new IllegalArgumentException("no column reaches down to layer " + index + "; the lowest is "
                    + IntStream.range(0, columns.getNumberOfColumns())
                            .map(column -> lowest(columns, column))
                            .min()
                            .orElse(0));
        }
        LayerSelection.noteIfMostlyEmpty(source, index, chosen.length, columns.getNumberOfColumns());
        if (whole.dimension() == 1) {
            return new Subset(PointGeometry.SERIES, chosen);
        }
        MeshParts all = whole.dimension() == 3 ? surface(whole) : line(whole);
        int[] kept = Arrays.stream(chosen).map(columns::getColumn).toArray();
        MeshParts parts = all.select(kept, all.nodesOf(kept));
        if (whole.dimension() == 3 && kept.length < columns.getNumberOfColumns()) {
            parts.markEdge();
        }
        IFlexibleMesh mesh = whole.dimension() == 3
                ? parts.toFlatMesh()
                : MeshStorage.build(DfsuFileType.DFSU_1D, parts, builder -> {});
        int[] ids = Arrays.stream(chosen).map(whole::elementId).toArray();
        return new Subset(
                new MeshGeometry(mesh, ids, (x, y) -> {
                    int top = whole.find(x, y);
                    return top == Geometry.OUTSIDE
                            ? Optional.empty()
                            : Optional.of("the bed lies above layer " + index + "; the lowest there is "
                                    + lowest(columns, columns.getColumn(top)));
                }),
                chosen);
    }

    private static int lowest(DfsuLayers columns, int column) {
        return columns.getLayer(columns.getElementsOfColumn(column)[0]) - 1;
    }

    private static MeshParts surface(MeshGeometry volume) {
        MeshFile flat = MeshBuilder.create((DfsuFile) volume.mesh);
        return new MeshParts(
                volume.coordinates(),
                volume.zUnit(),
                flat.getX(),
                flat.getY(),
                flat.getZ(),
                flat.getCode(),
                flat.getConnectivity());
    }

    /** The upper side of each column, which a quadrilateral lists last and backwards, with the bed as its z. */
    private static MeshParts line(MeshGeometry profile) {
        MeshParts all = MeshParts.of(profile);
        Connectivity elements = all.elements();
        int[] tops = profile.columns().getTopElements();
        int[] bottoms = profile.columns().getBottomElements();
        int[][] sides = new int[tops.length][2];
        for (int column = 0; column < tops.length; column++) {
            for (int end = 0; end < 2; end++) {
                int node = elements.getNodeIndex(tops[column], 3 - end);
                all.z()[node] = Math.min(all.z()[node], profile.nodeZ(elements.getNodeIndex(bottoms[column], end)));
                sides[column][end] = node + 1;
            }
        }
        return new MeshParts(all.system(), all.zUnit(), all.x(), all.y(), all.z(), all.code(), Connectivity.of(sides));
    }
}
