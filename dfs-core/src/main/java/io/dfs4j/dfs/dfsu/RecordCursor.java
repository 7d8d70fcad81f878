package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;

/** Keeps the place of a file's cursor across a write of static items, which sends it to the start. */
final class RecordCursor {
    private RecordCursor() {}

    static void keep(IDfsFile file, Runnable action) {
        int items = file.getItemInfo().size();
        long record = ViewSupport.hasCursor(file) ? ViewSupport.cursor(file) : readCursor(file);
        try {
            action.run();
        } finally {
            if (record > 0) {
                file.findItem((int) (record % items) + 1, (int) (record / items));
            } else if (record == 0) {
                file.reset();
            } else {
                toEnd(file);
            }
        }
    }

    /** In a user's own view only the next record tells where the cursor is. Past the last, this is -1. */
    private static long readCursor(IDfsFile file) {
        IDfsItemData<Object> next = file.readItemTimeStepNext();
        return next == null
                ? -1
                : (long) next.getTimeStepIndex() * file.getItemInfo().size() + next.getItemNumber() - 1;
    }

    /** Goes past the last record, also in a step that is half written. */
    static void toEnd(IDfsFile file) {
        int step = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
        for (int item = 1; item <= file.getItemInfo().size(); item++) {
            try {
                file.findItem(item, step);
            } catch (IllegalArgumentException pastTheEnd) {
                return;
            }
        }
    }
}
