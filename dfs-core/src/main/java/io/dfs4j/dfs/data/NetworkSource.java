package io.dfs4j.dfs.data;

import io.dfs4j.dfs.data.NetworkPart.Piece;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsOutOfMemoryException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads each quantity of a network from the stored items that hold it. */
final class NetworkSource implements StoredReader {
    private final DfsRecords records;
    private final List<NetworkPart> parts;

    private NetworkSource(IDfsFile file, List<NetworkPart> parts) {
        records = new DfsRecords(file, 0);
        this.parts = parts;
    }

    /** Empty, with a note, if the network is damaged or of an unknown version. */
    static Optional<Dataset> open(IDfsFile file, Provenance origin, Times times) {
        Network network;
        try {
            network = Network.read(file);
        } catch (DfsOutOfMemoryException e) {
            throw e;
        } catch (DfsException e) {
            String reason = String.valueOf(e.getMessage()).replace(origin.name() + ": ", "");
            Notes.say(origin.name(), reason + "; so its items are plain values with no place");
            return Optional.empty();
        }
        List<NetworkPart> parts = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        network.quantities().forEach(quantity -> {
            items.add(Item.of(file.getItemInfo().get(quantity.storedItems().get(0) - 1), parts.size())
                    .withName(quantity.id()));
            parts.add(new NetworkPart(quantity, quantity.storedItems()));
        });
        String projection = file.getFileInfo().getProjection().getWKTString();
        Geometry geometry =
                new NetworkGeometry(file, network, CoordinateSystem.of(projection, network.coordinateUnit()), parts);
        return Optional.of(new Dataset(
                origin.stored(file, geometry), geometry, times, items, new NetworkSource(file, parts), null));
    }

    @Override
    public void read(int item, int step, double[] into) {
        for (Piece piece : parts.get(item).pieces) {
            double[] values = piece.size() == into.length ? into : new double[piece.size()];
            records.read(piece.storedItem() - 1, step, values);
            System.arraycopy(values, 0, into, piece.start(), piece.size());
        }
    }

    @Override
    public void readStored(int item, int step, Object into) {
        for (Piece piece : parts.get(item).pieces) {
            Object values = DfsSimpleType.of(into).newArray(piece.size());
            records.readStored(piece.storedItem() - 1, step, values);
            System.arraycopy(values, 0, into, piece.start(), piece.size());
        }
    }

    @Override
    public double[][] readSeries(int item, int[] indices, int firstStep, int stepCount) {
        NetworkPart part = parts.get(item);
        if (indices.length == 0) {
            // It still checks that the file has these steps.
            return records.readSeries(part.pieces.get(0).storedItem() - 1, indices, firstStep, stepCount);
        }
        Map<Integer, List<Integer>> byStoredItem = IntStream.range(0, indices.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> part.storedItem(indices[i])));
        double[][] series = new double[indices.length][];
        byStoredItem.forEach((stored, wanted) -> {
            int[] slots = new int[wanted.size()];
            Arrays.setAll(slots, i -> part.storedIndex(indices[wanted.get(i)]));
            double[][] read = records.readSeries(stored - 1, slots, firstStep, stepCount);
            for (int i = 0; i < slots.length; i++) {
                series[wanted.get(i)] = read[i];
            }
        });
        return series;
    }

    @Override
    public boolean isStored() {
        return true;
    }
}
