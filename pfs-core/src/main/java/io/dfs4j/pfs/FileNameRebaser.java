package io.dfs4j.pfs;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Rewrites the file names of a tree to lead from a folder: all of them or, if one is refused, none. */
final class FileNameRebaser {
    private final UnaryOperator<String> rule;
    private final IdentityHashMap<PFSParameter, String> newNames = new IdentityHashMap<>();

    private FileNameRebaser(UnaryOperator<String> rule) {
        this.rule = rule;
    }

    static void makeRelative(PfsDocument document) {
        new FileNameRebaser(name -> FileNames.relative(name, document.folder())).rewrite(document);
    }

    static void rebase(PfsDocument document, Path newFile) {
        Path location = newFile.toAbsolutePath().normalize();
        if (!location.getFileSystem().equals(document.folder().getFileSystem())) {
            throw document.root.error("no file name leads here from " + newFile + ", on another file system");
        }
        Path to = PfsDocument.folderOf(location);
        new FileNameRebaser(name -> FileNames.rebase(name, document.folder(), to)).rewrite(document);
        document.location = location;
    }

    private void rewrite(PfsDocument document) {
        collect(document.root);
        for (Map.Entry<PFSParameter, String> entry : newNames.entrySet()) {
            entry.getKey().modifyFileNameParameter(entry.getValue());
        }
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
                    .checkValue(() -> ValueLiteral.ofFileName(rule.apply(name)))
                    .value();
            if (!rebased.equals(name)) {
                newNames.put(parameter, rebased);
            }
        }
    }
}
