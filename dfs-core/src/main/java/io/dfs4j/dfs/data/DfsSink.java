package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.internal.rewrite.RecordPipeline;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.StatType;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a dataset as a DFS file. */
final class DfsSink implements DatasetFormat {
    static final DfsSink FORMAT = new DfsSink();

    /** An item of the output. */
    private record Column(Dataset source, int position) {
        Item item() {
            return source.items().get(position);
        }
    }

    private record Columns(List<Column> all, RecordEncoder encoder) implements RecordPipeline.Source {
        @Override
        public void fill(int item, int step, Object record) {
            encoder.encode(all.get(item).source, all.get(item).position, step, record);
        }

        @Override
        public void fill(int item, int step, int first, int count, ByteBuffer into) {
            encoder.encode(all.get(item).source, all.get(item).position, step, first, count, into);
        }
    }

    private DfsSink() {}

    @Override
    public Set<String> extensions() {
        return Set.of("dfs", "dfs0", "dfs1", "dfs2", "dfs3", "dfsu", "res1d", "res11");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) {
        if (dataset.geometry() instanceof NetworkGeometry network) {
            NetworkSink.write(dataset, network, output);
            return;
        }
        List<Column> columns = new ArrayList<>();
        dataset.heights().ifPresent(heights -> columns.add(new Column(heights, 0)));
        NodeHeights.without(dataset.items()).forEach(item -> columns.add(new Column(dataset, dataset.position(item))));
        try (IDfsFile file = draft(dataset, columns, output.charset()).create(output.path())) {
            RecordPipeline.write(
                    file,
                    dataset.times().size(),
                    dataset.times()::value,
                    new Columns(columns, new RecordEncoder(file)),
                    columns.stream().allMatch(column -> column.source.readsInParallel()));
        }
    }

    private static DfsDraft draft(Dataset dataset, List<Column> columns, Charset charset) {
        IDfsFile header = dataset.origin.header();
        DfsDraft draft = header == null ? new DfsDraft(dataset.times().toAxis()) : new DfsDraft(header);
        draft.timeAxis = dataset.times().toAxis();
        draft.charset = NetworkSink.charsetFor(dataset, charset);
        boolean sameGeometry = header != null && dataset.geometry() == dataset.origin.geometry();
        if (header != null && sameGeometry) {
            NetworkSink.refuseIfUnread(dataset, header);
        }
        Lazy<StoredGeometry> stored = new Lazy<>(dataset.geometry()::store);
        if (!sameGeometry) {
            StoredGeometry layout = stored.get();
            draft.dataType = layout.dataType().orElse(draft.dataType);
            draft.projection = layout.projection() == null ? draft.projection : layout.projection();
            draft.blocks = withOthers(layout.blocks(), dataset, header);
            draft.statics = number ->
                    number <= layout.statics().size() ? layout.statics().get(number - 1) : null;
        }
        // Compression drops every cell that has no key.
        if (!sameGeometry
                || dataset.origin.isComputed()
                || columns.stream().anyMatch(column -> column.item().dataType() != DfsSimpleType.FLOAT)) {
            draft.keys = null;
        }
        // Per-value statistics of a single step say nothing, and would take 216 bytes of memory for each value.
        if (dataset.times().size() == 1 && !RecordEncoder.isStored(dataset)) {
            draft.statistics = StatType.NO_STAT;
        }
        draft.items = columns.stream()
                .map(column -> {
                    Item item = column.item();
                    IDfsDynamicItemInfo old = item.stored;
                    int size = column.source().size(column.position());
                    boolean kept = sameGeometry && old != null && old.getElementCount() == size && isOf(header, old);
                    return describe(
                            item,
                            kept
                                    ? Objects.requireNonNull(old).getSpatialAxis()
                                    : dataset.geometry() instanceof MeshGeometry
                                            ? MeshStorage.axis(size)
                                            : stored.get().axis().apply(item),
                            kept);
                })
                .toList();
        return draft;
    }

    /** A part of a mesh keeps the blocks that do not describe the mesh. */
    private static List<IDfsCustomBlock> withOthers(
            List<IDfsCustomBlock> own, Dataset dataset, @Nullable IDfsFile header) {
        if (header == null
                || !(dataset.geometry() instanceof MeshGeometry && dataset.origin.geometry() instanceof MeshGeometry)) {
            return own;
        }
        return Stream.concat(
                        own.stream(),
                        header.getFileInfo().getCustomBlocks().stream()
                                .filter(block -> own.stream()
                                        .noneMatch(mine -> mine.getName()
                                                .equals(block.getName().strip()))))
                .toList();
    }

    static IDfsDynamicItemInfo describe(Item item, IDfsSpatialAxis axis, boolean sameStatics) {
        IDfsDynamicItemInfo old = item.stored;
        IDfsDynamicItemInfo info = DetachedItems.dynamicItem(
                item.name(),
                item.quantity(),
                item.dataType(),
                axis,
                item.valueType(),
                old != null && sameStatics ? old.getAssociatedStaticItemNumbers() : List.of());
        if (old != null) {
            info.setReferenceCoordinates(
                    old.getReferenceCoordinateX(), old.getReferenceCoordinateY(), old.getReferenceCoordinateZ());
            info.setOrientation(old.getOrientationAlpha(), old.getOrientationPhi(), old.getOrientationTheta());
        }
        return info;
    }

    private static boolean isOf(@Nullable IDfsFile file, IDfsDynamicItemInfo item) {
        int index = item.getItemNumber() - 1;
        return file != null
                && index < file.getItemInfo().size()
                && file.getItemInfo().get(index) == item;
    }
}
