package io.dfs4j.dfs.internal.header;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.codec.CompressionKeys;
import io.dfs4j.dfs.internal.codec.CustomBlock;
import io.dfs4j.dfs.internal.codec.DfsLimits;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.HeaderText;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.codec.StoredTimeAxis;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.items.DynamicItem;
import io.dfs4j.dfs.internal.items.ItemInfo;
import io.dfs4j.dfs.internal.statistics.ValueSums;
import io.dfs4j.dfs.internal.text.CodePages;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.StatType;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that goes into the header of a new file. It keeps copies of what it is given. */
public final class FileSpec {
    public String title = "";
    public String application = "";
    public int applicationVersion;
    public StatType statistics = StatType.NO_STAT;
    public Charset charset = CodePages.WINDOWS_1252;
    public @Nullable Integer dataType;
    /** For an output stream: the steps, the first time and the span to announce. */
    public @Nullable Integer stepCount;

    public double firstTime;
    public double timeSpan;

    private final Map<DfsSimpleType, Double> deleteValues = new EnumMap<>(DfsSimpleType.class);
    private final List<DynamicItem> items = new ArrayList<>();
    private final List<String> itemProblems = new ArrayList<>();
    private final List<IDfsCustomBlock> customBlocks = new ArrayList<>();
    private @Nullable StoredProjection projection;
    private @Nullable StoredTimeAxis time;
    private int @Nullable [][] keys;

    public double deleteValue(DfsSimpleType type) {
        return deleteValues.getOrDefault(type, FileHeader.defaultDeleteValue(type));
    }

    /** The value is widened to double, an unsigned one as unsigned. */
    public void setDeleteValue(DfsSimpleType type, double value) {
        deleteValues.put(type, value);
    }

    public void setCharset(Charset codePage) {
        charset = CodePages.require(codePage);
    }

    public void setProjection(IDfsProjection source) {
        projection = StoredProjection.copyOf(source);
    }

    /** Only the definition is taken, not the steps of the file that the axis may belong to. */
    public void setTimeAxis(IDfsTemporalAxis axis) {
        time = StoredTimeAxis.of(axis);
    }

    public void setKeys(int[] x, int[] y, int[] z) {
        keys = new int[][] {x.clone(), y.clone(), z.clone()};
    }

    public void addCustomBlock(String name, DfsSimpleType type, Object values) {
        customBlocks.add(CustomBlock.copyOf(name, type, values));
    }

    /** Takes an item as it is, whatever its quantity. */
    public void addItem(IDfsDynamicItemInfo item) {
        String problem = DetachedItems.axisProblem(item.getSpatialAxis());
        if (problem == null) {
            items.add(DetachedItems.copyOf(item));
        } else {
            itemProblems.add("Dynamic item \"" + item.getName() + "\": " + problem);
        }
    }

    /** Every reason why no file can be made of this. */
    public List<String> validate() {
        List<String> problems = new ArrayList<>();
        if (dataType == null) {
            problems.add("The data type tag is not set");
        }
        if (projection == null) {
            problems.add("The projection is not set; an undefined one is allowed");
        }
        if (time == null) {
            problems.add("The temporal axis is not set");
        } else {
            Optional.ofNullable(time.problem()).ifPresent(problems::add);
        }
        if (statistics == StatType.UNDEFINED) {
            problems.add("The statistics type is undefined");
        }
        problems.addAll(itemProblems);
        if ((items.isEmpty() && itemProblems.isEmpty()) || items.size() > DfsLimits.DYNAMIC_ITEMS) {
            problems.add(
                    "A file needs from 1 to " + DfsLimits.DYNAMIC_ITEMS + " dynamic items, but has " + items.size());
        }
        checkText("The file title", title, problems);
        checkText("The application title", application, problems);
        checkText("The projection", projection == null ? "" : projection.getWKTString(), problems);
        for (DynamicItem item : items) {
            checkText("The item name", item.getName(), problems);
            if (hasValueStatistics() && item.getElementCount() > DfsLimits.ARRAY_LENGTH / (8 * ItemHeader.STATISTICS)) {
                problems.add("Dynamic item \"" + item.getName() + "\" has too many values for per-value statistics");
            }
        }
        if (customBlocks.size() > DfsLimits.CUSTOM_BLOCKS) {
            problems.add(
                    "A file can have " + DfsLimits.CUSTOM_BLOCKS + " custom blocks, but has " + customBlocks.size());
        }
        for (IDfsCustomBlock block : customBlocks) {
            checkText("The custom block name", block.getName(), problems);
            if (block.getCount() == 0) {
                problems.add("Custom block \"" + block.getName() + "\" has no values, which DHI's library cannot read");
            }
        }
        if (keys != null && !items.isEmpty()) {
            checkCompression(keys, problems);
        }
        return problems;
    }

    private void checkText(String what, String text, List<String> problems) {
        String problem = HeaderText.problem(text, charset);
        if (problem != null) {
            problems.add(what + " " + problem);
        }
    }

    private void checkCompression(int[][] cells, List<String> problems) {
        problems.addAll(CompressionKeys.problems(
                cells, items.stream().map(item -> item.header).toList()));
        IDfsSpatialAxis first = items.get(0).header.axis();
        for (int i = 1; i < items.size(); i++) {
            ItemHeader item = items.get(i).header;
            if (Arrays.equals(item.counts(), items.get(0).header.counts())
                    && !item.axis().axisEquals(first)) {
                problems.add("Compression needs the same spatial axis for all items, but that of item " + (i + 1)
                        + " differs from that of item 1");
            }
        }
    }

    private boolean hasValueStatistics() {
        return statistics != StatType.NO_STAT;
    }

    public long valueStatisticsBytes(boolean streamed) {
        return hasValueStatistics() && !streamed
                ? 8L
                        * ItemHeader.STATISTICS
                        * items.stream().mapToLong(DynamicItem::getElementCount).sum()
                : 0;
    }

    public int @Nullable [][] keys() {
        return keys;
    }

    public List<DynamicItem> items() {
        return items;
    }

    /** The header of a valid spec. One that is streamed announces its steps, and has no statistics. */
    public FileHeader toHeader(boolean streamed) {
        boolean perValue = hasValueStatistics() && !streamed;
        double unset = deleteValue(DfsSimpleType.DOUBLE);
        List<ItemHeader> headers = new ArrayList<>();
        for (DynamicItem item : items) {
            ItemHeader header = ItemInfo.headerOf(item, charset);
            header.setValueType(item.getValueType());
            Arrays.fill(header.statistics(), 0, 2, unset);
            if (perValue) {
                ValueSums.clear(header.addValueStatistics(), unset);
            }
            header.addAssociated(item.getAssociatedStaticItemNumbers());
            headers.add(header);
        }
        StoredTimeAxis axis = Objects.requireNonNull(time);
        if (streamed) {
            axis = axis.withSteps(Objects.requireNonNull(stepCount), firstTime, timeSpan);
        }
        FileHeader header = FileHeader.create(axis, headers, customBlocks, keys != null, perValue, charset);
        header.setTitle(title);
        header.setApplication(application);
        header.setApplicationVersion(applicationVersion);
        header.setDataType(Objects.requireNonNull(dataType));
        deleteValues.forEach(header::setDeleteValue);
        header.setProjection(Objects.requireNonNull(projection));
        return header;
    }
}
