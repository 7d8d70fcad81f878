package io.dfs4j.pfs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where results go. MIKE Zero keeps that choice in the target {@code [SYSTEM]} of the set-up. */
record ResultFolders(PfsDocument document) {
    static final String PROJECT = "ResultRootFolder";
    static final String USE_CUSTOM = "UseCustomResultFolder";
    static final String CUSTOM = "CustomResultFolder";
    private static final String TARGET = "SYSTEM";

    boolean useCustom() {
        PFSParameter setting = setting(USE_CUSTOM);
        return setting != null && setting.toBoolean();
    }

    /** A folder as it is written, or nothing. */
    String written(String keyword) {
        PFSParameter setting = setting(keyword);
        return setting == null ? "" : setting.toResultFileName();
    }

    String path(String keyword) {
        return FileNames.resolve(document.folder(), written(keyword));
    }

    String folder() {
        return FileNames.resolve(document.folder(), writtenFolder());
    }

    String file(String name) {
        boolean standsAlone = name.isEmpty() || FileNames.isAbsolute(name);
        return FileNames.resolve(document.folder(), standsAlone ? name : join(writtenFolder(), name));
    }

    /** The parameter of a setting. A file with no such target gets all three, as MIKE Zero writes them. */
    PFSParameter editable(String name) {
        PFSSection target = document.root.get(TARGET);
        if (target == null) {
            target = document.root.insertNewSection(TARGET, Integer.MAX_VALUE);
            target.insertNewKeyword(PROJECT, 1).insertNewParameterFileName("", 1);
            target.insertNewKeyword(USE_CUSTOM, 2).insertNewParameterBool(false, 1);
            target.insertNewKeyword(CUSTOM, 3).insertNewParameterFileName("", 1);
        }
        PFSKeyword keyword = target.getKeyword(name);
        if (keyword == null) {
            keyword = target.insertNewKeyword(name, Integer.MAX_VALUE);
        }
        return keyword.getCount() == 0 ? keyword.insertNewParameterUndefined(1) : keyword.getParameter(1);
    }

    private String writtenFolder() {
        if (useCustom() && !written(CUSTOM).isEmpty()) {
            return written(CUSTOM);
        }
        Path file = document.location;
        if (file == null) {
            throw new TextRefusal("the result folder is named after the PFS file, and this text came from none");
        }
        String project = written(PROJECT);
        return join(project.isEmpty() ? "." : project, file.getFileName() + " - Result Files");
    }

    private @Nullable PFSParameter setting(String name) {
        PFSSection target = document.root.get(TARGET);
        PFSKeyword keyword = target == null ? null : target.getKeyword(name);
        return keyword == null || keyword.getCount() == 0 || keyword.get(0).isUndefined() ? null : keyword.get(0);
    }

    private static String join(String folder, String name) {
        return folder.endsWith("\\") || folder.endsWith("/") ? folder + name : folder + "\\" + name;
    }
}
