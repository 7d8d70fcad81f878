package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.codec.StoredTimeAxis;
import io.dfs4j.dfs.internal.file.FileCreator;
import io.dfs4j.dfs.internal.header.FileSpec;
import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.internal.projection.Geodesy;
import io.dfs4j.dfs.internal.projection.ProjectionOrigins;
import io.dfs4j.dfs.internal.text.CodePages;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a dfsu file of any type; {@link IDfsuBuilder} says what each needs.
 *
 * <pre>{@code
 * DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
 * builder.setFromMeshFile(MeshFile.readMesh("harbour.mesh"));
 * builder.setTimeInfo(LocalDateTime.of(2024, 1, 1, 0, 0), 3600);
 * builder.addDynamicItem("Level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER));
 * try (DfsuFile file = builder.createFile("level.dfsu")) {
 *     file.writeItemTimeStepNext(0, new float[file.getNumberOfElements()]);
 * }
 * }</pre>
 */
public final class DfsuBuilder implements IDfsuBuilder {
    private final DfsuDraft draft;
    private final DfsuItems items = new DfsuItems();
    private String title;
    private String application = "";
    private int applicationVersion;
    private float deleteValue = 1e-35f;
    private Charset charset = CodePages.WINDOWS_1252;
    private @Nullable IDfsProjection projection;
    private @Nullable IDfsTemporalAxis timeAxis;
    private @Nullable Integer stepCount;
    private double firstTime;
    private double timeSpan;
    private boolean used;

    /** A builder for one file of a type. */
    public DfsuBuilder(DfsuFileType dfsuFileType) {
        draft = new DfsuDraft(dfsuFileType);
        title = switch (dfsuFileType) {
            case DFSU_2D -> "Area Series";
            case DFSU_VERTICAL_COLUMN -> "Vertical column series";
            case DFSU_VERTICAL_PROFILE_SIGMA, DFSU_VERTICAL_PROFILE_SIGMA_Z -> "2D vertical profile series";
            case DFSU_3D_SIGMA, DFSU_3D_SIGMA_Z -> "3D volume series";
            default -> "";
        };
    }

    /** {@return a builder for one file of a type} */
    public static DfsuBuilder create(DfsuFileType dfsuFileType) {
        return new DfsuBuilder(dfsuFileType);
    }

    private void requireUnused() {
        if (used) {
            throw new IllegalStateException("The builder is used up: its file was already created");
        }
    }

    private DfsuDraft draft() {
        requireUnused();
        return draft;
    }

    @Override
    public String getFileTitle() {
        return title;
    }

    @Override
    public void setFileTitle(String fileTitle) {
        requireUnused();
        title = Objects.requireNonNull(fileTitle, "fileTitle");
    }

    @Override
    public String getApplicationTitle() {
        return application;
    }

    @Override
    public void setApplicationTitle(String applicationTitle) {
        requireUnused();
        application = Objects.requireNonNull(applicationTitle, "applicationTitle");
    }

    @Override
    public int getApplicationVersion() {
        return applicationVersion;
    }

    @Override
    public void setApplicationVersion(int applicationVersion) {
        requireUnused();
        this.applicationVersion = applicationVersion;
    }

    @Override
    public float getDeleteValueFloat() {
        return deleteValue;
    }

    @Override
    public void setDeleteValueFloat(float deleteValue) {
        requireUnused();
        this.deleteValue = deleteValue;
    }

    @Override
    public void setCharset(Charset charset) {
        requireUnused();
        this.charset = CodePages.require(charset);
    }

    @Override
    public void setProjection(IDfsProjection projection) {
        requireUnused();
        this.projection = StoredProjection.copyOf(projection);
    }

    @Override
    public void setTimeInfo(LocalDateTime startDateTime, double timeStepInSeconds) {
        IDfsEqCalendarAxis axis = (IDfsEqCalendarAxis) DfsAxes.temporal(EumUnit.SEC, startDateTime, true, 0, 0, null);
        // The setters check their values. A file holds the start in whole seconds, so a fraction goes into the offset.
        axis.setStartDateTime(startDateTime.withNano(0));
        axis.setStartTimeOffset(startDateTime.getNano() / 1e9);
        axis.setTimeStep(timeStepInSeconds);
        setTemporalAxis(axis);
    }

    @Override
    public void setTemporalAxis(IDfsTemporalAxis temporalAxis) {
        requireUnused();
        timeAxis = StoredTimeAxis.of(temporalAxis).toAxis(null);
        firstTime = temporalAxis.getStartTimeOffset();
        timeSpan = temporalAxis.timeSpan();
    }

    @Override
    public void setNumberOfTimeSteps(int numberOfTimeSteps) {
        requireUnused();
        stepCount = numberOfTimeSteps;
    }

    @Override
    public void setNumberOfSigmaLayers(int numberOfSigmaLayers) {
        draft().sigmaLayers = numberOfSigmaLayers;
    }

    @Override
    public void setNumberOfLayers(int numberOfLayers) {
        draft().layers = numberOfLayers;
    }

    @Override
    public void setNodes(double[] x, double[] y, float[] z, int[] code) {
        draft().mesh.setNodes(x, y, MeshDraft.widen(z), code);
    }

    @Override
    public void setZUnit(EumUnit zUnit) {
        // Old files name no unit and mean metres, and DHI's library hands that on as it is.
        draft().zUnit = zUnit.equals(EumUnit.UNIT_UNDEFINED) ? EumUnit.METER : zUnit;
    }

    /**
     * Names the unit of length that x and y are given in, in place of metres. Longitudes and latitudes are in degrees
     * whatever this says.
     *
     * @throws IllegalArgumentException if EUM does not allow the unit for a coordinate
     */
    public void setXYUnit(EumUnit xyUnit) {
        if (!EumItem.GEOGRAPHICAL_COORDINATE.allows(xyUnit)) {
            throw new IllegalArgumentException("Expected a unit of length for x and y, but got " + xyUnit);
        }
        draft().xyUnit = xyUnit;
    }

    @Override
    public void setNodeIds(int[] nodeIds) {
        draft().mesh.nodeIds = nodeIds.clone();
    }

    @Override
    public void setElements(Connectivity elements) {
        draft().mesh.elements = Objects.requireNonNull(elements, "elements");
    }

    @Override
    public void setElementIds(int[] elementIds) {
        draft().mesh.elementIds = elementIds.clone();
    }

    @Override
    public void setFrequencies(double[] frequencies) {
        draft().frequencies = frequencies.clone();
    }

    @Override
    public void setDirections(double[] directions) {
        draft().directions = directions.clone();
    }

    @Override
    public void setFaces(Connectivity faces) {
        draft().faces = Objects.requireNonNull(faces, "faces");
        draft.faceIds = null;
    }

    @Override
    public void setFromMeshFile(MeshFile meshFile) {
        draft().mesh.setShape(meshFile);
        double[] origin = ProjectionOrigins.centre(meshFile.getProjectionString());
        setProjection(new StoredProjection(meshFile.getProjectionString(), origin[0], origin[1], 0));
        setZUnit(meshFile.getEumQuantity().getUnit());
    }

    @Override
    public void setFromDfsuFile(IDfsuFile dfsuFile) {
        draft().copy(dfsuFile);
        setProjection(dfsuFile.getProjection());
    }

    @Override
    public void addDynamicItem(String name, EumQuantity quantity) {
        requireUnused();
        items.add(name, quantity);
    }

    @Override
    public void addDynamicItem(IDfsDynamicItemInfo itemInfo) {
        requireUnused();
        items.add(itemInfo);
    }

    /** A header of its own for each try, so that one that fails can be mended and made again. */
    private FileCreator header(GeometryFaults faults) {
        FmBlock block = draft.check(faults);
        FileCreator creator = new FileCreator();
        FileSpec spec = creator.spec();
        spec.title = title;
        spec.application = application;
        spec.applicationVersion = applicationVersion;
        spec.dataType = block.tag();
        spec.stepCount = stepCount;
        spec.firstTime = firstTime;
        spec.timeSpan = timeSpan;
        spec.setCharset(charset);
        spec.setDeleteValue(DfsSimpleType.FLOAT, deleteValue);
        if (projection != null) {
            spec.setProjection(projection);
        }
        if (timeAxis != null) {
            spec.setTimeAxis(timeAxis);
        }
        spec.addCustomBlock(FmBlock.NAME, DfsSimpleType.INT, block.values());
        items.addTo(spec, block, draft.zQuantity(), faults);
        return creator;
    }

    @Override
    public List<String> validate() {
        GeometryFaults faults = new GeometryFaults();
        header(faults).peek().validate().forEach(faults::add);
        return faults.list();
    }

    @Override
    public DfsuFile createFile(Path path) {
        return build((creator, faults) -> creator.createFile(path, faults));
    }

    @Override
    public DfsuFile createStream(SeekableByteChannel channel) {
        return build((creator, faults) -> creator.createStream(channel, faults));
    }

    @Override
    public DfsuFile createStream(OutputStream stream) {
        return build((creator, faults) -> creator.createStream(stream, faults));
    }

    private DfsuFile build(BiConsumer<FileCreator, List<String>> start) {
        requireUnused();
        GeometryFaults faults = new GeometryFaults();
        FileCreator creator = header(faults);
        List<IDfsStaticItem> geometry = faults.isEmpty() && projection != null
                ? draft.staticItems(Geodesy.isGeographic(projection.getWKTString()))
                : List.of();
        start.accept(creator, faults.list());
        used = true;
        List<IDfsStaticItem> written;
        try {
            written = geometry.stream().map(creator::addStaticItem).toList();
        } catch (RuntimeException | Error e) {
            try {
                creator.abandon();
            } catch (RuntimeException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        return new DfsuFile(creator.finish(), number -> written.get(number - 1));
    }
}
