package io.dfs4j.cli.gis;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for commands that take one step and one layer: {@code --step} and {@code --layer}. */
public final class Slice {
    @Option(
            names = "--step",
            paramLabel = "N",
            description = "The time step, from 0; -1 is the last. Default for a grid or mesh: 0.")
    @Nullable
    Integer step;

    @Option(
            names = "--layer",
            paramLabel = "N",
            description =
                    "The layer, counted up as in MIKE: from 0 in a dfs3, and from 1 in a dfsu. -1 is the top, and the default.")
    @Nullable
    Integer layer;

    public boolean hasStep() {
        return step != null;
    }

    /** The index of the chosen step, or of the first. */
    public int step(IDfsFile file) {
        int steps = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
        return index(file.getFileInfo().getFileName(), "step", step == null ? 0 : step, 0, steps);
    }

    /** The number of the chosen layer, or of the top one, where the bottom one has the number {@code first}. */
    int layer(String fileName, int first, int layers) {
        return index(fileName, "layer", layer == null ? -1 : layer, first, layers);
    }

    static String layerName(int layer, int first, int layers) {
        String end = layer == first + layers - 1 ? " (top)" : layer == first ? " (bottom)" : "";
        return layers == 1 ? "" : "layer " + layer + end;
    }

    /** Refuses {@code --layer}, where it would have no effect. */
    public void requireNoLayer(String fileName) {
        if (layer != null) {
            throw new UserError(fileName + " has no layer to choose; leave out --layer");
        }
    }

    private static int index(String fileName, String noun, int wanted, int first, int count) {
        int index = wanted < 0 ? first + count + wanted : wanted;
        if (index < first || index >= first + count) {
            throw new UserError(
                    count == 0
                            ? fileName + " has no " + noun + "s"
                            : fileName + " has the " + noun + "s " + first + " to " + (first + count - 1) + ", but --"
                                    + noun + " is " + wanted);
        }
        return index;
    }

    /** The date of the chosen step to the millisecond, or else its relative time and unit. */
    public String time(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        if (!hasDates(axis)) {
            return Words.number(file.readTime(step(file)), 10) + " "
                    + axis.getTimeUnit().getAbbreviation();
        }
        LocalDateTime date = file.getDateTimes(true).get(step(file));
        return Words.date(date.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS));
    }

    /** A table over levels can have a start date too, which means nothing. */
    public static boolean hasDates(IDfsTemporalAxis axis) {
        return axis.isCalendar() && axis.getTimeUnit().isConvertibleTo(EumUnit.SEC);
    }
}
