package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import java.math.BigDecimal;
import java.math.MathContext;

/** What the verbs in space tell their users. */
public final class SpaceMessages {
    private SpaceMessages() {}

    /** Refuses all but one layer of a map. */
    public static void requireFlatMap(Dataset source) {
        Geometry geometry = source.geometry();
        if (!geometry.isMap()) {
            throw new IllegalArgumentException("it is " + geometry + ", and covers no area of a map");
        }
        if (geometry.layerCount() > 0) {
            throw new IllegalArgumentException(
                    "it is " + geometry + "; choose a layer, the mean of the layers or a depth first");
        }
        requireOneValueEach(source);
    }

    public static void requireOneValueEach(Dataset source) {
        Geometry geometry = source.geometry();
        for (Item item : source.items()) {
            if (geometry instanceof MeshGeometry mesh && mesh.location(item) != DfsuValueLocation.ELEMENTS) {
                throw new IllegalArgumentException("'" + item.name() + "' does not have one value for each element");
            }
        }
    }

    /** To six digits. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
