package io.dfs4j.formats;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.formats.internal.OptionHints;
import io.dfs4j.formats.internal.gis.FileWork;
import io.dfs4j.formats.internal.netcdf.NetcdfFormat;
import io.dfs4j.formats.internal.netcdf.source.NetcdfSettings;
import io.dfs4j.formats.internal.netcdf.source.NetcdfSource;
import io.dfs4j.formats.internal.table.ItemDescription;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Opens a netCDF-3 or netCDF-4 file with options. Without any, {@link Dataset#open} does the same.
 *
 * <pre>{@code
 * try (Dataset wind = NetcdfReader.defaults().item("u10").item("v10").open(Path.of("era5.nc"))) {
 *     wind.write("wind.dfs2");
 * }
 * }</pre>
 *
 * <p>It reads series, grids and meshes by the CF and UGRID conventions. Each variable is an item. A reader is immutable.
 */
public final class NetcdfReader {
    private final NetcdfSettings settings;

    private NetcdfReader(NetcdfSettings settings) {
        this.settings = settings;
    }

    /** {@return a reader that takes the variables on those axes that hold the most values} */
    public static NetcdfReader defaults() {
        return new NetcdfReader(new NetcdfSettings(List.of(), List.of(), null));
    }

    /** {@return whether a file starts as netCDF-3 or netCDF-4 does} */
    public static boolean reads(Path file) {
        return FileWork.of(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return new NetcdfFormat().reads(file, in.readNBytes(8));
            }
        });
    }

    /**
     * {@return this reader with one more item to take} All must lie on the same axes.
     *
     * @param name that of a variable, or else the name or number of an item
     */
    public NetcdfReader item(String name) {
        return new NetcdfReader(
                new NetcdfSettings(plus(settings.items(), name), settings.quantities(), settings.projection()));
    }

    /**
     * {@return this reader with the EUM type and unit of a variable or an item} No value is converted.
     *
     * @param description such as {@code Rainfall | meter | step accumulated}
     */
    public NetcdfReader quantity(String name, String description) {
        return new NetcdfReader(new NetcdfSettings(
                settings.items(), plus(settings.quantities(), Map.entry(name, description)), settings.projection()));
    }

    /** {@return the same as {@link #quantity(String, String)}} */
    public NetcdfReader quantity(String name, EumQuantity quantity) {
        return quantity(name, ItemDescription.of(quantity));
    }

    /** {@return this reader with the projection that x and y are in, whatever the file says: WKT, a code or a name} */
    public NetcdfReader projection(String text) {
        return new NetcdfReader(
                new NetcdfSettings(settings.items(), settings.quantities(), Objects.requireNonNull(text, "text")));
    }

    /**
     * {@return the content of a file, which stays open until the dataset is closed}
     *
     * @throws DfsException if the file is damaged, has what no MIKE file can hold, or does not fit an option
     */
    public Dataset open(Path file) {
        return OptionHints.forJava(
                NetcdfReader.class, () -> FileWork.of(file, () -> NetcdfSource.open(file, settings)));
    }

    /** {@return the same as {@link #open(Path)}} */
    public Dataset open(String fileName) {
        return open(Path.of(fileName));
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), List.of(more).stream()).toList();
    }
}
