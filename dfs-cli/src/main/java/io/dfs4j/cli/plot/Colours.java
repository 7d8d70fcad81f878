package io.dfs4j.cli.plot;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.eum.EumItem;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The colour of each value.
 *
 * @param levels rising, with one colour between each two; empty for a smooth run over the range
 * @param turn the period of a direction, whose values are brought into the range; else 0
 */
record Colours(ColourScale scale, ValueRange range, double[] levels, double turn) {
    /** Zero is no middle for these, though they have both signs. */
    private static final Set<EumItem> LEVELS_OF_LAND = Set.of(
            EumItem.BATHYMETRY, EumItem.BED_LEVEL, EumItem.ELEVATION, EumItem.ITEM_GEOMETRY_3D, EumItem.TEMPERATURE);

    /** A direction gets the cyclic scale, and values well on both sides of zero the diverging one, as differences do. */
    static Colours of(Item item, DoubleSummaryStatistics values, PlotStyle style) {
        double reach = Math.max(-values.getMin(), values.getMax());
        boolean twoSided = Math.min(-values.getMin(), values.getMax()) > reach / 20;
        double[] given = style.givenLevels();
        Optional<ValueRange> asked =
                given.length > 0 ? Optional.of(new ValueRange(given[0], given[given.length - 1])) : style.range();
        ColourScale usual = item.isDirection() && !(twoSided && reach < item.fullTurn() / 4) && asked.isEmpty()
                ? ColourScale.CYCLIC
                : twoSided
                                && !LEVELS_OF_LAND.contains(item.quantity().getItem())
                                && asked.map(ends -> ends.min() == -ends.max()).orElse(true)
                        ? ColourScale.DIVERGING
                        : ColourScale.SEQUENTIAL;
        ColourScale scale = style.colours == null ? usual : style.colours;
        boolean round = scale == ColourScale.CYCLIC && item.isDirection() && asked.isEmpty();
        ValueRange range = asked.orElse(
                round
                        ? new ValueRange(0, item.fullTurn())
                        : scale == ColourScale.DIVERGING && reach > 0
                                ? new ValueRange(-reach, reach)
                                : ValueRange.of(values));
        double[] levels = style.bands() > 0 ? bands(range, style.bands(), round || asked.isPresent()) : given;
        return new Colours(
                scale,
                levels.length > 0 ? new ValueRange(levels[0], levels[levels.length - 1]) : range,
                levels,
                round ? item.fullTurn() : 0);
    }

    /** So many equal bands of a range that is fixed, and else about so many between round numbers. */
    private static double[] bands(ValueRange range, int count, boolean fixed) {
        double step =
                fixed ? range.span() / count : Tick.step(range.span() / count).doubleValue();
        double first = fixed ? range.min() : Math.floor(range.min() / step) * step;
        int bands = fixed ? count : (int) Math.ceil((range.max() - first) / step);
        return IntStream.rangeClosed(0, bands)
                .mapToDouble(i -> first + i * step)
                .toArray();
    }

    /** Values beyond the range get the colour of its end. */
    Color of(double value) {
        double shown = turn > 0 ? value - turn * Math.floor(value / turn) : value;
        if (levels.length == 0) {
            return at((shown - range.min()) / range.span());
        }
        int found = Arrays.binarySearch(levels, shown + 0.0);
        return at(((found >= 0 ? found : ~found - 1) + 0.5) / (levels.length - 1));
    }

    /** The colour at a share of the bar's length, on which all bands are equally long. */
    Color at(double share) {
        int bands = levels.length - 1;
        if (bands < 1) {
            return scale.at(share);
        }
        int band = (int) Math.max(0, Math.min(bands - 1, share * bands));
        return scale.at((band + 0.5) / bands);
    }
}
