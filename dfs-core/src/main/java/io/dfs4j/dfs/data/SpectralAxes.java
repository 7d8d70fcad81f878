package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads the frequencies and directions out of the axis of a dfs1 or dfs2 that holds a spectrum. */
final class SpectralAxes {
    private SpectralAxes() {}

    static SpectrumGeometry read(IDfsFile file, IDfsDynamicItemInfo item) {
        IDfsSpatialAxis axis = item.getSpatialAxis().clone();
        StoredGeometry stored = new StoredGeometry(
                OptionalInt.of(file.getFileInfo().getDataType()),
                file.getFileInfo().getProjection(),
                any -> axis,
                file.getFileInfo().getCustomBlocks(),
                List.of());
        if (axis instanceof IDfsAxisEqD2 plane) {
            return new SpectrumGeometry(
                    frequencies(plane.getXCount(), plane.getX0(), plane.getDx()),
                    even(plane.getYCount(), plane.getY0(), plane.getDy()),
                    PointGeometry.SERIES,
                    "dfs2",
                    () -> stored);
        }
        IDfsAxisEqD1 line = (IDfsAxisEqD1) axis;
        boolean byDirection = item.getQuantity().getItem().equals(EumItem.FREQ_INTEG_SPECTRAL_DENSITY);
        double degrees = line.getAxisUnit().equals(EumUnit.RADIAN) ? Math.toDegrees(1) : 1;
        return new SpectrumGeometry(
                byDirection ? new double[0] : frequencies(line.getXCount(), line.getX0(), line.getDx()),
                byDirection ? even(line.getXCount(), line.getX0() * degrees, line.getDx() * degrees) : new double[0],
                PointGeometry.SERIES,
                "dfs1",
                () -> stored);
    }

    /** MIKE 21 SW stores the factor of a logarithmic axis as its spacing. No wave spectrum has bins of over 1 Hz. */
    private static double[] frequencies(int count, double first, double spacing) {
        return spacing > 1 && first > 0 && first < 1
                ? IntStream.range(0, count)
                        .mapToDouble(i -> first * Math.pow(spacing, i))
                        .toArray()
                : even(count, first, spacing);
    }

    private static double[] even(int count, double first, double spacing) {
        return IntStream.range(0, count).mapToDouble(i -> first + i * spacing).toArray();
    }
}
