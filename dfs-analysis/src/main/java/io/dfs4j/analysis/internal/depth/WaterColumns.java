package io.dfs4j.analysis.internal.depth;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.eum.EumUnit;
import java.util.stream.IntStream;

/** The cells or elements of each column of a layered dataset, and how thick they are. */
interface WaterColumns {
    /** Fills in one column at one step, from the bed up, and gives the number of its layers. */
    interface Step {
        int fill(int column, double[] values, double[] metres);
    }

    /** Reads an item, and the heights. */
    Step read(Item item, int step);

    /** The metres from the surface down to the top of a column of so many layers. */
    default double top(int count) {
        return 0;
    }

    /** The metres from the top of a layer down to where its value lies. */
    default double centre(int layer, double thickness) {
        return thickness / 2;
    }

    static WaterColumns of(Dataset source) {
        return source.geometry() instanceof GridGeometry grid
                ? new GridColumns(source, grid)
                : ofMesh(source, (MeshGeometry) source.geometry());
    }

    /** An element lists its lower nodes first, and then as many upper ones. */
    private static WaterColumns ofMesh(Dataset source, MeshGeometry mesh) {
        Dataset heights = source.heights().orElseThrow();
        Item z = heights.items().get(0);
        EumUnit unit = z.unit().isConvertibleTo(EumUnit.METER) ? z.unit() : mesh.zUnit();
        double scale = unit.isConvertibleTo(EumUnit.METER) ? unit.toSi(1) : 1;
        Connectivity elements = mesh.elements();
        int[][] columns = IntStream.range(0, mesh.columns().getNumberOfColumns())
                .mapToObj(mesh.columns()::getElementsOfColumn)
                .toArray(int[][]::new);
        return (item, step) -> {
            double[] all = source.read(item, step);
            double[] nodes = heights.read(z, step);
            return (column, values, metres) -> {
                for (int layer = 0; layer < columns[column].length; layer++) {
                    int element = columns[column][layer];
                    int half = elements.getNodeCount(element) / 2;
                    double rise = 0;
                    for (int corner = 0; corner < half; corner++) {
                        rise += nodes[elements.getNodeIndex(element, half + corner)]
                                - nodes[elements.getNodeIndex(element, corner)];
                    }
                    values[layer] = all[element];
                    metres[layer] = Math.max(0, scale * rise / half);
                }
                return columns[column].length;
            };
        };
    }
}
