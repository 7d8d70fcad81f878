package io.dfs4j.dfs;

import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.Selection;
import io.dfs4j.pfs.PFSFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The ways in which the library replaces a file. Each starts from the files of {@link #prepare}. */
enum Replacer {
    HEADER_REWRITE,
    PFS_SAVE,
    MESH_SAVE,
    OPERATION;

    private static final String TITLE = "A title that is longer";
    private static final String SET_UP = "[New] EndSect";

    /** Writes the old file, and the input of the operation beside it. */
    static Path prepare(Path folder) {
        Samples.write(folder.resolve("input"), Samples.irregular(), 2, 5);
        return Samples.write(folder.resolve("target"), Samples.irregular(), 2, 3);
    }

    void replace(Path target) {
        switch (this) {
            case HEADER_REWRITE -> {
                try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(target)) {
                    file.getFileInfo().setFileTitle(TITLE);
                }
            }
            case PFS_SAVE -> PFSFile.parse(SET_UP).write(target);
            case MESH_SAVE -> mesh().write(target);
            case OPERATION -> {
                DfsOperations operations = new DfsOperations();
                operations.setReplaceExisting(true);
                operations.copy(target.resolveSibling("input"), target, Selection.all());
            }
        }
    }

    private static MeshFile mesh() {
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection("NON-UTM");
        builder.setEumQuantity(Samples.LEVEL);
        builder.setNodes(new double[] {0, 1, 0}, new double[] {0, 0, 1}, new double[3], new int[3]);
        builder.setElements(new int[][] {{1, 2, 3}});
        return builder.createMesh();
    }

    /** Whether the file is the new one, whole. */
    boolean isDone(Path target) throws IOException {
        return switch (this) {
            case HEADER_REWRITE -> {
                try (IDfsFile file = DfsFileFactory.dfsGenericOpen(target)) {
                    yield file.getFileInfo().getFileTitle().equals(TITLE) && Samples.verify(target) == 3;
                }
            }
            case PFS_SAVE -> Files.readString(target).equals(SET_UP);
            case MESH_SAVE -> Files.readString(target).endsWith("1 3 21\r\n1 1 2 3\r\n");
            case OPERATION -> Samples.verify(target) == 5;
        };
    }
}
