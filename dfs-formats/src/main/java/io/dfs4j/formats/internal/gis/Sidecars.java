package io.dfs4j.formats.internal.gis;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that belong to a GIS file by having its name, such as the {@code .prj}. */
public final class Sidecars {
    private static final int MAX_TEXT_BYTES = 1 << 16;

    private Sidecars() {}

    /** The file's own extension, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static Optional<Path> find(Path file, String extension) {
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(spelling -> named(file, spelling))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The stripped text of a small sidecar, if it is there and not blank. */
    public static Optional<String> text(Path file, String extension) throws IOException {
        Optional<Path> found = find(file, extension);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        if (Files.size(found.get()) > MAX_TEXT_BYTES) {
            throw new DfsException(found.get() + " has over " + MAX_TEXT_BYTES + " bytes, too many for its kind");
        }
        StringWriter text = new StringWriter();
        try (Reader in = TextLines.reader(found.get(), StandardCharsets.UTF_8)) {
            in.transferTo(text);
        }
        return Optional.of(text.toString().strip()).filter(content -> !content.isEmpty());
    }

    /** The file's name with a suffix before its extension. */
    public static Path suffixed(Path file, String suffix) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", suffix + "$0"));
    }

    public static Path named(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return file.resolveSibling((dot < 0 ? name : name.substring(0, dot)) + "." + extension);
    }
}
