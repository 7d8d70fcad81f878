package io.dfs4j.dfs.internal.mesh;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsSimpleItemInfo;
import java.util.Arrays;

/** What the data type tag and the custom block {@code MIKE_FM} say about a dfsu file. */
public record FmBlock(
        int tag,
        int nodes,
        int elements,
        int faces,
        int dimension,
        int layers,
        int sigmaLayers,
        int frequencies,
        int directions) {
    public static final String NAME = "MIKE_FM";
    public static final int ON_NODES = 2000;
    public static final int ON_ELEMENTS = 2001;
    public static final int NODE_SPECTRA = 2002;
    public static final int ELEMENT_SPECTRA = 2003;
    public static final int ON_FACES = 2004;

    public static FmBlock read(IDfsFile file) {
        IDfsFileInfo info = file.getFileInfo();
        IDfsCustomBlock block = info.getCustomBlocks().stream()
                .filter(candidate -> candidate.getName().strip().equals(NAME))
                .findFirst()
                .orElseThrow(() -> new DfsException(info.getFileName() + " is " + kindOf(file)
                        + ", not a dfsu file: it has no custom block " + NAME));
        int tag = info.getDataType();
        int count = block.getCount();
        boolean spectra = tag == NODE_SPECTRA || tag == ELEMENT_SPECTRA;
        int needed = spectra ? 6 : tag == ON_FACES ? 5 : 4;
        if (count < needed) {
            throw new DfsException(info.getFileName() + ": " + NAME + " has " + count + " values, but data type " + tag
                    + " needs " + needed);
        }
        int[] v = new int[6];
        Arrays.setAll(v, i -> i < count ? (int) block.getDouble(i) : 0);
        FmBlock read;
        // Older files stop after the layers, which are then all sigma layers.
        if (tag == ON_FACES) {
            read = new FmBlock(tag, v[0], v[1], v[2], v[3], v[4], count > 5 ? v[5] : v[4], 0, 0);
        } else if (spectra || (tag == ON_ELEMENTS && count == 6 && v[3] <= 0 && (v[4] > 0 || v[5] > 0))) {
            read = new FmBlock(tag, v[0], v[1], 0, v[2], 0, 0, v[4], v[5]);
        } else {
            read = new FmBlock(tag, v[0], v[1], 0, v[2], v[3], count > 4 ? v[4] : v[3], 0, 0);
        }
        if (read.dimension < 1
                || read.dimension > 3
                || (read.nodes | read.elements | read.faces | read.layers | read.frequencies | read.directions) < 0) {
            throw new DfsException(
                    info.getFileName() + ": " + NAME + " holds " + Arrays.toString(Arrays.copyOf(v, Math.min(count, 6)))
                            + "; expected a dimension from 1 to 3, and no negative count");
        }
        return read;
    }

    /** Whether the first item of a dfsu holds the z of its nodes. */
    public static boolean hasHeights(IDfsFile file) {
        return !file.getItemInfo().isEmpty()
                && read(file).isHeights(file.getItemInfo().get(0));
    }

    private static String kindOf(IDfsFile file) {
        return file.getItemInfo().isEmpty()
                ? "a DFS file with no items"
                : "a dfs" + file.getItemInfo().get(0).getSpatialAxis().getDimension() + " file";
    }

    public int[] values() {
        if (tag == ON_FACES) {
            return new int[] {nodes, elements, faces, dimension, layers, sigmaLayers};
        }
        return frequencies > 0 || directions > 0
                ? new int[] {nodes, elements, dimension, 0, frequencies, directions}
                : new int[] {nodes, elements, dimension, layers, sigmaLayers};
    }

    public boolean isLayered() {
        return layers > 0 || dimension == 3;
    }

    public boolean isOnNodes() {
        return tag == ON_NODES || tag == NODE_SPECTRA;
    }

    public long spectrumSize() {
        return (long) Math.max(1, frequencies) * Math.max(1, directions);
    }

    /** The length of an item, but for the z of a layered file; {@code Long.MAX_VALUE} if it is past all bounds. */
    public long valueCount() {
        long places = isOnNodes() ? nodes : tag == ON_FACES ? faces : elements;
        long each = tag == NODE_SPECTRA || tag == ELEMENT_SPECTRA ? spectrumSize() : 1;
        return each > Integer.MAX_VALUE ? Long.MAX_VALUE : places * each;
    }

    /** Whether an item holds the z of the nodes of a layered mesh. */
    public boolean isHeights(IDfsSimpleItemInfo item) {
        return isLayered() && item.getItemNumber() == 1 && item.getElementCount() == nodes;
    }
}
