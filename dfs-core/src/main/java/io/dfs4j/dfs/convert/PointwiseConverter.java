package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.convert.UnitChoice;
import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumUnit;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A converter that only says how an item and the header are to look. The values follow from the difference. */
abstract class PointwiseConverter implements IDfsDataConverter {
    private final Map<Integer, DynamicView> views = new HashMap<>();
    private @Nullable IDfsFile file;
    private @Nullable IDfsFileInfo shownInfo;

    /** The item as the caller is to see it. */
    abstract IDfsItemInfo show(IDfsItemInfo item);

    final IDfsFile file() {
        return Objects.requireNonNull(file, "The converter has no file; expected initialize first");
    }

    private IDfsFileInfo shownInfo() {
        return shownInfo == null ? file().getFileInfo() : shownInfo;
    }

    final ValueMap map(IDfsItemInfo source, IDfsItemInfo shown) {
        return new ValueMap(side(source, file().getFileInfo()), side(shown, shownInfo()));
    }

    private static ValueMap.Side side(IDfsItemInfo item, IDfsFileInfo info) {
        DfsSimpleType type = item.getDataType();
        EumUnit unit = type.isFloatingPoint() ? UnitChoice.seenUnit(item) : EumUnit.UNIT_UNDEFINED;
        return new ValueMap.Side(type, unit, info.getDeleteValue(type));
    }

    /** An item with no values has the double delete value as its maximum and minimum. */
    final double extreme(double value, ValueMap map) {
        return Double.compare(value, file().getFileInfo().getDeleteValueDouble()) == 0
                ? shownInfo().getDeleteValueDouble()
                : map.units().convert(value);
    }

    /** Takes memory for a record, whose size may be a damaged count. */
    final <T> T allocate(long bytes, Supplier<T> allocation) {
        return HeapGuard.allocate(file().getFileInfo().getFileName(), bytes, allocation);
    }

    private DynamicView view(int itemNumber) {
        return Objects.requireNonNull(views.get(itemNumber), () -> "The converter's file has no item " + itemNumber);
    }

    @Override
    public void initialize(IDfsFile dfsFile) {
        file = dfsFile;
        shownInfo = convert(dfsFile.getFileInfo());
        views.clear();
        dfsFile.getItemInfo().forEach(item -> views.put(item.getItemNumber(), new DynamicView(item, show(item), this)));
    }

    @Override
    public IDfsDynamicItemInfo convert(IDfsDynamicItemInfo itemInfo) {
        return view(itemInfo.getItemNumber());
    }

    @Override
    public IDfsItemData<?> convert(IDfsItemData<?> itemData) {
        int number = itemData.getItemNumber();
        ValueMap map = view(number).map();
        Object stored = itemData.getData();
        long bytes = (long) Array.getLength(stored) * map.caller().type().getByteSize();
        Object values = allocate(bytes, () -> map.toCaller(stored));
        return values == stored
                ? itemData
                : new DfsItemData<>(
                        number,
                        itemData.getTimeStepIndex(),
                        itemData.getTime(),
                        map.caller().type(),
                        values);
    }

    @Override
    public IDfsStaticItem convert(IDfsStaticItem staticItem) {
        IDfsItemInfo shown = show(staticItem);
        return new StaticView(staticItem, shown, () -> map(staticItem, shown));
    }

    @Override
    public Object revert(int itemNumber, Object data) {
        return view(itemNumber).map().toFile(data);
    }

    @Override
    public RevertedStaticItem revert(IDfsStaticItem staticItem, Object data) {
        if (staticItem instanceof StaticView view) {
            return view.revert(data);
        }
        throw new IllegalArgumentException(file().getFileInfo().getFileName() + ": static item \""
                + staticItem.getName() + "\" is not converted; expected one that was read from this file");
    }

    @Override
    public boolean isPointwise() {
        return true;
    }
}
