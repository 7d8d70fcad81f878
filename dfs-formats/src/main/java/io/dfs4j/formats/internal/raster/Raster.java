package io.dfs4j.formats.internal.raster;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.GisProjection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A raster file that has been looked over. It holds nothing open, and threads can share it. */
public interface Raster {
    /** In the unit of the file's coordinates. */
    RasterPlacement placement();

    Optional<GisProjection> projection();

    List<RasterBand> bands();

    /** Whether floats hold all values as exactly as the file does. */
    boolean fitsFloat() throws IOException;

    /** A new array of a band's values, row by row as they are stored, with NaN for no data. */
    double[] read(int band) throws IOException;

    /** Refuses a raster of which one band cannot be held. */
    static void requireRoom(Path file, long width, long height) {
        long room = Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Double.BYTES);
        if (width < 1 || height < 1) {
            throw new DfsException(file + " has a size of " + width + " by " + height + " pixels");
        } else if (width > room / height) {
            throw new DfsException(file + " has " + width + " by " + height + " pixels, but a step may have at most "
                    + room + " in this memory (-Xmx); cut the raster, or make it coarser");
        }
    }
}
