package io.dfs4j.formats.internal.tiff;

import io.dfs4j.formats.internal.raster.RasterBand;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The XML in which GDAL keeps names, units and scales. It is a flat list, so no parser need see a document type. */
final class GdalMetadata {
    private static final Pattern ITEM = Pattern.compile("<Item ([^<>]*+)>([^<]*+)</Item>");
    private static final Pattern NAME = Pattern.compile("\\bname=\"([^\"]{0,100}+)\"");
    private static final Pattern SAMPLE = Pattern.compile("\\bsample=\"(\\d{1,9})\"");
    private static final Pattern ESCAPE = Pattern.compile("&(amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});");

    private final Map<String, String> items = new HashMap<>();

    GdalMetadata(String xml) {
        Matcher item = ITEM.matcher(xml);
        while (item.find()) {
            Matcher name = NAME.matcher(item.group(1));
            Matcher sample = SAMPLE.matcher(item.group(1));
            if (name.find() && !item.group(1).contains("domain=")) {
                String key = name.group(1).toUpperCase(Locale.ROOT) + (sample.find() ? " " + sample.group(1) : "");
                items.put(key, unescape(unescape(item.group(2))).strip());
            }
        }
    }

    /** Empty if the band lacks the item. */
    String get(String name, int band) {
        return items.getOrDefault(name + " " + band, "");
    }

    RasterBand band(int band) {
        String time = get("TIME", band).isEmpty() ? items.getOrDefault("TIME", "") : get("TIME", band);
        return new RasterBand(get("DESCRIPTION", band), get("UNITTYPE", band), time, get("EUM", band));
    }

    /** The whole file has the time if all bands share one. */
    static String write(List<RasterBand> bands) {
        StringBuilder xml = new StringBuilder("<GDALMetadata>");
        boolean oneTime = bands.stream().map(RasterBand::time).distinct().count() == 1;
        if (oneTime) {
            item(xml, "TIME", "", bands.get(0).time());
        }
        for (int i = 0; i < bands.size(); i++) {
            RasterBand band = bands.get(i);
            String sample = " sample=\"" + i + "\"";
            item(xml, "DESCRIPTION", sample + " role=\"description\"", band.name());
            item(xml, "UNITTYPE", sample + " role=\"unittype\"", band.unit());
            item(xml, "EUM", sample, band.eum());
            item(xml, "TIME", sample, oneTime ? "" : band.time());
        }
        return xml + "</GDALMetadata>";
    }

    /** GDAL takes the escapes off twice, and a TIFF tag is ASCII. */
    private static void item(StringBuilder xml, String name, String attributes, String text) {
        String escaped = text.codePoints()
                .mapToObj(
                        c -> c < ' ' || c > '~' || "&<>\"".indexOf(c) >= 0 ? "&amp;#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
        if (!text.isEmpty()) {
            xml.append("<Item name=\"" + name + "\"" + attributes + ">" + escaped + "</Item>");
        }
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
    }

    private static String character(MatchResult escape) {
        String name = escape.group(1);
        if (!name.startsWith("#")) {
            return String.valueOf(
                    "&<>\"'".charAt(List.of("amp", "lt", "gt", "quot", "apos").indexOf(name)));
        }
        int code =
                name.startsWith("#x") ? Integer.parseInt(name.substring(2), 16) : Integer.parseInt(name.substring(1));
        return code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : escape.group();
    }
}
