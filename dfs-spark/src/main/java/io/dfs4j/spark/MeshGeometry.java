package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the values of a flexible-mesh file lie: on nodes, or at the centres of elements or faces. Each task needs this
 * anew, so it reads only the static items that it must, rather than the whole mesh.
 */
final class MeshGeometry {
    // The data type tags of the header.
    private static final int ON_NODES = 2000;
    private static final int ON_ELEMENTS = 2001;
    private static final int SPECTRA_ON_NODES = 2002;
    private static final int SPECTRA_ON_ELEMENTS = 2003;
    private static final int ON_FACES = 2004;

    // The numbers of static items. Each count of nodes is followed by the list of those nodes.
    private static final int NODE_X = 2;
    private static final int NODE_Y = 3;
    private static final int NODES_PER_ELEMENT = 8;
    private static final int NODES_PER_FACE = 11;

    private final IDfsFile file;
    private final int tag;
    private final IDfsCustomBlock counts;

    private MeshGeometry(IDfsFile file, IDfsCustomBlock counts) {
        this.file = file;
        this.tag = file.getFileInfo().getDataType();
        this.counts = counts;
    }

    /** Null if the file holds no mesh. */
    static @Nullable MeshGeometry of(IDfsFile file) {
        return file.getFileInfo().getCustomBlocks().stream()
                .filter(block -> block.getName().strip().equals("MIKE_FM") && block.getCount() >= 4)
                .findFirst()
                .map(block -> new MeshGeometry(file, block))
                .orElse(null);
    }

    /** Whether an item's values have places. The mesh of a point spectrum spans frequencies, and is no map. */
    boolean places(IDfsDynamicItemInfo item) {
        int size = item.getElementCount();
        int places = placeCount(item);
        return switch (tag) {
            case ON_NODES, ON_FACES -> size == places;
            case ON_ELEMENTS -> size == places && !isPointSpectrum();
            case SPECTRA_ON_NODES, SPECTRA_ON_ELEMENTS -> places > 0 && size % places == 0;
            default -> false;
        };
    }

    private boolean isPointSpectrum() {
        return counts.getCount() == 6 && count(4) + count(5) > 0;
    }

    private int count(int position) {
        return counts.get(position).intValue();
    }

    private boolean isOnNodes(IDfsDynamicItemInfo item) {
        boolean layered = tag == ON_FACES ? counts.getCount() > 4 && count(4) > 0 : tag == ON_ELEMENTS && count(3) > 0;
        boolean z = layered && item.getItemNumber() == 1 && item.getElementCount() == count(0);
        return z || tag == ON_NODES || tag == SPECTRA_ON_NODES;
    }

    private int placeCount(IDfsDynamicItemInfo item) {
        return count(isOnNodes(item) ? 0 : tag == ON_FACES ? 2 : 1);
    }

    /** The bytes from the nodes' x to the last element's nodes, if all were as small as they can be. */
    long leastBytes() {
        return 16L * count(0) + 20L * count(1);
    }

    Geometry read(IDfsDynamicItemInfo item) {
        int places = placeCount(item);
        double[] x = numbers(NODE_X, count(0));
        double[] y = numbers(NODE_Y, count(0));
        if (isOnNodes(item)) {
            return repeating(x, y);
        }
        int number = tag == ON_FACES ? NODES_PER_FACE : NODES_PER_ELEMENT;
        double[] corners = numbers(number, places);
        double[] nodes = numbers(number + 1, (long) Arrays.stream(corners).sum());
        if (Arrays.stream(corners).anyMatch(count -> !(count >= 1))
                || Arrays.stream(nodes).anyMatch(node -> !(node >= 1 && node <= x.length))) {
            throw damaged("static items " + number + " and " + (number + 1) + " must list nodes from 1 to " + x.length);
        }
        return repeating(centres(x, corners, nodes), centres(y, corners, nodes));
    }

    /** In a spectral file the place runs fastest, and so repeats for each frequency and direction. */
    private static Geometry repeating(double[] x, double[] y) {
        return new Geometry(index -> x[index % x.length], index -> y[index % y.length]);
    }

    private static double[] centres(double[] ofNode, double[] corners, double[] nodes) {
        double[] centres = new double[corners.length];
        int at = 0;
        for (int i = 0; i < centres.length; i++) {
            for (int end = at + (int) corners[i]; at < end; at++) {
                centres[i] += ofNode[(int) nodes[at] - 1];
            }
            centres[i] /= corners[i];
        }
        return centres;
    }

    private double[] numbers(int staticItem, long expected) {
        IDfsStaticItem item = file.readStaticItem(staticItem);
        if (item == null || item.getElementCount() != expected) {
            throw damaged("static item " + staticItem + " must have " + expected + " values, but "
                    + (item == null ? "is missing" : "has " + item.getElementCount()));
        }
        return item.getDataType().toDoubles(item.getData());
    }

    private DfsException damaged(String cause) {
        return new DfsException(file.getFileInfo().getFileName() + ": the mesh is damaged: " + cause);
    }
}
