package io.dfs4j.pfs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Windows paths in a PFS file, on whatever system we run. */
final class FileNames {
    private static final Pattern DRIVE_OR_SHARE = Pattern.compile("[A-Za-z]:|[\\\\/]{2}");

    private FileNames() {}

    static Path path(String filePath) {
        try {
            return Path.of(filePath);
        } catch (InvalidPathException e) {
            throw new PFSException("'" + filePath + "' is not a path on this system: " + e.getReason(), e);
        }
    }

    static boolean isAbsolute(String name) {
        return name.startsWith("\\")
                || name.startsWith("/")
                || DRIVE_OR_SHARE.matcher(name).lookingAt();
    }

    /** The absolute path of a name. A drive or share that this system cannot reach is left as it is written. */
    static String resolve(Path folder, String name) {
        if (name.isEmpty() || isForeign(folder, name)) {
            return name;
        }
        Path path = join(folder, name);
        return (isWindows(folder) ? path : matchCase(path)).toString();
    }

    /** The name that leads from the folder {@code to} where {@code name} leads from {@code from}, in the same style. */
    static String rebase(String name, Path from, Path to) {
        if (name.isBlank() || isAbsolute(name) || from.equals(to)) {
            return name;
        }
        return leadingTo(join(from, name), to, name);
    }

    /** An absolute name as one that leads from the folder, if this system can reach it from there. */
    static String relative(String name, Path folder) {
        return isAbsolute(name) && !isForeign(folder, name) ? leadingTo(join(folder, name), folder, name) : name;
    }

    /** A resolved folder with the separator that its style of path has. */
    static String withSeparator(Path folder, String path) {
        String separator =
                isForeign(folder, path) ? "\\" : folder.getFileSystem().getSeparator();
        return path.endsWith("/") || path.endsWith("\\") ? path : path + separator;
    }

    private static boolean isWindows(Path folder) {
        return folder.getFileSystem().getSeparator().equals("\\");
    }

    private static boolean isForeign(Path folder, String name) {
        return !isWindows(folder) && DRIVE_OR_SHARE.matcher(name).lookingAt();
    }

    private static String leadingTo(Path target, Path to, String name) {
        String rebased = target.toString();
        if (to.getRoot().equals(target.getRoot())) {
            String relative = to.relativize(target).toString().replace('\\', '/');
            rebased = relative.equals("..") || relative.startsWith("../") ? relative : "./" + relative;
        }
        if ((name.endsWith("\\") || name.endsWith("/")) && !rebased.endsWith("/")) {
            rebased += "/";
        }
        return name.contains("/") && !name.contains("\\") ? rebased : rebased.replace('/', '\\');
    }

    private static Path join(Path folder, String name) {
        try {
            return folder.resolve(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new TextRefusal(TextRefusal.excerpt(name) + " is not a path on this system: " + e.getReason());
        }
    }

    /** Windows ignores letter case, so set-ups often spell a name otherwise than the disk does. */
    private static Path matchCase(Path path) {
        if (Files.exists(path)) {
            return path;
        }
        Path found = path.getRoot();
        for (int i = 0; i < path.getNameCount(); i++) {
            Path next = found.resolve(path.getName(i));
            if (!Files.exists(next)) {
                List<Path> matches = namesakes(found, path.getName(i).toString());
                if (matches.size() != 1) {
                    return found.resolve(path.subpath(i, path.getNameCount()));
                }
                next = matches.get(0);
            }
            found = next;
        }
        return found;
    }

    private static List<Path> namesakes(Path folder, String name) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> name.equalsIgnoreCase(String.valueOf(entry.getFileName())))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // The name stays as written, and opening it tells the user what is wrong.
            return List.of();
        }
    }
}
