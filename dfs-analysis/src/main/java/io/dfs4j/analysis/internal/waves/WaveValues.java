package io.dfs4j.analysis.internal.waves;

import io.dfs4j.analysis.internal.waves.SpectralMoments.Parameter;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.dfs.data.ValueReader;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The wave parameters of each density in a dataset. Those of one density and step are found together. */
public final class WaveValues implements ValueReader {
    private final List<SpectralMoments> densities;
    private final List<Parameter> parameters;
    private int heldDensity = -1;
    private int heldStep;
    private double[][] held = {};

    private WaveValues(List<SpectralMoments> densities, List<Parameter> parameters) {
        this.densities = densities;
        this.parameters = parameters;
    }

    public static Dataset of(Dataset source, boolean tail) {
        if (!(source.geometry() instanceof SpectrumGeometry geometry)) {
            throw new IllegalArgumentException(source.name() + " is " + source.geometry() + ", and no spectrum");
        }
        int frequencies = geometry.frequencies().length;
        int directions = geometry.directions().length;
        if (frequencies == 1 || directions == 1) {
            throw new IllegalArgumentException(source.name() + " is " + geometry + ", and a single bin has no width");
        }
        List<Item> densities = source.items().stream()
                .filter(item -> SpectralMoments.isDensity(item, geometry))
                .toList();
        if (densities.isEmpty()) {
            throw new IllegalArgumentException(source.name() + " is " + geometry
                    + ", but no item has the unit of a density of wave energy or action over those: " + source.items());
        }
        source.items().stream()
                .filter(item -> !densities.contains(item))
                .forEach(item -> Notes.say(
                        source.name(), "'" + item.name() + "' is left out, since its unit is not that of a density"));
        List<Parameter> parameters = Stream.of(Parameter.values())
                .filter(each -> each == Parameter.HM0 || (each == Parameter.DIRECTION ? directions : frequencies) > 0)
                .toList();
        List<Item> items = new ArrayList<>();
        for (Item density : densities) {
            parameters.forEach(each -> items.add(describe(each, densities.size() == 1 ? "" : ": " + density.name())));
        }
        List<SpectralMoments> moments = densities.stream()
                .map(item -> new SpectralMoments(source, geometry, item, tail))
                .toList();
        return source.derive(geometry.places(), source.times(), items, new WaveValues(moments, parameters));
    }

    private static Item describe(Parameter parameter, String suffix) {
        return switch (parameter) {
            case HM0 -> Item.of("Hm0" + suffix, EumItem.SIGNIFICANT_WAVE_HEIGHT, EumUnit.METER);
            case TP -> Item.of("Tp" + suffix, EumItem.WAVE_PERIOD, EumUnit.SEC);
            case TM02 -> Item.of("Tm02" + suffix, EumItem.WAVE_PERIOD, EumUnit.SEC);
            case DIRECTION -> Item.of("Mean direction" + suffix, EumItem.MEAN_WAVE_DIRECTION, EumUnit.DEGREE);
        };
    }

    @Override
    public synchronized void read(int item, int step, double[] into) {
        int density = item / parameters.size();
        if (density != heldDensity || step != heldStep) {
            held = densities.get(density).at(step);
            heldDensity = density;
            heldStep = step;
        }
        System.arraycopy(held[parameters.get(item % parameters.size()).ordinal()], 0, into, 0, into.length);
    }
}
