package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.Statistic;
import java.nio.file.Path;
import java.util.List;

/** The operations that compute, and so work on the model and not on stored records. */
final class DatasetJobs {
    private DatasetJobs() {}

    static void copy(Job job, Path input, Path output, Selection selection) {
        try (Dataset source = job.dataset(input)) {
            job.write(output, () -> job.watch(selection.of(source)));
        }
    }

    static void stats(Job job, Path input, Path output, Selection selection) {
        try (Dataset source = job.dataset(input)) {
            job.write(
                    output,
                    () -> job.watch(selection.of(source)).overTime(Statistic.MIN, Statistic.MAX, Statistic.MEAN));
        }
    }

    static void extract(Job job, Path input, Path output, Selection selection, List<Location> locations) {
        List<Place> places = locations.stream()
                .map(location -> Place.index(location.valueIndex()).named(location.name()))
                .toList();
        try (Dataset source = job.dataset(input)) {
            // A location is an index into an item as it is stored.
            Dataset stored = source.geometry() instanceof NetworkGeometry network
                    ? network.storedItems().withSource(input)
                    : source;
            job.write(output, () -> job.watch(selection.of(stored).at(places)));
        }
    }

    static void subtract(Job job, Path first, Path second, Path output) {
        try (Dataset a = job.dataset(first);
                Dataset b = job.dataset(second)) {
            job.write(output, () -> job.watch(a.minus(b)));
        }
    }
}
