package io.dfs4j.dfs.axis;

import io.dfs4j.eum.EumUnit;
import java.util.Arrays;

/** The non-equidistant line. Its numbers are one array that holds x, y and z of each point in turn. */
final class PolylineAxis extends SpatialAxis implements IDfsAxisNeqD1 {
    private final Coords[] points;

    PolylineAxis(EumUnit unit, int[] counts, double[][] numbers) {
        super(SpaceAxisType.NEQ_D1, unit, counts);
        double[] flat = checked(numbers, dimension -> 3L * counts[0])[0];
        points = new Coords[counts[0]];
        Arrays.setAll(points, i -> point(flat, i));
    }

    private static Coords point(double[] flat, int i) {
        return new Coords((float) flat[3 * i], (float) flat[3 * i + 1], (float) flat[3 * i + 2]);
    }

    private static double[][] flatten(Coords[] points) {
        double[] flat = new double[3 * points.length];
        for (int i = 0; i < points.length; i++) {
            flat[3 * i] = points[i].getX();
            flat[3 * i + 1] = points[i].getY();
            flat[3 * i + 2] = points[i].getZ();
        }
        return new double[][] {flat};
    }

    @Override
    double[][] numbers() {
        return flatten(points);
    }

    @Override
    void assign(double[][] source) {
        Arrays.setAll(points, i -> point(source[0], i));
    }

    @Override
    int nodeCount(int dimension) {
        return points.length;
    }

    @Override
    double coordinate(int dimension, int position, int node) {
        return points[node].getX();
    }

    @Override
    public Coords[] createAllCoordinates() {
        return clone().getCoordinates();
    }

    @Override
    public Coords[] getCoordinates() {
        return points;
    }

    @Override
    public void setCoordinates(Coords[] coordinates) {
        requireLength(0, coordinates.length, points.length);
        assign(flatten(coordinates));
    }

    @Override
    public IDfsAxisNeqD1 clone() {
        return (IDfsAxisNeqD1) copy();
    }
}
