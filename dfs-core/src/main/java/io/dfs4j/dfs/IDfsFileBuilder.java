package io.dfs4j.dfs;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumQuantity;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * Builds a DFS file of any kind, in two stages.
 *
 * <ol>
 *   <li>Describe the header. It needs a data type tag, a projection, a temporal axis and at least one dynamic item.
 *       Then call {@link #createFile(Path)} or {@code createStream}.
 *   <li>Add any static items. Then call {@link #getFile}, and write the time steps to the file that it returns.
 * </ol>
 *
 * <p>A builder copies what it is given, and takes any part of an open file as it is. A call in the wrong stage is an
 * {@link IllegalStateException}. Closing the builder matters only if {@code getFile} may not be reached.
 */
public interface IDfsFileBuilder extends AutoCloseable {
    /**
     * Takes the whole header of another file but its items: titles, encoding, data type tag, kind of statistics, delete
     * values, projection, temporal axis and any compression. Its custom blocks are added. A setter called later wins.
     */
    default void setFromFileInfo(IDfsFileInfo fileInfo) {
        setCharset(fileInfo.getCharset());
        setFileTitle(fileInfo.getFileTitle());
        setApplicationTitle(fileInfo.getApplicationTitle());
        setApplicationVersionNo(fileInfo.getApplicationVersion());
        setDataType(fileInfo.getDataType());
        setItemStatisticsType(fileInfo.getStatsType());
        setDeleteValueFloat(fileInfo.getDeleteValueFloat());
        setDeleteValueDouble(fileInfo.getDeleteValueDouble());
        setDeleteValueByte(fileInfo.getDeleteValueByte());
        setDeleteValueInt(fileInfo.getDeleteValueInt());
        setDeleteValueUnsignedInt(fileInfo.getDeleteValueUnsignedInt());
        setGeographicalProjection(fileInfo.getProjection());
        setTemporalAxis(fileInfo.getTimeAxis());
        fileInfo.getCustomBlocks().forEach(this::addCustomBlock);
        EncodeKey key = fileInfo.getEncodeKey();
        if (key != null) {
            setEncodingKey(key.xKey(), key.yKey(), key.zKey());
        }
    }

    /** Gives the file a title, which is not its name. */
    void setFileTitle(String fileTitle);

    /** Names the program that writes the file. */
    void setApplicationTitle(String applicationTitle);

    /** Records the version of the program that writes the file. */
    void setApplicationVersionNo(int applicationVersionNo);

    /** Chooses the statistics to keep; {@link StatType#NO_STAT} unless set. An output stream gets none. */
    void setItemStatisticsType(StatType statType);

    /** Tags the file for MIKE tools; 0 is general data. */
    void setDataType(int dataType);

    /** Chooses the encoding of titles and names; Windows-1252 unless set. The file does not record it. */
    void setCharset(Charset charset);

    /** {@return what marks a missing float; -1e-35 unless set} */
    float getDeleteValueFloat();

    /** Chooses what marks a missing float. */
    void setDeleteValueFloat(float deleteValue);

    /** {@return what marks a missing double; -1e-255 unless set} */
    double getDeleteValueDouble();

    /** Chooses what marks a missing double. */
    void setDeleteValueDouble(double deleteValue);

    /** {@return what marks a missing byte; 0 unless set} */
    byte getDeleteValueByte();

    /** Chooses what marks a missing byte. */
    void setDeleteValueByte(byte deleteValue);

    /** {@return what marks a missing int; 2147483647 unless set} */
    int getDeleteValueInt();

    /** Chooses what marks a missing int. */
    void setDeleteValueInt(int deleteValue);

    /** {@return the bits of what marks a missing unsigned int; 2147483647 unless set} */
    int getDeleteValueUnsignedInt();

    /** Chooses what marks a missing unsigned int, by its bits. */
    void setDeleteValueUnsignedInt(int deleteValue);

    /** Says where the file lies. An undefined projection is allowed. */
    void setGeographicalProjection(IDfsProjection projection);

    /** Says when the steps lie. Of another file's axis, only the definition is taken and not its steps. */
    void setTemporalAxis(IDfsTemporalAxis temporalAxis);

    /** Announces the number of steps, which an output stream needs first. Any other file counts its own. */
    void setNumberOfTimeSteps(int numberOfTimeSteps);

    /** Announces the first time and the span of a non-equidistant axis, in its unit, for an output stream. */
    void setTimeInfo(double firstTime, double timeSpan);

    /** {@return a builder for one dynamic item, whose result goes to {@link #addDynamicItem}} */
    DfsDynamicItemBuilder createDynamicItemBuilder();

    /** Adds the next item. A unit conversion on it carries over, so its values are written as they were read. */
    void addDynamicItem(IDfsDynamicItemInfo itemInfo);

    /**
     * Adds the next item, with one value at each step, as in a dfs0. Any other axis needs {@link
     * #createDynamicItemBuilder}.
     *
     * @throws DfsException if the unit does not fit the EUM type
     */
    default void addDynamicItem(String name, EumQuantity quantity, DfsSimpleType dataType, DataValueType valueType) {
        DfsDynamicItemBuilder item = createDynamicItemBuilder();
        item.set(name, quantity, dataType);
        item.setValueType(valueType);
        item.setAxis(DetachedItems.pointAxis());
        addDynamicItem(item.getDynamicItemInfo());
    }

    /** Adds a custom block. */
    void addCustomBlock(IDfsCustomBlock customBlock);

    /** Adds a custom block with the values of a primitive array, whole numbers being signed. */
    default void addCustomBlock(String name, Object data) {
        addCustomBlock(name, DfsSimpleType.of(data), data);
    }

    /** The same as {@link #addCustomBlock(String, Object)}, for floats. */
    default void addCustomBlock(String name, float[] data) {
        addCustomBlock(name, (Object) data);
    }

    /** The same as {@link #addCustomBlock(String, Object)}, for doubles. */
    default void addCustomBlock(String name, double[] data) {
        addCustomBlock(name, (Object) data);
    }

    /** The same as {@link #addCustomBlock(String, Object)}, for bytes. */
    default void addCustomBlock(String name, byte[] data) {
        addCustomBlock(name, (Object) data);
    }

    /** The same as {@link #addCustomBlock(String, Object)}, for ints. */
    default void addCustomBlock(String name, int[] data) {
        addCustomBlock(name, (Object) data);
    }

    /** The same as {@link #addCustomBlock(String, Object)}, for shorts. */
    default void addCustomBlock(String name, short[] data) {
        addCustomBlock(name, (Object) data);
    }

    /** Adds a custom block of a given type, which is how to get an unsigned one. */
    void addCustomBlock(String name, DfsSimpleType type, Object data);

    /**
     * Compresses the file, so that it stores only the given cells of each record; all others read as delete values.
     * All dynamic items must be float and share one spatial axis.
     *
     * @param xKey the column of each stored cell, from 0
     * @param yKey the row of each stored cell; zeros for a line
     * @param zKey the layer of each stored cell; zeros for a line or a grid
     */
    void setEncodingKey(int[] xKey, int[] yKey, int[] zKey);

    /** {@return every reason why the file cannot be created yet; empty if it can} */
    List<String> validate();

    /**
     * Writes the header to a file, replacing any that is there, and starts the second stage.
     *
     * @throws DfsException listing what {@link #validate} finds, in which case no file is touched
     */
    void createFile(Path path);

    /** The same as {@link #createFile(Path)}, on the default file system. */
    default void createFile(String fileName) {
        createFile(PathStorage.path(fileName));
    }

    /**
     * Like {@link #createFile(Path)}, but replaces the content of a channel, which is closed with the file. One that
     * writes only at its end, as with {@code APPEND}, is refused and keeps its content.
     */
    void createStream(SeekableByteChannel channel);

    /**
     * Like {@link #createFile(Path)}, but writes each byte once and in order. It needs {@link #setNumberOfTimeSteps}
     * first, and the statistics stay unset. The stream is closed with the file.
     */
    void createStream(OutputStream stream);

    /** {@return a builder for one static item, whose result goes to {@link #addStaticItem(IDfsStaticItem)}} */
    DfsStaticItemBuilder createStaticItemBuilder();

    /** {@return the next static item, which this call writes, as an item of the new file} */
    IDfsStaticItem addStaticItem(IDfsStaticItem staticItem);

    /** {@return the next static item, written from a primitive array, with no quantity and a dummy axis} */
    default IDfsStaticItem addStaticItem(String name, Object data) {
        return addStaticItem(name, EumQuantity.UNDEFINED, data);
    }

    /** {@return the same as {@link #addStaticItem(String, Object)}, for floats} */
    default IDfsStaticItem addStaticItem(String name, float[] data) {
        return addStaticItem(name, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, Object)}, for doubles} */
    default IDfsStaticItem addStaticItem(String name, double[] data) {
        return addStaticItem(name, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, Object)}, for bytes} */
    default IDfsStaticItem addStaticItem(String name, byte[] data) {
        return addStaticItem(name, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, Object)}, for ints} */
    default IDfsStaticItem addStaticItem(String name, int[] data) {
        return addStaticItem(name, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, Object)}, for shorts} */
    default IDfsStaticItem addStaticItem(String name, short[] data) {
        return addStaticItem(name, (Object) data);
    }

    /** {@return the next static item, written from a primitive array, with a dummy axis} */
    default IDfsStaticItem addStaticItem(String name, EumQuantity quantity, Object data) {
        return addStaticItem(name, quantity, DfsSimpleType.of(data), data);
    }

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for floats} */
    default IDfsStaticItem addStaticItem(String name, EumQuantity quantity, float[] data) {
        return addStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for doubles} */
    default IDfsStaticItem addStaticItem(String name, EumQuantity quantity, double[] data) {
        return addStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for bytes} */
    default IDfsStaticItem addStaticItem(String name, EumQuantity quantity, byte[] data) {
        return addStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for ints} */
    default IDfsStaticItem addStaticItem(String name, EumQuantity quantity, int[] data) {
        return addStaticItem(name, quantity, (Object) data);
    }

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for shorts} */
    default IDfsStaticItem addStaticItem(String name, EumQuantity quantity, short[] data) {
        return addStaticItem(name, quantity, (Object) data);
    }

    /** {@return the next static item, of a given type, which is how to get an unsigned one, with a dummy axis} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, DfsSimpleType type, Object data);

    /** {@return the new file in append mode, for the caller to write and close} The builder is then used up. */
    DfsFile getFile();

    /** Closes a file that was created but not handed over by {@link #getFile}, and otherwise does nothing. */
    @Override
    void close();
}
