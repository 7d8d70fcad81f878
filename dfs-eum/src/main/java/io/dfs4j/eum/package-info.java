/**
 * What a value measures ({@link io.dfs4j.eum.EumItem}), in which unit ({@link io.dfs4j.eum.EumUnit}), and conversion
 * between units ({@link io.dfs4j.eum.UnitConverter}). Every type here is immutable, so threads can share it.
 */
package io.dfs4j.eum;
