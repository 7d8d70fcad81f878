package io.dfs4j.dfs.network;

import io.dfs4j.eum.EumQuantity;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Values on a network that do not change in time, such as the discharge of each pipe when it is full.
 *
 * @param id the quantity's id
 * @param description the quantity in words
 * @param quantity the type and unit of the values
 * @param interpolated whether values may be interpolated along a reach
 * @param globalValue the value wherever no other is given, or NaN
 * @param nodeValues by node id, in the file's order
 * @param reachValues in the file's order
 */
public record ConstantTable(
        String id,
        String description,
        EumQuantity quantity,
        boolean interpolated,
        double globalValue,
        Map<String, Double> nodeValues,
        List<Stretch> reachValues) {

    /** Copies the collections. */
    public ConstantTable {
        nodeValues = Collections.unmodifiableMap(new LinkedHashMap<>(nodeValues));
        reachValues = List.copyOf(reachValues);
    }

    /**
     * A value on part of a reach.
     *
     * @param reach the reach's name
     * @param from the first chainage, or NaN if the value covers the reach
     * @param to the last chainage, which is the first for a value at one point; or NaN likewise
     * @param value in the table's unit
     */
    public record Stretch(String reach, double from, double to, double value) {}
}
