package io.dfs4j.formats.internal.netcdf;

/** An axis of variables. */
public record NcDimension(String name, int length) {}
