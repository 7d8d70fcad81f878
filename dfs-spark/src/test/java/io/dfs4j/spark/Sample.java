package io.dfs4j.spark;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Writes a small file. Unless told otherwise it is hourly, and its values tell their item, step and index. */
final class Sample {
    static final DfsFactory FACTORY = new DfsFactory();
    static final LocalDateTime START = LocalDateTime.of(2024, 3, 31, 0, 0);
    static final EumQuantity LEVEL = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);

    interface Values {
        double at(int item, int step, int index);
    }

    final DfsBuilder builder = DfsBuilder.create("", "test", 1);
    final List<Object> staticItems = new ArrayList<>();
    private Values values = Sample::value;
    private IntToDoubleFunction times = step -> step;

    Sample() {
        builder.setDataType(0);
        builder.setGeographicalProjection(FACTORY.createProjectionUndefined());
        builder.setTemporalAxis(FACTORY.createTemporalEqCalendarAxis(EumUnit.HOUR, START, 0, 1));
    }

    /** Exact as a float while there are fewer than 100 steps. */
    static double value(int item, int step, int index) {
        return item * 1_000_000 + step * 10_000 + index % 10_000;
    }

    /** Float items of one size, with no geometry. */
    static Sample of(int size, String... names) {
        Sample sample = new Sample();
        for (String name : names) {
            sample.item(name, size);
        }
        return sample;
    }

    Sample item(String name, int size) {
        return item(name, LEVEL, DfsSimpleType.FLOAT, FACTORY.createAxisDummy(size));
    }

    Sample item(String name, EumQuantity quantity, DfsSimpleType type, IDfsSpatialAxis axis) {
        DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
        item.set(name, quantity, type);
        item.setValueType(DataValueType.INSTANTANEOUS);
        item.setAxis(axis);
        builder.addDynamicItem(item.getDynamicItemInfo());
        return this;
    }

    Sample time(IDfsTemporalAxis axis, IntToDoubleFunction ofStep) {
        builder.setTemporalAxis(axis);
        times = ofStep;
        return this;
    }

    /** The same hourly times, stored with each step. */
    Sample nonEquidistant() {
        return time(FACTORY.createTemporalNonEqCalendarAxis(EumUnit.HOUR, START), step -> step);
    }

    Sample values(Values source) {
        values = source;
        return this;
    }

    Path write(Path path, int steps) {
        builder.createFile(path);
        staticItems.forEach(
                data -> builder.addStaticItem("static", EumQuantity.UNDEFINED, DfsSimpleType.of(data), data));
        try (IDfsFile file = builder.getFile()) {
            for (int step = 0; step < steps; step++) {
                for (IDfsDynamicItemInfo item : file.getItemInfo()) {
                    Object data = item.getDataType().newArray(item.getElementCount());
                    for (int i = 0; i < item.getElementCount(); i++) {
                        item.getDataType().setDouble(data, i, values.at(item.getItemNumber(), step, i));
                    }
                    file.writeItemTimeStepNext(times.applyAsDouble(step), data);
                }
            }
        }
        return path;
    }
}
