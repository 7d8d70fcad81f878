package io.dfs4j.spark;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the wanted series of a network, as one item of floats. */
final class NetworkValues implements StepValues {
    /** Fewer series than this share of a quantity's are read one by one. */
    private static final int FEW = 64;

    private final IDfsFile file;
    private final NetworkSeries series;
    private final Map<Item, int[]> wanted = new LinkedHashMap<>();
    private final float[] values;
    private final Consumer<Integer> readAhead;

    /** The indices rise, so those of a quantity lie together. */
    NetworkValues(IDfsFile file, HadoopChannel channel, NetworkSeries series, int[] indices) {
        this.file = file;
        this.series = series;
        values = new float[indices.length];
        Arrays.stream(indices)
                .mapToObj(series.rows::get)
                .collect(Collectors.groupingBy(NetworkSeries.Row::quantity, LinkedHashMap::new, Collectors.toList()))
                .forEach((quantity, rows) -> wanted.put(
                        quantity,
                        rows.stream().mapToInt(NetworkSeries.Row::index).toArray()));
        ReadAhead ahead = new ReadAhead(
                file, channel, IntStream.range(0, file.getItemInfo().size()).toArray());
        long all = file.getItemInfo().stream()
                .mapToLong(IDfsDynamicItemInfo::getElementCount)
                .sum();
        readAhead =
                (long) indices.length * FEW < all ? steps -> channel.expect(0) : steps -> ahead.beforeRecord(0, steps);
    }

    @Override
    public void load(int step, int runEnd) {
        readAhead.accept(runEnd - step);
        float delete = file.getFileInfo().getDeleteValueFloat();
        int at = 0;
        for (Map.Entry<Item, int[]> quantity : wanted.entrySet()) {
            int[] indices = quantity.getValue();
            boolean few =
                    (long) indices.length * FEW < series.dataset.geometry().size(quantity.getKey());
            double[][] read = few
                    ? series.dataset.readSeries(quantity.getKey(), indices, step, 1)
                    : new double[][] {series.dataset.read(quantity.getKey(), step)};
            for (int i = 0; i < indices.length; i++) {
                double value = few ? read[i][0] : read[0][indices[i]];
                values[at++] = Double.isNaN(value) ? delete : (float) value;
            }
        }
    }

    @Override
    public Object get(int item) {
        return values;
    }

    @Override
    public double time(int step) {
        return file.readTime(step);
    }
}
