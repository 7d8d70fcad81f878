package io.dfs4j.spark;

import java.io.Serializable;
import org.apache.spark.sql.types.DataType;

/**
 * Where the values of a column come from.
 *
 * @param item the item, from 0, of a column of the kind ITEM
 */
record Column(Kind kind, int item, DataType type) implements Serializable {
    enum Kind {
        FILE,
        STEP,
        TIME,
        INDEX,
        X,
        Y,
        ITEM,
        QUANTITY,
        UNIT,
        LOCATION_KIND,
        LOCATION,
        CHAINAGE
    }
}
