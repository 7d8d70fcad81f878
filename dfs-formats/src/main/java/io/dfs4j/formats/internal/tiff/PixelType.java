package io.dfs4j.formats.internal.tiff;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.formats.internal.tiff.TiffWriter.Sample;
import java.util.ArrayList;
import java.util.List;

/** The one type that all bands of a GeoTIFF have, and its no-data value; NaN if none is needed. */
record PixelType(Sample sample, double noData) {
    // MIKE's delete values are tiny, and QGIS takes every zero for such a no-data value.
    private static final PixelType FLOAT = new PixelType(Sample.FLOAT, -Float.MAX_VALUE);
    private static final PixelType DOUBLE = new PixelType(Sample.DOUBLE, -Double.MAX_VALUE);
    private static final double UINT_MAX = 0xFFFF_FFFFL;

    static PixelType of(Dataset dataset) {
        List<DfsSimpleType> types =
                dataset.items().stream().map(Item::dataType).distinct().toList();
        return switch (types.size() == 1 ? types.get(0) : DfsSimpleType.DOUBLE) {
            case FLOAT -> FLOAT;
            case DOUBLE -> DOUBLE;
            // GDAL before 3.7 has no signed byte.
            case BYTE -> whole(dataset, Sample.SHORT, Short.MIN_VALUE, Short.MAX_VALUE, 0);
            case SHORT -> whole(dataset, Sample.SHORT, Short.MIN_VALUE, Short.MAX_VALUE, Double.NaN);
            case USHORT -> whole(dataset, Sample.USHORT, 0, 0xFFFF, Double.NaN);
            case INT -> whole(dataset, Sample.INT, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
            case UINT -> whole(dataset, Sample.UINT, 0, UINT_MAX, Integer.MAX_VALUE);
        };
    }

    /** Looks at every value, for a mark that none of them has: MIKE's usual one, or else an end of the range. */
    private static PixelType whole(Dataset dataset, Sample sample, double least, double most, double usual) {
        List<Double> marks = new ArrayList<>(List.of(usual, most, least));
        double[] values = new double[dataset.geometry().size()];
        for (int step = 0; step < dataset.times().size(); step++) {
            for (Item item : dataset.items()) {
                dataset.read(item, step, values);
                for (double value : values) {
                    if (value < least || value > most || Math.abs(value - Math.rint(value)) > 0) {
                        return DOUBLE;
                    } else if (value == usual || value == least || value == most || Double.isNaN(value)) {
                        marks.removeIf(mark -> mark == value || (mark.isNaN() && Double.isNaN(value)));
                    }
                }
            }
        }
        return marks.isEmpty() ? DOUBLE : new PixelType(sample, marks.get(0));
    }

    String noDataText() {
        return sample == Sample.FLOAT || sample == Sample.DOUBLE
                ? Double.toString(noData)
                : Long.toString((long) noData);
    }
}
