package io.dfs4j.dfs.internal.header;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.codec.CompressionKeys;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.FileType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.StatType;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The header as users see it. */
public final class FileInfo implements IDfsFileInfo {
    private final String name;
    private final FileHeader header;
    private final CallerTimeAxis timeline;
    private final @Nullable CompressionKeys compression;
    private final Runnable beforeEdit;
    private final Consumer<DfsSimpleType> deleteValuesChanged;
    private final List<IDfsCustomBlock> customBlocks;
    private final StoredProjection projection;

    public FileInfo(
            String name,
            FileHeader header,
            CallerTimeAxis timeline,
            @Nullable CompressionKeys compression,
            Runnable beforeEdit,
            Consumer<DfsSimpleType> deleteValuesChanged) {
        this.name = name;
        this.header = header;
        this.timeline = timeline;
        this.compression = compression;
        this.beforeEdit = beforeEdit;
        this.deleteValuesChanged = deleteValuesChanged;
        this.customBlocks = header.customBlocks();
        this.projection = header.projection();
    }

    private FileHeader edit() {
        beforeEdit.run();
        return header;
    }

    private void setDeleteValue(DfsSimpleType type, double value) {
        if (edit().setDeleteValue(type, value)) {
            deleteValuesChanged.accept(type);
        }
    }

    @Override
    public String getFileName() {
        return name;
    }

    @Override
    public String getFileTitle() {
        return header.title();
    }

    @Override
    public void setFileTitle(String fileTitle) {
        edit().setTitle(fileTitle);
    }

    @Override
    public String getApplicationTitle() {
        return header.application();
    }

    @Override
    public void setApplicationTitle(String applicationTitle) {
        edit().setApplication(applicationTitle);
    }

    @Override
    public int getApplicationVersion() {
        return header.applicationVersion();
    }

    @Override
    public void setApplicationVersion(int applicationVersion) {
        edit().setApplicationVersion(applicationVersion);
    }

    @Override
    public int getDataType() {
        return header.dataType();
    }

    @Override
    public void setDataType(int dataType) {
        edit().setDataType(dataType);
    }

    @Override
    public FileType getFileType() {
        return getTimeAxis().isEquidistant()
                ? FileType.EQTIME_FIXEDSPACE_ALLITEMS
                : FileType.NEQTIME_FIXEDSPACE_ALLITEMS;
    }

    @Override
    public StatType getStatsType() {
        return header.hasValueStatistics() ? StatType.REGULAR_STAT : StatType.NO_STAT;
    }

    @Override
    public float getDeleteValueFloat() {
        return (float) header.deleteValue(DfsSimpleType.FLOAT);
    }

    @Override
    public void setDeleteValueFloat(float deleteValue) {
        setDeleteValue(DfsSimpleType.FLOAT, deleteValue);
    }

    @Override
    public double getDeleteValueDouble() {
        return header.deleteValue(DfsSimpleType.DOUBLE);
    }

    @Override
    public void setDeleteValueDouble(double deleteValue) {
        setDeleteValue(DfsSimpleType.DOUBLE, deleteValue);
    }

    @Override
    public byte getDeleteValueByte() {
        return (byte) header.deleteValue(DfsSimpleType.BYTE);
    }

    @Override
    public void setDeleteValueByte(byte deleteValue) {
        setDeleteValue(DfsSimpleType.BYTE, deleteValue);
    }

    @Override
    public int getDeleteValueInt() {
        return (int) header.deleteValue(DfsSimpleType.INT);
    }

    @Override
    public void setDeleteValueInt(int deleteValue) {
        setDeleteValue(DfsSimpleType.INT, deleteValue);
    }

    @Override
    public int getDeleteValueUnsignedInt() {
        return (int) (long) header.deleteValue(DfsSimpleType.UINT);
    }

    @Override
    public void setDeleteValueUnsignedInt(int deleteValue) {
        setDeleteValue(DfsSimpleType.UINT, (double) Integer.toUnsignedLong(deleteValue));
    }

    @Override
    public IDfsProjection getProjection() {
        return projection;
    }

    @Override
    public void setProjection(IDfsProjection source) {
        beforeEdit.run();
        projection.setWKTString(source.getWKTString());
        projection.setLongitude(source.getLongitude());
        projection.setLatitude(source.getLatitude());
        projection.setOrientation(source.getOrientation());
    }

    @Override
    public IDfsTemporalAxis getTimeAxis() {
        return timeline.axis();
    }

    @Override
    public void setTimeAxis(IDfsTemporalAxis timeAxis) {
        beforeEdit.run();
        timeline.setAxis(timeAxis);
    }

    @Override
    public List<IDfsCustomBlock> getCustomBlocks() {
        return customBlocks;
    }

    @Override
    public boolean isFileCompressed() {
        return compression != null;
    }

    @Override
    public @Nullable EncodeKey getEncodeKey() {
        return compression == null ? null : compression.key();
    }

    @Override
    public Charset getCharset() {
        return header.charset();
    }
}
