package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;

/** Keeps the place of a file's cursor across a write of static items, which sends it to the start. */
final class RecordCursor {
    private RecordCursor() {}

    /** The file may be any view, and none tells where its cursor is; the next record does. */
    static void keep(IDfsFile file, Runnable action) {
        IDfsItemData<Object> next = file.readItemTimeStepNext();
        try {
            action.run();
        } finally {
            if (next == null) {
                toEnd(file);
            } else {
                file.findItem(next.getItemNumber(), next.getTimeStepIndex());
            }
        }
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
