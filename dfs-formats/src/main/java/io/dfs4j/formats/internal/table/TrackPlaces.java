package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.projections.ProjectionException;
import io.dfs4j.projections.XyPoint;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The place of each step of a series that has positions among its items. */
public final class TrackPlaces {
    private TrackPlaces() {}

    public static List<Place> of(Dataset table, @Nullable String projection, CoordinateSystem target) {
        List<String> names = table.items().stream().map(Item::name).toList();
        PositionColumns columns = PositionColumns.find(names, projection != null || target.isLocal())
                .orElseThrow(() -> new DfsException(
                        table.name() + " has no columns " + PositionColumns.EXPECTED + ", but " + names));
        UnaryOperator<XyPoint> move = columns.projection(projection, table.name())
                .orElse(GisProjection.LOCAL)
                .towards(target);
        double[] x = numbers(table, columns.x());
        double[] y = numbers(table, columns.y());
        return IntStream.range(0, x.length)
                .mapToObj(i -> place(move, x[i], y[i]))
                .toList();
    }

    /** A float stands for the digits that were written. */
    private static double[] numbers(Dataset table, int column) {
        Item item = table.items().get(column);
        double[] values = table.series(item).values();
        return item.dataType() != DfsSimpleType.FLOAT
                ? values
                : Arrays.stream(values)
                        .map(value -> Double.parseDouble(Float.toString((float) value)))
                        .toArray();
    }

    /** A satellite's track goes round the earth, and so leaves the map. */
    private static Place place(UnaryOperator<XyPoint> move, double x, double y) {
        try {
            XyPoint point =
                    Double.isFinite(x + y) ? move.apply(new XyPoint(x, y)) : new XyPoint(Double.NaN, Double.NaN);
            return Place.xy(point.x(), point.y());
        } catch (ProjectionException offTheMap) {
            return Place.xy(Double.NaN, Double.NaN);
        }
    }
}
