package io.dfs4j.dfs.data;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.internal.naming.Refusals;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Items over time on one geometry, from a file or from the caller's own values.
 *
 * <pre>{@code
 * try (Dataset sea = Dataset.open("result.dfsu")) {
 *     Series level = sea.series("Surface elevation", Place.lonLat(12.6, 55.7));
 *     sea.select("Current speed").between(from, to).layer(Layer.BOTTOM).overTime(Statistic.MAX).write("peak.dfsu");
 * }
 * }</pre>
 *
 * <p>Values are doubles, and what is missing is NaN. Items are found by name or by {@linkplain Item#number number}, and
 * steps count from 0.
 *
 * <p>A dataset is immutable, and threads can share it. It is lazy too: a method that returns another dataset reads no
 * values, only the chosen bytes are read in the end, and {@link #write} holds a few steps at a time. Datasets that stem
 * from one file share it, and closing any of them closes it.
 *
 * <p>A wrong argument is an {@link IllegalArgumentException}, and a fault of a file a {@link DfsException}.
 */
public final class Dataset implements AutoCloseable {
    final Provenance origin;
    final ValueReader reader;
    private final Geometry geometry;
    private final Times times;
    private final List<Item> items;
    private final @Nullable Dataset heights;
    private final Lazy<Map<Object, Integer>> positions = new Lazy<>(this::findPositions);

    Dataset(
            Provenance origin,
            Geometry geometry,
            Times times,
            List<Item> items,
            ValueReader reader,
            @Nullable Dataset heights) {
        this.origin = origin;
        this.geometry = Objects.requireNonNull(geometry, "geometry");
        this.times = Objects.requireNonNull(times, "times");
        this.reader = Objects.requireNonNull(reader, "reader");
        boolean layered = NodeHeights.belongTo(geometry);
        this.heights = !layered ? null : heights != null ? heights : NodeHeights.fixed((MeshGeometry) geometry, times);
        List<Item> numbered = new ArrayList<>();
        int next = layered ? 2 : 1;
        for (Item item : items) {
            // Off a layered mesh, the height of the elements is an item like any other.
            Item own = NodeHeights.isItem(item) && !layered ? item.withName(item.name()) : item;
            numbered.add(own.numbered(NodeHeights.isItem(own) ? 1 : next++));
        }
        this.items = List.copyOf(numbered);
    }

    /**
     * {@return a DFS or mesh file, or with {@code dfs-formats} one of its formats} The content tells which it is.
     *
     * @throws DfsException if the file cannot be read
     */
    public static Dataset open(Path file) {
        return open(file, DfsFileFactory.createDefaultParameters().getCharset());
    }

    /** {@return the same as {@link #open(Path)}} */
    public static Dataset open(String fileName) {
        return open(PathStorage.path(fileName));
    }

    /** {@return the same as {@link #open(Path)}, for a DFS file whose text is not in Windows-1252} */
    public static Dataset open(Path file, Charset charset) {
        return Formats.open(file, charset);
    }

    /** {@return the meaning of an open DFS file} It is closed with the dataset, or at once if this fails. */
    public static Dataset of(IDfsFile file) {
        return DfsSource.open(file, List.of());
    }

    /** {@return a copy of a mesh, with one step of one item {@code z}: the mean of each element's nodes} */
    public static Dataset of(MeshFile mesh) {
        return MeshFormat.describe(MeshGeometry.of(mesh), Provenance.of("the mesh"));
    }

    /** {@return a time series of one value for each step} The array is not copied. */
    public static Dataset of(Times times, Item item, double[] values) {
        return of(PointGeometry.SERIES, times).with(item, values);
    }

    /** {@return a dataset with no items yet} Add them with {@link #with(Item, IntFunction)} and its kin. */
    public static Dataset of(Geometry geometry, Times times) {
        return of(geometry, times, List.of(), (item, step, into) -> {});
    }

    /** {@return a dataset whose values come from a reader, which is closed with it} */
    public static Dataset of(Geometry geometry, Times times, List<Item> items, ValueReader reader) {
        return new Dataset(Provenance.of("the dataset").closing(reader::close), geometry, times, items, reader, null);
    }

    /** {@return the file that the values stem from, or a phrase, for messages} */
    public String name() {
        return origin.name();
    }

    /** {@return the items in order, as a list that cannot be changed} {@link #heights} are not among them. */
    public List<Item> items() {
        return items;
    }

    /** {@return the item of a name} Letter case and blanks count only where they tell items apart. */
    public Item item(String name) {
        return ItemLookup.named(name(), NodeHeights.withItem(this).items, name);
    }

    /** {@return the item of a {@linkplain Item#number number}} On a layered mesh, 1 is the height of each element. */
    public Item item(int number) {
        if (number >= 1 && number <= items.size() && items.get(number - 1).number() == number) {
            return items.get(number - 1);
        }
        List<Item> all = NodeHeights.withItem(this).items;
        return all.stream()
                .filter(item -> item.number() == number)
                .findFirst()
                .orElseThrow(() -> ItemLookup.missing(name(), all, Integer.toString(number)));
    }

    /** {@return where the values lie} */
    public Geometry geometry() {
        return geometry;
    }

    /** {@return when the steps are} */
    public Times times() {
        return times;
    }

    /** {@return on a layered mesh, one item with the z of each node at each step} */
    public Optional<Dataset> heights() {
        return Optional.ofNullable(heights);
    }

    /** {@return a new array with the values of an item at a step, in the order of the geometry} */
    public double[] read(Item item, int step) {
        Objects.requireNonNull(item, "item");
        double[] values = new double[geometry.size(item)];
        read(item, step, values);
        return values;
    }

    /** {@return the same as {@link #read(Item, int)}} */
    public double[] read(String item, int step) {
        return read(item(item), step);
    }

    /** {@return the same as {@link #read(Item, int)}} */
    public double[] read(int itemNumber, int step) {
        return read(item(itemNumber), step);
    }

    /** Reads into the caller's array, which must have the item's size, so that a scan allocates nothing. */
    public void read(Item item, int step, double[] into) {
        Dataset holder = holder(item);
        int position = holder.position(item);
        int size = holder.size(position);
        if (into.length != size) {
            throw wrong("item '" + item.name() + "' has " + size + " values, but the array has " + into.length);
        }
        holder.reader.read(position, checkStep(step), into);
    }

    /** {@return whether {@link #readPart} costs only what it reads, and not a whole step} */
    public boolean readsParts() {
        return reader.readsParts();
    }

    /** {@return whether {@link #write} can share the reading of parts between threads} */
    public boolean readsInParallel() {
        return reader.readsParts() && reader.readsInParallel();
    }

    /** Reads {@code count} values, from the index {@code first} on, into the start of an array. */
    public void readPart(Item item, int step, int first, int count, double[] into) {
        Dataset holder = holder(item);
        int position = holder.position(item);
        Objects.checkFromIndexSize(first, count, holder.size(position));
        Objects.checkFromIndexSize(0, count, into.length);
        holder.part(position, checkStep(step), first, count, into);
    }

    /** {@return some values at consecutive steps, indexed {@code [value][step]}} Only their bytes are read. */
    public double[][] readSeries(Item item, int[] indices, int firstStep, int stepCount) {
        Dataset holder = holder(item);
        int position = holder.position(item);
        Objects.checkFromIndexSize(firstStep, stepCount, times.size());
        for (int index : indices) {
            Objects.checkIndex(index, holder.size(position));
        }
        return holder.series(position, indices, firstStep, stepCount);
    }

    /** {@return an item at a place and every step} Of layers it takes the top one; see {@link #layer} for others. */
    public Series series(Item item, Place place) {
        int index = named(() -> geometry.indexOf(item, place));
        double[] values = readSeries(item, new int[] {index}, 0, times.size())[0];
        if (geometry instanceof NetworkGeometry network) {
            NetworkSelection.noteIfOutside(this, network, place);
        }
        return new Series(geometry.seriesOf(item, index), times.detached(), values);
    }

    /** {@return the same as {@link #series(Item, Place)}} */
    public Series series(String item, Place place) {
        return series(item(item), place);
    }

    /** {@return an item that has one value for each step, as in a dfs0} */
    public Series series(Item item) {
        if (geometry.size(item) != 1) {
            throw wrong("it is " + geometry + ", so a series of '" + item.name() + "' needs a place");
        }
        return series(item, Place.index(0));
    }

    /** {@return the same as {@link #series(Item)}} */
    public Series series(String item) {
        return series(item(item));
    }

    /** {@return whether a DFS file holds a true NaN here, and not its mark for a gap} Both read as NaN. */
    public boolean isStoredNaN(Item item, int step, int index) {
        return holder(item) == this && DfsSource.isStoredNaN(this, position(item), checkStep(step), index);
    }

    /** {@return these items, in this order} */
    public Dataset select(String... names) {
        return select(Stream.of(names).map(this::item).toList());
    }

    /** {@return these items, in this order} */
    public Dataset select(List<Item> chosen) {
        return ItemSelection.of(
                chosen.stream().anyMatch(NodeHeights::isItem) ? NodeHeights.withItem(this) : this, chosen);
    }

    /** {@return these steps, in this order} A negative one counts from the end, so -1 is the last. */
    public Dataset steps(int... steps) {
        return StepSelection.of(
                this,
                Arrays.stream(steps)
                        .map(step -> step < 0 && step >= -times.size() ? step + times.size() : checkStep(step))
                        .toArray());
    }

    /** {@return the steps from one date to another, both included, of which there must be one} Null is an open end. */
    public Dataset between(@Nullable LocalDateTime from, @Nullable LocalDateTime to) {
        if (!times.hasDates()) {
            throw wrong("it has no dates; select its steps by a number, in "
                    + times.unit().getDescription());
        }
        return between(
                from == null ? Double.NEGATIVE_INFINITY : times.valueOf(from),
                to == null ? Double.POSITIVE_INFINITY : times.valueOf(to));
    }

    /** {@return the same by {@link Times#value}, for an axis with no dates} */
    public Dataset between(double from, double to) {
        int[] steps = times.within(from, to).toArray();
        if (steps.length == 0) {
            throw new IllegalArgumentException(times.clock.noStep(times.size(), times::value));
        }
        return StepSelection.of(this, steps);
    }

    /** {@return one layer: a dfs2 of a dfs3, a flat mesh of a volume, a line of a profile, a series of a column} */
    public Dataset layer(Layer layer) {
        return named(() -> LayerSelection.of(this, layer));
    }

    /**
     * {@return the cells or elements whose centre is in an area} A mesh becomes a smaller one, whose new edge has the
     * code of land. A grid becomes the least rectangle that holds them, with gaps outside the area.
     */
    public Dataset within(Area area) {
        return named(() -> SubsetReader.apply(this, geometry.within(area)));
    }

    /**
     * {@return a series for each item at each place, named {@code item at place}: all places of one item, then the next}
     * On a network they are the series that exist there, named like {@code Discharge:reach:chainage}.
     */
    public Dataset at(Place... places) {
        return at(List.of(places));
    }

    /** {@return the same as {@link #at(Place...)}} */
    public Dataset at(List<Place> places) {
        return named(() -> PlaceSelection.of(this, places));
    }

    /**
     * {@return one step, at the time of the first, with an item such as {@code Max: name} for each item and statistic}
     * Gaps are left out. A layered mesh gets its mean heights.
     */
    public Dataset overTime(Statistic... statistics) {
        return named(() -> TimeReduction.of(combined(), List.of(statistics)));
    }

    /**
     * {@return the same as {@link #overTime} for each of some periods, with a step at the start of each} A mean or total
     * of a step counts in the periods that the step overlaps, so a total at midnight belongs to the day before. A mean
     * becomes one until the next step, and all other figures are instantaneous.
     *
     * @param edges the start of each period, and then the end of the last
     */
    public Dataset overPeriods(Times edges, Statistic... statistics) {
        return named(() -> TimeReduction.of(combined(), edges, List.of(statistics)));
    }

    /**
     * {@return this minus another dataset with the same quantities, geometry and times} Items are paired by position.
     * What is missing in either is missing, and directions differ the short way round.
     */
    public Dataset minus(Dataset other) {
        return Subtraction.of(combined(), other);
    }

    /**
     * {@return this dataset and one more item, whose values a function gives for each step} It is called only on the
     * thread that reads or writes the dataset.
     */
    public Dataset with(Item item, IntFunction<double[]> valuesAtStep) {
        return AddedItem.of(this, item, valuesAtStep);
    }

    /** {@return this dataset and one more item, from values indexed {@code [step][index]}, which are not copied} */
    public Dataset with(Item item, double[][] values) {
        if (values.length != times.size()) {
            throw wrong("it has " + times.size() + " steps, but '" + item.name() + "' has " + values.length);
        }
        return with(item, step -> values[step]);
    }

    /** {@return this dataset and one more item, from the values of all steps in a row, which are not copied} */
    public Dataset with(Item item, double[] values) {
        int size = geometry.size(item);
        if (values.length != (long) size * times.size()) {
            throw wrong("it has " + times.size() + " steps of " + size + " values, but '" + item.name() + "' has "
                    + values.length + " values");
        }
        return with(item, step -> Arrays.copyOfRange(values, step * size, (step + 1) * size));
    }

    /**
     * {@return a dataset that is computed from this one} It keeps the name and the header of this one's file, and closes
     * that and the reader. On the same geometry and times it keeps the {@link #heights}; else see {@link #withHeights}.
     *
     * @param others further datasets that the reader uses: they are closed too, and no output replaces their files
     */
    public Dataset derive(
            Geometry newGeometry, Times newTimes, List<Item> newItems, ValueReader newReader, Dataset... others) {
        Provenance joined = origin.computed().closing(newReader::close);
        for (Dataset other : others) {
            joined = joined.and(other.origin);
        }
        boolean same = newGeometry == geometry && newTimes == times;
        return new Dataset(joined, newGeometry, newTimes, newItems, newReader, same ? heights : null);
    }

    /** {@return this layered mesh with other {@link #heights}} Without any, each step has the z of the geometry. */
    public Dataset withHeights(Dataset newHeights) {
        return new Dataset(origin, geometry, times, items, reader, named(() -> NodeHeights.adopt(this, newHeights)));
    }

    /** {@return this dataset as the content of a file: messages name that file, and no output replaces it} */
    public Dataset withSource(Path file) {
        return new Dataset(origin.readFrom(file), geometry, times, items, reader, heights);
    }

    /**
     * {@return this dataset, which tells how much of its values has been read, from 0 to 1} The listener is called on
     * the thread that reads or writes the dataset, and can throw to cancel.
     */
    public Dataset withProgress(DoubleConsumer listener) {
        return like(geometry, times, items, new ProgressReader(this, listener), heights);
    }

    /**
     * Writes a file in the format of its extension: DFS, {@code .mesh}, or one of {@code dfs-formats}. It appears whole
     * or not at all, and replaces an existing file unless that is an input. Of a DFS file it keeps the header, static
     * items, custom blocks, precision and delete values. The work is {@linkplain WriteOptions#withThreads shared between
     * threads}.
     *
     * @throws DfsException if the format cannot hold this dataset, or the file cannot be written
     */
    public void write(Path file) {
        write(file, WriteOptions.DEFAULTS);
    }

    /** The same as {@link #write(Path)}. */
    public void write(String fileName) {
        write(PathStorage.path(fileName));
    }

    /** The same as {@link #write(Path)}, with options. */
    public void write(Path file, WriteOptions options) {
        Formats.write(this, file, options);
    }

    /** Releases the files that this stems from. Closing twice does nothing. */
    @Override
    public void close() {
        origin.closer().run();
    }

    @Override
    public String toString() {
        return name() + ": " + geometry + ", " + times + ", " + items;
    }

    /** For selections, which make up no value. */
    Dataset like(Geometry newGeometry, Times newTimes, List<Item> newItems, ValueReader from, @Nullable Dataset z) {
        return new Dataset(origin, newGeometry, newTimes, newItems, from, z);
    }

    private Dataset combined() {
        return new Dataset(origin.combined(), geometry, times, items, reader, heights);
    }

    private Dataset holder(Item item) {
        return NodeHeights.isItem(item) ? NodeHeights.withItem(this) : this;
    }

    private Map<Object, Integer> findPositions() {
        Map<Object, Integer> found = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            found.putIfAbsent(items.get(i).identity, i);
        }
        return found;
    }

    /** An item of the dataset that this was selected from will do, and so will one of the same name. */
    int position(Item item) {
        int guess = item.number() - (heights == null ? 1 : 2);
        if (guess >= 0 && guess < items.size() && items.get(guess) == item) {
            return guess;
        }
        Integer known = positions.get().get(item.identity);
        return known != null ? known : items.indexOf(ItemLookup.named(name(), items, item.name()));
    }

    int size(int position) {
        return geometry.size(items.get(position));
    }

    void part(int position, int step, int first, int count, double[] into) {
        if (reader.readsParts()) {
            reader.readPart(position, step, first, count, into);
        } else if (count == size(position) && count == into.length) {
            reader.read(position, step, into);
        } else {
            double[] all = new double[size(position)];
            reader.read(position, step, all);
            System.arraycopy(all, first, into, 0, count);
        }
    }

    double[][] series(int position, int[] indices, int firstStep, int stepCount) {
        double[][] series = reader.readSeries(position, indices, firstStep, stepCount);
        if (series == null) {
            series = new double[indices.length][stepCount];
            double[] values = new double[indices.length];
            SubsetReader gather = new SubsetReader(this, indices);
            for (int step = 0; step < stepCount; step++) {
                gather.read(position, firstStep + step, values);
                for (int i = 0; i < values.length; i++) {
                    series[i][step] = values[i];
                }
            }
        }
        return series;
    }

    private int checkStep(int step) {
        if (step < 0 || step >= times.size()) {
            throw new IllegalArgumentException(name() + " has "
                    + (times.size() == 0 ? "no steps" : "the steps 0 to " + (times.size() - 1)) + ", but step " + step
                    + " was asked for");
        }
        return step;
    }

    IllegalArgumentException wrong(String reason) {
        return new IllegalArgumentException(name() + ": " + reason);
    }

    /** A geometry does not know its file. */
    private <T> T named(Supplier<T> work) {
        return Refusals.naming(name(), work);
    }
}
