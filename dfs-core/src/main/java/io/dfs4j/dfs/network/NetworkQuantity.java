package io.dfs4j.dfs.network;

import io.dfs4j.dfs.network.NetworkLocation.Kind;
import io.dfs4j.eum.EumQuantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One thing that was computed on a network, such as the water level, with all the places that have it. The file
 * spreads it over stored items: one for the nodes, one for the reaches, one for each structure. Its values are theirs,
 * end to end, and a <em>value index</em> is a position among them.
 *
 * <p>The methods that search return value indices. They return none if the place lacks the quantity, and throw an
 * {@link IllegalArgumentException} with the closest ids if the network lacks the place.
 */
public final class NetworkQuantity {
    private final NetworkIds ids;
    private final String id;
    private final String description;
    private final EumQuantity quantity;
    private final List<Integer> items;
    private final List<NetworkLocation> locations;
    private final int[] starts;

    NetworkQuantity(NetworkIds ids, NetworkParts parts, EumQuantity quantity, List<Integer> items) {
        this.ids = ids;
        this.quantity = quantity;
        this.items = List.copyOf(items);
        NetworkParts.StoredItem first = parts.items.get(items.get(0) - 1);
        id = first.id();
        // The item of a structure names that structure in its description, which then does not hold for the others.
        description = first.locations().stream()
                .filter(at -> at.kind() == Kind.STRUCTURE)
                .findFirst()
                .map(at -> first.description().replace(": " + at.structure(), ""))
                .orElse(first.description());
        starts = new int[items.size()];
        List<NetworkLocation> all = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            starts[i] = all.size();
            all.addAll(parts.items.get(items.get(i) - 1).locations());
        }
        locations = List.copyOf(all);
    }

    /** {@return the id, such as {@code WaterLevel}, or {@code Water Level} in a res11 file} */
    public String id() {
        return id;
    }

    /** {@return the quantity in words} */
    public String description() {
        return description;
    }

    /** {@return the EUM type and unit} */
    public EumQuantity quantity() {
        return quantity;
    }

    /** {@return where each value lies, by value index} */
    public List<NetworkLocation> locations() {
        return locations;
    }

    /** {@return the numbers, from 1, of the dynamic items that hold the values} */
    public List<Integer> storedItems() {
        return items;
    }

    /** {@return the number, from 1, of the dynamic item that holds a value} */
    public int storedItem(int valueIndex) {
        return items.get(part(valueIndex));
    }

    /** {@return the position of a value in its {@linkplain #storedItem dynamic item}} */
    public int storedIndex(int valueIndex) {
        return valueIndex - starts[part(valueIndex)];
    }

    private int part(int valueIndex) {
        int part = Arrays.binarySearch(starts, Objects.checkIndex(valueIndex, locations.size()));
        part = part < 0 ? ~part - 1 : part;
        // An item with no values starts where the next does.
        while (part + 1 < starts.length && starts[part + 1] <= valueIndex) {
            part++;
        }
        return part;
    }

    /** {@return the value at a node} */
    public int[] atNode(String node) {
        return on(Kind.NODE, ids.nodes.all(node));
    }

    /** {@return the value of a catchment, by its id or else its name} */
    public int[] atCatchment(String catchment) {
        return on(Kind.CATCHMENT, ids.catchments.all(catchment));
    }

    /**
     * {@return the values along the reaches of a name, by rising chainage} Those of single structures are among them.
     *
     * @param reach a name, or a {@linkplain Reach#id unique id}
     */
    public int[] alongReach(String reach) {
        Set<Integer> reaches = new HashSet<>(ids.reaches.all(reach));
        return Arrays.stream(where(at -> at.gridPoint() >= 0 && reaches.contains(at.index())))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> locations.get(i).chainage()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * {@return the value at the nearest grid point that has the quantity} Its {@linkplain #locations location} says
     * which that is. Of two that are equally near, the one with the lower chainage is taken, and at a junction the
     * end of the reach that is stored first. There are several values if several structures on the point have one.
     *
     * @param reach a name, or a {@linkplain Reach#id unique id}
     */
    public int[] atChainage(String reach, double chainage) {
        if (!Double.isFinite(chainage)) {
            throw new IllegalArgumentException("The chainage on reach \"" + reach + "\" is " + chainage);
        }
        int[] along = alongReach(reach);
        return Arrays.stream(along)
                .mapToObj(locations::get)
                .min(Comparator.comparingDouble(at -> Math.abs(at.chainage() - chainage)))
                .map(nearest -> Arrays.stream(along)
                        .filter(i -> locations.get(i).index() == nearest.index()
                                && locations.get(i).gridPoint() == nearest.gridPoint())
                        .toArray())
                .orElse(along);
    }

    /**
     * {@return the value of a structure} That is its own series, or else the only one on a reach that stands for the
     * structure. The discharge of a grid point that structures share is not any one's: ask for it by chainage.
     */
    public int[] atStructure(String structure) {
        int[] own = where(at -> at.kind() == Kind.STRUCTURE && at.structure().equals(structure));
        if (own.length > 0) {
            return own;
        }
        return ids.structures.all(structure).stream()
                .map(ids.structureList::get)
                .filter(this::ownsItsReach)
                .map(found -> on(Kind.REACH, List.of(found.reach())))
                .filter(values -> values.length == 1)
                .mapToInt(values -> values[0])
                .toArray();
    }

    private boolean ownsItsReach(Structure structure) {
        Reach reach = ids.reachList.get(structure.reach());
        return reach.structureReach()
                && reach.gridPoints().size() == 3
                && reach.gridPoints().get(1).structures().indexOf(structure) == 0;
    }

    private int[] on(Kind kind, List<Integer> members) {
        Set<Integer> wanted = new HashSet<>(members);
        return where(at -> at.kind() == kind && wanted.contains(at.index()));
    }

    private int[] where(Predicate<NetworkLocation> test) {
        return IntStream.range(0, locations.size())
                .filter(i -> test.test(locations.get(i)))
                .toArray();
    }

    @Override
    public String toString() {
        return id + " at " + locations.size() + " locations";
    }
}
