package io.dfs4j.formats.internal.netcdf;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.formats.NetcdfReader;
import io.dfs4j.formats.internal.netcdf.sink.NetcdfSink;
import io.dfs4j.formats.internal.netcdf.source.NetcdfSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** netCDF, by the CF and UGRID conventions. Public only for the service loader. */
public final class NetcdfFormat implements DatasetFormat {
    @Override
    public boolean reads(Path file, byte[] start) {
        return NetcdfSource.isClassic(start) || NetcdfSource.isHdf(start);
    }

    @Override
    public Dataset open(Path file) {
        return NetcdfReader.defaults().open(file);
    }

    @Override
    public Set<String> extensions() {
        return Set.of("nc");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) throws IOException {
        NetcdfSink.layOut(dataset).write(output.path());
    }
}
