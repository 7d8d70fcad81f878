import org.jspecify.annotations.NullMarked;

/** Reads and writes the open formats that MIKE data comes from and goes to. */
@NullMarked
module io.dfs4j.formats {
    requires transitive io.dfs4j.projections;
    requires TinfourCore;
    requires com.google.gson;
    requires de.siegmar.fastcsv;
    requires io.jhdf;
    requires org.locationtech.jts;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires org.slf4j;
    requires static org.jspecify;

    exports io.dfs4j.formats;

    provides io.dfs4j.dfs.data.DatasetFormat with
            io.dfs4j.formats.internal.netcdf.NetcdfFormat,
            io.dfs4j.formats.internal.raster.AsciiGridFormat,
            io.dfs4j.formats.internal.tiff.GeoTiffFormat,
            io.dfs4j.formats.internal.vector.GeoJsonFormat,
            io.dfs4j.formats.internal.vector.ShapefileFormat,
            io.dfs4j.formats.internal.TableFormat;
}
