package io.dfs4j.dfs.network;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.network.NetworkRewrite;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.testing.Corpus;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A target for Jazzer: with any static items, a file is a network or a {@link DfsException}. The input is a list of
 * edits to those of a sound file, so that none is lost on the framing of DFS. With Jazzer's jars and this module's test
 * class path, and more files than the small sewer if wanted:
 *
 * <pre>java -Dnetworks=A.res1d,B.res11 com.code_intelligence.jazzer.Jazzer --target_class=io.dfs4j.dfs.network.NetworkFuzzTarget -max_total_time=300</pre>
 */
public final class NetworkFuzzTarget {
    static final int EDIT_BYTES = 9;

    private static final List<Edited> SOUND = Stream.of(System.getProperty(
                            "networks", Corpus.testdata("sewer.res1d").toString())
                    .split(","))
            .map(name -> new Edited(DfsFileFactory.dfsGenericOpen(name)))
            .toList();

    private NetworkFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        isNetwork(input);
    }

    static boolean isNetwork(byte[] input) {
        ByteBuffer edits = ByteBuffer.wrap(input);
        Edited file = SOUND.get(edits.hasRemaining() ? Math.floorMod(edits.get(), SOUND.size()) : 0);
        file.items = new ArrayList<>(file.original);
        while (edits.remaining() >= EDIT_BYTES && !file.items.isEmpty()) {
            edit(file.items, edits.get(), edits.getChar() % file.items.size(), edits.getChar(), edits.getInt());
        }
        try {
            Network.read(file);
        } catch (DfsException refused) {
            return false;
        }
        use(file, Dataset.of(file));
        return true;
    }

    private static void edit(List<IDfsStaticItem> items, byte how, int at, int position, int value) {
        IDfsStaticItem item = items.get(at);
        DfsSimpleType type = item.getDataType();
        int length = item.getElementCount();
        Object values = type.copyOf(item.getData());
        switch (how & 7) {
            case 0 -> items.remove(at);
            case 1 -> items.add(position % items.size(), item);
            case 2 -> {
                Object resized = type.newArray(1 + position % (length + 2));
                System.arraycopy(values, 0, resized, 0, Math.min(length, Array.getLength(resized)));
                items.set(at, with(item, resized));
            }
            case 3 -> items.set(at, with(item, DfsSimpleType.values()[position % 4].newArray(length)));
            default -> {
                int number = (how & 8) == 0 ? value : (byte) value;
                if (values instanceof byte[] text) {
                    text[position % length] = (byte) value;
                } else {
                    boolean bits = type.isFloatingPoint() && (how & 8) == 0;
                    type.setDouble(values, position % length, bits ? Float.intBitsToFloat(value) : (double) number);
                }
                items.set(at, with(item, values));
            }
        }
    }

    private static IDfsStaticItem with(IDfsStaticItem item, Object values) {
        return DetachedItems.staticItem(
                item.getName(),
                EumQuantity.UNDEFINED,
                DfsSimpleType.of(values),
                DetachedItems.dummyAxis(Array.getLength(values)),
                values);
    }

    /** What was read as a network must also serve as one. */
    private static void use(IDfsFile file, Dataset dataset) {
        NetworkGeometry geometry = (NetworkGeometry) dataset.geometry();
        Network network = geometry.network();
        Item item = dataset.items().get(dataset.items().size() / 2);
        Stream.of(
                        network.nodes().stream().map(node -> Place.node(node.id())),
                        network.reaches().stream().map(reach -> Place.reach(reach.id(), 1)),
                        network.catchments().stream().map(area -> Place.catchment(area.id())),
                        network.structures().stream()
                                .filter(structure -> !structure.id().isEmpty())
                                .map(structure -> Place.structure(structure.id())))
                .flatMap(places -> places.limit(2))
                .forEach(place -> geometry.indicesOf(item, place));
        geometry.locations(item).forEach(NetworkLocation::label);
        dataset.read(item, 0);
        NetworkQuantity first = network.quantities().get(0);
        new NetworkRewrite(file, List.of(new NetworkRewrite.Output(1, first.id(), "Max: " + first.id()))).staticItem(9);
    }

    private static final class Edited extends DfsAbstractFile {
        final List<IDfsStaticItem> original = new ArrayList<>();
        List<IDfsStaticItem> items = original;

        Edited(IDfsFile file) {
            super(file);
            for (IDfsStaticItem item; (item = file.readStaticItemNext()) != null; ) {
                original.add(item);
            }
        }

        @Override
        public IDfsStaticItem readStaticItem(int number) {
            return number <= items.size() ? items.get(number - 1) : null;
        }
    }
}
