package io.dfs4j.dfs.model;

/**
 * The statistics of one value position over all time steps. Delete values and NaN are left out. A figure that too few
 * values leave undefined is NaN.
 *
 * @param min the smallest value
 * @param max the largest value
 * @param mean the arithmetic mean
 * @param standardDeviation the sample standard deviation, which divides by {@code count - 1}
 * @param autoCorrelation the mean product of consecutive values less the squared mean, over the sample variance
 * @param count the number of values
 * @param deleteValueCount the number of delete values
 * @param pairCount how often two consecutive steps both have a value
 */
public record ValueStatistics(
        double min,
        double max,
        double mean,
        double standardDeviation,
        double autoCorrelation,
        long count,
        long deleteValueCount,
        long pairCount) {}
