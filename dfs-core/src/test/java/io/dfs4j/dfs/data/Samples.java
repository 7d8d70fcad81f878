package io.dfs4j.dfs.data;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.stream.IntStream;

/** Small datasets with values that tell where they lie. */
final class Samples {
    static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);
    static final Item LEVEL = Item.of("Level", EumItem.WATER_LEVEL, EumUnit.METER);
    static final double GAP = Double.NaN;

    private Samples() {}

    static Times hours(int count) {
        return Times.every(START, Duration.ofHours(1), count);
    }

    /** Cells of 10 m from (100, 200). */
    static GridGeometry grid(int xCount, int yCount) {
        return GridGeometry.of(CoordinateSystem.LOCAL, 100, 200, 10, 10, xCount, yCount);
    }

    /** Two squares of 10 m side by side, each cut into two triangles. */
    static MeshGeometry mesh(double shift) {
        return MeshGeometry.of(
                CoordinateSystem.LOCAL,
                new double[] {shift, 10 + shift, 20 + shift, shift, 10 + shift, 20 + shift},
                new double[] {0, 0, 0, 10, 10, 10},
                new double[] {-1, -2, -3, -1, -2, -3},
                new int[][] {{0, 1, 4}, {0, 4, 3}, {1, 2, 5}, {1, 5, 4}});
    }

    /** Each value is 1000 times its step, plus its index. */
    static Dataset counting(Geometry geometry, int steps) {
        return Dataset.of(geometry, hours(steps))
                .with(
                        LEVEL,
                        step -> IntStream.range(0, geometry.size())
                                .mapToDouble(index -> 1000.0 * step + index)
                                .toArray());
    }

    static Dataset reopened(Dataset dataset, Path file) {
        dataset.write(file);
        return Dataset.open(file);
    }
}
