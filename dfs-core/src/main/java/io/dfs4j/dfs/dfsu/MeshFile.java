package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.projection.ProjectionCodes;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The triangles and quadrilaterals of a {@code .mesh} file, all in memory. No file stays open.
 *
 * <pre>{@code
 * MeshFile mesh = MeshFile.readMesh("harbour.mesh");
 * mesh.getZ()[0] -= 2.5;
 * mesh.write("dredged.mesh");
 * }</pre>
 */
public final class MeshFile implements IFlexibleMesh {
    /** The quantity of z in a file with the old header, which names none. */
    static final EumQuantity BATHYMETRY = new EumQuantity(EumItem.BATHYMETRY, EumUnit.METER);

    private EumQuantity quantity = BATHYMETRY;
    private String projection = "";
    private int[] nodeIds = {};
    private double[] x = {};
    private double[] y = {};
    private double[] z = {};
    private int[] code = {};
    private int[] elementIds = {};
    private int[] elementType = {};
    private ElementTable table = new ElementTable(Connectivity.EMPTY);
    private Connectivity checked = Connectivity.EMPTY;

    /** An empty mesh, to {@link #read} into. */
    public MeshFile() {}

    /** Keeps the arrays, which are valid. */
    MeshFile(
            EumQuantity quantity,
            String projection,
            int[] nodeIds,
            MeshCoordinates nodes,
            int[] code,
            int[] elementIds,
            Connectivity elements) {
        this.quantity = quantity;
        this.projection = projection;
        this.nodeIds = nodeIds;
        this.x = nodes.x();
        this.y = nodes.y();
        this.z = nodes.z();
        this.code = code;
        this.elementIds = elementIds;
        this.elementType = elements.elementTypes();
        this.table = new ElementTable(elements);
        this.checked = elements;
    }

    /**
     * {@return the mesh in a file with either form of header}
     *
     * @throws DfsException with the file, the line and the cause if it is broken
     */
    public static MeshFile readMesh(Path path) {
        return MeshReader.read(path);
    }

    /** {@return the same as {@link #readMesh(Path)}} */
    public static MeshFile readMesh(String fileName) {
        return readMesh(PathStorage.path(fileName));
    }

    /** Replaces this mesh with that of a file, or leaves it as it is if {@link #readMesh(Path)} fails. */
    public void read(Path path) {
        MeshFile other = readMesh(path);
        quantity = other.quantity;
        projection = other.projection;
        nodeIds = other.nodeIds;
        x = other.x;
        y = other.y;
        z = other.z;
        code = other.code;
        elementIds = other.elementIds;
        elementType = other.elementType;
        table = other.table;
        checked = other.checked;
    }

    /** The same as {@link #read(Path)}. */
    public void read(String fileName) {
        read(PathStorage.path(fileName));
    }

    /**
     * Writes the mesh with the newer header, and with coordinates that read back to the same bits. The text goes to a
     * temporary file that is then moved into place, so a failure leaves an older file whole.
     *
     * @throws DfsException with every fault, if edits have made the mesh invalid
     */
    public void write(Path path) {
        MeshDraft draft = new MeshDraft();
        draft.x = x;
        draft.y = y;
        draft.z = z;
        draft.code = code;
        draft.elements = table.current();
        MeshBuilder.faultsOf(draft, projection).raise("Cannot write " + path);
        MeshWriter.write(this, path);
    }

    /** The same as {@link #write(Path)}. */
    public void write(String fileName) {
        write(PathStorage.path(fileName));
    }

    /** {@return the EUM type and unit of z: bathymetry in metres if the file has the old header} */
    public EumQuantity getEumQuantity() {
        return quantity;
    }

    /** Names another type and unit for z, and leaves its values as they are. */
    public void setEumQuantity(EumQuantity eumQuantity) {
        quantity = Objects.requireNonNull(eumQuantity, "eumQuantity");
    }

    @Override
    public String getProjectionString() {
        return projection;
    }

    /** Names another projection, on one line, and leaves the coordinates as they are. */
    public void setProjectionString(String projectionString) {
        projection = ProjectionCodes.expand(projectionString).strip();
    }

    @Override
    public int[] getNodeIds() {
        return nodeIds;
    }

    @Override
    public void setNodeIds(int[] nodeIds) {
        GeometryItem.assign("setNodeIds", nodeIds, this.nodeIds);
    }

    @Override
    public double[] getX() {
        return x;
    }

    @Override
    public void setX(double[] x) {
        GeometryItem.assign("setX", x, this.x);
    }

    @Override
    public double[] getY() {
        return y;
    }

    @Override
    public void setY(double[] y) {
        GeometryItem.assign("setY", y, this.y);
    }

    /** {@return the z of each node, as {@link #getEumQuantity} says; a bed below the datum is negative} */
    public double[] getZ() {
        return z;
    }

    @Override
    public double getZ(int node) {
        return z[node];
    }

    /** Moves the nodes up or down. */
    public void setZ(double[] z) {
        GeometryItem.assign("setZ", z, this.z);
    }

    @Override
    public int[] getCode() {
        return code;
    }

    @Override
    public void setCode(int[] code) {
        GeometryItem.assign("setCode", code, this.code);
    }

    @Override
    public int[] getElementIds() {
        return elementIds;
    }

    @Override
    public void setElementIds(int[] elementIds) {
        GeometryItem.assign("setElementIds", elementIds, this.elementIds);
    }

    /**
     * {@return 21 for each triangle and 25 for each quadrilateral} A mesh file stores no types, so changing them edits
     * nothing. They follow an edit in the table from the next {@link #getConnectivity} or {@link #write}.
     */
    @Override
    public int[] getElementType() {
        return elementType;
    }

    @Override
    public int[][] getElementTable() {
        return table.rows();
    }

    @Override
    public void setElementTable(int[][] elementTable) {
        Connectivity elements = Connectivity.of(elementTable);
        faultsOf(elements).refuse("The mesh cannot take this element table");
        table.replace(elements);
        accept(elements);
    }

    @Override
    public Connectivity getConnectivity() {
        Connectivity elements = table.current();
        if (!elements.equals(checked)) {
            faultsOf(elements).raise("The edited element table of the mesh is not valid");
            accept(elements);
        }
        return elements;
    }

    private GeometryFaults faultsOf(Connectivity elements) {
        GeometryFaults faults = new GeometryFaults();
        faults.length("The element table", elements.size(), elementIds.length, "elements");
        faults.nodeCounts(elements, 3, 4, "a mesh file");
        faults.nodeNumbers("Element", elements, x.length);
        return faults;
    }

    private void accept(Connectivity elements) {
        elementType = elements.elementTypes();
        checked = elements;
    }

    @Override
    public String toString() {
        return "Mesh of " + x.length + " nodes and " + elementIds.length + " elements";
    }
}
