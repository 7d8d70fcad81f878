package io.dfs4j.dfs.data;

/** Finds the bin of a number, among bins that are given by their centres. */
final class Bins {
    private Bins() {}

    /** The nearest centre, or {@link Geometry#OUTSIDE} if the number is over half a bin beyond an end. */
    static int nearest(double[] centres, double value) {
        int last = centres.length - 1;
        int nearest = 0;
        for (int i = 1; i <= last; i++) {
            if (Math.abs(centres[i] - value) < Math.abs(centres[nearest] - value)) {
                nearest = i;
            }
        }
        if (nearest > 0 && nearest < last) {
            return nearest;
        }
        double reach = last == 0
                ? Math.ulp((float) value)
                : Math.abs(centres[nearest] - centres[nearest == 0 ? 1 : last - 1]) / 2;
        return Math.abs(centres[nearest] - value) <= reach ? nearest : Geometry.OUTSIDE;
    }
}
