package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The header of a file, but for its items. In edit and append mode, changes to it and to the objects that it returns
 * reach the disk at the next flush or close. In read mode they change nothing there.
 */
public interface IDfsFileInfo {
    /** {@return the path that the file was opened with, or a placeholder for a channel or stream} */
    String getFileName();

    /** {@return the title, which is often empty} */
    String getFileTitle();

    /** Gives the file a title of any length. */
    void setFileTitle(String fileTitle);

    /** {@return the name of the program that wrote the file} */
    String getApplicationTitle();

    /** Names the program that wrote the file. */
    void setApplicationTitle(String applicationTitle);

    /** {@return the version of the program that wrote the file} */
    int getApplicationVersion();

    /** Records the version of the program that wrote the file. */
    void setApplicationVersion(int applicationVersion);

    /** {@return the tag by which MIKE tools tell what the file is for; 0 is general data} */
    int getDataType();

    /** Tags the file for MIKE tools. */
    void setDataType(int dataType);

    /** {@return how the steps are laid out, which follows from the temporal axis} */
    FileType getFileType();

    /** {@return which statistics the header keeps} */
    StatType getStatsType();

    /** {@return what marks a missing value in float items} Compare with {@code ==}, as floats. */
    float getDeleteValueFloat();

    /** Changes the marker, and no data. The statistics are counted anew, from the records. */
    void setDeleteValueFloat(float deleteValue);

    /** {@return what marks a missing value in double items} */
    double getDeleteValueDouble();

    /** Changes the marker, and no data. The statistics are counted anew, from the records. */
    void setDeleteValueDouble(double deleteValue);

    /** {@return what marks a missing value in byte items} */
    byte getDeleteValueByte();

    /** Changes the marker, and no data. The statistics are counted anew, from the records. */
    void setDeleteValueByte(byte deleteValue);

    /** {@return what marks a missing value in int items} */
    int getDeleteValueInt();

    /** Changes the marker, and no data. The statistics are counted anew, from the records. */
    void setDeleteValueInt(int deleteValue);

    /** {@return the bits of what marks a missing value in unsigned int items} */
    int getDeleteValueUnsignedInt();

    /** Changes the marker, and no data. The statistics are counted anew, from the records. */
    void setDeleteValueUnsignedInt(int deleteValue);

    /**
     * {@return the delete value of a type, widened as its values are} The two short types have none, and give NaN,
     * which equals no value.
     */
    default double getDeleteValue(DfsSimpleType type) {
        return switch (type) {
            case FLOAT -> getDeleteValueFloat();
            case DOUBLE -> getDeleteValueDouble();
            case BYTE -> getDeleteValueByte();
            case INT -> getDeleteValueInt();
            case UINT -> (double) Integer.toUnsignedLong(getDeleteValueUnsignedInt());
            case SHORT, USHORT -> Double.NaN;
        };
    }

    /** {@return the projection, whose type is undefined if the file has none} */
    IDfsProjection getProjection();

    /** Copies in another projection, or an undefined one to remove it. No coordinate is converted. */
    void setProjection(IDfsProjection projection);

    /** {@return the temporal axis, which follows the file as steps are written} */
    IDfsTemporalAxis getTimeAxis();

    /**
     * Copies in another temporal axis, which {@link #getTimeAxis} then returns. The steps stay as they are stored, so
     * an equidistant axis cannot replace a non-equidistant one, nor the reverse.
     */
    void setTimeAxis(IDfsTemporalAxis timeAxis);

    /** {@return the custom blocks in file order, as a list that cannot be changed} */
    List<IDfsCustomBlock> getCustomBlocks();

    /** {@return whether only the cells of {@link #getEncodeKey} are stored} Reads and writes use full arrays. */
    boolean isFileCompressed();

    /** {@return a copy of the cells that a compressed file stores, or null if the file is not compressed} */
    @Nullable
    EncodeKey getEncodeKey();

    /** {@return the encoding of the header's text: Windows-1252, unless the parameters named another} */
    Charset getCharset();
}
