package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.codec.CustomBlock;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.codec.StoredTimeAxis;
import io.dfs4j.dfs.internal.file.FileCreator;
import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.internal.text.CodePages;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumQuantity;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the builders of dfs1, dfs2 and dfs3 files share; {@link IDfs123Builder} shows their use. */
public abstract class Dfs123Builder implements IDfs123Builder {
    private final int dimension;
    private final GridSpec spec = new GridSpec();
    private final List<IDfsStaticItem> staticItems = new ArrayList<>();
    /** Blank until the file is created, so that it refuses the calls of the second stage. */
    private FileCreator creator = new FileCreator();

    Dfs123Builder(int dimension) {
        this.dimension = dimension;
    }

    private GridSpec firstStage() {
        creator.spec(); // It refuses in the second stage.
        return spec;
    }

    final void setTitles(String fileTitle, String appTitle, int appVersionNo) {
        setFileTitle(fileTitle);
        setApplicationTitle(appTitle);
        setApplicationVersion(appVersionNo);
    }

    @Override
    public final String getFileTitle() {
        return spec.fileTitle;
    }

    @Override
    public final void setFileTitle(String fileTitle) {
        firstStage().fileTitle = Objects.requireNonNull(fileTitle, "fileTitle");
    }

    @Override
    public final String getApplicationTitle() {
        return spec.applicationTitle;
    }

    @Override
    public final void setApplicationTitle(String applicationTitle) {
        firstStage().applicationTitle = Objects.requireNonNull(applicationTitle, "applicationTitle");
    }

    @Override
    public final int getApplicationVersion() {
        return spec.applicationVersion;
    }

    @Override
    public final void setApplicationVersion(int applicationVersion) {
        firstStage().applicationVersion = applicationVersion;
    }

    @Override
    public final int getDataType() {
        return Objects.requireNonNullElse(spec.dataType, 0);
    }

    @Override
    public final void setDataType(int dataType) {
        firstStage().dataType = dataType;
    }

    private double deleteValue(DfsSimpleType type) {
        return spec.deleteValues.getOrDefault(type, creator.peek().deleteValue(type));
    }

    @Override
    public final float getDeleteValueFloat() {
        return (float) deleteValue(DfsSimpleType.FLOAT);
    }

    @Override
    public final void setDeleteValueFloat(float deleteValue) {
        firstStage().deleteValues.put(DfsSimpleType.FLOAT, (double) deleteValue);
    }

    @Override
    public final double getDeleteValueDouble() {
        return deleteValue(DfsSimpleType.DOUBLE);
    }

    @Override
    public final void setDeleteValueDouble(double deleteValue) {
        firstStage().deleteValues.put(DfsSimpleType.DOUBLE, deleteValue);
    }

    @Override
    public final byte getDeleteValueByte() {
        return (byte) deleteValue(DfsSimpleType.BYTE);
    }

    @Override
    public final void setDeleteValueByte(byte deleteValue) {
        firstStage().deleteValues.put(DfsSimpleType.BYTE, (double) deleteValue);
    }

    @Override
    public final int getDeleteValueInt() {
        return (int) deleteValue(DfsSimpleType.INT);
    }

    @Override
    public final void setDeleteValueInt(int deleteValue) {
        firstStage().deleteValues.put(DfsSimpleType.INT, (double) deleteValue);
    }

    @Override
    public final int getDeleteValueUnsignedInt() {
        return (int) (long) deleteValue(DfsSimpleType.UINT);
    }

    @Override
    public final void setDeleteValueUnsignedInt(int deleteValue) {
        firstStage().deleteValues.put(DfsSimpleType.UINT, (double) Integer.toUnsignedLong(deleteValue));
    }

    @Override
    public final @Nullable IDfsProjection getProjection() {
        return spec.projection;
    }

    @Override
    public final void setProjection(IDfsProjection projection) {
        firstStage().projection = StoredProjection.copyOf(projection);
    }

    @Override
    public final @Nullable IDfsTemporalAxis getTemporalAxis() {
        return spec.temporalAxis;
    }

    @Override
    public final void setTemporalAxis(IDfsTemporalAxis temporalAxis) {
        firstStage().temporalAxis = StoredTimeAxis.of(temporalAxis).toAxis(null);
    }

    @Override
    public final @Nullable IDfsSpatialAxis getSpatialAxis() {
        return spec.spatialAxis;
    }

    @Override
    public final void setSpatialAxis(IDfsSpatialAxis spatialAxis) {
        if (spatialAxis.getDimension() != dimension) {
            throw new IllegalArgumentException(
                    "A dfs" + dimension + " file needs a " + dimension + "D spatial axis, but got " + spatialAxis);
        }
        firstStage().spatialAxis = spatialAxis.clone();
    }

    @Override
    public final void setItemStatisticsType(StatType statType) {
        Objects.requireNonNull(statType, "statType");
        firstStage().choices.add(file -> file.statistics = statType);
    }

    @Override
    public final void setCharset(Charset charset) {
        Charset codePage = CodePages.require(charset);
        firstStage().choices.add(file -> file.setCharset(codePage));
    }

