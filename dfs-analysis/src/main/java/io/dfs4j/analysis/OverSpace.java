package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.area.AreaFigure;
import io.dfs4j.analysis.internal.area.AreaSeries;
import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.Refusals;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes series of figures for a whole flat grid or mesh, or for each of some areas. It is immutable.
 *
 * <pre>{@code
 * OverSpace.of(AreaStatistic.INTEGRAL).apply(flood.select("Depth")).write("volume.dfs0");
 * }</pre>
 *
 * <p>The items are named as {@code Mean: Depth}, or {@code Mean: Depth in Harbour}. They come by item, then by figure, then
 * by area. A cell or element counts whole in each area that holds its centre.
 */
public final class OverSpace {
    private final List<AreaStatistic> statistics;
    private final List<Area> areas;

    private OverSpace(List<AreaStatistic> statistics, List<Area> areas) {
        this.statistics = statistics;
        this.areas = areas;
    }

    /** {@return these figures in this order} With none they are the min, max, mean and, but for directions, the integral. */
    public static OverSpace of(AreaStatistic... statistics) {
        return new OverSpace(List.of(statistics), List.of());
    }

    /** {@return these figures for each of some areas, and not for the whole} One that holds no centre gives gaps. */
    public OverSpace forEach(List<Area> newAreas) {
        if (newAreas.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one area");
        }
        return new OverSpace(statistics, List.copyOf(newAreas));
    }

    /**
     * {@return the series, at the source's times}
     *
     * @throws IllegalArgumentException if the source has layers or is no map, or a figure has no meaning for an item
     */
    public Dataset apply(Dataset source) {
        return Refusals.naming(source.name(), () -> AreaSeries.of(source, this::figures, areas));
    }

    private List<AreaFigure> figures(Item item) {
        Stream<AreaStatistic> usual = Stream.of(
                        AreaStatistic.MIN, AreaStatistic.MAX, AreaStatistic.MEAN, AreaStatistic.INTEGRAL)
                .filter(statistic -> statistic.figure.hasMeaning(item));
        return (statistics.isEmpty() ? usual : statistics.stream())
                .map(statistic -> statistic.figure)
                .toList();
    }
}
