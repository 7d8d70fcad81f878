package io.dfs4j.analysis.internal.depth;

import io.dfs4j.analysis.internal.space.SpaceMessages;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.Notes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The columns of a dfs3. Each ends with its highest value. */
final class GridColumns implements WaterColumns {
    private final Dataset source;
    private final int cells;
    /** The z of each layer's value, if the file gives it; else the surface follows the values. */
    private final double @Nullable [] levels;
    /** The z between the layers, from the bottom to the top. */
    private final double[] faces;

    GridColumns(Dataset source, GridGeometry grid) {
        this.source = source;
        cells = grid.xCount() * grid.yCount();
        double[] z = grid.levels().orElse(null);
        levels = z;
        int top = grid.layerCount();
        double thickness = Math.abs(grid.dz());
        faces = new double[top + 1];
        if (z == null) {
            if (!(thickness > 0)) {
                throw new IllegalArgumentException("it states no thickness for its layers");
            }
            Arrays.setAll(faces, i -> i * thickness);
            Notes.say(
                    source.name(),
                    "every layer is taken to be " + SpaceMessages.number(thickness) + " m thick, as the file states");
            return;
        }
        for (int i = 1; i < top; i++) {
            faces[i] = (z[i - 1] + z[i]) / 2;
        }
        faces[0] = top == 1 ? z[0] - thickness / 2 : 2 * z[0] - faces[1];
        double mirrored = 2 * z[top - 1] - faces[top - 1];
        faces[top] = z[top - 1] <= 0 ? Math.min(0, mirrored) : mirrored;
    }

    @Override
    public Step read(Item item, int step) {
        double[] all = source.read(item, step);
        return (column, values, metres) -> {
            int count = 0;
            for (int layer = 0; layer < faces.length - 1; layer++) {
                values[layer] = all[column + layer * cells];
                metres[layer] = faces[layer + 1] - faces[layer];
                count = Double.isNaN(values[layer]) ? count : layer + 1;
            }
            return count;
        };
    }

    @Override
    public double top(int count) {
        return levels == null ? 0 : -faces[count];
    }

    @Override
    public double centre(int layer, double thickness) {
        return levels == null ? thickness / 2 : faces[layer + 1] - levels[layer];
    }
}
