package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.depth.ColumnProfile;
import io.dfs4j.analysis.internal.depth.DepthValues;
import io.dfs4j.analysis.internal.space.SpaceMessages;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.internal.naming.Refusals;
import java.util.Objects;
import java.util.function.Function;

/**
 * Takes the mean of each water column, the value at a depth, or the profile of one column. It is immutable.
 *
 * <pre>{@code
 * OverDepth.mean().apply(volume).write("mean.dfsu");
 * }</pre>
 *
 * <p>The layers of a mesh are as thick as its {@linkplain Dataset#heights heights} say at each step. Those of a dfs3 all
 * have the thickness that the file states, and its surface is the top of the highest cell that has a value. If it has
 * {@linkplain GridGeometry#levels levels}, its layers meet halfway between them, and the surface is at 0. The mean and
 * the value at a depth lie on the geometry that {@link Dataset#layer} gives.
 */
public final class OverDepth {
    private final Function<Dataset, Dataset> verb;

    private OverDepth(Function<Dataset, Dataset> verb) {
        this.verb = verb;
    }

    /** {@return the mean of each column, weighted by thickness} Gaps are left out, and directions are unit vectors. */
    public static OverDepth mean() {
        return new OverDepth(DepthValues::mean);
    }

    /**
     * {@return the value at some metres below the surface of each step} It is linear between the centres of the layers,
     * that of the outer layer beyond them, and a gap below the bed.
     */
    public static OverDepth at(double depth) {
        if (!(depth >= 0 && Double.isFinite(depth))) {
            throw new IllegalArgumentException("A depth counts from 0 at the surface downwards, but got " + depth);
        }
        return new OverDepth(source -> DepthValues.at(source, depth));
    }

    /**
     * {@return the column that holds a place, as a line with a point for each layer from the bed up} Of a mesh or a dfs3 with levels, the first
     * item is the z of each point at each step. Of another dfs3, the distance along the line is the height above its bottom.
     */
    public static OverDepth profile(Place place) {
        Objects.requireNonNull(place, "place");
        return new OverDepth(source -> ColumnProfile.of(source, place));
    }

    /**
     * {@return the result, at the source's times}
     *
     * @throws IllegalArgumentException if the source has no layers, or the place is outside it
     */
    public Dataset apply(Dataset source) {
        return Refusals.naming(source.name(), () -> {
            if (source.geometry().layerCount() == 0) {
                throw new IllegalArgumentException("it is " + source.geometry() + ", and has no layers");
            }
            SpaceMessages.requireOneValueEach(source);
            return verb.apply(source);
        });
    }
}
