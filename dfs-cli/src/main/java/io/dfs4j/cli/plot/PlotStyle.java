package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin with the options that change the look of a plot. */
public final class PlotStyle {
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
            description = "The width of the picture; a tall map is narrower. Default: 1600, and 800 for a GIF.")
    @Nullable
    Integer pixels;

    @Option(
            names = "--colours",
            paramLabel = "SCALE",
            description =
                    "sequential, diverging or cyclic. Default: cyclic for a direction, and diverging for values on"
                            + " both sides of zero.")
    @Nullable
    ColourScale colours;

    @Option(
            names = "--levels",
            paramLabel = "N|A,B,...",
            description = "Colour in bands: about so many, or between these contour levels.")
    @Nullable
    String levels;

    @Option(
            names = "--arrows",
            paramLabel = "ITEM,ITEM",
            description = "Draw arrows from two items: U and V, or a speed and a direction.")
    @Nullable
    String arrows;

    @Option(names = "--mesh", description = "Draw the lines of the mesh or grid.")
    boolean mesh;

    @Option(names = "--fps", paramLabel = "N", description = "The steps that a GIF shows in a second. Default: 4.")
    double framesPerSecond = 4;

    private boolean animated;

    public void setAnimated(boolean animated) {
        this.animated = animated;
    }

    boolean isAnimated() {
        return animated;
    }

    int centisecondsPerFrame() {
        if (!(framesPerSecond >= 0.1 && framesPerSecond <= 50)) {
            throw new UserError("--fps takes 0.1 to 50, but got " + Words.number(framesPerSecond));
        }
        return (int) Math.round(100 / framesPerSecond);
    }

    boolean hasMeshLines() {
        return mesh;
    }

    boolean hasArrows() {
        return arrows != null;
    }

    Optional<List<Item>> arrows(Dataset source) {
        if (arrows == null) {
            return Optional.empty();
        }
        List<Item> pair = Stream.of(arrows.split(",", -1))
                .map(name -> SelectionOptions.item(source, name.strip()))
                .distinct()
                .toList();
        if (pair.size() != 2) {
            throw new UserError("--arrows takes two items, by name or number, but got " + arrows);
        }
        return Optional.of(pair);
    }

    /** The number of bands, or 0. */
    int bands() {
        return levels != null && levels.matches("[2-9]|[1-4][0-9]|50") ? Integer.parseInt(levels) : 0;
    }

    /** The levels that are listed, or none. */
    double[] givenLevels() {
        if (levels == null || bands() > 0) {
            return new double[0];
        }
        double[] given = Stream.of(levels.split(",", -1))
                .mapToDouble(text -> text.strip().matches(Words.NUMBER) ? Double.parseDouble(text) : Double.NaN)
                .toArray();
        if (given.length < 2
                || !Arrays.stream(given).allMatch(Double::isFinite)
                || IntStream.range(1, given.length).anyMatch(i -> given[i] <= given[i - 1])) {
            throw new UserError("--levels takes 2 to 50 bands, or rising levels such as 0,0.5,1,2, but got " + levels);
        }
        return given;
    }

    String titleOr(String usual) {
        return title == null ? usual : title;
    }

    /** Pixels to the point. */
    double scale() {
        int width = pixels != null ? pixels : animated ? 800 : 1600;
        if (width < 200 || width > 8000) {
            throw new UserError("--width takes 200 to 8000 pixels, but got " + width);
        }
        return (double) width / Canvas.WIDTH;
    }

    Optional<ValueRange> range() {
        if (range == null) {
            return Optional.empty();
        }
        String mistake = "--range takes two numbers, the smaller first, such as -1,2.5, but got " + range;
        String[] ends = range.split(",", -1);
        try {
            ValueRange given = new ValueRange(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
            if (ends.length == 2 && given.span() > 0 && Double.isFinite(given.span())) {
                return Optional.of(given);
            }
        } catch (NumberFormatException e) {
            throw new UserError(mistake, e);
        }
        throw new UserError(mistake);
    }
}
