package io.dfs4j.cli;

import io.dfs4j.analysis.Sampling;
import io.dfs4j.cli.common.InputKind;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --track}. */
final class TrackOptions implements Extraction {
    @Option(
            names = "--track",
            paramLabel = "FILE",
            description = "A moving point: a table or dfs0 with times, and columns x and y, or lon and lat.")
    @Nullable
    Path file;

    private final SamplingOptions how;

    TrackOptions(SamplingOptions how) {
        this.how = how;
    }

    @Override
    public boolean isGiven() {
        return file != null;
    }

    @Override
    public String usage() {
        return "--track";
    }

    @Override
    public Dataset apply(Dataset source) {
        Path path = Objects.requireNonNull(file);
        Dataset track = InputKind.of(path) == InputKind.DFS
                ? Dataset.open(path)
                : how.table.reader().open(path);
        try {
            List<Place> places = how.reader().track(track, source.geometry().coordinates());
            Dataset values = how.apply(Sampling.track(track.times(), places), source);
            // The times are read from the track as they are written, so it is closed with the result.
            return values.derive(
                    values.geometry(),
                    values.times(),
                    values.items(),
                    (item, step, into) -> values.read(values.items().get(item), step, into),
                    track);
        } catch (RuntimeException e) {
            track.close();
            throw e;
        }
    }
}
