package io.dfs4j.examples.generic;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/** Gives evenly spaced steps another start, such as 2025-01-31T12:00, and spacing. Arguments: FILE START SECONDS. */
public final class ChangeTimeAxis {
    private ChangeTimeAxis() {}

    public static void main(String[] args) {
        LocalDateTime start = LocalDateTime.parse(args[1]);
        double seconds = Double.parseDouble(args[2]);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(args[0])) {
            if (!(file.getFileInfo().getTimeAxis() instanceof IDfsEqCalendarAxis)) {
                throw new IllegalArgumentException(args[0] + " has no evenly spaced dates");
            }
            // The file's own axis has setters too, for changing one thing at a time.
            file.getFileInfo()
                    .setTimeAxis(new DfsFactory().createTemporalEqCalendarAxis(EumUnit.SEC, start, 0, seconds));
        }
    }
}
