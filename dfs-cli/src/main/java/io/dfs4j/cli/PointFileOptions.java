package io.dfs4j.cli;

import io.dfs4j.analysis.Sampling;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.formats.FeatureReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --points}. */
final class PointFileOptions implements Extraction {
    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "Named points: a shapefile, GeoJSON, or a table with columns x and y, or lon and lat.")
    @Nullable
    Path file;

    @Option(names = "--name-field", paramLabel = "NAME", description = "The column or attribute that names the points.")
    @Nullable
    String nameField;

    private final SamplingOptions how;

    PointFileOptions(SamplingOptions how) {
        this.how = how;
    }

    @Override
    public boolean isGiven() {
        return file != null || nameField != null;
    }

    @Override
    public String usage() {
        return "--points";
    }

    @Override
    public Dataset apply(Dataset source) {
        if (file == null) {
            throw new UserError("--name-field needs --points");
        }
        FeatureReader reader = nameField == null ? how.reader() : how.reader().nameField(nameField);
        return Input.alsoFrom(
                how.apply(Sampling.at(reader.points(file, source.geometry().coordinates())), source), file);
    }
}
