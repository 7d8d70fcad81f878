package io.dfs4j.examples.generic;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;

/** Adds to a file, in place, those steps of another that come after its end. Arguments: FILE IN. */
public final class AppendFile {
    private AppendFile() {}

    public static void main(String[] args) {
        try (IDfsFile target = DfsFileFactory.dfsGenericOpenAppend(args[0]);
                IDfsFile source = DfsFileFactory.dfsGenericOpen(args[1])) {
            if (!items(target).equals(items(source))) {
                throw new IllegalArgumentException(args[0] + " and " + args[1] + " have different items");
            }
            IDfsTemporalAxis axis = target.getFileInfo().getTimeAxis();
            int count = axis.getNumberOfTimeSteps();
            LocalDateTime end = count == 0 ? LocalDateTime.MIN : axis.toDateTime(target.readTime(count - 1));
            List<LocalDateTime> dates = source.getDateTimes();
            int[] later = IntStream.range(0, dates.size())
                    .filter(step -> dates.get(step).isAfter(end))
                    .toArray();

            // An equidistant file stores no times, so a step that does not fit would get a false one.
            if (axis instanceof IDfsEqCalendarAxis even) {
                for (int i = 0; i < later.length; i++) {
                    LocalDateTime next = even.toDateTime(even.getStartTimeOffset() + (count + i) * even.getTimeStep());
                    if (!dates.get(later[i]).equals(next)) {
                        throw new IllegalArgumentException(
                                args[0] + " needs " + next + ", but got " + dates.get(later[i]));
                    }
                }
            }
            for (int step : later) {
                double time = axis.toRelativeTime(dates.get(step));
                for (int item = 1; item <= source.getItemInfo().size(); item++) {
                    target.writeItemTimeStepNext(
                            time, source.readItemTimeStep(item, step).getData());
                }
            }
        }
    }

    private static List<?> items(IDfsFile file) {
        return file.getItemInfo().stream()
                .map(item -> List.of(
                        item.getQuantity(),
                        item.getDataType(),
                        item.getElementCount(),
                        file.getFileInfo().getDeleteValue(item.getDataType())))
                .toList();
    }
}
