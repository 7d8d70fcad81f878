package io.dfs4j.dfs.dfsu;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * An index that finds the element at a point. Make it once for many points: it builds its tree when
 * more than a few have been asked for.
 *
 * <pre>{@code
 * OptionalInt element = ElementLocator.of(mesh).findElement(354000, 6170000);
 * }</pre>
 *
 * <p>Points are in the mesh's own coordinates, with no wrapping of longitudes. A point outside the mesh, or on an island
 * in it, has no element. The boundary belongs to the mesh, and a point that elements share gets the first of them. In a
 * 3D file the element at the surface is found, and {@link DfsuLayers} has those beneath it.
 *
 * <p>The index does not follow later edits of the mesh, and threads can share it.
 */
public final class ElementLocator {
    /** What {@link #findElements} gives for a point outside the mesh. */
    public static final int NONE = -1;

    /** So many points are held against every element, which takes less time than building the tree. */
    private static final int FEW = 8;

    private final double[] x;
    private final double[] y;
    private final Connectivity outlines;
    /** The element behind each outline, if these are not the same. */
    private final int @Nullable [] elements;

    private final AtomicInteger searches = new AtomicInteger();
    private volatile @Nullable BoxTree tree;

    private ElementLocator(IFlexibleMesh mesh, Connectivity outlines, int @Nullable [] elements) {
        this.x = mesh.getX().clone();
        this.y = mesh.getY().clone();
        this.outlines = outlines;
        this.elements = elements;
    }

    /**
     * {@return an index of a mesh}
     *
     * @throws IllegalArgumentException for a line, a column, a profile or a point spectrum, which cover no area
     */
    public static ElementLocator of(IFlexibleMesh mesh) {
        if (mesh instanceof IDfsuFile file && ElementFootprints.isSolid(file)) {
            int[] tops = DfsuLayers.of(file).getTopElements();
            return new ElementLocator(mesh, ElementFootprints.upperFaces(file.getConnectivity(), tops), tops);
        }
        return new ElementLocator(mesh, ElementFootprints.outlines(mesh), null);
    }

    /** {@return the index, from 0, of the element that holds a point} */
    public OptionalInt findElement(double x, double y) {
        int element = find(x, y);
        return element == NONE ? OptionalInt.empty() : OptionalInt.of(element);
    }

    /** {@return {@link #findElement} of each point, with {@link #NONE} for one outside the mesh} */
    public int[] findElements(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("There are " + x.length + " x values, but " + y.length + " y values");
        }
        int[] found = new int[x.length];
        if (x.length <= FEW) {
            Arrays.setAll(found, i -> find(x[i], y[i]));
            return found;
        }
        for (int i : tree().neighboursTogether(x, y)) {
            found[i] = find(x[i], y[i]);
        }
        return found;
    }

    private BoxTree tree() {
        BoxTree known = tree;
        if (known == null) {
            synchronized (searches) {
                known = tree == null ? new BoxTree(outlines, x, y) : tree;
                tree = known;
            }
        }
        return known;
    }

    private int firstOfAll(double px, double py) {
        for (int outline = 0; outline < outlines.size(); outline++) {
            if (holds(outline, px, py)) {
                return outline;
            }
        }
        return BoxTree.NOTHING;
    }

    private int find(double px, double py) {
        int outline = tree == null && searches.incrementAndGet() <= FEW
                ? firstOfAll(px, py)
                : tree().first(px, py, candidate -> holds(candidate, px, py));
        return outline == BoxTree.NOTHING ? NONE : elements == null ? outline : elements[outline];
    }

    /** Counts the edges that pass east of the point, which also serves a quadrilateral that is not convex. */
    private boolean holds(int outline, double px, double py) {
        int start = outlines.offsets[outline];
        int end = outlines.offsets[outline + 1];
        boolean inside = false;
        for (int k = start; k < end; k++) {
            int a = outlines.numbers[k] - 1;
            int b = outlines.numbers[k + 1 < end ? k + 1 : start] - 1;
            // Both elements on an edge take it upwards, so they round alike and no point falls between them.
            int low = y[a] <= y[b] ? a : b;
            int high = a + b - low;
            if (py >= y[low] && py <= y[high]) {
                double side = (x[high] - x[low]) * (py - y[low]) - (y[high] - y[low]) * (px - x[low]);
                if (side == 0 && px >= Math.min(x[a], x[b]) && px <= Math.max(x[a], x[b])) {
                    return true;
                }
                inside ^= side > 0 && py < y[high];
            }
        }
        return inside;
    }
}
