package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.Dfs2Util;
import io.dfs4j.dfs.dfs123.IDfsItemData2D;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/** Writes a MIKE 21 bathymetry: a beach that rises to land in the east. Arguments: OUT. */
public final class CreateBathymetry {
    private static final float LAND = 10;
    private static final float ORIENTATION = 20;

    private CreateBathymetry() {}

    public static void main(String[] args) {
        DfsFactory factory = new DfsFactory();
        LocalDateTime surveyed = LocalDateTime.of(2024, 1, 1, 0, 0);
        EumQuantity bathymetry = new EumQuantity(EumItem.BATHYMETRY, EumUnit.METER);

        Dfs2Builder builder = Dfs2Builder.create("Beach", "dfs4j examples", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionGeoOrigin("UTM-32", 8.1, 56.0, ORIENTATION));
        builder.setTemporalAxis(factory.createTemporalEqCalendarAxis(EumUnit.SEC, surveyed, 0, 1));
        builder.setSpatialAxis(factory.createAxisEqD2(EumUnit.METER, 40, 0, 25, 30, 0, 25));
        // MIKE 21 looks in this block for the orientation, and for the level that means land.
        builder.addCustomBlock(Dfs2Util.createM21MiscCustomBlock(ORIENTATION, 0, LAND));
        builder.addDynamicItem("Bathymetry", bathymetry, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.createFile(args[0]);

        try (Dfs2File file = builder.getFile()) {
            IDfsItemData2D<float[]> bed = file.createEmptyItemData(1);
            for (int k = 0; k < 30; k++) {
                for (int j = 0; j < 40; j++) {
                    bed.set(j, k, j < 36 ? 0.25 * (j - 36) : LAND);
                }
            }
            file.writeItemTimeStepNext(0, bed.getData());
        }
    }
}
