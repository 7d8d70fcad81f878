package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import java.util.HashMap;
import java.util.Map;

/** Shows every item and axis in a unit that follows from its quantity. */
abstract class UnitsConverter extends PointwiseConverter {
    final UbgSettings ubg;
    /** Those of a writable file, with static items under their negated number: all reads of one share its axis. */
    private final Map<Integer, AxisView> axes = new HashMap<>();

    UnitsConverter(UbgSettings ubg) {
        this.ubg = ubg;
    }

    abstract EumUnit target(EumQuantity stored);

    @Override
    public void initialize(IDfsFile dfsFile) {
        axes.clear();
        super.initialize(dfsFile);
    }

    @Override
    final IDfsItemInfo show(IDfsItemInfo item) {
        int key = item instanceof IDfsStaticItem ? -item.getItemNumber() : item.getItemNumber();
        AxisView fresh = new AxisView(item, this::target, ubg);
        AxisView axis = file().getFileMode().isEditable() ? axes.computeIfAbsent(key, unused -> fresh) : fresh;
        return new UnitView(item, axis, this::target, ubg);
    }

    @Override
    public void beforeFlush() {
        axes.values().forEach(AxisView::passBack);
    }
}
