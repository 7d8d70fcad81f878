package io.dfs4j.spark;

import java.io.Serializable;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/**
 * The options that say what the rows and their coordinates are.
 *
 * @param network whether a row is a series of a network at a step, and not a position of the stored items
 * @param items the option of that name
 */
record TableView(boolean toMap, boolean network, @Nullable String items) implements Serializable {
    static TableView of(CaseInsensitiveStringMap options) {
        return new TableView(
                is(options, "coordinates", "map", "grid"),
                is(options, "view", "network", "items"),
                options.get("items"));
    }

    private static boolean is(CaseInsensitiveStringMap options, String name, String yes, String no) {
        String value = options.get(name);
        if (value != null && !value.equalsIgnoreCase(yes) && !value.equalsIgnoreCase(no)) {
            throw new IllegalArgumentException(
                    "The option " + name + " takes " + yes + " or " + no + ", but got '" + value + "'");
        }
        return yes.equalsIgnoreCase(value);
    }
}