    @Override
    public final void setEncodingKeys(int[] xKey, int[] yKey, int[] zKey) {
        int[][] keys = {xKey.clone(), yKey.clone(), zKey.clone()};
        firstStage().choices.add(file -> file.setKeys(keys[0], keys[1], keys[2]));
        spec.keyCount = xKey.length;
    }

    @Override
    public final void setNumberOfTimeSteps(int numberOfTimeSteps) {
        firstStage().choices.add(file -> file.stepCount = numberOfTimeSteps);
    }

    @Override
    public final void setTimeInfo(double firstTime, double timeSpan) {
        firstStage().choices.add(file -> {
            file.firstTime = firstTime;
            file.timeSpan = timeSpan;
        });
    }

    @Override
    public final void addDynamicItem(
            String name, EumQuantity quantity, DfsSimpleType dataType, DataValueType valueType) {
        String problem = DetachedItems.quantityProblem(quantity);
        if (problem != null) {
            throw new IllegalArgumentException("Dynamic item \"" + name + "\": " + problem);
        }
        addDynamicItem(
                DetachedItems.dynamicItem(name, quantity, dataType, DetachedItems.dummyAxis(1), valueType, List.of()));
    }

    @Override
    public final void addDynamicItem(IDfsDynamicItemInfo itemInfo) {
        firstStage().addItem(itemInfo);
    }

    @Override
    public final void addCustomBlock(IDfsCustomBlock customBlock) {
        IDfsCustomBlock copy =
                CustomBlock.copyOf(customBlock.getName(), customBlock.getSimpleType(), customBlock.getValues());
        firstStage().choices.add(file -> file.addCustomBlock(copy.getName(), copy.getSimpleType(), copy.getValues()));
    }

    @Override
    public final List<String> validate() {
        List<String> problems = new ArrayList<>(spec.ownProblems());
        problems.addAll(spec.toCreator().peek().validate());
        return problems;
    }

    @Override
    public final void createFile(Path path) {
        create(file -> file.createFile(path, spec.ownProblems()));
    }

    @Override
    public final void createStream(SeekableByteChannel channel) {
        create(file -> file.createStream(channel, spec.ownProblems()));
    }

    @Override
    public final void createStream(OutputStream stream) {
        create(file -> file.createStream(stream, spec.ownProblems()));
    }

    private void create(Consumer<FileCreator> writeHeader) {
        FileCreator file = firstStage().toCreator();
        writeHeader.accept(file);
        creator = file;
    }

    @Override
    public final IDfsStaticItem addStaticItem(String name, EumQuantity quantity, Object arrayData) {
        DfsSimpleType type = DfsSimpleType.of(arrayData);
        int length = Array.getLength(arrayData);
        IDfsSpatialAxis axis = spec.spatialAxis;
        if (axis == null || (length == spec.keyCount && length != axis.getSizeOfData())) {
            return addStaticItem(name, quantity, DetachedItems.dummyAxis(length), arrayData);
        }
        return addStaticItem(spec.withAxisConversion(DetachedItems.staticItem(name, quantity, type, axis, arrayData)));
    }

    // JPype can choose between an array overload and the Object one only if a single class declares both.

    @Override
    public final IDfsStaticItem addStaticItem(String name, EumQuantity quantity, float[] arrayData) {
        return addStaticItem(name, quantity, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(String name, EumQuantity quantity, double[] arrayData) {
        return addStaticItem(name, quantity, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(String name, EumQuantity quantity, byte[] arrayData) {
        return addStaticItem(name, quantity, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(String name, EumQuantity quantity, int[] arrayData) {
        return addStaticItem(name, quantity, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(String name, EumQuantity quantity, short[] arrayData) {
        return addStaticItem(name, quantity, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(
            String name, EumQuantity quantity, IDfsSpatialAxis axis, Object arrayData) {
        return addStaticItem(DetachedItems.staticItem(name, quantity, DfsSimpleType.of(arrayData), axis, arrayData));
    }

    @Override
    public final IDfsStaticItem addStaticItem(
            String name, EumQuantity quantity, IDfsSpatialAxis axis, float[] arrayData) {
        return addStaticItem(name, quantity, axis, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(
            String name, EumQuantity quantity, IDfsSpatialAxis axis, double[] arrayData) {
        return addStaticItem(name, quantity, axis, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(
            String name, EumQuantity quantity, IDfsSpatialAxis axis, byte[] arrayData) {
        return addStaticItem(name, quantity, axis, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(
            String name, EumQuantity quantity, IDfsSpatialAxis axis, int[] arrayData) {
        return addStaticItem(name, quantity, axis, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(
            String name, EumQuantity quantity, IDfsSpatialAxis axis, short[] arrayData) {
        return addStaticItem(name, quantity, axis, (Object) arrayData);
    }

    @Override
    public final IDfsStaticItem addStaticItem(IDfsStaticItem staticItem) {
        IDfsStaticItem added = creator.addStaticItem(staticItem);
        staticItems.add(added);
        return added;
    }

    final <F extends Dfs123File> F finish(BiFunction<IDfsFile, List<IDfsStaticItem>, F> view) {
        return ViewSupport.wrap(creator.finish(), file -> view.apply(file, staticItems));
    }

    @Override
    public final void close() {
        creator.abandon();
    }
}
