package io.dfs4j.pfs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What all the nodes of one file share. */
final class PfsDocument {
    /** Stands for the file's name in messages about text that came from no file. */
    static final String NO_FILE = "PFS text";

    final String source;
    final TokenTape tape;
    final TextEncoding encoding;
    /** The nameless section whose subsections are the targets. */
    final PFSSection root;
    /** The absolute path that file names resolve against. */
    @Nullable
    Path location;

    PfsDocument(@Nullable Path file, TextFiles.Text text) {
        source = file == null ? NO_FILE : file.toString();
        location = file == null ? null : file.toAbsolutePath().normalize();
        encoding = text.encoding();
        tape = new TokenTape(source, text.chars());
        root = new PFSSection(this, null, "");
        root.readLater(0, 0, text.chars().length);
    }

    Path folder() {
        return location == null ? Path.of("").toAbsolutePath() : folderOf(location);
    }

    static Path folderOf(Path file) {
        Path folder = file.getParent();
        return folder == null ? file : folder;
    }

    /** The file's first line end, or MIKE's own if it has none. */
    String lineEnd() {
        char[] text = tape.text;
        for (int i = 0; i < text.length; i++) {
            if (text[i] == '\n' || text[i] == '\r') {
                return NodeSpacing.lineEndAtStart(tape.text(i, Math.min(i + 2, text.length)));
            }
        }
        return NodeSpacing.LINE_END;
    }
}
