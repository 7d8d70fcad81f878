package io.dfs4j.analysis.internal.depth;

import io.dfs4j.analysis.internal.space.Blend;
import io.dfs4j.analysis.internal.space.Sampler;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Layer;
import java.util.List;

/** One value for each water column. */
public final class DepthValues {
    private DepthValues() {}

    private interface Rule {
        double of(Blend blend, double[] values, double[] metres, int count);
    }

    public static Dataset mean(Dataset source) {
        for (Item item : source.items()) {
            if (Blend.isCode(item)) {
                throw new IllegalArgumentException(
                        "'" + item.name() + "' holds codes, which have no mean; select the other items");
            }
        }
        return of(source, WaterColumns.of(source), (blend, values, metres, count) -> {
            // A node with no height leaves the weights unknown.
            for (int layer = 0; layer < count; layer++) {
                if (Double.isNaN(metres[layer]) && !Double.isNaN(values[layer])) {
                    return Double.NaN;
                }
            }
            return blend.mean(values, metres, count);
        });
    }

    public static Dataset at(Dataset source, double depth) {
        WaterColumns columns = WaterColumns.of(source);
        return of(source, columns, (blend, values, metres, count) -> {
            double top = count == 0 ? 0 : columns.top(count);
            for (int layer = count - 1; layer >= 0 && depth >= top; layer--) {
                if (depth <= top + metres[layer]) {
                    double centre = top + columns.centre(layer, metres[layer]);
                    double belowCentre = depth - centre;
                    int other = belowCentre > 0 ? layer - 1 : layer + 1;
                    if (other < 0 || other == count) {
                        return values[layer];
                    }
                    double otherTop = other < layer ? top + metres[layer] : top - metres[other];
                    double part = belowCentre / (otherTop + columns.centre(other, metres[other]) - centre);
                    return blend.around(
                            values[layer],
                            new double[] {values[layer], values[other]},
                            new double[] {1 - part, part},
                            2);
                }
                top += metres[layer];
            }
            return Double.NaN;
        });
    }

    private static Dataset of(Dataset source, WaterColumns columns, Rule rule) {
        Blend.noteUntypedAngles(source);
        int layers = source.geometry().layerCount();
        List<Item> items =
                source.items().stream().map(item -> Sampler.result(item, true)).toList();
        return source.derive(source.layer(Layer.TOP).geometry(), source.times(), items, (position, step, into) -> {
            Item item = source.items().get(position);
            Blend blend = new Blend(source, item);
            WaterColumns.Step now = columns.read(item, step);
            double[] values = new double[layers];
            double[] metres = new double[layers];
            for (int column = 0; column < into.length; column++) {
                into[column] = rule.of(blend, values, metres, now.fill(column, values, metres));
            }
        });
    }
}
