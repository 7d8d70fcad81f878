package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.model.IDfsItemData;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What is computed from the geometry of a dfsu or mesh file. See also {@link DfsuLayers} and {@link ElementLocator}. */
public final class DfsuUtil {
    private DfsuUtil() {}

    /**
     * {@return zeros of each item's type and size, to read into}
     *
     * @param <T> the array type, which is {@code float[]} in MIKE's files
     */
    public static <T> IDfsItemData<T>[] createEmptyItemDatas(IDfsuFile file) {
        return file.createEmptyItemDatas();
    }

    /** {@return the date of every step, equidistant or not} */
    public static LocalDateTime[] getDateTimes(IDfsuFile file) {
        return file.getDateTimes().toArray(new LocalDateTime[0]);
    }

    /** {@return the mean of the nodes of each element} In a layered file, z is that of the static nodes. */
    public static MeshCoordinates calculateElementCenterCoordinates(IFlexibleMesh mesh) {
        return centres(mesh, mesh.getConnectivity());
    }

    /**
     * {@return where the values of an item lie: at nodes, element centres or face centres} A spectral item has many
     * values at each point: value {@code i} lies at {@code i % x.length}.
     *
     * @param itemNumber from 1
     */
    public static MeshCoordinates calculateValueCoordinates(IDfsuFile file, int itemNumber) {
        return switch (file.getValueLocation(itemNumber)) {
            case NODES -> new MeshCoordinates(file.getX().clone(), file.getY().clone(), MeshDraft.zOf(file));
            case ELEMENTS -> centres(file, file.getConnectivity());
            case FACES -> centres(file, file.getFaces());
        };
    }

    private static MeshCoordinates centres(IFlexibleMesh mesh, Connectivity elements) {
        return new MeshCoordinates(
                means(elements, mesh.getX()), means(elements, mesh.getY()), means(elements, MeshDraft.zOf(mesh)));
    }

    static double[] means(Connectivity elements, double[] atNodes) {
        double[] means = new double[elements.size()];
        for (int i = 0; i < means.length; i++) {
            double sum = 0;
            for (int k = elements.offsets[i]; k < elements.offsets[i + 1]; k++) {
                sum += atNodes[elements.numbers[k] - 1];
            }
            means[i] = sum / elements.getNodeCount(i);
        }
        return means;
    }

    /**
     * {@return the area of each element as seen from above} With longitude and latitude it is in m² on the WGS 84
     * ellipsoid. Otherwise it is measured on the map, in the square of the unit of x and y, which is nearly always m² too.
     *
     * @throws IllegalArgumentException for a line, a column, a profile or a point spectrum, which cover no area
     */
    public static double[] calculateElementAreas(IFlexibleMesh mesh) {
        Connectivity outlines = ElementFootprints.outlines(mesh);
        double[] x = mesh.getX();
        double[] y = mesh.getY();
        boolean degrees = mesh.isGeographical();
        double[] areas = new double[outlines.size()];
        Arrays.setAll(
                areas,
                i -> degrees ? OutlineAreas.onEllipsoid(outlines, i, x, y) : OutlineAreas.onMap(outlines, i, x, y));
        return areas;
    }

    /**
     * {@return the index, from 0, of the element at the surface of each column} A column starts just after the top of the
     * one before.
     *
     * @throws IllegalArgumentException if the file has no layers
     */
    public static List<Integer> findTopLayerElements(IDfsuFile file) {
        return boxed(DfsuLayers.of(file).getTopElements());
    }

    /**
     * {@return the same as {@link #findTopLayerElements(IDfsuFile)}, from node numbers alone} An element lies on the one
     * before if its lower nodes are that one's upper nodes.
     *
     * @throws IllegalArgumentException if an element has an odd number of nodes, and so no upper and lower half
     */
    public static List<Integer> findTopLayerElements(int[][] elementTable) {
        Connectivity elements = Connectivity.of(elementTable);
        GeometryFaults faults = new GeometryFaults();
        faults.each(
                elements.size(),
                i -> elements.getNodeCount(i) % 2 != 0,
                i -> "Element " + (i + 1) + " has " + elements.getNodeCount(i) + " nodes; expected an even number");
        faults.refuse("These are not the elements of a layered mesh");
        return boxed(DfsuLayers.tops(elements));
    }

    /**
     * {@return the same as {@link #findTopLayerElements(IDfsuFile)}, for elements that need not share nodes} An element
     * lies on the one before if their centres have the same x and y, to a ten-thousandth of its width.
     */
    public static List<Integer> findTopLayerElements(int[][] elementTable, double[] x, double[] y) {
        Connectivity elements = Connectivity.of(elementTable);
        GeometryFaults faults = new GeometryFaults();
        faults.length("The y array", y.length, x.length, "x values");
        faults.noneEmpty("Element", elements);
        faults.nodeNumbers("Element", elements, x.length);
        faults.refuse("These are not the elements and nodes of one mesh");
        double[] xc = means(elements, x);
        double[] yc = means(elements, y);
        return boxed(IntStream.range(0, xc.length)
                .filter(i -> {
                    if (i == xc.length - 1) {
                        return true;
                    }
                    int first = elements.getNodeIndex(i, 0);
                    double width = 2 * Math.hypot(x[first] - xc[i], y[first] - yc[i]);
                    double rounding = 8 * Math.ulp(Math.abs(xc[i]) + Math.abs(yc[i]));
                    return Math.hypot(xc[i + 1] - xc[i], yc[i + 1] - yc[i]) > 1e-4 * width + rounding;
                })
                .toArray());
    }

    /** {@return the number of elements in the deepest column, given all top elements in order; 0 for none} */
    public static int findMaxNumberOfLayers(List<Integer> topLayerElements) {
        return heights(topLayerElements).max().orElse(0);
    }

    /** {@return the number of elements in the shallowest column, given all top elements in order; 0 for none} */
    public static int findMinNumberOfLayers(List<Integer> topLayerElements) {
        return heights(topLayerElements).min().orElse(0);
    }

    private static IntStream heights(List<Integer> topLayerElements) {
        int[] tops = topLayerElements.stream().mapToInt(Integer::intValue).toArray();
        return IntStream.range(0, tops.length).map(i -> tops[i] - (i == 0 ? -1 : tops[i - 1]));
    }

    static List<Integer> boxed(int[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
