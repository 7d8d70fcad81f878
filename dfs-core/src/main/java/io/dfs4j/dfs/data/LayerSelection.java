package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.naming.Notes;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One layer of a dataset. In a grid, which cells are wet shows only in the values, and can change with each step. */
final class LayerSelection implements ValueReader {
    private final Dataset base;
    private final int cells;
    private final int layers;
    private final Layer layer;
    private final int index;
    private final AtomicBoolean judged = new AtomicBoolean();
    private final Spare spare = new Spare();

    private LayerSelection(Dataset base, GridGeometry grid, Layer layer) {
        this.base = base;
        this.layer = layer;
        cells = grid.xCount() * grid.yCount();
        layers = grid.layerCount();
        index = layer.index(base.name(), layers);
    }

    static Dataset of(Dataset base, Layer layer) {
        Geometry geometry = base.geometry();
        if (geometry.layerCount() == 0) {
            throw geometry.cannot("has no layer to choose");
        }
        if (geometry instanceof GridGeometry grid) {
            LayerSelection reader = new LayerSelection(base, grid, layer);
            return base.like(grid.flat(layer.wet ? -1 : reader.index), base.times(), base.items(), reader, null);
        }
        return SubsetReader.apply(base, MeshLayers.select(base.name(), (MeshGeometry) geometry, layer));
    }

    static void noteIfMostlyEmpty(String source, int layer, long filled, long columns) {
        if (2 * filled < columns) {
            Notes.say(
                    source,
                    "layer " + layer + " has values in only " + filled + " of " + columns
                            + " columns; the layers 'bottom' and 'top' have one in each");
        }
    }

    @Override
    public void read(int item, int step, double[] into) {
        readPart(item, step, 0, cells, into);
    }

    @Override
    public boolean readsParts() {
        return base.readsParts();
    }

    @Override
    public void readPart(int item, int step, int first, int count, double[] into) {
        if (layer.wet) {
            readWet(item, step, first, count, into, layer);
            return;
        }
        base.part(item, step, index * cells + first, count, into);
        if (!judged.get() && judged.compareAndSet(false, true)) {
            judge(item, step, count == cells ? into : null);
        }
    }

    /** Looks at the other layers only if most of this one is empty. */
    private void judge(int item, int step, double @Nullable [] known) {
        double[] values = known == null ? new double[cells] : known;
        if (known == null) {
            base.part(item, step, index * cells, cells, values);
        }
        long filled = filled(values);
        if (2 * filled < cells) {
            double[] wet = new double[cells];
            readWet(item, step, 0, cells, wet, Layer.TOP);
            noteIfMostlyEmpty(base.name(), index, filled, filled(wet));
        }
    }

    private long filled(double[] values) {
        return Arrays.stream(values, 0, cells).filter(v -> !Double.isNaN(v)).count();
    }

    private void readWet(int item, int step, int first, int count, double[] into, Layer end) {
        boolean parts = base.readsParts();
        double[] values = spare.take(parts ? count : cells * layers);
        if (!parts) {
            base.reader.read(item, step, values);
        }
        Arrays.fill(into, 0, count, Double.NaN);
        boolean open = true;
        for (int i = 0; i < layers && open; i++) {
            int start = (end.equals(Layer.BOTTOM) ? i : layers - 1 - i) * cells + first;
            if (parts) {
                base.reader.readPart(item, step, start, count, values);
            }
            open = false;
            for (int cell = 0; cell < count; cell++) {
                if (Double.isNaN(into[cell])) {
                    into[cell] = values[parts ? cell : start + cell];
                    open |= Double.isNaN(into[cell]);
                }
            }
        }
        spare.keep(values);
    }

    @Override
    public double[][] readSeries(int item, int[] wanted, int firstStep, int stepCount) {
        double[][] series = base.series(item, inLayer(wanted, index), firstStep, stepCount);
        for (int i = 1; layer.wet && i < layers && hasGaps(series); i++) {
            int next = layer.equals(Layer.BOTTOM) ? i : index - i;
            double[][] more = base.series(item, inLayer(wanted, next), firstStep, stepCount);
            for (int point = 0; point < series.length; point++) {
                for (int step = 0; step < stepCount; step++) {
                    series[point][step] = Double.isNaN(series[point][step]) ? more[point][step] : series[point][step];
                }
            }
        }
        // Only a series with no value at all is worth reading a whole layer for.
        if (!layer.wet
                && stepCount > 0
                && Stream.of(series).anyMatch(LayerSelection::isEmpty)
                && judged.compareAndSet(false, true)) {
            judge(item, firstStep, null);
        }
        return series;
    }

    private static boolean isEmpty(double[] values) {
        return Arrays.stream(values).allMatch(Double::isNaN);
    }

    private int[] inLayer(int[] wanted, int number) {
        return Arrays.stream(wanted).map(cell -> cell + number * cells).toArray();
    }

    private static boolean hasGaps(double[][] series) {
        return Stream.of(series).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    }
}
