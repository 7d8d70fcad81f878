package io.dfs4j.analysis.internal.calc;

/** Computes a chunk of values from chunks of its arguments. */
interface Kernel {
    /** The result is none of the arguments' arrays. */
    void apply(double[][] arguments, double[] result, int count);
}
