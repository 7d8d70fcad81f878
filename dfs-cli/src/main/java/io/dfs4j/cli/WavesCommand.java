package io.dfs4j.cli;

import io.dfs4j.analysis.WaveParameters;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "waves",
        description = "Write Hm0, Tp, Tm02 and the mean direction of wave spectra.",
        footer = {
            "%nThe spectra of a point give a dfs0, and those of a line or an area a dfsu.",
            "%nExample:",
            "  dfs waves spectra.dfsu waves.dfsu"
        })
@SuppressWarnings("NullAway.Init")
final class WavesCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path out;

    @Option(names = "--tail", description = "Add a tail above the last bin, which falls as the frequency to the fifth.")
    boolean tail;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        try (Dataset source = input.dataset(in);
                Progress progress = new Progress("waves")) {
            WaveParameters parameters = tail ? WaveParameters.defaults().tail() : WaveParameters.defaults();
            output.write(parameters.apply(selection.apply(source)).withProgress(progress), out, input);
        }
        return Status.OK;
    }
}
