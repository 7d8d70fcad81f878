package io.dfs4j.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected numbers are those of the .NET SDK. */
class GridReprojectorTest {
    private static final float[] VALUES = {1, 2, 4, 10, 20, 40};

    private static GridInfo threeByTwo() {
        GridInfo info = new GridInfo();
        info.setProjectionString("UTM-33");
        info.setLonOrigin(15);
        info.setLatOrigin(55);
        info.setDx(10);
        info.setDy(20);
        info.setXCount(3);
        info.setYCount(2);
        return info;
    }

    @Test
    void coversTheSourceWithAsManyCells() {
        GridReprojector grids = new GridReprojector(threeByTwo());
        float[] target = new float[6];
        grids.setTarget("UTM-32", 30);
        assertThatIllegalStateException().isThrownBy(() -> grids.convert(VALUES, target, -9, -1));

        grids.initialize();
        grids.convert(VALUES, target, -9, -1);

        assertThat(target).containsExactly(-1, 1, 4, 10, 40, -1);
        assertThat(grids.getTargetGridInfo().getDx()).isCloseTo(15.860624, within(1e-5));
        assertThat(grids.getTargetGridInfo().getLatOrigin()).isCloseTo(55.00007926, within(1e-8));
        assertThatIllegalArgumentException().isThrownBy(() -> grids.convert(VALUES, new float[5], -9, -1));
    }

    @Test
    void interpolatesBetweenConnectedCells() {
        GridInterpolator grid = new GridInterpolator(threeByTwo());
        grid.setDoInterpolate(true);

        assertThat(grid.xy2Jk(5, 10)).isEqualTo(new GridInterpolator.Index(true, 1, 1));
        assertThat(grid.interpolate(VALUES, 1, 1, -9)).isEqualTo(8.25f);
        assertThat(grid.interpolate(VALUES, 0.75, 0.75, 2)).isCloseTo(4.5385f, within(1e-4f));
        assertThat(grid.interpolate(new float[] {1, -9, 4, -9, 20, 40}, 0.75, 0.75, -9))
                .isEqualTo(1);
        assertThatIllegalArgumentException().isThrownBy(() -> grid.interpolate(VALUES, 3.5, 1, -9));
    }

    @Test
    void aLatticeStandsInForAConversion() {
        InterpolatingConverter fast = new InterpolatingConverter((x, y) -> new XyPoint(x * x, x * y + y * y * y));
        fast.setupArea(0, 0, 10, 20);
        fast.setupGridSize(2, 1);
        fast.initialize();

        assertThat(fast.convert(2, 3).y()).isCloseTo(1206, within(1e-9));
        assertThat(fast.calculateErrorEstimate(2, 4)).isCloseTo(120.004167, within(1e-6));
        assertThat(fast.calculateGridSizeFromErrorEstimate(1, 0.01, 100)).isCloseTo(0.365047, within(1e-6));
        assertThatIllegalArgumentException().isThrownBy(() -> fast.convert(11, 3));
    }

    @Test
    void aZoneHasAnAreaAndAxes() {
        assertThat(new MapProjection("UTM-33").getDefaultArea().x0()).isCloseTo(166476.933, within(1e-3));
        assertThat(MapProjection.getCoordSysType("UTM-33")).isEqualTo(MapProjection.CoordSysType.EAST_NORTH);
    }
}
