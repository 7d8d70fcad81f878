package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.dfsu.DfsuUtil;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.dfsu.IFlexibleMesh;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshCoordinates;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a dfsu or of a mesh file: flat, in layers, along a line, or upright in a profile.
 *
 * <pre>{@code
 * MeshGeometry mesh = MeshGeometry.of(MeshFile.readMesh("harbour.mesh"));
 * }</pre>
 *
 * <p>Nodes and elements count from 0. Positions are in the {@linkplain CoordinateSystem#unit unit} of the file.
 */
public final class MeshGeometry extends Geometry {
    /** The parts of an item that lies elsewhere than the file's type says. */
    static final int ON_NODES = 1;

    static final int ON_ELEMENTS = 2;

    /** Never edited, and so safe to share. */
    final IFlexibleMesh mesh;

    private final DfsuValueLocation location;
    private final Connectivity elements;
    private final CoordinateSystem coordinates;
    private final Lazy<MeshCoordinates> centres = new Lazy<>(this::findCentres);
    private final Lazy<ElementLocator> locator;
    private final Lazy<DfsuLayers> layers;
    /** The ids in the mesh that this is a part of. A file gets 1, 2, 3, which some MIKE tools need. */
    private final int @Nullable [] formerIds;
    /** Says why a point that the whole mesh holds is not in this layer of it. */
    private final BiFunction<Double, Double, Optional<String>> absence;

    MeshGeometry(IFlexibleMesh mesh) {
        this(mesh, null, (x, y) -> Optional.empty());
    }

    MeshGeometry(IFlexibleMesh mesh, int @Nullable [] formerIds, BiFunction<Double, Double, Optional<String>> absence) {
        this.mesh = mesh;
        this.formerIds = formerIds;
        this.absence = absence;
        elements = mesh.getConnectivity();
        location = mesh instanceof DfsuFile file ? locationOf(file) : DfsuValueLocation.ELEMENTS;
        coordinates = CoordinateSystem.of(
                mesh.getProjectionString(), mesh instanceof DfsuFile file ? file.getXYUnit() : EumUnit.METER);
        locator = new Lazy<>(() -> ElementLocator.of(mesh));
        layers = new Lazy<>(() -> DfsuLayers.of((DfsuFile) mesh));
    }

    private static DfsuValueLocation locationOf(DfsuFile file) {
        return switch (file.getDfsuFileType()) {
            case DFSU_NODES -> DfsuValueLocation.NODES;
            case DFSU_FACES -> DfsuValueLocation.FACES;
            case DFSU_SPECTRAL_1D, DFSU_SPECTRAL_2D ->
                file.getFileInfo().getDataType() == 2002 ? DfsuValueLocation.NODES : DfsuValueLocation.ELEMENTS;
            default -> DfsuValueLocation.ELEMENTS;
        };
    }

    /** {@return the geometry of a copy of a mesh, with a value for each element} */
    public static MeshGeometry of(MeshFile mesh) {
        return new MeshGeometry(new MeshGeometry(mesh).toMeshFile());
    }

    /**
     * {@return a flat mesh with a value for each element} Nodes on its edge get the code of land.
     *
     * @param elements three or four node indices for each, from 0 and counter-clockwise
     */
    public static MeshGeometry of(CoordinateSystem system, double[] x, double[] y, double[] z, int[][] elements) {
        Connectivity table = Connectivity.of(Stream.of(elements)
                .map(nodes -> Arrays.stream(nodes).map(node -> node + 1).toArray())
                .toArray(int[][]::new));
        MeshParts parts = new MeshParts(system, EumUnit.METER, x, y, z, new int[x.length], table);
        parts.toMeshFile(); // The node numbers are checked before the edge is looked for.
        parts.markEdge();
        return new MeshGeometry(parts.toFlatMesh());
    }

    /** {@return 1 for a line or a column, 2 for an area or a profile, 3 for a volume} */
    public int dimension() {
        return mesh instanceof DfsuFile file ? file.getDimension() : 2;
    }

    /** {@return whether the values lie on elements, as they nearly always do, or on nodes or faces} */
    public DfsuValueLocation location() {
        return location;
    }

    /** {@return the same for one item} */
    public DfsuValueLocation location(Item item) {
        return item.part == ON_NODES
                ? DfsuValueLocation.NODES
                : item.part == ON_ELEMENTS ? DfsuValueLocation.ELEMENTS : location;
    }

    /** {@return the number of nodes} */
    public int nodeCount() {
        return mesh.getNumberOfNodes();
    }

    /** {@return the x of a node} */
    public double nodeX(int node) {
        return mesh.getX()[node];
    }

    /** {@return the y of a node} */
    public double nodeY(int node) {
        return mesh.getY()[node];
    }

    /** {@return the z of a node: the bed of a flat mesh} For one with layers see {@link Dataset#heights}. */
    public double nodeZ(int node) {
        return mesh.getZ(node);
    }

    /** {@return the unit of z} */
    public EumUnit zUnit() {
        return mesh instanceof DfsuFile file
                ? file.getZUnit()
                : ((MeshFile) mesh).getEumQuantity().getUnit();
    }

    /** {@return the boundary code of a node: 0 inside, 1 on land, above 1 on an open boundary} */
    public int nodeCode(int node) {
        return mesh.getCode()[node];
    }

    /** {@return the nodes of every element} */
    public Connectivity elements() {
        return elements;
    }

    /** {@return the label of an element; in a layer or a cut, that which it has in the whole mesh} */
    public int elementId(int element) {
        return (formerIds == null ? mesh.getElementIds() : formerIds)[element];
    }

    /** {@return a new array with the mean of each element's nodes, given a value for each node} */
    public double[] meanOfNodes(double[] atNodes) {
        if (atNodes.length != nodeCount()) {
            throw new IllegalArgumentException("Expected " + nodeCount() + " values, but got " + atNodes.length);
        }
        return MeshParts.means(elements, atNodes);
    }

    /** {@return the columns of a mesh with layers} Mind that {@link DfsuLayers} counts layers from 1. */
    public DfsuLayers columns() {
        if (!isLayered()) {
            throw cannot("has no layers");
        }
        return layers.get();
    }

    boolean isLayered() {
        return mesh instanceof DfsuFile file && file.isLayered();
    }

    /** {@return a new mesh file of the area that this mesh covers, with the bed as its z} */
    public MeshFile toMeshFile() {
        requireMap();
        if (mesh instanceof DfsuFile file) {
            MeshFile flat = MeshBuilder.create(file);
            // A mesh file names no unit for x and y, and so has metres.
            double metres =
                    coordinates.isGeographic() ? 1 : new UnitConverter(coordinates.unit(), EumUnit.METER).getFactor();
            flat.setX(Arrays.stream(flat.getX()).map(value -> value * metres).toArray());
            flat.setY(Arrays.stream(flat.getY()).map(value -> value * metres).toArray());
            return flat;
        }
        MeshFile copy = MeshParts.of(this).toMeshFile();
        copy.setEumQuantity(((MeshFile) mesh).getEumQuantity());
        copy.setNodeIds(mesh.getNodeIds());
        copy.setElementIds(mesh.getElementIds());
        return copy;
    }

    @Override
    public int size() {
        return count(location);
    }

    @Override
    public int size(Item item) {
        return count(location(item));
    }

    private int count(DfsuValueLocation where) {
        return switch (where) {
            case NODES -> nodeCount();
            case ELEMENTS -> elements.size();
            case FACES -> ((DfsuFile) mesh).getFaces().size();
        };
    }

    @Override
    public String extension() {
        return "dfsu";
    }

    @Override
    public CoordinateSystem coordinates() {
        return coordinates;
    }

    @Override
    public boolean hasPositions() {
        return true;
    }

    @Override
    public boolean isMap() {
        return dimension() == (isLayered() ? 3 : 2);
    }

    void requireMap() {
        if (!isMap()) {
            throw cannot("covers no area of a map");
        }
    }

    private MeshCoordinates findCentres() {
        if (location == DfsuValueLocation.NODES) {
            return new MeshCoordinates(mesh.getX(), mesh.getY(), new double[0]);
        }
        Connectivity around = location == DfsuValueLocation.FACES ? ((DfsuFile) mesh).getFaces() : elements;
        return new MeshCoordinates(
                MeshParts.means(around, mesh.getX()), MeshParts.means(around, mesh.getY()), new double[0]);
    }

    @Override
    public double x(int index) {
        return centres.get().x()[index];
    }

    @Override
    public double y(int index) {
        return centres.get().y()[index];
    }

    @Override
    public int layerCount() {
        return isLayered() ? columns().getNumberOfLayers() : 0;
    }

    @Override
    public double[] areas() {
        requireElements();
        double[] areas = DfsuUtil.calculateElementAreas(mesh);
        if (!coordinates.isGeographic()) {
            double metres = new UnitConverter(coordinates.unit(), EumUnit.METER).getFactor();
            Arrays.setAll(areas, i -> areas[i] * metres * metres);
        }
        return areas;
    }

    @Override
    public Optional<double[]> bedLevels() {
        if (!isMap() || location == DfsuValueLocation.FACES) {
            return Optional.empty();
        }
        if (isLayered()) {
            return Optional.of(Arrays.stream(columns().getBottomElements())
                    .mapToDouble(this::floorOf)
                    .toArray());
        }
        MeshFile flat = toMeshFile();
        return Optional.of(
                location == DfsuValueLocation.NODES
                        ? flat.getZ()
                        : MeshParts.means(flat.getConnectivity(), flat.getZ()));
    }

    /** The flat mesh would not do: where z layers end in steps, its nodes are as deep as the deepest column beside them. */
    private double floorOf(int element) {
        return IntStream.range(0, elements.getNodeCount(element) / 2)
                .mapToDouble(corner -> nodeZ(elements.getNodeIndex(element, corner)))
                .average()
                .orElseThrow();
    }

    void requireElements() {
        requireMap();
        if (location != DfsuValueLocation.ELEMENTS) {
            throw cannot("does not have one value for each element");
        }
    }

    @Override
    public int find(double x, double y) {
        requireElements();
        return Longitudes.find(locator.get(), coordinates, x, y);
    }

    @Override
    public int[] find(double[] x, double[] y) {
        requireElements();
        int[] found = locator.get().findElements(x, y);
        if (coordinates.isGeographic()) {
            Arrays.setAll(found, i -> found[i] == OUTSIDE ? find(x[i], y[i]) : found[i]);
        }
        return found;
    }

    @Override
    String whyOutside(Place place, double x, double y) {
        return absence.apply(x, y)
                .map(reason -> "at the point " + place + " " + reason)
                .orElse(super.whyOutside(place, x, y));
    }

    @Override
    Subset within(Area area) {
        return MeshCut.of(this, area);
    }

    @Override
    void compare(Geometry other, Differences found) {
        MeshGeometry that = (MeshGeometry) other;
        found.expect("the number of nodes", nodeCount(), that.nodeCount());
        found.expect("the number of elements", elements.size(), that.elements.size());
        found.expect("the place of the values", location, that.location);
        found.expect("the number of values", size(), that.size());
        found.expect(coordinates, that.coordinates);
        if (!Arrays.equals(mesh.getX(), that.mesh.getX()) || !Arrays.equals(mesh.getY(), that.mesh.getY())) {
            found.expectAsFloats(
                    i -> "the mesh, in the x of node " + (i + 1) + ",", nodeCount(), this::nodeX, that::nodeX);
            found.expectAsFloats(
                    i -> "the mesh, in the y of node " + (i + 1) + ",", nodeCount(), this::nodeY, that::nodeY);
        }
        if (found.isEmpty()) {
            MeshParts.compare("element", elements, that.elements, found);
        }
        if (found.isEmpty() && location == DfsuValueLocation.FACES) {
            MeshParts.compare("face", ((DfsuFile) mesh).getFaces(), ((DfsuFile) that.mesh).getFaces(), found);
        }
    }

    @Override
    StoredGeometry store() {
        return MeshStorage.of(this);
    }

    @Override
    public String toString() {
        String kind = isLayered()
                ? List.of("a vertical column", "a vertical profile", "a layered mesh")
                        .get(dimension() - 1)
                : dimension() == 1 ? "a line mesh" : "a mesh";
        return kind + " of " + elements.size() + " elements"
                + (location == DfsuValueLocation.ELEMENTS
                        ? ""
                        : " with values on its " + location.name().toLowerCase(Locale.ROOT));
    }
}
