package io.dfs4j.pfs;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;

/** Rewrites the relative file names of a tree for another folder: all of them or, if one is refused, none. */
final class FileNameRebaser {
    private final Path from;
    private final Path to;
    private final IdentityHashMap<PFSParameter, String> newNames = new IdentityHashMap<>();

    private FileNameRebaser(Path from, Path to) {
        this.from = from;
        this.to = to;
    }

    static void rebase(PfsDocument document, Path newFile) {
        Path location = newFile.toAbsolutePath().normalize();
        if (!location.getFileSystem().equals(document.folder().getFileSystem())) {
            throw document.root.error("no file name leads here from " + newFile + ", on another file system");
        }
        FileNameRebaser rebaser = new FileNameRebaser(document.folder(), PfsDocument.folderOf(location));
        rebaser.collect(document.root);
        for (Map.Entry<PFSParameter, String> entry : rebaser.newNames.entrySet()) {
            entry.getKey().modifyFileNameParameter(entry.getValue());
        }
        document.location = location;
    }

    private void collect(PFSSection section) {
        for (PFSKeyword keyword : section.getKeywords()) {
            keyword.parameters.forEach(this::collect);
        }
        for (PFSSection subsection : section.getSections()) {
            collect(subsection);
        }
    }

    private void collect(PFSParameter parameter) {
        if (parameter.isClob() && parameter.literal().text().contains("|")) {
            parameter.content().items.forEach(this::collect);
        } else if (parameter.isFilename()) {
            String name = parameter.toFileName();
            String rebased = parameter
                    .keyword
                    .checkValue(() -> ValueLiteral.ofFileName(FileNames.rebase(name, from, to)))
                    .value();
            if (!rebased.equals(name)) {
                newNames.put(parameter, rebased);
            }
        }
    }
}
