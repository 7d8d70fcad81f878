package io.dfs4j.analysis.internal.resample;

import io.dfs4j.analysis.internal.space.Blend;
import io.dfs4j.dfs.data.Item;

/**
 * An item's value between two steps.
 *
 * @param turn a full turn of a direction, and else 0
 */
record TimeBlend(double turn, boolean code) {
    static TimeBlend of(Item item) {
        return new TimeBlend(item.isDirection() ? item.fullTurn() : 0, Blend.isCode(item));
    }

    /** A code is that of the nearer step. A direction goes the short way, and is negative only if one of the two is. */
    double at(double a, double b, double share) {
        if (turn == 0) {
            double linear = a + (b - a) * share;
            return !code || Double.isNaN(linear) ? linear : share < 0.5 ? a : b;
        }
        double angle = a + Math.IEEEremainder(b - a, turn) * share;
        return a < 0 || b < 0 ? Math.IEEEremainder(angle, turn) : angle - turn * Math.floor(angle / turn);
    }
}
