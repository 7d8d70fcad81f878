package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open dfs1 file: a line series.
 *
 * <pre>{@code
 * try (Dfs1File file = DfsFileFactory.dfs1FileOpen("result.dfs1")) {
 *     float[] line = file.readItemTimeStep(1, 0).getFloatData();
 * }
 * }</pre>
 */
public final class Dfs1File extends Dfs123File implements IDfs1File {
    /**
     * Wraps a file, which is closed with this one. The cursor of a writable file goes back to where opening put it.
     *
     * @throws DfsException saying what the file is, if it is no dfs1; it then stays open
     */
    public Dfs1File(IDfsFile dfsFile) {
        this(dfsFile, null);
    }

    Dfs1File(IDfsFile file, @Nullable List<IDfsStaticItem> staticItems) {
        super(file, 1, staticItems);
    }
}
