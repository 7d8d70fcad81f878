package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.CfUnits;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Depths or heights as the layers of a dfs3, which count from the bottom. */
final class CfLevels {
    private CfLevels() {}

    /** Pressures and the numbers of model levels are no lengths, and one level is a flat grid. */
    static boolean areLayers(NcVariable z) {
        return z.attributes().has(MikeAttributes.STEP)
                || (z.size() > 1 && metresIn(z).isPresent());
    }

    static Optional<Double> metresIn(NcVariable variable) {
        return CfUnits.find(variable.text("units"), EumItem.ITEM_UNDEFINED)
                .filter(unit -> unit.isConvertibleTo(EumUnit.METER))
                .map(unit -> unit.toSi(1));
    }

    static boolean isDownwards(NcVariable z) {
        return z.attributes().has("positive")
                ? z.text("positive").equalsIgnoreCase("down")
                : (z.name() + z.text("standard_name")).toLowerCase(Locale.ROOT).contains("depth");
    }

    static CfSpace add(NetcdfSource source, NcVariable z, GridGeometry flat, List<CfAxis> plane) throws IOException {
        double[] stored = UnpackedValues.finite(z);
        // Levels of depth below 0 are not in the air.
        boolean below = !z.attributes().has("positive") && Arrays.stream(stored).allMatch(level -> level <= 0);
        double factor = metresIn(z).orElse(1.0) * (isDownwards(z) && !below ? -1 : 1);
        CfAxis axis = new CfAxis(z.dimensions().get(0), (stored[stored.length - 1] - stored[0]) * factor < 0, 0);
        double[] levels = new double[stored.length];
        Arrays.setAll(levels, i -> UnpackedValues.meant(z, stored[axis.stored(i)]) * factor + 0.0);
        if (IntStream.range(1, levels.length).anyMatch(i -> levels[i] <= levels[i - 1])) {
            throw z.fault("has levels that neither rise nor fall throughout");
        }
        List<CfAxis> axes = Stream.concat(Stream.of(axis), plane.stream()).toList();
        if (metresIn(z).isEmpty()) {
            return new CfSpace(flat.withLayers(levels.length, z.attributes().number(MikeAttributes.STEP, 1)), axes);
        }
        GridGeometry grid = flat.withLevels(levels);
        if (grid.hasUnevenLevels()) {
            source.note("the levels of '" + z.name() + "' are uneven, so the thickness of 1 that a dfs3 states only"
                    + " counts layers; their true z is kept in the custom block 'Levels', in m from the bottom layer up: "
                    + Arrays.stream(levels)
                            .mapToObj(level -> Float.toString((float) level))
                            .collect(Collectors.joining(", ")));
        }
        return new CfSpace(grid, axes);
    }
}
