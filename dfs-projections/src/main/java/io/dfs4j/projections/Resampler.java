package io.dfs4j.projections;

import io.dfs4j.dfs.model.DfsSimpleType;

/** Knows where in the source each cell of a target grid lies, and takes values from there. */
final class Resampler {
    private final int xCount;
    /** For each target cell, in cells from the centre of the source's first one; NaN if outside. */
    private final double[] js;

    private final double[] ks;

    Resampler(PlacedGrid source, Reprojector datum, PlacedGrid target) {
        xCount = source.xCount();
        int yCount = source.yCount();
        js = new double[target.xCount() * target.yCount()];
        ks = new double[js.length];
        Projector projector = target.projection().projector();
        for (int i = 0; i < js.length; i++) {
            int row = i / target.xCount();
            ProjPoint centre = target.position().at(i % target.xCount() + 0.5, row + 0.5);
            GeoPoint geo = projector.inverseOrNaN(centre.east(), centre.north());
            XyPoint shifted = datum.invConvert(geo.lon(), geo.lat());
            XyPoint index = source.indexOfGeo().at(shifted.x(), shifted.y());
            boolean inside = GridValues.covers(index.x(), source.margin(), xCount)
                    && GridValues.covers(index.y(), source.margin(), yCount);
            js[i] = inside ? GridValues.fromFirstCentre(index.x(), xCount) : Double.NaN;
            ks[i] = inside ? GridValues.fromFirstCentre(index.y(), yCount) : Double.NaN;
        }
    }

    /** Whole numbers are usually codes, and are never interpolated. */
    Object resample(DfsSimpleType type, Object data, boolean interpolate, double deleteValue, double outsideValue) {
        double[] values = type.toDoubles(data);
        GridValues source = new GridValues(i -> values[i], xCount, deleteValue);
        Object result = type.newArray(js.length);
        for (int i = 0; i < js.length; i++) {
            type.setDouble(result, i, valueOf(i, source, interpolate && type.isFloatingPoint(), outsideValue));
        }
        return result;
    }

    /** The value of one cell of the target. */
    double valueOf(int cell, GridValues source, boolean interpolate, double outsideValue) {
        return Double.isNaN(js[cell]) ? outsideValue : source.at(js[cell], ks[cell], interpolate);
    }
}
