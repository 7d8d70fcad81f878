package io.dfs4j.projections;

import io.dfs4j.dfs.DfsAbstractItemBuilder;
import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsDynamicItemBuilder;
import io.dfs4j.dfs.DfsStaticItemBuilder;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.IDfs2File;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.ops.OutputFile;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** Writes a copy of a dfs2 file on another grid. */
record ResampledFile(
        IDfs2File source,
        IDfsProjection projection,
        IDfsSpatialAxis axis,
        BiFunction<IDfsItemInfo, Object, Object> resample) {

    /** The target appears only when it is whole, so a failure leaves an earlier file of that name as it was. */
    void writeTo(Path target) {
        try {
            boolean replacing = Files.exists(target);
            if (replacing && isSource(target)) {
                throw new DfsException("Cannot write " + target + ": it is the file that is being reprojected");
            }
            // A move would replace a read-only file, a link or an empty folder without complaint.
            if (replacing && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw new DfsException("Cannot write " + target + ": it is read-only, or not a regular file");
            }
            try (OutputFile output = OutputFile.create(target, List.of(), true)) {
                write(output.getTemporaryPath());
                output.commit();
            }
        } catch (IOException e) {
            throw new DfsException("Cannot write " + target + ": " + e, e);
        }
    }

    private boolean isSource(Path target) throws IOException {
        try {
            Path named = target.getFileSystem().getPath(source.getFileInfo().getFileName());
            return Files.exists(named) && Files.isSameFile(named, target);
        } catch (InvalidPathException noFileHasThatName) {
            // The name that a stream goes by is no path on Windows.
            return false;
        }
    }

    private void write(Path path) {
        try (DfsBuilder builder = new DfsBuilder()) {
            copyHeader(builder);
            for (IDfsDynamicItemInfo item : source.getItemInfo()) {
                DfsDynamicItemBuilder copy = builder.createDynamicItemBuilder();
                describe(copy, item);
                copy.setValueType(item.getValueType());
                item.getAssociatedStaticItemNumbers().forEach(copy::setAssociatedStaticItem);
                builder.addDynamicItem(copy.getDynamicItemInfo());
            }
            builder.createFile(path);
            copyStaticItems(builder);
            try (IDfsFile file = builder.getFile()) {
                int steps = source.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
                for (int step = 0; step < steps; step++) {
                    for (IDfsDynamicItemInfo item : source.getItemInfo()) {
                        IDfsItemData<?> data = source.readItemTimeStep(item.getItemNumber(), step);
                        file.writeItemTimeStepNext(data.getTime(), resample.apply(item, data.getData()));
                    }
                }
            }
        }
    }

    /** Not {@code setFromFileInfo}, which would keep the compression keys and the orientation of the old grid. */
    private void copyHeader(DfsBuilder builder) {
        IDfsFileInfo info = source.getFileInfo();
        builder.setCharset(info.getCharset());
        builder.setFileTitle(info.getFileTitle());
        builder.setApplicationTitle(info.getApplicationTitle());
        builder.setApplicationVersionNo(info.getApplicationVersion());
        builder.setDataType(info.getDataType());
        builder.setItemStatisticsType(info.getStatsType());
        builder.setDeleteValueFloat(info.getDeleteValueFloat());
        builder.setDeleteValueDouble(info.getDeleteValueDouble());
        builder.setDeleteValueByte(info.getDeleteValueByte());
        builder.setDeleteValueInt(info.getDeleteValueInt());
        builder.setDeleteValueUnsignedInt(info.getDeleteValueUnsignedInt());
        builder.setGeographicalProjection(projection);
        builder.setTemporalAxis(info.getTimeAxis());
        for (IDfsCustomBlock block : info.getCustomBlocks()) {
            DfsSimpleType type = block.getSimpleType();
            Object values = block.copyValues();
            // MIKE 21 keeps a second copy of the orientation here.
            if (block.getName().equals("M21_Misc") && type.isFloatingPoint() && Array.getLength(values) > 0) {
                type.setDouble(values, 0, projection.getOrientation());
            }
            builder.addCustomBlock(block.getName(), type, values);
        }
    }

    private void copyStaticItems(DfsBuilder builder) {
        GridAxis grid = GridAxis.of(source.getSpatialAxis());
        IDfsStaticItem item;
        for (int number = 1; (item = source.readStaticItem(number)) != null; number++) {
            if (item.getSpatialAxis() instanceof IDfsAxisEqD2 own
                    && own.getXCount() == grid.xCount()
                    && own.getYCount() == grid.yCount()) {
                DfsStaticItemBuilder copy = builder.createStaticItemBuilder();
                describe(copy, item);
                copy.setData(resample.apply(item, item.getData()));
                builder.addStaticItem(copy.getStaticItem());
            } else {
                builder.addStaticItem(item);
            }
        }
    }

    private void describe(DfsAbstractItemBuilder copy, IDfsItemInfo item) {
        copy.set(item.getName(), item.getQuantity(), item.getDataType());
        copy.setAxis(axis);
        // Values that were converted when read must be converted back when written.
        copy.setUnitConversion(item.getConversionType(), item.getConversionUnit());
    }
}
