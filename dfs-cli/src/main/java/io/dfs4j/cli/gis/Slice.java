package io.dfs4j.cli.gis;

import io.dfs4j.cli.common.Indices;
import io.dfs4j.cli.common.Layer;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin for commands that take one step and one layer: {@code --step} and {@code --layer}. */
public final class Slice {
    @Option(
            names = "--step",
            paramLabel = "N",
            description = "The time step, from 0; -1 is the last. Default for a grid or mesh: 0.")
    @Nullable
    Integer step;

    @Mixin
    Layer layer = new Layer();

    public boolean hasStep() {
        return step != null;
    }

    /** The index of the chosen step, or of the first. */
    public int step(IDfsFile file) {
        int steps = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
        return Indices.resolve(file.getFileInfo().getFileName(), "step", step == null ? 0 : step, steps);
    }

    public Layer layer() {
        return layer;
    }

    /** The date of the chosen step, or else its relative time and unit. */
    public String time(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        if (!hasDates(axis)) {
            return Words.number(file.readTime(step(file)), 10) + " "
                    + axis.getTimeUnit().getAbbreviation();
        }
        return Words.date(file.getDateTimes(true).get(step(file)));
    }

    /** A table over levels can have a start date too, which means nothing. */
    public static boolean hasDates(IDfsTemporalAxis axis) {
        return axis.isCalendar() && axis.getTimeUnit().isConvertibleTo(EumUnit.SEC);
    }
}
