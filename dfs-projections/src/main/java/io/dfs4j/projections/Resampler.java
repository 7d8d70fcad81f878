package io.dfs4j.projections;

import io.dfs4j.dfs.model.DfsSimpleType;

/** Knows where in the source each cell of a target grid lies, and takes values from there. */
final class Resampler {
    /** Cells; keeps rounding errors from moving a point off the edge of the source, or off a cell centre. */
    private static final double SLACK = 1e-6;

    private final int xCount;
    /** For each target cell, in cells from the centre of the source's first one; NaN if outside. */
    private final double[] js;

    private final double[] ks;

    /** The margin is how far inside the outer cell edges the source's values end, in cells. */
    Resampler(Dfs2Grid source, double margin, Reprojector datum, Dfs2Grid target) {
        xCount = source.getXCount();
        int yCount = source.getYCount();
        js = new double[target.getXCount() * target.getYCount()];
        ks = new double[js.length];
        Projector projector = target.getProjection().projector();
        for (int i = 0; i < js.length; i++) {
            ProjPoint centre = target.getCenterProj(i % target.getXCount(), i / target.getXCount());
            GeoPoint geo = projector.inverseOrNaN(centre.east(), centre.north());
            XyPoint shifted = datum.invConvert(geo.lon(), geo.lat());
            XyPoint index = source.indexOfGeo(shifted.x(), shifted.y());
            boolean inside = within(index.x(), margin, xCount) && within(index.y(), margin, yCount);
            js[i] = inside ? fromFirstCentre(index.x(), xCount) : Double.NaN;
            ks[i] = inside ? fromFirstCentre(index.y(), yCount) : Double.NaN;
        }
    }

    /** Whole numbers are usually codes, and are never interpolated. */
    Object resample(DfsSimpleType type, Object data, boolean interpolate, double deleteValue, double outsideValue) {
        double[] values = type.toDoubles(data);
        Object result = type.newArray(js.length);
        for (int i = 0; i < js.length; i++) {
            double value = outsideValue;
            if (!Double.isNaN(js[i])) {
                value = values[(int) Math.round(js[i]) + xCount * (int) Math.round(ks[i])];
                if (interpolate && type.isFloatingPoint() && present(value, deleteValue)) {
                    value = bilinear(values, js[i], ks[i], deleteValue);
                }
            }
            type.setDouble(result, i, value);
        }
        return result;
    }

    private double bilinear(double[] values, double j, double k, double deleteValue) {
        double sum = 0;
        double weights = 0;
        for (int row = (int) k; row <= Math.ceil(k); row++) {
            for (int column = (int) j; column <= Math.ceil(j); column++) {
                double value = values[column + xCount * row];
                if (present(value, deleteValue)) {
                    double weight = (1 - Math.abs(j - column)) * (1 - Math.abs(k - row));
                    sum += weight * value;
                    weights += weight;
                }
            }
        }
        return sum / weights;
    }

    private static boolean present(double value, double deleteValue) {
        return value != deleteValue && !Double.isNaN(value);
    }

    private static boolean within(double index, double margin, int count) {
        return index >= margin - SLACK && index <= count - margin + SLACK;
    }

    private static double fromFirstCentre(double index, int count) {
        double clamped = Math.max(0, Math.min(count - 1, index - 0.5));
        return Math.abs(clamped - Math.rint(clamped)) < SLACK ? Math.rint(clamped) : clamped;
    }
}
