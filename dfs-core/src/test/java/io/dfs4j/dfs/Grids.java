package io.dfs4j.dfs;

import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.IDfs123Builder;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.List;

/** Small dfs2 files: 3 by 2 cells in feet, two float items in feet, and static items on and off the grid. */
final class Grids {
    static final EumQuantity FEET = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.FEET);
    static final float[] BED = {-1, -2, -3, -4, -5, Samples.GAP};

    private Grids() {}

    static <B extends IDfs123Builder> B described(B builder, IDfsSpatialAxis axis) {
        builder.addDynamicItem("A", FEET, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        builder.setDataType(0);
        builder.setGeographicalProjection(Samples.FACTORY.createProjectionUndefined());
        builder.setTemporalAxis(Samples.minutes());
        builder.setSpatialAxis(axis);
        return builder;
    }

    static Dfs2Builder builder() {
        Dfs2Builder builder =
                described(new Dfs2Builder(), Samples.FACTORY.createAxisEqD2(EumUnit.FEET, 3, 0.1, 10.3, 2, 0, 20));
        builder.addDynamicItem("B", FEET, DfsSimpleType.FLOAT, DataValueType.INSTANTANEOUS);
        return builder;
    }

    static Path write(Path path) {
        return write(builder(), path);
    }

    /** Three steps of {@link Samples#values}. */
    static Path write(Dfs2Builder builder, Path path) {
        builder.createFile(path);
        builder.addStaticItem("Bed", FEET, BED);
        builder.addStaticItem("Codes", FEET, Samples.FACTORY.createAxisEqD1(EumUnit.FEET, 2, 0, 7), new int[] {4, 5});
        try (Dfs2File file = builder.getFile()) {
            Samples.append(file, 3);
        }
        return path;
    }

    static IDfsParameters converters(IDfsDataConverter... converters) {
        return Samples.parameters(choice -> choice.getConverters().addAll(List.of(converters)));
    }

    static IDfsAxisEqD2 grid(IDfsItemInfo item) {
        return (IDfsAxisEqD2) item.getSpatialAxis();
    }
}
