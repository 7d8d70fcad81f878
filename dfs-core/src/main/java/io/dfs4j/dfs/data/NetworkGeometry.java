package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.dfs.network.NetworkQuantity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rivers, sewers and catchments of a res1d or res11 file. The items are the quantities, and each has its own
 * locations: the water level lies on nodes and h points, the discharge on Q points.
 *
 * <pre>{@code
 * Dataset peaks = sewer.select("WaterLevel").overTime(Statistic.MAX);
 * Item peak = peaks.item(1);
 * List<NetworkLocation> where = ((NetworkGeometry) peaks.geometry()).locations(peak);
 * double[] levels = peaks.read(peak, 0);
 * }</pre>
 *
 * <p>An item that is made from another, as by {@link Item#withName}, lies where that one does, and a new item where
 * the first quantity does. Writing a network file copies the network from its source, which must still be open.
 */
public final class NetworkGeometry extends Geometry {
    final IDfsFile file;
    private final Network network;
    private final CoordinateSystem coordinates;
    private final List<NetworkPart> parts;

    NetworkGeometry(IDfsFile file, Network network, CoordinateSystem coordinates, List<NetworkPart> parts) {
        this.file = file;
        this.network = network;
        this.coordinates = coordinates;
        this.parts = parts;
    }

    /** {@return the nodes, reaches, structures and catchments} */
    public Network network() {
        return network;
    }

    /** {@return where each value of an item lies, in the order of {@link Dataset#read}} */
    public List<NetworkLocation> locations(Item item) {
        return part(item).locations;
    }

    /**
     * {@return the indices of an item's values at a place; none if the item is not computed there} Along a reach they
     * come by rising chainage.
     *
     * @throws IllegalArgumentException if the network has no such place; the message names the closest ids
     */
    public int[] indicesOf(Item item, Place place) {
        NetworkPart part = part(item);
        NetworkQuantity quantity = part.quantity;
        return switch (place.kind) {
            case NODE -> part.among(quantity.atNode(place.id));
            case REACH -> part.among(quantity.alongReach(place.id));
            case CHAINAGE -> part.among(quantity.atChainage(place.id, place.x));
            case CATCHMENT -> part.among(quantity.atCatchment(place.id));
            case STRUCTURE -> part.among(quantity.atStructure(place.id));
            case WHOLE_NETWORK -> IntStream.range(0, size(item)).toArray();
            case INDEX -> new int[] {super.indexOf(item, place)};
            default -> throw cannot("takes a node, a reach, a catchment or a structure, not the point " + place);
        };
    }

    @Override
    public int indexOf(Item item, Place place) {
        int[] found = indicesOf(item, place);
        if (found.length == 0) {
            throw new IllegalArgumentException(lacks(place, "'" + item.name() + "'"));
        }
        if (found.length > 1) {
            throw new IllegalArgumentException("'" + item.name() + "' has " + found.length + " series at "
                    + describe(place) + ", from "
                    + locations(item).get(found[0]).label() + " to "
                    + locations(item).get(found[found.length - 1]).label() + "; Dataset.at gives them all");
        }
        return found[0];
    }

    /** Says what a place has instead. */
    String lacks(Place place, String wanted) {
        String others = IntStream.range(0, parts.size())
                .filter(part -> indicesOf(Item.of("").onPart(part), place).length > 0)
                .mapToObj(part -> parts.get(part).quantity.id())
                .collect(Collectors.joining(", "));
        return "there is no series of " + wanted + " at " + describe(place)
                + (others.isEmpty() ? "" : ", which has " + others);
    }

    private static String describe(Place place) {
        return switch (place.kind) {
            case WHOLE_NETWORK -> "any location";
            case CHAINAGE -> "reach \"" + place.id + "\"";
            default -> place.kind.name().toLowerCase(Locale.ROOT) + " \"" + place.id + "\"";
        };
    }

    /**
     * {@return the file's dynamic items as they are stored, as plain values} A quantity is spread over several of them.
     * The dataset shares its file with the one that this geometry came from.
     */
    public Dataset storedItems() {
        return DfsSource.plain(file);
    }

    /**
     * {@return those values of a dataset on this geometry that some stored items hold} The items are still quantities,
     * in the order in which their first stored item is given, but with fewer locations.
     *
     * @param numbers those of {@link #storedItems}
     */
    public Dataset selectStored(Dataset dataset, List<Integer> numbers) {
        return NetworkSelection.ofStoredItems(dataset, this, numbers);
    }

    NetworkPart part(Item item) {
        if (item.part >= parts.size()) {
            throw cannot("has no locations for '" + item.name() + "', which is an item of another file");
        }
        return parts.get(item.part);
    }

    NetworkGeometry with(List<NetworkPart> others) {
        return new NetworkGeometry(file, network, coordinates, others);
    }

    /** {@return the size of the first quantity} */
    @Override
    public int size() {
        return parts.isEmpty() ? 0 : parts.get(0).locations.size();
    }

    @Override
    public int size(Item item) {
        return locations(item).size();
    }

    @Override
    public String extension() {
        return network.format();
    }

    @Override
    public CoordinateSystem coordinates() {
        return coordinates;
    }

    @Override
    Item seriesOf(Item item, int index) {
        return item.withName(locations(item).get(index).seriesName(item.name())).onPart(0);
    }

    @Override
    Geometry under(List<Item> items) {
        return with(items.stream().map(this::part).toList());
    }

    /** A scenario may change levels, sections and kinds of structure, as long as each series stays in its place. */
    @Override
    void compare(Geometry other, Differences found) {
        NetworkGeometry that = (NetworkGeometry) other;
        found.expect(coordinates, that.coordinates);
        found.expect("the number of quantities", parts.size(), that.parts.size());
        for (int part = 0; part < parts.size() && found.isEmpty(); part++) {
            String id = parts.get(part).quantity.id();
            List<NetworkLocation> mine = parts.get(part).locations;
            List<NetworkLocation> theirs = that.parts.get(part).locations;
            found.expect("the number of locations of " + id, mine.size(), theirs.size());
            for (int i = 0; i < mine.size() && found.isEmpty(); i++) {
                compare(id, i, mine.get(i), theirs.get(i), found);
            }
        }
    }

    private static void compare(String id, int index, NetworkLocation a, NetworkLocation b, Differences found) {
        if (a.kind() != b.kind() || !a.id().equals(b.id()) || !a.structure().equals(b.structure())) {
            found.add("the location of value " + index + " of " + id, words(a), words(b));
        }
        double[] mine = {a.chainage(), a.x(), a.y()};
        double[] theirs = {b.chainage(), b.x(), b.y()};
        found.expectAsFloats(
                i -> "the " + Arrays.asList("chainage", "x", "y").get(i) + " of " + a.seriesName(id),
                mine.length,
                i -> mine[i],
                i -> theirs[i]);
    }

    private static String words(NetworkLocation location) {
        return location.kind().name().toLowerCase(Locale.ROOT) + " \"" + location.label() + "\"";
    }

    @Override
    StoredGeometry store() {
        throw cannot("can only be stored with the static items of its file");
    }

    @Override
    public String toString() {
        return "a network of " + count(network.nodes().size(), "node", "nodes") + ", "
                + count(network.reaches().size(), "reach", "reaches") + " and "
                + count(network.catchments().size(), "catchment", "catchments");
    }

    private static String count(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
