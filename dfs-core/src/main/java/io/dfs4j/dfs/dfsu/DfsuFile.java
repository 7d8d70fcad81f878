package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.file.OpenFile;
import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.storage.ChannelStorage;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsParameters;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumUnit;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The dfsu view of an open DFS file; {@link IDfsuFile} describes it. */
public final class DfsuFile extends DfsAbstractFile implements IDfsuFile {
    private final IDfsFile file;
    private final DfsuGeometry geometry;

    /**
     * Reads the geometry of an open file, which is closed with this view. The cursor is then at the first record, or
     * after the last in append mode.
     *
     * @throws DfsException if the file is no dfsu or its geometry is damaged; the file is then closed
     */
    public DfsuFile(IDfsFile file) {
        this(file, file::readStaticItem);
    }

    /** For a builder, which has the static items at hand, and may have sent them to a stream that cannot be read. */
    DfsuFile(IDfsFile file, IntFunction<@Nullable IDfsStaticItem> staticItems) {
        super(file);
        this.file = file;
        geometry = ViewSupport.wrap(file, open -> readGeometry(open, staticItems));
    }

    private static DfsuGeometry readGeometry(IDfsFile file, IntFunction<@Nullable IDfsStaticItem> staticItems) {
        DfsuGeometry geometry = HeapGuard.guard(
                () -> new DfsuGeometry(file, staticItems),
                () -> file.getFileInfo().getFileName() + ": " + HeapGuard.noRoomFor("this mesh"));
        file.reset();
        if (file.getFileMode() == DfsFileMode.APPEND) {
            RecordCursor.toEnd(file);
        }
        return geometry;
    }

    private static DfsuFile open(Path path, DfsFileMode mode) {
        return new DfsuFile(OpenFile.open(PathStorage.open(path, mode.isEditable()), mode, new DfsParameters()));
    }

    /** {@return the file, open for reading from position 0 of a channel, which is closed with it} */
    public static DfsuFile open(SeekableByteChannel channel) {
        return new DfsuFile(OpenFile.open(new ChannelStorage(channel), DfsFileMode.READ, new DfsParameters()));
    }

    /** {@return the file, open for reading} */
    public static DfsuFile open(Path path) {
        return open(path, DfsFileMode.READ);
    }

    /** {@return the file, open for reading} */
    public static DfsuFile open(String fileName) {
        return open(PathStorage.path(fileName));
    }

    /** {@return the file, open for reading and writing at its first record} */
    public static DfsuFile openEdit(Path path) {
        return open(path, DfsFileMode.EDIT);
    }

    /** {@return the file, open for reading and writing at its first record} */
    public static DfsuFile openEdit(String fileName) {
        return openEdit(PathStorage.path(fileName));
    }

    /** {@return the file, open for reading and writing after its last record} */
    public static DfsuFile openAppend(Path path) {
        return open(path, DfsFileMode.APPEND);
    }

    /** {@return the file, open for reading and writing after its last record} */
    public static DfsuFile openAppend(String fileName) {
        return openAppend(PathStorage.path(fileName));
    }

    @Override
    public DfsuFileType getDfsuFileType() {
        return DfsuFileType.of(geometry.block);
    }

    @Override
    public int getDimension() {
        return geometry.block.dimension();
    }

    @Override
    public boolean isLayered() {
        return geometry.block.isLayered();
    }

    @Override
    public int getNumberOfLayers() {
        return geometry.block.layers();
    }

    @Override
    public int getNumberOfSigmaLayers() {
        return geometry.block.sigmaLayers();
    }

    @Override
    public int getNumberOfNodes() {
        return geometry.block.nodes();
    }

    @Override
    public int getNumberOfElements() {
        return geometry.block.elements();
    }

    @Override
    public DfsuValueLocation getValueLocation(int itemNumber) {
        List<IDfsDynamicItemInfo> items = getItemInfo();
        if (itemNumber < 1 || itemNumber > items.size()) {
            throw new IllegalArgumentException(
                    name() + " has the items 1 to " + items.size() + ", but item " + itemNumber + " was asked for");
        }
        return Objects.requireNonNull(DfsuValueLocation.of(geometry.block, items.get(itemNumber - 1)));
    }

