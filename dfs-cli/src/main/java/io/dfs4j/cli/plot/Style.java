package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.UserError;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin with the options that change the look of a plot. */
public final class Style {
    @Option(names = "--title", paramLabel = "TEXT", description = "The title, in place of the item's or the file's.")
    @Nullable
    String title;

    @Option(
            names = "--range",
            paramLabel = "MIN,MAX",
            description = "The values at the ends of the colour bar or the value axis.")
    @Nullable
    String range;

    @Option(
            names = "--width",
            paramLabel = "PIXELS",
            description = "The width of the picture; a tall map is narrower. Default: 1600.")
    int width = 1600;

    String titleOr(String usual) {
        return title == null ? usual : title;
    }

    /** Pixels to the point. */
    double scale() {
        if (width < 200 || width > 8000) {
            throw new UserError("--width takes 200 to 8000 pixels, but got " + width);
        }
        return (double) width / Canvas.WIDTH;
    }

    Optional<Colours> range() {
        if (range == null) {
            return Optional.empty();
        }
        String mistake = "--range takes two numbers, the smaller first, such as -1,2.5, but got " + range;
        String[] ends = range.split(",", -1);
        try {
            Colours colours = new Colours(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
            if (ends.length == 2 && colours.min() < colours.max() && Double.isFinite(colours.max() - colours.min())) {
                return Optional.of(colours);
            }
        } catch (NumberFormatException e) {
            throw new UserError(mistake, e);
        }
        throw new UserError(mistake);
    }
}
