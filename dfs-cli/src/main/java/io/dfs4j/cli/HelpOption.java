package io.dfs4j.cli;

import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What every command inherits from {@code dfs}. */
final class HelpOption {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;
}
