package regridder;

import io.dfs4j.analysis.Regridding;
import io.dfs4j.dfs.data.Dataset;

/** Writes a mesh's values on a grid, as netCDF. */
public final class WriteGrid {
    public static void main(String[] args) {
        try (Dataset sea = Dataset.open("bay.dfsu")) {
            Regridding.toCells(50).apply(sea).write("bay.nc");
        }
    }
}
