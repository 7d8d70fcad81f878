package io.dfs4j.examples.generic;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;

/** Gives a file a new title, of any length, and names this program as its writer. Arguments: FILE TITLE. */
public final class ChangeHeader {
    private ChangeHeader() {}

    public static void main(String[] args) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(args[0])) {
            IDfsFileInfo header = file.getFileInfo();
            header.setFileTitle(args[1]);
            header.setApplicationTitle("dfs4j examples");
            header.setApplicationVersion(2);
        } // closing saves the changes
    }
}
