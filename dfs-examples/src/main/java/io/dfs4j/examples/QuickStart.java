package io.dfs4j.examples;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/** Writes gauge.dfs0 in the working directory, and reads it back. The marked lines are in the README. */
public final class QuickStart {
    private QuickStart() {}

    public static void main(String[] args) {
        // README begin
        DfsFactory factory = new DfsFactory();
        LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0);
        EumQuantity level = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);
        DfsBuilder builder = DfsBuilder.create("Harbour gauge", "my tool", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionUndefined());
        builder.setTemporalAxis(factory.createTemporalEqCalendarAxis(EumUnit.SEC, start, 0, 3600));
        builder.addDynamicItem("Level", level, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.createFile("gauge.dfs0");
        try (IDfsFile file = builder.getFile()) {
            file.writeItemTimeStepNext(0, new float[] {0.42f});
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen("gauge.dfs0")) {
            System.out.println(file.readItemTimeStep(1, 0).getFloat(0)); // item 1, step 0: 0.42
        }
        // README end
    }
}
