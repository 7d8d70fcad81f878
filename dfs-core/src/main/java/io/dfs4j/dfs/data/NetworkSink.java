package io.dfs4j.dfs.data;

import io.dfs4j.dfs.data.NetworkPart.Piece;
import io.dfs4j.dfs.internal.codec.HeaderText;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.network.NetworkRewrite;
import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.StatType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a dataset on a network as a res1d or res11 file: each item becomes the stored items that its places need. */
final class NetworkSink {
    /** A stored item of the output. */
    private record Column(int position, Piece piece) {}

    private NetworkSink() {}

    static void write(Dataset given, NetworkGeometry geometry, OutputFiles output) {
        if (given.items().isEmpty()) {
            throw new IllegalArgumentException("it has no items");
        }
        Dataset dataset = asFloats(given);
        Times times = dataset.times();
        Times stored = Times.of(geometry.file);
        if (!times.hasDates() && stored.hasDates()) {
            throw new IllegalArgumentException("the steps of a network file must have dates");
        }
        // DHI's reader takes no equidistant axis, and the times of events count from the file's own start.
        boolean sameClock =
                times.origin().equals(stored.origin()) && times.unit().equals(stored.unit());
        List<Column> columns = columns(dataset, geometry);
        DfsDraft draft = draft(dataset, geometry, columns);
        try (IDfsFile file = draft.create(output.path())) {
            RecordEncoder encoder = new RecordEncoder(file);
            float[][] values = new float[dataset.items().size()][];
            Arrays.setAll(values, position -> new float[dataset.size(position)]);
            for (int step = 0; step < times.size(); step++) {
                double time = sameClock ? times.value(step) : stored.valueOf(times.date(step));
                for (int position = 0; position < values.length; position++) {
                    encoder.encode(dataset, position, step, values[position]);
                }
                for (Column column : columns) {
                    float[] record = new float[column.piece().size()];
                    System.arraycopy(values[column.position()], column.piece().start(), record, 0, record.length);
                    file.writeItemTimeStepNext(time, record);
                }
            }
        }
    }

    /** DHI's reader takes no other type. */
    private static Dataset asFloats(Dataset dataset) {
        if (dataset.items().stream().allMatch(item -> item.dataType() == DfsSimpleType.FLOAT)) {
            return dataset;
        }
        List<Item> items = dataset.items().stream()
                .map(item -> item.withDataType(DfsSimpleType.FLOAT))
                .toList();
        // A plain reader, so that no stored record of the other type is handed over.
        ValueReader values = (item, step, into) -> dataset.part(item, step, 0, into.length, into);
        return dataset.like(dataset.geometry(), dataset.times(), items, values, null);
    }

    private static List<Column> columns(Dataset dataset, NetworkGeometry geometry) {
        List<Item> items = dataset.items();
        List<Column> columns = new ArrayList<>();
        for (int position = 0; position < items.size(); position++) {
            for (Piece piece : geometry.part(items.get(position)).pieces) {
                columns.add(new Column(position, piece));
            }
        }
        // Quantities in their own order keep the file's order, in which their stored items take turns.
        if (IntStream.range(1, items.size())
                .allMatch(i -> first(geometry, items.get(i - 1)) < first(geometry, items.get(i)))) {
            columns.sort(Comparator.comparingInt(column -> column.piece().storedItem()));
        }
        return columns;
    }

    private static int first(NetworkGeometry geometry, Item item) {
        return geometry.part(item).pieces.get(0).storedItem();
    }

    private static DfsDraft draft(Dataset dataset, NetworkGeometry geometry, List<Column> columns) {
        List<NetworkRewrite.Output> outputs = columns.stream()
                .map(column -> {
                    Item item = dataset.items().get(column.position());
                    return new NetworkRewrite.Output(
                            column.piece().storedItem(),
                            geometry.part(item).quantity.id(),
                            item.name());
                })
                .toList();
        NetworkRewrite rewrite = new NetworkRewrite(geometry.file, outputs);
        List<IDfsDynamicItemInfo> items = new ArrayList<>();
        for (Column column : columns) {
            IDfsDynamicItemInfo old =
                    geometry.file.getItemInfo().get(column.piece().storedItem() - 1);
            Item meaning = dataset.items().get(column.position());
            Item item = Item.of(old, 0)
                    .withName(rewrite.name(items.size()))
                    .withQuantity(meaning.quantity())
                    .withValueType(meaning.valueType())
                    .withDataType(meaning.dataType());
            items.add(DfsSink.describe(item, old.getSpatialAxis(), true));
        }
        DfsDraft draft = new DfsDraft(geometry.file);
        draft.items = items;
        draft.statics = rewrite::staticItem;
        draft.statistics = RecordEncoder.isStored(dataset) ? draft.statistics : StatType.NO_STAT;
        if (draft.timeAxis.isEquidistant()) {
            draft.timeAxis = Times.of(geometry.file).clock.nonEquidistant();
        }
        return draft;
    }

    /**
     * Refuses to write other items or values beside the static items of a network that was not read. They say by
     * position where each item lies, so DHI's reader would put series under the wrong node.
     */
    static void refuseIfUnread(Dataset dataset, IDfsFile source) {
        List<Item> items = dataset.items();
        boolean whole = RecordEncoder.isStored(dataset)
                && items.size() == source.getItemInfo().size()
                && IntStream.range(0, items.size())
                        .allMatch(
                                i -> items.get(i).stored == source.getItemInfo().get(i));
        if (!whole && FileKind.of(source) == FileKind.NETWORK) {
            throw new DfsException(dataset.name() + " is a network result whose items were taken as plain values, so"
                    + " only all of them can be written, and unchanged: its nodes and reaches are tied to them");
        }
    }

    /** The ids of a network are Unicode, which the names of its series then need in a dfs0. */
    static Charset charsetFor(Dataset series, Charset wanted) {
        if (!(series.origin.geometry() instanceof NetworkGeometry)
                || series.items().stream().allMatch(item -> HeaderText.problem(item.name(), wanted) == null)) {
            return wanted;
        }
        Notes.say(
                series.name(),
                "some ids have letters that " + wanted + " lacks, so the output's names are in UTF-8; read it with"
                        + " that charset");
        return StandardCharsets.UTF_8;
    }
}
