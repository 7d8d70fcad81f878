package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.pfs.PFSFile;
import io.dfs4j.pfs.PFSKeyword;
import io.dfs4j.pfs.PFSNode;
import io.dfs4j.pfs.PFSParameter;
import io.dfs4j.pfs.PFSSection;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "pfs",
        description = "Read or change one keyword of a PFS set-up file.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"%nExample:", "  dfs pfs get lake.m21fm FemEngineHD/TIME/number_of_time_steps"})
@SuppressWarnings("NullAway.Init")
final class PfsCommand {
    private static final String PATH_HELP =
            "Sections and then the keyword, parted by /. The second of a name is NAME:2.";
    private static final Pattern STEP = Pattern.compile("(.*?)(?::([0-9]{1,9}))?");
    private static final int LISTED = 12;

    @Spec
    CommandSpec spec;

    @Command(
            name = "get",
            description = "Print the values of a keyword, one to a line and without quotes.",
            footer = {"%nExample:", "  dfs pfs get lake.m21fm FemEngineHD/TIME/start_time"})
    int get(
            @Parameters(index = "0", paramLabel = "FILE", description = "A PFS file.") Path file,
            @Parameters(index = "1", paramLabel = "PATH", description = PATH_HELP) String path,
            @Mixin Input input) {
        for (PFSParameter parameter : find(input.openPfs(file), file, path).getParameters()) {
            spec.commandLine().getOut().println(parameter.toTextAsWritten());
        }
        return Status.OK;
    }

    @Command(
            name = "set",
            description = "Give a keyword new values, in place. All else keeps its bytes.",
            footer = {"%nExample:", "  dfs pfs set lake.m21fm FemEngineHD/TIME/start_time 2024 3 1 0 0 0"})
    int set(
            @Parameters(index = "0", paramLabel = "FILE", description = "The PFS file to change.") Path file,
            @Parameters(index = "1", paramLabel = "PATH", description = PATH_HELP) String path,
            @Parameters(
                            index = "2..*",
                            arity = "1..*",
                            paramLabel = "VALUE",
                            description =
                                    "All its values. Each gets the type of the one that it replaces. Put -- before text that starts with a minus.")
                    List<String> values,
            @Mixin Input input) {
        PFSFile setup = input.openPfs(file);
        PfsValues.set(find(setup, file, path), values, file);
        setup.write(file);
        return Status.OK;
    }

    /** Walks the path a step at a time, so that an error can say what there is where it ends. */
    private static PFSKeyword find(PFSFile setup, Path file, String path) {
        List<String> steps = List.of(path.replaceFirst("^/", "").split("/"));
        List<? extends PFSNode> children = setup.getTargets();
        String place = "the file";
        for (int i = 0; i < steps.size(); i++) {
            boolean last = i == steps.size() - 1;
            PFSNode found = child(children, steps.get(i), last);
            if (found instanceof PFSKeyword keyword) {
                return keyword;
            }
            if (!(found instanceof PFSSection section)) {
                PFSNode namesake = last ? child(children, steps.get(i), false) : null;
                throw new UserError(file + ": "
                        + (namesake instanceof PFSSection whole
                                ? whole.getPath() + " is a section, not a keyword; it has " + list(whole.getChildren())
                                : place + " has no " + (last ? "keyword '" : "section '") + steps.get(i) + "'; it has "
                                        + list(children)));
            }
            children = section.getChildren();
            place = section.getPath();
        }
        throw new UserError(file + ": the path '" + path + "' names no keyword");
    }

    private static @Nullable PFSNode child(List<? extends PFSNode> children, String step, boolean keyword) {
        Matcher parts = STEP.matcher(step);
        if (!parts.matches()) {
            return null;
        }
        int number = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
        List<? extends PFSNode> named = children.stream()
                .filter(node -> (node instanceof PFSKeyword) == keyword
                        && node.getName().equalsIgnoreCase(parts.group(1)))
                .toList();
        return number >= 1 && number <= named.size() ? named.get(number - 1) : null;
    }

    private static String list(List<? extends PFSNode> nodes) {
        List<String> names = nodes.stream()
                .map(node -> node instanceof PFSSection ? node.getName() + "/" : node.getName())
                .distinct()
                .toList();
        return names.isEmpty()
                ? "nothing"
                : String.join(", ", names.subList(0, Math.min(LISTED, names.size())))
                        + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
    }
}
