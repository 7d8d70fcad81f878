package io.dfs4j.cli.gis;

import io.dfs4j.projections.MapProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;

/** Names a projection in a GeoTIFF: by EPSG code where that is certain, and else as ESRI WKT, which GDAL and ArcGIS read. */
final class GeoKeys {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_CODE = 2048;
    private static final int PROJECTED_CODE = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int PROJECTED = 1;
    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_AREA = 1;
    private static final int USER_DEFINED = 32767;
    private static final int WGS_84 = 4326;

    private static final Pattern ON_WGS_84 = Pattern.compile("DATUM\\[\"D_(WGS_(?:19)?84|UTM_Projections)\","
            + "SPHEROID\\[\"\\w*\",6378137.0,298.257223563]],PRIMEM\\[\"\\w*\",0.0]");
    private static final Pattern UTM =
            Pattern.compile("\"Transverse_Mercator\"],PARAMETER\\[\"False_Easting\",500000.0],"
                    + "PARAMETER\\[\"False_Northing\",(0|10000000).0],PARAMETER\\[\"Central_Meridian\",(-?\\d+).0],"
                    + "PARAMETER\\[\"Scale_Factor\",0.9996],PARAMETER\\[\"Latitude_Of_Origin\",0.0]");

    private GeoKeys() {}

    static void add(FileDirectory directory, MapProjection projection) {
        String wkt = projection.toEsriWkt();
        boolean geographic = wkt.startsWith("GEOGCS");
        OptionalInt code = epsgCode(wkt, geographic);
        List<Integer> keys = new ArrayList<>(List.of(1, 1, 0, 3));
        keys.addAll(List.of(MODEL_TYPE, 0, 1, code.isEmpty() ? USER_DEFINED : geographic ? GEOGRAPHIC : PROJECTED));
        keys.addAll(List.of(RASTER_TYPE, 0, 1, PIXEL_IS_AREA));
        if (code.isPresent()) {
            keys.addAll(List.of(geographic ? GEOGRAPHIC_CODE : PROJECTED_CODE, 0, 1, code.getAsInt()));
        } else {
            String citation = "ESRI PE String = " + wkt + "|";
            keys.addAll(List.of(PROJECTED_CITATION, FieldTagType.GeoAsciiParams.getId(), citation.length(), 0));
            directory.setStringEntryValue(FieldTagType.GeoAsciiParams, citation);
        }
        directory.addEntry(new FileDirectoryEntry(FieldTagType.GeoKeyDirectory, FieldType.SHORT, keys.size(), keys));
    }

    private static OptionalInt epsgCode(String wkt, boolean geographic) {
        if (!ON_WGS_84.matcher(wkt).find()) {
            return OptionalInt.empty();
        } else if (geographic) {
            return OptionalInt.of(WGS_84);
        }
        Matcher utm = UTM.matcher(wkt);
        int meridian = utm.find() ? Integer.parseInt(utm.group(2)) : 0;
        return Math.abs(meridian) < 180 && (meridian + 183) % 6 == 0
                ? OptionalInt.of((utm.group(1).equals("0") ? 32600 : 32700) + (meridian + 183) / 6)
                : OptionalInt.empty();
    }
}
