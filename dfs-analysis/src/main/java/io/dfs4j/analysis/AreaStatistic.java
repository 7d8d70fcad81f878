package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.area.AreaFigure;
import io.dfs4j.dfs.data.Statistic;

/** One figure for the cells or elements of an area, for {@link OverSpace}. Each leaves gaps out. */
public final class AreaStatistic {
    /** The least value. That of a direction is the least number. */
    public static final AreaStatistic MIN = new AreaStatistic(AreaFigure.Kind.MIN, "Min", 0);

    /** The greatest value. That of a direction is the greatest number. */
    public static final AreaStatistic MAX = new AreaStatistic(AreaFigure.Kind.MAX, "Max", 0);

    /** The mean, weighted by area. Directions are averaged as unit vectors. */
    public static final AreaStatistic MEAN = new AreaStatistic(AreaFigure.Kind.MEAN, "Mean", 0);

    /** The standard deviation, weighted by area. That of directions is the circular one. */
    public static final AreaStatistic STD = new AreaStatistic(AreaFigure.Kind.STD, "Std", 0);

    /** The sum of the numbers with no weights, for what is an amount in each cell already. Directions have none. */
    public static final AreaStatistic SUM = new AreaStatistic(AreaFigure.Kind.SUM, "Sum", 0);

    /**
     * The sum of each value times its area, which is 0 if all are gaps. A length gives m³, a speed or a rain rate m³/s,
     * and a mass, a flow of mass or a power per area gives kg, kg/s or W. Any other unit is multiplied by m² as it is, and
     * stands in the item's name. Directions have none.
     */
    public static final AreaStatistic INTEGRAL = new AreaStatistic(AreaFigure.Kind.INTEGRAL, "Integral", 0);

    /** The m² that have a value, such as the flooded area. */
    public static final AreaStatistic AREA = new AreaStatistic(AreaFigure.Kind.AREA, "Area", 0);

    final AreaFigure figure;

    private AreaStatistic(AreaFigure.Kind kind, String label, double percent) {
        figure = new AreaFigure(kind, label, percent);
    }

    /** {@return the least value at or below which a percentage of the area lies} Directions have none. */
    public static AreaStatistic percentile(double percent) {
        return new AreaStatistic(
                AreaFigure.Kind.PERCENTILE, Statistic.percentile(percent).toString(), percent);
    }

    /** {@return the words with which the names of its items start} */
    @Override
    public String toString() {
        return figure.label();
    }
}
