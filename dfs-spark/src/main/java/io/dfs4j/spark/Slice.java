package io.dfs4j.spark;

import java.io.Serializable;
import java.net.URI;

/**
 * Some steps of one file.
 *
 * @param size the rows at each step, before any filter
 * @param timeKind as {@link Times#kind} gave it when the query was planned
 */
record Slice(URI file, int size, String timeKind, int firstStep, int endStep) implements Serializable {}
