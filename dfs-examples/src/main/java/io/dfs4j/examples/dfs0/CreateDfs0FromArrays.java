package io.dfs4j.examples.dfs0;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/** Writes samples that were taken at uneven times, all in one call. Arguments: OUT. */
public final class CreateDfs0FromArrays {
    private CreateDfs0FromArrays() {}

    public static void main(String[] args) {
        DfsFactory factory = new DfsFactory();
        LocalDateTime start = LocalDateTime.of(2024, 3, 1, 8, 0);
        EumQuantity temperature = new EumQuantity(EumItem.TEMPERATURE, EumUnit.DEGREE_CELSIUS);

        DfsBuilder builder = DfsBuilder.create("Lake samples", "dfs4j examples", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionUndefined());
        builder.setTemporalAxis(factory.createTemporalNonEqCalendarAxis(EumUnit.SEC, start));
        builder.addDynamicItem("Surface", temperature, DfsSimpleType.DOUBLE, DataValueType.INSTANTANEOUS);
        builder.addDynamicItem("Bed", temperature, DfsSimpleType.DOUBLE, DataValueType.INSTANTANEOUS);
        builder.createFile(args[0]);

        double gap = builder.getDeleteValueDouble();
        double[] seconds = {0, 900, 5400};
        double[][] rows = {{6.5, 4.1}, {6.9, gap}, {7.8, 4.2}};
        try (IDfsFile file = builder.getFile()) {
            Dfs0Util.writeDfs0DataInSeconds(file, seconds, rows);
        }
    }
}
