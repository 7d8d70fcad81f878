package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.DfsItemDecoratorBase;
import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A converted static item. Its values are converted anew once they, or the conversion, have changed. */
final class StaticView extends DfsItemDecoratorBase implements IDfsStaticItem {
    private final IDfsStaticItem source;
    private final Supplier<ValueMap> map;
    private @Nullable Converted converted;

    private record Converted(Object from, ValueMap by, Object values) {}

    StaticView(IDfsStaticItem source, IDfsItemInfo shown, Supplier<ValueMap> map) {
        super(shown);
        this.source = source;
        this.map = map;
    }

    @Override
    public Object getData() {
        Object stored = source.getData();
        ValueMap now = map.get();
        if (converted == null || converted.from != stored || !converted.by.equals(now)) {
            converted =
                    new Converted(stored, now, now.toCaller(source.getDataType().copyOf(stored)));
        }
        return converted.values;
    }

    IDfsDataConverter.RevertedStaticItem revert(Object data) {
        return new IDfsDataConverter.RevertedStaticItem(source, map.get().toFile(data));
    }
}
