package io.dfs4j.projections;

/** Builds WKT for tests. */
final class Texts {
    static final String WGS84 = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,"
            + "298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    static final String ZONE_33 =
            "False_Easting=500000.0 False_Northing=0.0 Central_Meridian=15.0 Scale_Factor=0.9996 Latitude_Of_Origin=0.0";
    static final String UTM_33 = projected("Transverse_Mercator", ZONE_33);

    private Texts() {}

    /** A system named "Mine", from parameters written as {@code name=value name=value}. */
    static String projected(String method, String parameters) {
        return "PROJCS[\"Mine\"," + WGS84 + ",PROJECTION[\"" + method + "\"],"
                + parameters.replaceAll("(\\w+)=(\\S+) ?", "PARAMETER[\"$1\",$2],") + "UNIT[\"Meter\",1.0]]";
    }

    static String with(String projected, String lastElements) {
        return projected.substring(0, projected.length() - 1) + "," + lastElements + "]";
    }
}
