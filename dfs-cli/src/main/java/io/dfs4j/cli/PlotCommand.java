package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.gis.Slice;
import io.dfs4j.cli.plot.Plot;
import io.dfs4j.cli.plot.Style;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "plot",
        description = {
            "Draw a file as a PNG picture.",
            "A dfs0 or dfs1 gives series over time, and a dfs1 with --step the values along its line. A dfs2, dfs3,"
                    + " dfsu or mesh gives a map, and a vertical dfsu a section."
        },
        footer = {
            "%nExamples:",
            "  dfs plot gauges.dfs0 gauges.png",
            "  dfs plot result.dfsu speed.png --item \"Current speed\" --step -1"
        })
@SuppressWarnings("NullAway.Init")
final class PlotCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "A DFS file or a mesh.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The .png file to write.")
    Path out;

    @Option(
            names = "--item",
            paramLabel = "N|NAME",
            description =
                    "An item, by number from 1 or by name. Default: the first, or the first ten of a dfs0, for which it may repeat.")
    List<String> items = new ArrayList<>();

    @Mixin
    Slice slice;

    @Mixin
    Style style;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        if (!Output.extension(out).equals("png")) {
            throw new UserError(out + ": plot writes a PNG, so the name must end in .png");
        }
        try (Progress progress = new Progress("plot")) {
            output.write(
                    out,
                    List.of(in),
                    temporary -> save(new Plot(in, items, slice, style, progress).draw(input), temporary));
        }
        input.noteUncountedSteps(in, spec.commandLine().getErr());
        return Status.OK;
    }

    private static void save(BufferedImage picture, Path png) throws IOException {
        try (OutputStream bytes = Files.newOutputStream(png);
                ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", stream);
        }
    }
}
