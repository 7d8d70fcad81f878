package io.dfs4j.cli.common;

import io.dfs4j.dfs.model.IDfsFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What a file holds, told from its first bytes, since extensions mislead. */
public enum FileKind {
    DFS,
    MESH,
    PFS;

    private static final int PROBE = 4096;

    /** Type, unit and node count, or the count alone; a projection; and a line that starts with a node id. */
    private static final Pattern MESH_START =
            Pattern.compile("\\s*+\\d++[ \\t][^\\r\\n]*+\\s++[-+]?\\d++[ \\t]++[-+.\\d]");

    private static final Pattern PFS_START = Pattern.compile("\\s*+(//|/\\*|\\[)");

    public static boolean isDfsu(IDfsFile file) {
        return file.getFileInfo().getCustomBlocks().stream()
                .anyMatch(block -> block.getName().strip().equals("MIKE_FM"));
    }

    /** The usual extension of such a file, whatever this one has. */
    public static String extensionOf(IDfsFile file) {
        if (isDfsu(file)) {
            return "dfsu";
        }
        return hasOneAxis(file)
                ? "dfs" + file.getItemInfo().get(0).getSpatialAxis().getDimension()
                : "dfs";
    }

    public static boolean hasOneAxis(IDfsFile file) {
        return file.getItemInfo().stream()
                        .map(item -> List.of(item.getSpatialAxis().getAxisType(), item.getElementCount()))
                        .distinct()
                        .count()
                == 1;
    }

    /** What is neither mesh nor PFS counts as DFS, whose reader says best what is wrong with it. */
    public static FileKind of(Path path) {
        if (Files.isDirectory(path)) {
            throw new UserError(path + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            // Without byte-order mark and zeros, the ASCII of UTF-8 and UTF-16 reads alike.
            String start = new String(in.readNBytes(PROBE), StandardCharsets.ISO_8859_1)
                    .replaceFirst("^(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)", "")
                    .replace("\0", "");
            if (PFS_START.matcher(start).lookingAt()) {
                return PFS;
            }
            return MESH_START.matcher(start).lookingAt() ? MESH : DFS;
        } catch (IOException e) {
            throw Errors.cannotRead(path, e);
        }
    }
}
