package io.dfs4j.dfs.axis;

import io.dfs4j.eum.EumUnit;

/** The regular axes. Each dimension has two numbers: its origin and its spacing. */
abstract class EquidistantAxis extends SpatialAxis {
    private final double[][] numbers;

    EquidistantAxis(SpaceAxisType type, EumUnit unit, int[] counts, double[][] numbers) {
        super(type, unit, counts);
        this.numbers = checked(numbers, dimension -> 2);
    }

    @Override
    final double[][] numbers() {
        return numbers;
    }

    @Override
    final int nodeCount(int dimension) {
        return count(dimension);
    }

    @Override
    final double coordinate(int dimension, int position, int node) {
        return numbers[dimension][0] + position * numbers[dimension][1];
    }

    public final double getX0() {
        return numbers[0][0];
    }

    public final void setX0(double x0) {
        numbers[0][0] = x0;
    }

    public final double getDx() {
        return numbers[0][1];
    }

    public final void setDx(double dx) {
        numbers[0][1] = dx;
    }

    public final double getY0() {
        return numbers[1][0];
    }

    public final void setY0(double y0) {
        numbers[1][0] = y0;
    }

    public final double getDy() {
        return numbers[1][1];
    }

    public final void setDy(double dy) {
        numbers[1][1] = dy;
    }

    public final double getZ0() {
        return numbers[2][0];
    }

    public final void setZ0(double z0) {
        numbers[2][0] = z0;
    }

    public final double getDz() {
        return numbers[2][1];
    }

    public final void setDz(double dz) {
        numbers[2][1] = dz;
    }

    public final double getF0() {
        return numbers[3][0];
    }

    public final void setF0(double f0) {
        numbers[3][0] = f0;
    }

    public final double getDf() {
        return numbers[3][1];
    }

    public final void setDf(double df) {
        numbers[3][1] = df;
    }

    static final class D0 extends EquidistantAxis implements IDfsAxisEqD0 {
        D0(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.EQ_D0, unit, counts, numbers);
        }

        @Override
        public IDfsAxisEqD0 clone() {
            return (IDfsAxisEqD0) copy();
        }
    }

    static final class D1 extends EquidistantAxis implements IDfsAxisEqD1 {
        D1(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.EQ_D1, unit, counts, numbers);
        }

        @Override
        public IDfsAxisEqD1 clone() {
            return (IDfsAxisEqD1) copy();
        }
    }

    static final class D2 extends EquidistantAxis implements IDfsAxisEqD2 {
        D2(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.EQ_D2, unit, counts, numbers);
        }

        @Override
        public IDfsAxisEqD2 clone() {
            return (IDfsAxisEqD2) copy();
        }
    }

    static final class D3 extends EquidistantAxis implements IDfsAxisEqD3 {
        D3(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.EQ_D3, unit, counts, numbers);
        }

        @Override
        public IDfsAxisEqD3 clone() {
            return (IDfsAxisEqD3) copy();
        }
    }

    static final class D4 extends EquidistantAxis implements IDfsAxisEqD4 {
        D4(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.EQ_D4, unit, counts, numbers);
        }

        @Override
        public IDfsAxisEqD4 clone() {
            return (IDfsAxisEqD4) copy();
        }
    }
}
