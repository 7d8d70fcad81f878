package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The axes that a variable lies on. Variables with equal frames can be the items of one dataset.
 *
 * @param time the coordinate of its steps
 * @param placing the coordinates x, y and z as far as it has them, or its mesh, or its volume
 * @param space the dimensions that they place, the slowest first. Any other gives an item for each of its indices
 * @param refusal why it cannot be read; empty if it can
 */
record CfFrame(
        Kind kind, @Nullable NcVariable time, List<NcVariable> placing, List<NcDimension> space, String refusal) {
    enum Kind {
        SERIES,
        LINE,
        GRID,
        /** A grid with an x and a y for each cell. */
        TURNED,
        MESH,
        VOLUME
    }

    /** The dimension of the steps, of which a single one needs none. */
    Optional<NcDimension> steps() {
        return time == null
                ? Optional.empty()
                : time.dimensions().stream().filter(any -> any.length() != 1).findFirst();
    }

    /** The other dimensions of a variable on this frame, as far as there is a choice along them. */
    List<NcDimension> extras(NcVariable variable) {
        return variable.dimensions().stream()
                .filter(any -> any.length() != 1 && !space.contains(any) && !steps().equals(Optional.of(any)))
                .toList();
    }
}
