package io.dfs4j.examples.dfs0;

import io.dfs4j.dfs.DfsBuilder;
import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;

/** Writes a design storm, whose steps have times but no dates. Arguments: OUT. */
public final class CreateRelativeDfs0 {
    private CreateRelativeDfs0() {}

    public static void main(String[] args) {
        DfsFactory factory = new DfsFactory();
        EumQuantity rain = new EumQuantity(EumItem.RAINFALL, EumUnit.MILLIMETER);

        DfsBuilder builder = DfsBuilder.create("Design storm", "dfs4j examples", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionUndefined());
        builder.setTemporalAxis(factory.createTemporalEqTimeAxis(EumUnit.MINUTE, 0, 10));
        builder.addDynamicItem("Rain", rain, DfsSimpleType.FLOAT, DataValueType.STEP_ACCUMULATED);
        builder.createFile(args[0]);

        try (IDfsFile file = builder.getFile()) {
            for (float depth : new float[] {0, 2, 9, 4, 1}) {
                file.writeItemTimeStepNext(0, new float[] {depth});
            }
        }
    }
}
