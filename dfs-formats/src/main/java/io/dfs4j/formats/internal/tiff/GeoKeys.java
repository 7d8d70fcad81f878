package io.dfs4j.formats.internal.tiff;

import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.MapProjection;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** The keys by which a GeoTIFF names its coordinate system. */
final class GeoKeys {
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC_CODE = 2048;
    static final int PROJECTED_CODE = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int PROJECTED = 1;
    static final int GEOGRAPHIC = 2;
    static final int PIXEL_IS_AREA = 1;
    static final int PIXEL_IS_POINT = 2;
    static final int USER_DEFINED = 32767;
    static final String ESRI_WKT = "ESRI PE String = ";

    private static final int MAX_KEYS = 200;

    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();

    GeoKeys(TiffDirectory image) throws IOException {
        double[] keys = image.numbers(TiffTag.GEO_KEY_DIRECTORY);
        double[] doubles = image.numbers(TiffTag.GEO_DOUBLE_PARAMS);
        String text = image.text(TiffTag.GEO_ASCII_PARAMS);
        int count = keys.length < 4 ? 0 : (int) keys[3];
        if (count > MAX_KEYS || count > Math.max(0, keys.length / 4 - 1)) {
            throw image.fault("the geo keys count " + count + " entries, but hold " + (keys.length / 4 - 1));
        }
        for (int at = 4; at <= 4 * count; at += 4) {
            int key = (int) keys[at];
            int place = (int) keys[at + 1];
            int from = (int) keys[at + 3];
            long to = from + (long) (int) keys[at + 2];
            boolean isText = place == TiffTag.GEO_ASCII_PARAMS.number;
            if (place == 0) {
                numbers.put(key, new double[] {from});
            } else if (isText || place == TiffTag.GEO_DOUBLE_PARAMS.number) {
                if (from < 0 || to < from || (isText ? from > text.length() : to > doubles.length)) {
                    throw image.fault("the value of the geo key " + key + " lies outside its tag");
                } else if (isText) {
                    texts.put(key, text.substring(from, (int) Math.min(to, text.length())));
                } else if (to > from) {
                    numbers.put(key, Arrays.copyOfRange(doubles, from, (int) to));
                }
            }
        }
    }

    /** By EPSG code where that is certain, and else as ESRI WKT, which GDAL and ArcGIS read. */
    static void write(TiffWriter tiff, String projection) {
        String wkt = new MapProjection(projection).toEsriWkt();
        boolean geographic = wkt.startsWith("GEOGCS");
        OptionalInt code = Epsg.codeOf(projection);
        int model = geographic ? GEOGRAPHIC : PROJECTED;
        int[] system = {geographic ? GEOGRAPHIC_CODE : PROJECTED_CODE, 0, 1, code.orElse(0)};
        if (code.isEmpty() || code.getAsInt() >= USER_DEFINED) {
            String citation = ESRI_WKT + wkt + "|";
            tiff.text(TiffTag.GEO_ASCII_PARAMS, citation);
            model = USER_DEFINED;
            system = new int[] {PROJECTED_CITATION, TiffTag.GEO_ASCII_PARAMS.number, citation.length(), 0};
        }
        int[] keys = {1, 1, 0, 3, MODEL_TYPE, 0, 1, model, RASTER_TYPE, 0, 1, PIXEL_IS_AREA, 0, 0, 0, 0};
        System.arraycopy(system, 0, keys, 12, 4);
        tiff.shorts(TiffTag.GEO_KEY_DIRECTORY, keys);
    }

    boolean has(int key) {
        return numbers.containsKey(key);
    }

    /** 0 if the key is absent or says "user-defined". */
    int code(int key) {
        int code = (int) number(0, key);
        return code == USER_DEFINED ? 0 : code;
    }

    /** The value of the first of these keys that is there. */
    double number(double otherwise, int... keys) {
        return Arrays.stream(keys)
                .filter(this::has)
                .mapToDouble(key -> numbers(key)[0])
                .findFirst()
                .orElse(otherwise);
    }

    double[] numbers(int key) {
        return numbers.getOrDefault(key, new double[0]);
    }

    String text(int key) {
        return texts.getOrDefault(key, "");
    }
}
