package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What dfs1, dfs2 and dfs3 files share. It adds no lock and no copy to a read of the file that it wraps. */
public abstract class Dfs123File extends DfsAbstractFile implements IDfs123File {
    private final IDfsFile file;
    private final @Nullable SharedAxis sharedAxis;

    /** A file that is being created may be a stream, which cannot be read: its builder names the static items. */
    Dfs123File(IDfsFile file, int dimension, @Nullable List<IDfsStaticItem> staticItems) {
        super(file);
        this.file = file;
        GridFileCheck.require(file, dimension);
        sharedAxis = file.getFileMode().isEditable()
                ? new SharedAxis(file.getItemInfo(), staticItems == null ? readStaticItems(file) : staticItems)
                : null;
    }

    /** Done at the start, the one moment at which it is known where to put the cursor back. */
    private static List<IDfsStaticItem> readStaticItems(IDfsFile file) {
        List<IDfsStaticItem> items = new ArrayList<>();
        for (IDfsStaticItem item = file.readStaticItem(1); item != null; item = file.readStaticItemNext()) {
            items.add(item);
        }
        boolean append = file.getFileMode() == DfsFileMode.APPEND;
        file.findTimeStep(append ? file.getFileInfo().getTimeAxis().getNumberOfTimeSteps() : 0);
        return items;
    }

    @Override
    public final String getFileName() {
        return getFileInfo().getFileName();
    }

    @Override
    public final IDfsSpatialAxis getSpatialAxis() {
        return getItemInfo().get(0).getSpatialAxis();
    }

    @Override
    public final void flush() {
        spreadAxis();
        super.flush();
    }

    @Override
    public final void close() {
        try {
            spreadAxis();
        } finally {
            super.close();
        }
    }

    private void spreadAxis() {
        if (sharedAxis != null && getFileMode().isEditable()) {
            sharedAxis.spread();
        }
    }

    @Override
    public double readItemTimeStep(int itemNumber, int timestepIndex, ByteBuffer into) {
        return file.readItemTimeStep(itemNumber, timestepIndex, into);
    }
}
