package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.plot.Figure;
import io.dfs4j.cli.plot.PictureFiles;
import io.dfs4j.cli.plot.Plot;
import io.dfs4j.cli.plot.PlotStyle;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.SpectrumGeometry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = {
            "Draw a file as a PNG picture, or its steps as an animated GIF.",
            "Series are drawn over time, also those of several files and those at --point or --node. A grid, mesh or"
                    + " network gives a map, a vertical dfsu a section, a dfs1 with --step its line, --reach NAME a long"
                    + " profile, and a spectrum a polar plot."
        },
        footer = {
            "%nExamples:",
            "  dfs plot result.dfsu speed.png --item \"Current speed\" --step -1",
            "  dfs plot result.dfsu gauge.dfs0 both.png --item \"Water level\" --lonlat --point 12.7,55.5"
        })
@SuppressWarnings("NullAway.Init")
final class PlotCommand implements Callable<Integer> {
    @Parameters(
            arity = "2..*",
            paramLabel = "IN... OUT",
            hideParamSyntax = true,
            description = "The files to draw, and then the .png or .gif to write. A map shows the first item and step,"
                    + " and a chart the first ten items, unless others are chosen.")
    List<Path> files;

    @Mixin
    SelectionOptions selection;

    @Mixin
    PointOptions points;

    @Mixin
    NetworkPlaceOptions places;

    @Mixin
    PlotStyle style;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        List<Path> inputs = files.subList(0, files.size() - 1);
        Path out = files.get(inputs.size());
        String extension = Output.extension(out);
        if (!extension.equals("png") && !extension.equals("gif")) {
            throw new UserError(out + ": the name must end in .png, or in .gif for an animation");
        }
        style.setAnimated(extension.equals("gif"));
        List<Dataset> sources = new ArrayList<>();
        try (Progress progress = new Progress("plot")) {
            inputs.forEach(in -> sources.add(input.dataset(in)));
            Plot plot = new Plot(selection, style, progress);
            output.write(
                    out, inputs, temporary -> PictureFiles.write(figure(plot, sources), style, progress, temporary));
        } finally {
            sources.forEach(Dataset::close);
        }
        return Status.OK;
    }

    private Figure figure(Plot plot, List<Dataset> sources) {
        Dataset first = sources.get(0);
        if (sources.size() == 1 && first.geometry() instanceof SpectrumGeometry spectra && spectra.hasPositions()) {
            return plot.spectrum(first, points.places());
        }
        Optional<String> reach = places.wholeReach(first);
        if (sources.size() == 1 && reach.isPresent()) {
            return plot.profile(first, reach.get());
        }
        if (sources.size() == 1 && !points.isGiven() && !places.isGiven()) {
            return plot.of(first);
        }
        return plot.series(sources, chosen -> {
            boolean network = chosen.geometry() instanceof NetworkGeometry;
            Extraction way = (network && places.isGiven()) || !points.isGiven() ? places : points;
            boolean gauge = chosen.geometry() instanceof PointGeometry && sources.size() > 1;
            return gauge || !way.isGiven() ? chosen : way.apply(chosen);
        });
    }
}
