package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.MapLayers;
import io.dfs4j.formats.internal.netcdf.CfUnits;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.ProjectionException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The grid mapping of a file, and its x and y, which are in the projection's own unit as a GIS expects. */
final class MapCoordinates {
    private static final String NAME = "crs";
    private static final Pattern PARAMETER = Pattern.compile("(?i)PARAMETER\\[\"(\\w+)\",\\s*([-+.\\dE]+)]");
    private static final Pattern SPHEROID = Pattern.compile("SPHEROID\\[\"[^\"]*\",\\s*([.\\d]+),\\s*([.\\d]+)");
    private static final Map<String, String> OF_MERCATOR = Map.of(
            "false_easting", "false_easting",
            "false_northing", "false_northing",
            "central_meridian", "longitude_of_central_meridian",
            "latitude_of_origin", "latitude_of_projection_origin",
            "scale_factor", "scale_factor_at_central_meridian");

    private final ClassicWriter file;
    private final CoordinateSystem system;
    /** The metres or degrees in one unit of the file. */
    private double unit = 1;

    MapCoordinates(ClassicWriter file, CoordinateSystem system) {
        this.file = file;
        this.system = system;
        if (system.isLocal()) {
            return;
        }
        VariableDraft mapping = file.fixed(NAME, NcType.INT, List.of(), i -> 0);
        mapping.with(MikeAttributes.PROJECTION, system.projection());
        try {
            OptionalInt code = Epsg.codeOf(system.projection());
            String wkt = GisProjection.wktOf(system);
            unit = Epsg.unitOf(system.projection());
            // CF and xarray look for the first name, GDAL for the second, and QGIS's meshes for the third.
            mapping.with("crs_wkt", wkt).with("spatial_ref", wkt).with("wkt", wkt);
            code.ifPresent(number -> mapping.with("epsg", number).with("EPSG_code", "EPSG:" + number));
            addParameters(mapping, wkt);
        } catch (ProjectionException unsupported) {
            mapping.with("crs_wkt", system.projection());
        }
    }

    private void addParameters(VariableDraft mapping, String wkt) {
        if (system.isGeographic()) {
            mapping.with("grid_mapping_name", "latitude_longitude");
        } else if (wkt.contains("PROJECTION[\"Transverse_Mercator\"]")) {
            mapping.with("grid_mapping_name", "transverse_mercator");
            PARAMETER.matcher(wkt).results().forEach(found -> {
                String name = OF_MERCATOR.get(found.group(1).toLowerCase(Locale.ROOT));
                if (name != null) {
                    mapping.with(name, Double.valueOf(found.group(2)));
                }
            });
        }
        Matcher spheroid = SPHEROID.matcher(wkt);
        if (spheroid.find()) {
            mapping.with("semi_major_axis", Double.valueOf(spheroid.group(1)))
                    .with("inverse_flattening", Double.valueOf(spheroid.group(2)));
        }
    }

    /** The value of the attribute {@code grid_mapping}; empty for local coordinates. */
    String mapping() {
        return system.isLocal() ? "" : NAME;
    }

    /** Adds x and y under a prefix, and gives their names for the attribute {@code coordinates}. */
    String pair(String prefix, List<NcDimension> dimensions, IntToDoubleFunction x, IntToDoubleFunction y) {
        return add(prefix + "x", true, dimensions, x)
                        .with("grid_mapping", mapping())
                        .name() + " "
                + add(prefix + "y", false, dimensions, y)
                        .with("grid_mapping", mapping())
                        .name();
    }

    VariableDraft add(String name, boolean east, List<NcDimension> dimensions, IntToDoubleFunction values) {
        double scale = MapLayers.metres(system) / unit;
        VariableDraft variable = file.fixed(name, NcType.DOUBLE, dimensions, i -> values.applyAsDouble(i) * scale);
        if (system.isGeographic()) {
            return variable.with("standard_name", east ? "longitude" : "latitude")
                    .with("units", east ? "degrees_east" : "degrees_north");
        }
        String length = Stream.of(EumUnit.METER, EumUnit.FEET, EumUnit.FEET_US)
                .filter(any -> Math.abs(any.toSi(1) - unit) < 1e-9)
                .map(CfUnits::of)
                .findFirst()
                .orElse(unit + " m");
        return variable.with("standard_name", east ? "projection_x_coordinate" : "projection_y_coordinate")
                .with("units", length);
    }
}
