package io.dfs4j.dfs.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The series of a dataset at some places. Steps that are asked for in order are read ahead, for all places at once. */
final class PlaceSelection implements ValueReader {
    /** How many values are held at most, unless one step has more. */
    private static final int HELD = 1 << 20;

    private record Block(int first, int count, double[][] values) {}

    private final Dataset base;
    private final int[] positions;
    /** By source item, then by place. */
    private final int[][] indices;
    /** For each series, its source item and its position among that item's places. */
    private final int[] sourceOf;

    private final int[] placeOf;
    private final Map<Integer, Block> blocks = new ConcurrentHashMap<>();

    private PlaceSelection(Dataset base, int[] positions, int[][] indices) {
        this.base = base;
        this.positions = positions;
        this.indices = indices;
        sourceOf = IntStream.range(0, indices.length)
                .flatMap(source -> Arrays.stream(indices[source]).map(index -> source))
                .toArray();
        placeOf = Arrays.stream(indices)
                .flatMapToInt(places -> IntStream.range(0, places.length))
                .toArray();
    }

    static Dataset of(Dataset base, List<Place> places) {
        List<Item> sources = NodeHeights.without(base.items());
        if (places.isEmpty()) {
            throw new IllegalArgumentException("expected at least one place");
        }
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("Z coordinates lie on nodes; select another item to extract");
        }
        if (base.geometry() instanceof NetworkGeometry network) {
            return NetworkSelection.at(base, network, places);
        }
        Map<Integer, int[]> byPart = new HashMap<>();
        int[][] indices = sources.stream()
                .map(item -> byPart.computeIfAbsent(
                        item.part,
                        part -> places.stream()
                                .mapToInt(place -> base.geometry().indexOf(item, place))
                                .toArray()))
                .toArray(int[][]::new);
        List<Item> items = sources.stream()
                .flatMap(item -> places.stream().map(place -> seriesOf(item, place)))
                .toList();
        return of(base, sources.stream().mapToInt(base::position).toArray(), indices, items);
    }

    static Item seriesOf(Item item, Place place) {
        return item.withName(item.name() + " at " + place.name()).onPart(0);
    }

    /** Some values of the items at some positions, as the series of these new items. */
    static Dataset of(Dataset base, int[] positions, int[][] indices, List<Item> items) {
        return base.like(PointGeometry.SERIES, base.times(), items, new PlaceSelection(base, positions, indices), null);
    }

    @Override
    public void read(int item, int step, double[] into) {
        int source = sourceOf[item];
        Block block = blocks.get(source);
        if (block == null || step < block.first() || step >= block.first() + block.count()) {
            int ahead = block != null && step == block.first() + block.count() ? 2 * block.count() : 1;
            int most = Math.max(1, HELD / sourceOf.length);
            int count = Math.min(Math.min(ahead, most), base.times().size() - step);
            block = new Block(step, count, base.series(positions[source], indices[source], step, count));
            blocks.put(source, block);
        }
        into[0] = block.values()[placeOf[item]][step - block.first()];
    }

    @Override
    public double @Nullable [][] readSeries(int item, int[] wanted, int firstStep, int stepCount) {
        int[] all = new int[wanted.length];
        Arrays.fill(all, indices[sourceOf[item]][placeOf[item]]);
        return base.series(positions[sourceOf[item]], all, firstStep, stepCount);
    }
}
