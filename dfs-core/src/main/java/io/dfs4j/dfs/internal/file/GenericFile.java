package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsFile;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.ByteBuffer;

/** The generic file as users get it, so that its overloads are declared where {@link DfsAbstractFile} explains. */
public final class GenericFile extends DfsAbstractFile implements DfsFile {
    final IDfsFile inner;

    public GenericFile(IDfsFile inner) {
        super(inner);
        this.inner = inner;
    }

    @Override
    public int getNextItemNumber() {
        int nextStatic = ViewSupport.nextStatic(inner);
        return nextStatic > 1
                ? nextStatic
                : (int) (ViewSupport.cursor(inner) % Math.max(1, getItemInfo().size())) + 1;
    }

    @Override
    public int getNextTimeStepIndex() {
        return ViewSupport.nextStatic(inner) > 1
                ? -1
                : (int) (ViewSupport.cursor(inner) / Math.max(1, getItemInfo().size()));
    }

    @Override
    public double readItemTimeStep(int itemNumber, int timestepIndex, ByteBuffer into) {
        return inner.readItemTimeStep(itemNumber, timestepIndex, into);
    }
}
