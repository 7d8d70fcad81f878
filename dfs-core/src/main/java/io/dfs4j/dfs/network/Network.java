package io.dfs4j.dfs.network;

import io.dfs4j.dfs.internal.network.NetworkFormat;
import io.dfs4j.dfs.internal.network.StaticSequence;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rivers, sewers and catchments of a res1d or res11 file, and where on them each stored value lies.
 *
 * <pre>{@code
 * try (IDfsFile file = DfsFileFactory.dfsGenericOpen("sewer.res1d")) {
 *     NetworkQuantity level = Network.read(file).quantity("water level");
 *     int at = level.atNode("B4.1200")[0];
 *     double[] series = file.readTimeSeries(level.storedItem(at), level.storedIndex(at))[0];
 * }
 * }</pre>
 *
 * <p>It is immutable, and needs its file no more. Ids must match exactly; an unknown one is an {@link
 * IllegalArgumentException} that names the closest.
 */
public final class Network {
    private final NetworkParts parts;
    private final NetworkIds ids;
    private final List<Node> nodes;
    private final List<Catchment> catchments;
    private final List<NetworkQuantity> quantities;
    private final IdIndex quantityIds;

    private Network(IDfsFile file, NetworkParts parts) {
        record Sameness(String id, EumQuantity quantity, DataValueType valueType, DfsSimpleType type) {}
        String name = file.getFileInfo().getFileName();
        this.parts = parts;
        ids = new NetworkIds(name, parts);
        nodes = List.copyOf(parts.nodes);
        catchments = List.copyOf(parts.catchments);
        Map<Sameness, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < parts.items.size(); i++) {
            IDfsDynamicItemInfo item = file.getItemInfo().get(i);
            groups.computeIfAbsent(
                            new Sameness(
                                    parts.items.get(i).id(),
                                    item.getQuantity(),
                                    item.getValueType(),
                                    item.getDataType()),
                            key -> new ArrayList<>())
                    .add(i + 1);
        }
        quantities = groups.entrySet().stream()
                .map(group -> new NetworkQuantity(ids, parts, group.getKey().quantity(), group.getValue()))
                .toList();
        parts.items.clear();
        quantityIds = new IdIndex(name, "quantity");
        for (int i = 0; i < quantities.size(); i++) {
            quantityIds.add(quantities.get(i).id(), i);
            quantityIds.alias(folded(quantities.get(i).id()), i);
        }
    }

    /**
     * {@return the network of an open file} It reads the static items, and none of the steps. {@link
     * io.dfs4j.dfs.model.FileKind#of} tells cheaply whether a file holds one.
     *
     * @throws DfsException if the file holds no network, or one that is damaged or of an unknown version; the file
     *     can still be read as plain DFS
     */
    public static Network read(IDfsFile file) {
        NetworkFormat format = NetworkFormat.of(file);
        if (format == null) {
            throw new DfsException(file.getFileInfo().getFileName()
                    + " holds no network: its static items start like neither a res1d nor a res11 file");
        }
        StaticSequence in = new StaticSequence(file, format);
        return new Network(
                file, format == NetworkFormat.RES1D ? new Res1dReader(in).read() : new Res11Reader(in).read());
    }

    /** {@return {@code res1d} or {@code res11}, whatever the file's name ends in} */
    public String format() {
        return parts.format;
    }

    /** {@return the version of a res1d file, such as {@code 3.04}, or the layout of a res11 file: 16 or 24} */
    public String version() {
        return parts.version;
    }

    /** {@return the kind of result} */
    public ResultKind kind() {
        return parts.kind;
    }

    /** {@return when the run behind event statistics ended, or null for other results} */
    public @Nullable LocalDateTime simulationEnd() {
        return parts.simulationEnd;
    }

    /** {@return the unit of eastings and northings} */
    public EumUnit coordinateUnit() {
        return parts.coordinateUnit;
    }

    /** {@return the unit of chainages} */
    public EumUnit chainageUnit() {
        return parts.chainageUnit;
    }

    /** {@return the unit of the levels of nodes and grid points} */
    public EumUnit levelUnit() {
        return parts.levelUnit;
    }

    /** {@return the unit of the areas of catchments} */
    public EumUnit areaUnit() {
        return parts.areaUnit;
    }

    /** {@return the nodes, in the file's order} Those of a res11 file are named by chainage and branch. */
    public List<Node> nodes() {
        return nodes;
    }

    /** {@return the node of an id} */
    public Node node(String id) {
        return nodes.get(ids.nodes.one(id));
    }

    /** {@return the reaches, in the file's order} */
    public List<Reach> reaches() {
        return ids.reachList;
    }

    /** {@return the reaches of a name, in the file's order, or the one of a {@linkplain Reach#id unique id}} */
    public List<Reach> reaches(String name) {
        return ids.reaches.all(name).stream().map(ids.reachList::get).toList();
    }

    /** {@return the structures of all reaches, whether or not they have series} */
    public List<Structure> structures() {
        return ids.structureList;
    }

    /** {@return the structure of an id} */
    public Structure structure(String id) {
        return ids.structureList.get(ids.structures.one(id));
    }

    /** {@return the catchments, in the file's order} */
    public List<Catchment> catchments() {
        return catchments;
    }

    /** {@return the catchment of an id, or else of a name} */
    public Catchment catchment(String id) {
        return catchments.get(ids.catchments.one(id));
    }

    /** {@return every node, then every grid point, then every catchment, whether or not it has a series} */
    public List<NetworkLocation> locations() {
        return Collections.unmodifiableList(parts.locations);
    }

    /** {@return the tables of values that do not change in time} */
    public List<ConstantTable> constants() {
        return List.copyOf(parts.constants);
    }

    /** {@return the quantities, in the order of their first stored items} Items of one id but two units are two. */
    public List<NetworkQuantity> quantities() {
        return quantities;
    }

    /** {@return the quantity of an id, in any letter case and with or without its blanks} */
    public NetworkQuantity quantity(String id) {
        boolean loose = !quantityIds.has(id) && quantityIds.has(folded(id));
        return quantities.get(quantityIds.one(loose ? folded(id) : id));
    }

    private static String folded(String id) {
        return id.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return parts.format + " " + parts.kind + ": " + nodes.size() + " nodes, " + ids.reachList.size() + " reaches, "
                + catchments.size() + " catchments";
    }
}
