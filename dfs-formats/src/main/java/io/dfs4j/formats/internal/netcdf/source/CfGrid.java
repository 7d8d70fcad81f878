package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import io.dfs4j.formats.internal.raster.RasterGrid;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The grid whose cell centres are a frame's coordinates. */
final class CfGrid {
    private CfGrid() {}

    static CfSpace of(NetcdfSource source, CfFrame frame, NcVariable variable) throws IOException {
        NcVariable x = frame.placing().get(0);
        NcVariable y = frame.placing().get(1);
        if (frame.space().stream().mapToDouble(NcDimension::length).reduce(1, (a, b) -> a * b)
                > Integer.MAX_VALUE - 8) {
            throw variable.fault("has more cells than a step of a MIKE file can hold");
        }
        CfProjection projection = CfProjection.of(source, x, variable);
        double[] stated = Arrays.copyOf(source.file().attributes().numbers(MikeAttributes.CELL), 3);
        CfSpace flat = frame.kind() == CfFrame.Kind.GRID
                ? straight(source, x, y, projection, stated)
                : TurnedGrid.of(x, y, projection, stated);
        GridGeometry grid = (GridGeometry) flat.geometry();
        // MIKE files are let be, since some hold metres under the name of degrees.
        if (stated[0] == 0) {
            RasterGrid.requirePlace(grid, source.bytes().path());
        }
        if (source.file().attributes().has(MikeAttributes.LAND_VALUE)) {
            grid = grid.withLandValue(source.file().attributes().number(MikeAttributes.LAND_VALUE, 0));
        }
        return frame.placing().size() > 2
                ? CfLevels.add(source, frame.placing().get(2), grid, flat.axes())
                : new CfSpace(grid, flat.axes());
    }

    private static CfSpace straight(
            NetcdfSource source, NcVariable x, NcVariable y, CfProjection projection, double[] stated)
            throws IOException {
        double unit = projection.unit();
        boolean ours = stated[0] > 0;
        boolean longitudes = projection.system().isGeographic() && !ours;
        double[] xs = UnpackedValues.finite(x);
        double[] ys = UnpackedValues.finite(y);
        // A single row or column has square cells.
        double square = xs.length > 1 ? Math.abs(xs[1] - xs[0]) : ys.length > 1 ? Math.abs(ys[1] - ys[0]) : 1;
        EvenAxis north = EvenAxis.of(y, ys, ours ? stated[1] / unit : square);
        EvenAxis east = longitudes
                ? EvenAxis.ofLongitudes(x, xs, square).fromDateLine()
                : EvenAxis.of(x, xs, ours ? stated[0] / unit : square);
        if (longitudes && Arrays.stream(xs).anyMatch(any -> any > east.first() + xs.length * east.step())) {
            source.note("its longitudes are counted from -180 to 180, so the first is " + (float) east.first());
        }
        double dx = exact(east.step() * unit, stated[0]);
        double dy = exact(north.step() * unit, stated[1]);
        return new CfSpace(
                GridGeometry.of(
                        projection.system(),
                        east.first() * unit - dx / 2,
                        north.first() * unit - dy / 2,
                        dx,
                        dy,
                        xs.length,
                        ys.length),
                List.of(north.axis(), east.axis()));
    }

    /** The size that the file states, if its coordinates agree. */
    static double exact(double measured, double stated) {
        return Math.abs(measured - stated) <= 1e-8 * measured ? stated : measured;
    }
}
