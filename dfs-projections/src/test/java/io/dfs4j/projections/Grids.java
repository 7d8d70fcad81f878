package io.dfs4j.projections;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.IDfs2File;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.LocalDateTime;

/** Makes small dfs2 files for tests. */
final class Grids {
    static final DfsFactory FACTORY = new DfsFactory();
    static final float DELETE = -1e-30f;
    static final EumQuantity LEVEL = new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER);

    private Grids() {}

    static IDfsSpatialAxis metres(int xCount, double dx, int yCount, double dy) {
        return FACTORY.createAxisEqD2(EumUnit.METER, xCount, 0, dx, yCount, 0, dy);
    }

    static Dfs2Builder builder(IDfsProjection projection, IDfsSpatialAxis axis, DfsSimpleType type) {
        Dfs2Builder builder = Dfs2Builder.create("Title", "Test", 1);
        builder.setDataType(1);
        builder.setDeleteValueFloat(DELETE);
        builder.setGeographicalProjection(projection);
        builder.setTemporalAxis(
                FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, LocalDateTime.of(2020, 1, 2, 3, 4)));
        builder.setSpatialAxis(axis);
        builder.addDynamicItem("Level", LEVEL, type, DataValueType.INSTANTANEOUS);
        return builder;
    }

    /** A file with one item and one step, opened anew for reading. */
    static IDfs2File file(Path path, IDfsProjection projection, IDfsSpatialAxis axis, Object values) {
        Dfs2Builder builder = builder(projection, axis, DfsSimpleType.of(values));
        builder.createFile(path);
        try (IDfs2File file = builder.getFile()) {
            file.writeItemTimeStepNext(0, values);
        }
        return DfsFileFactory.dfs2FileOpen(path);
    }
}
