package io.dfs4j.spark;

import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;

/**
 * What the x and y of an item mean.
 *
 * @param onMap whether they are coordinates of the projection, or else distances along the grid's own axes
 * @param projection as the file names it; empty if it has none
 */
record CoordinateFrame(boolean onMap, String projection) {
    Metadata toMetadata() {
        return new MetadataBuilder()
                .putString("coordinates", onMap ? "map" : "grid")
                .putString("projection", projection)
                .build();
    }
}
