package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumQuantity;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a dfs1, dfs2 or dfs3 file, in two stages: the header up to {@code createFile}, and then any static items up
 * to {@code getFile}.
 *
 * <pre>{@code
 * DfsFactory factory = new DfsFactory();
 * Dfs2Builder builder = Dfs2Builder.create("Flood", "my tool", 1);
 * builder.setDataType(0);
 * builder.setGeographicalProjection(factory.createProjectionGeoOrigin("UTM-33", 12.4, 55.2, 0));
 * builder.setTemporalAxis(factory.createTemporalEqCalendarAxis(EumUnit.SEC, start, 0, 3600));
 * builder.setSpatialAxis(factory.createAxisEqD2(EumUnit.METER, 3, 0, 50, 2, 0, 50));
 * builder.addDynamicItem("Depth", depth, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
 * builder.createFile("flood.dfs2");
 * try (Dfs2File file = builder.getFile()) {
 *     file.writeItemTimeStepNext(0, new float[6]);
 * }
 * }</pre>
 *
 * <p>The calls of the first stage may come in any order. A builder copies what it is given, and is for one thread. A
 * call in the wrong stage is an {@link IllegalStateException}. Closing the builder matters only if {@code getFile} may
 * not be reached.
 */
public interface IDfs123Builder extends AutoCloseable {

    /** {@return the title, which is empty unless set} */
    String getFileTitle();

    /** Gives the file a title, which is not its name. */
    void setFileTitle(String fileTitle);

    /** {@return the name of the program that writes the file} */
    String getApplicationTitle();

    /** Names the program that writes the file. */
    void setApplicationTitle(String applicationTitle);

    /** {@return the version of the program that writes the file} */
    int getApplicationVersion();

    /** Records the version of the program that writes the file. */
    void setApplicationVersion(int applicationVersion);

    /** {@return the tag for MIKE tools, or 0 if none is set yet} */
    int getDataType();

    /** Tags the file for MIKE tools; 0 is general data. It must be set. */
    void setDataType(int dataType);

    /** {@return the marker of a missing float; -1e-35 unless set} */
    float getDeleteValueFloat();

    /** Chooses the marker of a missing float. */
    void setDeleteValueFloat(float deleteValue);

    /** {@return the marker of a missing double; -1e-255 unless set} */
    double getDeleteValueDouble();

    /** Chooses the marker of a missing double. */
    void setDeleteValueDouble(double deleteValue);

    /** {@return the marker of a missing byte; 0 unless set} */
    byte getDeleteValueByte();

    /** Chooses the marker of a missing byte. */
    void setDeleteValueByte(byte deleteValue);

    /** {@return the marker of a missing int; 2147483647 unless set} */
    int getDeleteValueInt();

    /** Chooses the marker of a missing int. */
    void setDeleteValueInt(int deleteValue);

    /** {@return the marker of a missing unsigned int, by its bits; 2147483647 unless set} */
    int getDeleteValueUnsignedInt();

    /** Chooses the marker of a missing unsigned int, by its bits. */
    void setDeleteValueUnsignedInt(int deleteValue);

    /** {@return the builder's own projection, which can be edited in the first stage, or null if none is set} */
    @Nullable
    IDfsProjection getProjection();

    /** Says where the file lies. It must be set, but may be undefined. */
    void setProjection(IDfsProjection projection);

    /** The same as {@link #setProjection}. */
    default void setGeographicalProjection(IDfsProjection projection) {
        setProjection(projection);
    }

    /** {@return the builder's own temporal axis, which can be edited in the first stage, or null if none is set} */
    @Nullable
    IDfsTemporalAxis getTemporalAxis();

    /** Says when the steps lie. It must be set. MIKE's editors may misread a non-equidistant axis in these files. */
    void setTemporalAxis(IDfsTemporalAxis temporalAxis);

    /** {@return the builder's own spatial axis, which can be edited in the first stage, or null if none is set} */
    @Nullable
    IDfsSpatialAxis getSpatialAxis();

    /**
     * Gives all dynamic items their axis. It must be set.
     *
     * @throws IllegalArgumentException if its dimension is not that of the builder
     */
    void setSpatialAxis(IDfsSpatialAxis spatialAxis);

    /** Chooses the statistics to keep; {@link StatType#NO_STAT} unless set. */
    void setItemStatisticsType(StatType statType);

    /** Chooses the code page of titles and names; Windows-1252 unless set. */
    void setCharset(Charset charset);

    /**
     * Stores only the cells {@code (xKey[i], yKey[i], zKey[i])} of each record, counted from 0; the others read as
     * delete values. Directions that the axis lacks take zeros. All dynamic items must be float.
     */
    void setEncodingKeys(int[] xKey, int[] yKey, int[] zKey);

    /** Announces the number of steps, for an output stream. Any other file counts its own. */
    void setNumberOfTimeSteps(int numberOfTimeSteps);

    /** Announces the first time and the span of a non-equidistant axis, for an output stream. */
    void setTimeInfo(double firstTime, double timeSpan);

    /**
     * Adds the next dynamic item.
     *
     * @throws IllegalArgumentException listing the allowed units, if the unit does not fit the type
     */
    void addDynamicItem(String name, EumQuantity quantity, DfsSimpleType dataType, DataValueType valueType);

    /**
     * Adds an item of another file as it is, but on the builder's axis. Its unit conversion carries over, so values are
     * written as they were read; so does its axis unit conversion, if the builder was given that item's axis.
     */
    void addDynamicItem(IDfsDynamicItemInfo itemInfo);

    /** Adds a custom block, such as that of {@link Dfs2Util#createM21MiscCustomBlock}. */
    void addCustomBlock(IDfsCustomBlock customBlock);

    /** {@return what still keeps the file from being created; empty if nothing does} */
    List<String> validate();

    /**
     * Starts the second stage by writing the header, which replaces any file at the path.
     *
     * @throws DfsException with all that {@link #validate} finds, before any file is touched
     */
    void createFile(Path path);

    /** The same as {@link #createFile(Path)}, on the default file system. */
    default void createFile(String filename) {
        createFile(PathStorage.path(filename));
    }

    /** Like {@link #createFile(Path)}, into a channel. The file closes it. */
    void createStream(SeekableByteChannel channel);

    /** Like {@link #createFile(Path)}, after {@link #setNumberOfTimeSteps} and with no statistics. The file closes it. */
    void createStream(OutputStream stream);

    /**
     * {@return the next static item, which this call writes on the builder's axis}
     *
     * @param arrayData a primitive array with a value for each cell. A compressed file also takes one with a value for
     *     each key, and gives it a dummy axis
     */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, Object arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for floats} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, float[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for doubles} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, double[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for bytes} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, byte[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for ints} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, int[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, Object)}, for shorts} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, short[] arrayData);

    /** {@return the next static item, which this call writes from a primitive array, on an axis of its own} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, IDfsSpatialAxis axis, Object arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, IDfsSpatialAxis, Object)}, for floats} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, IDfsSpatialAxis axis, float[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, IDfsSpatialAxis, Object)}, for doubles} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, IDfsSpatialAxis axis, double[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, IDfsSpatialAxis, Object)}, for bytes} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, IDfsSpatialAxis axis, byte[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, IDfsSpatialAxis, Object)}, for ints} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, IDfsSpatialAxis axis, int[] arrayData);

    /** {@return the same as {@link #addStaticItem(String, EumQuantity, IDfsSpatialAxis, Object)}, for shorts} */
    IDfsStaticItem addStaticItem(String name, EumQuantity quantity, IDfsSpatialAxis axis, short[] arrayData);

    /** {@return the next static item, which this call writes as it is, with its own axis and type} */
    IDfsStaticItem addStaticItem(IDfsStaticItem staticItem);

    /** Closes a file that {@code getFile} has not handed over, if there is one. */
    @Override
    void close();
}
