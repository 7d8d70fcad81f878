package io.dfs4j.cli.common;

import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.model.FileKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Which reader a file needs, told from its first bytes. */
public enum InputKind {
    DFS,
    MESH,
    PFS,
    /** One of the formats of {@code dfs-formats}. */
    OTHER;

    private static final int PROBE = 4096;

    /** What no reader knows counts as DFS, whose reader says best what is wrong with it. */
    public static InputKind of(Path path) {
        if (Files.isDirectory(path)) {
            throw new UserError(path + " is a folder, not a file");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(PROBE);
        } catch (IOException e) {
            throw Errors.cannotRead(path, e);
        }
        if (new String(start, StandardCharsets.ISO_8859_1).startsWith("DHI_")) {
            return DFS;
        }
        if (formats().anyMatch(format -> format.reads(path, start))) {
            return OTHER;
        }
        return FileKind.ofText(start)
                .map(kind -> kind == FileKind.MESH_TEXT ? MESH : PFS)
                .orElse(DFS);
    }

    static Stream<DatasetFormat> formats() {
        return ServiceLoader.load(DatasetFormat.class).stream().map(ServiceLoader.Provider::get);
    }
}
