package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.IDfsItemData2D;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/** Writes depth and fluxes (H, P, Q) of a tide in a channel, as MIKE 21 would. Arguments: OUT. */
public final class CreateDfs2 {
    private CreateDfs2() {}

    public static void main(String[] args) {
        DfsFactory factory = new DfsFactory();
        LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0);
        EumQuantity depth = new EumQuantity(EumItem.WATER_DEPTH, EumUnit.METER);
        EumQuantity flux = EumQuantity.inDefaultUnit(EumItem.FLOW_FLUX);

        Dfs2Builder builder = Dfs2Builder.create("Channel", "dfs4j examples", 1);
        builder.setDataType(1);
        builder.setGeographicalProjection(factory.createProjectionGeoOrigin("UTM-32", 10.2, 56.1, 0));
        builder.setTemporalAxis(factory.createTemporalEqCalendarAxis(EumUnit.SEC, start, 0, 3600));
        builder.setSpatialAxis(factory.createAxisEqD2(EumUnit.METER, 20, 0, 50, 10, 0, 50));
        builder.addDynamicItem("H Water Depth", depth, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.addDynamicItem("P Flux", flux, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.addDynamicItem("Q Flux", flux, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.createFile(args[0]);

        try (Dfs2File file = builder.getFile()) {
            IDfsItemData2D<float[]> h = file.createEmptyItemData(1);
            IDfsItemData2D<float[]> p = file.createEmptyItemData(2);
            float[] q = new float[20 * 10]; // a plain array does as well; x runs fastest
            for (int hour = 0; hour <= 6; hour++) {
                for (int k = 0; k < 10; k++) {
                    for (int j = 0; j < 20; j++) {
                        h.set(j, k, 2 + k);
                        p.set(j, k, 3 * Math.sin(Math.PI * hour / 6));
                    }
                }
                file.writeItemTimeStepNext(0, h.getData());
                file.writeItemTimeStepNext(0, p.getData());
                file.writeItemTimeStepNext(0, q);
            }
        }
    }
}
