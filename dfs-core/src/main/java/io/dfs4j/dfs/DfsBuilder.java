package io.dfs4j.dfs;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.file.FileCreator;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DfsFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumQuantity;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Builds a DFS file of any kind; {@link IDfsFileBuilder} describes its two stages.
 *
 * <pre>{@code
 * DfsFactory factory = new DfsFactory();
 * DfsBuilder builder = DfsBuilder.create("Gauge", "my tool", 1);
 * builder.setDataType(0);
 * builder.setGeographicalProjection(factory.createProjectionUndefined());
 * builder.setTemporalAxis(factory.createTemporalEqCalendarAxis(EumUnit.SEC, start, 0, 3600));
 * DfsDynamicItemBuilder item = builder.createDynamicItemBuilder();
 * item.set("Level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER), DfsSimpleType.FLOAT);
 * item.setAxis(factory.createAxisEqD0());
 * builder.addDynamicItem(item.getDynamicItemInfo());
 * builder.createFile("gauge.dfs0");
 * try (IDfsFile file = builder.getFile()) {
 *     file.writeItemTimeStepNext(0, new float[] {0.42f});
 * }
 * }</pre>
 */
public final class DfsBuilder implements IDfsFileBuilder {
    private final FileCreator creator = new FileCreator();

    /** A builder with empty titles. */
    public DfsBuilder() {}

    /** {@return a builder with the titles and the version set} */
    public static DfsBuilder create(String fileTitle, String appTitle, int appVersionNo) {
        DfsBuilder builder = new DfsBuilder();
        builder.setFileTitle(fileTitle);
        builder.setApplicationTitle(appTitle);
        builder.setApplicationVersionNo(appVersionNo);
        return builder;
    }

    @Override
    public void setFileTitle(String fileTitle) {
        creator.spec().title = Objects.requireNonNull(fileTitle, "fileTitle");
    }

    @Override
    public void setApplicationTitle(String applicationTitle) {
        creator.spec().application = Objects.requireNonNull(applicationTitle, "applicationTitle");
    }

    @Override
    public void setApplicationVersionNo(int applicationVersionNo) {
        creator.spec().applicationVersion = applicationVersionNo;
    }

    @Override
    public void setItemStatisticsType(StatType statType) {
        creator.spec().statistics = Objects.requireNonNull(statType, "statType");
    }

    @Override
    public void setDataType(int dataType) {
        creator.spec().dataType = dataType;
    }

    @Override
    public void setCharset(Charset charset) {
        creator.spec().setCharset(charset);
    }

    @Override
    public float getDeleteValueFloat() {
        return (float) creator.peek().deleteValue(DfsSimpleType.FLOAT);
    }

    @Override
    public void setDeleteValueFloat(float deleteValue) {
        creator.spec().setDeleteValue(DfsSimpleType.FLOAT, deleteValue);
    }

    @Override
    public double getDeleteValueDouble() {
        return creator.peek().deleteValue(DfsSimpleType.DOUBLE);
    }

    @Override
    public void setDeleteValueDouble(double deleteValue) {
        creator.spec().setDeleteValue(DfsSimpleType.DOUBLE, deleteValue);
    }

    @Override
    public byte getDeleteValueByte() {
        return (byte) creator.peek().deleteValue(DfsSimpleType.BYTE);
    }

    @Override
    public void setDeleteValueByte(byte deleteValue) {
        creator.spec().setDeleteValue(DfsSimpleType.BYTE, deleteValue);
    }

    @Override
    public int getDeleteValueInt() {
        return (int) creator.peek().deleteValue(DfsSimpleType.INT);
    }

    @Override
    public void setDeleteValueInt(int deleteValue) {
        creator.spec().setDeleteValue(DfsSimpleType.INT, deleteValue);
    }

    @Override
    public int getDeleteValueUnsignedInt() {
        return (int) (long) creator.peek().deleteValue(DfsSimpleType.UINT);
    }

    @Override
    public void setDeleteValueUnsignedInt(int deleteValue) {
        creator.spec().setDeleteValue(DfsSimpleType.UINT, (double) Integer.toUnsignedLong(deleteValue));
    }

    @Override
    public void setGeographicalProjection(IDfsProjection projection) {
        creator.spec().setProjection(projection);
    }

    @Override
    public void setTemporalAxis(IDfsTemporalAxis temporalAxis) {
        creator.spec().setTimeAxis(temporalAxis);
    }

    @Override
    public void setNumberOfTimeSteps(int numberOfTimeSteps) {
        creator.spec().stepCount = numberOfTimeSteps;
    }

    @Override
    public void setTimeInfo(double firstTime, double timeSpan) {
        creator.spec().firstTime = firstTime;
        creator.spec().timeSpan = timeSpan;
    }

    @Override
    public DfsDynamicItemBuilder createDynamicItemBuilder() {
        return new DfsDynamicItemBuilder();
    }

    @Override
    public void addDynamicItem(IDfsDynamicItemInfo itemInfo) {
        creator.spec().addItem(itemInfo);
    }

    @Override
    public void addCustomBlock(IDfsCustomBlock customBlock) {
        addCustomBlock(customBlock.getName(), customBlock.getSimpleType(), customBlock.getValues());
    }

    @Override
    public void addCustomBlock(String name, DfsSimpleType type, Object data) {
        creator.spec().addCustomBlock(name, type, data);
    }

    @Override
    public void setEncodingKey(int[] xKey, int[] yKey, int[] zKey) {
        creator.spec().setKeys(xKey, yKey, zKey);
    }

    @Override
    public List<String> validate() {
        return creator.peek().validate();
    }

    @Override
    public void createFile(Path path) {
        creator.createFile(path, List.of());
    }

    @Override
    public void createStream(SeekableByteChannel channel) {
        creator.createStream(channel, List.of());
    }

    @Override
    public void createStream(OutputStream stream) {
        creator.createStream(stream, List.of());
    }

    @Override
    public DfsStaticItemBuilder createStaticItemBuilder() {
        return new DfsStaticItemBuilder();
    }

    @Override
    public IDfsStaticItem addStaticItem(IDfsStaticItem staticItem) {
        return creator.addStaticItem(staticItem);
    }

    @Override
    public IDfsStaticItem addStaticItem(String name, EumQuantity quantity, DfsSimpleType type, Object data) {
        return addStaticItem(
                DetachedItems.staticItem(name, quantity, type, DetachedItems.dummyAxis(Array.getLength(data)), data));
    }

    @Override
    public DfsFile getFile() {
        return creator.finish();
    }

    @Override
    public void close() {
        creator.abandon();
    }
}
