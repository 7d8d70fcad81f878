package io.dfs4j.examples.dfs0;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/** Writes a day of hourly level and discharge. Arguments: OUT. */
public final class CreateDfs0 {
    private CreateDfs0() {}

    public static void main(String[] args) {
        DfsFactory factory = new DfsFactory();
        LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0);
        EumQuantity level = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);
        EumQuantity discharge = new EumQuantity(EumItem.DISCHARGE, EumUnit.M3_PER_SEC);

        DfsBuilder builder = DfsBuilder.create("River gauge", "dfs4j examples", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionUndefined());
        builder.setTemporalAxis(factory.createTemporalEqCalendarAxis(EumUnit.SEC, start, 0, 3600));
        builder.addDynamicItem("Level", level, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.addDynamicItem("Discharge", discharge, DfsSimpleType.FLOAT, DataValueType.MEAN_STEP_BACKWARD);
        builder.createFile(args[0]);

        try (IDfsFile file = builder.getFile()) {
            for (int hour = 0; hour < 24; hour++) {
                // One record for each item in turn. An equidistant axis knows its times, so 0 will do.
                file.writeItemTimeStepNext(0, new float[] {2 + hour / 8f});
                file.writeItemTimeStepNext(0, new float[] {10 + hour});
            }
        }
    }
}
