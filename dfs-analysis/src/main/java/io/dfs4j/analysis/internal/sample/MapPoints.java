package io.dfs4j.analysis.internal.sample;

import io.dfs4j.analysis.internal.space.SpaceMessages;
import io.dfs4j.analysis.internal.space.Stencil;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.internal.naming.Notes;
import java.util.List;

/** Places as x and y on the map of a source, and the layer of it that they are taken from. */
record MapPoints(Dataset flat, double[] x, double[] y) {
    static MapPoints of(Dataset source, List<Place> places) {
        Geometry geometry = source.geometry();
        Dataset flat = geometry.isMap() && geometry.layerCount() > 0 ? source.layer(Layer.of(-1)) : source;
        SpaceMessages.requireFlatMap(flat);
        CoordinateSystem system = flat.geometry().coordinates();
        MapPoints points = new MapPoints(flat, new double[places.size()], new double[places.size()]);
        for (int i = 0; i < places.size(); i++) {
            double[] point = places.get(i).in(system);
            points.x[i] = point[0];
            points.y[i] = point[1];
        }
        return points;
    }

    Stencil stencil(boolean linear) {
        return Stencil.of(flat.geometry(), x, y, linear);
    }

    /** Refuses if all points are outside, and notes it if some are. */
    void report(int outside, String what, String of) {
        if (outside == x.length) {
            throw new IllegalArgumentException("all of the " + what + " is outside its " + of);
        }
        if (outside > 0) {
            Notes.say(
                    flat.name(),
                    "gaps are given for " + outside + " of the " + what + "'s " + x.length + " points, outside its "
                            + of);
        }
    }
}
