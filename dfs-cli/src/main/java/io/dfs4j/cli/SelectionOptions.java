package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.ItemChoice;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.gis.Slice;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.Selection;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --item}, {@code --from} and {@code --to}. */
final class SelectionOptions {
    private static final Pattern NUMBER = Pattern.compile(Points.NUMBER);

    @Option(names = "--item", paramLabel = "N|NAME", description = "An item, by number from 1 or by name. May repeat.")
    List<String> items = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "T",
            description = "Leave out earlier steps. T is as 2024-03-01 or 2024-03-01T12:30:00; in a file with no dates,"
                    + " a number in the unit of its axis.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "T", description = "Leave out later steps. A date alone means 00:00.")
    @Nullable
    String to;

    Selection of(Path path, Input input) {
        try (IDfsFile file = input.open(path)) {
            Selection selection = Selection.all()
                    .items(ItemChoice.numbers(file, items).stream()
                            .mapToInt(Integer::intValue)
                            .toArray());
            boolean dated = Slice.hasDates(file.getFileInfo().getTimeAxis());
            if (from != null) {
                selection = isTime(from, dated)
                        ? selection.from(Double.parseDouble(from))
                        : selection.from(date("--from", from));
            }
            if (to != null) {
                selection = isTime(to, dated) ? selection.to(Double.parseDouble(to)) : selection.to(date("--to", to));
            }
            return selection;
        }
    }

    /** In a file with dates a number could as well be a year or a step, so it is taken for none of them. */
    private static boolean isTime(String text, boolean dated) {
        return !dated && NUMBER.matcher(text).matches();
    }

    private static LocalDateTime date(String option, String text) {
        String iso = text.strip().replaceFirst(" +", "T");
        try {
            return iso.contains("T")
                    ? LocalDateTime.parse(iso)
                    : LocalDate.parse(iso).atStartOfDay();
        } catch (DateTimeParseException e) {
            throw new UserError(
                    option + " '" + text + "' is no date; write it as 2024-03-01 or 2024-03-01T12:30:00, or as a number"
                            + " if the file has no dates",
                    e);
        }
    }
}
