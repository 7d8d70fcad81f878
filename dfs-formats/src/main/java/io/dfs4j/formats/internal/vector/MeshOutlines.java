package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.formats.internal.gis.MapLayers;
import io.dfs4j.projections.XyPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The elements of one step and layer of a mesh, as seen from above.
 *
 * @param values by item and element; of an item on nodes, their mean
 * @param metres in a unit of the mesh's coordinates
 */
record MeshOutlines(Dataset dataset, MeshGeometry mesh, List<double[]> values, double metres) {
    static MeshOutlines of(Dataset whole, String format) {
        if (!(whole.geometry() instanceof MeshGeometry) || !whole.geometry().isMap()) {
            throw MapLayers.unfit(whole.geometry(), format + " takes the elements of a mesh");
        }
        Dataset dataset = MapLayers.flat(whole);
        MapLayers.requireOneStep(dataset, format);
        MeshGeometry mesh = (MeshGeometry) dataset.geometry();
        List<double[]> values = new ArrayList<>();
        for (Item item : dataset.items()) {
            DfsuValueLocation location = mesh.location(item);
            if (location == DfsuValueLocation.FACES) {
                throw new IllegalArgumentException("it has its values on the faces between elements, not on elements");
            }
            double[] read = dataset.read(item, 0);
            values.add(location == DfsuValueLocation.NODES ? mesh.meanOfNodes(read) : read);
        }
        return new MeshOutlines(dataset, mesh, values, MapLayers.metres(mesh.coordinates()));
    }

    int size() {
        return mesh.elements().size();
    }

    /** In metres or degrees. */
    XyPoint node(int node) {
        return new XyPoint(mesh.nodeX(node) * metres, mesh.nodeY(node) * metres);
    }

    /** Closed and counter-clockwise. In degrees, an element across the 180th meridian stays whole. */
    List<XyPoint> ring(int element, IntFunction<XyPoint> nodes, boolean degrees) {
        Connectivity elements = mesh.elements();
        int count = elements.getNodeCount(element);
        if (count < 3 || count > 4) {
            throw new IllegalArgumentException("it has elements that are neither triangles nor quadrilaterals");
        }
        List<XyPoint> ring = new ArrayList<>();
        XyPoint first = nodes.apply(elements.getNodeIndex(element, 0));
        ring.add(first);
        for (int corner = 1; corner < count; corner++) {
            XyPoint to = nodes.apply(elements.getNodeIndex(element, corner));
            ring.add(degrees ? near(to, first.x()) : to);
        }
        ring.add(first);
        return counterClockwise(ring);
    }

    /** Turns a closed ring round if it must. */
    static List<XyPoint> counterClockwise(List<XyPoint> ring) {
        XyPoint first = ring.get(0);
        double area = 0;
        for (int corner = 1; corner < ring.size(); corner++) {
            XyPoint from = ring.get(corner - 1);
            XyPoint to = ring.get(corner);
            area += (from.x() - first.x()) * (to.y() - first.y()) - (to.x() - first.x()) * (from.y() - first.y());
        }
        if (area < 0) {
            Collections.reverse(ring);
        }
        return ring;
    }

    /** The same point, within half a turn of a longitude. */
    static XyPoint near(XyPoint point, double longitude) {
        return new XyPoint(point.x() - 360 * Math.rint((point.x() - longitude) / 360), point.y());
    }
}
