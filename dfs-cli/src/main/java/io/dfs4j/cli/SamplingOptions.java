package io.dfs4j.cli;

import io.dfs4j.analysis.Sampling;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.formats.FeatureReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin of {@code dfs extract} for {@code --point}, and for what all ways on a map share. */
final class SamplingOptions implements Extraction {
    @Mixin
    PointOptions points = new PointOptions();

    @Option(names = "--interpolate", description = "Interpolate between the centres of cells or elements.")
    boolean interpolate;

    @Option(
            names = "--projection",
            paramLabel = "TEXT",
            description = "The system of a file of points, a track or a line, such as EPSG:25832, if it names none.")
    @Nullable
    String projection;

    @Mixin
    TableImportOptions table = new TableImportOptions();

    @Override
    public boolean isGiven() {
        return points.isGiven();
    }

    @Override
    public String usage() {
        return points.usage();
    }

    @Override
    public Dataset apply(Dataset source) {
        refuseProjection();
        return apply(Sampling.at(points.places()), source);
    }

    Dataset apply(Sampling sampling, Dataset source) {
        return (interpolate ? sampling.linear() : sampling).apply(source);
    }

    Place place(double x, double y) {
        refuseProjection();
        return points.lonLat ? Place.lonLat(x, y) : Place.xy(x, y);
    }

    private void refuseProjection() {
        if (projection != null) {
            throw new UserError(
                    "--projection is for places in a file; give these in the map's coordinates, or with --lonlat");
        }
    }

    FeatureReader reader() {
        if (points.lonLat && projection != null) {
            throw new UserError("give --lonlat or --projection, but not both");
        }
        FeatureReader reader = FeatureReader.defaults().tables(table.reader());
        return points.lonLat
                ? reader.projection("LONG/LAT")
                : projection == null ? reader : reader.projection(projection);
    }
}
