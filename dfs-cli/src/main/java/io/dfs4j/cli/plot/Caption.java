package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What stands under the title of a picture.
 *
 * @param layer such as {@code layer 2}, or empty
 */
record Caption(String file, String layer) {
    static Caption of(Dataset source, String layer) {
        return new Caption(fileOf(source), layer);
    }

    static String fileOf(Dataset source) {
        return source.name().replaceFirst("(?s).*[/\\\\]", "");
    }

    /** The name of an item, or its number if it has none. */
    static String nameOf(Item item) {
        return item.name().isBlank() ? "Item " + item.number() : item.name().strip();
    }

    /** The date of a step to the millisecond, or else its time and unit; empty where there is no time. */
    static String time(Times times, int step) {
        if (times.hasDates()) {
            return Words.date(times.date(step).plusNanos(500_000).truncatedTo(java.time.temporal.ChronoUnit.MILLIS));
        }
        return times.size() == 1 && times.value(0) == 0
                ? ""
                : Words.number(times.value(step), 10) + " " + times.unit().getAbbreviation();
    }

    static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
