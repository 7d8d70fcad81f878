package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.IDfsFile;

/** An open file whose dynamic items all lie on one line, grid or block. Static items may have axes of their own. */
public interface IDfs123File extends IDfsFile {
    /**
     * {@return the axis that the items share} It is the axis of item 1, and follows that item's axis unit conversion. In
     * edit and append mode, the next flush or close takes a change of it to every dynamic and static item that had the
     * same axis.
     */
    IDfsSpatialAxis getSpatialAxis();
}
