package io.dfs4j.dfs.dfsu;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The columns and layers of a layered dfsu file.
 *
 * <pre>{@code
 * int[] surface = DfsuLayers.of(file).getElementsOfLayer(-1);
 * }</pre>
 *
 * <p>Elements and columns are indices from 0; column {@code i} is element {@code i} of {@link MeshBuilder#create}. Layers
 * count as in MIKE, from 1 at the bottom of the model to {@link #getNumberOfLayers} at the surface, so a shallow column
 * of a sigma-z file lacks the lowest. A negative layer counts from the surface, which is -1.
 *
 * <p>It does not follow later edits of the file, and threads can share it.
 */
public final class DfsuLayers {
    private final int[] tops;
    private final int layers;
    private final int sigmaLayers;

    private DfsuLayers(int[] tops, int statedLayers, int statedSigmaLayers) {
        this.tops = tops;
        List<Integer> list = DfsuUtil.boxed(tops);
        layers = Math.max(statedLayers, DfsuUtil.findMaxNumberOfLayers(list));
        sigmaLayers = Math.max(0, Math.min(statedSigmaLayers, DfsuUtil.findMinNumberOfLayers(list)));
    }

    /**
     * {@return the layers of a file}
     *
     * @throws IllegalArgumentException unless it {@linkplain IDfsuFile#isLayered is layered}
     */
    public static DfsuLayers of(IDfsuFile file) {
        if (!file.isLayered()) {
            throw new IllegalArgumentException(
                    file.getFileInfo().getFileName() + " is a " + file.getDfsuFileType() + " file with no layers");
        }
        return new DfsuLayers(tops(file.getConnectivity()), file.getNumberOfLayers(), file.getNumberOfSigmaLayers());
    }

    static int[] tops(Connectivity elements) {
        return IntStream.range(0, elements.size())
                .filter(i -> i == elements.size() - 1 || !carriesNext(elements, i))
                .toArray();
    }

    /** Whether the upper nodes of an element are the lower ones of the next; a quadrilateral lists them backwards. */
    private static boolean carriesNext(Connectivity elements, int element) {
        int count = elements.getNodeCount(element);
        if (count % 2 != 0 || count != elements.getNodeCount(element + 1)) {
            return false;
        }
        int next = elements.offsets[element + 1];
        int half = count / 2;
        for (int k = 0; k < half; k++) {
            int upper = count == 4 ? next - 1 - k : next - half + k;
            if (elements.numbers[upper] != elements.numbers[next + k]) {
                return false;
            }
        }
        return true;
    }

    /** {@return how many stacks of elements there are} */
    public int getNumberOfColumns() {
        return tops.length;
    }

    /** {@return the number of the surface layer: the header's layers, or those of the deepest column if it has more} */
    public int getNumberOfLayers() {
        return layers;
    }

    /** {@return the header's sigma layers, but no more than the shallowest column has} */
    public int getNumberOfSigmaLayers() {
        return sigmaLayers;
    }

    /** {@return a new array with the element at the surface of each column} */
    public int[] getTopElements() {
        return tops.clone();
    }

    /** {@return a new array with the element at the bed of each column, whatever its layer} */
    public int[] getBottomElements() {
        return IntStream.range(0, tops.length).map(this::bottom).toArray();
    }

    private int bottom(int column) {
        return column == 0 ? 0 : tops[column - 1] + 1;
    }

    /** {@return a new array with the elements of a column, from the bed up} */
    public int[] getElementsOfColumn(int column) {
        return IntStream.rangeClosed(bottom(Objects.checkIndex(column, tops.length)), tops[column])
                .toArray();
    }

    /**
     * {@return a new array with the elements of a layer, in order} Columns that do not reach down to it have none.
     *
     * @throws IllegalArgumentException if the file has no such layer
     */
    public int[] getElementsOfLayer(int layer) {
        int depth = depthOf(layer);
        return IntStream.range(0, tops.length)
                .filter(column -> tops[column] - depth >= bottom(column))
                .map(column -> tops[column] - depth)
                .toArray();
    }

    /** {@return the element of a column in a layer, or none if the column does not reach down to it} */
    public OptionalInt getElement(int column, int layer) {
        int element = tops[Objects.checkIndex(column, tops.length)] - depthOf(layer);
        return element >= bottom(column) ? OptionalInt.of(element) : OptionalInt.empty();
    }

    private int depthOf(int layer) {
        if (layer == 0 || layer > layers || layer < -layers) {
            throw new IllegalArgumentException("Expected a layer from 1 (bottom) to " + layers
                    + " (surface), or from -1 (surface) to " + -layers + ", but got " + layer);
        }
        return layer > 0 ? layers - layer : -layer - 1;
    }

    /** {@return the column that an element is in} */
    public int getColumn(int element) {
        int found = Arrays.binarySearch(tops, Objects.checkIndex(element, bottom(tops.length)));
        return found >= 0 ? found : ~found;
    }

    /** {@return the layer that an element is in, from 1} */
    public int getLayer(int element) {
        return layers - (tops[getColumn(element)] - element);
    }
}
