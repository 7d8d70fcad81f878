package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.Statistic;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;
import java.util.List;

/** The operations that compute, and so work on the model and not on stored records. */
final class DatasetJobs {
    private DatasetJobs() {}

    static void stats(Job job, Path input, Path output, Selection selection) {
        refuseNetwork(job, input, "take statistics of");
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
            job.write(output, () -> job.watch(selection.of(source).at(places)));
        }
    }

    static void subtract(Job job, Path first, Path second, Path output) {
        refuseNetwork(job, first, "take the difference of");
        refuseNetwork(job, second, "take the difference of");
        try (Dataset a = job.dataset(first);
                Dataset b = job.dataset(second)) {
            job.write(output, () -> job.watch(a.minus(b)));
        }
    }

    private static void refuseNetwork(Job job, Path input, String action) {
        try (IDfsFile file = job.reopen(input)) {
            NetworkGuard.refuse(file, input, action);
        }
    }
}
