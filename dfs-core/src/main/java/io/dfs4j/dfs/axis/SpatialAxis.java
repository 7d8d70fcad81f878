package io.dfs4j.dfs.axis;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;

/** What all spatial axes share. It is no IDfsSpatialAxis itself, which keeps that interface's ten cases exhaustive. */
abstract class SpatialAxis {
    private static final String DIRECTIONS = "xyzf";

    private final SpaceAxisType type;
    private final int[] counts;
    private final int size;
    private EumUnit unit;

    SpatialAxis(SpaceAxisType type, EumUnit unit, int[] counts) {
        this.type = type;
        this.unit = Objects.requireNonNull(unit, "unit");
        this.counts = counts.clone();
        long product = 1;
        for (int count : counts) {
            product *= count;
            if (count < 0 || product > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("An axis cannot have the size " + Arrays.toString(counts)
                        + ": no count may be negative, and a record holds at most " + Integer.MAX_VALUE + " values");
            }
        }
        this.size = (int) product;
    }

    /** The numbers that place the axis, in the form that {@link DfsAxes#spatial} takes. Not to be changed. */
    abstract double[][] numbers();

    abstract int nodeCount(int dimension);

    /** One coordinate of a node, which is given both by its position along that dimension and by its index. */
    abstract double coordinate(int dimension, int position, int node);

    void assign(double[][] source) {
        for (int i = 0; i < source.length; i++) {
            System.arraycopy(source[i], 0, numbers()[i], 0, source[i].length);
        }
    }

    /** A deep copy of one array for each dimension, with their lengths checked. */
    final double[][] checked(double[][] numbers, IntToLongFunction length) {
        double[][] copy = new double[counts.length][];
        for (int i = 0; i < copy.length; i++) {
            requireLength(i, i < numbers.length ? numbers[i].length : 0, length.applyAsLong(i));
            copy[i] = numbers[i].clone();
        }
        return copy;
    }

    final void requireLength(int dimension, int actual, long expected) {
        if (actual != expected) {
            throw new IllegalArgumentException("A " + type + " axis of size " + Arrays.toString(counts) + " needs "
                    + expected + " " + DIRECTIONS.charAt(dimension) + " coordinates, but got " + actual);
        }
    }

    final int count(int dimension) {
        return counts[dimension];
    }

    final IDfsSpatialAxis copy() {
        return DfsAxes.spatial(type, unit, counts, numbers());
    }

    public final SpaceAxisType getAxisType() {
        return type;
    }

    public final int getDimension() {
        return counts.length;
    }

    public final int getSizeOfData() {
        return size;
    }

    public final int sizeOfDimension(int dimension) {
        if (dimension < 1) {
            throw new IllegalArgumentException("Dimensions count from 1, but got " + dimension);
        }
        return dimension <= counts.length ? counts[dimension - 1] : 1;
    }

    public final int getXCount() {
        return counts[0];
    }

    public final int getYCount() {
        return counts[1];
    }

    public final int getZCount() {
        return counts[2];
    }

    public final int getFCount() {
        return counts[3];
    }

    public final EumUnit getAxisUnit() {
        return unit;
    }

    public final void setAxisUnit(EumUnit unit) {
        this.unit = Objects.requireNonNull(unit, "unit");
    }

    public final boolean axisEquals(IDfsSpatialAxis other) {
        SpatialAxis that = (SpatialAxis) other;
        return sameShape(that)
                && (counts.length == 0 || unit.equals(that.unit))
                && Arrays.deepEquals(numbers(), that.numbers());
    }

    @Deprecated
    public final boolean update(IDfsSpatialAxis source) {
        return takeIfSameShape((SpatialAxis) source);
    }

    final boolean takeIfSameShape(SpatialAxis that) {
        if (!sameShape(that)) {
            return false;
        }
        take(that);
        return true;
    }

    final void take(SpatialAxis that) {
        unit = that.unit;
        assign(that.numbers());
    }

    private boolean sameShape(SpatialAxis that) {
        return type == that.type && Arrays.equals(counts, that.counts);
    }

    public final EumItem geometryItemType() {
        return switch (counts.length) {
            case 0 -> EumItem.ITEM_GEOMETRY_0D;
            case 1 -> EumItem.ITEM_GEOMETRY_1D;
            case 2 -> EumItem.ITEM_GEOMETRY_2D;
            default -> EumItem.ITEM_GEOMETRY_3D;
        };
    }

    public Coords[] createAllCoordinates() {
        int dimensions = Math.min(3, counts.length);
        int total = 1;
        for (int d = 0; d < dimensions; d++) {
            total = Math.multiplyExact(total, nodeCount(d));
        }
        Coords[] all = new Coords[total];
        float[] point = new float[3];
        for (int node = 0; node < total; node++) {
            int rest = node;
            for (int d = 0; d < dimensions; d++) {
                point[d] = (float) coordinate(d, rest % nodeCount(d), node);
                rest /= nodeCount(d);
            }
            all[node] = new Coords(point[0], point[1], point[2]);
        }
        return all;
    }

    @Override
    public final String toString() {
        return type + " " + Arrays.toString(counts) + " in " + unit;
    }
}
