package io.dfs4j.dfs.ops;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the operations share: a folder to write in. */
abstract class OperationsTestBase {
    final DfsOperations operations = new DfsOperations();

    @TempDir
    Path folder;

    Path file(String name) {
        return folder.resolve(name);
    }
}
