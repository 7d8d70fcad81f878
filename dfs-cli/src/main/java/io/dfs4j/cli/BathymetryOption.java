package io.dfs4j.cli;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.formats.RasterReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --bathymetry}, which suits a grid from any source. */
final class BathymetryOption {
    @Option(
            names = "--bathymetry",
            paramLabel = "LAND",
            description = "Make a grid a MIKE 21 bathymetry with this land value, such as 10. Gaps become land.")
    @Nullable
    Double landValue;

    /** Comes after any selection, since an area makes gaps. */
    Dataset apply(Dataset levels) {
        return landValue == null ? levels : RasterReader.bathymetry(levels, landValue);
    }
}
