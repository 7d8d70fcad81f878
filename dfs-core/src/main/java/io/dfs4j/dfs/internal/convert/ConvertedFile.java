package io.dfs4j.dfs.internal.convert;

import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file seen through one converter. A chain is one of these around another, so each sees what the last one shows. */
public final class ConvertedFile extends ItemView {
    private final IDfsFile file;
    private final IDfsDataConverter converter;
    private final IDfsFileInfo info;
    private final List<IDfsDynamicItemInfo> items;

    private ConvertedFile(IDfsFile file, IDfsDataConverter converter) {
        super(file);
        this.file = file;
        this.converter = converter;
        long cursor = cursor();
        converter.initialize(file);
        moveTo(cursor);
        info = converter.convert(file.getFileInfo());
        items = file.getItemInfo().stream().map(converter::convert).toList();
    }

    /** A file that was just opened, with the plugin and the converters that the parameters ask for. */
    public static IDfsFile chain(IDfsFile opened, IDfsParameters parameters) {
        return ViewSupport.wrap(opened, stored -> {
            IDfsFile shown = parameters.isEnablePlugin() ? PluginFile.offer(stored, parameters) : stored;
            for (IDfsDataConverter converter : parameters.getConverters()) {
                shown = new ConvertedFile(shown, converter.forOpening(parameters));
            }
            return shown;
        });
    }

    @Override
    public long cursor() {
        return ViewSupport.cursor(file);
    }

    private void moveTo(long record) {
        if (record == 0) {
            file.reset();
        } else {
            int count = file.getItemInfo().size();
            file.findItem((int) (record % count) + 1, (int) (record / count));
        }
    }

    @Override
    public IDfsFileInfo getFileInfo() {
        return info;
    }

    @Override
    public List<IDfsDynamicItemInfo> getItemInfo() {
        return items;
    }

    @SuppressWarnings("unchecked")
    private <T> IDfsItemData<T> shown(IDfsItemData<?> record) {
        IDfsItemData<?> result = converter.convert(record);
        IDfsDynamicItemInfo item = item(record.getItemNumber());
        if (!fits(item, result.getData())) {
            throw new IllegalStateException(name() + ": " + mismatch(item, result.getData()) + " from "
                    + converter.getClass().getName());
        }
        return (IDfsItemData<T>) result;
    }

    @Override
    public <T> @Nullable IDfsItemData<T> readItemTimeStepNext() {
        IDfsItemData<?> record = file.readItemTimeStepNext();
        return record == null ? null : shown(record);
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(int itemNumber, int timestepIndex) {
        return shown(file.readItemTimeStep(itemNumber, timestepIndex));
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(IDfsItemData<T> itemData, int timestepIndex) {
        int number = itemData.getItemNumber();
        IDfsDynamicItemInfo item = item(number);
        requireFit(item, itemData.getData());
        IDfsDynamicItemInfo source = file.getItemInfo().get(number - 1);
        boolean inPlace = source.getDataType() == item.getDataType() && fits(source, itemData.getData());
        IDfsItemData<T> result = shown(
                inPlace
                        ? file.readItemTimeStep(itemData, timestepIndex)
                        : file.readItemTimeStep(number, timestepIndex));
        if (result.getData() != itemData.getData()) {
            System.arraycopy(result.getData(), 0, itemData.getData(), 0, item.getElementCount());
        }
        itemData.setTime(result.getTime());
        itemData.setTimeStepIndex(timestepIndex);
        return itemData;
    }

    @Override
    public double[][] readTimeSeries(int itemNumber, int[] valueIndices, int firstStep, int stepCount) {
        if (!converter.isPointwise()) {
            return seriesFromRecords(item(itemNumber), valueIndices, firstStep, stepCount);
        }
        double[][] series = file.readTimeSeries(itemNumber, valueIndices, firstStep, stepCount);
        DfsSimpleType type = file.getItemInfo().get(itemNumber - 1).getDataType();
        for (int point = 0; point < series.length; point++) {
            Object values = type.newArray(stepCount);
            for (int step = 0; step < stepCount; step++) {
                type.setDouble(values, step, series[point][step]);
            }
            series[point] = converter
                    .convert(new DfsItemData<>(itemNumber, firstStep, 0, type, values))
                    .toDoubleArray();
        }
        return series;
    }

    private double[][] seriesFromRecords(IDfsDynamicItemInfo item, int[] valueIndices, int firstStep, int stepCount) {
        file.readTimeSeries(item.getItemNumber(), new int[0], firstStep, stepCount); // It checks the steps.
        for (int index : valueIndices) {
            if (index < 0 || index >= item.getElementCount()) {
                throw new IllegalArgumentException(name() + ": item " + item.getItemNumber() + " shows "
                        + item.getElementCount() + " values, but index " + index + " was asked for");
            }
        }
        double[][] series = new double[valueIndices.length][stepCount];
        IDfsItemData<Object> record = item.createEmptyItemData();
        long cursor = cursor();
        try {
            for (int step = 0; step < stepCount; step++) {
                readItemTimeStep(record, firstStep + step);
                for (int point = 0; point < series.length; point++) {
                    series[point][step] = record.getDouble(valueIndices[point]);
                }
            }
        } finally {
            moveTo(cursor);
        }
        return series;
    }

    /** A file that cannot be written gets the values as they are, to give its own reason. */
    private Object stored(int itemNumber, Object data) {
        if (!getFileMode().isEditable()) {
            return data;
        }
        requireFit(item(itemNumber), data);
        return converter.revert(itemNumber, data);
    }

    @Override
    public void writeItemTimeStepNext(double time, Object data) {
        file.writeItemTimeStepNext(time, stored((int) (cursor() % Math.max(1, items.size())) + 1, data));
    }

    @Override
    public void writeItemTimeStep(int itemNumber, int timestepIndex, double time, Object data) {
        file.writeItemTimeStep(itemNumber, timestepIndex, time, stored(itemNumber, data));
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItemNext() {
        IDfsStaticItem item = file.readStaticItemNext();
        return item == null ? null : converter.convert(item);
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItem(int staticItemNo) {
        IDfsStaticItem item = file.readStaticItem(staticItemNo);
        return item == null ? null : converter.convert(item);
    }

    @Override
    public void writeStaticItemData(IDfsStaticItem staticItem, Object data) {
        IDfsDataConverter.RevertedStaticItem stored = new IDfsDataConverter.RevertedStaticItem(staticItem, data);
        if (getFileMode().isEditable()) {
            requireFit(staticItem, data);
            stored = converter.revert(staticItem, data);
        }
        file.writeStaticItemData(stored.staticItem(), stored.data());
    }

    @Override
    public void flush() {
        passOnEdits();
        file.flush();
    }

    @Override
    public void close() {
        try {
            passOnEdits();
        } finally {
            file.close();
        }
    }

    private void passOnEdits() {
        if (getFileMode().isEditable()) {
            converter.beforeFlush();
        }
    }
}
