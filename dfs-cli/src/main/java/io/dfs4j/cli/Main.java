package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.Terminal;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dfs} command. */
@Command(
        name = "dfs",
        description = "Looks at, converts and combines MIKE files.",
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {"%nExample:", "  dfs info result.dfsu", "%nRun 'dfs COMMAND --help' for the options of a command."},
        subcommands = {
            InfoCommand.class,
            CheckCommand.class,
            RepairCommand.class,
            ExtractCommand.class,
            CopyCommand.class,
            ConcatCommand.class,
            DiffCommand.class,
            StatsCommand.class,
            CalcCommand.class,
            ResampleCommand.class,
            RegridCommand.class,
            WavesCommand.class,
            PfsCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            PlotCommand.class,
        })
@SuppressWarnings("NullAway.Init")
public final class Main implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    HelpOption help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Runs the command, and ends the JVM with its status. */
    public static void main(String[] args) {
        configure();
        PrintWriter err = Terminal.err();
        System.setErr(Terminal.guardedStream(err));
        System.exit(run(Terminal.out(), err, args));
    }

    static void configure() {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("org.slf4j.simpleLogger.showThreadName", "false");
        System.setProperty("org.slf4j.simpleLogger.showLogName", "false");
        System.setProperty("org.slf4j.simpleLogger.warnLevelString", Errors.NOTE);
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        System.setProperty("java.util.logging.config.class", QuietLibraries.class.getName());
        // Looking for Groovy would open the jar, which the launcher's archive spares most commands.
        System.setProperty("picocli.disable.closures", "true");
        // No option has these types, whose converters picocli would load by reflection.
        System.setProperty("picocli.converters.excludes", "java[.](sql[.]|time[.](?!ZoneId)).*");
    }

    /** {@return the exit status of the command, run in this JVM} */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = execute(Terminal.guarded(out), Terminal.guarded(err), args);
        if (out.checkError()) {
            err.println("dfs: cannot write to standard output");
            status = Status.FAILED;
        }
        err.flush();
        return status;
    }

    private static int execute(PrintWriter out, PrintWriter err, String... args) {
        Failures failures = new Failures(err);
        CommandLine command = parserFor(args)
                // The writers would spell out the escape characters of coloured help.
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
        try {
            return command.execute(args);
        } catch (OutOfMemoryError e) {
            return Errors.report(e, err);
        }
    }

    /** Reading the options of all commands takes longer than a small job, so one that is named is read alone. */
    private static CommandLine parserFor(String... args) {
        for (Class<?> type : Main.class.getAnnotation(Command.class).subcommands()) {
            if (args.length > 0
                    && type.getSimpleName().equalsIgnoreCase(args[0] + "Command")
                    && type.getAnnotation(Command.class).name().equals(args[0])) {
                return new CommandLine(new HelpOption()).setCommandName("dfs").addSubcommand(type);
            }
        }
        return new CommandLine(new Main());
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return Status.FAILED;
    }

    /** A class, since lambdas of picocli's interfaces would keep those out of the launcher's archive. */
    private record Failures(PrintWriter err) implements IParameterExceptionHandler, IExecutionExceptionHandler {
        @Override
        public int handleParseException(ParameterException mistake, String[] args) {
            String hint = "see '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
            if (mistake instanceof UnmatchedArgumentException unmatched
                    && !unmatched.getSuggestions().isEmpty()) {
                hint = "did you mean '" + unmatched.getSuggestions().get(0) + "'? Else " + hint;
            }
            err.println("dfs: " + Errors.oneLine(String.valueOf(mistake.getMessage())) + "; " + hint);
            return Status.FAILED;
        }

        @Override
        public int handleExecutionException(Exception failure, CommandLine line, ParseResult parsed) {
            return Errors.report(failure, err);
        }
    }

    /** The version in the manifest of the jar. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"dfs " + (version == null ? "(unpackaged)" : version)};
        }
    }
}
