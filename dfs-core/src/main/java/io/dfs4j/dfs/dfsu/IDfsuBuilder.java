package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;

/**
 * Builds a dfsu file. It needs a projection, times, nodes, elements and at least one item; a layered file also its
 * sigma layers, a spectral file frequencies or directions, and a face file its faces.
 *
 * <p>The calls can come in any order, and copy what they are given. Faults are reported together, by {@link #validate}
 * and when the file is created. A builder makes one file, and is for one thread.
 */
public interface IDfsuBuilder {
    /** {@return the title: until one is set, the one that MIKE gives this type of file} */
    String getFileTitle();

    /** Gives the file a title of any length. */
    void setFileTitle(String fileTitle);

    /** {@return the name of the writing program, at first empty} */
    String getApplicationTitle();

    /** Names the program that writes the file. */
    void setApplicationTitle(String applicationTitle);

    /** {@return the version of the writing program, at first 0} */
    int getApplicationVersion();

    /** Records the version of the program that writes the file. */
    void setApplicationVersion(int applicationVersion);

    /** {@return what marks a missing value, at first 1e-35 as in MIKE's own dfsu files} */
    float getDeleteValueFloat();

    /** Chooses what marks a missing value. */
    void setDeleteValueFloat(float deleteValue);

    /** Chooses the encoding of titles and names, in place of Windows-1252. The file does not record it. */
    void setCharset(Charset charset);

    /** Says which coordinates the nodes are in. */
    void setProjection(IDfsProjection projection);

    /**
     * Gives the file equidistant steps, counted in seconds.
     *
     * @throws IllegalArgumentException for a year outside 0 to 9999, or a step that is negative or not finite
     */
    void setTimeInfo(LocalDateTime startDateTime, double timeStepInSeconds);

    /** Gives the file any temporal axis, in place of {@link #setTimeInfo}. Not all MIKE tools read uneven steps. */
    void setTemporalAxis(IDfsTemporalAxis temporalAxis);

    /** Announces the number of steps, which only {@link #createStream(OutputStream)} needs. */
    void setNumberOfTimeSteps(int numberOfTimeSteps);

    /** Says how many of the upper layers follow the surface. Every column must have at least that many. */
    void setNumberOfSigmaLayers(int numberOfSigmaLayers);

    /**
     * States the layers of the model, where these are more than those of the deepest column. A sigma-z file whose layers
     * are all sigma layers reads as a sigma file.
     */
    void setNumberOfLayers(int numberOfLayers);

    /**
     * Sets the nodes, in arrays of one length.
     *
     * @param code 0 inside, 1 on land, above 1 on an open boundary
     */
    void setNodes(double[] x, double[] y, float[] z, int[] code);

    /** Like {@link #setNodes(double[], double[], float[], int[])}; x and y are stored as doubles all the same. */
    default void setNodes(float[] x, float[] y, float[] z, int[] code) {
        setNodes(MeshDraft.widen(x), MeshDraft.widen(y), z, code);
    }

    /** Names the unit of length that z is given in, in place of metres. */
    void setZUnit(EumUnit zUnit);

    /** Labels the nodes, in place of 1, 2, 3 and so on, which some MIKE tools need. */
    void setNodeIds(int[] nodeIds);

    /**
     * Sets the elements. In a layered file, those of a column follow one another from the bottom up.
     *
     * @param elementTable a row of node numbers, from 1, for each element
     */
    default void setElements(int[][] elementTable) {
        setElements(Connectivity.of(elementTable));
    }

    /** Like {@link #setElements(int[][])}, from flat arrays. */
    void setElements(Connectivity elements);

    /** Labels the elements, in place of 1, 2, 3 and so on, which some MIKE tools need. */
    void setElementIds(int[] elementIds);

    /** Sets the frequencies of a spectral file, in Hz. They are stored as floats. */
    void setFrequencies(double[] frequencies);

    /** Sets the directions of a spectral file, in radians. They are stored as floats. */
    void setDirections(double[] directions);

    /** Sets the nodes of each face of a {@link DfsuFileType#DFSU_FACES} file. */
    void setFaces(Connectivity faces);

    /** Takes the projection, nodes, z unit and elements of a mesh, but not its ids. The origin is the projection's own. */
    void setFromMeshFile(MeshFile meshFile);

    /** Takes the whole geometry of a file: projection, nodes, elements, ids, units, layers, spectral axes and faces. */
    void setFromDfsuFile(IDfsuFile dfsuFile);

    /**
     * Adds an item of instantaneous floats. A layered file gets {@code Z coordinate} as item 1 by itself, with a value
     * for each node, so the items added here start at number 2.
     */
    void addDynamicItem(String name, EumQuantity quantity);

    /**
     * Adds an item like one of another file, whatever its quantity, with as many values as the new mesh calls for. If the
     * first item added to a layered file is the z item of one, it becomes item 1; so all items can be handed over.
     */
    void addDynamicItem(IDfsDynamicItemInfo itemInfo);

    /** {@return every reason why no file can be created yet} Past 100 faults of one kind, the rest are counted. */
    List<String> validate();

    /**
     * {@return the new file, with its geometry written and ready for its first record} It replaces a file of that name.
     *
     * @throws DfsException with all of {@link #validate}, before any file is touched
     */
    DfsuFile createFile(Path path);

    /** {@return the same as {@link #createFile(Path)}} */
    default DfsuFile createFile(String fileName) {
        return createFile(PathStorage.path(fileName));
    }

    /** {@return the same as {@link #createFile(Path)}, in a channel that is closed with the file} */
    DfsuFile createStream(SeekableByteChannel channel);

    /**
     * {@return a file that takes each record once, in order} It needs {@link #setNumberOfTimeSteps}, gets no statistics,
     * and can be neither read nor edited. The stream is closed with the file.
     */
    DfsuFile createStream(OutputStream stream);
}