    private String name() {
        return getFileInfo().getFileName();
    }

    private void requireOpen() {
        if (getFileMode() == DfsFileMode.CLOSED) {
            throw new IllegalStateException(name() + " is closed, so an edit would be lost");
        }
    }

    private <T> void set(String what, GeometryItem<T> item, T values) {
        requireOpen();
        GeometryItem.assign(name() + ": " + what, values, item.get());
    }

    @Override
    public int[] getNodeIds() {
        return geometry.nodeIds.get();
    }

    @Override
    public void setNodeIds(int[] nodeIds) {
        set("setNodeIds", geometry.nodeIds, nodeIds);
    }

    @Override
    public double[] getX() {
        return geometry.x.get();
    }

    @Override
    public void setX(double[] x) {
        set("setX", geometry.x, x);
    }

    @Override
    public double[] getY() {
        return geometry.y.get();
    }

    @Override
    public void setY(double[] y) {
        set("setY", geometry.y, y);
    }

    @Override
    public float[] getZ() {
        return geometry.z.get();
    }

    @Override
    public void setZ(float[] z) {
        set("setZ", geometry.z, z);
    }

    @Override
    public EumUnit getZUnit() {
        return geometry.z.unit(EumUnit.METER);
    }

    @Override
    public EumUnit getXYUnit() {
        return isGeographical() ? EumUnit.DEGREE : geometry.x.unit(EumUnit.METER);
    }

    @Override
    public int[] getCode() {
        return geometry.code.get();
    }

    @Override
    public void setCode(int[] code) {
        set("setCode", geometry.code, code);
    }

    @Override
    public int[] getElementIds() {
        return geometry.elementIds.get();
    }

    @Override
    public void setElementIds(int[] elementIds) {
        set("setElementIds", geometry.elementIds, elementIds);
    }

    @Override
    public int[] getElementType() {
        return geometry.elementType.get();
    }

    @Override
    public int[][] getElementTable() {
        return geometry.table.rows();
    }

    @Override
    public void setElementTable(int[][] elementTable) {
        requireOpen();
        Connectivity elements = Connectivity.of(elementTable);
        geometry.faultsOf(elements).refuse(name() + " cannot take this element table");
        geometry.table.replace(elements);
    }

    @Override
    public Connectivity getConnectivity() {
        return geometry.checkedElements();
    }

    @Override
    public double[] getFrequencies() {
        return geometry.frequencies.clone();
    }

    @Override
    public double[] getDirections() {
        return geometry.directions.clone();
    }

    @Override
    public Connectivity getFaces() {
        return geometry.faces;
    }

    @Override
    public int[] getFaceIds() {
        return geometry.faceIds == null ? new int[0] : geometry.faceIds.get();
    }

    /** Refuses the items of the geometry, which have setters here, so that this view cannot fall behind its file. */
    @Override
    public void writeStaticItemData(IDfsStaticItem staticItem, Object data) {
        if (staticItem.getItemNumber() >= 1 && staticItem.getItemNumber() <= geometry.itemCount()) {
            throw new IllegalArgumentException(name() + ": static item " + staticItem.getItemNumber() + " ("
                    + staticItem.getName() + ") is geometry; edit it with the setters of the dfsu file");
        }
        super.writeStaticItemData(staticItem, data);
    }

    @Override
    public void flush() {
        try {
            if (getFileMode().isEditable() && geometry.isEdited()) {
                RecordCursor.keep(file, () -> geometry.save(file));
            }
        } catch (RuntimeException e) {
            // An edit that cannot be stored must not cost the steps that were written.
            try {
                super.flush();
            } catch (RuntimeException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        super.flush();
    }

    @Override
    public void close() {
        try (file) {
            if (getFileMode().isEditable()) {
                geometry.save(file);
            }
        }
    }

    @Override
    public double readItemTimeStep(int itemNumber, int timestepIndex, ByteBuffer into) {
        return file.readItemTimeStep(itemNumber, timestepIndex, into);
    }
}
