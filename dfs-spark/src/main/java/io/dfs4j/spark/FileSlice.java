package io.dfs4j.spark;

import java.io.Serializable;
import java.net.URI;

/**
 * Some steps of one file. A slice of no steps only has the header checked.
 *
 * @param size the rows at each step, before any filter
 * @param timeKind as {@link TimeKeys#kind} gave it when the query was planned
 * @param timePrint as {@link TimeKeys#fingerprint} gave it then
 */
record FileSlice(URI file, int size, String timeKind, String timePrint, int firstStep, int endStep)
        implements Serializable {}
