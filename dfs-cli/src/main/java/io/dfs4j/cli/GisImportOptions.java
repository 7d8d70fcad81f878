package io.dfs4j.cli;

import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.formats.FeatureReader;
import io.dfs4j.formats.NetcdfReader;
import io.dfs4j.formats.RasterReader;
import io.dfs4j.formats.XyzReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code dfs import} for netCDF, rasters and XYZ points. */
final class GisImportOptions implements ImportSource {
    @Option(
            names = "--projection",
            paramLabel = "TEXT",
            description = "The projection that netCDF, a raster or XYZ points are in, such as EPSG:25832.")
    @Nullable
    String projection;

    @Option(names = "--like", paramLabel = "FILE", description = "The mesh or grid to which XYZ points give their z.")
    @Nullable
    Path like;

    @Option(names = "--cell", paramLabel = "SIZE", description = "The cell size of a new grid around XYZ points.")
    @Nullable
    Double cell;

    @Option(names = "--columns", paramLabel = "X,Y,Z", description = "The columns of XYZ points, from 1.")
    @Nullable
    String columns;

    @Option(
            names = "--max-side",
            paramLabel = "LENGTH",
            description = "Do not interpolate between XYZ points that are further apart.")
    @Nullable
    Double maxSide;

    @Override
    public boolean reads(Path file, byte[] start) {
        return isNetcdf(file)
                || RasterReader.reads(file)
                || FeatureReader.reads(file)
                || Output.extension(file).equals("xyz")
                || like != null
                || cell != null;
    }

    @Override
    public Dataset open(ImportRequest request) {
        Path file = request.file();
        if (FeatureReader.reads(file)) {
            throw new UserError(file + " holds features, which other commands take with --area or --points");
        }
        if (!isNetcdf(file) && !RasterReader.reads(file)) {
            return points(request);
        }
        if (like != null || cell != null || columns != null || maxSide != null) {
            throw new UserError(request.file() + ": --like, --cell, --columns and --max-side are for XYZ points;"
                    + " 'dfs regrid' puts a raster on another grid or mesh");
        }
        return isNetcdf(file) ? netcdf(request) : raster(request);
    }

    @Override
    public boolean choosesItems(Path file) {
        return isNetcdf(file);
    }

    private static boolean isNetcdf(Path file) {
        return NetcdfReader.reads(file) || Output.extension(file).equals("nc");
    }

    private Dataset netcdf(ImportRequest request) {
        NetcdfReader reader = projection == null
                ? NetcdfReader.defaults()
                : NetcdfReader.defaults().projection(projection);
        for (String item : request.items()) {
            reader = reader.item(item);
        }
        for (Map.Entry<String, String> quantity : request.quantities()) {
            reader = reader.quantity(quantity.getKey(), quantity.getValue());
        }
        return reader.open(request.file());
    }

    private Dataset raster(ImportRequest request) {
        RasterReader reader = RasterReader.defaults();
        reader = projection == null ? reader : reader.projection(projection);
        for (Map.Entry<String, String> quantity : request.quantities()) {
            reader = reader.quantity(quantity.getKey(), quantity.getValue());
        }
        return reader.open(request.file());
    }

    private Dataset points(ImportRequest request) {
        Path file = request.file();
        if (!request.quantities().isEmpty()) {
            throw new UserError(file + ": XYZ points take no --quantity");
        } else if (cell != null && like == null) {
            return xyzReader().onGrid(file, cell);
        } else if (cell != null || like == null) {
            throw new UserError(file + ": XYZ points need either --like FILE or --cell SIZE");
        }
        try (Dataset target = Dataset.open(like)) {
            Dataset levels;
            if (target.geometry() instanceof MeshGeometry mesh) {
                levels = Dataset.of(xyzReader().onMesh(file, mesh.toMeshFile()));
            } else if (target.geometry() instanceof GridGeometry grid) {
                levels = xyzReader().on(file, grid.plainCells());
            } else {
                throw new UserError(like + " is " + target.geometry() + ", but --like takes a grid or a mesh");
            }
            return levels.withSource(like).withSource(file);
        }
    }

    private XyzReader xyzReader() {
        XyzReader reader = XyzReader.defaults();
        reader = projection == null ? reader : reader.projection(projection);
        reader = maxSide == null ? reader : reader.maxSide(maxSide);
        if (columns == null) {
            return reader;
        } else if (!columns.matches("\\d{1,4},\\d{1,4},\\d{1,4}")) {
            throw new UserError("--columns takes three numbers such as 1,2,4, but got " + columns);
        }
        List<Integer> numbers =
                List.of(columns.split(",")).stream().map(Integer::valueOf).toList();
        return reader.columns(numbers.get(0), numbers.get(1), numbers.get(2));
    }
}
