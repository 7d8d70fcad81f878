package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.StatType;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The header and static items of an output: those of a source file, but for what an operation sets. */
final class Draft {
    private final IDfsFile source;

    List<? extends IDfsDynamicItemInfo> items;
    IDfsTemporalAxis timeAxis;
    StatType statistics;

    @Nullable
    EncodeKey keys;

    /** Gives the static items by number, and null after the last. */
    IntFunction<@Nullable IDfsStaticItem> statics;

    /** False for series that are taken out of their grid or mesh, which need nothing that describes it. */
    boolean spatial = true;

    Draft(IDfsFile source) {
        this.source = source;
        items = source.getItemInfo();
        timeAxis = source.getFileInfo().getTimeAxis();
        statistics = source.getFileInfo().getStatsType();
        keys = source.getFileInfo().getEncodeKey();
        statics = source::readStaticItem;
    }

    /** Not by {@code setFromFileInfo}, whose custom blocks and compression cannot be taken back. */
    IDfsFile create(Path path) {
        IDfsFileInfo info = source.getFileInfo();
        try (DfsBuilder builder =
                DfsBuilder.create(info.getFileTitle(), info.getApplicationTitle(), info.getApplicationVersion())) {
            builder.setCharset(info.getCharset());
            builder.setDataType(spatial ? info.getDataType() : 0);
            builder.setItemStatisticsType(statistics);
            builder.setDeleteValueFloat(info.getDeleteValueFloat());
            builder.setDeleteValueDouble(info.getDeleteValueDouble());
            builder.setDeleteValueByte(info.getDeleteValueByte());
            builder.setDeleteValueInt(info.getDeleteValueInt());
            builder.setDeleteValueUnsignedInt(info.getDeleteValueUnsignedInt());
            builder.setGeographicalProjection(info.getProjection());
            builder.setTemporalAxis(timeAxis);
            items.forEach(builder::addDynamicItem);
            if (spatial) {
                info.getCustomBlocks().forEach(builder::addCustomBlock);
                if (keys != null) {
                    builder.setEncodingKey(keys.xKey(), keys.yKey(), keys.zKey());
                }
            }
            builder.createFile(path);
            IDfsStaticItem item;
            for (int number = 1; spatial && (item = statics.apply(number)) != null; number++) {
                builder.addStaticItem(item);
            }
            return builder.getFile();
        }
    }
}
