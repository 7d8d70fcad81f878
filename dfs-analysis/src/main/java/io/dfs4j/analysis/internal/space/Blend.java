package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.math.DirectionSums;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;

/**
 * The weighted mean of some values of one item. Gaps are left out, directions are unit vectors, and codes and the land
 * of a bathymetry are never mixed.
 */
public final class Blend {
    private final Item item;
    private final boolean direction;
    private final boolean code;
    private final double land;

    public Blend(Dataset source, Item item) {
        this.item = item;
        direction = item.isDirection();
        code = isCode(item);
        land = source.geometry() instanceof GridGeometry grid && isBed(item)
                ? grid.landValue().orElse(Double.NaN)
                : Double.NaN;
    }

    /** For a verb that mixes or turns values. */
    public static void noteUntypedAngles(Dataset source) {
        source.items().forEach(item -> Notes.ifUntypedAngle(source.name(), item.name(), item.quantity()));
    }

    public static boolean isCode(Item item) {
        return item.quantity().getItem().equals(EumItem.INTEGER_CODE)
                || item.unit().equals(EumUnit.INT_CODE);
    }

    public static boolean isBed(Item item) {
        return item.quantity().getItem().equals(EumItem.BATHYMETRY);
    }

    /** The value at a point among others. The one whose cell holds it decides whether there is any. */
    public double around(double holder, double[] values, double[] weights, int count) {
        if (code || Double.isNaN(holder) || holder >= land) {
            return holder;
        }
        double mean = mean(values, weights, count, land);
        return Double.isNaN(mean) ? holder : mean;
    }

    /** NaN if there is no value with a weight, or directions cancel. */
    public double mean(double[] values, double[] weights, int count) {
        return mean(values, weights, count, Double.NaN);
    }

    private double mean(double[] values, double[] weights, int count, double limit) {
        double sum = 0;
        double total = 0;
        int used = 0;
        int last = 0;
        for (int i = 0; i < count; i++) {
            if (weights[i] > 0 && !Double.isNaN(values[i]) && !(values[i] >= limit)) {
                sum += weights[i] * values[i];
                total += weights[i];
                used++;
                last = i;
            }
        }
        if (used == 1) {
            return values[last];
        }
        return direction ? directions(values, weights, count).mean(0) : sum / total;
    }

    /** The sums of a direction's values, at index 0. */
    public DirectionSums directions(double[] values, double[] weights, int count) {
        DirectionSums sums = new DirectionSums(item.fullTurn(), 1);
        for (int i = 0; i < count; i++) {
            if (weights[i] > 0) {
                sums.add(0, values[i], weights[i]);
            }
        }
        return sums;
    }
}
