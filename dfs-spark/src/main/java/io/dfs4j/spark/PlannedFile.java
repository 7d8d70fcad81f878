package io.dfs4j.spark;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * What planning needs of one file.
 *
 * @param sizes the values of each item at one step
 * @param frames for each item, what its x and y would be, or null
 */
record PlannedFile(
        Path path,
        List<ItemSignature> items,
        int[] sizes,
        List<@Nullable CoordinateFrame> frames,
        TimeKeys times,
        int steps,
        int stepsOnDisk) {
    static PlannedFile read(FileStatus status, Configuration hadoop, TableView view) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(HadoopChannel.open(status, hadoop))) {
            List<@Nullable CoordinateFrame> frames = new ArrayList<>();
            int[] sizes;
            if (view.network()) {
                frames.add(new CoordinateFrame(
                        true, file.getFileInfo().getProjection().getWKTString()));
                sizes = new int[] {new NetworkSeries(file, view.items()).rows.size()};
            } else {
                file.getItemInfo().forEach(item -> frames.add(Positions.frame(file, item, view.toMap())));
                sizes = file.getItemInfo().stream()
                        .mapToInt(IDfsDynamicItemInfo::getElementCount)
                        .toArray();
            }
            return new PlannedFile(
                    status.getPath(),
                    view.network() ? List.of(NetworkSeries.VALUE) : ItemSignature.of(file),
                    sizes,
                    frames,
                    new TimeKeys(file.getFileInfo()),
                    file.getFileInfo().getTimeAxis().getNumberOfTimeSteps(),
                    file.countTimeStepsOnDisk());
        }
    }

    /** Why the file cannot give its rows. With a count of 0 it would pass for empty, however much it holds. */
    Optional<DfsException> fault() {
        if (stepsOnDisk < steps) {
            return Optional.of(new DfsException(path + ": the header counts " + steps + " time steps, but only "
                    + stepsOnDisk + " whole ones can be found: the file is cut off or damaged"));
        }
        return uncounted().filter(unused -> steps == 0).map(DfsException::new);
    }

    /** What to say if the file has more steps than its header counts. */
    Optional<String> uncounted() {
        return stepsOnDisk <= steps
                ? Optional.empty()
                : Optional.of(
                        path + ": the header counts " + (steps == 0 ? "no" : steps) + " time steps, but " + stepsOnDisk
                                + " are on disk: its writer crashed or is still running. 'dfs repair' saves them");
    }

    /** The items, from 0, that are as large as the last one. */
    int[] defaultItems() {
        return IntStream.range(0, sizes.length)
                .filter(item -> sizes[item] == sizes[sizes.length - 1])
                .toArray();
    }

    /** Refuses a file whose rows would not fit the columns of this one. */
    void requireSameAs(PlannedFile other) {
        if (items.size() != other.items.size()) {
            throw mismatch(other, "the number of items", items.size(), other.items.size());
        }
        for (int i = 0; i < items.size(); i++) {
            if (!items.get(i).equals(other.items.get(i))) {
                throw mismatch(other, "item " + (i + 1), items.get(i), other.items.get(i));
            }
        }
        if (!times.kind().equals(other.times.kind())) {
            throw mismatch(other, "the time", times.kind(), other.times.kind());
        }
    }

    DfsException mismatch(PlannedFile other, String what, Object here, Object there) {
        return new DfsException("These files cannot be read as one table: " + what + " is " + here + " in " + path
                + ", but " + there + " in " + other.path);
    }
}
