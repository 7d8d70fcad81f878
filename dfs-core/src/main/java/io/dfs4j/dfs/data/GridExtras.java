package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.Dfs2Util;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the file of a grid holds beside its axis, and what becomes of that when the grid is cut.
 *
 * @param dataType the file's tag, while it still tells the truth
 * @param items reads the static items, which needs the file to be open the first time
 * @param delete the file's delete value for a type
 */
record GridExtras(
        OptionalInt dataType,
        Supplier<List<IDfsCustomBlock>> customBlocks,
        Supplier<List<Field>> items,
        Function<DfsSimpleType, Double> delete) {
    static final GridExtras NONE = new GridExtras(OptionalInt.of(0), List::of, List::of, type -> Double.NaN);

    private static final String MISC = "M21_Misc";
    private static final String LEVELS = "Levels";
    private static final int LAND = 3;
    /** The tag of MIKE 21's results, whose first static item is the bed, often with no EUM type. */
    private static final int FLOW_RESULT = 1;

    /** A static item, with the indices of the values that are left of it; null if it is whole. */
    record Field(IDfsStaticItem item, int @Nullable [] indices) {
        int size() {
            return indices == null ? item.getElementCount() : indices.length;
        }

        Field at(int[] chosen) {
            int[] known = indices;
            return new Field(
                    item,
                    known == null
                            ? chosen
                            : Arrays.stream(chosen).map(i -> known[i]).toArray());
        }

        double value(int index) {
            return item.getDataType().getDouble(item.getData(), indices == null ? index : indices[index]);
        }
    }

    static GridExtras of(IDfsFile file) {
        IDfsFileInfo info = file.getFileInfo();
        List<IDfsCustomBlock> blocks = info.getCustomBlocks();
        Map<DfsSimpleType, Double> deletes =
                Stream.of(DfsSimpleType.values()).collect(Collectors.toMap(type -> type, info::getDeleteValue));
        return new GridExtras(
                OptionalInt.of(info.getDataType()),
                () -> blocks,
                new Lazy<>(() -> StoredGeometry.staticsOf(file).stream()
                        .map(item -> new Field(item, null))
                        .toList()),
                type -> deletes.getOrDefault(type, Double.NaN));
    }

    List<IDfsCustomBlock> blocks() {
        return customBlocks.get();
    }

    /** Grids that are no model domain have the block too, with zero or a delete value. */
    OptionalDouble landValue() {
        return blocks().stream()
                .filter(block -> block.getName().equalsIgnoreCase(MISC) && block.getCount() > LAND)
                .mapToDouble(block -> block.getFloat(LAND))
                .filter(level -> Math.abs(level) >= 1e-20)
                .findFirst();
    }

    GridExtras withLandValue(java.util.function.DoubleSupplier orientation, double level) {
        return new GridExtras(
                dataType,
                () -> Stream.concat(
                                Stream.of(Dfs2Util.createM21MiscCustomBlock(
                                        (float) orientation.getAsDouble(), 0, (float) level)),
                                blocks().stream()
                                        .filter(block -> !block.getName().equalsIgnoreCase(MISC)))
                        .toList(),
                items,
                delete);
    }

    Optional<double[]> levels(int count) {
        return blocks().stream()
                .filter(block -> block.getName().equals(LEVELS) && block.getCount() == count)
                .findFirst()
                .map(block ->
                        IntStream.range(0, count).mapToDouble(block::getDouble).toArray());
    }

    GridExtras withLevels(double[] levels) {
        IDfsCustomBlock block = StoredGeometry.FACTORY.createCustomBlock(LEVELS, levels.clone());
        return new GridExtras(
                dataType,
                () -> Stream.concat(withoutLevels().blocks().stream(), Stream.of(block))
                        .toList(),
                items,
                delete);
    }

    GridExtras withoutLevels() {
        return new GridExtras(
                dataType,
                () -> blocks().stream()
                        .filter(block -> !block.getName().equals(LEVELS))
                        .toList(),
                items,
                delete);
    }

    Optional<double[]> bedLevels(int cells) {
        return items.get().stream()
                .limit(1)
                .filter(bed -> bed.size() == cells)
                .filter(bed -> bed.item().getQuantity().getItem().equals(EumItem.BATHYMETRY)
                        || dataType.equals(OptionalInt.of(FLOW_RESULT)))
                .findFirst()
                .map(bed -> {
                    double missing = delete.apply(bed.item().getDataType());
                    return IntStream.range(0, cells)
                            .mapToDouble(bed::value)
                            .map(level -> level == missing ? Double.NaN : level)
                            .toArray();
                });
    }

    /** The tags of 3D results would be false in a dfs2. A layer that follows the water, -1, has no 3D static items. */
    GridExtras ofLayer(GridGeometry block, int layer) {
        int cells = block.xCount() * block.yCount();
        return changed(
                OptionalInt.of(0),
                field -> field.size() != block.size() || field.size() == cells
                        ? Stream.of(field)
                        : layer < 0
                                ? Stream.empty()
                                : Stream.of(field.at(IntStream.range(layer * cells, (layer + 1) * cells)
                                        .toArray())));
    }

    GridExtras ofWindow(GridWindow window) {
        int cells = window.whole().xCount() * window.whole().yCount();
        return changed(
                dataType,
                field -> Stream.of(
                        field.item().getSpatialAxis().getDimension() > 1 && field.size() % cells == 0
                                ? field.at(window.indices(field.size() / cells, false))
                                : field));
    }

    private GridExtras changed(OptionalInt newType, Function<Field, Stream<Field>> change) {
        return new GridExtras(
                newType,
                customBlocks,
                new Lazy<>(() -> items.get().stream().flatMap(change).toList()),
                delete);
    }

    /** The static items for a file on an axis. */
    List<IDfsStaticItem> statics(IDfsSpatialAxis axis) {
        return items.get().stream()
                .map(field -> field.indices() == null ? field.item() : cut(field, axis))
                .toList();
    }

    private static IDfsStaticItem cut(Field field, IDfsSpatialAxis axis) {
        IDfsStaticItem item = field.item();
        DfsSimpleType type = item.getDataType();
        Object values = type.newArray(field.size());
        for (int i = 0; i < field.size(); i++) {
            type.setDouble(values, i, field.value(i));
        }
        IDfsSpatialAxis own = field.size() == axis.getSizeOfData()
                ? axis
                : axis.getDimension() == 3 && field.size() * axis.sizeOfDimension(3) == axis.getSizeOfData()
                        ? GridAxes.flat(axis)
                        : StoredGeometry.FACTORY.createAxisDummy(field.size());
        EumQuantity quantity =
                DetachedItems.quantityProblem(item.getQuantity()) == null ? item.getQuantity() : EumQuantity.UNDEFINED;
        return DetachedItems.staticItem(item.getName(), quantity, type, own, values);
    }
}
