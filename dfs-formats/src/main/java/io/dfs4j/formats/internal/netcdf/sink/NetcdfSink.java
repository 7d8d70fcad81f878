package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** A dataset as the variables of a netCDF file. */
public final class NetcdfSink {
    private NetcdfSink() {}

    /** No value is read until the result is written. */
    public static ClassicWriter layOut(Dataset dataset) {
        ClassicWriter file = new ClassicWriter();
        file.attribute("Conventions", "CF-1.9");
        file.attribute("source", MikeAttributes.SOURCE);
        ItemVariables items = new ItemVariables(file, dataset, time(file, dataset.times()));
        if (dataset.readsInParallel()
                && dataset.heights().map(Dataset::readsInParallel).orElse(true)) {
            file.shareRecords();
        }
        Geometry geometry = dataset.geometry();
        if (geometry instanceof PointGeometry) {
            dataset.items().forEach(item -> items.add(item, List.of()));
        } else if (geometry instanceof LineGeometry line) {
            AxisVariables.line(file, items, line);
        } else if (geometry instanceof SpectrumGeometry spectrum) {
            AxisVariables.spectrum(file, items, spectrum);
        } else if (geometry instanceof GridGeometry grid) {
            GridVariables.add(file, items, grid);
        } else if (geometry instanceof MeshGeometry mesh) {
            if (mesh.layerCount() > 0) {
                VolumeVariables.add(file, items, mesh);
            } else {
                MeshVariables.add(file, items, mesh);
            }
        } else if (geometry instanceof NetworkGeometry network) {
            new NetworkVariables(file, items, network).add();
        } else {
            throw new IllegalArgumentException(
                    "netCDF takes items that share their axes, but it is " + geometry + "; select some that do");
        }
        return file;
    }

    /** QGIS finds the steps by the name "time" alone. */
    private static List<NcDimension> time(ClassicWriter file, Times times) {
        if (times.equals(Times.none())) {
            return List.of();
        }
        List<NcDimension> steps = List.of(file.records("time", times.size()));
        boolean dated = times.hasDates();
        VariableDraft time = file.variable(
                "time", NcType.DOUBLE, steps, (step, out) -> out.put(dated ? times.seconds(step) : times.value(step)));
        if (dated) {
            String origin =
                    DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(times.origin().orElseThrow());
            time.with("standard_name", "time")
                    .with("units", "seconds since " + origin.replace('T', ' '))
                    .with("calendar", "proleptic_gregorian")
                    .with("axis", "T");
        } else {
            AxisVariables.withUnit(time.with("long_name", "time, or another axis with no dates"), times.unit());
        }
        if (times.isEquidistant()) {
            time.with(MikeAttributes.STEP, times.step() * (dated ? times.unit().toSecondsFactor() : 1));
        }
        return steps;
    }
}
