package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.netcdf.CfUnits;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lines and spectra, whose axes are no map. */
final class AxisVariables {
    private AxisVariables() {}

    static VariableDraft withUnit(VariableDraft axis, EumUnit unit) {
        return axis.with("units", CfUnits.of(unit)).with(MikeAttributes.UNIT, unit.getCode());
    }

    static void line(ClassicWriter file, ItemVariables items, LineGeometry line) {
        List<NcDimension> points = List.of(file.dimension("x", line.size()));
        VariableDraft x = withUnit(file.fixed("x", NcType.DOUBLE, points, line::distance), line.unit())
                .with("long_name", "distance along the line")
                .with("axis", "X");

        line.projection()
                .ifPresent(at -> x.with(MikeAttributes.PROJECTION, at.getWKTString())
                        .with(
                                MikeAttributes.ORIGIN,
                                new double[] {at.getLongitude(), at.getLatitude(), at.getOrientation()}));
        boolean bent = IntStream.range(0, line.size()).anyMatch(i -> line.y(i) != 0);
        if (bent) {
            withUnit(file.fixed("point_x", NcType.DOUBLE, points, line::x), line.unit());
            withUnit(file.fixed("point_y", NcType.DOUBLE, points, line::y), line.unit());
        }
        for (Item item : items.dataset.items()) {
            items.add(item, points).with("coordinates", bent ? "point_x point_y" : "");
        }
    }

    static void spectrum(ClassicWriter file, ItemVariables items, SpectrumGeometry spectrum) {
        double[] frequencies = spectrum.frequencies();
        double[] directions = spectrum.directions();
        Geometry places = spectrum.places();
        int f = Math.max(1, frequencies.length);
        int d = Math.max(1, directions.length);
        int[] indices = IntStream.range(0, spectrum.size())
                .map(i -> spectrum.index(i / f / d, i % f, i / f % d))
                .toArray();
        List<NcDimension> space = new ArrayList<>();
        MapCoordinates map = spectrum.hasPositions() ? new MapCoordinates(file, spectrum.coordinates()) : null;
        if (places.size() > 1 || map != null) {
            space.add(file.dimension("place", places.size()));
        }
        String positions = map == null ? "" : map.pair("place_", List.copyOf(space), places::x, places::y);
        bins(file, "direction", "degree", directions, space);
        bins(file, "frequency", "Hz", frequencies, space);
        for (Item item : items.dataset.items()) {
            items.add(item, item.name(), space, indices)
                    .with("coordinates", positions)
                    .with("grid_mapping", map == null ? "" : map.mapping());
        }
    }

    private static void bins(ClassicWriter file, String name, String unit, double[] centres, List<NcDimension> space) {
        if (centres.length > 0) {
            NcDimension bins = file.dimension(name, centres.length);
            file.fixed(name, NcType.DOUBLE, List.of(bins), i -> centres[i]).with("units", unit);
            space.add(bins);
        }
    }
}
