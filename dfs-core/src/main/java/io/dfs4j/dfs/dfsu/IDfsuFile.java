package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/**
 * An open dfsu file: values on a flexible mesh.
 *
 * <pre>{@code
 * try (IDfsuFile file = DfsuFile.open("result.dfsu")) {
 *     int element = ElementLocator.of(file).findElement(354000, 6170000).orElseThrow();
 *     double[] level = file.readTimeSeries(1, element)[0];
 * }
 * }</pre>
 *
 * <p>The geometry is read as the file opens, and can be used after it is closed. In edit and append mode, changes to it
 * through setters or arrays reach the disk at the next flush or close, in the type that the file stores: old files round
 * x and y to floats. In read mode they change nothing there.
 */
public non-sealed interface IDfsuFile extends IDfsFile, IFlexibleMesh {
    /** {@return the kind of mesh and values} */
    DfsuFileType getDfsuFileType();

    /** {@return 1 for line elements, 2 for flat or upright ones, and 3 for solid ones} */
    int getDimension();

    /** {@return whether the elements are stacked in columns, as {@link DfsuLayers} tells} */
    boolean isLayered();

    /** {@return the layers that the header states, or 0 if there are none} The deepest column may have fewer. */
    int getNumberOfLayers();

    /** {@return the sigma layers that the header states} A file cut from a larger model may have fewer. */
    int getNumberOfSigmaLayers();

    /**
     * {@return where the values of an item lie} Item 1 of a layered file is the z of each node at each step.
     *
     * @param itemNumber from 1
     */
    DfsuValueLocation getValueLocation(int itemNumber);

    /** {@return the z of each node, in {@link #getZUnit}} In a layered file, item 1 overrides it. */
    float[] getZ();

    @Override
    default double getZ(int node) {
        return getZ()[node];
    }

    /** Moves the nodes up or down. */
    void setZ(float[] z);

    /** {@return the unit of {@link #getZ()}: metres if the file names none} */
    EumUnit getZUnit();

    /** {@return the unit of x and y: degrees if the projection is geographical, and else metres if the file names none} */
    EumUnit getXYUnit();

    /**
     * {@return a new array with the frequencies of a spectrum in Hz; empty if there are none} In a spectral item the
     * node or element runs fastest, then the frequency, then the direction.
     */
    double[] getFrequencies();

    /** {@return a new array with the directions of a spectrum in radians, whatever is stored; empty if there are none} */
    double[] getDirections();

    /** {@return the length of {@link #getFrequencies}} */
    default int getNumberOfFrequencies() {
        return getFrequencies().length;
    }

    /** {@return the length of {@link #getDirections}} */
    default int getNumberOfDirections() {
        return getDirections().length;
    }

    /** {@return the nodes of each face; empty unless the type is {@link DfsuFileType#DFSU_FACES}} */
    Connectivity getFaces();

    /** {@return a label for each of {@link #getFaces}, in the file's own array} */
    int[] getFaceIds();

    /** {@return the title, which is often empty} */
    default String getFileTitle() {
        return getFileInfo().getFileTitle();
    }

    /** Gives the file a title of any length. */
    default void setFileTitle(String fileTitle) {
        getFileInfo().setFileTitle(fileTitle);
    }

    /** {@return the name of the program that wrote the file} */
    default String getApplicationTitle() {
        return getFileInfo().getApplicationTitle();
    }

    /** Names the program that wrote the file. */
    default void setApplicationTitle(String applicationTitle) {
        getFileInfo().setApplicationTitle(applicationTitle);
    }

    /** {@return the version of the program that wrote the file} */
    default int getApplicationVersion() {
        return getFileInfo().getApplicationVersion();
    }

    /** Records the version of the program that wrote the file. */
    default void setApplicationVersion(int applicationVersion) {
        getFileInfo().setApplicationVersion(applicationVersion);
    }

    /** {@return the projection} Nodes are in its map coordinates, so its origin and orientation mean nothing here. */
    default IDfsProjection getProjection() {
        return getFileInfo().getProjection();
    }

    /** Names another projection, and moves no node. */
    default void setProjection(IDfsProjection projection) {
        getFileInfo().setProjection(projection);
    }

    /** {@return when the steps lie} */
    default IDfsTemporalAxis getTimeAxis() {
        return getFileInfo().getTimeAxis();
    }

    @Override
    default String getProjectionString() {
        return getProjection().getWKTString();
    }

    /** {@return the date at relative time 0} The first step lies the axis' start time offset later. */
    default LocalDateTime getStartDateTime() {
        return getTimeAxis().startTime();
    }

    /** Moves all steps. A file holds whole seconds of the years 0 to 9999. */
    default void setStartDateTime(LocalDateTime startDateTime) {
        if (!getTimeAxis().isCalendar()) {
            throw new IllegalStateException(getFileName() + " has relative times, and no start date");
        }
        getTimeAxis().setStartDateTime(startDateTime);
    }

    /** {@return the time between steps, whatever unit the file counts in, or 0 if they are not equidistant} */
    default double getTimeStepInSeconds() {
        return getTimeAxis().timeStepInSeconds();
    }

    /** Spaces equidistant steps anew. The file keeps its unit of time. */
    default void setTimeStepInSeconds(double seconds) {
        if (!getTimeAxis().isEquidistant()) {
            throw new IllegalStateException(getFileName() + " has steps that are not equidistant");
        }
        getTimeAxis().setTimeStepInSeconds(seconds);
    }

    /** {@return the number of whole steps, which grows as steps are written} */
    default int getNumberOfTimeSteps() {
        return getTimeAxis().getNumberOfTimeSteps();
    }

    /** {@return what marks a missing value, such as that of a dry element} Compare with {@code ==}, as floats. */
    default float getDeleteValueFloat() {
        return getFileInfo().getDeleteValueFloat();
    }

    /** Changes the marker, and no data. */
    default void setDeleteValueFloat(float deleteValue) {
        getFileInfo().setDeleteValueFloat(deleteValue);
    }
}
