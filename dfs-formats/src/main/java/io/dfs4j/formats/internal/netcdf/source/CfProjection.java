package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What x and y are.
 *
 * @param unit the metres or degrees in one unit of the file's coordinates
 */
record CfProjection(CoordinateSystem system, double unit) {
    private static final List<String> TEXTS =
            List.of(MikeAttributes.PROJECTION, "crs_wkt", "spatial_ref", "esri_pe_string", "wkt");

    /** Of an x, and of a variable that may name a grid mapping. */
    static CfProjection of(NetcdfSource source, NcVariable x, NcVariable variable) {
        NcVariable mapping = Stream.of(variable, x)
                .flatMap(any -> any.attributes().words("grid_mapping").stream())
                .flatMap(name -> source.file().find(name.replace(":", "")).stream())
                .findFirst()
                .or(() -> Stream.of("spatial_ref", "crs")
                        .flatMap(name -> source.file().find(name).stream())
                        .findFirst())
                .orElse(null);
        String method = mapping == null ? "" : mapping.text("grid_mapping_name");
        if (x.text("standard_name").equals("grid_longitude")
                || (method.startsWith("rotated") && CfRole.of(x) != CfRole.LONGITUDE)) {
            throw variable.fault("lies on a grid with a rotated pole, which MIKE has no projection for");
        }
        boolean degrees = CfRole.of(x) == CfRole.LONGITUDE || x.text("units").startsWith("deg");
        String given = source.settings().projection();
        if (given != null) {
            if (degrees && !systemOf(source, given).isGeographic()) {
                throw x.fault("is in degrees, but --projection names a projected system; it converts nothing");
            }
            return named(source, given, x);
        }
        String text = mapping == null ? "" : textOf(mapping);
        if (mapping != null && mapping.attributes().has(MikeAttributes.PROJECTION)) {
            // It may be a system that only MIKE knows.
            CoordinateSystem system = CoordinateSystem.of(text);
            return new CfProjection(system, system.isGeographic() ? 1 : metresIn(x, 1));
        } else if (degrees || method.equals("latitude_longitude")) {
            return new CfProjection(geographic(source, text), 1);
        } else if (!text.isEmpty()) {
            return named(source, text, x);
        } else if (!method.isEmpty()) {
            throw variable.fault("has the grid mapping '" + method + "' with no WKT or EPSG code;"
                    + " --projection can name the system");
        }
        if (!source.file().attributes().text("source").equals(MikeAttributes.SOURCE)) {
            source.note("it names no projection, so its positions are NON-UTM; --projection gives it one");
        }
        return new CfProjection(CoordinateSystem.LOCAL, metresIn(x, 1));
    }

    private static String textOf(NcVariable mapping) {
        long code = Math.round(mapping.attributes().number("epsg", 0));
        return Stream.of(
                        TEXTS.stream().limit(1).map(mapping::text),
                        Stream.of("EPSG_code", "epsg_code")
                                .map(mapping::text)
                                .filter(any -> any.matches("EPSG:[1-9]\\d*+")),
                        Stream.of(code > 0 ? "EPSG:" + code : ""),
                        TEXTS.stream().map(mapping::text))
                .flatMap(Function.identity())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Weather models name a sphere, and mean what everybody means. */
    private static CoordinateSystem geographic(NetcdfSource source, String text) {
        try {
            CoordinateSystem system = text.isEmpty() ? CoordinateSystem.LON_LAT : systemOf(source, text);
            return system.isGeographic() ? system : CoordinateSystem.LON_LAT;
        } catch (DfsException unsupported) {
            source.note("its datum is not understood, so its positions are plain LONG/LAT");
            return CoordinateSystem.LON_LAT;
        }
    }

    private static CoordinateSystem systemOf(NetcdfSource source, String text) {
        return CoordinateSystem.of(GisProjection.of(text, source.bytes().path()).text());
    }

    private static CfProjection named(NetcdfSource source, String text, NcVariable x) {
        GisProjection projection = GisProjection.of(text, source.bytes().path());
        CoordinateSystem system = CoordinateSystem.of(projection.text());
        return new CfProjection(system, system.isGeographic() ? projection.unit() : metresIn(x, projection.unit()));
    }

    private static double metresIn(NcVariable x, double otherwise) {
        String units = x.text("units");
        if (units.isEmpty() || units.equals("1")) {
            return otherwise;
        } else if (units.matches("\\d++(\\.\\d++)? ?k?m")) {
            return Double.parseDouble(units.replaceAll("[ km]", "")) * (units.endsWith("km") ? 1000 : 1);
        }
        return CfLevels.metresIn(x).orElseThrow(() -> x.fault("has the units '" + units + "', which are no length"));
    }
}
