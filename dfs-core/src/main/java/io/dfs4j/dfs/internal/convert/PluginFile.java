package io.dfs4j.dfs.internal.convert;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A classic MIKE 21 result in read mode, with derived items after its own. It has its own cursor, to reach them. */
final class PluginFile extends ItemView {
    private final IDfsFile file;
    private final List<IDfsDynamicItemInfo> items;
    private final AtomicLong cursor = new AtomicLong();

    private PluginFile(IDfsFile file, FlowField field, IDfsParameters parameters) {
        super(file);
        this.file = file;
        List<IDfsDynamicItemInfo> all = new ArrayList<>(file.getItemInfo());
        for (FlowField.Derived what : FlowField.Derived.values()) {
            PluginItem item = new PluginItem(file, field, what, all.size() + 1, parameters.getUbgSettings());
            if (parameters.isUbgConversion()) {
                item.setUnitConversion(UnitConversionType.UBG_CONVERSION, EumUnit.UNIT_UNDEFINED);
            }
            all.add(item);
        }
        items = List.copyOf(all);
    }

    /** A writable file gets no items: a loop that writes each item in turn would lose its place. */
    static IDfsFile offer(IDfsFile file, IDfsParameters parameters) {
        FlowField field = file.getFileMode() == DfsFileMode.READ ? FlowField.of(file) : null;
        return field == null ? file : new PluginFile(file, field, parameters);
    }

    @Override
    public long cursor() {
        return cursor.getOpaque();
    }

    @Override
    public List<IDfsDynamicItemInfo> getItemInfo() {
        return items;
    }

    private int stepCount() {
        return getFileInfo().getTimeAxis().getNumberOfTimeSteps();
    }

    private long recordIndex(int itemNumber, int step) {
        return (long) step * items.size() + itemNumber - 1;
    }

    @Override
    public <T> @Nullable IDfsItemData<T> readItemTimeStepNext() {
        long record = cursor();
        if (record / items.size() >= stepCount()) {
            file.findTimeStep(stepCount());
            return file.readItemTimeStepNext(); // It knows whether this is a sound end.
        }
        return readItemTimeStep((int) (record % items.size()) + 1, (int) (record / items.size()));
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(int itemNumber, int timestepIndex) {
        return readItemTimeStep(item(itemNumber).<T>createEmptyItemData(), timestepIndex);
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(IDfsItemData<T> itemData, int timestepIndex) {
        IDfsDynamicItemInfo item = item(itemData.getItemNumber());
        requireFit(item, itemData.getData());
        long next = recordIndex(item.getItemNumber(), timestepIndex) + 1;
        try {
            if (item instanceof PluginItem derived) {
                derived.read(timestepIndex, (float[]) itemData.getData());
                itemData.setTime(file.readTime(timestepIndex));
                itemData.setTimeStepIndex(timestepIndex);
            } else {
                file.readItemTimeStep(itemData, timestepIndex);
            }
        } catch (DfsException e) {
            // As in the file itself, the cursor passes a corrupt record and stays at a missing one.
            if (timestepIndex < file.countTimeStepsOnDisk()) {
                cursor.setOpaque(next);
            }
            throw e;
        }
        cursor.setOpaque(next);
        return itemData;
    }

    @Override
    public double[][] readTimeSeries(int itemNumber, int[] valueIndices, int firstStep, int stepCount) {
        return item(itemNumber) instanceof PluginItem derived
                ? derived.readSeries(valueIndices, firstStep, stepCount)
                : file.readTimeSeries(itemNumber, valueIndices, firstStep, stepCount);
    }

    @Override
    public void findItem(int itemNumber, int timestepIndex) {
        file.findItem(item(itemNumber) instanceof PluginItem ? 2 : itemNumber, timestepIndex); // It checks the step.
        cursor.setOpaque(recordIndex(itemNumber, timestepIndex));
    }

    @Override
    public void reset() {
        file.reset();
        cursor.setOpaque(0);
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItemNext() {
        cursor.setOpaque(0);
        return file.readStaticItemNext();
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItem(int staticItemNo) {
        IDfsStaticItem item = file.readStaticItem(staticItemNo);
        cursor.setOpaque(0);
        return item;
    }
}
