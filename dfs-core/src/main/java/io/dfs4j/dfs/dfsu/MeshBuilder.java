package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.projection.ProjectionCodes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import java.util.List;
import java.util.Objects;

/**
 * Builds a {@link MeshFile} from a projection, nodes and elements. The calls can come in any order, and copy what they
 * are given. A builder is for one thread.
 *
 * <pre>{@code
 * MeshBuilder builder = new MeshBuilder();
 * builder.setProjection("UTM-33");
 * builder.setNodes(new double[] {0, 9, 0}, new double[] {0, 0, 9}, new double[] {-1, -2, -3}, new int[] {1, 1, 1});
 * builder.setElements(new int[][] {{1, 2, 3}});
 * builder.createMesh().write("triangle.mesh");
 * }</pre>
 */
public final class MeshBuilder {
    private final MeshDraft draft = new MeshDraft();
    private EumQuantity quantity = MeshFile.BATHYMETRY;
    private String projection = "";

    /** A builder whose z is bathymetry in metres. */
    public MeshBuilder() {}

    /**
     * {@return the mesh of a 2D dfsu file, or the 2D mesh under a 3D one} Element {@code i} of the latter is column
     * {@code i} of {@link DfsuLayers}, and its z is the lowest static z beneath each node. A file with no projection
     * gives {@code NON-UTM}.
     *
     * @throws IllegalArgumentException for a line, a column, a profile or a point spectrum, which cover no area
     */
    public static MeshFile create(IDfsuFile dfsuFile) {
        ElementFootprints.requireArea(dfsuFile);
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection(dfsuFile.getProjectionString().isBlank() ? "NON-UTM" : dfsuFile.getProjectionString());
        builder.setEumQuantity(new EumQuantity(EumItem.BATHYMETRY, dfsuFile.getZUnit()));
        if (ElementFootprints.isSolid(dfsuFile)) {
            ElementFootprints.flatten(dfsuFile, builder.draft);
        } else {
            builder.draft.setShape(dfsuFile);
            builder.draft.setIds(dfsuFile);
        }
        return builder.build("Cannot make a mesh of " + dfsuFile.getFileInfo().getFileName());
    }

    /** Says which coordinates the nodes are in. A mesh keeps only the text, with no origin or orientation. */
    public void setProjection(IDfsProjection projection) {
        setProjection(projection.getWKTString());
    }

    /** Says which coordinates the nodes are in: WKT on one line, or a short name such as {@code UTM-33}. */
    public void setProjection(String projectionString) {
        projection = ProjectionCodes.expand(projectionString).strip();
    }

    /** Names the EUM type and unit of z. */
    public void setEumQuantity(EumQuantity eumQuantity) {
        quantity = Objects.requireNonNull(eumQuantity, "eumQuantity");
    }

    /**
     * Sets the nodes, in arrays of one length.
     *
     * @param code 0 inside, 1 on land, above 1 on an open boundary
     */
    public void setNodes(double[] x, double[] y, double[] z, int[] code) {
        draft.setNodes(x, y, z, code);
    }

    /** Like {@link #setNodes(double[], double[], double[], int[])}, widened without loss. */
    public void setNodes(float[] x, float[] y, float[] z, int[] code) {
        setNodes(MeshDraft.widen(x), MeshDraft.widen(y), MeshDraft.widen(z), code);
    }

    /** Labels the nodes, in place of 1, 2, 3 and so on, which some MIKE tools need. */
    public void setNodeIds(int[] nodeIds) {
        draft.nodeIds = nodeIds.clone();
    }

    /**
     * Sets the elements.
     *
     * @param elementTable three or four node numbers, from 1 and counter-clockwise, for each element; no padding
     */
    public void setElements(int[][] elementTable) {
        setElements(Connectivity.of(elementTable));
    }

    /** Like {@link #setElements(int[][])}, from flat arrays. */
    public void setElements(Connectivity elements) {
        draft.elements = Objects.requireNonNull(elements, "elements");
    }

    /** Labels the elements, in place of 1, 2, 3 and so on, which some MIKE tools need. */
    public void setElementIds(int[] elementIds) {
        draft.elementIds = elementIds.clone();
    }

    static GeometryFaults faultsOf(MeshDraft mesh, String projection) {
        GeometryFaults faults = new GeometryFaults();
        faults.addIf(projection.isEmpty(), "The projection is not set; local coordinates are NON-UTM");
        faults.addIf(
                projection.chars().anyMatch(c -> c < ' ' && c != '\t'),
                "The projection holds a line break or another control character, but must fit on the first line");
        faults.addIf(
                projection.length() > MeshScanner.LONGEST_LINE / 4,
                "The projection has more than " + MeshScanner.LONGEST_LINE / 4 + " characters");
        mesh.check(faults);
        faults.finite("z", mesh.z);
        faults.nodeCounts(mesh.elements, 3, 4, "a mesh file");
        return faults;
    }

    /** {@return every reason why no mesh can be made yet} Past 100 faults of one kind, the rest are counted. */
    public List<String> validate() {
        return faultsOf(draft, projection).list();
    }

    /**
     * {@return a new mesh, which shares nothing with the builder}
     *
     * @throws DfsException with all of {@link #validate}
     */
    public MeshFile createMesh() {
        return build("Cannot create the mesh");
    }

    private MeshFile build(String heading) {
        faultsOf(draft, projection).raise(heading);
        return new MeshFile(
                quantity,
                projection,
                MeshDraft.idsOr(draft.nodeIds, draft.x.length),
                new MeshCoordinates(draft.x.clone(), draft.y.clone(), draft.z.clone()),
                draft.code.clone(),
                MeshDraft.idsOr(draft.elementIds, draft.elements.size()),
                draft.elements);
    }
}
