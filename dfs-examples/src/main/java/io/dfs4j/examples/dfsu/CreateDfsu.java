package io.dfs4j.examples.dfsu;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.time.LocalDateTime;

/** Writes water levels on a mesh of one square and two triangles. Arguments: OUT. */
public final class CreateDfsu {
    private CreateDfsu() {}

    public static void main(String[] args) {
        // 4---5---6
        // |   | / |
        // 1---2---3
        double[] x = {0, 100, 200, 0, 100, 200};
        double[] y = {0, 0, 0, 100, 100, 100};
        float[] z = {-6, -4, -2, -6, -4, -2};
        int[] codes = {2, 1, 1, 2, 1, 1}; // 1 is land, 2 an open boundary, and 0 would be inside
        int[][] elements = {{1, 2, 5, 4}, {2, 3, 6}, {2, 6, 5}}; // counter-clockwise

        DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_2D);
        builder.setProjection(new DfsFactory().createProjection("NON-UTM"));
        builder.setNodes(x, y, z, codes);
        builder.setElements(elements);
        builder.setTimeInfo(LocalDateTime.of(2024, 3, 1, 0, 0), 600);
        builder.addDynamicItem("Water level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER));

        try (DfsuFile file = builder.createFile(args[0])) {
            file.writeItemTimeStepNext(0, new float[] {0.1f, 0, 0});
            file.writeItemTimeStepNext(0, new float[] {0.3f, 0.1f, 0.2f});
        }
    }
}
