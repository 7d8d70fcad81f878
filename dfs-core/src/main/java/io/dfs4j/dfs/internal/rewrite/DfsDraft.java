package io.dfs4j.dfs.internal.rewrite;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.text.CodePages;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.StatType;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The header and static items of an output: those of a source file, but for what is set here. */
public final class DfsDraft {
    private final @Nullable IDfsFileInfo source;

    public List<? extends IDfsDynamicItemInfo> items = List.of();
    public IDfsTemporalAxis timeAxis;
    public StatType statistics = StatType.NO_STAT;
    public int dataType;
    public Charset charset = CodePages.WINDOWS_1252;
    public IDfsProjection projection = StoredProjection.undefined();
    public List<IDfsCustomBlock> blocks = List.of();
    public @Nullable EncodeKey keys;
    /** Gives the static items by number, and null after the last. */
    public IntFunction<@Nullable IDfsStaticItem> statics = number -> null;

    /** For a file that stems from none. */
    public DfsDraft(IDfsTemporalAxis timeAxis) {
        source = null;
        this.timeAxis = timeAxis;
    }

    public DfsDraft(IDfsFile file) {
        source = file.getFileInfo();
        items = file.getItemInfo();
        timeAxis = source.getTimeAxis();
        statistics = source.getStatsType();
        dataType = source.getDataType();
        charset = source.getCharset();
        projection = source.getProjection();
        blocks = source.getCustomBlocks();
        keys = source.getEncodeKey();
        statics = file::readStaticItem;
    }

    /** Warns if an output will lack steps that its source has on disk. */
    public static void noteUncountedSteps(IDfsFile file) {
        int uncounted =
                file.countTimeStepsOnDisk() - file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
        if (uncounted > 0) {
            LoggerFactory.getLogger("io.dfs4j.dfs")
                    .warn(
                            "{}: {} steps that the header does not count are left out; repair saves them",
                            file.getFileInfo().getFileName(),
                            uncounted);
        }
    }

    /** Not by {@code setFromFileInfo}, whose custom blocks and compression cannot be taken back. */
    public IDfsFile create(Path path) {
        try (DfsBuilder builder = DfsBuilder.create("", "dfs4j", 1)) {
            builder.setCharset(charset);
            if (source != null) {
                builder.setFileTitle(source.getFileTitle());
                builder.setApplicationTitle(source.getApplicationTitle());
                builder.setApplicationVersionNo(source.getApplicationVersion());
                builder.setDeleteValueFloat(source.getDeleteValueFloat());
                builder.setDeleteValueDouble(source.getDeleteValueDouble());
                builder.setDeleteValueByte(source.getDeleteValueByte());
                builder.setDeleteValueInt(source.getDeleteValueInt());
                builder.setDeleteValueUnsignedInt(source.getDeleteValueUnsignedInt());
            }
            builder.setDataType(dataType);
            builder.setItemStatisticsType(statistics);
            builder.setGeographicalProjection(projection);
            builder.setTemporalAxis(timeAxis);
            items.forEach(builder::addDynamicItem);
            blocks.forEach(builder::addCustomBlock);
            if (keys != null) {
                builder.setEncodingKey(keys.xKey(), keys.yKey(), keys.zKey());
            }
            builder.createFile(path);
            IDfsStaticItem item;
            for (int number = 1; (item = statics.apply(number)) != null; number++) {
                builder.addStaticItem(item);
            }
            return builder.getFile();
        }
    }
}
