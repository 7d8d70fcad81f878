package io.dfs4j.formats;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.formats.internal.csv.LocationCsv;
import io.dfs4j.formats.internal.vector.NetworkGeoJson;
import java.io.IOException;

/**
 * Writes one step of a network, such as its statistics, with a row or feature for each location that has a value.
 *
 * <pre>{@code
 * sewer.select("WaterLevel").overTime(Statistic.MAX)
 *         .write(Path.of("peaks.csv"), WriteOptions.DEFAULTS.withFormat(LocationTable.CSV));
 * }</pre>
 *
 * <p>Without it, a {@code .csv} gets a column for each series, and a {@code .geojson} the lines of the reaches too.
 */
public enum LocationTable implements DatasetFormat {
    /** The kind, id, chainage, structure, position and levels of each location, and a column for each item. */
    CSV,
    /** The same as the properties of points, and of the outlines of catchments. */
    GEOJSON;

    @Override
    public void write(Dataset dataset, OutputFiles output) throws IOException {
        if (this == CSV) {
            LocationCsv.write(dataset, output.path());
        } else {
            NetworkGeoJson.write(dataset, output.path(), false);
        }
    }
}
