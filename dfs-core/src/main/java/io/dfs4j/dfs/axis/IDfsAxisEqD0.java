package io.dfs4j.dfs.axis;

/** The axis of a single value, as in a time series. */
public sealed interface IDfsAxisEqD0 extends IDfsSpatialAxis permits EquidistantAxis.D0 {
    @Override
    IDfsAxisEqD0 clone();
}
