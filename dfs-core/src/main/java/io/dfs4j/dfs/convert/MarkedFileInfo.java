package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.FileType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.StatType;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A header that reports other float and double delete values than it stores. Every edit goes to the stored one. */
record MarkedFileInfo(IDfsFileInfo header, double deleteValueDouble, float deleteValueFloat) implements IDfsFileInfo {
    @Override
    public String getFileName() {
        return header.getFileName();
    }

    @Override
    public String getFileTitle() {
        return header.getFileTitle();
    }

    @Override
    public void setFileTitle(String fileTitle) {
        header.setFileTitle(fileTitle);
    }

    @Override
    public String getApplicationTitle() {
        return header.getApplicationTitle();
    }

    @Override
    public void setApplicationTitle(String applicationTitle) {
        header.setApplicationTitle(applicationTitle);
    }

    @Override
    public int getApplicationVersion() {
        return header.getApplicationVersion();
    }

    @Override
    public void setApplicationVersion(int applicationVersion) {
        header.setApplicationVersion(applicationVersion);
    }

    @Override
    public int getDataType() {
        return header.getDataType();
    }

    @Override
    public void setDataType(int dataType) {
        header.setDataType(dataType);
    }

    @Override
    public FileType getFileType() {
        return header.getFileType();
    }

    @Override
    public StatType getStatsType() {
        return header.getStatsType();
    }

    @Override
    public float getDeleteValueFloat() {
        return deleteValueFloat;
    }

    @Override
    public void setDeleteValueFloat(float deleteValue) {
        header.setDeleteValueFloat(deleteValue);
    }

    @Override
    public double getDeleteValueDouble() {
        return deleteValueDouble;
    }

    @Override
    public void setDeleteValueDouble(double deleteValue) {
        header.setDeleteValueDouble(deleteValue);
    }

    @Override
    public byte getDeleteValueByte() {
        return header.getDeleteValueByte();
    }

    @Override
    public void setDeleteValueByte(byte deleteValue) {
        header.setDeleteValueByte(deleteValue);
    }

    @Override
    public int getDeleteValueInt() {
        return header.getDeleteValueInt();
    }

    @Override
    public void setDeleteValueInt(int deleteValue) {
        header.setDeleteValueInt(deleteValue);
    }

    @Override
    public int getDeleteValueUnsignedInt() {
        return header.getDeleteValueUnsignedInt();
    }

    @Override
    public void setDeleteValueUnsignedInt(int deleteValue) {
        header.setDeleteValueUnsignedInt(deleteValue);
    }

    @Override
    public IDfsProjection getProjection() {
        return header.getProjection();
    }

    @Override
    public void setProjection(IDfsProjection projection) {
        header.setProjection(projection);
    }

    @Override
    public IDfsTemporalAxis getTimeAxis() {
        return header.getTimeAxis();
    }

    @Override
    public void setTimeAxis(IDfsTemporalAxis timeAxis) {
        header.setTimeAxis(timeAxis);
    }

    @Override
    public List<IDfsCustomBlock> getCustomBlocks() {
        return header.getCustomBlocks();
    }

    @Override
    public boolean isFileCompressed() {
        return header.isFileCompressed();
    }

    @Override
    public @Nullable EncodeKey getEncodeKey() {
        return header.getEncodeKey();
    }

    @Override
    public Charset getCharset() {
        return header.getCharset();
    }
}
